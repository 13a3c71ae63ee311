using AntMstVrp.Search;
using AntMstVrp.Tuned;
using static AntMstVrp.Tests.Tuned.TunedSolverTests;

namespace AntMstVrp.Tests.Tuned;

public class HardDayTests
{
    private static readonly Depot[] Centre = [new() { Position = new(50, 50) }];

    [Theory]
    [InlineData(2, 1, false)]
    [InlineData(2, 2, true)]
    [InlineData(4, 3, true)]
    public void A_planted_day_is_served_whatever_the_optional_stops_pay(int vehicles, int seed, bool allowsUnserved)
    {
        Instance instance = new PlantedDay(vehicles, seed).Instance;
        // The target ends the run at the first plan that serves everyone.
        SolveResult result = Solve(instance, new() { AllowUnserved = allowsUnserved, Target = 1e9 });
        Assert.True(result.IsFeasible);
        Assert.DoesNotContain(result.Unserved, stop => instance.Prize(stop) is null);
    }

    [Theory]
    [InlineData(1, 60, 1, 700, 1)]
    [InlineData(2, 30, 2, 330, 1)]
    [InlineData(3, 60, 1, 500, 1.5)]
    [InlineData(4, 60, 1, 1100, 1)]
    public void More_choice_of_vehicles_never_costs_more(int seed, int capacity, int count, int fixedCost, double rate)
    {
        var random = new Random(seed);
        Stop[] stops = [.. Scatter(60, random).Select(point => new Stop { Position = point, Deliveries = [1] })];
        var van = new VehicleType { Capacities = [5], Count = 12, FixedCost = 20 };
        var lorry =
            new VehicleType { Capacities = [capacity], Count = count, FixedCost = fixedCost, CostPerDistance = rate };
        double Cost(params VehicleType[] fleet) =>
            Solve(Instance.Create(Centre, stops, fleet), new() { Iterations = 2000 }).Cost;
        Assert.InRange(Cost(van, lorry), 0, Math.Min(Cost(van), Cost(lorry)) + 1e-6);
    }

    [Fact]
    public void Vehicles_are_matched_to_routes_as_well_as_by_trying_every_way()
    {
        for (int seed = 0; seed < 40; seed++)
        {
            Instance instance = Homes(drivers: 6, stops: 4 + seed % 3, seed);
            var data = new ProblemData(instance, new());
            VehicleRoute[] routes = [.. data.Customers().Select((stop, index) => new VehicleRoute(index, [stop]))];
            VehicleRoute[] matched = VehicleMatching.Solve(data, routes, () => false);
            Verdict verdict =
                Checker.Check(instance, Solution.OfTypes(instance, matched.Select(route => (route.Type, route.Stops))));
            Assert.Empty(verdict.Faults);
            Assert.Equal(CheapestAssignment(instance), verdict.Cost, 1e-9);
        }
    }

    [Fact]
    public void Drivers_who_start_from_home_get_the_nearest_stops_in_all()
    {
        Instance instance = Homes(drivers: 18, stops: 18, seed: 1);
        Assert.Equal(CheapestAssignment(instance), Solve(instance, new() { Iterations = 1 }).Cost, 1e-9);
    }

    [Theory]
    [InlineData(7, 1)]
    [InlineData(25, 2)]
    public void A_stop_that_only_a_chain_of_optional_ones_leads_to_is_served(int links, int seed)
    {
        int[] chain = [.. Enumerable.Range(1, links + 1)];
        new Random(seed).Shuffle(chain);
        double[,] times = Matrix(links + 2, () => 500);
        foreach ((int from, int to) in chain.Prepend(0).Zip(chain))
            times[from, to] = 5;
        IEnumerable<Stop> stops = chain.Order().Select(node => node == chain[^1]
            ? new Stop { Deliveries = [1], Close = 5 * chain.Length }
            : new Stop { Deliveries = [1], Prize = 1 });
        var travel = new Travel { Distances = Matrix(links + 2, () => 10), Times = times };
        Instance instance = Instance.Create([new()], stops, [new() { Capacities = [100], Count = 1 }], travel);
        Assert.Equal(chain, Assert.Single(Solve(instance, new() { Iterations = 50 }).Solution.Routes));
    }

