namespace AntMstVrp.Tuned;

/// <summary>
/// A rough solution at once: vehicles fill up along a Hilbert curve, or in file order where there are no positions.
/// </summary>
internal static class CurveFill
{
    private const int Side = 1 << 16;

    public static int[][] Build(ProblemData data) => Fill(data, Order(data.Instance));

    /// <summary>
    /// Lays routes end to end along the curve and cuts them again into full vehicles, which are fewer.
    /// </summary>
    public static int[][] Repack(ProblemData data, int[][] routes)
    {
        Dictionary<int, int[]> byMiddle = routes.ToDictionary(route => route[route.Length / 2]);
        IEnumerable<int> order = Order(data.Instance).SelectMany(customer => byMiddle.GetValueOrDefault(customer, []));
        return Fill(data, [.. order]);
    }

    private static int[] Order(Instance instance) =>
        instance.Coordinates.IsEmpty ? [.. Enumerable.Range(1, instance.CustomerCount)] : AlongCurve(instance);

    private static int[][] Fill(ProblemData data, int[] order)
    {
        Instance instance = data.Instance;
        VehicleTypeData vehicle = data.Types[0];
        List<int[]> routes = [];
        for (int first = 0, next; first < order.Length; first = next)
        {
            long load = data.Demands[order[first]];
            double duration = data.Duration([order[first]], instance.Distance(0, order[first]));
            for (next = first + 1; next < order.Length; next++)
            {
                int customer = order[next];
                load += data.Demands[customer];
                if (load > vehicle.Capacities[0])
                    break;
                if (!data.Has(Traits.DurationLimit))
                    continue;
                duration += data.Duration([customer], instance.Distance(order[next - 1], customer));
                if (!RouteEvaluator.IsWithin(duration + data.Pace * instance.Distance(customer, 0), vehicle.MaxDuration))
                    break;
            }
            routes.Add(order[first..next]);
        }
        return [.. routes];
    }

    private static int[] AlongCurve(Instance instance)
    {
        var points = new Point[instance.CustomerCount];
        double left = double.MaxValue, bottom = double.MaxValue, extent = double.Epsilon;
        for (int i = 0; i < points.Length; i++)
        {
            points[i] = NeighbourLists.OnPlane(instance, i + 1);
            (left, bottom) = (Math.Min(left, points[i].X), Math.Min(bottom, points[i].Y));
        }
        foreach (Point point in points)
            extent = Math.Max(extent, Math.Max(point.X - left, point.Y - bottom));

        ulong[] keyed = new ulong[points.Length];
        for (int i = 0; i < points.Length; i++)
            keyed[i] = (ulong)HilbertIndex(Cell(points[i].X - left), Cell(points[i].Y - bottom)) << 32 | (uint)(i + 1);
        Array.Sort(keyed);
        return Array.ConvertAll(keyed, key => (int)key);

        uint Cell(double offset) => (uint)(offset / extent * (Side - 1));
    }

    private static uint HilbertIndex(uint x, uint y)
    {
        uint index = 0;
        for (int bit = 15; bit >= 0; bit--)
        {
            uint right = x >> bit & 1, up = y >> bit & 1;
            index = index << 2 | (3 * right ^ up);
            // The lower quadrants hold the curve mirrored in a diagonal. Masks do it, since branches here are
            // unpredictable.
            uint isLower = up - 1, swap = ((x ^ y) & isLower) ^ (isLower & (0 - right));
            (x, y) = (x ^ swap, y ^ swap);
        }
        return index;
    }
}
