using System.Runtime.CompilerServices;
using AntMstVrp.Colony;
using AntMstVrp.Kernels;
using AntMstVrp.LocalSearch;

namespace AntMstVrp.SavingsAnts;

/// <summary>Scores joins by τ^α · saving^β, and keeps those between neighbours in order for all ants.</summary>
internal sealed class JoinScores
{
    private readonly Network network;
    private readonly FlatMatrix pheromone;
    private readonly double alpha, beta;
    private readonly Join[] joins;

    public JoinScores(Network network, Neighbours neighbours, FlatMatrix pheromone, ColonyOptions options)
    {
        (this.network, this.pheromone, alpha, beta) = (network, pheromone, options.Alpha, options.Beta);
        HashSet<Join> distinct = [];
        for (int customer = 1; customer < network.NodeCount; customer++)
        {
            foreach (int neighbour in neighbours[customer])
            {
                distinct.Add(new Join(Math.Min(customer, neighbour), Math.Max(customer, neighbour), 0));
                if (!network.Instance.IsSymmetric)
                    distinct.Add(new Join(Math.Max(customer, neighbour), Math.Min(customer, neighbour), 0));
            }
        }
        joins = [.. distinct.Where(join => Join.Saving(network, join.From, join.To) >= 0)];
    }

    /// <summary>The joins between neighbours that lengthen no plan, the best first.</summary>
    public ReadOnlySpan<Join> Ranked => joins;

    [MethodImpl(Compile.Hot)]
    public void Update()
    {
        foreach (ref Join join in joins.AsSpan())
            join = Scored(join.From, join.To);
        joins.AsSpan().Sort();
    }

    [MethodImpl(Compile.Inline)]
    public Join Scored(int from, int to)
    {
        double saving = Math.Max(Join.Saving(network, from, to), Scale.Shortest);
        return new Join(from, to, Scale.Power(pheromone[from, to], alpha) * Scale.Power(saving, beta));
    }
}
