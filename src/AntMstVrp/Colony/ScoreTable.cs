using System.Numerics.Tensors;
using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;
using AntMstVrp.LocalSearch;
using AntMstVrp.Solving;

namespace AntMstVrp.Colony;

/// <summary>τ^α · η^β · w^γ of every arc, worked out once in each iteration for all its ants.</summary>
internal sealed class ScoreTable(Network network, Pheromone pheromone, Weights weights, double alpha, SearchMonitor monitor)
{
    public readonly FlatMatrix Scores = network.NewMatrix();

    public void Update()
    {
        for (int row = 0; row < Scores.Rows && !monitor.IsInterrupted; row += Scale.BandRows)
        {
            Span<float> scores = Scores.Band(row, Scale.BandRows), levels = pheromone.Levels.Band(row, Scale.BandRows);
            if (alpha != 1)
                Raise(levels, scores);
            TensorPrimitives.Multiply(alpha == 1 ? levels : scores, weights.Appeal.Band(row, Scale.BandRows), scores);
        }
    }

    /// <summary>A vectorised power would round differently at each width. Most arcs share one level, so few powers are needed.</summary>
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
