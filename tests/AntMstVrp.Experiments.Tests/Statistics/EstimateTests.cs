using AntMstVrp.Experiments.Statistics;

namespace AntMstVrp.Experiments.Tests.Statistics;

public class EstimateTests
{
    [Fact]
    public void An_outlier_moves_neither_a_trimmed_mean_nor_its_error()
    {
        // Winsorised, the values are 2, 2, 3, 4, 4, whose squares about their mean add up to 4.
        Estimate mean = Estimate.TrimmedMean([3, 1000, 2, 4, 1]);
        Assert.Equal(new Estimate(3, Math.Sqrt(4.0 / (3 * 2)), 2), mean);
        Assert.Null(Estimate.TrimmedMean([5]).Interval());
    }

    [Theory]
    [InlineData(3, 20)]
    [InlineData(20, 20)]
    public void The_interval_of_a_ratio_holds_the_truth_about_19_times_in_20(int before, int after)
    {
        var random = new Random(1);
        TimeEstimate Measure(double truth, int repeats) => TimeEstimate.Of(Enumerable.Range(0, repeats)
            .Select(_ => truth * Math.Exp(0.1 * (random.NextDouble() + random.NextDouble() + random.NextDouble() - 1.5))));

        int held = Enumerable.Range(0, 1000)
            .Count(_ => Measure(6, after).Over(Measure(4, before)).Interval() is { Low: < 1.5, High: > 1.5 });
        Assert.InRange(held, 915, 975);
    }
}
