using AntMstVrp.Colony;
using AntMstVrp.Kernels;
using AntMstVrp.Solving;
using AntMstVrp.Tests.LocalSearch;

namespace AntMstVrp.Tests.Colony;

public class AntColonyTests
{
    private const Moves EveryMove = Moves.Swap | Moves.Relocate | Moves.Tails | Moves.ThreeOpt;

    private static readonly SolveOptions Brief = Samples.Paper with { Iterations = 6 };

    [Theory]
    [MemberData(nameof(Samples.Kinds), MemberType = typeof(Samples))]
    public void Runs_repeat_at_every_thread_count_and_vector_width(string kind)
    {
        Instance instance = Samples.Make(kind, 66);
        foreach (SolveOptions options in new[] { Brief, Brief with { Algorithm = Algorithm.Aco, Colony = new() { LocalSearch = EveryMove, Alpha = 1.5 } } })
        {
            string expected = Samples.Text(Solve(instance, options).Solution);
            Assert.Equal(expected, Samples.Text(Solve(instance, options with { Threads = 3 }).Solution));
            foreach (VectorWidth width in Enum.GetValues<VectorWidth>().Where(width => width < Hardware.WidestVector))
                Assert.Equal(expected, Samples.Text(Solve(instance, options with { Width = width }).Solution));
        }
    }

    [Theory]
    [MemberData(nameof(Samples.Kinds), MemberType = typeof(Samples))]
    public void The_answer_is_feasible_priced_as_traced_and_a_local_optimum(string kind)
    {
        foreach (int customers in new[] { 1, 2, 25 })
        {
            foreach (Moves moves in new[] { Moves.Swap | Moves.ThreeOpt, EveryMove })
            {
                Instance instance = Samples.Make(kind, customers);
                SolveResult result = Solve(instance, Brief with { Colony = new() { LocalSearch = moves } });
                Assert.Empty(Checker.Check(instance, result.Solution).Faults);
                Assert.Equal(result.Cost, result.Trace[^1].BestCost);
                Assert.Null(new EveryMove(instance).Improvement(result.Solution, moves));
            }
        }
    }

    [Theory]
    [InlineData(-60)]
    [InlineData(40)]
    public void The_unit_of_distance_does_not_change_the_routes(int power)
    {
        Instance instance = Samples.Make("plain", 40);
        var scaled = Instance.FromCoordinates(
            instance.Coordinates.Select(point => new Point(Math.ScaleB(point.X, power), Math.ScaleB(point.Y, power))), instance.Demands, instance.Capacity);
        Assert.Equal(Samples.Text(Solve(instance, Samples.Paper).Solution), Samples.Text(Solve(scaled, Samples.Paper).Solution));
    }

    [Theory]
    [InlineData("closed-roads")]
    [InlineData("closed-one-way")]
    public void Closed_roads_are_avoided(string kind) => Assert.InRange(Solve(Samples.Make(kind, 40), Samples.Paper).Cost, 1, 40 * 99);

    [Theory]
    [MemberData(nameof(Samples.Kinds), MemberType = typeof(Samples))]
    public void Scores_stay_normal_floats_under_extreme_parameters(string kind)
    {
        ColonyOptions[] extremes =
        [
            new() { Alpha = 20, Beta = 20, Gamma = 20, Delta = 20, Lambda = 1e9, InitialPheromone = 1e-30, Elitists = 10_000, Q0 = 0 },
            new() { Alpha = 0, Beta = 0, Gamma = 0, Delta = 0, Lambda = 0, Rho = 0, Ants = 1, Elitists = 1, LocalSearch = Moves.None },
            new() { InitialPheromone = 1e30, PheromoneFloor = 1e-300, Rho = 0, Q0 = 0 },
        ];
        foreach (ColonyOptions options in extremes)
        {
            var colony = new AntColony<Lanes128>(Samples.Make(kind, 15), Brief with { Colony = options }, Samples.Monitor);
            Assert.NotNull(colony.Run(iterations: 5));
            Assert.All(colony.ScoreTable.Scores.Band(0, 16).ToArray(), score => Assert.True(float.IsNormal(score) && float.IsNormal(score * ColonySearch.MaxCustomers)));
        }
    }

    [Fact]
    public void Aco_is_aco_mst_without_tree_and_weights_and_each_switch_matters()
    {
        Instance instance = Samples.Make("plain", 60);
        string Routes(bool tree, bool weights) => Samples.Text(Solve(instance, Brief with { Colony = new() { UseTree = tree, UseWeights = weights } }).Solution);
        Assert.Equal(Routes(false, false), Samples.Text(Solve(instance, Brief with { Algorithm = Algorithm.Aco }).Solution));
        Assert.Distinct([Routes(false, false), Routes(false, true), Routes(true, false), Routes(true, true)]);
    }

    [Fact]
    public void A_fleet_limit_is_kept_even_at_a_higher_cost()
    {
        Point[] points = [new(0, 0), new(10, 0), new(-10, 0), new(0, 50), new(1, 50)];
        SolveResult result = Solve(Instance.FromCoordinates(points, [0, 6, 6, 4, 4], 10, new() { Vehicles = 2 }), Brief);
        Assert.Equal(221.804, result.Cost, precision: 3);
    }

