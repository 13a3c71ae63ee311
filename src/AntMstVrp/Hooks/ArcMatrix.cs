using System.Numerics.Tensors;
using AntMstVrp.Kernels;
using static System.FormattableString;

namespace AntMstVrp;

/// <summary>
/// A positive number for each arc. On a symmetric instance an arc and its reverse are one. Values are stored as floats,
/// and are held within a wide range, at least a factor of 10⁹ each way from a typical first value.
/// </summary>
public sealed class ArcMatrix
{
    private readonly FlatMatrix cells;
    private readonly Instance instance;
    private readonly Func<int, int, float> initial;
    private readonly double unit;
    private readonly float lowest, highest;

    /// <param name="instance">The problem.</param>
    /// <param name="cells">The values, divided by <paramref name="unit"/>.</param>
    /// <param name="unit">The value of a cell that holds 1.</param>
    /// <param name="range">Cells stay within this factor of 1.</param>
    /// <param name="initial">What each cell held at the start.</param>
    internal ArcMatrix(Instance instance, FlatMatrix cells, double unit, double range, Func<int, int, float> initial)
    {
        (this.instance, this.cells, this.unit, this.initial) = (instance, cells, unit, initial);
        (lowest, highest) = ((float)(1 / range), (float)range);
    }

    internal bool IsWritable { get; set; }

    /// <summary>Whether a rule has written since the scores were last made. It may have written anywhere.</summary>
    internal bool HasChanged { get; set; }

    /// <summary>The value of the arc between two nodes.</summary>
    /// <param name="from">The node left.</param>
    /// <param name="to">The node reached.</param>
    public double this[int from, int to]
    {
        get => unit * cells[Node(from), Node(to)];
        set
        {
            BeginChange(value);
            cells[Node(from), Node(to)] = Cell(value);
            if (instance.IsSymmetric)
                cells[to, from] = cells[from, to];
        }
    }

    /// <summary>The value that an arc had at the start of the run.</summary>
    /// <param name="from">The node left.</param>
    /// <param name="to">The node reached.</param>
    public double Initial(int from, int to) => unit * initial(Node(from), Node(to));

    /// <summary>Adds an amount to each arc of a tour.</summary>
    /// <param name="tour">The arcs.</param>
    /// <param name="amount">What each gains.</param>
    public void Add(AntTour tour, double amount)
    {
        ArgumentNullException.ThrowIfNull(tour);
        ReadOnlySpan<int> stops = tour.Stops;
        for (int step = 1; step < stops.Length; step++)
            this[stops[step - 1], stops[step]] += amount;
    }

    /// <summary>Multiplies every arc, as evaporation does.</summary>
    /// <param name="factor">The share that is kept.</param>
    public void Multiply(double factor)
    {
        BeginChange(factor);
        Span<float> all = cells.Band(0, cells.Rows);
        TensorPrimitives.Multiply(all, (float)Math.Min(factor, float.MaxValue), all);
        TensorPrimitives.Clamp(all, lowest, highest, all);
    }

    /// <summary>Moves every arc into a range.</summary>
    /// <param name="min">The least value.</param>
    /// <param name="max">The greatest value.</param>
    public void Clamp(double min, double max)
    {
        BeginChange(min);
        ArgumentOutOfRangeException.ThrowIfLessThan(max, min);
        Span<float> all = cells.Band(0, cells.Rows);
        TensorPrimitives.Clamp(all, Cell(min), Cell(max), all);
    }

    /// <summary>Moves every arc back towards its <see cref="Initial"/> value.</summary>
    /// <param name="kept">The share of the difference that is kept, from 0 to 1.</param>
    public void Decay(double kept)
    {
        BeginChange(kept);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(kept, 1);
        for (int from = 0; from < instance.NodeCount; from++)
        {
            for (int to = 0; to < instance.NodeCount; to++)
            {
                double first = initial(from, to);
                cells[from, to] = Math.Max((float)(first + kept * (cells[from, to] - first)), lowest);
            }
        }
    }

    internal void CopyRow(int from, Span<double> values)
    {
        for (int to = 0; to < values.Length; to++)
            values[to] = unit * cells[from, to];
    }

    private float Cell(double value) => (float)Math.Clamp(value / unit, lowest, highest);

    private int Node(int node) => (uint)node < instance.NodeCount
        ? node
        : throw new ArgumentException(Invariant($"there is no node {node}"));

    private void BeginChange(double value)
    {
        if (!IsWritable)
        {
            throw new InvalidOperationException(
                "only UpdatePheromone may change the pheromone, and only UpdateWeights the weights");
        }
        if (!(double.IsFinite(value) && value >= 0))
            throw new ArgumentException(Invariant($"it gave {value}, where a finite number of at least 0 is needed"));
        HasChanged = true;
    }
}
