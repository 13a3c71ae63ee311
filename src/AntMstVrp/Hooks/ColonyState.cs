namespace AntMstVrp;

/// <summary>One run of a colony, as its <see cref="ColonyRules"/> see it.</summary>
public sealed class ColonyState
{
    private readonly int[] parents, branches;

    internal ColonyState(Instance instance, ArcMatrix pheromone, ArcMatrix weights, int[] parents, int[] branches) =>
        (Instance, Pheromone, Weights, this.parents, this.branches, Best) =
            (instance, pheromone, weights, parents, branches, new AntTour(instance));

    /// <summary>The problem. Node 0 is the depot.</summary>
    public Instance Instance { get; }

    /// <summary>The iteration under way, from 1.</summary>
    public long Iteration { get; internal set; }

    /// <summary>
    /// The tours of the last iteration whose ants have all finished, the best first. At first there are none.
    /// </summary>
    public IReadOnlyList<AntTour> Ranked { get; internal set; } = [];

    /// <summary>The best tour so far. Until the first ants have finished, it is the nearest-neighbour tour.</summary>
    public AntTour Best { get; }

    /// <summary>τ of each arc. Only <see cref="ColonyRules.UpdatePheromone"/> may change it.</summary>
    public ArcMatrix Pheromone { get; }

    /// <summary>
    /// w of each arc, at first 1 / distance. Only <see cref="ColonyRules.UpdateWeights"/> may change it.
    /// </summary>
    public ArcMatrix Weights { get; }

    /// <summary>Each customer's parent in this iteration's tree. Without the tree, it is the depot.</summary>
    public ReadOnlySpan<int> Parents => parents;

    /// <summary>
    /// Each customer's branch, from 0. Without the tree there is one. The depot's entry means nothing.
    /// </summary>
    public ReadOnlySpan<int> Branches => branches;

    /// <summary>The number of branches.</summary>
    public int BranchCount { get; internal set; }

    /// <summary>
    /// Whatever your rules keep from one iteration to the next. Unlike a captured variable, it is this run's alone.
    /// </summary>
    public object? Memory { get; set; }
}
