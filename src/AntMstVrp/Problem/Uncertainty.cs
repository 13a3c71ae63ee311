namespace AntMstVrp;

/// <summary>
/// Makes each demand the mean of an independent random one, which is learnt at the stop. A vehicle that runs out there
/// drives to its depot and back. A route's expected load must fit, and its cost is the expected one.
/// </summary>
public sealed record Uncertainty
{
    /// <summary>How the demands vary.</summary>
    public DemandDistribution Distribution { get; init; }

    /// <summary>For Poisson demands, the amount that counts as one.</summary>
    public double DemandUnit { get; init; } = 1;

    /// <summary>For normal demands, the standard deviation over the mean, at stops that give no deviation.</summary>
    public double? Variation { get; init; }

    /// <summary>The probability with which each route must need no refill; any when null.</summary>
    public double? Reliability { get; init; }
}
