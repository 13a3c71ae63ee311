using System.Text.Json.Serialization;

namespace AntMstVrp.Experiments.Plans;

/// <summary>What a plan keeps of an instance. It is known by its name and hash, never by a path.</summary>
internal sealed record PlanInstance
{
    public required string Name { get; init; }

    public required string Hash { get; init; }

    /// <summary>The catalogue's set, such as <c>CMT</c>; null for a user's own instance.</summary>
    public string? Set { get; init; }

    public required int Customers { get; init; }

    public required Rounding Rounding { get; init; }

    public Reference? Reference { get; init; }

    /// <summary>Null in the plans of releases 1.0 and 1.1.</summary>
    public InstanceFeatures? Features { get; init; }

    /// <summary>How many nodes come before the customers; null for one.</summary>
    public int? Depots { get; init; }

    /// <summary>Whether fewer routes are better than a lower cost.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool FewestVehicles { get; init; }

    /// <summary>
    /// Whether a solution may leave out stops that have no prize; leaving out fewer is then better than all else.
    /// </summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool AllowUnserved { get; init; }
}

/// <summary>
/// The cost that gaps are measured from, and the vehicles of its solution. A solver sees it only as the user's
/// <c>--target</c>.
/// </summary>
internal sealed record Reference(double Cost, ReferenceKind Kind, int? Vehicles = null);

internal enum ReferenceKind
{
    /// <summary>Proven optimal.</summary>
    Optimum,

    /// <summary>The best published.</summary>
    BestKnown,

    /// <summary>The best that this project has found, on an instance of its own.</summary>
    OurBest,

    /// <summary>From the user's table of references, or from a checked solution beside the instance.</summary>
    Given,
}
