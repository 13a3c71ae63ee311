using AntMstVrp.Kernels;
using AntMstVrp.Solving;

namespace AntMstVrp.Tuned.Regions;

/// <summary>
/// A route, or a stretch of a long one between two customers that stay put for a round. The pieces of a route share
/// out its spare capacity and time, so that changing them apart cannot make it infeasible.
/// </summary>
internal sealed class Piece(int[] stops, RouteFrame frame)
{
    private const int Longest = 250;

    public int[] Stops { get; set; } = stops;

    /// <summary>Its ends are in the instance's numbering.</summary>
    public RouteFrame Frame { get; } = frame;

    public bool IsWholeRoute => Frame is { Start: 0, End: 0 };

    public static List<Piece> Split(Instance instance, LoadUnits loads, int[][] routes, ref RandomStream random)
    {
        var pieces = new List<Piece>(routes.Length);
        foreach (int[] route in routes)
        {
            if (route.Length <= Longest)
            {
                pieces.Add(new Piece(route, default));
                continue;
            }
            double spareLoad = loads.Capacity - Pricing.Load(loads, route);
            double limit = instance.MaxDuration ?? 0, spareTime = limit > 0 ? Math.Max(0, limit - Duration(instance, route, 0, 0)) : 0;
            for (int from = 0, to; from <= route.Length; from = to + 1)
            {
                to = Math.Min(route.Length, from + Longest / 4 + random.Next(Longest / 2));
                int[] stops = route[from..to];
                int start = from > 0 ? route[from - 1] : 0, end = to < route.Length ? route[to] : 0;
                double share = (double)stops.Length / route.Length;
                int load = loads.Capacity - (int)Pricing.Load(loads, stops) - (int)(share * spareLoad);
                double duration = limit > 0 ? limit - Duration(instance, stops, start, end) - share * spareTime : 0;
                pieces.Add(new Piece(stops, new RouteFrame(start, end, load, duration)));
            }
        }
        return pieces;
    }

    /// <summary>The routes that the pieces form, in the order that <see cref="Split"/> gave them.</summary>
    public static int[][] Join(IEnumerable<Piece> pieces)
    {
        List<int[]> routes = [];
        List<int> route = [];
        foreach (Piece piece in pieces)
        {
            route.AddRange(piece.Stops);
            if (piece.Frame.End != 0)
            {
                route.Add(piece.Frame.End);
            }
            else if (route.Count > 0)
            {
                routes.Add([.. route]);
                route.Clear();
            }
        }
        return [.. routes];
    }

    private static double Duration(Instance instance, int[] stops, int start, int end) =>
        Pricing.Length(instance, stops, start, end) + stops.Length * instance.ServiceTime;
}
