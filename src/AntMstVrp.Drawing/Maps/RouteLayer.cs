using AntMstVrp.Colony;
using OxyPlot;
using OxyPlot.Annotations;

namespace AntMstVrp.Drawing;

/// <summary>
/// The content of a map: tree, routes, stops, depots and names, with less detail as the stops grow in number.
/// </summary>
/// <param name="nodes">The positions, the depots first.</param>
/// <param name="depots">The number of depots.</param>
/// <param name="routes">Each route's nodes, with its depots.</param>
/// <param name="vehicles">Each route's vehicle.</param>
internal sealed class RouteLayer(DataPoint[] nodes, int depots, int[][] routes, IReadOnlyList<int> vehicles) : Annotation
{
    private const int MostDots = 5_000, MostNames = 500, MostRoutesWithLegs = 100;
    private const double NameSize = 11;

    public DataPoint[] Nodes => nodes;

    /// <summary>The stops on no route.</summary>
    public int[] Unserved { get; } = [.. Enumerable.Range(depots, nodes.Length - depots).Except(routes.SelectMany(route => route))];

    public IReadOnlyList<string> Names { get; set; } = [];

    public SpanningTree? Tree { get; set; }

    /// <summary>Hundreds of legs to and from the depot would hide the routes.</summary>
    public bool OmitsDepotLegs => routes.Length > MostRoutesWithLegs;

    public override void Render(IRenderContext rc)
    {
        var canvas = (Canvas)rc;
        ScreenPoint[] at = Array.ConvertAll(nodes, node => XAxis!.Transform(node.X, node.Y, YAxis));
        double pen = Math.Clamp(PlotModel.PlotArea.Width / Math.Sqrt(nodes.Length) / 25, 0.4, 1.8);
        if (Tree is not null)
            DrawTree(canvas, Tree, at, 4.5 * pen);
        int[] colours = RouteColours.Choose(at, routes, depots, withDepotLegs: !OmitsDepotLegs);
        foreach (IGrouping<int, (int Index, int[] Item)> alike in routes.Index().GroupBy(route => colours[route.Index]))
            DrawRoutes(canvas, alike.SelectMany(route => Trips(route.Item)), alike.Key, at, pen);
        foreach (int stop in Unserved)
            DrawCross(canvas, at[stop], pen);
        foreach (ScreenPoint depot in at.Take(depots))
            canvas.Fill(new OxyRect(depot.X - 4.5, depot.Y - 4.5, 9, 9), OxyColors.Black);
        DrawLabels(canvas, at);
    }

    private static void DrawTree(Canvas canvas, SpanningTree tree, ScreenPoint[] at, double pen)
    {
        foreach (IGrouping<int, int> customers in Enumerable.Range(1, at.Length - 1).GroupBy(node => tree.Branches[node] % Palette.Count))
        {
            foreach (int node in customers)
                canvas.Stroke([at[tree.Parents[node]], at[node]], Palette.Pale(Palette.Colour(customers.Key)), pen);
        }
    }

    private static void DrawCross(Canvas canvas, ScreenPoint at, double pen)
    {
        double arm = 2 * pen;
        canvas.Stroke([new(at.X - arm, at.Y - arm), new(at.X + arm, at.Y + arm)], OxyColors.DimGray, 0.8 * pen);
        canvas.Stroke([new(at.X - arm, at.Y + arm), new(at.X + arm, at.Y - arm)], OxyColors.DimGray, 0.8 * pen);
    }

    /// <summary>Cuts a route at its reloads. Each trip has its depots.</summary>
    private IEnumerable<int[]> Trips(int[] route)
    {
        for (int first = 0, last = 1; last < route.Length; last++)
        {
            if (route[last] >= depots && last < route.Length - 1)
                continue;
            yield return route[first..(last + 1)];
            first = last;
        }
    }

    private void DrawRoutes(Canvas canvas, IEnumerable<int[]> alike, int colour, ScreenPoint[] at, double pen)
    {
        // Over a tree, colour is kept for the branches.
        OxyColor ink = Tree is null ? Palette.Colour(colour) : OxyColor.FromRgb(0x33, 0x33, 0x33);
        ScreenPoint[][] paths = [.. alike.Select(route => route.Where(node => node >= depots).Select(node => at[node]).ToArray())];
        foreach (int[] route in OmitsDepotLegs ? [] : alike)
        {
            bool returns = route[^1] == route[0];
            canvas.Stroke(returns ? [at[route[1]], at[route[0]], at[route[^2]]] : [at[route[1]], at[route[0]]], ink, pen / 2.5);
            if (!returns && route[^1] < depots)
                canvas.Stroke([at[route[^2]], at[route[^1]]], ink, pen / 2.5);
        }
        foreach (ScreenPoint[] path in paths)
            canvas.Stroke(path.Length > 1 ? path : [path[0], path[0]], ink, pen);
        foreach (ScreenPoint stop in nodes.Length > MostDots ? [] : paths.SelectMany(path => path))
            canvas.Stroke([stop, stop], ink, 3.2 * pen);
    }

    /// <summary>The stops' names and, for the planner who gave them, each vehicle's number on its way out.</summary>
    private IEnumerable<(ScreenPoint At, string Text)> Labels(ScreenPoint[] at)
    {
        if (Names.Count is 0 or > MostNames)
            return [];
        if (OmitsDepotLegs)
            return at.Zip(Names);
        return at.Zip(Names).Concat(routes.Zip(vehicles, (route, vehicle) => (OnWayOut(route), "#" + Numbers.Whole(vehicle))));

        ScreenPoint OnWayOut(int[] route) => at[route[0]] + (at[route[1]] - at[route[0]]) * 0.6;
    }

    /// <summary>
    /// Puts each label at a corner of its point where it covers no other, and leaves it out if there is none.
    /// </summary>
    private void DrawLabels(Canvas canvas, ScreenPoint[] at)
    {
        List<OxyRect> taken = [];
        OxyRect area = PlotModel.PlotArea;
        foreach ((ScreenPoint point, string text) in Labels(at))
        {
            string name = Figure.Literal(Figure.Shorten(text, 40));
            OxySize size = canvas.MeasureText(name, "", NameSize, FontWeights.Normal);
            double left = point.X - 5 - size.Width, right = point.X + 5, above = point.Y - 2 - size.Height, below = point.Y + 2;
            foreach ((double x, double y) in new[] { (right, above), (right, below), (left, above), (left, below) })
            {
                var box = new OxyRect(x, y, size.Width, size.Height);
                if (box.Left < area.Left || box.Right > area.Right || taken.Exists(other => other.Intersect(box).Width > 0))
                    continue;
                taken.Add(box);
                canvas.DrawText(
                    new(x == left ? box.Right : box.Left, y), name, OxyColors.Black, "", NameSize, FontWeights.Normal, 0,
                    x == left ? HorizontalAlignment.Right : HorizontalAlignment.Left, VerticalAlignment.Top, null);
                break;
            }
        }
    }
}
