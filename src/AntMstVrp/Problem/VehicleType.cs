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

    /// <summary>What each can carry, such as a weight and a volume. With none given, it carries up to 1e15 of each.</summary>
    public ImmutableArray<double> Capacities { get; init => field = value.IsDefault ? [] : value; } = [];

    /// <summary>The depot that it leaves from, counted from 0.</summary>
    public int Start { get; init; }

    /// <summary>The depot where it ends: <see cref="Start"/> unless set. Null makes the route open: it ends at its last stop.</summary>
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
    /// The most time from leaving to ending, with service and waiting; unlimited when null. It may leave late to wait less.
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
}
