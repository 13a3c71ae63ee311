using AntMstVrp.Problem;
using AntMstVrp.Tuned.Basis;

namespace AntMstVrp.Tuned.Spatial;

/// <summary>
/// For each of some nodes, the nearest of the others, nearest first. Nodes are numbered by their place in the list
/// given.
/// </summary>
internal sealed class NeighbourLists
{
    private const int Batch = 64;

    private readonly int[] lists;
    private readonly int firstNumber;

    private NeighbourLists(int nodes, int width, int firstNumber) => (lists, Width, this.firstNumber) = (new int[nodes * width], width, firstNumber);

    public int Width { get; }

    public ReadOnlySpan<int> this[int node] => lists.AsSpan((node - firstNumber) * Width, Width);

    /// <summary>If <paramref name="stop"/> turns true, the lists are left unfinished and must not be used.</summary>
    public static NeighbourLists Among(Instance instance, ReadOnlySpan<int> among, int most, int firstNumber = 0, int threads = 1, Func<bool>? stop = null)
    {
        int[] nodes = among.ToArray();
        stop ??= () => false;
        var result = new NeighbourLists(nodes.Length, Math.Min(most, nodes.Length - 1), firstNumber);
        KdTree? tree = instance.Metric == Metric.Explicit ? null : new(Array.ConvertAll(nodes, node => OnPlane(instance, node)), stop);
        Workers.Run(result.Width > 0 ? (nodes.Length + Batch - 1) / Batch : 0, threads, (batch, _) =>
        {
            if (stop())
                return;
            for (int place = batch * Batch; place < Math.Min(nodes.Length, (batch + 1) * Batch); place++)
                result.Fill(instance, nodes, tree, place);
        });
        return result;
    }

    /// <summary>A position on which straight lines rank neighbours about as the instance's metric does.</summary>
    public static Point OnPlane(Instance instance, int node)
    {
        if (!instance.IsOnGlobe)
            return instance.Coordinates[node];
        Point Degrees(Point p) => instance.Metric == Metric.Geo ? new(Geometry.GeoDegrees(p.X), Geometry.GeoDegrees(p.Y)) : p;
        Point point = Degrees(instance.Coordinates[node]), depot = Degrees(instance.Coordinates[0]);
        return new Point(point.X, Math.IEEERemainder(point.Y - depot.Y, 360) * double.CosPi(point.X / 180));
    }

    private void Fill(Instance instance, int[] nodes, KdTree? tree, int place)
    {
        int node = tree?.IndexAt(place) ?? place;
        Span<int> list = lists.AsSpan(node * Width, Width);
        var nearest = new NearestList(list, stackalloc double[Width]);
        tree?.Search(place, ref nearest);
        // Starting after the node spreads ties, so that customers at one address do not all pick the same few.
        for (int offset = 1; tree is null && offset < nodes.Length; offset++)
        {
            int other = (node + offset) % nodes.Length;
            double distance = instance.Distance(nodes[node], nodes[other]);
            nearest.Offer(other, instance.IsSymmetric ? distance : Math.Min(distance, instance.Distance(nodes[other], nodes[node])));
        }
        foreach (ref int neighbour in list)
            neighbour += firstNumber;
    }
}
