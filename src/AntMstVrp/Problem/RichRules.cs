using System.Collections.Immutable;
using static System.FormattableString;
using static AntMstVrp.Problem.InstanceRules;

namespace AntMstVrp.Problem;

/// <summary>The ranges of the values in depots, stops and vehicle types.</summary>
internal static class RichRules
{
    /// <summary>Far more than any real problem has; it bounds the work that a damaged file can ask for.</summary>
    public const int MaxCapacities = 64;

    /// <summary>What must hold before an instance can be put together at all.</summary>
    public static void CheckCounts(RichParts parts)
    {
        Require(!parts.Depots.IsEmpty && !parts.Stops.IsEmpty, "an instance needs a depot and at least one customer");
        Require(!parts.Types.IsEmpty, "an instance needs at least one vehicle type");
        Require(parts.Types.All(type => type.Count is null or >= 1), "the number of vehicles must be at least 1");
    }

    public static void Enforce(Instance instance, RichParts parts)
    {
        Require(instance.CapacityCount <= MaxCapacities, Invariant($"a vehicle can have at most {MaxCapacities} capacities"));
        Require(parts.Times is null || parts.Speed is null, "there can be a speed or travel times, but not both");
        Require(
            parts.Speed is null or (>= MinDemand and <= MaxValue),
            Invariant($"the speed is {parts.Speed}, but must be from 1e-12 to 1e15"));
        long pairs = (long)instance.NodeCount * instance.NodeCount;
        Require(parts.Times is null || parts.Times.Length == pairs, "the travel times must have a row for each node");
        for (int type = 0; type < parts.Types.Length; type++)
        {
            if (TypeFault(instance, parts.Types[type]) is { } fault)
                throw new ArgumentException($"{instance.Type(type)} {fault}");
        }
        for (int node = 0; node < instance.NodeCount; node++)
        {
            string? fault = WindowFault("opens", instance.Open(node), "closes", instance.Close(node))
                ?? (node < instance.DepotCount ? null : StopFault(instance, parts.Stops[node - instance.DepotCount]));
            if (fault is not null)
                throw Fault(instance, node, fault);
        }
    }

    private static string? TypeFault(Instance instance, VehicleType type)
    {
        if (type.Capacities.Length != instance.CapacityCount)
            return Invariant($"has {type.Capacities.Length} capacities, but the first type has {instance.CapacityCount}");
        foreach (int depot in (int[])[type.Start, type.End ?? 0, type.ReloadsAt])
        {
            if (depot < 0 || depot >= instance.DepotCount)
                return Invariant($"uses depot {depot}, but the depots are 0 to {instance.DepotCount - 1}");
        }
        return AmountsFault(instance, "capacity", type.Capacities)
            ?? WindowFault("starts its shift", type.ShiftStart, "ends it", type.ShiftEnd)
            ?? LimitFault("duration limit", type.MaxDuration)
            ?? LimitFault("distance limit", type.MaxDistance)
            ?? LimitFault("a limit on stops of", type.MaxStops)
            ?? RangeFault("fixed cost", type.FixedCost)
            ?? RangeFault("cost per distance", type.CostPerDistance)
            ?? RangeFault("cost per time", type.CostPerTime)
            ?? LimitFault("a limit on driving time of", type.MaxDrivingTime)
            ?? LimitFault("a limit on trips of", type.MaxTrips)
            ?? RangeFault("loading time", type.LoadingTime)
            ?? WindowFault("starts its shift", type.ShiftStart, "must have left", type.LatestStart)
            ?? SpeedFault(type.SpeedFactor)
            ?? BreakFault(type.Break)
            ?? SkillsFault(type.Skills);
    }

    private static string? SpeedFault(double factor) =>
        factor is >= 1e-3 and <= 1e3 ? null : Invariant($"has speed factor {factor}, but it must be from 0.001 to 1000");

    private static string? BreakFault(DriverBreak? rest) => rest is null ? null
        : LimitFault("a break of", rest.Duration)
            ?? WindowFault("may start its break", rest.Earliest, "must have started it", rest.Latest)
            ?? LimitFault("a limit on the work before its break of", rest.MaxWorkBefore);

    private static string? SkillsFault(ImmutableArray<string> skills) =>
        skills.Any(string.IsNullOrWhiteSpace) ? "has a skill without a name" : null;

    private static string? WindowsFault(Stop stop)
    {
        foreach (TimeWindow window in stop.Windows)
        {
            if (WindowFault("has a window that opens", window.Open, "closes", window.Close) is { } fault)
                return fault;
        }
        return stop.Windows.IsEmpty || stop.Windows[0].Open == stop.Open
            ? null
            : Invariant($"has no window between its opening at {stop.Open} and its closing at {stop.Close}");
    }

    private static string? StopFault(Instance instance, Stop stop)
    {
        foreach (int type in stop.AllowedTypes ?? [])
        {
            if (type < 0 || type >= instance.VehicleTypes.Length)
                return Invariant($"allows vehicle type {type}, but their indexes are 0 to {instance.VehicleTypes.Length - 1}");
        }
        return AmountsFault(instance, "demand", stop.Deliveries)
            ?? AmountsFault(instance, "pickup", stop.Pickups)
            ?? RangeFault("service time", stop.ServiceTime)
            ?? RangeFault("prize", stop.Prize ?? 0)
            ?? RangeFault("release time", stop.Release)
            ?? RangeFault("a deviation of its demand of", stop.DemandDeviation ?? 0)
            ?? WindowsFault(stop)
            ?? SkillsFault(stop.Skills);
    }

    private static string? AmountsFault(Instance instance, string what, ImmutableArray<double> amounts)
    {
        if (amounts.Length > instance.CapacityCount)
        {
            return Invariant($"has {amounts.Length} numbers for its {what}, ")
                + Invariant($"but the vehicles have {instance.CapacityCount} for their capacity");
        }
        foreach (double amount in amounts)
        {
            if (AmountFault(what, amount) is { } fault)
                return fault;
        }
        return null;
    }

    private static string? WindowFault(string opens, double open, string closes, double close) =>
        open is not (>= 0 and <= MaxValue) || close is not (<= MaxValue or double.PositiveInfinity)
            ? Invariant($"{opens} at {open} and {closes} at {close}, but times must be from 0 to 1e15")
        : close < open ? Invariant($"{opens} at {open}, after it {closes} at {close}")
        : null;

    private static string? LimitFault(string what, double? limit) =>
        limit is null or (> 0 and <= MaxValue) ? null : Invariant($"has {what} {limit}, but it must be above 0 and at most 1e15");

    private static string? RangeFault(string what, double value) =>
        value is >= 0 and <= MaxValue ? null : Invariant($"has {what} {value}, but it must be from 0 to 1e15");
}
