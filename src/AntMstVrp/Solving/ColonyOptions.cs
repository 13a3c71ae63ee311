namespace AntMstVrp;

/// <summary>
/// The parameters of the paper's algorithm. The defaults are the paper's, or our reconstruction where it gives none.
/// </summary>
public sealed record ColonyOptions
{
    /// <summary>The options of <see cref="Algorithm.AcoPlus"/>, to change with <c>with</c>.</summary>
    public static ColonyOptions Plus { get; } = new()
    {
        LocalSearch = Moves.Swap | Moves.Relocate | Moves.Tails | Moves.SwapStar | Moves.Strings,
        Split = SplitRule.Optimal,
        PricesOverload = true,
        PheromoneFloor = 0.1,
        UseWeights = false,
        Focus = 20,
        Crossover = 0.3,
    };

    /// <summary>The ants in each iteration, from 1 to 10,000.</summary>
    public int Ants { get; init; } = 10;

    /// <summary>α, the exponent of the pheromone in an arc's score, from 0 to 20.</summary>
    public double Alpha { get; init; } = 1;

    /// <summary>β, the exponent of closeness (1 / distance) in an arc's score, from 0 to 20.</summary>
    public double Beta { get; init; } = 2;

    /// <summary>γ, the exponent of the weight in an arc's score, from 0 to 20.</summary>
    public double Gamma { get; init; } = 1;

    /// <summary>δ, the exponent of the pheromone in a weight's increase, from 0 to 20.</summary>
    public double Delta { get; init; } = 1;

    /// <summary>ρ, the share of the pheromone that is kept in each iteration: at least 0 and below 1.</summary>
    public double Rho { get; init; } = 0.8;

    /// <summary>q0, the probability that an ant takes the best candidate instead of drawing one.</summary>
    public double Q0 { get; init; } = 0.5;

    /// <summary>
    /// σ: the best solution so far lays pheromone as σ ants, and the σ − 1 best ants lay it by rank. From 1 to 10,000.
    /// </summary>
    public int Elitists { get; init; } = 6;

    /// <summary>λ, the coefficient of a weight's increase, from 0 to 10⁹.</summary>
    public double Lambda { get; init; } = 100;

    /// <summary>
    /// τ0, the pheromone at the start. When null it is σ(σ + 1) / 2 / ((1 − ρ) · the nearest-neighbour solution's
    /// cost).
    /// </summary>
    public double? InitialPheromone { get; init; }

    /// <summary>
    /// τmin / τ0, the share of the initial pheromone at which evaporation stops: above 0 and at most 1.
    /// </summary>
    public double PheromoneFloor { get; init; } = 0.001;

    /// <summary>
    /// Whether ants finish one branch of the spanning tree before the next. <see cref="Algorithm.Aco"/> ignores it.
    /// </summary>
    public bool UseTree { get; init; } = true;

    /// <summary>What counts as a branch of the tree. It has no effect without the tree.</summary>
    public BranchRule Branches { get; init; } = BranchRule.Subtree;

    /// <summary>
    /// Whether the weight is part of an arc's score. The tree follows the weights either way.
    /// <see cref="Algorithm.Aco"/> ignores it.
    /// </summary>
    public bool UseWeights { get; init; } = true;

    /// <summary>The moves that improve each ant's routes.</summary>
    public Moves LocalSearch { get; init; } = Moves.Swap | Moves.ThreeOpt;

    /// <summary>
    /// Whether the answer goes through the local search again until no move of any kind improves it. Ants do 3-opt
    /// after the swaps and do not go back, so without this a swap may be left. The iterations are the same either way.
    /// </summary>
    public bool Settle { get; init; } = true;

    /// <summary>How the pheromone changes. It also decides τ0 when that is null.</summary>
    public PheromoneRule Pheromone { get; init; }

    /// <summary>How the weights change.</summary>
    public WeightRule WeightUpdate { get; init; }

    /// <summary>What η is in an arc's score.</summary>
    public Visibility Visibility { get; init; }

    /// <summary>How an ant's order of customers is cut into routes.</summary>
    public SplitRule Split { get; init; }

    /// <summary>
    /// Whether the local search may break the capacity and the duration limit at a price, and then repairs them.
    /// </summary>
    public bool PricesOverload { get; init; }

    /// <summary>What makes customers each other's neighbours.</summary>
    public Nearness Neighbours { get; init; }

    /// <summary>The customers of a kept plan that an ant rebuilds. With 0, each ant builds a whole tour.</summary>
    public int Focus { get; init; }

    /// <summary>Which customers those are. Without the tree, they are always the nearest by distance.</summary>
    public FocusRule FocusOn { get; init; }

    /// <summary>The first of them.</summary>
    public FocusSeed FocusAt { get; init; }

    /// <summary>The plan that an ant starts from, under a focus and in a crossover.</summary>
    public KeptPlanRule KeptPlan { get; init; }

    /// <summary>
    /// The share of the ants that take some neighbouring routes from another ant's best plan, from 0 to 1.
    /// </summary>
    public double Crossover { get; init; }

    /// <summary>Your own rules, in place of steps that these options describe.</summary>
    public ColonyRules? Rules { get; init; }

    /// <summary>
    /// Whether the local search is the one between neighbours, which has every move and can price a broken limit.
    /// </summary>
    internal bool IsGranular => PricesOverload || (LocalSearch & (Moves.SwapStar | Moves.Strings)) != 0;

    internal bool KeepsPlans => Focus > 0 || Crossover > 0;

    /// <summary>
    /// Told, each time the tree is grown, the iteration (from 0) and the branch of each node (from 0; the depot's entry
    /// means nothing).
    /// </summary>
    internal Action<long, ReadOnlySpan<int>>? OnBranches { get; init; }
}
