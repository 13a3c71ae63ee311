using MathNet.Numerics;

namespace AntMstVrp.Experiments.Statistics;

/// <summary>The test of Kruskal and Wallis of whether several independent samples differ, from their ranks.</summary>
internal static class KruskalWallis
{
    /// <summary>From the chi-squared distribution, corrected for ties; null with fewer than two samples.</summary>
    public static double? P(IReadOnlyList<double[]> samples)
    {
        double[][] filled = [.. samples.Where(sample => sample.Length > 0)];
        if (filled.Length < 2)
            return null;
        double[] ranks = Ranks.Centred(filled.SelectMany(sample => sample));
        double between = 0, total = ranks.Sum(rank => rank * rank);
        int start = 0;
        foreach (double[] sample in filled)
        {
            between += Math.Pow(ranks[start..(start + sample.Length)].Sum(), 2) / sample.Length;
            start += sample.Length;
        }
        double statistic = total == 0 ? 0 : (ranks.Length - 1) * between / total;
        return SpecialFunctions.GammaUpperRegularized((filled.Length - 1) / 2.0, statistic / 2);
    }
}
