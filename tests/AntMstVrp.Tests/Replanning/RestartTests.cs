using AntMstVrp.Replanning;
using AntMstVrp.Tuned;

namespace AntMstVrp.Tests.Replanning;

public class RestartTests
{
    [Fact]
    public void A_feasible_plan_is_the_start_as_it_stands()
    {
        var plan = new Solution([[3, 1], [2, 4]]);
        Restart restart = From(Line([1, 1, 1, 1], 2), plan);

        Assert.Same(plan, restart.Start);
        Assert.False(restart.Summarise(plan).WasRepaired);
        Assert.Equal("No stop changed its route", restart.Summarise(plan).ToString());
    }

    [Fact]
    public void Every_kind_of_change_is_reported()
    {
        Restart restart = From(Line([1, 3, 1, 1, 1, 1], 3), new Solution([[1, 2, 9, 3], [0, 4, 1, 5, 9]]));
        Replan replan = restart.Summarise(new Solution([[4, 5, 6], [2], [1, 3]]));

        Assert.Equal("1 3|4 5", Text(restart.Start));
        Assert.Equal(
            """
            Dropped 1 stop no longer in the instance: 9
            Kept only the first visit to 1 stop: 1
            Took out 1 stop to keep the rules: 2
            Inserted 1 stop: 6
            Moved 1 stop to another route: 2
            """.ReplaceLineEndings("\n"),
            replan.ToString());
    }

    [Fact]
    public void The_longest_routes_keep_the_vehicles_that_are_left()
    {
        Instance instance = Line([1, 1, 1, 1, 1], 3).With(new InstanceOptions { Vehicles = 2 });
        Restart restart = From(instance, new Solution([[1], [2, 3], [4, 5]]));

        Assert.Equal("2 3|4 5", Text(restart.Start));
        Assert.Equal([1], restart.Summarise(null).TakenOut);
    }

    [Fact]
    public void Vehicles_keep_the_routes_most_like_their_old_ones()
    {
        Restart restart = From(Line([1, 1, 1, 1, 1, 1], 3), new Solution([[1, 2], [3, 4, 5]]));

        Assert.Equal("2 1|4 5|6 3", Text(restart.KeepVehicles(new Solution([[6, 3], [4, 5], [2, 1]]))));
    }

    [Fact]
    public void No_smaller_set_of_removals_would_do()
    {
        int repaired = 0;
        for (int seed = 0; seed < 200; seed++)
        {
            Instance instance = Rich(8, new Random(seed));
            int[] route = [.. Enumerable.Range(1, 8).OrderBy(stop => instance.Stops[stop - 1].Open)];
            int most = Enumerable.Range(0, 1 << 8)
                .Select(set => route.Where((_, index) => (set >> index & 1) != 0).ToArray())
                .Where(kept => Checker.Check(instance, new Solution([kept]), allowUnserved: true).IsFeasible)
                .Max(kept => kept.Length);

            var data = new ProblemData(instance, new());
            List<int> trimmed = new Trimming(data, data.Types[0], () => false).Trim([.. route]);

            Assert.Equal(most, trimmed.Count);
            Assert.Equal(route.Where(trimmed.Contains), trimmed);
            repaired += most < 7 ? 1 : 0;
        }

        Assert.InRange(repaired, 100, 200);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Any_jumble_becomes_routes_that_keep_every_rule(bool isHurried)
    {
        for (int seed = 0; seed < 200; seed++)
        {
            var random = new Random(seed);
            Instance instance = Rich(20, random);
            int[][] routes = [.. Enumerable.Range(0, 7).Select(_ => Enumerable.Range(0, random.Next(8)).Select(_ => random.Next(-1, 24)).ToArray())];
            var plan = new Solution(routes, routes.Select(_ => random.Next(-1, 7)));

            var restart = new Restart(instance, new SolveOptions { Initial = plan }, () => isHurried);
            Solution renumbered = restart.KeepVehicles(restart.Start);

            Verdict verdict = Checker.Check(instance, restart.Start, allowUnserved: true);
            Assert.Empty(verdict.Faults);
            Assert.Empty(Checker.Check(instance, renumbered, allowUnserved: true).Faults);
            Assert.Equal(verdict.Cost, Checker.Check(instance, renumbered, allowUnserved: true).Cost, 1e-9);
            Assert.Equal(
                routes.SelectMany(route => route).Where(stop => stop is >= 1 and <= 20).Distinct().Order(),
                restart.Start.Routes.SelectMany(route => route).Concat(restart.Summarise(null).TakenOut).Order());
        }
    }

    [Fact]
    public void A_very_long_route_loses_its_heaviest_stops()
    {
        double[] demands = [.. Enumerable.Range(1, 5000).Select(stop => stop % 1000 == 0 ? 100.0 : 1)];
        Restart restart = From(Line(demands, 5000), new Solution([Enumerable.Range(1, 5000)]));

        Assert.Equal([1000, 2000, 3000, 4000, 5000], restart.Summarise(null).TakenOut);
    }

    [Fact]
    public void The_colony_gets_a_complete_start_even_when_stops_must_make_way()
    {
        Instance instance = Line([5, 3, 5, 3, 4], 10).With(new InstanceOptions { Vehicles = 2 });
        var options = new SolveOptions { Algorithm = Algorithm.Aco, Initial = new Solution([[1, 2], [3, 4]]) };

        Assert.Empty(Checker.Check(instance, new Restart(instance, options, () => false).Start).Faults);
    }

    private static Restart From(Instance instance, Solution plan) => new(instance, new SolveOptions { Initial = plan }, () => false);

    private static string Text(Solution solution) => string.Join('|', solution.Routes.Select(route => string.Join(' ', route)));

    private static Instance Line(double[] demands, double capacity) =>
        Instance.FromCoordinates(Enumerable.Range(0, demands.Length + 1).Select(x => new Point(x, 0)), [0, .. demands], capacity);

    private static Instance Rich(int stops, Random random)
    {
        Stop MakeStop(int open) => new()
        {
            Position = new Point(random.Next(-20, 20), random.Next(-20, 20)),
            Deliveries = [random.Next(10), random.Next(4)],
            Pickups = [random.Next(6), 0],
            ServiceTime = 5,
            Open = open,
            Close = open + 40,
            AllowedTypes = random.Next(10) == 0 ? [1] : null,
        };

        return Instance.Create(
            [new Depot { Position = new Point(0, 0) }],
            [.. Enumerable.Range(0, stops).Select(_ => MakeStop(random.Next(100)))],
            [new VehicleType { Count = 2, Capacities = [25, 10], MaxDuration = 160 }, new VehicleType { Count = 2, Capacities = [12, 10], MaxStops = 3, End = null }]);
    }
}
