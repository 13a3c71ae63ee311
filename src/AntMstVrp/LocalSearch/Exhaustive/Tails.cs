using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;
using AntMstVrp.Solving;

namespace AntMstVrp.LocalSearch;

/// <summary>
/// Two routes exchange their tails (2-opt*). If that improves, at least one of the two heads gets a nearer successor,
/// so each head looks only at the nodes that are nearer than its present one, and whose tails may fit.
/// </summary>
internal sealed class Tails<TLanes>(Network network, Routes routes, Deadline deadline) : IRouteMove
    where TLanes : struct, ILanes<TLanes>
{
    private readonly NodeSet nearer = new(network.NodeCount);

    // The load of each customer's route before it, and from it on. The depot's are 0, so it always passes the scan.
    private readonly FlatMatrix loads = new(2, network.NodeCount);
    private long weighedAt;

    [MethodImpl(Compile.Hot)]
    public bool Improve(int route)
    {
        bool improved = false;
        for (int kept = 0; kept <= routes.Whole(route).Count && !deadline.HasPassed(); kept++)
        {
            if (weighedAt != routes.Clock)
                Weigh();
            improved |= Replace(routes.Tail(route, routes.Whole(route).Start + kept));
        }
        return improved;
    }

    [MethodImpl(Compile.Apart)]
    private void Weigh()
    {
        for (int route = 0; route < routes.Count; route++)
        {
            if (routes.ChangedAt(route) <= weighedAt)
                continue;
            foreach (int customer in routes.CustomersOf(route))
            {
                int before = routes[customer].Carried - network.Demands[customer];
                (loads[0, customer], loads[1, customer]) = (before, routes.LoadOf(route) - before);
            }
        }
        weighedAt = routes.Clock;
    }

    [MethodImpl(Compile.Inline)]
    private bool Replace(Segment tail)
    {
        int head = routes.StopAt(tail.Start - 1), next = routes.StopAt(tail.Start);
        int roomAfterHead = network.Capacity - routes[head].Carried, roomBeforeTail = network.Capacity - routes.LoadOf(tail);
        nearer.Assign(new NearerAndFitting(network.From[head], next, loads, roomBeforeTail, roomAfterHead), routes.MembersOf(tail.Route));
        foreach (int node in nearer)
        {
            if (node == 0 ? Append(tail, roomBeforeTail) : TryExchange(tail, routes.Tail(routes[node].Route, routes[node].Position)))
                return true;
        }
        return false;
    }

    /// <summary>Tries the empty tail of every other route.</summary>
    [MethodImpl(Compile.Hot)]
    private bool Append(Segment tail, int room)
    {
        for (int route = 0; route < routes.Count; route++)
        {
            if (routes.LoadOf(route) > room || route == tail.Route)
                continue;
            if (routes.Whole(route) is { Count: > 0 } whole && TryExchange(tail, routes.Tail(route, whole.End)))
                return true;
        }
        return false;
    }

    [MethodImpl(Compile.Apart)]
    private bool TryExchange(Segment a, Segment b)
    {
        Row fromA = network.From[routes.StopAt(a.Start - 1)], fromB = network.From[routes.StopAt(b.Start - 1)];
        int nextA = routes.StopAt(a.Start), nextB = routes.StopAt(b.Start);
        if (fromA[nextB] + fromB[nextA] >= (fromA[nextA] + fromB[nextB]) * Network.Margin || !routes.CanExchange(a, b))
            return false;
        routes.Apply(new Move(a, b));
        return true;
    }

    [method: MethodImpl(Compile.Inline)]
    private readonly ref struct NearerAndFitting(Row fromHead, int next, FlatMatrix loads, float headRoom, float tailRoom) : INodeFilter
    {
        private readonly Row fromHead = fromHead, heads = loads[0], tails = loads[1];
        private readonly TLanes arc = TLanes.Broadcast(fromHead[next]), headRoom = TLanes.Broadcast(headRoom), tailRoom = TLanes.Broadcast(tailRoom);

        public static int Count => TLanes.Count;

        [MethodImpl(Compile.Inline)]
        public uint Test(int first)
        {
            TLanes overload = TLanes.Max(heads.Load<TLanes>(first) - headRoom, tails.Load<TLanes>(first) - tailRoom);
            return TLanes.LessThan(TLanes.SelectLess(TLanes.Broadcast(0), overload, arc, fromHead.Load<TLanes>(first)), arc);
        }
    }
}
