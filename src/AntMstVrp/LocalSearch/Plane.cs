using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using AntMstVrp.Kernels;
using AntMstVrp.Solving;

namespace AntMstVrp.LocalSearch;

/// <summary>
/// The nodes as points whose straight distances nearly equal those of a matrix. The points stay in the processor's
/// cache, and a large matrix does not, so an estimate is cheaper than a look. Estimates only rule moves out.
/// </summary>
internal sealed class Plane
{
    /// <summary>With fewer nodes, the matrix is the faster.</summary>
    public const int FewestNodes = 800;

    // As a share of the plane's extent, this is several times what floats lose in an estimate.
    private const float RoundingError = 4e-6f;

    // In the matrix's unit. Estimates with more slack rule out too little.
    private const float MostSlack = 0.25f;

    // On average. An estimate cannot rule out a tie, and nodes at one point tie with each other.
    private const int MostAtOnePoint = 8;

    private readonly FlatMatrix coordinates;
    private readonly int nodes;

    private Plane(Instance instance, double unit)
    {
        nodes = instance.NodeCount;
        coordinates = new FlatMatrix(2, 64 * NodeSet.WordsFor(nodes));
        coordinates.Cells.Fill(float.NaN);
        for (int node = 0; node < nodes; node++)
        {
            Xs[node] = (float)((instance.Coordinates[node].X - instance.Coordinates[0].X) / unit);
            Ys[node] = (float)((instance.Coordinates[node].Y - instance.Coordinates[0].Y) / unit);
        }
    }

    /// <summary>Both rows are padded to whole words of a set with NaN, which passes no test.</summary>
    public Row Xs => coordinates[0];

    public Row Ys => coordinates[1];

    /// <summary>The most by which the estimate of one arc differs from the matrix.</summary>
    public float Slack { get; private set; }

    /// <summary>Null unless the coordinates tell every distance closely, and when the run is interrupted.</summary>
    public static Plane? Of(Instance instance, FlatMatrix distances, double unit, SearchMonitor monitor)
    {
        if (instance.Coordinates.Distinct().Count() * MostAtOnePoint < instance.NodeCount)
            return null;
        var plane = new Plane(instance, unit);
        float extent = Enumerable.Range(0, plane.nodes).Max(node => plane.Distance(0, node));
        float rounding = RoundingError * Math.Max(1, extent);
        for (int node = 0; node < plane.nodes && plane.Slack < MostSlack; node++)
        {
            if (monitor.IsInterrupted)
                return null;
            plane.Slack = Math.Max(plane.Slack, plane.ErrorFrom(node, distances[node]) + rounding);
        }
        return plane.Slack < MostSlack ? plane : null;
    }

    /// <summary>An estimate of the four arcs that two customers would have in each other's place.</summary>
    [MethodImpl(Compile.Inline)]
    public static float Swapped(Row xs, Row ys, int a, in Routes.Placement atA, int b, in Routes.Placement atB)
    {
        Vector128<float> dx = Offsets(xs, a, atA, b, atB), dy = Offsets(ys, a, atA, b, atB);
        return Vector128.Sum(Vector128.Sqrt(dx * dx + dy * dy));
    }

    [MethodImpl(Compile.Inline)]
    private static Vector128<float> Offsets(Row axis, int a, in Routes.Placement atA, int b, in Routes.Placement atB) =>
        Vector128.Create(axis[atA.Before], axis[atA.After], axis[atB.Before], axis[atB.After])
        - Vector128.Create(axis[b], axis[b], axis[a], axis[a]);

    [MethodImpl(Compile.Inline)]
    private float Distance(int from, int to)
    {
        float dx = Xs[to] - Xs[from], dy = Ys[to] - Ys[from];
        return MathF.Sqrt(dx * dx + dy * dy);
    }

    [MethodImpl(Compile.Hot)]
    private float ErrorFrom(int node, Row distances)
    {
        float error = 0;
        for (int other = 0; other < nodes; other++)
            error = float.MaxNative(error, Math.Abs(Distance(node, other) - distances[other]));
        return error;
    }
}
