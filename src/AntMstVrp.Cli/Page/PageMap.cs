using AntMstVrp.Drawing;
using AntMstVrp.Formats;
using OxyPlot;
using static System.FormattableString;

namespace AntMstVrp.Cli;

/// <summary>The page's maps, as SVG with north up. The stops fill a square of 1,000 units.</summary>
internal sealed class PageMap
{
    private const double Side = 1000, Margin = 0.09, KilometresInDegree = 111.195;

    // Beyond this, numbered markers would hide the routes.
    private const int MostNumbered = 200;

    private readonly TextWriter page;
    private readonly Itinerary plan;
    private readonly ScreenPoint[] at = [];
    private readonly int[][] paths;
    private readonly int[] colours;
    private readonly double distancePerUnit;

    public PageMap(TextWriter page, Itinerary plan)
    {
        this.page = page;
        this.plan = plan;
        NodeMap map = NodeMap.Of(plan.Instance);
        paths = map.PathsOf(plan.Solution);
        colours = [.. Enumerable.Range(0, paths.Length)];
        if (!HasPositions)
            return;
        DataPoint[] places = RouteMap.Positions(map);
        double left = places.Min(place => place.X), top = places.Max(place => place.Y), bottom = places.Min(place => place.Y);
        double squeeze = map.Geographic ? Math.Max(double.CosPi((bottom + top) / 360), 0.05) : 1;
        double extent = Math.Max((places.Max(place => place.X) - left) * squeeze, top - bottom);
        double span = extent > 0 ? extent : 1;
        at = Array.ConvertAll(places, place =>
            new ScreenPoint(Side * (place.X - left) * squeeze / span, Side * (top - place.Y) / span));
        distancePerUnit = span / Side * (map.Geographic ? KilometresInDegree : 1);
        colours = RouteColours.Choose(at, paths, plan.Instance.DepotCount, withDepotLegs: true);
    }

    public bool HasPositions => !plan.Instance.Coordinates.IsEmpty;

    public string ColourOf(int route)
    {
        var colour = Palette.Colour(colours[route]);
        return Invariant($"#{colour.R:x2}{colour.G:x2}{colour.B:x2}");
    }

    public void WriteWhole()
    {
        bool isNumbered = plan.Instance.CustomerCount <= MostNumbered;
        string unit = plan.Instance.IsOnGlobe ? "km" : "";
        page.Put(
            $"""<svg id="map" class="map" viewBox="{Box(at)}" tabindex="0" role="img" aria-label="Map of the routes" """,
            $"""data-scale="{distancePerUnit:G6}" data-unit="{unit}">""");
        foreach (int route in Enumerable.Range(0, paths.Length))
            WriteRoute(route, isNumbered, withNames: true);
        foreach (int stop in plan.Schedule.Unserved)
            WriteMarker(stop, "unserved", $"""<circle r="7"/><path d="M-3 -3L3 3M-3 3L3 -3"/>""", withName: true);
        WriteDepots(Enumerable.Range(0, plan.Instance.DepotCount), withNames: true);
        page.Put($"</svg>");
    }

    /// <summary>One route alone, for its driver.</summary>
    public void WriteSmall(int route)
    {
        const double Pixels = 260;
        ScreenPoint[] points = Array.ConvertAll(paths[route], node => at[node]);
        double unitsPerPixel = (1 + 2 * Margin) * Extent(points) / Pixels;
        page.Put(
            $"""<svg class="map small" viewBox="{Box(points)}" style="--u:{unitsPerPixel:G4}" """,
            $"""role="img" aria-label="Map of this route">""");
        WriteRoute(route, isNumbered: true, withNames: false);
        WriteDepots(paths[route].Where(node => node < plan.Instance.DepotCount).Distinct(), withNames: false);
        page.Put($"</svg>");
    }

    private static double Extent(ScreenPoint[] points)
    {
        double width = points.Max(point => point.X) - points.Min(point => point.X);
        double height = points.Max(point => point.Y) - points.Min(point => point.Y);
        return Math.Max(1, Math.Max(width, height));
    }

    private static string Box(ScreenPoint[] points)
    {
        double margin = Margin * Extent(points);
        double left = points.Min(point => point.X) - margin;
        double top = points.Min(point => point.Y) - margin;
        double right = points.Max(point => point.X) + margin;
        double bottom = points.Max(point => point.Y) + margin;
        return Invariant($"{left:0.###} {top:0.###} {right - left:0.###} {bottom - top:0.###}");
    }

    private void WriteRoute(int route, bool isNumbered, bool withNames)
    {
        int[] path = paths[route];
        bool returns = path[^1] < plan.Instance.DepotCount;
        page.Put($"""<g class="route" data-route="{route}" style="--c:{ColourOf(route)}">""");
        page.Put($"""<polyline points="{Points(returns ? path[..^1] : path)}"/>""");
        if (returns)
            page.Put($"""<polyline class="home" points="{Points(path[^2..])}"/>""");
        foreach ((int index, int stop) in plan.Solution.Routes[route].Index())
            WriteMarker(stop, isNumbered ? "stop" : "stop dot", $"""<circle r="9"/><text class="order">{index + 1}</text>""", withNames);
        page.Put($"</g>");
    }

    private void WriteDepots(IEnumerable<int> depots, bool withNames)
    {
        foreach (int depot in depots)
            WriteMarker(depot, "depot", $"""<rect x="-7" y="-7" width="14" height="14" rx="2"/>""", withNames);
    }

    private void WriteMarker(int node, string kind, FormattableString shape, bool withName)
    {
        page.Put($"""<g class="marker {kind}" data-node="{node}" transform="translate({Points([node])})"><g>""");
        page.Put(shape);
        if (withName && !plan.Instance.NodeNames.IsEmpty)
            page.Put($"""<text class="name" x="12">{Figure.Shorten(plan.NameOf(node), 30)}</text>""");
        page.Put($"</g></g>");
    }

    private string Points(int[] nodes) => string.Join(' ', nodes.Select(node => Invariant($"{at[node].X:0.###},{at[node].Y:0.###}")));
}
