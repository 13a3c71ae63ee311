using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;
using AntMstVrp.Solving;

namespace AntMstVrp.LocalSearch;

/// <summary>An instance as the search reads it: distances as floats in flat matrices, and loads as integers.</summary>
internal sealed class Network
{
    /// <summary>
    /// A move improves when the arcs that it adds are shorter than this share of those that it removes. Both are sums
    /// of a few floats, so the margin exceeds their rounding errors at any scale, and no huge entry elsewhere can swamp
    /// them.
    /// </summary>
    public const float Margin = 1 - 1e-6f;

    private const double Smallest = 1e-200, Longest = 1e30;

    private readonly SearchMonitor monitor;
    private readonly double durationLimit;
    private readonly Lazy<Plane?> plane;

    /// <summary>The matrices are left unfinished when the run is interrupted.</summary>
    public Network(Instance instance, double typicalDistance, SearchMonitor monitor)
    {
        this.monitor = monitor;
        plane = new(() => NodeCount < Plane.FewestNodes ? null : Plane.Of(instance, From, Unit, monitor));
        int nodes = instance.NodeCount;
        var loads = new LoadUnits(instance);
        (Instance, Demands, Capacity) = (instance, loads.Demands, loads.Capacity);
        LimitsDuration = instance.MaxDuration is not null;
        durationLimit = DurationLimitOf(instance);
        // Dividing by a power of two keeps whole distances exact.
        Unit = Math.ScaleB(1, Math.ILogB(Math.Max(typicalDistance, Smallest)));
        From = NewMatrix();
        To = instance.IsSymmetric ? From : NewMatrix();
        for (int node = 0; node < nodes && !monitor.IsInterrupted; node++)
        {
            Measure(From.Cells.GetRowSpan(node), node, outward: true);
            if (!instance.IsSymmetric)
                Measure(To.Cells.GetRowSpan(node), node, outward: false);
        }
    }

    public Instance Instance { get; }

    public int NodeCount => Demands.Length;

    /// <summary>The distance that is 1 in the matrices.</summary>
    public double Unit { get; }

    /// <summary>Row i holds the distances from node i. Its padding is infinite.</summary>
    public readonly FlatMatrix From;

    /// <summary>Row i holds the distances to node i.</summary>
    public readonly FlatMatrix To;

    /// <summary>Null for a small matrix, and for distances that are not those of a plane.</summary>
    public Plane? Plane => plane.Value;

    public int[] Demands { get; }

    public int Capacity { get; }

    public bool LimitsDuration { get; }

    /// <summary>A network whose unit is about the median distance from the depot.</summary>
    public static Network Of(Instance instance, SearchMonitor monitor) => new(instance, MedianRadius(instance), monitor);

    /// <summary>The median of the distances from the depot that are not zero.</summary>
    public static double MedianRadius(Instance instance)
    {
        IEnumerable<double> radii = Enumerable.Range(1, instance.CustomerCount).Select(to => instance.Distance(0, to));
        double[] sorted = [.. radii.Where(radius => radius > 0).Order()];
        return sorted.Length == 0 ? 1 : sorted[(sorted.Length - 1) / 2];
    }

    /// <summary>The limit, with a tenth of the checker's allowance for rounding.</summary>
    public static double DurationLimitOf(Instance instance) => instance.MaxDuration * (1 + 1e-13) ?? double.PositiveInfinity;

    /// <summary>
    /// A matrix with a cell for each arc. An interrupted run never iterates, so it gets one without rows, at once.
    /// </summary>
    public FlatMatrix NewMatrix() => new(monitor.IsInterrupted ? 0 : NodeCount, NodeCount);

    /// <summary>Whether a route of this true distance keeps the duration limit.</summary>
    public bool IsInTime(double distance, int customers) => distance + customers * Instance.ServiceTime <= durationLimit;

    /// <summary>By how much such a route exceeds the limit, in the matrices' unit.</summary>
    public double Overtime(double distance, int customers) =>
        Math.Max(0, distance + customers * Instance.ServiceTime - durationLimit) / Unit;

    [MethodImpl(Compile.Hot)]
    private void Measure(Span<float> row, int node, bool outward)
    {
        for (int other = 0; other < NodeCount; other++)
            row[other] = (float)Math.Min((outward ? Instance.Distance(node, other) : Instance.Distance(other, node)) / Unit, Longest);
        row[NodeCount..].Fill(float.PositiveInfinity);
    }
}
