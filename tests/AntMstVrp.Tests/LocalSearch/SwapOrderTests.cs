using AntMstVrp.Kernels;
using AntMstVrp.LocalSearch;
using AntMstVrp.Solving;
using AntMstVrp.Tests.Colony;

namespace AntMstVrp.Tests.LocalSearch;

/// <summary>
/// The swap's shortcuts must leave not only a local optimum, but the very one that a seed has always given.
/// </summary>
public class SwapOrderTests
{
    // The costs are those of release 1.1.
    [Theory]
    [InlineData("rounded", 850, 18580)]
    [InlineData("duration", 850, 23898.079198857748)]
    [InlineData("long-routes", 850, 4238.350878548667)]
    [InlineData("long-routes", 300, 1859.412568460138)]
    [InlineData("non-metric", 850, 7963)]
    [InlineData("one-way", 300, 2825)]
    public void Many_routes_and_long_ones_end_as_they_always_have(string kind, int customers, double cost)
    {
        SolveOptions options = Samples.Paper with { Iterations = 2 };
        SolveResult result =
            Solver.Solve(Samples.Make(kind, customers), options, null, TestContext.Current.CancellationToken);
        Assert.Equal(cost, result.Cost, tolerance: 1e-7);
    }

    [Theory]
    [InlineData("plain", 8)]
    [InlineData("rounded", 4)]
    [InlineData("tiny", 1e-13)]
    [InlineData("huge", 1e11)]
    [InlineData("far-off", 0.1)]
    [InlineData("coincident", 1)]
    [InlineData("duration", 8)]
    [InlineData("long-routes", 8)]
    public void A_plane_changes_no_swap_at_any_width(string kind, double unit)
    {
        foreach (int customers in kind == "coincident" ? [63] : new[] { 63, 64, 150 })
        {
            var network = new Network(Samples.Make(kind, customers), unit, Samples.Monitor);
            Plane plane = PlaneOf(network);
            Assert.NotNull(plane);
            int[] expected = Swapped<Lanes256>(network, plane: null);
            Assert.Equal(expected, Swapped<ScalarLane>(network, plane));
            Assert.Equal(expected, Swapped<Lanes128>(network, plane));
            Assert.Equal(expected, Swapped<Lanes256>(network, plane));
            Assert.Equal(expected, Swapped<Lanes512>(network, plane));
        }
    }

    [Theory]
    [InlineData("non-metric", 8)]
    [InlineData("rounded", 1)]
    [InlineData("one-point", 1)]
    public void There_is_no_plane_where_its_estimates_would_rule_out_too_little(string kind, double unit) =>
        Assert.Null(PlaneOf(new Network(Samples.Make(kind, 40), unit, Samples.Monitor)));

    private static Plane PlaneOf(Network network) =>
        Plane.Of(network.Instance, network.From, network.Unit, Samples.Monitor);

    private static int[] Swapped<TLanes>(Network network, Plane plane)
        where TLanes : struct, ILanes<TLanes>
    {
        var tour = new Tour(network.NodeCount);
        Vehicle.Serve(network, [.. Enumerable.Range(1, network.NodeCount - 1)], tour);
        int[] start = [.. tour.Stops];
        var routes = new Routes(network, tracksBypasses: false);
        var swap = new Swap<TLanes>(network, plane, routes, new Deadline(Samples.Monitor));
        routes.Attach(tour);
        for (bool improved = true; improved;)
            improved = Enumerable.Range(0, routes.Count).Select(swap.Improve).ToArray().Contains(true);
        Assert.NotEqual(start, tour.Stops.ToArray());
        return [.. tour.Stops];
    }
}
