using System.Collections.Immutable;
using System.Diagnostics.CodeAnalysis;

namespace AntMstVrp;

/// <summary>A customer, which one vehicle visits once.</summary>
[SuppressMessage("Naming", "CA1716", Justification = "It is the field's word; Visual Basic can write [Stop].")]
public sealed record Stop
{
    /// <summary>The name, for output only.</summary>
    public string? Name { get; init; }

    /// <summary>Where it is. Only a distance matrix can do without.</summary>
    public Point? Position { get; init; }

    /// <summary>
    /// What is brought here from the start of the trip: a number for each capacity. Missing ones are 0.
    /// </summary>
    public ImmutableArray<double> Deliveries { get; init => field = value.IsDefault ? [] : value; } = [];

    /// <summary>
    /// What is taken from here to the end of the trip: a number for each capacity. Missing ones are 0.
    /// </summary>
    public ImmutableArray<double> Pickups { get; init => field = value.IsDefault ? [] : value; } = [];

    /// <summary>How long the vehicle stays once service has started.</summary>
    public double ServiceTime { get; init; }

    /// <summary>The earliest start of service. A vehicle that comes earlier waits.</summary>
    public double Open { get; init; }

    /// <summary>The latest start of service.</summary>
    public double Close { get; init; } = double.PositiveInfinity;

    /// <summary>What leaving the stop out adds to the cost; null when it must be served.</summary>
    public double? Prize { get; init; }

    /// <summary>The vehicle types that may serve it, by their index from 0; null when all may.</summary>
    public ImmutableArray<int>? AllowedTypes { get; init => field = value is { IsDefault: true } ? null : value; }

    /// <summary>What a vehicle must have, all of it, to serve the stop. Case does not matter.</summary>
    public ImmutableArray<string> Skills { get; init => field = value.IsDefault ? [] : value; } = [];

    /// <summary>
    /// If there are any, service starts in one of these, as well as from <see cref="Open"/> to <see cref="Close"/>.
    /// </summary>
    public ImmutableArray<TimeWindow> Windows { get; init => field = value.IsDefault ? [] : value; } = [];

    /// <summary>When its goods are ready at the depot. The trip that serves it is not loaded before then.</summary>
    public double Release { get; init; }

    /// <summary>
    /// Makes it the pickup of a shipment: the same vehicle later delivers its <see cref="Pickups"/> to the stop with
    /// this index from 0. A prize at either end makes the shipment optional, and it is served whole or not at all.
    /// </summary>
    public int? DeliverTo { get; init; }

    /// <summary>The standard deviation of its demand, under <see cref="DemandDistribution.Normal"/>.</summary>
    public double? DemandDeviation { get; init; }

    /// <summary>On one route, stops come in the rising order of these numbers. With 0 a stop may go anywhere.</summary>
    internal int Sequence { get; init; }

    /// <summary>How many stops it counts as to a search that must leave some out.</summary>
    internal int Priority { get; init; } = 1;
}
