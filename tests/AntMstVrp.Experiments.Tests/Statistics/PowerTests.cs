using AntMstVrp.Experiments.Statistics;

namespace AntMstVrp.Experiments.Tests.Statistics;

/// <summary>The expected values are from R 4.2.2.</summary>
public class PowerTests
{
    // qsignrank(level / 2, count) - 1
    [Theory]
    [InlineData(5, 0.05, -1)]
    [InlineData(6, 0.05, 0)]
    [InlineData(19, 0.05, 46)]
    [InlineData(19, 0.05 / 6, 31)]
    [InlineData(30, 0.05 / 999, 49)]
    public void Critical_sums_of_ranks_are_those_of_R(int count, double level, int expected) =>
        Assert.Equal(expected, SignedRank.Critical(count, level));

    // The shift of standard normal values at which the exact test succeeded in 80% of 5,000 trials, found by uniroot.
    [Theory]
    [InlineData(6, 1, 1.805)]
    [InlineData(8, 1, 1.267)]
    [InlineData(19, 1, 0.692)]
    [InlineData(19, 6, 0.899)]
    [InlineData(19, 999, 1.602)]
    [InlineData(31, 1, 0.536)]
    [InlineData(31, 999, 1.041)]
    [InlineData(60, 4, 0.452)]
    public void The_signed_rank_test_finds_the_stated_difference_four_times_in_five(int count, int tests, double shift) =>
        Assert.InRange(Power.Detectable(Spread(count, deviation: 3), tests) / (3 * shift), 0.96, 1.04);

    [Theory]
    [InlineData(4, 1, 2.920)]
    [InlineData(6, 19, 3.295)]
    [InlineData(10, 1, 1.405)]
    [InlineData(10, 19, 2.101)]
    [InlineData(30, 19, 1.058)]
    public void So_does_the_rank_sum_test(int runs, int tests, double shift) =>
        Assert.InRange(Power.Detectable(Spread(runs, 3), Spread(runs, 3), tests) / (3 * shift), 0.96, 1.04);

    [Fact]
    public void Too_few_values_could_miss_a_difference_of_any_size() => Assert.All(
        [
            Power.Detectable(Spread(5, 1), tests: 1),
            Power.Detectable(Spread(6, 0), tests: 3),
            Power.Detectable(Spread(3, 1), Spread(3, 1), tests: 1),
            Power.Detectable(Sample.Of([1]), Spread(100, 1), tests: 1),
        ],
        missed => Assert.Equal(double.PositiveInfinity, missed));

    private static Sample Spread(int count, double deviation)
    {
        double step = deviation / Math.Sqrt(count * (count + 1) / 12.0);
        return Sample.Of(Enumerable.Range(0, count).Select(index => index * step));
    }
}
