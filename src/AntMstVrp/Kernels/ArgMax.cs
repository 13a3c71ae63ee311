using System.Runtime.CompilerServices;

namespace AntMstVrp.Kernels;

/// <summary>
/// The largest value offered so far, with its label. Labels must rise within a lane; ties then go to the lowest at any
/// width.
/// </summary>
[method: MethodImpl(Compile.Inline)]
internal struct ArgMax<TLanes>(float toBeat)
    where TLanes : struct, ILanes<TLanes>
{
    private TLanes best = TLanes.Broadcast(toBeat);
    private TLanes label = TLanes.Broadcast(0);

    /// <summary>The leader's label, or 0 when nothing has beaten the starting value.</summary>
    public readonly int Label
    {
        [MethodImpl(Compile.Inline)]
        get
        {
            TLanes negated = TLanes.SelectLess(best, TLanes.MaxAcross(best), TLanes.Broadcast(float.MinValue), TLanes.Broadcast(0) - label);
            return -float.ConvertToIntegerNative<int>(TLanes.First(TLanes.MaxAcross(negated)));
        }
    }

    [MethodImpl(Compile.Inline)]
    public readonly bool Beats(float value) => TLanes.LessThan(TLanes.Broadcast(value), best) != 0;

    [MethodImpl(Compile.Inline)]
    public void Offer(TLanes values, TLanes labels)
    {
        label = TLanes.SelectLess(best, values, labels, label);
        best = TLanes.Max(best, values);
    }
}
