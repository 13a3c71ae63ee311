using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;

namespace AntMstVrp.Tuned.Annealing;

/// <summary>
/// Joins two neighbours by exchanging their routes' tails, or by a reversal when they share a route.
/// It changes more than any string could, and the step that follows mends the seams.
/// </summary>
internal sealed class TailExchange<TLanes>(SearchSpace space, WorkingRoutes<TLanes> routes, Dice dice)
    where TLanes : struct, ILanes<TLanes>
{
    private const int Reach = 10, ShortestReversal = 8;
    private const double MostLoad = 1.15;

    private readonly int[] first = new int[space.Customers], second = new int[space.Customers], joined = new int[space.Customers];

    [MethodImpl(Compile.Hot)]
    public void TryAt(int customer)
    {
        ReadOnlySpan<int> neighbours = space.Neighbours[customer];
        if (neighbours.IsEmpty)
            return;
        int neighbour = neighbours[dice.Next(Math.Min(Reach, neighbours.Length))];
        int a = routes.RouteOf(customer), b = routes.RouteOf(neighbour);
        int i = routes.Slots.Find(a, customer), j = routes.Slots.Find(b, neighbour);
        if (a == b)
            Reverse(a, Math.Min(i, j), Math.Max(i, j));
        else
            Exchange(a, i, b, j);
    }

    [MethodImpl(Compile.Hot)]
    private void Reverse(int route, int low, int high)
    {
        // String removal does as well on short stretches.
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
        if (space.Instance.IsSymmetric)
        {
            i = TurnAtRandom(stopsA, i);
            j = TurnAtRandom(stopsB, j);
        }
        Span<int> headA = stopsA[..(i + 1)], tailA = stopsA[(i + 1)..], headB = stopsB[..j], tailB = stopsB[j..];
        long shift = LoadOf(tailB) - LoadOf(tailA);
        if (Math.Max(routes[a].Load + shift, routes[b].Load - shift) > MostLoad * space.Capacity)
            return;
        routes.Replace(a, Join(headA, tailB));
        routes.Replace(b, Join(headB, tailA));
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
