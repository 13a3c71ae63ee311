using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using AntMstVrp.Kernels;

namespace AntMstVrp.LocalSearch;

/// <summary>
/// 3-opt for a short route with symmetric distances. It copies the route's distances into a small table in visiting
/// order, where all third cuts are priced at once. At this size, that beats pruning and its unpredictable branches.
/// </summary>
internal sealed class ShortRouteSearch<TLanes>(Network network)
    where TLanes : struct, ILanes<TLanes>
{
    public const int MaxStops = 48;

    private readonly FlatMatrix table = new(MaxStops + 1, MaxStops + FlatMatrix.Block);

    /// <summary>The length of the arc that leaves each position; −∞ past the end, where no cut may gain.</summary>
    private Row Arcs => table[MaxStops];

    [MethodImpl(Compile.Hot)]
    public void Improve(Span<int> route)
    {
        int arcs = route.Length - 1;
        Tabulate(route, 0);
        for (int j = 1, calm = 0; calm < arcs - 2;)
        {
            if (BestCutsAround(j, arcs) is var label and > 0)
            {
                (int k, int i) = Math.DivRem(label, MaxStops);
                Reconnection.Cheapest(network.From, route, i, j, k).Apply(route, i, j, k);
                Tabulate(route, i);
                calm = 0;
            }
            else
            {
                j = j == arcs - 2 ? 1 : j + 1;
                calm++;
            }
        }
    }

    /// <summary>Fills the table above its diagonal, in the columns after <paramref name="unchanged"/>.</summary>
    [MethodImpl(Compile.Hot)]
    private void Tabulate(ReadOnlySpan<int> route, int unchanged)
    {
        (FlatMatrix distances, FlatMatrix cells) = (network.From, table);
        // Four columns at a time make few, long loops. What they write outside the triangle is never used.
        for (int y = (unchanged + 1) & ~3, last = route.Length - 1; y <= last; y += 4)
        {
            int a = route[y], b = route[Math.Min(y + 1, last)], c = route[Math.Min(y + 2, last)], d = route[Math.Min(y + 3, last)];
            for (int x = 0; x < y + 3 && x < last; x++)
            {
                Row from = distances[route[x]];
                Vector128.Create(from[a], from[b], from[c], from[d]).StoreUnsafe(ref cells[x, y]);
            }
        }
        Row arcs = Arcs;
        for (int x = unchanged; x < route.Length - 1; x++)
            arcs[x] = cells[x, x + 1];
        for (int past = 0; past < FlatMatrix.Block; past += TLanes.Count)
            arcs.Store(route.Length - 1 + past, TLanes.Broadcast(float.NegativeInfinity));
    }

    /// <summary>
    /// The best improving cuts i &lt; j &lt; k as k · <see cref="MaxStops"/> + i, or 0. Four reconnections are enough:
    /// the other three replace only two arcs, and equal one of the four with a segment of one customer.
    /// </summary>
    [MethodImpl(Compile.Inline)]
    private int BestCutsAround(int j, int arcCount)
    {
        // As in Reconnection, the route is … a, b … c, e … f, g …, and the lanes hold consecutive f and g.
        var argMax = new ArgMax<TLanes>(0);
        Row arcs = Arcs, c = table[j], e = table[j + 1];
        for (int k = j + 1; k < arcCount; k += TLanes.Count)
        {
            TLanes cf = c.Load<TLanes>(k), cg = c.Load<TLanes>(k + 1), eg = e.Load<TLanes>(k + 1), af = table[0].Load<TLanes>(k);
            TLanes lastTwo = TLanes.Broadcast(arcs[j]) + arcs.Load<TLanes>(k);
            TLanes labels = (TLanes.Indices() + TLanes.Broadcast(k)) * TLanes.Broadcast(MaxStops);
            Row a = table[0];
            for (int i = 0; i < j; i++)
            {
                Row b = table[i + 1];
                TLanes bf = b.Load<TLanes>(k), bg = b.Load<TLanes>(k + 1);
                TLanes added = TLanes.Min(
                    TLanes.Min(TLanes.Broadcast(a[j]) + bf + eg, af + TLanes.Broadcast(b[j + 1]) + cg),
                    TLanes.Broadcast(a[j + 1]) + TLanes.Min(bf + cg, cf + bg));
                argMax.Offer((TLanes.Broadcast(arcs[i]) + lastTwo) * TLanes.Broadcast(Network.Margin) - added, labels);
                labels += TLanes.Broadcast(1);
                af = bf;
                a = b;
            }
        }
        return argMax.Beats(0) ? argMax.Label : 0;
    }
}
