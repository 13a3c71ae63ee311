namespace AntMstVrp;

/// <summary>
/// How far apart nodes are, and how long the way takes. Time equals distance unless a speed or times are given.
/// </summary>
public sealed record Travel
{
    /// <summary>The distance formula, where <see cref="Distances"/> is null.</summary>
    public Metric Metric { get; init; }

    /// <summary>
    /// The distance from each row's node to each column's, the depots first. The diagonal is ignored.
    /// </summary>
    public double[,]? Distances { get; init; }

    /// <summary>The travel times, laid out like <see cref="Distances"/>.</summary>
    public double[,]? Times { get; init; }

    /// <summary>The distance covered in one unit of time: 0.5 for 30 km/h with times in minutes.</summary>
    public double? Speed { get; init; }
}