    [Theory]
    [InlineData(6)]
    [InlineData(52)]
    [InlineData(210)]
    [InlineData(450)]
    public void Six_to_ten_stops_on_one_way_roads_are_solved_to_optimality(int seed)
    {
        var random = new Random(seed);
        int count = random.Next(6, 11);
        double[,] roads = Matrix(count + 1, () => random.Next(3) == 0 ? random.Next(30, 90) : random.Next(1, 16));
        Stop[] stops = [.. Enumerable.Range(0, count).Select(_ => new Stop { Deliveries = [random.Next(1, 10)] })];
        VehicleType[] fleet = [new() { Capacities = [random.Next(12, 50)] }];
        Instance instance = Instance.Create([new()], stops, fleet, new() { Distances = roads });
        Assert.Equal(Optimum(instance), Solve(instance, new()).Cost);
    }

    [Fact]
    public void A_late_start_with_many_vehicle_types_still_serves_everyone_and_a_cancelled_one_stops()
    {
        Instance instance = Homes(drivers: 1700, stops: 1600, seed: 1);
        Assert.True(Solve(instance, new() { TimeLimit = TimeSpan.FromTicks(1) }).IsFeasible);
        SolveResult cancelled = Solver.Solve(instance, new(), null, new CancellationToken(canceled: true));
        Assert.Equal((false, StopReason.Cancelled), (cancelled.IsFeasible, cancelled.StopReason));
    }

    private static Point[] Scatter(int count, Random random) =>
        [.. Enumerable.Range(0, count).Select(_ => new Point(100 * random.NextDouble(), 100 * random.NextDouble()))];

    private static double[,] Matrix(int nodes, Func<int> draw)
    {
        double[,] matrix = new double[nodes, nodes];
        for (int from = 0; from < nodes; from++)
        {
            for (int to = 0; to < nodes; to++)
                matrix[from, to] = from == to ? 0 : draw();
        }
        return matrix;
    }

    /// <summary>Each driver can take one stop.</summary>
    private static Instance Homes(int drivers, int stops, int seed)
    {
        var random = new Random(seed);
        return Instance.Create(
            Scatter(drivers, random).Select(point => new Depot { Position = point }),
            Scatter(stops, random).Select(point => new Stop { Position = point, Deliveries = [1] }),
            Enumerable.Range(0, drivers)
                .Select(home => new VehicleType { Capacities = [1], Count = 1, Start = home, End = home }));
    }

    /// <summary>By dynamic programming over the sets of drivers that take the first stops.</summary>
    private static double CheapestAssignment(Instance instance)
    {
        double[] rest = new double[1 << instance.DepotCount];
        for (int used = rest.Length - 1; used >= 0; used--)
        {
            int stop = instance.DepotCount + int.PopCount(used);
            if (stop < instance.NodeCount)
            {
                rest[used] = Enumerable.Range(0, instance.DepotCount).Where(home => (used >> home & 1) == 0)
                    .Min(home => 2 * instance.Distance(home, stop) + rest[used | 1 << home]);
            }
        }
        return rest[0];
    }

    /// <summary>By dynamic programming over the stops that are left, the last node and the load.</summary>
    private static double Optimum(Instance instance)
    {
        Dictionary<(int, int, double), double> known = [];
        return Rest((1 << instance.NodeCount) - 2, 0, 0);

        double Rest(int left, int at, double load)
        {
            if (known.TryGetValue((left, at, load), out double least))
                return least;
            least = at != 0 ? instance.Distance(at, 0) + Rest(left, 0, 0) : left == 0 ? 0 : double.PositiveInfinity;
            for (int next = 1; next < instance.NodeCount; next++)
            {
                double loaded = load + instance.Demands[next];
                if ((left >> next & 1) == 1 && loaded <= instance.Capacity)
                    least = Math.Min(least, instance.Distance(at, next) + Rest(left ^ 1 << next, next, loaded));
            }
            return known[(left, at, load)] = least;
        }
    }
}
