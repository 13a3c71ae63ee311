namespace AntMstVrp;

/// <summary>How an uncertain demand varies about its mean.</summary>
public enum DemandDistribution
{
    /// <summary>A Poisson number of <see cref="Uncertainty.DemandUnit"/>s.</summary>
    Poisson,

    /// <summary>Normal, with <see cref="Stop.DemandDeviation"/> or else <see cref="Uncertainty.Variation"/>.</summary>
    Normal,
}
