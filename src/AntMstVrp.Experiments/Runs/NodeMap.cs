using AntMstVrp.Problem;

namespace AntMstVrp.Experiments.Runs;

/// <summary>Where an instance's nodes are, the depot first. On the globe, X is the latitude and Y the longitude.</summary>
internal sealed record NodeMap(double[] X, double[] Y, bool Geographic)
{
    public static NodeMap Of(Instance instance)
    {
        double Plain(double value) => instance.Metric == Metric.Geo ? Geometry.GeoDegrees(value) : value;
        return new([.. instance.Coordinates.Select(point => Plain(point.X))], [.. instance.Coordinates.Select(point => Plain(point.Y))], instance.IsOnGlobe);
    }

    public Point[] ToPoints() => [.. X.Zip(Y, (x, y) => new Point(x, y))];
}
