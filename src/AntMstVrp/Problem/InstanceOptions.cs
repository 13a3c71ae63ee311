namespace AntMstVrp;

/// <summary>The optional parts of an <see cref="Instance"/>.</summary>
public sealed record InstanceOptions
{
    /// <summary>The instance's name, for output only.</summary>
    public string Name { get; init; } = "instance";

    /// <summary>A name for each node, the depot first.</summary>
    public IReadOnlyList<string>? NodeNames { get; init; }

    /// <summary>What is done to each distance. The default leaves it as it is.</summary>
    public Rounding Rounding { get; init; }

    /// <summary>The most routes that a solution may have; unlimited when null.</summary>
    public int? Vehicles { get; init; }

    /// <summary>The most that a route's distance and service times may add up to; unlimited when null.</summary>
    public double? MaxDuration { get; init; }

    /// <summary>
    /// The time spent at each customer. It counts towards <see cref="MaxDuration"/>, not towards the cost.
    /// </summary>
    public double ServiceTime { get; init; }

    /// <summary>
    /// Accepts customers that no vehicle can serve and a fleet that is too small, for
    /// <see cref="SolveOptions.AllowUnserved"/>. <see cref="Instance.Create"/> always does.
    /// </summary>
    public bool AllowUnserved { get; init; }

    /// <summary>Whether each trip makes all its deliveries, at least one, before any pickup.</summary>
    public bool BackhaulsLast { get; init; }

    /// <summary>How the demands vary; they are certain when null.</summary>
    public Uncertainty? Uncertainty { get; init; }
}
