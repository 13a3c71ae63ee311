using AntMstVrp.Drawing;

namespace AntMstVrp.Cli;

/// <summary>The tree and the strongest pheromone at the end of one iteration, as arcs to draw.</summary>
internal sealed record ColonySnapshot(long Iteration, int Branches, MapArc[] Tree, MapArc[] Pheromone)
{
    private const int ArcsPerCustomer = 4;

    public static ColonySnapshot Of(ColonyState colony)
    {
        IEnumerable<int> customers = Enumerable.Range(1, colony.Instance.CustomerCount);
        MapArc[] tree = [.. customers.Select(node => new MapArc(colony.Parents[node], node, colony.Branches[node], 1))];
        MapArc[] strongest = [.. customers.SelectMany(customer => StrongestFrom(customer, colony))];
        double most = strongest.Select(arc => arc.Strength).DefaultIfEmpty().Max();
        IEnumerable<MapArc> shares = strongest.Select(arc => arc with { Strength = Math.Round(arc.Strength / most, 1) });
        return new(colony.Iteration, colony.BranchCount, tree, [.. shares.Distinct()]);
    }

    /// <summary>An arc's strength is what it has above the weakest from the same customer.</summary>
    private static List<MapArc> StrongestFrom(int from, ColonyState colony)
    {
        List<MapArc> arcs = [];
        double least = double.PositiveInfinity;
        for (int to = 0; to <= colony.Instance.CustomerCount; to++)
        {
            double level = colony.Pheromone[from, to];
            least = to == from ? least : Math.Min(least, level);
            if (to == from || (arcs.Count == ArcsPerCustomer && level <= arcs[^1].Strength))
                continue;
            int rank = arcs.Count(arc => arc.Strength >= level);
            arcs.Insert(rank, new MapArc(Math.Min(from, to), Math.Max(from, to), 0, level));
            if (arcs.Count > ArcsPerCustomer)
                arcs.RemoveAt(ArcsPerCustomer);
        }
        return [.. arcs.Where(arc => arc.Strength > least).Select(arc => arc with { Strength = arc.Strength - least })];
    }
}
