using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;

namespace AntMstVrp.Tuned;

/// <summary>
/// One route's nodes, renumbered as stops from 0 (its start) to <see cref="Last"/> (its end), and their arcs.
/// </summary>
internal sealed class StopArcs<TArcs>(int capacity)
    where TArcs : struct, IArcs
{
    private readonly int[] nodes = new int[capacity];
    private TArcs arcs;

    public int Last { get; private set; }

    public bool IsSymmetric { get; private set; }

    /// <summary>A negative <paramref name="end"/> costs nothing to reach.</summary>
    public void Load(TArcs lengths, bool symmetric, int start, ReadOnlySpan<int> stops, int end)
    {
        arcs = lengths;
        IsSymmetric = symmetric;
        Last = stops.Length + 1;
        nodes[0] = start;
        stops.CopyTo(nodes.AsSpan(1));
        nodes[Last] = end;
    }

    public int NodeOf(int stop) => nodes[stop];

    [MethodImpl(Compile.Inline)]
    public float Between(int from, int to)
    {
        int origin = nodes[from];
        int destination = nodes[to];
        return (origin | destination) < 0 ? 0 : arcs.Between(origin, destination);
    }

    /// <summary>The arc that joins two stops, driven towards <paramref name="stop"/> or away from it.</summary>
    [MethodImpl(Compile.Inline)]
    public float Joining(int stop, int other, bool inward) => Between(inward ? other : stop, inward ? stop : other);

    /// <summary>The longer of the two ways between two stops.</summary>
    [MethodImpl(Compile.Inline)]
    public float Apart(int one, int other) =>
        IsSymmetric ? Between(one, other) : Math.Max(Between(one, other), Between(other, one));

    public double Length(ReadOnlySpan<int> order)
    {
        double length = 0;
        for (int i = 1; i < order.Length; i++)
            length += Between(order[i - 1], order[i]);
        return length;
    }

    /// <summary>How much longer the arcs between two positions are when driven backwards.</summary>
    public double Skew(ArrayTour tour, int first, int last)
    {
        double skew = 0;
        for (int at = first; at < last; at++)
            skew += (double)Between(tour[at + 1], tour[at]) - Between(tour[at], tour[at + 1]);
        return skew;
    }
}
