using System.Runtime.InteropServices;
using OxyPlot;

namespace AntMstVrp.Drawing;

/// <summary>
/// Gives each route a colour of the palette, so that routes that cross get different ones, and as far as the palette
/// allows so do neighbours. A grid finds both in time proportional to the stops.
/// </summary>
internal sealed class RouteColours
{
    // What it costs for two routes to look alike. Legs to the depot are thin, so a crossing with one matters less.
    private const double Nearby = 1, CrossingALeg = 1e4, Crossing = 1e8;

    // Stops heaped on one spot would otherwise take quadratic time.
    private const int MostComparedInCell = 200;

    private const int Passes = 4;

    private readonly ScreenPoint[] at;
    private readonly Dictionary<int, double>[] clashes;
    private readonly List<Stroke>?[,] cells;
    private readonly ScreenPoint corner;
    private readonly double cellSize;

    private RouteColours(ScreenPoint[] at, int routes)
    {
        this.at = at;
        clashes = [.. Enumerable.Range(0, routes).Select(_ => new Dictionary<int, double>())];
        int side = (int)Math.Sqrt(at.Length) + 1;
        cells = new List<Stroke>?[side + 1, side + 1];
        corner = new(at.Min(point => point.X), at.Min(point => point.Y));
        double extent = at.Max(point => Math.Max(point.X - corner.X, point.Y - corner.Y));
        cellSize = extent > 0 ? extent / side : 1;
    }

    /// <summary>An index into the palette for each route. A route has its depots, which are the first nodes.</summary>
    public static int[] Choose(ScreenPoint[] at, int[][] routes, int depots, bool withDepotLegs)
    {
        if (routes.Length <= Palette.Count)
            return [.. Enumerable.Range(0, routes.Length)];
        var colours = new RouteColours(at, routes.Length);
        foreach ((int index, int[] route) in routes.Index())
        {
            foreach ((int from, int to) in route.Zip(route.Skip(1)))
            {
                bool isLeg = from < depots || to < depots;
                if (!isLeg || withDepotLegs)
                    colours.Add(new(index, from, to, isLeg));
                else if (from < depots)
                    colours.Add(new(index, to, to, IsLeg: false));
            }
        }
        return colours.LeastClashing();
    }

    /// <summary>Enters a stroke in each cell that it touches, column by column.</summary>
    private void Add(Stroke stroke)
    {
        ScreenVector from = (at[stroke.From] - corner) * (1 / cellSize), to = (at[stroke.To] - corner) * (1 / cellSize);
        (ScreenVector left, ScreenVector right) = from.X <= to.X ? (from, to) : (to, from);
        for (int column = (int)left.X; column <= (int)right.X; column++)
        {
            double enters = column <= left.X ? left.Y : HeightAt(column);
            double leaves = column + 1 > right.X ? right.Y : HeightAt(column + 1);
            for (int row = (int)Math.Min(enters, leaves); row <= (int)Math.Max(enters, leaves); row++)
                Meet(stroke, cells[column, row] ??= []);
        }

        double HeightAt(int x) => double.Lerp(left.Y, right.Y, (x - left.X) / (right.X - left.X));
    }

    private void Meet(Stroke stroke, List<Stroke> cell)
    {
        foreach (Stroke other in cell)
        {
            if (other.Route == stroke.Route)
                continue;
            bool cross = Straddles(stroke, other) && Straddles(other, stroke);
            double clash = !cross ? Nearby : stroke.IsLeg || other.IsLeg ? CrossingALeg : Crossing;
            CollectionsMarshal.GetValueRefOrAddDefault(clashes[stroke.Route], other.Route, out _) += clash;
            CollectionsMarshal.GetValueRefOrAddDefault(clashes[other.Route], stroke.Route, out _) += clash;
        }
        if (cell.Count < MostComparedInCell)
            cell.Add(stroke);
    }

    private bool Straddles(Stroke stroke, Stroke line) => Side(stroke.From, line) * Side(stroke.To, line) < 0;

    private double Side(int node, Stroke line)
    {
        ScreenVector along = at[line.To] - at[line.From], towards = at[node] - at[line.From];
        return along.X * towards.Y - along.Y * towards.X;
    }

    /// <summary>Colours the most entangled routes first; later passes let each route move to a better colour.</summary>
    private int[] LeastClashing()
    {
        int[] order = [.. Enumerable.Range(0, clashes.Length).OrderByDescending(route => clashes[route].Values.Sum())];
        int?[] colours = new int?[clashes.Length];
        for (int pass = 0; pass < Passes; pass++)
        {
            foreach (int route in order)
            {
                double[] costs = new double[Palette.Count];
                foreach ((int other, double clash) in clashes[route])
                {
                    if (colours[other] is { } taken)
                        costs[taken] += clash;
                }
                // Starting from the route's own number spreads the colours that cost nothing.
                IEnumerable<int> inTurn = Enumerable.Range(route, Palette.Count).Select(colour => colour % Palette.Count);
                colours[route] = inTurn.MinBy(colour => costs[colour]);
            }
        }
        return Array.ConvertAll(colours, colour => colour!.Value);
    }

    private readonly record struct Stroke(int Route, int From, int To, bool IsLeg);
}
