using AntMstVrp.Problem;
using static System.FormattableString;

namespace AntMstVrp.Formats;

/// <summary>
/// Warns of positions that are valid but probably not meant, as a failed geocoder or a slip of the hand leaves them.
/// </summary>
internal static class PositionChecks
{
    // A stop is far off beyond this many times the usual distance from the middle and, on the globe, beyond a day's
    // round trip in km.
    private const double FarOnGlobe = 10, FarOnPlane = 100, LongWay = 400;

    public static void Warn(Sheet sheet, InstanceDraft draft, Func<int, string> nameOf)
    {
        Point[] points = draft.Coordinates;
        int[] placed = [.. Enumerable.Range(0, points.Length).Where(row => points[row] != default)];
        if (placed.Length == 0)
            return;
        Point middle = Middle(points, placed, draft.IsOnGlobe);
        double Away(Point point) =>
            Geometry.Distance(draft.IsOnGlobe ? Metric.GreatCircle : Metric.Euclidean, point, middle);
        double[] away = Array.ConvertAll(points, Away);
        // Among many stops, a second town is no outlier.
        double usual = Quantile(Array.ConvertAll(placed, row => away[row]), placed.Length < 10 ? 0.5 : 0.8);
        double far = draft.IsOnGlobe
            ? Math.Max(LongWay, FarOnGlobe * usual)
            : usual > 0 ? FarOnPlane * usual : double.PositiveInfinity;

        List<int> atZero = [], swapped = [], farOff = [];
        for (int row = 0; row < points.Length; row++)
        {
            if (points[row] == default && (draft.IsOnGlobe || (away[row] > far && !draft.Depots.Contains(row))))
                atZero.Add(row);
            else if (away[row] > far && points[row] != default)
                (Away(new Point(points[row].Y, points[row].X)) < Math.Min(far, away[row] / FarOnGlobe)
                    ? swapped
                    : farOff).Add(row);
        }
        string Names(List<int> rows) => $"{SafeText.List(rows.Select(nameOf))} {(rows.Count == 1 ? "is" : "are")}";
        if (atZero.Count > 0)
            sheet.Warn($"{Names(atZero)} at 0,0, where a failed look-up of an address ends");
        if (swapped.Count > 0)
            sheet.Warn($"{Names(swapped)} far from the others, but would be near with the two coordinates swapped");
        if (farOff.Count > 0)
        {
            string least = Invariant($"{farOff.Min(row => away[row]):F0}{(draft.IsOnGlobe ? " km" : "")}");
            sheet.Warn($"{Names(farOff)} far from the others: {least} or more; is a sign or a digit wrong?");
        }
    }

    public static void WarnOfDegrees(InputTable table, Point[] points)
    {
        if (!LookLikeDegrees(points))
            return;
        string advice = table[Role.X] is { } x && table[Role.Y] is { } y
            ? Array.TrueForAll(points, point => Math.Abs(point.Y) <= 90)
                ? $"{ColumnChoice.Advice(Role.Lon, x)},{ColumnChoice.Pair("lat", y)}"
                : $"{ColumnChoice.Advice(Role.Lat, x)},{ColumnChoice.Pair("lon", y)}"
            : "a heading such as 'lon lat'";
        table.Sheet.Warn("x and y look like degrees, but are taken as a flat plane; if they are degrees, "
            + $"say which is which ({advice})");
    }

    /// <summary>
    /// Whether x and y are fractions within the range of degrees, in a patch well away from the origin.
    /// </summary>
    private static bool LookLikeDegrees(Point[] points)
    {
        Point[] placed = Array.FindAll(points, point => point != default);
        if (placed.Length < 2 || 2 * placed.Count(point =>
            double.IsInteger(2 * point.X) && double.IsInteger(2 * point.Y)) >= placed.Length)
            return false;
        double left = placed.Min(point => point.X), right = placed.Max(point => point.X);
        double bottom = placed.Min(point => point.Y), top = placed.Max(point => point.Y);
        double widest = Math.Max(-left, right), highest = Math.Max(-bottom, top);
        double fromOrigin = double.Hypot(Math.Max(0, Math.Max(left, -right)), Math.Max(0, Math.Max(bottom, -top)));
        return Math.Max(widest, highest) <= 180 && Math.Min(widest, highest) <= 90
            && fromOrigin > Math.Max(right - left, top - bottom);
    }

    // Longitudes count from the first stop's, so that stops on both sides of the date line stay together.
    private static Point Middle(Point[] points, int[] rows, bool onGlobe)
    {
        double origin = points[rows[0]].Y;
        double Y(int row) => onGlobe ? origin + Math.IEEERemainder(points[row].Y - origin, 360) : points[row].Y;
        var median = new Point(Quantile(Array.ConvertAll(rows, row => points[row].X), 0.5),
            Quantile(Array.ConvertAll(rows, Y), 0.5));
        return points[rows.MinBy(row => Math.Abs(points[row].X - median.X) + Math.Abs(Y(row) - median.Y))];
    }

    private static double Quantile(double[] values, double share)
    {
        const int MostSorted = 2000;
        int step = 1 + values.Length / MostSorted;
        double[] sample = [.. values.Where((_, index) => index % step == 0).Order()];
        return sample[(int)(share * (sample.Length - 1))];
    }
}
