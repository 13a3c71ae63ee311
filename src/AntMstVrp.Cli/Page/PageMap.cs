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
    private readonly Dictionary<int, ScreenVector> offsets = [];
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
        double left = places.Min(place => place.X);
        double top = places.Max(place => place.Y), bottom = places.Min(place => place.Y);
        double squeeze = map.Geographic ? Math.Max(double.CosPi((bottom + top) / 360), 0.05) : 1;
        double extent = Math.Max((places.Max(place => place.X) - left) * squeeze, top - bottom);
        double span = extent > 0 ? extent : 1;
        at = Array.ConvertAll(places, place =>
            new ScreenPoint(Side * (place.X - left) * squeeze / span, Side * (top - place.Y) / span));
        distancePerUnit = span / Side * (map.Geographic ? KilometresInDegree : 1);
        colours = RouteColours.Choose(at, paths, plan.Instance.DepotCount, withDepotLegs: true);
        offsets = Spread(at, plan.Instance.DepotCount);
    }

    public bool HasPositions => !plan.Instance.Coordinates.IsEmpty;

    public string ColourOf(int route)
    {
        var colour = Palette.Colour(colours[route]);
        return Invariant($"#{colour.R:x2}{colour.G:x2}{colour.B:x2}");
    }

    public void WriteWhole()
    {
        bool isCrowded = plan.Instance.CustomerCount > MostNumbered;
        string unit = plan.Instance.IsOnGlobe ? "km" : "";
        page.Put(
            $"""<svg id="map" class="map{(isCrowded ? " crowded" : "")}" viewBox="{Box(InFirstView())}" """,
            $"""tabindex="0" role="img" aria-label="Map of the routes" data-scale="{distancePerUnit:G6}" data-unit="{unit}">""");
        foreach (int route in Enumerable.Range(0, paths.Length))
            WriteRoute(route, withNames: true);
        foreach (int stop in plan.Schedule.Unserved)
            WriteMarker(stop, "unserved", $"""<circle r="8"/><path d="M-3 -3L3 3M-3 3L3 -3"/>""", withName: true);
        WriteDepots(Enumerable.Range(0, plan.Instance.DepotCount), withNames: true);
        if (isCrowded && paths.Length <= MostNumbered)
            WriteFlags();
        page.Put($"</svg>");
    }

    /// <summary>One route alone, for its driver's printed sheet.</summary>
    public void WriteSmall(int route)
    {
        const double Pixels = 360;
        ScreenPoint[] points = Array.ConvertAll(paths[route], node => at[node]);
        double unitsPerPixel = (1 + 2 * Margin) * Extent(points) / Pixels;
        page.Put(
            $"""<figure><div><svg class="map small" viewBox="{Box(points)}" style="--u:{unitsPerPixel:G4}" """,
            $"""role="img" aria-label="Map of this route">""");
        WriteRoute(route, withNames: false);
        WriteDepots(paths[route].Where(node => node < plan.Instance.DepotCount).Distinct(), withNames: false);
        page.Put($"</svg></div></figure>");
    }

    /// <summary>Every node but the unserved ones that lie far out, which would shrink the routes to a knot.</summary>
    private ScreenPoint[] InFirstView()
    {
        ScreenPoint[] served = [.. paths.SelectMany(path => path).Select(node => at[node])];
        if (served.Length == 0)
            return at;
        double reach = Extent(served);
        var centre = new ScreenPoint(served.Average(point => point.X), served.Average(point => point.Y));
        return [.. served, .. at.Where(point => point.DistanceTo(centre) <= reach)];
    }

    /// <summary>
    /// Where each marker at a shared address goes, in pixels: on rings around it, so that none hides another.
    /// </summary>
    private static Dictionary<int, ScreenVector> Spread(ScreenPoint[] at, int depots)
    {
        const double Apart = 19;
        const int FirstRing = 6, SecondRing = 12;
        Dictionary<int, ScreenVector> offsets = [];
        foreach (int[] nodes in at.Index().GroupBy(node => node.Item, node => node.Index).Select(group => group.ToArray()))
        {
            int[] stops = nodes.Length > 1 ? Array.FindAll(nodes, node => node >= depots) : [];
            bool isAlone = stops.Length == nodes.Length && stops.Length <= FirstRing;
            // The page lists those that the rings have no room for.
            foreach ((int index, int stop) in stops.Take(FirstRing + SecondRing).Index())
            {
                int count = index < FirstRing ? Math.Min(stops.Length, FirstRing) : SecondRing;
                double radius = isAlone ? Apart / 2 / double.SinPi(1.0 / count) : index < FirstRing ? Apart : 2 * Apart;
                (double sine, double cosine) = double.SinCosPi(2.0 * index / count);
                offsets[stop] = new ScreenVector(-radius * cosine, -radius * sine);
            }
        }
        return offsets;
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

    private void WriteRoute(int route, bool withNames)
    {
        int[] path = paths[route];
        bool returns = path[^1] < plan.Instance.DepotCount;
        page.Put($"""<g class="route" data-route="{route}" style="--c:{ColourOf(route)}">""");
        page.Put($"""<polyline class="out" points="{Points(path[..2])}"/>""");
        page.Put($"""<polyline points="{Points(returns ? path[1..^1] : path[1..])}"/>""");
        if (returns)
            page.Put($"""<polyline class="home" points="{Points(path[^2..])}"/>""");
        var stops = plan.Solution.Routes[route].Index().Where(visit => visit.Item >= plan.Instance.DepotCount);
        foreach ((int index, int stop) in stops)
            WriteMarker(stop, "stop", $"""<circle r="9"/><text class="order">{index + 1}</text>""", withNames);
        page.Put($"</g>");
    }

    /// <summary>
    /// Colours repeat among many routes, so each has its vehicle's number where it is clearest of the others.
    /// </summary>
    private void WriteFlags()
    {
        const int MostTried = 50;
        List<int> taken = [.. Enumerable.Range(0, Math.Min(MostTried, plan.Instance.DepotCount))];
        foreach ((int route, var stops) in plan.Solution.Routes.Index())
        {
            IEnumerable<int> tried = stops.Where((_, index) => index % (1 + stops.Length / MostTried) == 0);
            taken.Add(tried.MaxBy(stop => taken.Min(flag => at[flag].DistanceTo(at[stop]))));
            page.Put(
                $"""<g class="flag" data-route="{route}" style="--c:{ColourOf(route)}" """,
                $"""transform="translate({Points([taken[^1]])})"><g>""");
            page.Put($"""<rect x="-11" y="-9" width="22" height="18" rx="5"/>""");
            page.Put($"<text>{plan.Solution.RouteVehicles[route]}</text></g></g>");
        }
    }

    private void WriteDepots(IEnumerable<int> depots, bool withNames)
    {
        foreach (int depot in depots)
            WriteMarker(depot, "depot", $"""<path d="M0 -11L11 -2H8V8H-8V-2H-11Z"/>""", withNames);
    }

    private void WriteMarker(int node, string kind, FormattableString shape, bool withName)
    {
        FormattableString? shift = offsets.TryGetValue(node, out ScreenVector offset)
            ? Html.Of($" style=\"--x:{offset.X:0.#}px;--y:{offset.Y:0.#}px\"")
            : null;
        page.Put($"""<g class="marker {kind}" data-node="{node}" transform="translate({Points([node])})"><g{shift}>{shape}""");
        if (withName && !plan.Instance.NodeNames.IsEmpty)
            page.Put($"""<text class="name">{Figure.Shorten(plan.NameOf(node), 30)}</text>""");
        page.Put($"</g></g>");
    }

    private string Points(int[] nodes) =>
        string.Join(' ', nodes.Select(node => Invariant($"{at[node].X:0.###},{at[node].Y:0.###}")));
}
