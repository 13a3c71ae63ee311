using AntMstVrp.Search;
using AntMstVrp.Tuned;

namespace AntMstVrp.Tests.Tuned;

public class ArcScaleTests
{
    private const int Crowds = 10, Each = 40, Apart = 5000;

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Legs_within_an_address_do_not_set_the_scale(bool allowsDiffuseClusters)
    {
        double[] legs = Arcs(within: _ => 2);
        Assert.Equal(Apart, Measure(legs, allowsDiffuseClusters).Inner, tolerance: 0.01);
    }

    [Fact]
    public void Legs_within_a_village_that_thins_out_can_set_the_scale()
    {
        double[] legs = Arcs(within: house => Math.Pow(1.18, house));
        Assert.Equal(legs.Average(), Measure(legs, allowsDiffuseClusters: false).Inner, tolerance: 0.01);
        Assert.InRange(Measure(legs, allowsDiffuseClusters: true).Inner, 3 * legs.Average(), Apart);
    }

    private static double[] Arcs(Func<int, double> within) =>
        [.. Enumerable.Range(1, Crowds * Each).Select(stop => stop % Each == 0 ? Apart : within(stop % Each))];

    /// <summary>The scale of one straight route with these arcs between its customers.</summary>
    private static ArcScale Measure(double[] legs, bool allowsDiffuseClusters)
    {
        List<Point> points = [new(0, 0), new(Apart, 0)];
        foreach (double leg in legs)
            points.Add(new Point(points[^1].X + leg, 0));
        var instance = Instance.FromCoordinates(points, points.Select((_, node) => node == 0 ? 0.0 : 1), points.Count);
        var data = new ProblemData(instance, new SolveOptions());
        var problem = new Subproblem(data, data.Customers(), data.Types, routes: 1);
        return ArcScale.Of(problem, [new VehicleRoute(0, data.Customers())], allowsDiffuseClusters);
    }
}
