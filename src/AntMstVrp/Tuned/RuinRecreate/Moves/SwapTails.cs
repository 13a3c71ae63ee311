using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;
using AntMstVrp.Search;

namespace AntMstVrp.Tuned;

/// <summary>Joins two neighbours by exchanging their routes' tails, or by a reversal when they share a route.</summary>
internal sealed class SwapTails<TLanes>(
    SearchState<TLanes> search, Neighbourhood near, VehicleChoice<TLanes> vehicles) : RouteMove
    where TLanes : struct, ILanes<TLanes>
{
    private const int Reach = 10, DirectedTries = 4;

    // String removal does as well on shorter segments.
    private const int ShortestReversal = 8;
    private const double MostLoad = 1.15;

    private readonly Subproblem problem = search.Problem;
    private readonly WorkingRoutes<TLanes> routes = search.Routes;
    private readonly RandomNumbers rng = search.Rng;
    private readonly bool isDirected = search.Problem.Data.Has(Traits.TimeWindows | Traits.Shipments | Traits.Backhauls);
    private readonly bool mayReverse = !search.Problem.Data.Has(Traits.TimeWindows | Traits.Shipments);
    private readonly int[] first = new int[search.Problem.MostStops], second = new int[search.Problem.MostStops];
    private readonly int[] joined = new int[search.Problem.MostStops];

    [MethodImpl(Compile.Hot)]
    public override void TryAt(int customer, double allowance)
    {
        ReadOnlySpan<int> neighbours = near[customer];
        int a = routes.RouteOf(customer), i = routes.Slots.Find(a, customer);
        // Windows rule out most exchanges, but tell so quickly.
        for (int tries = isDirected ? DirectedTries : 1; tries > 0 && !neighbours.IsEmpty; tries--)
        {
            int neighbour = neighbours[rng.Next(Math.Min(Reach, neighbours.Length))], b = routes.RouteOf(neighbour);
            if (b == FeasibleSolution.Unassigned)
                continue;
            int j = routes.Slots.Find(b, neighbour);
            if (a == b && mayReverse)
            {
                Reverse(a, Math.Min(i, j), Math.Max(i, j));
                return;
            }
            else if (a != b && (!isDirected || MayExchange(a, i + 1, b, j, allowance)))
            {
                Exchange(a, i, b, j);
                return;
            }
        }
    }

    [MethodImpl(Compile.Inline)]
    private bool MayExchange(int a, int cutA, int b, int cutB, double allowance) =>
        Lateness(a, cutA, b, cutB) + Lateness(b, cutB, a, cutA) < allowance && routes.CanCut(a, cutA)
            && routes.CanCut(b, cutB);

    [MethodImpl(Compile.Hot)]
    private double Lateness(int head, int headCount, int tail, int tailStart)
    {
        RouteCut before = routes.CutAt(head, headCount), after = routes.CutAt(tail, tailStart);
        float arc = problem.Distance(before.Before, after.After);
        return routes.Rules.PenaliseJoin(routes.Slots, before, after, arc, search.Penalties.Weights);
    }

    [MethodImpl(Compile.Hot)]
    private void Reverse(int route, int low, int high)
    {
        if (high - low < ShortestReversal)
            return;
        Span<int> stops = routes.Read(route, first);
        stops.Slice(low + rng.Next(2), high - low).Reverse();
        routes.Replace(route, stops);
    }

    [MethodImpl(Compile.Hot)]
    private void Exchange(int a, int i, int b, int j)
    {
        Span<int> stopsA = routes.Read(a, first), stopsB = routes.Read(b, second);
        if (problem.Instance.IsSymmetric && !isDirected)
        {
            i = TurnAtRandom(stopsA, i);
            j = TurnAtRandom(stopsB, j);
        }
        // A cut within a cluster would send two vehicles there.
        while (!isDirected && i + 1 < stopsA.Length && near.ClusterOf[stopsA[i + 1]] == near.ClusterOf[stopsA[i]])
            i++;
        while (!isDirected && j > 0 && near.ClusterOf[stopsB[j - 1]] == near.ClusterOf[stopsB[j]])
            j--;

        Span<int> headA = stopsA[..(i + 1)], tailA = stopsA[(i + 1)..], headB = stopsB[..j], tailB = stopsB[j..];
        long shift = LoadOf(tailB) - LoadOf(tailA);
        if (routes[a].Load + shift > MostLoad * vehicles.LargestFor(a)
            || routes[b].Load - shift > MostLoad * vehicles.LargestFor(b))
            return;
        routes.Replace(a, Join(headA, tailB));
        routes.Replace(b, Join(headB, tailA));
        vehicles.Refit();
    }

    private int TurnAtRandom(Span<int> stops, int position)
    {
        if (rng.Next(2) == 0)
            return position;
        stops.Reverse();
        return stops.Length - 1 - position;
    }

    [MethodImpl(Compile.Inline)]
    private long LoadOf(Span<int> customers)
    {
        long load = 0;
        foreach (int customer in customers)
            load += problem.Demands[customer];
        return load;
    }

    private Span<int> Join(Span<int> head, Span<int> tail)
    {
        head.CopyTo(joined);
        tail.CopyTo(joined.AsSpan(head.Length));
        return joined.AsSpan(0, head.Length + tail.Length);
    }
}
