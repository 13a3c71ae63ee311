using System.Collections.Immutable;

namespace AntMstVrp;

/// <summary>Vehicles that are alike in every way. Each drives at most one route.</summary>
public sealed record VehicleType
{
    private readonly bool hasOwnEnd;

    /// <summary>The name, for output only.</summary>
    public string? Name { get; init; }

    /// <summary>Who drives it, for output only.</summary>
    public string? Driver { get; init; }

    /// <summary>Its number plate, for output only.</summary>
    public string? Registration { get; init; }

    /// <summary>How many there are; unlimited when null.</summary>
    public int? Count { get; init; }

    /// <summary>
    /// What each can carry, such as a weight and a volume. With none given, it carries up to 1e15 of each.
    /// </summary>
    public ImmutableArray<double> Capacities { get; init => field = value.IsDefault ? [] : value; } = [];

    /// <summary>The depot that it leaves from, counted from 0.</summary>
    public int Start { get; init; }

    /// <summary>
    /// The depot where it ends: <see cref="Start"/> unless set. Null makes the route open: it ends at its last stop.
    /// </summary>
    public int? End
    {
        get => hasOwnEnd ? field : Start;
        init => (field, hasOwnEnd) = (value, true);
    }

    /// <summary>The earliest time at which it leaves.</summary>
    public double ShiftStart { get; init; }

    /// <summary>The latest time at which its route ends.</summary>
    public double ShiftEnd { get; init; } = double.PositiveInfinity;

    /// <summary>
    /// The most time from leaving to ending, with service and waiting; unlimited when null. It may leave late to wait
    /// less.
    /// </summary>
    public double? MaxDuration { get; init; }

    /// <summary>The longest route; unlimited when null.</summary>
    public double? MaxDistance { get; init; }

    /// <summary>The most stops on a route; unlimited when null.</summary>
    public int? MaxStops { get; init; }

    /// <summary>What using one costs, however far it goes.</summary>
    public double FixedCost { get; init; }

    /// <summary>What each unit of distance costs.</summary>
    public double CostPerDistance { get; init; } = 1;

    /// <summary>What each unit of a route's duration costs, waiting and its break included.</summary>
    public double CostPerTime { get; init; }

    /// <summary>Its travel times are the instance's divided by this.</summary>
    public double SpeedFactor { get; init; } = 1;

    /// <summary>The latest time at which it leaves.</summary>
    public double LatestStart { get; init; } = double.PositiveInfinity;

    /// <summary>The most travel time on a route; unlimited when null.</summary>
    public double? MaxDrivingTime { get; init; }

    /// <summary>The most trips on a route, with a reload between each two; unlimited when null.</summary>
    public int? MaxTrips { get; init; } = 1;

    /// <summary>How long a reload takes.</summary>
    public double LoadingTime { get; init; }

    /// <summary>The depot where it reloads; <see cref="Start"/> when null.</summary>
    public int? ReloadDepot { get; init; }

    /// <summary>The rest that its driver takes; none when null.</summary>
    public DriverBreak? Break { get; init; }

    /// <summary>What it has of the things that <see cref="Stop.Skills"/> ask for.</summary>
    public ImmutableArray<string> Skills { get; init => field = value.IsDefault ? [] : value; } = [];

    internal int ReloadsAt => ReloadDepot ?? Start;

    internal double CostOf(double distance, double duration) =>
        FixedCost + CostPerDistance * distance + CostPerTime * duration;

    internal bool HasSkillsFor(Stop stop)
    {
        foreach (string skill in stop.Skills)
        {
            if (Skills.IndexOf(skill, 0, StringComparer.OrdinalIgnoreCase) < 0)
                return false;
        }
        return true;
    }
}
