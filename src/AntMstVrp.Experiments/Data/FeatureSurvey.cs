using AntMstVrp.Experiments.Plans;

namespace AntMstVrp.Experiments.Data;

/// <summary>Measures an instance's features, in linear time.</summary>
internal static class FeatureSurvey
{
    private const string Central = "central", Corner = "corner", Uniform = "uniform", Clustered = "clustered";

    // As shares of the way from the middle of the map to its edge.
    private const double CentralWithin = 1 / 3.0, CornerBeyond = 0.8;

    private const int CustomersPerCell = 3;

    public static InstanceFeatures Of(FoundInstance found)
    {
        Instance instance = found.Instance;
        double[] demands =
            [.. Enumerable.Range(instance.DepotCount, instance.CustomerCount).Select(node => instance.Delivery(node, 0))];
        double mean = demands.DefaultIfEmpty().Average();
        double variance = demands.Sum(demand => (demand - mean) * (demand - mean)) / demands.Length;
        double capacity = instance.VehicleTypes.Average(type => type.Capacities.FirstOrDefault(double.PositiveInfinity));
        bool isMapped = !instance.Coordinates.IsEmpty && demands.Length > 0;

        // A few small clusters can pass for uniform, or lie to one side of a central depot, so a recipe counts.
        string? recipe = RecipeOf(found);
        return new()
        {
            RouteSize = mean > 0 ? Math.Round(Math.Min(capacity / mean, demands.Length), 2) : null,
            DemandSpread = mean > 0 ? Math.Round(Math.Sqrt(variance) / mean, 3) : null,
            Layout = recipe is not null ? (Says($"--layout {Clustered}") ? Clustered : Uniform)
                : isMapped ? LayoutOf([.. instance.Coordinates.Skip(instance.DepotCount)])
                : null,
            Depot = instance.DepotCount > 1 ? "several"
                : recipe is not null && !Says("--depot-position") ? Central
                : isMapped ? DepotOf([.. instance.Coordinates])
                : null,
        };

        bool Says(string words) => recipe!.Contains(words, StringComparison.Ordinal);
    }

    /// <summary>The command in the comment of a file that our generator wrote; null for any other.</summary>
    private static string? RecipeOf(FoundInstance found)
    {
        const int Longest = 1000;
        string? bundled = found.Path is null ? Bundled.Find(found.Instance.Name) : null;
        string top = bundled is null ? "" : Bundled.Text($"{bundled}.vrp");
        // A pipe has no length, and cannot be read twice.
        if (found.Path is { } path && File.Exists(path) && new FileInfo(path).Length > 0)
        {
            using var reader = new StreamReader(path);
            char[] start = new char[Longest];
            top = new string(start, 0, reader.ReadBlock(start));
        }
        return top.Split('\n').Take(2)
            .FirstOrDefault(line => line.StartsWith($"COMMENT : {Generator.Command} ", StringComparison.Ordinal));
    }

    /// <summary>
    /// By quadrat counts: for uniform points, the variance of the counts in a grid of cells is about their mean.
    /// Clustered is twice that, and four standard errors above it.
    /// </summary>
    private static string? LayoutOf(Point[] customers)
    {
        int side = (int)Math.Sqrt(customers.Length / CustomersPerCell);
        if (side < 2)
            return null;
        int[] counts = new int[side * side];
        foreach (Point point in Normalised(customers))
            counts[Cell(point.X) * side + Cell(point.Y)]++;
        double mean = counts.Average();
        double dispersion = counts.Sum(count => (count - mean) * (count - mean)) / (counts.Length - 1) / mean;
        return dispersion > 1 + Math.Max(1, 4 * Math.Sqrt(2.0 / (counts.Length - 1))) ? Clustered : Uniform;

        int Cell(double share) => Math.Min((int)(share * side), side - 1);
    }

    private static string DepotOf(Point[] nodes)
    {
        Point depot = Normalised(nodes).First();
        double across = Math.Abs(2 * depot.X - 1), up = Math.Abs(2 * depot.Y - 1);
        return Math.Max(across, up) <= CentralWithin ? Central
            : Math.Min(across, up) >= CornerBeyond ? Corner
            : "off-centre";
    }

    /// <summary>The points as shares of the width and the height of the box around them.</summary>
    private static IEnumerable<Point> Normalised(Point[] points)
    {
        (double left, double right) = (points.Min(point => point.X), points.Max(point => point.X));
        (double bottom, double top) = (points.Min(point => point.Y), points.Max(point => point.Y));
        return points.Select(point => new Point(Share(point.X, left, right), Share(point.Y, bottom, top)));

        static double Share(double value, double low, double high) => high > low ? (value - low) / (high - low) : 0.5;
    }
}
