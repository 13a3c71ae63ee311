namespace AntMstVrp.Tests.Colony;

public class HookTests
{
    private static readonly Instance Town = Samples.Make("plain", 40);

    public static TheoryData<string, string> Faults { get; } = new()
    {
        { "UpdatePheromone", "NaN" }, { "UpdateWeights", "only UpdatePheromone may" }, { "Score", "the score NaN" },
        { "Transition", "no candidate" }, { "LocalSearch", "twice" }, { "LocalSearch", "leaves out customer 2" },
        { "LocalSearch", "overloads" }, { "Observe", "only UpdatePheromone may" }, { "Observe", "mine" },
    };

    [Theory]
    [MemberData(nameof(Samples.Kinds), MemberType = typeof(Samples))]
    public void Rules_that_change_nothing_leave_the_routes_as_they_are(string kind)
    {
        Instance instance = Samples.Make(kind, 30);
        List<long> seen = [];
        var rules = new ColonyRules { Observe = colony => seen.Add(colony.Iteration), LocalSearch = ant => ant.Improve() };
        foreach (ColonyOptions options in new[] { new ColonyOptions(), ColonyOptions.Plus })
            Assert.Equal(Routes(instance, options, 8), Routes(instance, options with { Rules = rules }, 8));
        Assert.Equal([1, 2, 3, 4, 5, 6, 7, 8], seen[..8]);
    }

    [Theory]
    [InlineData("plain")]
    [InlineData("huge")]
    [InlineData("one-way")]
    public void An_observer_sees_the_papers_formulas_in_the_instances_own_units(string kind)
    {
        Instance instance = Samples.Make(kind, 12);
        var options = new ColonyOptions { InitialPheromone = 1 / (50 * instance.Distance(0, 1)) };
        double initial = options.InitialPheromone.Value;
        var pheromone = new PlainMatrix(instance, (_, _) => initial);
        var weights = new PlainMatrix(instance, (from, to) => 1 / instance.Distance(from, to));
        Solve(instance, options, 5, colony =>
        {
            pheromone.Change(level => 0.8 * level);
            foreach ((int rank, AntTour tour) in colony.Ranked.Take(5).Index())
                pheromone.Change(tour, (level, _, _) => level + (5 - rank) / tour.Cost);
            pheromone.Change(colony.Best, (level, _, _) => level + 6 / colony.Best.Cost);
            double rate = 100 / colony.Ranked[0].Cost;
            weights.Change(colony.Ranked[0], (weight, from, to) => weight + rate * pheromone[from, to] / initial);
            pheromone.AssertIs(colony.Pheromone);
            weights.AssertIs(colony.Weights);
            Assert.Equal(Checker.Check(instance, colony.Best.ToSolution()).Cost, colony.Best.Cost, tolerance: 1e-12 * colony.Best.Cost);
        });
    }

    [Fact]
    public void Max_min_keeps_every_arc_between_its_bounds()
    {
        var options = new ColonyOptions { Pheromone = PheromoneRule.MaxMin, PheromoneFloor = 0.1, InitialPheromone = 1 };
        var expected = new PlainMatrix(Town, (_, _) => 1);
        Solve(Town, options, 15, colony =>
        {
            AntTour laying = colony.Iteration % 5 == 0 ? colony.Best : colony.Ranked[0];
            expected.Change(level => 0.8 * level);
            expected.Change(laying, (level, _, _) => level + 1 / laying.Cost);
            expected.Change(level => Math.Clamp(level, 0.5 / colony.Best.Cost, 5 / colony.Best.Cost));
            expected.AssertIs(colony.Pheromone);
        });
    }

