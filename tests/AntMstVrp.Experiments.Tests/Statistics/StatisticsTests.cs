using AntMstVrp.Experiments.Runs;
using AntMstVrp.Experiments.Statistics;

namespace AntMstVrp.Experiments.Tests.Statistics;

public class StatisticsTests
{
    // The extra hours of sleep in Student's 1908 paper: the second drug less the first, for each patient.
    private static readonly double[] Sleep = [1.2, 2.4, 1.3, 1.3, 0, 1.0, 1.8, 0.8, 4.6, 1.4];

    [Fact]
    public void The_interval_matches_Students_sleep_data()
    {
        Sample sample = Sample.Of(Sleep);
        Assert.Equal(1.58, sample.Mean, 9);
        Assert.Equal(1.229995, sample.StandardDeviation.Value, 6);
        Assert.Equal(0.7001142, sample.ConfidenceInterval().Low, 6);
        Assert.Equal(2.4598858, sample.ConfidenceInterval().High, 6);
    }

    [Fact]
    public void Two_values_use_the_t_quantile_for_one_degree_of_freedom() =>
        Assert.Equal(Math.Tan(Math.PI * 0.475), Sample.Of([-1, 1]).ConfidenceInterval().High, 6);

    [Fact]
    public void One_value_has_no_spread_and_none_is_no_sample()
    {
        Assert.Null(Sample.Of([3]).StandardDeviation);
        Assert.Null(Sample.Of([3]).ConfidenceInterval());
        Assert.Null(Sample.Of([]));
    }

    [Theory]
    [InlineData(0, 1)]
    [InlineData(0.25, 1.75)]
    [InlineData(0.5, 3)]
    [InlineData(1, 8)]
    public void Quantiles_interpolate(double share, double expected) => Assert.Equal(expected, Sample.Of([8, 1, 4, 2]).Quantile(share));

    [Fact]
    public void The_signed_rank_test_matches_Darwins_maize()
    {
        SignedRank test = SignedRank.Test([6, 8, 14, 16, 23, 24, 28, 29, 41, -48, 49, 56, 60, -67, 75]);
        Assert.Equal((96, 24), (test.Positive, test.Negative));
        Assert.Equal(0.04126, test.P, 5);
    }

    [Theory]
    [InlineData(6, 0)]
    [InlineData(10, 8)]
    [InlineData(19, 46)]
    [InlineData(30, 137)]
    public void The_signed_rank_test_has_the_tabled_critical_values(int count, int critical)
    {
        Assert.True(SignedRank.Test(WithNegativeSum(count, critical)).P <= 0.05);
        Assert.True(SignedRank.Test(WithNegativeSum(count, critical + 1)).P > 0.05);
    }

    [Fact]
    public void The_exact_p_value_equals_an_enumeration_of_signs_with_ties_and_zeros()
    {
        var random = new Random(1);
        for (int trial = 0; trial < 200; trial++)
        {
            double[] differences = [.. Enumerable.Range(0, random.Next(12)).Select(_ => (double)random.Next(-4, 7))];
            double[] kept = [.. differences.Where(value => value != 0)];
            double[] ranks = [.. kept.Select(a => kept.Count(b => Math.Abs(b) < Math.Abs(a)) + (kept.Count(b => Math.Abs(b) == Math.Abs(a)) + 1) / 2.0)];
            double observed = Math.Abs(ranks.Select((rank, i) => rank * Math.Sign(kept[i])).Sum());
            int asExtreme = Enumerable.Range(0, 1 << kept.Length)
                .Count(signs => Math.Abs(ranks.Select((rank, i) => (signs >> i & 1) == 1 ? rank : -rank).Sum()) >= observed);
            Assert.Equal((double)asExtreme / (1 << kept.Length), SignedRank.Test(differences).P, 12);
        }
    }

    [Fact]
    public void A_large_sample_uses_the_normal_curve()
    {
        // For 200 ranks the mean is 10050 and the deviation √671675 = 819.56, so z = (8443.5 − 10050) / 819.56 =
        // −1.9602.
        Assert.Equal(0.04997, SignedRank.Test(WithNegativeSum(200, 8443)).P, 5);
    }

    [Fact]
    public void Holm_steps_down_and_never_decreases() =>
        Assert.Equal([0.03, 0.06, 0.06, 0.02], Holm.Correct([0.01, 0.04, 0.03, 0.005]).Select(p => Math.Round(p, 12)));

    [Fact]
    public void Holm_stops_at_one() => Assert.Equal([1, 1], Holm.Correct([0.6, 0.9]));

    [Fact]
    public void The_primal_integral_matches_a_sum_by_hand()
    {
        // 110 for 2 s (120 is no better), 105 for 4 s and 100 for 4 s; what comes after the limit does not count.
        TracePoint[] trace = [new(1, 1, 120), new(2, 2, 105), new(6, 3, 100), new(11, 4, 90)];
        Assert.Equal(4, PrimalIntegral.Of(trace, reference: 100, seconds: 10), 9);
        Assert.Equal(10, PrimalIntegral.Of([], reference: 100, seconds: 10), 9);
    }

    private static double[] WithNegativeSum(int count, int sum)
    {
        double[] differences = new double[count];
        for (int rank = count; rank > 0; rank--)
            (differences[rank - 1], sum) = rank <= sum ? (-rank, sum - rank) : (rank, sum);
        return differences;
    }
}
