using System.Diagnostics.CodeAnalysis;
using AntMstVrp.Solving;

namespace AntMstVrp.Tuned;

/// <summary>
/// A vehicle type as the search sees it, with its depots' hours folded in; or a segment of a long route between two
/// stops that stay put, with its share of the vehicle's limits. A limit that does not apply is infinite.
/// </summary>
internal sealed record VehicleTypeData
{
    /// <summary>The end of an open route, which takes no time or distance to reach.</summary>
    public const int OpenEnd = -1;

    /// <summary>The instance's vehicle type.</summary>
    public required int InstanceType { get; init; }

    public required int Count { get; init; }

    public required int Start { get; init; }

    public required int End { get; init; }

    /// <summary>
    /// In <see cref="LoadUnits"/>, for each kind of load: what it can deliver on all its trips together.
    /// </summary>
    public required int[] Capacities { get; init; }

    /// <summary>What it holds at a time.</summary>
    [AllowNull]
    public int[] TripCapacities { get => field ?? Capacities; init; }

    public required double FixedCost { get; init; }

    /// <summary>The cost of a unit of distance.</summary>
    public required double Rate { get; init; }

    public required (double Earliest, double Latest) Departure { get; init; }

    public required (double Earliest, double Latest) Return { get; init; }

    public required double MaxDuration { get; init; }

    public required double MaxDistance { get; init; }

    public required double MaxStops { get; init; }

    public double MaxReloads { get; init; }

    /// <summary>The depot that stands for a reload in its routes.</summary>
    public int Reload { get; init; }

    public double LoadingTime { get; init; }

    /// <summary>What the instance's travel times are multiplied by.</summary>
    public double TimeFactor { get; init; } = 1;

    /// <summary>The cost of a unit of duration.</summary>
    public double TimeRate { get; init; }

    public double MaxDriving { get; init; } = double.PositiveInfinity;

    public DriverBreak? Break { get; init; }

    /// <summary>Whether it is a segment of a route, which is driven even with no stops between its ends.</summary>
    public bool IsSegment { get; init; }

    public static VehicleTypeData Of(Instance instance, int index, LoadUnits[] loads)
    {
        VehicleType given = instance.VehicleTypes[index];
        (double Earliest, double Latest) leaving =
            (Math.Max(given.ShiftStart, instance.Open(given.Start)),
                Math.Min(given.LatestStart, instance.Close(given.Start)));
        (double Earliest, double Latest) ending = given.End is { } end
            ? (instance.Open(end), Math.Min(given.ShiftEnd, instance.Close(end)))
            : (0, given.ShiftEnd);
        bool canWork = leaving.Earliest <= leaving.Latest && ending.Earliest <= ending.Latest;
        int[] capacities = Array.ConvertAll(loads, load => load.Capacities[index]);
        long trips = Math.Min(instance.CustomerCount, given.MaxTrips ?? int.MaxValue);
        return new VehicleTypeData
        {
            InstanceType = index,
            Count = canWork ? Math.Min(instance.CustomerCount, instance.VehicleNumbering.CountOf(index)) : 0,
            Start = given.Start,
            End = given.End ?? OpenEnd,
            Capacities = Array.ConvertAll(capacities, capacity => (int)Math.Min(int.MaxValue, trips * capacity)),
            TripCapacities = trips > 1 ? capacities : null,
            FixedCost = given.FixedCost,
            Rate = given.CostPerDistance,
            Departure = leaving,
            Return = ending,
            MaxDuration = given.MaxDuration ?? double.PositiveInfinity,
            MaxDistance = given.MaxDistance ?? double.PositiveInfinity,
            MaxStops = given.MaxStops ?? double.PositiveInfinity,
            MaxReloads = given.MaxTrips - 1 ?? double.PositiveInfinity,
            Reload = given.ReloadsAt,
            LoadingTime = given.LoadingTime,
            TimeFactor = 1 / given.SpeedFactor,
            TimeRate = given.CostPerTime,
            MaxDriving = given.MaxDrivingTime ?? double.PositiveInfinity,
            Break = given.Break,
        };
    }
}
