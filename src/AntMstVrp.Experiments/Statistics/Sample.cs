using MathNet.Numerics.Distributions;

namespace AntMstVrp.Experiments.Statistics;

/// <summary>One or more measurements of the same quantity.</summary>
internal sealed class Sample
{
    private readonly double[] sorted;

    private Sample(double[] sorted) => this.sorted = sorted;

    public int Count => sorted.Length;

    public double Min => sorted[0];

    public double Max => sorted[^1];

    // Rounding can push the sum of equal values past them.
    public double Mean => Math.Clamp(sorted.Sum() / Count, Min, Max);

    /// <summary>The sample standard deviation, which one value does not have.</summary>
    public double? StandardDeviation
    {
        get
        {
            double mean = Mean;
            return Count < 2 ? null : Math.Sqrt(sorted.Sum(value => (value - mean) * (value - mean)) / (Count - 1));
        }
    }

    /// <summary>The sample, or null when there are no values.</summary>
    public static Sample? Of(IEnumerable<double> values)
    {
        double[] sorted = [.. values];
        Array.Sort(sorted);
        return sorted.Length == 0 ? null : new(sorted);
    }

    /// <summary>Interpolates linearly between neighbouring values, as R and NumPy do by default.</summary>
    public double Quantile(double share)
    {
        double position = share * (Count - 1);
        int below = (int)position;
        return below == Count - 1 ? Max : sorted[below] + (position - below) * (sorted[below + 1] - sorted[below]);
    }

    /// <summary>Student's 95% confidence interval for the mean; null for one value.</summary>
    public Interval? ConfidenceInterval()
    {
        if (StandardDeviation is not { } deviation)
            return null;
        double margin = StudentT.InvCDF(0, 1, Count - 1, 0.975) * deviation / Math.Sqrt(Count);
        return new(Mean - margin, Mean + margin);
    }
}

internal sealed record Interval(double Low, double High);
