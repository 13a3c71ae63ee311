using System.Numerics;
using System.Runtime.CompilerServices;

namespace AntMstVrp.Kernels;

/// <summary>
/// A way to measure arcs: singly and exactly, or a vector at a time and nearly so. Scans are written once against this,
/// and the JIT compiles them for each distance function.
/// </summary>
internal interface IDistanceFunction
{
    /// <summary>Whether it has <see cref="RowOf"/>.</summary>
    static virtual bool IsTable => false;

    bool IsSymmetric { get; }

    TableRow RowOf(int node) => throw new NotSupportedException();

    float Distance(int from, int to);

    /// <summary>From the query node to each of the stops.</summary>
    TLanes Outward<TLanes>(QueryNode query, SlotBlock stops)
        where TLanes : struct, ILanes<TLanes>;

    /// <summary>From each of the stops to the query node.</summary>
    TLanes Inward<TLanes>(QueryNode query, SlotBlock stops)
        where TLanes : struct, ILanes<TLanes>;
}

/// <summary>One node's arcs to and from every other. It reads without a bounds check.</summary>
[method: MethodImpl(Compile.Inline)]
internal readonly ref struct TableRow(ref readonly float first, nint width)
{
    private readonly ref float outward = ref Unsafe.AsRef(in first);
    private readonly ref float inward = ref Unsafe.Add(ref Unsafe.AsRef(in first), width - 1);

    [MethodImpl(Compile.Inline)]
    public float To(nint node) => Unsafe.Add(ref outward, node * width);

    [MethodImpl(Compile.Inline)]
    public float From(nint node) => Unsafe.Add(ref inward, node * width);
}

/// <summary>The node that a scan finds a place for.</summary>
internal readonly record struct QueryNode(int Node, Vector2 Point);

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
