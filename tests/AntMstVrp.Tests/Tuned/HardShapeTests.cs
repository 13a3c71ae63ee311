using AntMstVrp.Kernels;
using AntMstVrp.Tests.Colony;
using static AntMstVrp.Tests.Tuned.TunedSolverTests;

namespace AntMstVrp.Tests.Tuned;

/// <summary>Shapes of input that defeat a search by short strings alone.</summary>
public class HardShapeTests
{
    // The costs are known to two decimals.
    private const double Rounding = 0.005;

    /// <summary>
    /// Each cost is an optimum (planted, or by branch and bound) or that of a solution which was found another way.
    /// </summary>
    [Theory]
    [InlineData("same-address.csv", 80.0, null, 4385.96)]
    [InlineData("same-address-one-van.csv", 600.0, null, 4778.38)]
    [InlineData("tight-clusters.csv", 80.0, null, 4517.35)]
    [InlineData("asym-25.vrp", null, 1, 260)]
    [InlineData("asym-60.vrp", null, 1, 610)]
    [InlineData("asym-random-60.vrp", null, 1, 2221)]
    [InlineData("one-way-grid.vrp", null, null, 18416)]
    [InlineData("full-fleet-21.csv", 100.0, 7, 10069.95)]
    public void The_default_budget_reaches_the_known_cost(string file, double? capacity, int? vehicles, double cost)
    {
        Instance instance = Read(file, capacity, vehicles);
        for (int seed = 1; seed <= 5; seed++)
            Assert.InRange(Solve(instance, new() { Seed = seed, Target = cost + Rounding }).Cost, 0, cost + Rounding);
    }

    [Fact]
    public void A_far_outlier_does_not_spoil_the_other_routes() =>
        Assert.InRange(Solve(Read("outlier.csv", 100, null), new() { Iterations = 6000 }).Cost, 0, 11012.11 + Rounding);

    [Theory]
    [InlineData(1, 10, 0)]
    [InlineData(2, 20, 0)]
    [InlineData(3, 15, 0.01)]
    [InlineData(4, 70, 0)]
    public void Orders_at_one_address_cost_no_more_than_if_they_were_one_stop(int seed, int orders, double scatter)
    {
        const int Addresses = 12, PerVan = 4;
        var random = new Random(seed);
        Point[] places =
            [.. Enumerable.Range(0, Addresses + 1).Select(_ => new Point(random.Next(1000), random.Next(1000)))];
        Point Near(Point place) => new(place.X + scatter * random.NextDouble(), place.Y + scatter * random.NextDouble());
        Point[] points =
            [places[0], .. places.Skip(1).SelectMany(place => Enumerable.Range(0, orders).Select(_ => Near(place)))];
        var instance = Instance.FromCoordinates(points, points.Select((_, node) => node == 0 ? 0.0 : 1), PerVan * orders);

        double bound = CheapestInGroups(places, PerVan) + 2 * scatter * points.Length + 1e-6;
        Assert.InRange(Solve(instance, new() { Iterations = 10_000, Target = bound }).Cost, 0, bound);
    }

    [Theory]
    [InlineData(20, 3, 100)]
    [InlineData(20, 3, 1000)]
    [InlineData(12, 5, 10_000)]
    public void A_planted_packing_with_no_room_to_spare_is_found(int vans, int stopsEach, int capacity)
    {
        var random = new Random(vans + capacity);
        IEnumerable<double> Van()
        {
            int[] most = [.. Enumerable.Range(1, stopsEach - 1)
                .Select(_ => random.Next(capacity * 8 / 10, capacity * 12 / 10) / stopsEach)];
            return [.. most, capacity - most.Sum()];
        }
        double[] demands = [0, .. Enumerable.Range(0, vans).SelectMany(_ => Van()).OrderBy(_ => random.Next())];
        Point[] points = [.. demands.Select(_ => new Point(random.Next(1000), random.Next(1000)))];
        var instance = Instance.FromCoordinates(points, demands, capacity, new() { Vehicles = vans });
        Assert.Equal(vans, Solve(instance, new() { Target = 1e9 }).Solution.Routes.Length);
    }

