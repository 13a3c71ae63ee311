using System.Collections.Immutable;
using AntMstVrp.Problem;

namespace AntMstVrp.Experiments.External;

/// <summary>
/// Latitudes and longitudes as kilometres on a plane, by the azimuthal equidistant projection about their centre. It
/// shortens no distance, so a route that keeps a limit on the plane keeps it on the globe.
/// </summary>
/// <param name="Points">East and north of the centre.</param>
/// <param name="Error">The most that it lengthens a distance, as a share of it.</param>
internal sealed record Projection(ImmutableArray<Point> Points, double Error)
{
    public static Projection Of(ImmutableArray<Point> positions)
    {
        Point centre = CentreOf(positions);
        double[] radii = [.. positions.Select(position => Geometry.Distance(Metric.GreatCircle, centre, position))];
        double angle = radii.Max() / Geometry.MeanEarthRadius;
        IEnumerable<Point> points = positions.Zip(radii, (position, radius) =>
        {
            (double east, double north) = Math.SinCos(Bearing(centre, position));
            return new Point(radius * east, radius * north);
        });
        return new([.. points], angle == 0 ? 0 : angle / Math.Sin(angle) - 1);
    }

    // The mean of the directions from the earth's centre, which is right across the date line too.
    private static Point CentreOf(ImmutableArray<Point> positions)
    {
        double x = positions.Sum(position => Cos(position.X) * Cos(position.Y));
        double y = positions.Sum(position => Cos(position.X) * Sin(position.Y));
        double z = positions.Sum(position => Sin(position.X));
        return new(180 * double.Atan2Pi(z, double.Hypot(x, y)), 180 * double.Atan2Pi(y, x));
    }

    private static double Bearing(Point from, Point to) => Math.Atan2(
        Sin(to.Y - from.Y) * Cos(to.X),
        Cos(from.X) * Sin(to.X) - Sin(from.X) * Cos(to.X) * Cos(to.Y - from.Y));

    private static double Sin(double degrees) => double.SinPi(degrees / 180);

    private static double Cos(double degrees) => double.CosPi(degrees / 180);
}
