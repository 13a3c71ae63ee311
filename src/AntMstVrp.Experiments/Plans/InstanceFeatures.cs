namespace AntMstVrp.Experiments.Plans;

/// <summary>What kind of instance it is, for grouping results. Each is null where it has no meaning.</summary>
internal sealed record InstanceFeatures
{
    /// <summary>The customers that fill a vehicle, on average.</summary>
    public double? RouteSize { get; init; }

    /// <summary><c>uniform</c> or <c>clustered</c>.</summary>
    public string? Layout { get; init; }

    /// <summary><c>central</c>, <c>off-centre</c>, <c>corner</c> or <c>several</c>.</summary>
    public string? Depot { get; init; }

    /// <summary>The standard deviation of the demands over their mean.</summary>
    public double? DemandSpread { get; init; }
}
