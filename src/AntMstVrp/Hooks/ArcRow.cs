namespace AntMstVrp;

/// <summary>
/// The arcs from one node, for <see cref="ColonyRules.Score"/>. Each span has an entry for every node.
/// </summary>
public sealed class ArcRow
{
    private readonly double[] pheromone, weights, distances, scores;

    internal ArcRow(ColonyState colony)
    {
        int nodes = colony.Instance.NodeCount;
        Colony = colony;
        (pheromone, weights) = (new double[nodes], new double[nodes]);
        (distances, scores) = (new double[nodes], new double[nodes]);
    }

    /// <summary>The run, to read.</summary>
    public ColonyState Colony { get; }

    /// <summary>The node that the arcs leave.</summary>
    public int From { get; private set; }

    /// <summary>τ of each arc.</summary>
    public ReadOnlySpan<double> Pheromone => pheromone;

    /// <summary>w of each arc.</summary>
    public ReadOnlySpan<double> Weights => weights;

    /// <summary>
    /// The length of each arc. A length of nearly 0 is raised a little, so that you may divide by it.
    /// </summary>
    public ReadOnlySpan<double> Distances => distances;

    /// <summary>
    /// To fill with finite numbers of at least 0. Only their ratios count. The entries of the depot and of
    /// <see cref="From"/> are ignored.
    /// </summary>
    public Span<double> Scores => scores;

    /// <summary>Returns the distances, for the caller to fill.</summary>
    internal Span<double> MoveTo(int from)
    {
        From = from;
        Colony.Pheromone.CopyRow(from, pheromone);
        Colony.Weights.CopyRow(from, weights);
        Array.Fill(scores, double.NaN);
        return distances;
    }
}
