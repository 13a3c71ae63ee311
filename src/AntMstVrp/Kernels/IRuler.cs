using System.Numerics;
using System.Runtime.CompilerServices;

namespace AntMstVrp.Kernels;

/// <summary>
/// A way to measure legs: singly and exactly, or a vector at a time and nearly so. Scans are written once against this,
/// and the JIT compiles them for each ruler.
/// </summary>
internal interface IRuler
{
    bool IsSymmetric { get; }

    float Distance(int from, int to);

    /// <summary>From the probe to each of the stops.</summary>
    TLanes Outward<TLanes>(Probe probe, SlotBlock stops)
        where TLanes : struct, ILanes<TLanes>;

    /// <summary>From each of the stops to the probe.</summary>
    TLanes Inward<TLanes>(Probe probe, SlotBlock stops)
        where TLanes : struct, ILanes<TLanes>;
}

/// <summary>The node that a scan finds a place for.</summary>
internal readonly record struct Probe(int Node, Vector2 Point);

/// <summary>One vector's worth of a route's slots, of which the first <paramref name="used"/> hold nodes.</summary>
[method: MethodImpl(Compile.Inline)]
internal readonly unsafe struct SlotBlock(float* nodes, nint stride, int used)
{
    /// <summary>Lanes beyond the route give node 0, so that all can be looked up.</summary>
    [MethodImpl(Compile.Inline)]
    public TLanes Nodes<TLanes>()
        where TLanes : struct, ILanes<TLanes> =>
        TLanes.SelectLess(TLanes.Indices(), TLanes.Broadcast(used), TLanes.Load(in *nodes, 0), default);

    [MethodImpl(Compile.Inline)]
    public TLanes Xs<TLanes>()
        where TLanes : struct, ILanes<TLanes> => TLanes.Load(in nodes[stride], 0);

    [MethodImpl(Compile.Inline)]
    public TLanes Ys<TLanes>()
        where TLanes : struct, ILanes<TLanes> => TLanes.Load(in nodes[2 * stride], 0);

    [MethodImpl(Compile.Inline)]
    public TLanes SquaredDistances<TLanes>(Vector2 point)
        where TLanes : struct, ILanes<TLanes>
    {
        TLanes dx = Xs<TLanes>() - TLanes.Broadcast(point.X), dy = Ys<TLanes>() - TLanes.Broadcast(point.Y);
        return dx * dx + dy * dy;
    }
}
