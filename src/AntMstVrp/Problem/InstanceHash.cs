using System.Globalization;

namespace AntMstVrp.Problem;

/// <summary>
/// Hashes of what an instance holds, the same on every machine and in every version: the catalogue and run logs store
/// them. They guard against mix-ups, not against forgery.
/// </summary>
internal static class InstanceHash
{
    /// <summary>
    /// Release 1.1 had none of these. They count only where they are present, so that its hashes still hold.
    /// </summary>
    private const Features LaterRules =
        Features.Shipments | Features.Trips | Features.Backhauls | Features.UncertainDemand | Features.WorkingTime;

    /// <summary>
    /// The data in its order, the rounding and the constraints: all that decides a solution's cost and feasibility.
    /// </summary>
    public static string Of(Instance instance) => Of(instance, instance.Rounding);

    private static string Of(Instance instance, Rounding rounding)
    {
        ulong hash = Add(Add(0, (int)instance.Metric), (int)rounding);
        hash = Add(hash, [instance.Capacity, instance.Vehicles ?? -1, instance.MaxDuration ?? -1, instance.ServiceTime]);
        hash = Add(Add(hash, instance.Demands.AsSpan()), instance.Matrix);
        foreach (Point point in instance.Matrix is null ? instance.Coordinates : [])
            hash = Add(Add(hash, point.X), point.Y);
        if (!instance.IsPlain)
            hash = AddFleet(AddNodes(hash, instance), instance);
        return Hex(instance.Has(LaterRules) ? AddLaterRules(hash, instance) : hash);
    }

    /// <summary>
    /// The positions and demands, with the customers in any order; or the matrix and demands. Richer instances often
    /// share those, so theirs covers everything but the rounding.
    /// </summary>
    public static string Fingerprint(Instance instance) => instance.IsPlain
        ? Fingerprint(instance.Metric, instance.Coordinates.AsSpan(), instance.Matrix, instance.Demands.AsSpan())
        : Of(instance, Rounding.Exact);

    public static string Fingerprint(Metric metric, ReadOnlySpan<Point> coordinates, double[]? matrix, ReadOnlySpan<double> demands)
    {
        if (matrix is not null)
            return Hex(Add(Add(0, demands), matrix));
        ulong sum = Add(0, (int)metric);
        for (int node = 0; node < coordinates.Length; node++)
            sum += Add(Add(Add(node == 0 ? 1ul : 2ul, coordinates[node].X), coordinates[node].Y), demands[node]);
        return Hex(sum);
    }

    private static ulong AddNodes(ulong hash, Instance instance)
    {
        hash = Add(Add(hash, [instance.DepotCount, instance.CapacityCount, instance.Speed ?? -1]), instance.Times);
        for (int node = 0; node < instance.NodeCount; node++)
        {
            hash = Add(hash, [instance.Open(node), instance.Close(node), instance.Service(node), instance.Prize(node) ?? -1]);
            for (int capacity = 0; capacity < instance.CapacityCount; capacity++)
                hash = Add(hash, [instance.Delivery(node, capacity), instance.Pickup(node, capacity)]);
            for (int type = 0; instance.Has(Features.AllowedTypes) && type < instance.VehicleTypes.Length; type++)
                hash = Add(hash, instance.Allows(node, type) ? 1 : 0);
        }
        return hash;
    }

    private static ulong AddFleet(ulong hash, Instance instance)
    {
        foreach (VehicleType type in instance.VehicleTypes)
        {
            hash = Add(hash, [type.Count ?? -1, type.Start, type.End ?? -1, type.ShiftStart, type.ShiftEnd]);
            hash = Add(hash, [type.MaxDuration ?? -1, type.MaxDistance ?? -1, type.MaxStops ?? -1, type.FixedCost, type.CostPerDistance]);
            hash = Add(hash, type.Capacities.AsSpan());
        }
        foreach (int type in instance.Rich?.TypeOfVehicle ?? [])
            hash = Add(hash, type);
        return hash;
    }

    private static ulong AddLaterRules(ulong hash, Instance instance)
    {
        hash = Add(hash, instance.Has(Features.Backhauls) ? 1 : 0);
        if (instance.Uncertainty is { } uncertainty)
            hash = Add(hash, [(int)uncertainty.Distribution, uncertainty.DemandUnit, uncertainty.Reliability ?? -1]);
        for (int node = instance.DepotCount; node < instance.NodeCount; node++)
        {
            hash = Add(hash, [instance.Release(node), instance.Partner(node), instance.IsShipmentPickup(node) ? 1 : 0]);
            hash = Add(hash, instance.Deviation(node));
            foreach (TimeWindow window in instance.Windows(node))
                hash = Add(hash, [window.Open, window.Close]);
        }
        foreach (VehicleType type in instance.VehicleTypes)
        {
            hash = Add(hash, [type.CostPerTime, type.SpeedFactor, type.LatestStart, type.MaxDrivingTime ?? -1]);
            hash = Add(hash, [type.MaxTrips ?? -1, type.LoadingTime, type.ReloadsAt]);
            if (type.Break is { } rest)
                hash = Add(hash, [rest.Duration, rest.Earliest, rest.Latest, rest.MaxWorkBefore ?? -1]);
        }
        return hash;
    }

    private static ulong Add(ulong hash, ReadOnlySpan<double> values)
    {
        foreach (double value in values)
            hash = Add(hash, value);
        return hash;
    }

    // SplitMix64's mixer. Adding 0.0 makes -0 and 0 the same.
    private static ulong Add(ulong hash, double value)
    {
        ulong bits = (hash ^ BitConverter.DoubleToUInt64Bits(value + 0.0)) + 0x9E3779B97F4A7C15;
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return bits ^ (bits >> 31);
    }

    private static string Hex(ulong hash) => hash.ToString("x16", CultureInfo.InvariantCulture);
}
