namespace AntMstVrp.Cli;

/// <summary>A colony at the end of one iteration. A measure that has no meaning in this run is null.</summary>
/// <param name="Iteration">From 1.</param>
/// <param name="BestSoFar">The cost of the best feasible plan.</param>
/// <param name="Best">The lowest cost among this iteration's ants, feasible or not.</param>
/// <param name="Mean">Their mean cost.</param>
/// <param name="Worst">Their highest cost.</param>
/// <param name="Branches">The tree's branches.</param>
/// <param name="Diversity">The share of an ant's arcs that another ant lacks, over all pairs of ants.</param>
/// <param name="Entropy">
/// That of the pheromone on a node's arcs, over all nodes: 1 when even, and 0 when on one arc.
/// </param>
/// <param name="InTree">The share of the best plan's arcs that are in the tree.</param>
internal sealed record ColonyMeasures(
    long Iteration, double? BestSoFar, double Best, double Mean, double Worst, int? Branches, double? Diversity,
    double Entropy, double? InTree)
{
    public const string Header = "iteration,best_so_far,best,mean,worst,branches,diversity,entropy,best_arcs_in_tree";

    public static ColonyMeasures Of(ColonyState colony, bool hasTree)
    {
        double[] costs = [.. colony.Ranked.Select(tour => tour.Cost)];
        (double best, double worst) = (costs.Min(), costs.Max());
        return new(
            colony.Iteration, colony.Best.IsFeasible ? colony.Best.Cost : null,
            best, Math.Clamp(costs.Average(), best, worst), worst, hasTree ? colony.BranchCount : null,
            DiversityOf(colony), EntropyOf(colony), hasTree ? ShareInTree(colony) : null);
    }

    public string ToCsv()
    {
        double?[] cells = [Iteration, BestSoFar, Best, Mean, Worst, Branches, Diversity, Entropy, InTree];
        return string.Join(',', cells.Select(cell => cell is { } value ? Numbers.Short(value) : ""));
    }

    /// <summary>An arc that c ants use is shared in c·(c − 1) ordered pairs of ants.</summary>
    private static double? DiversityOf(ColonyState colony)
    {
        if (colony.Ranked.Count < 2)
            return null;
        IEnumerable<(int, int)> arcs = colony.Ranked.SelectMany(tour => ArcsOf(tour, colony));
        double[] uses = [.. arcs.CountBy(arc => arc).Select(arc => arc.Value)];
        return 1 - uses.Sum(ants => ants * (ants - 1)) / (uses.Sum() * (colony.Ranked.Count - 1));
    }

    private static double EntropyOf(ColonyState colony)
    {
        int others = colony.Instance.CustomerCount;
        double entropy = 0;
        for (int from = 0; from <= others; from++)
        {
            // Most arcs share one level, so few logarithms are needed.
            double total = 0, weighted = 0, level = 1, logarithm = 0;
            for (int to = 0; to <= others; to++)
            {
                if (to == from)
                    continue;
                if (colony.Pheromone[from, to] is var next && next != level)
                    (level, logarithm) = (next, Math.Log(next));
                (total, weighted) = (total + level, weighted + level * logarithm);
            }
            entropy += Math.Log(total) - weighted / total;
        }
        return others < 2 ? 1 : Math.Clamp(entropy / (others + 1) / Math.Log(others), 0, 1);
    }

    private static double ShareInTree(ColonyState colony)
    {
        bool IsChild(int node, int parent) => node != 0 && colony.Parents[node] == parent;
        return ArcsOf(colony.Best, colony).Average(arc => IsChild(arc.From, arc.To) || IsChild(arc.To, arc.From) ? 1 : 0);
    }

    private static HashSet<(int From, int To)> ArcsOf(AntTour tour, ColonyState colony)
    {
        HashSet<(int, int)> arcs = [];
        for (int step = 1; step < tour.Stops.Length; step++)
        {
            (int from, int to) = (tour.Stops[step - 1], tour.Stops[step]);
            arcs.Add(colony.Instance.IsSymmetric && from > to ? (to, from) : (from, to));
        }
        return arcs;
    }
}
