using System.Numerics.Tensors;
using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;
using AntMstVrp.LocalSearch;
using AntMstVrp.Solving;

namespace AntMstVrp.Colony;

/// <summary>Step 4: the pheromone evaporates, and the best ants lay more by rank.</summary>
internal sealed class Pheromone
{
    /// <summary>τ/τ0 of each arc. Dividing every score by the same τ0 changes no choice.</summary>
    public readonly FlatMatrix Levels;

    private readonly Network network;
    private readonly ColonyOptions options;
    private readonly SearchMonitor monitor;
    private readonly double initial;

    public Pheromone(Network network, ColonyOptions options, double nearestNeighbourCost, SearchMonitor monitor)
    {
        (this.network, this.options, this.monitor) = (network, options, monitor);
        double shares = options.Elitists * (options.Elitists + 1) / 2;
        initial = options.InitialPheromone ?? shares / ((1 - options.Rho) * Positive(nearestNeighbourCost));
        Levels = network.NewMatrix();
        for (int row = 0; row < Levels.Rows && !monitor.IsInterrupted; row += Scale.BandRows)
            Levels.Band(row, Scale.BandRows).Fill(1);
    }

    /// <summary>τ ← max(ρ·τ, τmin) + Σ (σ − r)/L(r) on the arcs of the ant ranked r + σ/L* on those of the best so far.</summary>
    public void Update(ReadOnlySpan<Tour> ranked, Tour best)
    {
        float floor = Scale.Within(Scale.PheromoneRange, options.PheromoneFloor);
        for (int row = 0; row < Levels.Rows && !monitor.IsInterrupted; row += Scale.BandRows)
        {
            Span<float> band = Levels.Band(row, Scale.BandRows);
            TensorPrimitives.Multiply(band, (float)options.Rho, band);
            TensorPrimitives.Max(band, floor, band);
        }
        for (int rank = 1; rank < options.Elitists && rank <= ranked.Length; rank++)
            Lay(ranked[rank - 1], options.Elitists - rank);
        Lay(best, options.Elitists);
    }

    [MethodImpl(Compile.Hot)]
    private void Lay(Tour tour, int share)
    {
        float amount = Scale.Within(Scale.PheromoneRange, share / Positive(tour.Length) / initial);
        FlatMatrix levels = Levels;
        bool undirected = network.Instance.IsSymmetric;
        int from = 0;
        foreach (int to in tour.Stops[1..])
        {
            float level = levels[from, to] = float.MinNative(levels[from, to] + amount, (float)Scale.PheromoneRange);
            if (undirected)
                levels[to, from] = level;
            from = to;
        }
    }

    private double Positive(double cost) => Math.Max(cost, Scale.Shortest * network.Unit);
}
