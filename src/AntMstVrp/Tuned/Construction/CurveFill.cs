using AntMstVrp.Solving;

namespace AntMstVrp.Tuned;

/// <summary>
/// A rough solution at once: vehicles fill up along a Hilbert curve, or in file order where there are no positions.
/// </summary>
internal static class CurveFill
{
    private const int Side = 1 << 16;

    public static int[][] Build(Instance instance, LoadUnits loads) => Fill(instance, loads, Order(instance));

    /// <summary>Lays routes end to end along the curve and cuts them again into full vehicles, which are fewer.</summary>
    public static int[][] Repack(Instance instance, LoadUnits loads, int[][] routes)
    {
        Dictionary<int, int[]> byMiddle = routes.ToDictionary(route => route[route.Length / 2]);
        return Fill(instance, loads, [.. Order(instance).SelectMany(customer => byMiddle.GetValueOrDefault(customer, []))]);
    }

    private static int[] Order(Instance instance) =>
        instance.Coordinates.IsEmpty ? [.. Enumerable.Range(1, instance.CustomerCount)] : AlongCurve(instance);

    private static int[][] Fill(Instance instance, LoadUnits loads, int[] order)
    {
        List<int[]> routes = [];
        for (int first = 0, next; first < order.Length; first = next)
        {
            long load = loads.Demands[order[first]];
            double length = instance.Distance(0, order[first]);
            for (next = first + 1; next < order.Length && (load += loads.Demands[order[next]]) <= loads.Capacity; next++)
            {
                if (instance.MaxDuration is null)
                    continue;
                length += instance.Distance(order[next - 1], order[next]);
                if (!NeighbourSavings.IsInTime(instance, length + instance.Distance(order[next], 0), next - first + 1))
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
        return Array.ConvertAll(RadixSort.ByHighHalf(keyed, keyed.Length, () => false), key => (int)key);

        uint Cell(double offset) => (uint)(offset / extent * (Side - 1));
    }

    private static uint HilbertIndex(uint x, uint y)
    {
        uint index = 0;
        for (int bit = 15; bit >= 0; bit--)
        {
            uint right = x >> bit & 1, up = y >> bit & 1;
            index = index << 2 | (3 * right ^ up);
            // The lower quadrants hold the curve mirrored in a diagonal. Masks do it, since branches here are unpredictable.
            uint isLower = up - 1, swap = ((x ^ y) & isLower) ^ (isLower & (0 - right));
            (x, y) = (x ^ swap, y ^ swap);
        }
        return index;
    }
}
