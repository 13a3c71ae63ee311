using AntMstVrp.Experiments.Charts;
using AntMstVrp.Experiments.Statistics;
using AntMstVrp.Experiments.Tests.Reports;
using OxyPlot;

namespace AntMstVrp.Experiments.Tests.Charts;

public class CurvesTests
{
    // Each run costs twice its final cost at 0.5 s, and improves at 1 s, in iteration 100.
    private static readonly Track[] Runs = Tracks(101, 102.5, 109.5, 125, MadeUp.Crash);

    [Fact]
    public void The_mean_steps_down_at_the_improving_iteration() =>
        Assert.Each(Curves.MeanByIteration(Runs[..4]), point => Assert.Equal(point.X < 100 ? 119 : 9.5, point.Y, 9));

    [Fact]
    public void The_median_counts_a_failed_run_as_the_worst()
    {
        DataPoint[] curve = Curves.MedianByTime(Runs);
        Assert.Equal((0.5, 2), (curve[0].X, curve[^1].X));
        Assert.Each(curve, point => Assert.Equal(point.X < 1 ? 119 : 9.5, point.Y, 9));
    }

    [Fact]
    public void The_share_at_the_target_is_of_all_runs()
    {
        Assert.Equal(6, Curves.Target(Runs));
        DataPoint[] curve = Curves.ShareAtTarget(Runs, 6);
        Assert.Each(curve.Where(point => point.X < 1), point => Assert.Equal(0, point.Y));
        Assert.Equal(40, curve[^1].Y);
    }

    private static Track[] Tracks(params double[] costs)
    {
        InstanceResult result = new Analysis(MadeUp.Experiment(MadeUp.Instances(1), ["x"], costs.Length, (_, _, run) => costs[run])).Results[0];
        return [.. result.Outcomes[0].Runs.Select(run => new Track(result, run))];
    }
}
