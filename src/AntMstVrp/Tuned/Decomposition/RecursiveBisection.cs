using AntMstVrp.Kernels;

namespace AntMstVrp.Tuned;

/// <summary>
/// Groups parts by their centres, splitting them again and again across a random direction, so each round cuts
/// elsewhere.
/// </summary>
internal sealed class RecursiveBisection(Instance instance, int size, RandomStream random)
{
    private readonly List<List<RoutePart>> groups = [];
    private RandomStream random = random;

    public List<List<RoutePart>> Group(List<RoutePart> parts)
    {
        Split(parts.Where(part => part.Stops.Length > 0).Select(part => new Centred(part, Centre(part))).ToArray());
        return groups;
    }

    private Point Centre(RoutePart part)
    {
        double x = 0, y = 0;
        foreach (int customer in instance.Coordinates.IsEmpty ? [] : part.Stops)
        {
            Point point = NeighbourLists.OnPlane(instance, customer);
            (x, y) = (x + point.X, y + point.Y);
        }
        return new Point(x / part.Stops.Length, y / part.Stops.Length);
    }

    private void Split(Centred[] items)
    {
        int total = items.Sum(item => item.RoutePart.Stops.Length), parts = (total + size - 1) / size;
        if (parts <= 1 || items.Length < 2)
        {
            groups.Add([.. items.Select(item => item.RoutePart)]);
            return;
        }
        Array.Sort(instance.Coordinates.IsEmpty ? BetweenPivots(items) : AlongWiderAxis(items), items);
        int firstParts = Math.Clamp((int)Math.Round(parts * (0.3 + 0.4 * random.NextDouble())), 1, parts - 1), count = 1;
        for (long left = (long)total * firstParts / parts - items[0].RoutePart.Stops.Length; count < items.Length - 1 && left >= items[count].RoutePart.Stops.Length; count++)
            left -= items[count].RoutePart.Stops.Length;
        Split(items[..count]);
        Split(items[count..]);
    }

    /// <summary>
    /// Positions along whichever of two random, perpendicular axes spreads the items more, which keeps regions
    /// round.
    /// </summary>
    private double[] AlongWiderAxis(Centred[] items)
    {
        (double sin, double cos) = double.SinCosPi(2 * random.NextDouble());
        double[] along = Array.ConvertAll(items, item => item.Centre.X * cos + item.Centre.Y * sin);
        double[] across = Array.ConvertAll(items, item => item.Centre.Y * cos - item.Centre.X * sin);
        return Spread(along) >= Spread(across) ? along : across;

        static double Spread(double[] values)
        {
            double mean = values.Sum(value => value) / values.Length;
            return values.Sum(value => Math.Abs(value - mean));
        }
    }

    /// <summary>Without positions, a random part and the one farthest from it stand in for an axis.</summary>
    private double[] BetweenPivots(Centred[] items)
    {
        int[] middles = Array.ConvertAll(items, item => item.RoutePart.Stops[item.RoutePart.Stops.Length / 2]);
        int near = middles[random.Next(middles.Length)], far = middles.MaxBy(middle => instance.Distance(near, middle));
        return Array.ConvertAll(middles, middle => instance.Distance(near, middle) - instance.Distance(far, middle));
    }

    private readonly record struct Centred(RoutePart RoutePart, Point Centre);
}
