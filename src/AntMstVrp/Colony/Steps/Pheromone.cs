using System.Numerics.Tensors;
using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;
using AntMstVrp.LocalSearch;

namespace AntMstVrp.Colony;

/// <summary>Step 4: the pheromone evaporates, and the best ants lay more by rank.</summary>
internal sealed class Pheromone<TLanes>
    where TLanes : struct, ILanes<TLanes>
{
    /// <summary>τ/τ0 of each arc. Dividing every score by the same τ0 changes no choice.</summary>
    public readonly FlatMatrix Levels;

    private readonly Network network;
    private readonly ColonyOptions options;
    private readonly RowBlocks rowBlocks;
    private readonly Action<int, int> evaporate;
    private readonly double initial;
    private readonly NodeSet movingBlocks;
    private readonly float floor;
    private float unusedLevel = 1;

    public Pheromone(Network network, ColonyOptions options, double nearestNeighbourCost, RowBlocks rowBlocks)
    {
        (this.network, this.options, this.rowBlocks) = (network, options, rowBlocks);
        evaporate = Evaporate;
        initial = options.InitialPheromone ?? InitialFor(Positive(nearestNeighbourCost));
        floor = Scale.Within(Scale.PheromoneRange, options.PheromoneFloor);
        Levels = network.NewMatrix();
        Matrix = new ArcMatrix(network.Instance, Levels, initial, Scale.PheromoneRange, (_, _) => 1);
        movingBlocks = new NodeSet(Levels.BlockCount + 1);
        rowBlocks.Run((row, _) => Levels.Band(row, RowBlocks.Rows).Fill(1));
    }

    /// <summary>The levels as a rule reads and writes them.</summary>
    public ArcMatrix Matrix { get; }

    /// <summary>
    /// Whether the last update may have changed any arc. That ends when unused arcs have reached the floor, and never
    /// if a rule takes the place of <see cref="Update"/>.
    /// </summary>
    public bool IsMovingEverywhere { get; private set; } = true;

    /// <summary>
    /// Otherwise these blocks hold all that it changed in one band, and the arcs of the iteration's best ant.
    /// </summary>
    [MethodImpl(Compile.Inline)]
    public NodeSet.Enumerator MovingBlocksFrom(int row) =>
        movingBlocks.Between(Levels.BlockOf(row, 0), Levels.BlockOf(Math.Min(row + RowBlocks.Rows, Levels.Rows), 0));

    /// <summary>
    /// τ ← max(ρ·τ, τmin) + Σ (σ − r)/L(r) on the arcs of the ant ranked r + σ/L* on those of the best so far.
    /// </summary>
    public void Update(ReadOnlySpan<Tour> ranked, Tour best)
    {
        IsMovingEverywhere = unusedLevel != floor;
        unusedLevel = Math.Max(unusedLevel * (float)options.Rho, floor);
        rowBlocks.Run(evaporate);
        for (int rank = 1; rank < options.Elitists && rank <= ranked.Length; rank++)
            Lay(ranked[rank - 1], Amount(ranked[rank - 1], options.Elitists - rank));
        Lay(best, Amount(best, options.Elitists));
        // The best ant's weights rise even when it lays nothing, so its scores must follow.
        if (options.Elitists == 1)
            Lay(ranked[0], 0);
    }

    /// <summary>
    /// The ant colony system starts at its floor, and the others where an arc that is always used would end.
    /// </summary>
    private double InitialFor(double cost) => options.Pheromone switch
    {
        PheromoneRule.Acs => 1 / (network.Instance.CustomerCount * cost),
        PheromoneRule.MaxMin => 1 / ((1 - options.Rho) * cost),
        _ => options.Elitists * (options.Elitists + 1) / 2 / ((1 - options.Rho) * cost),
    };

    private void Evaporate(int row, int worker)
    {
        if (!IsMovingEverywhere)
        {
            EvaporateMovingBlocks(row);
            return;
        }
        Span<float> band = Levels.Band(row, RowBlocks.Rows);
        TensorPrimitives.Multiply(band, (float)options.Rho, band);
        TensorPrimitives.Max(band, floor, band);
    }

    [MethodImpl(Compile.Hot)]
    private void EvaporateMovingBlocks(int row)
    {
        TLanes kept = TLanes.Broadcast((float)options.Rho), least = TLanes.Broadcast(floor);
        (FlatMatrix levels, NodeSet moving) = (Levels, movingBlocks);
        foreach (int block in MovingBlocksFrom(row))
        {
            Row cells = levels.BlockAt(block);
            uint aboveFloor = 0;
            for (int first = 0; first < FlatMatrix.Block; first += TLanes.Count)
            {
                aboveFloor |= TLanes.LessThan(least, cells.Load<TLanes>(first));
                cells.Store(first, TLanes.Max(cells.Load<TLanes>(first) * kept, least));
            }
            if (aboveFloor == 0)
                moving.Remove(block);
        }
    }

    private float Amount(Tour tour, int share) => Scale.Within(Scale.PheromoneRange, share / Positive(tour.Length) / initial);

    [MethodImpl(Compile.Hot)]
    private void Lay(Tour tour, float amount)
    {
        (FlatMatrix levels, NodeSet moving) = (Levels, movingBlocks);
        bool undirected = network.Instance.IsSymmetric;
        int from = 0;
        foreach (int to in tour.Stops[1..])
        {
            float level = levels[from, to] = float.MinNative(levels[from, to] + amount, (float)Scale.PheromoneRange);
            moving.Add(levels.BlockOf(from, to));
            if (undirected)
            {
                levels[to, from] = level;
                moving.Add(levels.BlockOf(to, from));
            }
            from = to;
        }
    }

    private double Positive(double cost) => Math.Max(cost, Scale.Shortest * network.Unit);
}
