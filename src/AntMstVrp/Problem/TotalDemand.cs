namespace AntMstVrp.Problem;

/// <summary>The sum of some uncertain demands.</summary>
/// <param name="Mean">The sum of their means.</param>
/// <param name="Variance">The sum of their variances. Only normal demands need it.</param>
internal readonly record struct TotalDemand(double Mean, double Variance)
{
    private const double Negligible = 1e-15;

    /// <summary>The probability that it is above an amount.</summary>
    public double Above(double amount, Uncertainty uncertainty)
    {
        // 0.3 / 0.1 is a hair below 3 in doubles.
        double generous = amount * (1 + Tolerance.Relative), unit = uncertainty.DemandUnit;
        return uncertainty.Distribution == DemandDistribution.Poisson
            ? Probability.PoissonAbove(Math.Floor(generous / unit), Mean / unit)
            : Variance > 0 ? Probability.NormalAbove((amount - Mean) / Math.Sqrt(Variance))
            : Mean > generous ? 1
            : 0;
    }

    /// <summary>How often a vehicle is expected to run out in meeting it.</summary>
    public double Refills(double capacity, Uncertainty uncertainty)
    {
        double variance = uncertainty.Distribution == DemandDistribution.Poisson
            ? Mean * uncertainty.DemandUnit
            : Variance;
        double lowest = Mean - Probability.NegligibleDeviations * Math.Sqrt(variance);
        double certain = Math.Max(0, Math.Floor(lowest / capacity) - 1), refills = certain;
        // No feasible route comes near so many, and doubles could not count on from there.
        for (double loads = certain + 1, chance = 1; chance > Negligible && loads < int.MaxValue; loads++)
        {
            chance = Above(loads * capacity, uncertainty);
            refills += chance;
        }
        return refills;
    }
}
