using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;
using AntMstVrp.Problem;
using AntMstVrp.Search;

namespace AntMstVrp.Tuned;

/// <summary>
/// For each of some nodes, the nearest of the others, nearest first. Nodes are numbered by their place in the list
/// given.
/// </summary>
internal sealed class NeighbourLists
{
    private const int Batch = 64;

    private readonly int[] lists;
    private readonly int firstNumber;

    private NeighbourLists(int nodes, int most, int firstNumber)
    {
        Width = Math.Min(most, nodes - 1);
        lists = new int[nodes * Width];
        this.firstNumber = firstNumber;
    }

    public int Width { get; }

    public ReadOnlySpan<int> this[int node] => lists.AsSpan((node - firstNumber) * Width, Width);

    /// <summary>If <paramref name="stop"/> turns true, the lists are left unfinished and must not be used.</summary>
    public static NeighbourLists Among(
        Instance instance, ReadOnlySpan<int> among, int most, int firstNumber = 0, int threads = 1, Func<bool>? stop = null)
    {
        int[] nodes = among.ToArray();
        stop ??= () => false;
        var result = new NeighbourLists(nodes.Length, most, firstNumber);
        bool hasPositions = instance.Metric != Metric.Explicit;
        KdTree? tree = hasPositions ? new(Array.ConvertAll(nodes, node => OnPlane(instance, node)), stop) : null;
        Func<int, int, double> apart = (a, b) => ShorterWay(instance, nodes[a], nodes[b]);
        Workers.Run(result.Width > 0 ? (nodes.Length + Batch - 1) / Batch : 0, threads, (batch, _) =>
        {
            if (stop())
                return;
            int from = batch * Batch, to = Math.Min(nodes.Length, from + Batch);
            if (tree is null)
                result.FillByScan(nodes.Length, apart, from, to);
            else
                result.FillByTree(tree, from, to);
        });
        return result;
    }

    /// <summary>
    /// Among nodes 1 to <paramref name="count"/> of a table, which is quicker to read than its instance.
    /// </summary>
    public static NeighbourLists InTable(DistanceTable table, int count, int most)
    {
        var result = new NeighbourLists(count, most, firstNumber: 1);
        if (result.Width > 0)
            result.FillByScan(count, Apart, from: 0, to: count);
        return result;

        double Apart(int a, int b)
        {
            TableRow row = table.RowOf(a + 1);
            return float.MinNative(row.To(b + 1), row.From(b + 1));
        }
    }

    /// <summary>A position on which straight lines rank neighbours about as the instance's metric does.</summary>
    public static Point OnPlane(Instance instance, int node)
    {
        if (!instance.IsOnGlobe)
            return instance.Coordinates[node];
        Point Degrees(Point p) =>
            instance.Metric == Metric.Geo ? new(Geometry.GeoDegrees(p.X), Geometry.GeoDegrees(p.Y)) : p;
        Point point = Degrees(instance.Coordinates[node]), depot = Degrees(instance.Coordinates[0]);
        return new Point(point.X, Math.IEEERemainder(point.Y - depot.Y, 360) * double.CosPi(point.X / 180));
    }

    private static double ShorterWay(Instance instance, int a, int b) =>
        instance.IsSymmetric ? instance.Distance(a, b) : Math.Min(instance.Distance(a, b), instance.Distance(b, a));

    [MethodImpl(Compile.Hot)]
    private void FillByTree(KdTree tree, int from, int to)
    {
        var nearest = new NearestList(Width);
        ReadOnlySpan<int> places = [];
        for (int place = from; place < to; place++)
        {
            places = tree.Search(place, places, nearest);
            Span<int> list = lists.AsSpan(tree.IndexAt(place) * Width, Width);
            for (int rank = 0; rank < places.Length; rank++)
                list[rank] = firstNumber + tree.IndexAt(places[rank]);
        }
    }

    [MethodImpl(Compile.Hot)]
    private void FillByScan(int count, Func<int, int, double> apart, int from, int to)
    {
        var nearest = new NearestList(Width);
        for (int node = from; node < to; node++)
        {
            nearest.Reset(double.PositiveInfinity);
            // Starting after the node spreads ties, so that customers at one address do not all pick the same few.
            for (int offset = 1; offset < count; offset++)
            {
                int other = (node + offset) % count;
                nearest.Offer(firstNumber + other, apart(node, other));
            }
            nearest.Rank().CopyTo(lists.AsSpan(node * Width));
        }
    }
}
