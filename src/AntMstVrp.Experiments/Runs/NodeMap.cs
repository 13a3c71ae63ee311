namespace AntMstVrp.Experiments.Runs;

/// <summary>Where an instance's nodes are, the depot first. On the globe, X is the latitude and Y the longitude.</summary>
internal sealed record NodeMap(double[] X, double[] Y, bool Geographic)
{
    public static NodeMap Of(Instance instance) => new(
        [.. instance.Coordinates.Select(point => point.X)],
        [.. instance.Coordinates.Select(point => point.Y)],
        instance.Metric is Metric.Geo or Metric.GreatCircle);

    public Point[] ToPoints() => [.. X.Zip(Y, (x, y) => new Point(x, y))];
}

/// <summary>The content of <c>coordinates.json</c>. Only route maps need it, so it may be deleted.</summary>
internal sealed record MapFile(int FormatVersion, Dictionary<string, NodeMap> Instances);
