using AntMstVrp.Kernels;
using AntMstVrp.Tuned;

namespace AntMstVrp.Tests.Tuned;

public class RulerTests
{
    private const int Stops = 40;

    [Theory]
    [InlineData(48.1, 11.5, 0.2, 1e-5)]
    [InlineData(-17, 180, 2, 1e-5)]
    [InlineData(89, 0, 1, 1e-5)]
    [InlineData(50, 10, 12, 1e-4)]
    [InlineData(0, 0, 80, 1e-6)]
    public void Legs_on_the_globe_match_the_instance(double latitude, double longitude, double spread, double scanError)
    {
        var random = new Random(1);
        double Near(double centre) => centre + spread * (2 * random.NextDouble() - 1);
        Point[] points = [.. Enumerable.Range(0, Stops + 2)
            .Select(_ => new Point(Near(latitude), Math.IEEERemainder(Near(longitude), 360)))];
        var instance = Instance.FromCoordinates(points, points.Select(_ => 0.0), 1, metric: Metric.GreatCircle);
        Assert.Equal(spread > 20, NodeDistances.NeedsTable(instance));
        AssertMatches(instance, scanError);
    }

    [Theory]
    [InlineData(Rounding.Exact)]
    [InlineData(Rounding.Nearest)]
    [InlineData(Rounding.Truncate)]
    [InlineData(Rounding.Dimacs)]
    public void Legs_on_a_grid_match_the_instance_under_each_rounding(Rounding rounding)
    {
        // A small grid has many arcs that end exactly on a mark, and some of length zero.
        var random = new Random(2);
        Point[] points = [.. Enumerable.Range(0, Stops + 2).Select(_ => new Point(1e6 + random.Next(9), random.Next(9)))];
        AssertMatches(Instance.FromCoordinates(points, points.Select(_ => 0.0), 1, new() { Rounding = rounding }), 1e-6);
    }

    private static void AssertMatches(Instance instance, double scanError)
    {
        var map = new NodeDistances(instance, [.. Enumerable.Range(0, Stops + 2)]);
        for (int probe = 0; probe < Stops + 2; probe++)
        {
            float[] scanned = map.Apply(new Scan<Lanes512>(map, probe));
            Assert.Equal(scanned, map.Apply(new Scan<ScalarLane>(map, probe)));
            for (int stop = 0; stop <= Stops; stop++)
            {
                double exact = instance.Distance(probe, stop);
                Assert.Equal(exact, map.Distance(probe, stop), 1e-7 * exact);
                Assert.Equal(exact, scanned[stop], scanError * exact + 1e-7 * map.Longest);
            }
        }
    }

    private sealed class Scan<TLanes>(NodeDistances map, int probe) : IDistanceUser<float[]>
        where TLanes : struct, ILanes<TLanes>
    {
        public float[] With<TDistance>(TDistance metric)
            where TDistance : struct, IDistanceFunction
        {
            var slots = new RouteSlots<TLanes>(routes: 1, Stops);
            slots.Reserve(Stops);
            for (int stop = 0; stop <= Stops; stop++)
                slots.Set(0, stop, stop, map.Points[stop], 0);
            float[] legsIn = new float[64], legsOut = new float[64];
            slots.Measure(metric, 0, Stops, isOpen: false, new QueryNode(probe, map.Points[probe]), 0, ref legsIn[0], ref legsOut[0]);
            return legsOut[..(Stops + 1)];
        }
    }
}
