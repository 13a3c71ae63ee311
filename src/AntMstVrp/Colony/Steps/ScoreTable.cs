using System.Numerics.Tensors;
using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;
using AntMstVrp.LocalSearch;

namespace AntMstVrp.Colony;

/// <summary>τ^α · η^β · w^γ of every arc, brought up to date once in each iteration for all its ants.</summary>
internal sealed class ScoreTable<TLanes>
    where TLanes : struct, ILanes<TLanes>
{
    public readonly FlatMatrix Scores;

    private readonly Pheromone<TLanes> pheromone;
    private readonly Weights weights;
    private readonly RowBlocks rowBlocks;
    private readonly Action<int, int> update;
    private readonly double alpha;

    public ScoreTable(Network network, SpanningTree tree, Pheromone<TLanes> pheromone, Weights weights, double alpha, RowBlocks rowBlocks)
    {
        (this.pheromone, this.weights, this.alpha, this.rowBlocks) = (pheromone, weights, alpha, rowBlocks);
        update = UpdateBand;
        Scores = network.NewMatrix();
        CandidateLists = new CandidateLists<TLanes>(tree, Scores, rowBlocks.Threads);
    }

    public CandidateLists<TLanes> CandidateLists { get; }

    /// <summary>Fills one row in place of the formula. It gets the row and the number of the thread.</summary>
    public Action<int, int>? Rule { get; set; }

    public void Update()
    {
        rowBlocks.Run(update);
        weights.Matrix.HasChanged = false;
    }

    private void UpdateBand(int row, int worker)
    {
        int end = Math.Min(row + RowBlocks.Rows, Scores.Rows);
        if (Rule is not null)
        {
            for (int from = row; from < end; from++)
                Rule(from, worker);
        }
        else if (weights.Matrix.HasChanged)
        {
            for (int from = row; from < end; from++)
                weights.Refresh(from);
            UpdateEveryArc(row);
        }
        else if (pheromone.IsMovingEverywhere)
        {
            UpdateEveryArc(row);
        }
        else
        {
            UpdateMovingBlocks(row);
        }
        CandidateLists.Update(Math.Max(row, 1), end, worker);
    }

    private void UpdateEveryArc(int row)
    {
        Span<float> scores = Scores.Band(row, RowBlocks.Rows), levels = pheromone.Levels.Band(row, RowBlocks.Rows);
        if (alpha != 1)
            Raise(levels, scores);
        TensorPrimitives.Multiply(alpha == 1 ? levels : scores, weights.Heuristic.Band(row, RowBlocks.Rows), scores);
    }

    [MethodImpl(Compile.Hot)]
    private void UpdateMovingBlocks(int row)
    {
        (FlatMatrix allScores, FlatMatrix allLevels, FlatMatrix heuristic) = (Scores, pheromone.Levels, weights.Heuristic);
        bool isRaised = alpha != 1;
        foreach (int block in pheromone.MovingBlocksFrom(row))
        {
            Row scores = allScores.BlockAt(block), levels = allLevels.BlockAt(block);
            if (isRaised)
            {
                Raise(levels.Take(FlatMatrix.Block), scores.Take(FlatMatrix.Block));
                levels = scores;
            }
            for (int first = 0; first < FlatMatrix.Block; first += TLanes.Count)
                scores.Store(first, levels.Load<TLanes>(first) * heuristic.BlockAt(block).Load<TLanes>(first));
        }
    }

    /// <summary>
    /// A vectorised power would round differently at each width. Most arcs share one level, so few powers are needed.
    /// </summary>
    [MethodImpl(Compile.Hot)]
    private void Raise(ReadOnlySpan<float> levels, Span<float> powers)
    {
        (float level, float power) = (1, 1);
        for (int arc = 0; arc < levels.Length; arc++)
        {
            if (levels[arc] != level)
                (level, power) = (levels[arc], Scale.Within(Scale.PheromoneRange, Scale.Power(levels[arc], alpha)));
            powers[arc] = power;
        }
    }
}
