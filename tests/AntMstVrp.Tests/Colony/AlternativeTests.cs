using AntMstVrp.Algorithms;
using AntMstVrp.Colony;
using AntMstVrp.Kernels;
using AntMstVrp.LocalSearch;
using AntMstVrp.Solving;

namespace AntMstVrp.Tests.Colony;

/// <summary>The options that go beyond the paper, alone and as aco-plus.</summary>
public class AlternativeTests
{
    public static TheoryData<string> Variants { get; } =
    [
        "aco-mst pheromone=max-min", "aco-mst pheromone=acs", "aco-mst weight-update=decay", "aco-mst weight-update=none",
        "aco-mst visibility=savings", "aco-mst split=optimal", "aco-mst local-search=swap-star", "aco-mst overload=on",
        "aco-mst local-search=strings+3opt", "aco-mst focus=8", "aco-mst crossover=0.5", "aco-plus overload=off",
        "aco-plus neighbours=alpha", "aco-plus focus-on=branch", "aco-plus focus-on=distance", "aco-plus tree=off",
        "aco-plus focus-at=disagreement", "aco-plus kept-plan=best", "aco-plus focus=0", "aco-plus focus=1000",
        "aco-plus crossover=1", "aco-plus ants=1", "aco-plus local-search=none",
    ];

    [Theory]
    [MemberData(nameof(Variants))]
    public void Each_changes_the_run_and_gives_one_result_at_any_thread_count_and_width(string variant)
    {
        Instance instance = Samples.Make("plain", 90);
        string[] Tours(SolveOptions options)
        {
            List<string> tours = [];
            var rules = new ColonyRules { Observe = colony => tours.AddRange(colony.Ranked.Select(tour => Samples.Text(tour.ToSolution()))) };
            Samples.Solve(instance, options with { Colony = options.Colony with { Rules = rules } });
            return [.. tours];
        }

        SolveOptions options = Options(variant, iterations: 6);
        string[] tours = Tours(options);
        Assert.Equal(tours, Tours(options with { Threads = 3, Width = VectorWidth.Scalar }));
        Assert.NotEqual(tours, Tours(Options(variant.Split(' ')[0], iterations: 6)));
    }

    [Theory]
    [MemberData(nameof(Variants))]
    public void Every_ant_keeps_the_capacity_on_every_kind_of_instance(string variant)
    {
        foreach (string kind in Samples.Kinds)
        {
            foreach (int customers in new[] { 1, 2, 20 })
            {
                Instance instance = Samples.Make(kind, customers), timeless = instance.With(instance.Options with { MaxDuration = null });
                var rules = new ColonyRules
                {
                    Observe = colony => Assert.Each(colony.Ranked, tour => Assert.Empty(Checker.Check(timeless, tour.ToSolution()).Faults)),
                };
                SolveOptions options = Options(variant, iterations: 3);
                Assert.True(Samples.Solve(instance, options with { Colony = options.Colony with { Rules = rules } }).IsFeasible);
            }
        }
    }

    [Theory]
    [MemberData(nameof(Samples.Kinds), MemberType = typeof(Samples))]
    public void Aco_plus_finds_what_brute_force_finds_with_the_smallest_fleet_too(string kind)
    {
        Instance free = Samples.Make(kind, 8, seed: 3);
        int fewest = (int)Math.Ceiling(free.Demands.Sum() / free.Capacity);
        foreach (Instance instance in new[] { free, free.With(free.Options with { Vehicles = fewest, AllowUnserved = true }) })
        {
            double optimum = Samples.Optimum(instance), found = Samples.Solve(instance, Options("aco-plus", 30)).Cost;
            Assert.InRange(found, optimum * (1 - 1e-9), optimum * (1 + 1e-6));
        }
    }

    [Fact]
    public void Aco_plus_reaches_the_published_optimum_of_the_first_instance() => Assert.Equal(
        524.61, Samples.Solve(InstanceFile.Read(Repository.Public("instances/CMT1.vrp")), Options("aco-plus", 60)).Cost, precision: 2);

    [Fact]
    public void Time_that_runs_out_in_any_phase_of_aco_plus_leaves_a_feasible_answer()
    {
        Instance instance = Samples.Make("duration", 150);
        SolveOptions options = Options("aco-plus neighbours=alpha visibility=savings pheromone=acs", iterations: null);
        for (long ticks = 1; ticks < 500_000; ticks *= 3)
            Assert.True(Samples.Solve(instance, options with { TimeLimit = TimeSpan.FromTicks(ticks) }).IsFeasible);
    }

    [Fact]
    public void Alpha_is_what_the_shortest_tree_gains_when_it_must_hold_an_arc()
    {
        Instance instance = Samples.Make("plain", 14);
        Network network = Samples.NetworkOf(instance);
        var nearness = new AlphaNearness(network);
        for (int from = 1; from <= 14; from++)
        {
            float[] alphas = [.. Enumerable.Range(0, 15).Select(to => network.From[from, to])];
            nearness.Adjust(from, alphas);
            for (int to = 1; to <= 14; to++)
                Assert.Equal(TreeLength(instance, from, to) - TreeLength(instance, 0, 0), alphas[to], tolerance: 0.02);
        }
    }

    private static double TreeLength(Instance instance, int one, int other)
    {
        List<int> joined = [.. new[] { one, other }.Distinct()];
        double length = instance.Distance(one, other);
        while (joined.Count < instance.NodeCount)
        {
            (double arc, int node) = Enumerable.Range(0, instance.NodeCount).Except(joined)
                .Min(node => (joined.Min(inside => instance.Distance(inside, node)), node));
            joined.Add(node);
            length += arc;
        }
        return length;
    }

    private static SolveOptions Options(string variant, long? iterations)
    {
        string[] words = variant.Split(' ');
        AlgorithmEntry entry = AlgorithmTable.Find(words[0]);
        IEnumerable<Setting> settings = words[1..].Select(word => new Setting(word.Split('=')[0], word.Split('=')[1]));
        return entry.Apply(entry.Defaults with { Iterations = iterations, Threads = 1 }, settings);
    }
}
