using MathNet.Numerics.Distributions;

namespace AntMstVrp.Experiments.Statistics;

/// <summary>Wilcoxon's two-sided signed-rank test. Zeros are left out, and equal sizes share their mean rank.</summary>
/// <param name="Positive">The sum of the ranks of the positive differences.</param>
/// <param name="Negative">The sum of the ranks of the negative differences.</param>
/// <param name="P">The chance of sums at least this unequal, if each sign were a coin's toss.</param>
internal sealed record SignedRank(double Positive, double Negative, double P)
{
    /// <summary>Up to this many differences the p-value is exact, with ties too.</summary>
    public const int ExactLimit = 100;

    public static SignedRank Test(IEnumerable<double> differences)
    {
        double[] signed = [.. differences.Where(difference => difference != 0)];
        int[] ranks = Ranks.Doubled(signed.Select(Math.Abs));
        long positive = 0, negative = 0;
        for (int i = 0; i < ranks.Length; i++)
            (signed[i] > 0 ? ref positive : ref negative) += ranks[i];
        long smaller = Math.Min(positive, negative);
        double tail = ranks.Length <= ExactLimit
            ? ChanceOfEachSum(ranks, (int)smaller).Sum()
            : NormalTail(ranks, smaller);
        return new(positive / 2.0, negative / 2.0, Math.Min(1, 2 * tail));
    }

    /// <summary>The largest sum of ranks that is significant among so many untied values; −1 when none is.</summary>
    public static int Critical(int count, double level)
    {
        double[] chances = ChanceOfEachSum([.. Enumerable.Range(1, count)], limit: count * (count + 1) / 2);
        double tail = 0;
        return chances.TakeWhile(chance => 2 * (tail += chance) < level).Count() - 1;
    }

    /// <summary>The chance that a random subset of the ranks has each sum up to <paramref name="limit"/>.</summary>
    private static double[] ChanceOfEachSum(int[] ranks, int limit)
    {
        double[] subsets = new double[limit + 1];
        subsets[0] = Math.ScaleB(1, -ranks.Length);
        foreach (int rank in ranks)
        {
            for (int sum = limit; sum >= rank; sum--)
                subsets[sum] += subsets[sum - rank];
        }
        return subsets;
    }

    // The variance from the ranks themselves allows for ties; the 1 is half a rank, for continuity.
    private static double NormalTail(int[] ranks, long limit) =>
        Normal.CDF(ranks.Sum(rank => (double)rank) / 2, Math.Sqrt(ranks.Sum(rank => (double)rank * rank)) / 2, limit + 1);
}
