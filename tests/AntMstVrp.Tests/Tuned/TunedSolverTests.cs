using AntMstVrp.Kernels;
using AntMstVrp.Tests.Colony;

namespace AntMstVrp.Tests.Tuned;

public class TunedSolverTests
{
    private static readonly Instance Small = Samples.Make("plain", 40);

    internal static SolveResult Solve(Instance instance, SolveOptions options) =>
        Solver.Solve(instance, options, null, TestContext.Current.CancellationToken);

    [Theory]
    [MemberData(nameof(Samples.Kinds), MemberType = typeof(Samples))]
    [MemberData(nameof(RichSamples.Kinds), MemberType = typeof(RichSamples))]
    public void A_seed_gives_the_same_routes_at_any_thread_count_and_width(string kind)
    {
        Instance instance = RichSamples.Make(kind, 35);
        var options = new SolveOptions { Iterations = 400, Threads = 1 };
        SolveResult first = Solve(instance, options);
        Assert.Equal((400, StopReason.Iterations), (first.Iterations, first.StopReason));
        foreach (VectorWidth width in Enum.GetValues<VectorWidth>())
            Assert.Equal(Samples.Text(first.Solution), Samples.Text(Solve(instance, options with { Threads = 2, Width = width }).Solution));
    }

    [Theory]
    [MemberData(nameof(Samples.Kinds), MemberType = typeof(Samples))]
    public void A_budget_for_a_large_population_is_spent_exactly_and_repeats(string kind)
    {
        Instance instance = Samples.Make(kind, 8);
        var options = new SolveOptions { Iterations = 5200, Threads = 1 };
        SolveResult first = Solve(instance, options);
        Assert.Equal(5200, first.Iterations);
        Assert.Equal(Samples.Text(first.Solution), Samples.Text(Solve(instance, options with { Threads = 2 }).Solution));
    }

    [Theory]
    [MemberData(nameof(Samples.Kinds), MemberType = typeof(Samples))]
    public void It_is_no_worse_than_the_papers_algorithm(string kind)
    {
        Instance instance = Samples.Make(kind, 35);
        Assert.InRange(Solve(instance, new() { Iterations = 1000 }).Cost, 0, Solve(instance, Samples.Paper with { Iterations = 30 }).Cost * (1 + 1e-9));
    }

    [Theory]
    [InlineData("CMT1", 524.6111)]
    [InlineData("CMT6", 555.4302)]
    [InlineData("tai75a", 1618.3567)]
    [InlineData("E-n13-k4", 247)]
    public void It_reaches_published_optima(string name, double optimum) =>
        Assert.Equal(optimum, Solve(InstanceFile.Read(Repository.Public($"instances/{name}.vrp")), new() { Iterations = 5000 }).Cost, 1e-4);

    [Fact]
    public void It_packs_a_fleet_with_no_room_to_spare()
    {
        // Each three consecutive demands fill a vehicle exactly, so a solution exists.
        var random = new Random(3);
        double[] demands = [0, .. Enumerable.Range(0, 12).SelectMany(_ => (random.Next(20, 40), random.Next(20, 40)) is var (a, b) ? new double[] { a, b, 100 - a - b } : [])];
        var instance = Instance.FromCoordinates(demands.Select(_ => new Point(random.Next(100), random.Next(100))), demands, 100, new() { Vehicles = 12 });
        Assert.Equal(12, Solve(instance, new() { Iterations = 5000 }).Solution.Routes.Length);
    }

    [Fact]
    public void It_reports_no_solution_when_the_demands_cannot_be_packed()
    {
        var instance = Instance.FromCoordinates([new(0, 0), new(1, 0), new(0, 1), new(1, 1)], [0, 6, 6, 6], 10, new() { Vehicles = 2 });
        SolveResult result = Solve(instance, new() { Iterations = 100 });
        Assert.Equal((null, 100), (result.Solution, result.Iterations));
    }

    [Fact]
    public void Each_stop_rule_ends_the_run_and_is_named()
    {
        SolveResult stalled = Solve(Small, new() { NoImprovement = 200 });
        Assert.Equal(StopReason.NoImprovement, stalled.StopReason);
        Assert.InRange(stalled.Iterations - stalled.Trace[^1].Iterations, 200, 400);

        SolveResult reached = Solve(Small, new() { Target = stalled.Cost * 1.01, Iterations = 100_000 });
        Assert.Equal(StopReason.Target, reached.StopReason);
        Assert.InRange(reached.Iterations, 0, 99_999);

        SolveResult timed = Solve(Small, new() { TimeLimit = TimeSpan.FromTicks(1) });
        Assert.Equal((true, StopReason.TimeLimit), (timed.IsFeasible, timed.StopReason));
    }

    [Fact]
    public void It_improves_on_an_initial_solution_that_a_fresh_run_of_that_length_cannot_match()
    {
        Instance instance = Samples.Make("plain", 900);
        SolveResult good = Solve(instance, new() { Iterations = 2000 });
        var brief = new SolveOptions { Iterations = 600, Seed = 2 };
        Assert.True(Solve(instance, brief).Cost > good.Cost);
        Assert.True(Solve(instance, brief with { Initial = good.Solution }).Cost < good.Cost);
    }
}
