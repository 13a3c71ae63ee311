using System.Numerics;
using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;

namespace AntMstVrp.Tuned;

/// <summary>Makes something that the JIT compiles for one distance function.</summary>
internal interface IDistanceUser<out TResult>
{
    TResult With<TDistance>(TDistance metric)
        where TDistance : struct, IDistanceFunction;
}

/// <summary>
/// The distances between some of an instance's nodes, by the fastest distance function that suits them.
/// </summary>
internal sealed class NodeDistances
{
    private readonly Shape shape;
    private readonly EuclideanDistance plane;
    private readonly TruncatedDistance truncating;
    private readonly GreatCircleDistance globe;
    private readonly DistanceTable table;

    public NodeDistances(Instance instance, int[] nodes)
    {
        Point[] positions =
            instance.Metric == Metric.Explicit ? [] : Array.ConvertAll(nodes, node => instance.Coordinates[node]);
        if (instance.Metric == Metric.Euclidean)
        {
            shape = instance.Rounding is Rounding.Exact or Rounding.Nearest ? Shape.Plane : Shape.Truncated;
            plane = new(positions, rounds: instance.Rounding == Rounding.Nearest);
            truncating = new(positions, marks: instance.Rounding == Rounding.Dimacs ? 10 : 1);
            Points = EuclideanDistance.Project(positions);
        }
        else if (IsSmoothGlobe(instance) && GreatCircleDistance.For(positions) is { } fitted)
        {
            shape = Shape.Globe;
            (globe, Points) = fitted;
        }
        else
        {
            shape = Shape.Table;
            table = new(nodes, instance.Distance, instance.IsSymmetric);
            Points = new Vector2[nodes.Length];
        }

        Longest = table.Longest;
        for (int node = 1; shape != Shape.Table && node < nodes.Length; node++)
            Longest = Math.Max(Longest, 2 * Distance(0, node) + 2);
    }

    private enum Shape
    {
        Plane,
        Truncated,
        Globe,
        Table,
    }

    /// <summary>What scans read as each node's position.</summary>
    public Vector2[] Points { get; }

    /// <summary>Null where distances are computed.</summary>
    public DistanceTable? Table => shape == Shape.Table ? table : null;

    /// <summary>No arc is longer.</summary>
    public double Longest { get; }

    /// <summary>Whether a map of any part of the instance will take room for every pair of its nodes.</summary>
    public static bool NeedsTable(Instance instance) =>
        instance.Metric != Metric.Euclidean
            && !(IsSmoothGlobe(instance) && GreatCircleDistance.For([.. instance.Coordinates]) is not null);

    /// <summary>A negative <paramref name="to"/> is the end of an open route.</summary>
    [MethodImpl(Compile.Inline)]
    public float Distance(int from, int to) =>
        shape == Shape.Plane && to >= 0 ? plane.Distance(from, to) : OtherDistance(from, to);

    public TResult Apply<TResult>(IDistanceUser<TResult> user) => shape switch
    {
        Shape.Plane => user.With(plane),
        Shape.Truncated => user.With(truncating),
        Shape.Globe => user.With(globe),
        _ => user.With(table),
    };

    private static bool IsSmoothGlobe(Instance instance) =>
        instance is { Metric: Metric.GreatCircle, Rounding: Rounding.Exact };

    [MethodImpl(Compile.Apart)]
    private float OtherDistance(int from, int to) =>
        to < 0 ? 0
        : shape == Shape.Table ? table.Distance(from, to)
        : shape == Shape.Globe ? globe.Distance(from, to)
        : truncating.Distance(from, to);
}
