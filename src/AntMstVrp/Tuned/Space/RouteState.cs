using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;
using AntMstVrp.Tuned.Basis;

namespace AntMstVrp.Tuned.Space;

/// <summary>A route's totals, beside what every step reads of its vehicle.</summary>
internal struct RouteState
{
    public int Count;

    /// <summary>Negative while the route is not in use.</summary>
    public int Kind;
    public int Start;
    public int Capacity;
    public long Load;
    public double Length;
    public double Rate;
    public double FixedCost;

    /// <summary>Counts the edits that were more than a removal or an insertion.</summary>
    public long Rewrites;

    public static RouteState Idle => new() { Kind = -1 };

    public readonly bool IsIdle => Kind < 0;

    public readonly double Cost => FixedCost + Rate * Length;

    public readonly long Overload
    {
        [MethodImpl(Compile.Inline)]
        get => AtLeastZero(Load - Capacity);
    }

    [MethodImpl(Compile.Inline)]
    public readonly long OverloadAdded(long load) => AtLeastZero(Load + load - Capacity) - Overload;

    public void Board(int index, VehicleKind kind)
    {
        Kind = index;
        Start = kind.Start;
        Capacity = kind.Capacities[0];
        Rate = kind.Rate;
        FixedCost = kind.FixedCost;
    }

    [MethodImpl(Compile.Inline)]
    private static long AtLeastZero(long value) => value & ~(value >> 63);
}
