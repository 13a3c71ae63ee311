using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;

namespace AntMstVrp.Tuned;

/// <summary>A route's totals, beside what every step reads of its vehicle.</summary>
internal struct RouteState
{
    public int Count;

    /// <summary>Negative while the route is not in use.</summary>
    public int Type;
    public int Start;
    public int Capacity;
    public long Load;
    public double Length;
    public double Rate;
    public double FixedCost;

    /// <summary>What rules add to its cost.</summary>
    public double Surcharge;

    /// <summary>Counts the edits that were more than a removal or an insertion.</summary>
    public long Rewrites;

    public static RouteState Idle => new() { Type = -1 };

    public readonly bool IsIdle => Type < 0;

    public readonly double Cost => FixedCost + Rate * Length + Surcharge;

    public readonly long Overload
    {
        [MethodImpl(Compile.Inline)]
        get => AtLeastZero(Load - Capacity);
    }

    [MethodImpl(Compile.Inline)]
    public readonly long OverloadAdded(long load) => AtLeastZero(Load + load - Capacity) - Overload;

    public void AssignVehicle(int index, VehicleTypeData type)
    {
        Type = index;
        Start = type.Start;
        Capacity = type.Capacities[0];
        Rate = type.Rate;
        FixedCost = type.FixedCost;
    }

    [MethodImpl(Compile.Inline)]
    private static long AtLeastZero(long value) => value & ~(value >> 63);
}
