using System.Runtime.CompilerServices;

namespace AntMstVrp.Kernels;

/// <summary>
/// Passes the points whose distances from two of them add up to less than a length, but for rounding. It maps the
/// ellipse to the unit circle, so that a point needs no root.
/// </summary>
internal readonly ref struct Ellipse<TLanes> : INodeFilter
    where TLanes : struct, ILanes<TLanes>
{
    private const float Tiny = 1e-12f;

    private readonly Row xs, ys;
    private readonly TLanes alongX, alongY, along, acrossX, acrossY, across;

    [MethodImpl(Compile.Inline)]
    public Ellipse(Row xs, Row ys, int one, int other, float length)
    {
        this.xs = xs;
        this.ys = ys;
        float dx = xs[other] - xs[one], dy = ys[other] - ys[one];
        // Foci that coincide have no axis of their own.
        if (Math.Abs(dx) + Math.Abs(dy) < Tiny)
            dx = Tiny;
        float x = (xs[one] + xs[other]) / 2, y = (ys[one] + ys[other]) / 2;
        float gap = MathF.Sqrt(dx * dx + dy * dy);
        float major = 2 / (gap * length), minor = 2 / (gap * MathF.Sqrt((length - gap) * (length + gap)));
        (alongX, alongY) = (TLanes.Broadcast(dx * major), TLanes.Broadcast(dy * major));
        (acrossX, acrossY) = (TLanes.Broadcast(dy * minor), TLanes.Broadcast(-dx * minor));
        along = TLanes.Broadcast(-(x * dx + y * dy) * major);
        across = TLanes.Broadcast((y * dx - x * dy) * minor);
    }

    public static int Count => TLanes.Count;

    [MethodImpl(Compile.Inline)]
    public uint Test(int first)
    {
        TLanes x = xs.Load<TLanes>(first), y = ys.Load<TLanes>(first);
        TLanes u = TLanes.MultiplyAddEstimate(x, alongX, TLanes.MultiplyAddEstimate(y, alongY, along));
        TLanes v = TLanes.MultiplyAddEstimate(x, acrossX, TLanes.MultiplyAddEstimate(y, acrossY, across));
        return TLanes.LessThan(TLanes.MultiplyAddEstimate(u, u, v * v), TLanes.Broadcast(1));
    }
}
