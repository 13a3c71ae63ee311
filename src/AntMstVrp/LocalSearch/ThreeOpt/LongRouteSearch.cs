using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;
using AntMstVrp.Solving;

namespace AntMstVrp.LocalSearch;

/// <summary>
/// 3-opt for a long route with symmetric distances, pruned by Lin and Kernighan's gain criterion. A move cuts t1–t2,
/// t3–t4 and t5–t6, and adds t2–t3, t4–t5 and t6–t1. If it improves, then from one of its cuts the gain is positive
/// after every added arc, so following only such chains misses nothing.
/// </summary>
internal sealed class LongRouteSearch<TLanes>(Network network, Deadline deadline)
    where TLanes : struct, ILanes<TLanes>
{
    private readonly NodeSet members = new(network.NodeCount), thirds = new(network.NodeCount), fifths = new(network.NodeCount);
    private readonly int[] positions = new int[network.NodeCount];

    [MethodImpl(Compile.Hot)]
    public void Improve(Span<int> route)
    {
        int arcs = route.Length - 1;
        members.Assign(route);
        Locate(route, 0, arcs);
        for (int cut = 0, calm = 0; calm < arcs && !deadline.HasPassed();)
        {
            if (TryFrom(route, cut, route[cut], route[cut + 1]) || TryFrom(route, cut, route[cut + 1], route[cut]))
                calm = 0;
            else
                (cut, calm) = ((cut + 1) % arcs, calm + 1);
        }
    }

    [MethodImpl(Compile.Hot)]
    private bool TryFrom(Span<int> route, int firstCut, int t1, int t2)
    {
        FlatMatrix d = network.From;
        thirds.Assign(new Below<TLanes>(d[t2], d[t1, t2]), members, inside: true);
        thirds.Remove(t2);
        foreach (int t3 in thirds)
        {
            for (int side = 0; side < 2 && !deadline.HasPassed(); side++)
            {
                (int secondCut, int t4) = ArcAt(route, t3, side);
                if (secondCut != firstCut && TryClose(route, firstCut, secondCut, t1, t4, d[t1, t2] + d[t3, t4], d[t2, t3]))
                    return true;
            }
        }
        return false;
    }

    [MethodImpl(Compile.Hot)]
    private bool TryClose(Span<int> route, int firstCut, int secondCut, int t1, int t4, float removed, float added)
    {
        FlatMatrix d = network.From;
        fifths.Assign(new Below<TLanes>(d[t4], removed - added), members, inside: true);
        fifths.Remove(t4);
        foreach (int t5 in fifths)
        {
            for (int side = 0; side < 2; side++)
            {
                (int thirdCut, int t6) = ArcAt(route, t5, side);
                if (added + d[t4, t5] + d[t1, t6] < (removed + d[t5, t6]) * Network.Margin && TryCuts(route, firstCut, secondCut, thirdCut))
                    return true;
            }
        }
        return false;
    }

    /// <summary>A chain that gains may fall into two loops, so its cuts are priced again as a route.</summary>
    [MethodImpl(Compile.Hot)]
    private bool TryCuts(Span<int> route, int x, int y, int z)
    {
        int i = Math.Min(x, Math.Min(y, z)), k = Math.Max(x, Math.Max(y, z)), j = x + y + z - i - k;
        if (i == j || j == k)
            return false;
        var move = Reconnection.Cheapest(network.From, route, i, j, k);
        if (move.Cost >= Reconnection.Removed(network.From, route, i, j, k) * Network.Margin)
            return false;
        move.Apply(route, i, j, k);
        Locate(route, i + 1, k + 1);
        return true;
    }

    /// <summary>The arc that leaves a node (side 0) or reaches it (side 1), and the node at its other end.</summary>
    [MethodImpl(Compile.Inline)]
    private (int Arc, int Neighbour) ArcAt(ReadOnlySpan<int> route, int node, int side)
    {
        int arc = node == 0 && side == 1 ? route.Length - 2 : positions[node] - side;
        return (arc, route[arc + 1 - side]);
    }

    [MethodImpl(Compile.Inline)]
    private void Locate(ReadOnlySpan<int> route, int start, int end)
    {
        for (int position = start; position < end; position++)
            positions[route[position]] = position;
    }
}
