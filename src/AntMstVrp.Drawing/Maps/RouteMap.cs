using AntMstVrp.Colony;
using AntMstVrp.Problem;
using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;

namespace AntMstVrp.Drawing;

/// <summary>Maps of routes, to scale and with north up. Drawing takes time in proportion to the stops.</summary>
internal static class RouteMap
{
    // The share of the plot left empty on each side of the stops.
    private const double Border = 0.06;

    /// <summary>Lets a caller refuse a plot before a long run.</summary>
    /// <exception cref="ArgumentException">The file type is unknown, or there is nothing to draw on.</exception>
    public static void Require(string path, Instance instance)
    {
        FigureFile.RequireKnownType(path);
        if (instance.Coordinates.IsEmpty)
            throw new ArgumentException($"{instance.Name} has distances but no coordinates, so its routes cannot be plotted");
    }

    /// <summary>
    /// Writes the map as SVG, PNG or PDF, by the extension of <paramref name="path"/>. A tree is drawn under the
    /// routes.
    /// </summary>
    public static void Write(string path, Instance instance, Solution solution, SpanningTree? tree = null)
    {
        Require(path, instance);
        Of(instance, solution, tree).Save(path);
    }

    public static Figure Of(Instance instance, Solution solution, SpanningTree? tree = null)
    {
        NodeMap map = NodeMap.Of(instance);
        RouteLayer layer = Layer(map, solution);
        (layer.Names, layer.Tree) = (instance.NodeNames, tree);
        double cost = Checker.Check(instance, solution, allowUnserved: true).Cost;
        string routes = Phrases.Count(solution.Routes.Length, "route");
        string subtitle = $"{routes}, cost {instance.Rounding.Format(cost)} ({instance.Rounding.InWords()})";
        if (tree is not null)
            subtitle += $"; pale: the tree's {Phrases.Count(tree.BranchCount, "branch", "branches")}";
        return Frame(layer, map.Geographic, instance.Name, subtitle, size: 900);
    }

    /// <summary>A small map, for a report.</summary>
    public static Figure Of(NodeMap map, Solution solution, string title, string subtitle) =>
        Frame(Layer(map, solution), map.Geographic, title, subtitle, size: 320);

    /// <summary>A small map of single arcs.</summary>
    public static Figure OfArcs(NodeMap map, IReadOnlyList<MapArc> arcs, string title, string subtitle)
    {
        DataPoint[] nodes = Positions(map);
        var figure = new Figure($"{title}, {subtitle}", 320, 320);
        return Frame(figure, new ArcLayer(nodes, arcs), nodes, map.Geographic, title, subtitle);
    }

    /// <summary>The nodes with east as X and north as Y.</summary>
    public static DataPoint[] Positions(NodeMap map)
    {
        if (!map.Geographic)
            return [.. map.X.Zip(map.Y, (x, y) => new DataPoint(x, y))];
        // Longitudes count from the depot's, so that stops on both sides of the date line stay together.
        double Unwrapped(double longitude) => map.Y[0] + Math.IEEERemainder(longitude - map.Y[0], 360);
        return [.. map.X.Zip(map.Y, (latitude, longitude) => new DataPoint(Unwrapped(longitude), latitude))];
    }

    private static RouteLayer Layer(NodeMap map, Solution solution) =>
        new(Positions(map), map.Depots ?? 1, map.PathsOf(solution), solution.RouteVehicles);

    private static Figure Frame(RouteLayer layer, bool geographic, string title, string subtitle, int size)
    {
        if (layer.Unserved.Length > 0)
            subtitle += $"; {Numbers.Whole(layer.Unserved.Length)} unserved (×)";
        if (layer.OmitsDepotLegs)
            subtitle += "; depot legs left out";
        return Frame(new Figure($"Routes of {title}", size, size), layer, layer.Nodes, geographic, title, subtitle);
    }

    private static Figure Frame(Figure figure, Annotation layer, DataPoint[] nodes, bool geographic, string title, string subtitle)
    {
        int size = figure.Width;
        PlotModel model = figure.Model;
        model.Title = Figure.Literal(Figure.Shorten(title, size / 10));
        model.Subtitle = Figure.Literal(Figure.Shorten(subtitle, size / 6));
        model.TitleHorizontalAlignment = TitleHorizontalAlignment.CenteredWithinView;
        // With the two lines of title, these margins leave a square.
        model.PlotMargins = new OxyThickness(54, 0, 0, 27);
        model.Annotations.Add(layer);

        double left = nodes.Min(node => node.X), right = nodes.Max(node => node.X);
        double bottom = nodes.Min(node => node.Y), top = nodes.Max(node => node.Y);
        // A degree of longitude shrinks with the cosine of the latitude.
        double squeeze = geographic ? Math.Max(double.CosPi((bottom + top) / 360), 0.05) : 1;
        double span = Math.Max((right - left) * squeeze, top - bottom) / (1 - 2 * Border);
        // Stops at one point, or too close for the precision of their coordinates, still need axes.
        span = Math.Max(span > 0 ? span : 1, 1e-9 * Math.Max(Math.Abs(left), Math.Abs(top)));
        figure.Add(Axis((left + right) / 2, span / squeeze, geographic ? Longitude : null), AxisPosition.Bottom, null, grid: false);
        figure.Add(Axis((bottom + top) / 2, span, geographic ? Latitude : null), AxisPosition.Left, null, grid: false);
        return figure;
    }

    private static LinearAxis Axis(double middle, double span, Func<double, string>? labels) => new()
    {
        Minimum = middle - span / 2,
        Maximum = middle + span / 2,
        IntervalLength = 50,
        FontSize = 10,
        LabelFormatter = labels ?? (value => Numbers.Short(Math.Abs(value) < span * 1e-9 ? 0 : value)),
    };

    private static string Latitude(double degrees) => Degrees(degrees, 'N', 'S');

    private static string Longitude(double degrees) => Degrees(Math.IEEERemainder(degrees, 360), 'E', 'W');

    private static string Degrees(double degrees, char positive, char negative) =>
        $"{Numbers.Short(Math.Round(Math.Abs(degrees), 8))}°{(degrees < 0 ? negative : positive)}";
}
