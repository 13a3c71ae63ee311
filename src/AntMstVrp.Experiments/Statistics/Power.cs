using System.Collections.Concurrent;
using AntMstVrp.Kernels;
using MathNet.Numerics.Distributions;

namespace AntMstVrp.Experiments.Statistics;

/// <summary>
/// The smallest true difference that a test finds four times in five, when the values scatter normally. A smaller one
/// could well be missed. It allows for the first step of Holm's correction, and is infinite when no data would do.
/// </summary>
internal static class Power
{
    private const double Wanted = 0.8;

    /// <summary>The share of the evidence in normal values that their ranks keep (Pitman's efficiency).</summary>
    private const double RankEfficiency = 3 / Math.PI;

    // Student's formula is too hopeful for few values, so those are simulated.
    private const int MostSimulated = 30, Simulations = 2000;

    private static readonly ConcurrentDictionary<(int Count, int Tests), double> Paired = new();
    private static readonly ConcurrentDictionary<(int First, int Second, int Tests), double> Unpaired = new();

    /// <summary>For the signed-rank test of these differences, as one of several tests.</summary>
    public static double Detectable(Sample differences, int tests) => Scaled(
        Paired.GetOrAdd((differences.Count, tests), key => PairedErrors(key.Count, Level(key.Tests))),
        VarianceOfMean(differences));

    /// <summary>For the rank-sum test of two samples, as one of several tests.</summary>
    public static double Detectable(Sample first, Sample second, int tests) => Scaled(
        Unpaired.GetOrAdd(
            (first.Count, second.Count, tests), key => UnpairedErrors(key.First, key.Second, Level(key.Tests))),
        VarianceOfMean(first) + VarianceOfMean(second));

    private static double Level(int tests) => Contrast.SignificanceLevel / tests;

    private static double? VarianceOfMean(Sample sample) =>
        sample.StandardDeviation * sample.StandardDeviation / sample.Count;

    private static double Scaled(double standardErrors, double? variance) =>
        double.IsFinite(standardErrors) && variance is { } known
            ? standardErrors * Math.Sqrt(known)
            : double.PositiveInfinity;

    /// <summary>The sum of the negative ranks is the number of negative means of two values (Walsh averages).</summary>
    private static double PairedErrors(int count, double level) => count > MostSimulated
        ? StudentErrors(count - 1, level)
        : Math.Sqrt(count) * SimulatedShift(count, SignedRank.Critical(count, level), values =>
            values.SelectMany((_, index) => values[index..], (a, b) => (a + b) / 2));

    /// <summary>
    /// U is the number of negative differences between a value of one sample and a value of the other.
    /// </summary>
    private static double UnpairedErrors(int first, int second, double level) => first + second > MostSimulated
        ? StudentErrors(first + second - 2, level)
        : SimulatedShift(first + second, RankSum.Critical(first, second, level), values =>
            values[..first].SelectMany(_ => values[first..], (a, b) => a - b)) / Math.Sqrt(1.0 / first + 1.0 / second);

    private static double StudentErrors(int freedom, double level) =>
        (StudentT.InvCDF(0, 1, freedom, 1 - level / 2) + StudentT.InvCDF(0, 1, freedom, Wanted))
        / Math.Sqrt(RankEfficiency);

    /// <summary>
    /// In standard deviations, for a test that succeeds when at most <paramref name="critical"/> terms are negative.
    /// A true difference moves all terms alike, so each trial tells the least one that it would have found.
    /// </summary>
    private static double SimulatedShift(int count, int critical, Func<double[], IEnumerable<double>> termsOf)
    {
        if (critical < 0)
            return double.PositiveInfinity;
        var random = new RandomStream(seed: 1);
        double[] values = new double[count], shifts = new double[Simulations];
        for (int trial = 0; trial < Simulations; trial++)
        {
            for (int i = 0; i < count; i++)
                values[i] = Normal.InvCDF(0, 1, random.NextDouble());
            double[] terms = [.. termsOf(values)];
            Array.Sort(terms);
            shifts[trial] = -terms[critical];
        }
        return Sample.Of(shifts)!.Quantile(Wanted);
    }
}