    [Theory]
    [InlineData("plain")]
    [InlineData("one-way")]
    public void Polished_routes_repeat_at_any_thread_count_and_width(string kind)
    {
        Instance instance = Samples.Make(kind, 150).With(capacity: 800);
        var options = new SolveOptions { Iterations = 600, Threads = 1 };
        SolveResult first = Solve(instance, options), second = Solve(instance, options with { Threads = 2, Width = VectorWidth.Scalar });
        Assert.Equal((600, Samples.Text(first.Solution)), (second.Iterations, Samples.Text(second.Solution)));
    }

    /// <summary>Strings alone end this budget about 0.6% above the best known cost, 221824.</summary>
    [Fact]
    public void Many_short_full_routes_come_close_to_the_best_known()
    {
        Instance instance = InstanceFile.Read(Repository.Public("instances/X-n469-k138.vrp"));
        Assert.InRange(Solve(instance, new() { Iterations = 30_000 }).Cost / 221_824, 1, 1.004);
    }

    /// <summary>The best known cost is 29154.34, with ten routes. Most plans with eleven are 2.7% longer.</summary>
    [Fact]
    public void Long_routes_get_down_to_the_best_known_number()
    {
        const double Target = 1.005 * 29_154.34;
        Instance instance = InstanceFile.Read(Repository.Public("instances/Li_29.vrp"));
        SolveResult result = Solve(instance, new() { Iterations = 50_000, Target = Target });
        Assert.Equal(10, result.Solution.Routes.Length);
        Assert.InRange(result.Cost, 0, Target);
    }

    [Fact]
    public void A_large_matrix_repeats_at_any_thread_count_and_width()
    {
        Instance instance = Samples.Make("one-way", 300);
        var options = new SolveOptions { Iterations = 800, Threads = 1 };
        SolveResult second = Solve(instance, options with { Threads = 2, Width = VectorWidth.Scalar });
        Assert.Equal(Samples.Text(Solve(instance, options).Solution), Samples.Text(second.Solution));
    }

    /// <summary>The least fleets are those published for Solomon's instances; the shortest plans use more.</summary>
    [Theory]
    [InlineData("R101", 19)]
    [InlineData("R201", 4)]
    [InlineData("RC202", 3)]
    public void The_fewest_vehicles_come_before_the_distance(string name, int vehicles)
    {
        Instance instance = InstanceFile.Read(Repository.Public($"rich/solomon/{name}.txt"));
        Assert.Equal(vehicles, Solve(instance, new() { FewestVehicles = true, Iterations = 4000 }).Solution.Routes.Length);
    }

    private static Instance Read(string file, double? capacity, int? vehicles) =>
        InstanceFile.Read(Repository.PathOf($"tests/cases/search/{file}"), new ReadOptions { Capacity = capacity, Vehicles = vehicles });

    /// <summary>
    /// The optimum with up to so many places on a route, by dynamic programming over the sets of places.
    /// </summary>
    private static double CheapestInGroups(Point[] places, int most)
    {
        int count = places.Length - 1;
        double[] cheapest = new double[1 << count];
        cheapest.AsSpan(1).Fill(double.PositiveInfinity);
        double Leg(int from, int to) => double.Hypot(places[from].X - places[to].X, places[from].Y - places[to].Y);
        double[] routes = [.. cheapest];
        void Extend(int set, int at, double length)
        {
            routes[set] = Math.Min(routes[set], length + Leg(at, 0));
            for (int next = 0; next < count && int.PopCount(set) < most; next++)
            {
                if ((set >> next & 1) == 0)
                    Extend(set | 1 << next, next + 1, length + Leg(at, next + 1));
            }
        }
        Extend(0, 0, 0);
        for (int set = 1; set < cheapest.Length; set++)
        {
            for (int route = set; route > 0; route = (route - 1) & set)
                cheapest[set] = Math.Min(cheapest[set], routes[route] + cheapest[set ^ route]);
        }
        return cheapest[^1];
    }
}
