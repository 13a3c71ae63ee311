using AntMstVrp.Kernels;
using AntMstVrp.Search;
using AntMstVrp.Tests.Colony;
using AntMstVrp.Tuned;
using static AntMstVrp.Tests.Tuned.TunedSolverTests;

namespace AntMstVrp.Tests.Tuned;

public class RegionTests
{
    private const int Large = 1600;

    [Theory]
    [InlineData("plain")]
    [InlineData("duration")]
    [InlineData("one-route")]
    [InlineData("one-way-duration")]
    public void Regions_improve_on_the_savings_and_repeat_at_any_thread_count(string kind)
    {
        Instance instance = Samples.Make(kind, Large);
        var options = new SolveOptions { Iterations = 600, Threads = 1 };
        SolveResult result = Solve(instance, options);
        Assert.True(result.Cost < Checker.Check(instance, new Solution(NeighbourSavings.Build(new ProblemData(instance, new()), 1, () => false))).Cost);
        Assert.Equal(600, result.Iterations);
        Assert.Equal(Samples.Text(result.Solution), Samples.Text(Solve(instance, options with { Threads = 2, Width = VectorWidth.Bits128 }).Solution));
    }

    [Theory]
    [MemberData(nameof(RichSamples.Kinds), MemberType = typeof(RichSamples))]
    public void Regions_keep_every_rule_and_repeat(string kind)
    {
        Instance instance = RichSamples.Make(kind, Large);
        var options = new SolveOptions { Iterations = 300, Threads = 1 };
        SolveResult result = Solve(instance, options);
        Assert.InRange(result.Cost, 0, 0.9 * result.Trace[0].BestCost);
        Assert.Equal(Samples.Text(result.Solution), Samples.Text(Solve(instance, options with { Threads = 2, Width = VectorWidth.Bits128 }).Solution));
    }

    [Theory]
    [InlineData(null)]
    [InlineData(1500.0)]
    public void Long_routes_keep_their_limits_while_their_pieces_change(double? maxDuration)
    {
        Instance plain = Samples.Make("plain", Large);
        var instance = Instance.FromCoordinates(plain.Coordinates, plain.Demands, 7000, new() { MaxDuration = maxDuration, ServiceTime = 1.5 });
        SolveResult start = Solve(instance, new() { Iterations = 1 }), result = Solve(instance, new() { Iterations = 800 });
        Assert.Contains(result.Solution.Routes, route => route.Length > 300);
        Assert.InRange(result.Cost / start.Cost, 0.8, 0.98);
    }

    [Fact]
    public void A_fleet_smaller_than_the_savings_need_is_met()
    {
        Instance free = Samples.Make("plain", Large);
        int vehicles = NeighbourSavings.Build(new ProblemData(free, new()), 1, () => false).Length - 2;
        var instance =
            Instance.FromCoordinates(free.Coordinates, free.Demands, free.Capacity, new() { Vehicles = vehicles });
        Assert.InRange(Solve(instance, new() { Iterations = 2000 }).Solution.Routes.Length, 1, vehicles);
    }

    [Fact]
    public void Customers_at_a_few_points_get_full_routes()
    {
        Point[] points = [new(0, 0), .. Enumerable.Range(0, 6000).Select(i => new Point(100 * (i % 2), 100 * (1 - i % 2)))];
        var instance = Instance.FromCoordinates(points, points.Select((_, node) => node == 0 ? 0.0 : 1), 1000);
        Assert.Equal(6 * 200, Solve(instance, new() { Iterations = 300 }).Cost);
    }

    [Fact]
    public void A_run_that_is_cancelled_at_once_still_has_an_answer()
    {
        SolveResult result =
            Solver.Solve(Samples.Make("duration", Large), null, null, new CancellationToken(canceled: true));
        Assert.Equal((true, 0, StopReason.Cancelled), (result.IsFeasible, result.Iterations, result.StopReason));
    }

    [Fact]
    public void Pieces_join_into_the_routes_that_they_came_from()
    {
        var data = new ProblemData(Samples.Make("one-route", 1000), new SolveOptions());
        VehicleRoute[] routes = [new(0, [.. Enumerable.Range(1, 980)]), new(0, [.. Enumerable.Range(991, 10)])];
        for (int seed = 0; seed < 300; seed++)
        {
            var partition = new Partition(data, routes, _ => 300, new RandomStream(seed));
            Assert.Equal(routes.Select(route => route.Stops), partition.Join().Select(route => route.Stops));
            Assert.Equal(10, partition.Regions.Sum(region => region.Missed));
        }
    }
}
