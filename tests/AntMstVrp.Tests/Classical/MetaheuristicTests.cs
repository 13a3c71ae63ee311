using AntMstVrp.Algorithms;
using AntMstVrp.Tests.Colony;

namespace AntMstVrp.Tests.Classical;

public class MetaheuristicTests
{
    public static TheoryData<string> Methods { get; } =
    [
        "annealing", "tabu", "genetic", "savings-ants", "savings-ants sectors", "tabu arborescence",
    ];

    public static TheoryData<string> Decomposed { get; } = new(
        from entry in AlgorithmTable.All from rule in new[] { "sectors", "arborescence" } select $"{entry.Name} {rule}");

    [Theory]
    [MemberData(nameof(Methods))]
    public void Every_kind_of_instance_gets_a_plan_no_dearer_than_savings(string method)
    {
        foreach (string kind in Samples.Kinds)
        {
            foreach (int customers in new[] { 1, 2, 3, 30 })
            {
                Instance instance = Samples.Make(kind, customers);
                SolveResult result = Samples.Solve(instance, Options(method, iterations: 40));
                Assert.Empty(Checker.Check(instance, result.Solution).Faults);
                Assert.True(result.Cost <= Samples.Solve(instance, Options("savings", 1)).Cost * (1 + 1e-9), kind);
            }
        }
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void Small_instances_are_solved_as_brute_force_solves_them(string method)
    {
        string[] kinds = ["plain", "duration", "one-way", "one-way-duration", "non-metric"];
        Instance[] instances = [.. kinds.SelectMany(kind => new[] { Samples.Make(kind, 7, 1), Samples.Make(kind, 7, 2) })];
        int Optimal(SolveOptions options) =>
            instances.Count(instance => Samples.Solve(instance, options).Cost < Samples.Optimum(instance) + 1e-9);
        Assert.InRange(Optimal(Options(method, iterations: 200)), 9, 10);
        Assert.InRange(Optimal(Options("savings", 1)), 0, 7);
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void A_fleet_that_savings_exceeds_is_kept(string method)
    {
        // Each vehicle must take a heavy customer and a light one, and the light ones lie together.
        Point[] points = [new(0, 0), new(10, 0), new(-10, 0), new(0, -10), new(0, 50), new(1, 50), new(2, 50)];
        Instance instance = Instance.FromCoordinates(points, [0, 6, 6, 6, 4, 4, 4], 10, new() { Vehicles = 3 });
        Assert.InRange(Samples.Solve(instance, Options(method, 100)).Cost / Samples.Optimum(instance), 1 - 1e-9, 1.01);
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void A_seed_gives_one_result_at_any_thread_count(string method)
    {
        Instance instance = Samples.Make("plain", 110);
        string Routes(int seed, int threads) =>
            Samples.Text(Samples.Solve(instance, Options(method, 120) with { Seed = seed, Threads = threads }).Solution);
        Assert.Equal(Routes(1, threads: 1), Routes(1, threads: 3));
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void Each_stop_rule_is_obeyed_and_the_trace_ends_at_the_answer(string method)
    {
        Instance instance = Samples.Make("plain", 80);
        SolveResult counted = Samples.Solve(instance, Options(method, 73));
        Assert.Equal((73, StopReason.Iterations), (counted.Iterations, counted.StopReason));
        Assert.Equal(counted.Cost, counted.Trace[^1].BestCost, tolerance: 1e-9);

        SolveOptions endless = Options(method, iterations: null);
        Assert.Equal(StopReason.NoImprovement, Samples.Solve(instance, endless with { NoImprovement = 5 }).StopReason);
        Assert.Equal(StopReason.Target, Samples.Solve(instance, endless with { Target = 2 * counted.Cost }).StopReason);
        SolveResult cancelled = Solver.Solve(instance, endless, null, new CancellationToken(canceled: true));
        Assert.Equal((true, StopReason.Cancelled), (cancelled.IsFeasible, cancelled.StopReason));
        for (long ticks = 1; ticks < 1_000_000; ticks *= 8)
        {
            SolveResult timed = Samples.Solve(instance, endless with { TimeLimit = TimeSpan.FromTicks(ticks) });
            Assert.Equal((true, StopReason.TimeLimit), (timed.IsFeasible, timed.StopReason));
        }
    }

    [Theory]
    [MemberData(nameof(Methods))]
    public void Other_rules_are_refused_by_name(string method)
    {
        Instance windows = Instance.Create(
            [new Depot { Position = new(0, 0) }], [new Stop { Position = new(1, 1), Deliveries = [1], Close = 9 }],
            [new VehicleType { Capacities = [5] }]);
        var error = Assert.Throws<ArgumentException>(() => Samples.Solve(windows, Options(method, 1)));
        Assert.Contains("time windows", error.Message, StringComparison.Ordinal);
    }

    [Theory]
    [MemberData(nameof(Decomposed))]
    public void Decomposition_improves_a_plan_within_its_fleet_around_any_algorithm(string method)
    {
        var blind = new ColonyOptions { Beta = 0, UseTree = false, UseWeights = false, LocalSearch = Moves.None };
        string[] kinds = method.StartsWith("sweep", StringComparison.Ordinal) ? ["duration"] : ["duration", "one-way"];
        foreach (string kind in kinds)
        {
            Instance free = Samples.Make(kind, 100);
            Solution start = Samples.Solve(free, Samples.Paper with { Iterations = 1, Colony = blind }).Solution;
            Instance instance = free.With(free.Options with { Vehicles = start.Routes.Length + 1 });
            SolveResult result = Samples.Solve(instance, Options(method, 20) with { Initial = start });
            Assert.Empty(Checker.Check(instance, result.Solution).Faults);
            Assert.True(result.Cost < Checker.Check(instance, start).Cost);
        }
    }

    private static SolveOptions Options(string method, long? iterations)
    {
        string[] words = method.Split(' ');
        AlgorithmEntry entry = AlgorithmTable.Find(words[0]);
        SolveOptions options = entry.Defaults with { Iterations = iterations, Threads = 1 };
        return entry.Apply(options, [new("decompose", words.ElementAtOrDefault(1) ?? "none")]);
    }
}
