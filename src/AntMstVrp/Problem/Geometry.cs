namespace AntMstVrp.Problem;

/// <summary>The distance formulas, in double precision.</summary>
internal static class Geometry
{
    public const double MeanEarthRadius = 6371.0088;

    // TSPLIB fixes these two values, and published costs depend on them.
    private const double TsplibEarthRadius = 6378.388;
    private const double TsplibPi = 3.141592;

    public static double Distance(Metric metric, Point a, Point b)
    {
        double dx = a.X - b.X, dy = a.Y - b.Y;
        return metric switch
        {
            Metric.Euclidean => Math.Sqrt(dx * dx + dy * dy),
            Metric.Manhattan => Math.Abs(dx) + Math.Abs(dy),
            Metric.Maximum => Math.Max(Math.Abs(dx), Math.Abs(dy)),
            Metric.Ceiling => Math.Ceiling(Math.Sqrt(dx * dx + dy * dy)),
            Metric.Att => Math.Ceiling(Math.Sqrt((dx * dx + dy * dy) / 10)),
            Metric.Geo => TsplibGeo(a, b),
            Metric.GreatCircle => Haversine(a, b),
            _ => throw new ArgumentOutOfRangeException(nameof(metric)),
        };
    }

    /// <summary>Decimal degrees from TSPLIB's degrees.minutes.</summary>
    public static double GeoDegrees(double value) => Math.Truncate(value) + (value - Math.Truncate(value)) * 5 / 3;

    private static double TsplibGeo(Point a, Point b)
    {
        static double Radians(double value) => TsplibPi * GeoDegrees(value) / 180;
        double longitudes = Math.Cos(Radians(a.Y) - Radians(b.Y));
        double apart = Math.Cos(Radians(a.X) - Radians(b.X)), together = Math.Cos(Radians(a.X) + Radians(b.X));
        double cosine = ((1 + longitudes) * apart - (1 - longitudes) * together) / 2;
        return Math.Floor(TsplibEarthRadius * Math.Acos(Math.Clamp(cosine, -1, 1)) + 1);
    }

    private static double Haversine(Point a, Point b)
    {
        double north = double.SinPi((a.X - b.X) / 360), east = double.SinPi((a.Y - b.Y) / 360);
        double halfChordSquared = north * north + double.CosPi(a.X / 180) * double.CosPi(b.X / 180) * east * east;
        return 2 * MeanEarthRadius * Math.Asin(Math.Sqrt(Math.Clamp(halfChordSquared, 0, 1)));
    }
}
