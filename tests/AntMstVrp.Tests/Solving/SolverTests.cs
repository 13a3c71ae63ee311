using AntMstVrp.Colony;
using AntMstVrp.Tests.Colony;

namespace AntMstVrp.Tests.Solving;

public class SolverTests
{
    private static readonly Instance Small = Samples.Make("plain", 30);

    [Fact]
    public void Each_stop_rule_ends_the_colony_and_is_named()
    {
        SolveOptions plain = Samples.Paper with { Colony = new() { Settle = false } };
        SolveResult usual = Solve(Small, plain);
        Assert.Equal((200, StopReason.Iterations), (usual.Iterations, usual.StopReason));

        SolveResult stalled = Solve(Small, plain with { NoImprovement = 250 });
        Assert.Equal((stalled.Trace[^1].Iterations + 250, StopReason.NoImprovement), (stalled.Iterations, stalled.StopReason));

        SolveResult reached = Solve(Small, plain with { Target = usual.Cost });
        Assert.Equal((usual.Trace[^1].Iterations, StopReason.Target), (reached.Iterations, reached.StopReason));
    }

    [Fact]
    public void Settling_improves_the_answer_and_leaves_the_run_as_it_was()
    {
        (Instance instance, SolveOptions options) = (Samples.Make("plain", 150), Samples.Paper with { NoImprovement = 1 });
        SolveResult settled = Solve(instance, options), plain = Solve(instance, options with { Colony = new() { Settle = false } });
        Assert.True(settled.Cost < plain.Cost);
        Assert.Equal([.. plain.Trace.Select(point => point.BestCost), settled.Cost], settled.Trace.Select(point => point.BestCost));
        Assert.Equal((plain.Iterations, StopReason.NoImprovement), (settled.Iterations, settled.StopReason));
    }

    [Theory]
    [InlineData("plain", 1)]
    [InlineData("duration", 2)]
    [InlineData("one-route", 2)]
    [InlineData("one-way", 1)]
    public void Time_that_runs_out_in_any_phase_leaves_a_feasible_answer(string kind, int threads)
    {
        Instance instance = Samples.Make(kind, 400);
        for (double milliseconds = 0.001; milliseconds < 80; milliseconds *= 1.7)
        {
            SolveResult result = Solve(instance, Samples.Paper with { TimeLimit = TimeSpan.FromMilliseconds(milliseconds), Threads = threads });
            Assert.Equal(StopReason.TimeLimit, result.StopReason);
            Assert.Empty(Checker.Check(instance, result.Solution).Faults);
        }
    }

    [Fact]
    public void Cancelling_keeps_the_best_so_far()
    {
        using var cancellation = new CancellationTokenSource();
        SolveResult result = Solver.Solve(Small, Samples.Paper, new OnImprovement(cancellation.Cancel), cancellation.Token);
        Assert.Equal((1, StopReason.Cancelled), (result.Iterations, result.StopReason));
        Assert.InRange(result.Cost, 1, result.Trace[0].BestCost);
    }

    [Fact]
    public void The_result_is_never_worse_than_the_initial_solution()
    {
        SolveResult good = Solve(Small, Samples.Paper);
        SolveOptions feeble = Samples.Paper with { Iterations = 1, Colony = new() { Ants = 1, LocalSearch = Moves.None } };
        Assert.True(Solve(Small, feeble).Cost > good.Cost);
        Assert.Equal(good.Cost, Solve(Small, feeble with { Initial = good.Solution }).Cost);

        var apart = new Solution(Enumerable.Range(1, 30).Select(customer => new[] { customer }));
        Assert.True(Solve(Small, feeble with { Initial = apart }).Cost < Checker.Check(Small, apart).Cost);
    }

    [Fact]
    public void The_colony_refuses_more_customers_than_its_matrices_can_hold()
    {
        var error = Assert.Throws<ArgumentException>(() => Solve(Samples.Make("plain", ColonySearch.MaxCustomers + 1), Samples.Paper));
        Assert.Contains("tuned", error.Message, StringComparison.Ordinal);
    }

    private static SolveResult Solve(Instance instance, SolveOptions options) => Solver.Solve(instance, options, null, TestContext.Current.CancellationToken);

    private sealed class OnImprovement(Action action) : IProgress<SolveProgress>
    {
        public void Report(SolveProgress value) => action();
    }
}