    [Fact]
    public void A_fleet_that_cannot_be_packed_gives_no_solution()
    {
        SolveResult result = Solve(Instance.FromCoordinates([new(0, 0), new(1, 0), new(2, 0), new(3, 0)], [0, 6, 6, 6], 10, new() { Vehicles = 2 }), Brief);
        Assert.Equal((null, double.PositiveInfinity, 6), (result.Solution, result.Cost, result.Iterations));
    }

    [Fact]
    public void Any_mix_of_constraints_and_moves_gives_a_feasible_answer_or_none()
    {
        var random = new Random(1);
        double[] scales = [1e-320, 1e-7, 1, 1e9];
        int solved = 0;
        for (int round = 0; round < 300; round++)
        {
            (int nodes, double scale) = (random.Next(2, 12), scales[round % scales.Length]);
            double[,] roads = new double[nodes, nodes];
            for (int cell = 0; cell < roads.Length; cell++)
                roads[cell / nodes, cell % nodes] = scale * (cell % nodes == 0 || cell < nodes ? random.Next(10) : random.Next(40));
            double[] demands = [0, .. Enumerable.Range(1, nodes - 1).Select(_ => random.Next(8) / 10.0)];
            var limits = new InstanceOptions
            {
                Vehicles = random.Next(2) == 0 ? null : (int)(demands.Sum() / 0.9) + random.Next(1, 3),
                MaxDuration = random.Next(2) == 0 ? null : scale * random.Next(25, 80),
                ServiceTime = scale * random.Next(4),
            };
            Instance instance = Instance.FromMatrix(roads, demands, 0.9, limits);
            SolveResult result = Solve(instance, Brief with { Colony = new() { LocalSearch = (Moves)random.Next(16) } });
            Assert.True(result.IsFeasible ? Checker.Check(instance, result.Solution).IsFeasible : limits.Vehicles is not null);
            solved += result.IsFeasible ? 1 : 0;
        }
        Assert.InRange(solved, 250, 300);
    }

    [Fact]
    public void A_customer_too_far_for_its_own_trip_is_served_by_way_of_others()
    {
        double[,] roads = { { 0, 1, 100, 1 }, { 1, 0, 1, 9 }, { 100, 1, 0, 1 }, { 1, 9, 1, 0 } };
        Assert.Equal(4, Solve(Instance.FromMatrix(roads, [0, 1, 1, 1], 3, new() { MaxDuration = 20 }), Brief).Cost);
    }

    [Theory]
    [InlineData("plain")]
    [InlineData("one-way-duration")]
    [InlineData("one-route")]
    public void An_iteration_on_one_thread_allocates_nothing(string kind) => Assert.Equal(0, Allocation.Of(() =>
    {
        var colony = new AntColony<Lanes128>(Samples.Make(kind, 60), Samples.Paper with { Colony = new() { LocalSearch = EveryMove } }, Samples.Monitor);
        colony.Iterate();
        return () =>
        {
            for (int iteration = 0; iteration < 30; iteration++)
                colony.Iterate();
        };
    }));

    [Fact]
    public void A_profile_counts_every_call_under_several_threads_and_changes_nothing()
    {
        (Instance instance, var profile) = (Samples.Make("plain", 50), new PhaseProfile());
        SolveResult result = Solve(instance, Samples.Paper with { Threads = 4, Profile = profile });
        long[] calls = [.. Enum.GetValues<Phase>().Select(phase => profile[phase].Calls).Where(count => count > 0)];
        Assert.InRange(calls[0], 1, 4);
        Assert.Equal([200, 200, 2000, 2000, 2000, 2200, 200, 200], calls[1..]);
        Assert.InRange(profile[Phase.Setup].Bytes, 5 * 51 * 51 * sizeof(float), long.MaxValue);
        Assert.Equal(Samples.Text(Solve(instance, Samples.Paper).Solution), Samples.Text(result.Solution));
    }

    [Fact]
    public void The_mean_gap_on_the_papers_instances_is_that_of_the_C_baseline()
    {
        // Columns: instance, algorithm, best, mean, worst, seconds, gap.
        string[][] rows = [.. File.ReadLines(Repository.Public("baseline/results.tsv")).Skip(1).Select(line => line.Split('\t'))];
        foreach (var algorithm in rows.GroupBy(row => row[1] == "aco" ? Algorithm.Aco : Algorithm.AcoMst))
        {
            double ratio = algorithm.Average(row =>
                Solve(InstanceFile.Read(Repository.Public($"instances/{row[0]}.vrp")), Samples.Paper with { Algorithm = algorithm.Key }).Cost
                / double.Parse(row[3], System.Globalization.CultureInfo.InvariantCulture));
            Assert.InRange(ratio, 0.99, 1.01);
        }
    }

    private static SolveResult Solve(Instance instance, SolveOptions options) => Solver.Solve(instance, options, null, TestContext.Current.CancellationToken);
}
