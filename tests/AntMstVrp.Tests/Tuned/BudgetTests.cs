using AntMstVrp.Solving;
using AntMstVrp.Tuned;

namespace AntMstVrp.Tests.Tuned;

public class BudgetTests
{
    private readonly SearchMonitor monitor = new(new SolveOptions(), null, CancellationToken.None);

    [Fact]
    public void With_both_limits_the_cooling_ends_when_the_iterations_do()
    {
        // Far more iterations than the time seems to allow, yet empty ones are done long before it is up.
        var budget = Budget.For(monitor, threads: 1, iterations: 100_000_000, deadline: 10_000);
        List<double> progress = [];
        foreach (double value in budget.Allot(share: 0.01, from: 0, to: 0.1, parallel: 1))
            progress.Add(value);
        Assert.True(budget.IsTimed);
        Assert.InRange(progress.Count, 1, 100_000);
        Assert.InRange(progress[^1], 0.9, 1);

        monitor.Advance(100_000_000);
        Assert.True(budget.IsSpent);
    }

    [Fact]
    public void A_generous_time_limit_stays_out_of_the_plan() =>
        Assert.False(Budget.For(monitor, threads: 1, iterations: 1000, deadline: 600).IsTimed);

    [Fact]
    public void Jobs_share_out_the_iterations_exactly()
    {
        var budget = Budget.For(monitor, threads: 2, iterations: 1001, deadline: double.PositiveInfinity);
        for (int job = 0; job < 7; job++)
        {
            foreach (double progress in budget.Allot(share: 1, job / 7.0, (job + 1) / 7.0, parallel: 2))
                Assert.InRange(progress, 0, 1);
        }
        Assert.Equal(1001, monitor.Iterations);
    }
}
