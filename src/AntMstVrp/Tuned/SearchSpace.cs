using System.Numerics;
using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;
using AntMstVrp.Solving;
using AntMstVrp.Tuned.Spatial;

namespace AntMstVrp.Tuned;

/// <summary>The fixed ends of a route, and the share of its vehicle that is spent outside the search space.</summary>
internal readonly record struct RouteFrame(int Start, int End, int Load, double Duration);

/// <summary>
/// What an ant works on: a whole instance or a region of one, renumbered compactly. Node 0 is the depot, the customers
/// follow, and any further nodes are the fixed ends of pieces of long routes. It is immutable, so ants share it.
/// </summary>
internal sealed class SearchSpace
{
    private const int MostNeighbours = 64;

    private readonly Point[] positions = [];
    private readonly bool rounds;

    public SearchSpace(Instance instance, LoadUnits loads, int[] nodes, int customers, RouteFrame[] frames)
    {
        (Instance, Nodes, Customers, Frames) = (instance, nodes, customers, frames);
        Capacity = loads.Capacity;
        Demands = Array.ConvertAll(nodes, node => loads.Demands[node]);
        Neighbours = NeighbourLists.Among(instance, nodes.AsSpan(1, customers), MostNeighbours, firstNumber: 1);
        Points = new Vector2[nodes.Length];
        IsMetric = instance.Metric != Metric.Explicit;
        if (instance.Metric == Metric.Euclidean)
        {
            rounds = instance.Rounding == Rounding.Nearest;
            Rounder = rounds ? 1 << 23 : 0;
            positions = Array.ConvertAll(nodes, node => instance.Coordinates[node]);
            Point centre = positions[1];
            Points = Array.ConvertAll(positions, p => new Vector2((float)(p.X - centre.X), (float)(p.Y - centre.Y)));
        }
        else
        {
            Rows = Tabulate(instance.Distance, instance.IsSymmetric);
            Columns = instance.IsSymmetric ? Rows : Tabulate((from, to) => instance.Distance(to, from), isSymmetric: false);
        }
    }

    public Instance Instance { get; }

    /// <summary>The instance's number for each node.</summary>
    public int[] Nodes { get; }

    public int Customers { get; }

    /// <summary>One for each route that may be used.</summary>
    public RouteFrame[] Frames { get; private set; }

    public int Capacity { get; }

    public int[] Demands { get; }

    public NeighbourLists Neighbours { get; }

    /// <summary>Positions relative to a customer, so that floats keep their precision far from the origin.</summary>
    public Vector2[] Points { get; }

    /// <summary>The distance matrix; null when distances are straight lines between <see cref="Points"/>.</summary>
    public float[]? Rows { get; }

    /// <summary>The transpose of <see cref="Rows"/>.</summary>
    public float[]? Columns { get; }

    /// <summary>Whether a detour can never shorten a route by more than rounding does.</summary>
    public bool IsMetric { get; }

    /// <summary>Adding and subtracting this rounds a float as the instance rounds distances.</summary>
    public float Rounder { get; }

    /// <summary>The same space with only its first <paramref name="vehicles"/> routes. It shares the tables.</summary>
    public SearchSpace WithFleet(int vehicles)
    {
        var smaller = (SearchSpace)MemberwiseClone();
        smaller.Frames = Frames[..vehicles];
        return smaller;
    }

    [MethodImpl(Compile.Inline)]
    public float Distance(int from, int to)
    {
        if (Rows is not null)
            return Rows[from * Nodes.Length + to];
        Point a = positions[from], b = positions[to];
        double distance = Math.Sqrt((a.X - b.X) * (a.X - b.X) + (a.Y - b.Y) * (a.Y - b.Y));
        return (float)(rounds ? Math.Floor(distance + 0.5) : distance);
    }

    private float[] Tabulate(Func<int, int, double> distance, bool isSymmetric)
    {
        int size = Nodes.Length;
        float[] table = new float[size * size];
        for (int from = 0; from < size; from++)
        {
            for (int to = 0; to < size; to++)
                table[from * size + to] = isSymmetric && to < from ? table[to * size + from] : (float)distance(Nodes[from], Nodes[to]);
        }
        return table;
    }
}