    [Fact]
    public void The_ant_colony_system_wears_used_arcs_and_weights_decay()
    {
        var options = new ColonyOptions { Pheromone = PheromoneRule.Acs, WeightUpdate = WeightRule.Decay, InitialPheromone = 1e-5 };
        var pheromone = new PlainMatrix(Town, (_, _) => 1e-5);
        var gained = new PlainMatrix(Town, (_, _) => 0);
        Solve(Town, options, 6, colony =>
        {
            foreach (AntTour tour in colony.Ranked)
                pheromone.Change(tour, (level, _, _) => 0.9 * level + 1e-6);
            pheromone.Change(colony.Best, (level, _, _) => 0.8 * level + 0.2 / colony.Best.Cost);
            gained.Change(weight => 0.8 * weight);
            gained.Change(colony.Ranked[0], (weight, from, to) => weight + 1e7 * pheromone[from, to] / colony.Ranked[0].Cost);
            pheromone.AssertIs(colony.Pheromone);
            new PlainMatrix(Town, (from, to) => 1 / Town.Distance(from, to) + gained[from, to]).AssertIs(colony.Weights);
        });
    }

    // By iteration 40, unused arcs are at the floor, and the built-in update no longer looks at them.
    [Theory]
    [InlineData(Visibility.Distance)]
    [InlineData(Visibility.Savings)]
    public void Scores_follow_a_late_change_to_any_weight(Visibility visibility)
    {
        int steps = 0;
        var rules = new ColonyRules
        {
            UpdateWeights = colony => colony.Weights[1 + (int)colony.Iteration % 20, 33] *= 3,
            Transition = step =>
            {
                if (step.Colony.Iteration > 40 && step.Node != 0)
                {
                    double[] expected = [.. step.Candidates.ToArray().Select(to => Score(step.Colony, step.Node, to))];
                    for (int index = 0; index < expected.Length; index++, steps++)
                        Assert.Equal(1, step.Scores[index] / step.Scores[0] * expected[0] / expected[index], tolerance: 1e-4);
                }
                return step.Candidates[(int)(step.NextDouble() * step.Candidates.Length)];
            },
        };
        Routes(Town, new ColonyOptions { Rules = rules, Ants = 1, UseTree = false, Visibility = visibility }, 45);
        Assert.True(steps > 1000);

        double Score(ColonyState colony, int from, int to)
        {
            double saving = Math.Max(Town.Distance(from, 0) + Town.Distance(0, to) - Town.Distance(from, to), 8.0 / 4096);
            double eta = visibility == Visibility.Savings ? saving : 1 / Town.Distance(from, to);
            return colony.Pheromone[from, to] * eta * eta * colony.Weights[from, to];
        }
    }

    [Theory]
    [InlineData(1e-300)]
    [InlineData(1e300)]
    public void A_score_of_any_scale_decides_a_greedy_ants_way(double scale)
    {
        var rules = new ColonyRules
        {
            Score = row =>
            {
                for (int to = 0; to < row.Scores.Length; to++)
                    row.Scores[to] = scale * to;
            },
        };
        var options = new ColonyOptions { Rules = rules, Q0 = 1, UseTree = false, LocalSearch = Moves.None };
        Solve(Town, options, 1, colony =>
            Assert.Equal(Enumerable.Range(1, 40).Reverse(), colony.Ranked[0].ToSolution().Routes.SelectMany(route => route)));
    }

    [Fact]
    public void A_transition_rule_knows_its_load_and_finishes_a_branch_before_the_next()
    {
        List<(double Load, int Chosen)> steps = [];
        var rules = new ColonyRules
        {
            Transition = step =>
            {
                steps.Add((step.Load, step.Candidates[^1]));
                return step.Candidates[^1];
            },
        };
        Solve(Town, new ColonyOptions { Rules = rules, Ants = 1, LocalSearch = Moves.None, Branches = BranchRule.Load }, 1, colony =>
        {
            var routes = colony.Ranked[0].ToSolution().Routes;
            Assert.Equal(routes.SelectMany(route => route), steps.Select(step => step.Chosen));
            IEnumerable<double> loads = routes.SelectMany(route => route.Select((_, at) => route.Take(at + 1).Sum(stop => Town.Demands[stop])));
            Assert.Equal(loads.Prepend(0).SkipLast(1), steps.Select(step => step.Load));
            int[] branches = colony.Branches.ToArray();
            Assert.Equal(colony.BranchCount - 1, steps.Zip(steps.Skip(1)).Count(pair => branches[pair.First.Chosen] != branches[pair.Second.Chosen]));
        });
    }

