using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;
using AntMstVrp.Problem;
using AntMstVrp.Tuned.Editing;
using AntMstVrp.Tuned.Rules;
using AntMstVrp.Tuned.Space;

namespace AntMstVrp.Tuned.Moves;

/// <summary>Joins two neighbours by exchanging their routes' tails, or by a reversal when they share a route.</summary>
internal sealed class TailExchange<TLanes>(Workbench<TLanes> bench, Neighbourhood near, VehicleChoice<TLanes> vehicles) : RouteMove
    where TLanes : struct, ILanes<TLanes>
{
    private const int Reach = 10, TimedTries = 4;

    // String removal does as well on shorter stretches.
    private const int ShortestReversal = 8;
    private const double MostLoad = 1.15;

    private readonly SearchSpace space = bench.Space;
    private readonly WorkingRoutes<TLanes> routes = bench.Routes;
    private readonly Dice dice = bench.Dice;
    private readonly bool isTimed = bench.Space.Instance.Has(Features.TimeWindows);
    private readonly int[] first = new int[bench.Space.Customers], second = new int[bench.Space.Customers];
    private readonly int[] joined = new int[bench.Space.Customers];

    [MethodImpl(Compile.Hot)]
    public override void TryAt(int customer, double allowance)
    {
        ReadOnlySpan<int> neighbours = near[customer];
        int a = routes.RouteOf(customer), i = routes.Slots.Find(a, customer);
        // Windows rule out most exchanges, but tell so quickly.
        for (int tries = isTimed ? TimedTries : 1; tries > 0 && !neighbours.IsEmpty; tries--)
        {
            int neighbour = neighbours[dice.Next(Math.Min(Reach, neighbours.Length))], b = routes.RouteOf(neighbour);
            if (b == Routing.Nowhere)
                continue;
            int j = routes.Slots.Find(b, neighbour);
            if (a == b && !isTimed)
            {
                Reverse(a, Math.Min(i, j), Math.Max(i, j));
            }
            else if (a != b && (!isTimed || Lateness(a, i + 1, b, j) + Lateness(b, j, a, i + 1) < allowance))
            {
                Exchange(a, i, b, j);
                return;
            }
        }
    }

    [MethodImpl(Compile.Hot)]
    private double Lateness(int head, int headCount, int tail, int tailStart)
    {
        Cut before = routes.CutAt(head, headCount), after = routes.CutAt(tail, tailStart);
        float leg = space.Distance(before.Before, after.After);
        return routes.Rules.PriceJoin(routes.Slots, before, after, leg, bench.Penalties.Prices);
    }

    [MethodImpl(Compile.Hot)]
    private void Reverse(int route, int low, int high)
    {
        if (high - low < ShortestReversal)
            return;
        Span<int> stops = routes.Read(route, first);
        stops.Slice(low + dice.Next(2), high - low).Reverse();
        routes.Replace(route, stops);
    }

    [MethodImpl(Compile.Hot)]
    private void Exchange(int a, int i, int b, int j)
    {
        Span<int> stopsA = routes.Read(a, first), stopsB = routes.Read(b, second);
        if (space.Instance.IsSymmetric && !isTimed)
        {
            i = TurnAtRandom(stopsA, i);
            j = TurnAtRandom(stopsB, j);
        }
        // A cut within a site would send two vehicles there.
        while (!isTimed && i + 1 < stopsA.Length && near.SiteOf[stopsA[i + 1]] == near.SiteOf[stopsA[i]])
            i++;
        while (!isTimed && j > 0 && near.SiteOf[stopsB[j - 1]] == near.SiteOf[stopsB[j]])
            j--;

        Span<int> headA = stopsA[..(i + 1)], tailA = stopsA[(i + 1)..], headB = stopsB[..j], tailB = stopsB[j..];
        long shift = LoadOf(tailB) - LoadOf(tailA);
        if (routes[a].Load + shift > MostLoad * vehicles.LargestFor(a) || routes[b].Load - shift > MostLoad * vehicles.LargestFor(b))
            return;
        routes.Replace(a, Join(headA, tailB));
        routes.Replace(b, Join(headB, tailA));
        vehicles.Refit();
    }

    private int TurnAtRandom(Span<int> stops, int position)
    {
        if (dice.Next(2) == 0)
            return position;
        stops.Reverse();
        return stops.Length - 1 - position;
    }

    [MethodImpl(Compile.Inline)]
    private long LoadOf(Span<int> customers)
    {
        long load = 0;
        foreach (int customer in customers)
            load += space.Demands[customer];
        return load;
    }

    private Span<int> Join(Span<int> head, Span<int> tail)
    {
        head.CopyTo(joined);
        tail.CopyTo(joined.AsSpan(head.Length));
        return joined.AsSpan(0, head.Length + tail.Length);
    }
}
