namespace AntMstVrp;

/// <summary>
/// A rest that a route takes once: at a stop, while waiting, or on the road, but never during a service. With neither
/// <see cref="Latest"/> nor <see cref="MaxWorkBefore"/>, every route takes it.
/// </summary>
public sealed record DriverBreak
{
    /// <summary>How long it lasts.</summary>
    public required double Duration { get; init; }

    /// <summary>Its earliest start.</summary>
    public double Earliest { get; init; }

    /// <summary>Its latest start. A route needs the break if it is under way at this time.</summary>
    public double Latest { get; init; } = double.PositiveInfinity;

    /// <summary>The most driving, service and loading before it. A route needs the break if it has more.</summary>
    public double? MaxWorkBefore { get; init; }

    /// <summary>Whether even the shortest route takes it.</summary>
    internal bool IsAlwaysDue => double.IsInfinity(Latest) && MaxWorkBefore is null;
}
