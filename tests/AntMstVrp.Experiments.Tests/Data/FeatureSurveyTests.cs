using AntMstVrp.Experiments.Data;
using AntMstVrp.Experiments.Plans;

namespace AntMstVrp.Experiments.Tests.Data;

public class FeatureSurveyTests
{
    [Fact]
    public void Route_size_and_the_spread_of_demands_are_those_worked_out_by_hand() => Assert.Equal(
        new InstanceFeatures { RouteSize = 2.5, DemandSpread = 0.5, Depot = "off-centre" },
        Of(Instance.FromCoordinates([new(5, 0), new(0, 0), new(0, 10), new(10, 10), new(10, 0)], [0, 2, 6, 2, 6], 10)));

    [Theory]
    [InlineData(false, false, "uniform", "central")]
    [InlineData(false, true, "uniform", "corner")]
    [InlineData(true, true, "clustered", "corner")]
    public void Coordinates_tell_the_layout_and_the_depot(bool clusters, bool corner, string layout, string depot)
    {
        for (int seed = 1; seed <= 20; seed++)
        {
            var generator = new Generator
            {
                Customers = 200,
                Layout = clusters ? Scatter.Clustered : Scatter.Uniform,
                Depot = corner ? DepotPosition.Corner : DepotPosition.Central,
                Seed = seed,
            };
            InstanceFeatures features = Of(generator.Generate());
            Assert.Equal((layout, depot), (features.Layout, features.Depot));
        }
    }

    [Fact]
    public void Customers_on_one_spot_that_need_nothing_have_no_route_size()
    {
        InstanceFeatures features = Of(Instance.FromCoordinates(new Point[21], new double[21], 10));
        Assert.Equal(new InstanceFeatures { Layout = "clustered", Depot = "central" }, features);
    }

    private static InstanceFeatures Of(Instance instance) => FeatureSurvey.Of(new(instance, "no-such-file", null, null));
}
