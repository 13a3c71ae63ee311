using AntMstVrp.Tests.Problem;

namespace AntMstVrp.Tests.Replanning;

public class KeepTests
{
    [Theory]
    [InlineData(Keep.Vehicles)]
    [InlineData(Keep.Order)]
    public void The_result_is_the_best_of_all_plans_that_keep_the_given_one(Keep keep)
    {
        int solved = 0, refused = 0;
        for (int seed = 0; seed < 150; seed++)
        {
            var problem = new TinyProblem(seed);
            Solution plan = RandomPlan(problem, new Random(seed));
            if (problem.Stops.Length - plan.Routes.Sum(route => route.Length) > 3)
                continue;
            var options = new SolveOptions { Threads = 1, Iterations = 150, Initial = plan, Keep = keep };
            SolveResult result = Solve(problem.Instance, options);

            double? optimum = Optimum(problem, plan, keep);
            // A search may miss a plan that has to use closed roads.
            if (optimum >= 1e6)
                continue;
            Assert.True(optimum is null ? !result.IsFeasible : Math.Abs(result.Cost - optimum.Value) < 1e-3,
                $"seed {seed}: {result.Cost} for {optimum}");
            Assert.True(!result.IsFeasible || Keeps(result.Solution, plan, keep), $"seed {seed}");
            (solved, refused) = result.IsFeasible ? (solved + 1, refused) : (solved, refused + 1);
        }
        Assert.True(solved > 20 && refused > 20, $"{solved} solved, {refused} refused");
    }

    [Fact]
    public void With_nothing_new_a_kept_order_is_the_result_without_a_search()
    {
        var plan = new Solution([[3, 1, 2], [4]], [7, 2]);
        SolveResult result = Solve(Line([1, 1, 1, 1], 9), new() { Initial = plan, Keep = Keep.Order });

        Assert.Equal("3 1 2|4", Text(result.Solution));
        Assert.Equal<int>([7, 2], result.Solution.RouteVehicles);
        Assert.Equal(0, result.Iterations);
    }

    [Theory]
    [InlineData(Keep.Vehicles)]
    [InlineData(Keep.Order)]
    public void No_planned_stop_makes_way_for_several_new_ones(Keep keep)
    {
        Instance instance = Line([3, 1, 1, 1], 4, new InstanceOptions { Vehicles = 1, AllowUnserved = true });
        var options = new SolveOptions { Initial = new Solution([[1]]), Keep = keep, AllowUnserved = true };

        Assert.Equal([3, 4], Solve(instance, options).Unserved);
    }

    [Fact]
    public void An_overloaded_route_has_no_plan_unless_a_stop_may_be_left_out()
    {
        Instance instance = Line([1, 3, 1], 3);
        var options = new SolveOptions { Initial = new Solution([[1, 2, 3]]), Keep = Keep.Vehicles };
        SolveResult result = Solve(instance, options);

        Assert.Equal((false, StopReason.Unsolvable), (result.IsFeasible, result.StopReason));
        Assert.Contains("the plan cannot be kept", result.Advice);
        Assert.Equal([2], Solve(instance, options with { AllowUnserved = true }).Replan.LeftOut);
    }

    [Fact]
    public void What_cannot_be_kept_is_refused_by_name()
    {
        Instance instance = Line([1, 1], 3, new InstanceOptions { Vehicles = 1 });
        var options = new SolveOptions { Initial = new Solution([[1], [2]]), Keep = Keep.Order };
        string Refusal(SolveOptions given) => Assert.Throws<ArgumentException>(() => Solve(instance, given)).Message;

        Assert.Contains("has 2 vehicles, but the fleet 1", Refusal(options));
        Assert.Contains("no initial plan", Refusal(options with { Initial = null }));
        Assert.Contains("aco does not keep", Refusal(options with { Algorithm = Algorithm.Aco }));
    }

    private static SolveResult Solve(Instance instance, SolveOptions options) =>
        Solver.Solve(instance, options, null, TestContext.Current.CancellationToken);

    private static Instance Line(double[] demands, double capacity, InstanceOptions options = null) =>
        Instance.FromCoordinates(
            Enumerable.Range(0, demands.Length + 1).Select(x => new Point(x, 0)), [0, .. demands], capacity, options);

    private static string Text(Solution plan) => string.Join('|', plan.Routes.Select(route => string.Join(' ', route)));

    private static bool Keeps(Solution result, Solution plan, Keep keep) => plan.RouteVehicles.Index().All(vehicle =>
    {
        var planned = plan.Routes[vehicle.Index];
        var driven = result.Routes[result.RouteVehicles.IndexOf(vehicle.Item)].Where(planned.Contains);
        return keep == Keep.Order ? driven.SequenceEqual(planned) : driven.Count() == planned.Length;
    });

    /// <summary>Most stops go to some vehicle, in any order; the rest are new.</summary>
    private static Solution RandomPlan(TinyProblem problem, Random random)
    {
        int[] vehicles = [.. Fleet(problem, unlimited: 2)];
        int[] stops = [.. Enumerable.Range(problem.Depots.Length, problem.Stops.Length)];
        random.Shuffle(stops);
        var routes = stops.Where(_ => random.Next(3) > 0).GroupBy(_ => vehicles[random.Next(vehicles.Length)]).ToList();
        return new Solution(routes, routes.Select(route => route.Key));
    }

    private static IEnumerable<int> Fleet(TinyProblem problem, int unlimited) =>
        from type in problem.Types.Index()
        from ordinal in Enumerable.Range(0, type.Item.Count ?? Math.Min(unlimited, problem.Stops.Length))
        select problem.Instance.VehicleNumbering.Vehicle(type.Index, ordinal);

    /// <summary>Tries every vehicle for each new stop, and every order that is allowed on each route.</summary>
    private static double? Optimum(TinyProblem problem, Solution plan, Keep keep)
    {
        var oracle = new Oracle(problem);
        int first = problem.Depots.Length;
        int[] fleet = [.. Fleet(problem, unlimited: 5)];
        int[] added = [.. Enumerable.Range(first, problem.Stops.Length).Except(plan.Routes.SelectMany(route => route))];
        return Assign(0, added);

        double? Assign(int next, int[] left)
        {
            if (next == fleet.Length)
                return left.Aggregate((double?)0, (sum, stop) => sum + problem.Stops[stop - first].Prize);
            return Enumerable.Range(0, 1 << left.Length).Min(set =>
            {
                int[] taken = [.. left.Where((_, index) => (set >> index & 1) == 1)];
                return Cheapest(fleet[next], taken) is { } cost
                    ? cost + Assign(next + 1, [.. left.Except(taken)])
                    : null;
            });
        }

        double? Cheapest(int vehicle, int[] taken)
        {
            int[] planned = plan.RouteVehicles.IndexOf(vehicle) is >= 0 and int route ? [.. plan.Routes[route]] : [];
            int type = problem.Instance.VehicleNumbering.TypeOf(vehicle).Value;
            IEnumerable<int[]> orders =
                keep == Keep.Order ? Insertions(planned, taken) : Insertions([], [.. planned, .. taken]);
            return orders.Min(order => order is [] ? 0 : oracle.Price(type, [.. order.Select(node => node - first)]));
        }
    }

    private static IEnumerable<int[]> Insertions(int[] route, int[] stops) => stops is [int stop, .. int[] rest]
        ? Enumerable.Range(0, route.Length + 1)
            .SelectMany(at => Insertions([.. route[..at], stop, .. route[at..]], rest))
        : [route];
}