    [Fact]
    public void A_local_searchs_own_routes_are_priced_again()
    {
        Solution better = Samples.Solve(Town, new SolveOptions { Algorithm = Algorithm.Genetic, Iterations = 200 }).Solution;
        var options = new ColonyOptions { Rules = new() { LocalSearch = ant => ant.Replace(better) } };
        Assert.Equal(Samples.Text(better), Routes(Town, options, 2));
    }

    [Theory]
    [MemberData(nameof(Faults))]
    public void A_fault_is_reported_under_the_name_of_its_hook(string hook, string cause)
    {
        ColonyRules rules = (hook, cause) switch
        {
            ("UpdatePheromone", _) => new() { UpdatePheromone = colony => colony.Pheromone.Add(colony.Best, double.NaN) },
            ("UpdateWeights", _) => new() { UpdateWeights = colony => colony.Pheromone.Multiply(0.5) },
            ("Score", _) => new() { Score = row => row.Scores[..^1].Fill(1) },
            ("Transition", _) => new() { Transition = step => step.Node },
            (_, "twice") => new() { LocalSearch = ant => ant.Replace(new Solution([[1], [1]])) },
            (_, "overloads") => new() { LocalSearch = ant => ant.Replace(new Solution([Enumerable.Range(1, 40)])) },
            ("LocalSearch", _) => new() { LocalSearch = ant => ant.Replace(new Solution([[1]])) },
            (_, "mine") => new() { Observe = _ => throw new FormatException("mine") },
            _ => new() { Observe = colony => colony.Weights[1, 2] = 1 },
        };
        var error = Assert.Throws<ColonyRuleException>(() => Routes(Town, new ColonyOptions { Rules = rules }, 3, threads: 2));
        Assert.Equal(hook, error.Hook);
        Assert.StartsWith($"The hook {hook} failed in iteration 1: ", error.Message, StringComparison.Ordinal);
        Assert.Contains(cause, error.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void An_algorithm_without_hooks_refuses_rules()
    {
        var options = new SolveOptions { Colony = new() { Rules = new() } };
        Assert.Contains("no hooks", Assert.Throws<ArgumentException>(() => Samples.Solve(Town, options)).Message, StringComparison.Ordinal);
    }

    private static string Routes(Instance instance, ColonyOptions colony, int iterations, int threads = 1) =>
        Samples.Text(Samples.Solve(instance, Samples.Paper with { Colony = colony, Iterations = iterations, Threads = threads }).Solution);

    private static void Solve(Instance instance, ColonyOptions colony, int iterations, Action<ColonyState> check)
    {
        int calls = 0;
        Action<ColonyState> observe = check + (_ => calls++);
        Routes(instance, colony with { Rules = (colony.Rules ?? new()) with { Observe = observe } }, iterations);
        Assert.Equal(iterations, calls);
    }

    /// <summary>A value for each arc, in doubles and with no shortcut.</summary>
    private sealed class PlainMatrix(Instance instance, Func<int, int, double> initial)
    {
        private readonly Dictionary<(int From, int To), double> values = (
            from one in Enumerable.Range(0, instance.NodeCount)
            from other in Enumerable.Range(0, instance.NodeCount)
            where one != other
            select (one, other)).ToDictionary(arc => arc, arc => initial(arc.one, arc.other));

        public double this[int from, int to] => values.GetValueOrDefault((from, to));

        public void Change(Func<double, double> change)
        {
            foreach ((int, int) arc in values.Keys.ToArray())
                values[arc] = change(values[arc]);
        }

        public void Change(AntTour tour, Func<double, int, int, double> change)
        {
            int[] stops = tour.Stops.ToArray();
            foreach ((int from, int to) in stops.Zip(stops.Skip(1)))
            {
                values[(from, to)] = change(values[(from, to)], from, to);
                if (instance.IsSymmetric)
                    values[(to, from)] = values[(from, to)];
            }
        }

        public void AssertIs(ArcMatrix matrix)
        {
            foreach (((int from, int to), double value) in values)
                Assert.Equal(1, matrix[from, to] / value, tolerance: 1e-4);
        }
    }
}
