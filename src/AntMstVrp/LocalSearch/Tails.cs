using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;
using AntMstVrp.Solving;

namespace AntMstVrp.LocalSearch;

/// <summary>
/// Two routes exchange their tails (2-opt*). If that improves, at least one of the two heads gets a nearer successor,
/// so each head looks only at the nodes that are nearer than its present one.
/// </summary>
internal sealed class Tails<TLanes>(Network network, Routes routes, Watch watch) : IRouteMove
    where TLanes : struct, ILanes<TLanes>
{
    private readonly NodeSet nearer = new(network.NodeCount);

    [MethodImpl(Compile.Hot)]
    public bool Improve(int route)
    {
        bool improved = false;
        for (int kept = 0; kept <= routes.Whole(route).Count && !watch.IsUp(); kept++)
            improved |= Replace(routes.Tail(route, routes.Whole(route).Start + kept));
        return improved;
    }

    [MethodImpl(Compile.Inline)]
    private bool Replace(Stretch tail)
    {
        int head = routes.StopAt(tail.Start - 1), next = routes.StopAt(tail.Start);
        Row fromHead = network.From[head];
        nearer.Assign(new Below<TLanes>(fromHead, fromHead[next]), routes.MembersOf(tail.Route));
        foreach (int node in nearer)
        {
            if (node == 0 ? Append(tail) : TryExchange(tail, routes.Tail(routes[node].Route, routes[node].Position)))
                return true;
        }
        return false;
    }

    /// <summary>Tries the empty tail of every other route.</summary>
    [MethodImpl(Compile.Hot)]
    private bool Append(Stretch tail)
    {
        for (int route = 0; route < routes.Count; route++)
        {
            Stretch whole = routes.Whole(route);
            if (route != tail.Route && whole.Count > 0 && TryExchange(tail, routes.Tail(route, whole.End)))
                return true;
        }
        return false;
    }

    [MethodImpl(Compile.Inline)]
    private bool TryExchange(Stretch a, Stretch b)
    {
        Row fromA = network.From[routes.StopAt(a.Start - 1)], fromB = network.From[routes.StopAt(b.Start - 1)];
        int nextA = routes.StopAt(a.Start), nextB = routes.StopAt(b.Start);
        if (fromA[nextB] + fromB[nextA] >= (fromA[nextA] + fromB[nextB]) * Network.Margin || !routes.CanExchange(a, b))
            return false;
        routes.Exchange(a, b);
        return true;
    }
}
