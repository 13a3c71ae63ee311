using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;
using AntMstVrp.LocalSearch;
using AntMstVrp.Solving;

namespace AntMstVrp.Colony;

/// <summary>Step 5: the arcs of the iteration's best solution gain weight, which draws them into the tree.</summary>
internal sealed class Weights
{
    /// <summary>w of each arc, at first 1/d, with d in the network's units.</summary>
    public readonly FlatMatrix Values;

    /// <summary>η^β · w^γ of each arc: the part of its score that changes only when its weight does.</summary>
    public readonly FlatMatrix Heuristic;

    private readonly Network network;
    private readonly double beta, gamma, delta, lambda;

    [MethodImpl(Compile.Hot)]
    public Weights(Network network, ColonyOptions options, SearchMonitor monitor)
    {
        int nodes = network.NodeCount;
        this.network = network;
        (beta, gamma, delta, lambda) = (options.Beta, options.UseWeights ? options.Gamma : 0, options.Delta, options.Lambda);
        (Values, Heuristic) = (network.NewMatrix(), network.NewMatrix());
        Matrix = new ArcMatrix(network.Instance, Values, 1 / network.Unit, Scale.HeuristicRange, Initial);
        for (int from = 0; from < nodes && !monitor.IsInterrupted; from++)
        {
            for (int to = 0; to < nodes; to++)
                Set(from, to, Scale.Closeness(network.From[from, to]));
            ForbidStaying(from);
        }
    }

    /// <summary>The values as a rule reads and writes them.</summary>
    public ArcMatrix Matrix { get; }

    /// <summary>Makes the heuristic of the arcs from a node follow what a rule has written.</summary>
    [MethodImpl(Compile.Hot)]
    public void Refresh(int from)
    {
        for (int to = 0; to < network.NodeCount; to++)
            Set(from, to, Values[from, to]);
        ForbidStaying(from);
    }

    /// <summary>w ← w + λ · (τ/τ0)^δ / L on the arcs of <paramref name="tour"/>.</summary>
    [MethodImpl(Compile.Hot)]
    public void Reinforce(Tour tour, FlatMatrix pheromone)
    {
        double rate = lambda / Math.Max(tour.Length / network.Unit, Scale.Shortest);
        int from = 0;
        foreach (int to in tour.Stops[1..])
        {
            Set(from, to, Values[from, to] + rate * Scale.Power(pheromone[from, to], delta));
            if (network.Instance.IsSymmetric)
                (Values[to, from], Heuristic[to, from]) = (Values[from, to], Heuristic[from, to]);
            from = to;
        }
    }

    private float Initial(int from, int to) => Scale.Within(Scale.HeuristicRange, Scale.Closeness(network.From[from, to]));

    /// <summary>Staying put is no choice, so it should not take a place on a candidate list.</summary>
    private void ForbidStaying(int node) => Heuristic[node, node] = Scale.Within(Scale.HeuristicRange, 0);

    [MethodImpl(Compile.Inline)]
    private void Set(int from, int to, double weight)
    {
        double visibility = Scale.Power(Scale.Closeness(network.From[from, to]), beta);
        Values[from, to] = Scale.Within(Scale.HeuristicRange, weight);
        Heuristic[from, to] = Scale.Within(Scale.HeuristicRange, visibility * Scale.Power(weight, gamma));
    }
}
