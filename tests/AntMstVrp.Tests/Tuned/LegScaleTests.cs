using AntMstVrp.Tuned.Basis;
using AntMstVrp.Tuned.Space;

namespace AntMstVrp.Tests.Tuned;

public class LegScaleTests
{
    private const int Crowds = 10, Each = 40, Apart = 5000;

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Legs_within_an_address_do_not_set_the_scale(bool villagesAreSites)
    {
        double[] legs = Legs(within: _ => 2);
        Assert.Equal(Apart, Measure(legs, villagesAreSites).Inner, tolerance: 0.01);
    }

    [Fact]
    public void Legs_within_a_village_that_thins_out_can_set_the_scale()
    {
        double[] legs = Legs(within: house => Math.Pow(1.18, house));
        Assert.Equal(legs.Average(), Measure(legs, villagesAreSites: false).Inner, tolerance: 0.01);
        Assert.InRange(Measure(legs, villagesAreSites: true).Inner, 3 * legs.Average(), Apart);
    }

    private static double[] Legs(Func<int, double> within) =>
        [.. Enumerable.Range(1, Crowds * Each).Select(stop => stop % Each == 0 ? Apart : within(stop % Each))];

    /// <summary>The scale of one straight route with these legs between its customers.</summary>
    private static LegScale Measure(double[] legs, bool villagesAreSites)
    {
        List<Point> points = [new(0, 0), new(Apart, 0)];
        foreach (double leg in legs)
            points.Add(new Point(points[^1].X + leg, 0));
        var instance = Instance.FromCoordinates(points, points.Select((_, node) => node == 0 ? 0.0 : 1), points.Count);
        var terms = new Terms(instance, new SolveOptions());
        var space = new SearchSpace(terms, terms.Customers(), terms.Kinds, routes: 1);
        return LegScale.Of(space, [new Trip(0, terms.Customers())], villagesAreSites);
    }
}
