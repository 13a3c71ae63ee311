using MathNet.Numerics.Distributions;

namespace AntMstVrp.Experiments.Statistics;

/// <summary>How a pair's difference goes with the number of customers.</summary>
/// <param name="Pair">The two variants.</param>
/// <param name="Correlation">Spearman's rank correlation.</param>
/// <param name="P">Two-sided, from the normal curve with the exact variance under permutation.</param>
internal sealed record SizeTrend(Pair Pair, double Correlation, double P)
{
    /// <summary>Stricter than other tests, since nobody asked for this one.</summary>
    private const double ClearLevel = 0.01;

    /// <summary>The trends that are clear after Holm's correction over the pairs, the clearest first.</summary>
    public static SizeTrend[] Clear(IReadOnlyList<Pair> pairs)
    {
        SizeTrend[] trends = [.. pairs.Select(Of)];
        return
        [
            .. trends.Zip(Holm.Correct([.. trends.Select(trend => trend.P)]), (trend, p) => trend with { P = p })
                .Where(trend => trend.P < ClearLevel)
                .OrderByDescending(trend => Math.Abs(trend.Correlation)),
        ];
    }

    public static SizeTrend Of(Pair pair)
    {
        (int Customers, double Difference)[] points = [.. pair.BySize()];
        double[] x = Ranks.Centred(points.Select(point => (double)point.Customers));
        double[] y = Ranks.Centred(points.Select(point => point.Difference));
        double scale = Math.Sqrt(x.Sum(rank => rank * rank) * y.Sum(rank => rank * rank));
        if (scale == 0)
            return new(pair, 0, 1);
        double correlation = x.Zip(y, (a, b) => a * b).Sum() / scale;
        return new(pair, correlation, 2 * Normal.CDF(0, 1, -Math.Abs(correlation) * Math.Sqrt(points.Length - 1)));
    }
}
