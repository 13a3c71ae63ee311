using MathNet.Numerics.Distributions;

namespace AntMstVrp.Experiments.Statistics;

/// <summary>The two-sided rank-sum test of Mann and Whitney, for two independent samples.</summary>
/// <param name="FirstIsLower">Whether the first sample has the lower mean rank.</param>
/// <param name="P">
/// The chance of mean ranks at least this far apart, if the values were dealt to the samples at random.
/// </param>
internal sealed record RankSum(bool FirstIsLower, double P)
{
    /// <summary>Up to this many values in all the p-value is exact, with ties too.</summary>
    public const int ExactLimit = 40;

    public static RankSum Test(IReadOnlyList<double> first, IReadOnlyList<double> second)
    {
        int[] ranks = Ranks.Doubled([.. first, .. second]);
        long expected = (long)first.Count * (ranks.Length + 1);
        long excess = ranks.Take(first.Count).Sum(rank => (long)rank) - expected;
        double p = excess == 0 ? 1
            : ranks.Length <= ExactLimit ? ExactTails(ranks, first.Count, Math.Abs(excess))
            : NormalTails(ranks, first.Count, Math.Abs(excess));
        return new(excess < 0, Math.Min(p, 1));
    }

    /// <summary>The largest U that is significant for untied samples of these sizes; −1 when none is.</summary>
    public static int Critical(int first, int second, double level)
    {
        double[] ways = WaysToEachSum([.. Enumerable.Range(1, first + second)], first);
        double tail = 0, all = ways.Sum();
        return ways.Skip(first * (first + 1) / 2).TakeWhile(count => 2 * (tail += count) / all < level).Count() - 1;
    }

    /// <summary>
    /// The share of all ways to choose <paramref name="count"/> ranks whose sum is this far from its mean.
    /// </summary>
    private static double ExactTails(int[] ranks, int count, long distance)
    {
        int expected = count * (ranks.Length + 1);
        double[] ways = WaysToEachSum(ranks, count);
        return ways.Where((_, sum) => Math.Abs(sum - expected) >= distance).Sum() / ways.Sum();
    }

    private static double[] WaysToEachSum(int[] ranks, int count)
    {
        int total = ranks.Sum();
        double[][] ways = [.. Enumerable.Range(0, count + 1).Select(_ => new double[total + 1])];
        ways[0][0] = 1;
        foreach (int rank in ranks)
        {
            for (int chosen = count; chosen > 0; chosen--)
            {
                for (int sum = rank; sum <= total; sum++)
                    ways[chosen][sum] += ways[chosen - 1][sum - rank];
            }
        }
        return ways[count];
    }

    // The variance from the ranks themselves allows for ties; the 1 is half a rank, for continuity.
    private static double NormalTails(int[] ranks, int count, long distance)
    {
        double all = ranks.Length, squares = ranks.Sum(rank => Math.Pow(rank - (all + 1), 2));
        double variance = count * (all - count) / (all * (all - 1)) * squares;
        return 2 * Normal.CDF(0, Math.Sqrt(variance), 1 - distance);
    }
}
