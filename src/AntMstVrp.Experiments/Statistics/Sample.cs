using System.Collections.Concurrent;
using MathNet.Numerics.Distributions;

namespace AntMstVrp.Experiments.Statistics;

/// <summary>One or more measurements of the same quantity.</summary>
internal sealed class Sample
{
    // Each takes a search for a root, and a large study asks for the same few thousands of times.
    private static readonly ConcurrentDictionary<int, double> IntervalFactors = new();

    private readonly double[] sorted;

    private Sample(double[] sorted)
    {
        this.sorted = sorted;
        // Rounding can push the sum of equal values past them.
        Mean = Math.Clamp(sorted.Sum() / Count, Min, Max);
    }

    public int Count => sorted.Length;

    public double Min => sorted[0];

    public double Max => sorted[^1];

    public double Mean { get; }

    /// <summary>The sample standard deviation, which one value does not have.</summary>
    public double? StandardDeviation =>
        Count < 2 ? null : Math.Sqrt(sorted.Sum(value => (value - Mean) * (value - Mean)) / (Count - 1));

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
        double factor = IntervalFactors.GetOrAdd(Count - 1, freedom => StudentT.InvCDF(0, 1, freedom, 0.975));
        double margin = factor * deviation / Math.Sqrt(Count);
        return new(Mean - margin, Mean + margin);
    }
}

internal sealed record Interval(double Low, double High);
