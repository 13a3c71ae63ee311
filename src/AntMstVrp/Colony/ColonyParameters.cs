using AntMstVrp.Solving;

namespace AntMstVrp.Colony;

/// <summary>The names and ranges of the <see cref="ColonyOptions"/>.</summary>
internal static class ColonyParameters
{
    private static readonly RealRange Exponent = new(0, 20);

    private static readonly (string, Moves)[] MoveWords =
    [
        ("swap", Moves.Swap), ("relocate", Moves.Relocate), ("tails", Moves.Tails), ("swap-star", Moves.SwapStar),
        ("strings", Moves.Strings), ("3opt", Moves.ThreeOpt),
    ];

    private static readonly (string Word, BranchRule Rule)[] BranchWords =
    [
        ("subtree", BranchRule.Subtree), ("chain", BranchRule.Chain), ("path", BranchRule.Path),
        ("load", BranchRule.Load),
    ];

    public static IReadOnlyList<Parameter> All { get; } =
    [
        Parameter.Whole("ants", "Ants in each iteration", new(1, 10_000),
            o => o.Colony.Ants, (o, v) => o with { Colony = o.Colony with { Ants = v } })
            with { IsAlwaysStored = true },
        Parameter.Real("alpha", "Exponent of the pheromone in a score", Exponent,
            o => o.Colony.Alpha, (o, v) => o with { Colony = o.Colony with { Alpha = v } })
            with { IsAlwaysStored = true },
        Parameter.Real("beta", "Exponent of 1/distance, or of the saving, in a score", Exponent,
            o => o.Colony.Beta, (o, v) => o with { Colony = o.Colony with { Beta = v } })
            with { IsAlwaysStored = true },
        Parameter.Real("gamma", "Exponent of the weight in a score", Exponent,
            o => o.Colony.Gamma, (o, v) => o with { Colony = o.Colony with { Gamma = v } })
            with { IsAlwaysStored = true, Applies = o => o.Colony.UseWeights },
        Parameter.Real("delta", "Exponent of the pheromone in a weight's increase", Exponent,
            o => o.Colony.Delta, (o, v) => o with { Colony = o.Colony with { Delta = v } })
            with { IsAlwaysStored = true, Applies = LearnsWeights },
        Parameter.Real("rho", "Share of the pheromone kept in each iteration", new(0, 1) { ExcludesMax = true },
            o => o.Colony.Rho, (o, v) => o with { Colony = o.Colony with { Rho = v } })
            with { IsAlwaysStored = true, Applies = HasPheromone },
        Parameter.Real("q0", "Probability of taking the best candidate", new(0, 1),
            o => o.Colony.Q0, (o, v) => o with { Colony = o.Colony with { Q0 = v } })
            with { IsAlwaysStored = true },
        Parameter.Whole("elitists", "Ants that the best solution counts as (sigma)", new(1, 10_000),
            o => o.Colony.Elitists, (o, v) => o with { Colony = o.Colony with { Elitists = v } })
            with { IsAlwaysStored = true, Applies = o => HasPheromone(o) && o.Colony.Pheromone == PheromoneRule.Rank },
        Parameter.Real("lambda", "Coefficient of a weight's increase", new(0, 1e9),
            o => o.Colony.Lambda, (o, v) => o with { Colony = o.Colony with { Lambda = v } })
            with { IsAlwaysStored = true, Applies = LearnsWeights },
        Parameter.OptionalReal(
            "tau0", "Pheromone at the start, which auto derives from a nearest-neighbour solution", new(1e-30, 1e30),
            o => o.Colony.InitialPheromone, (o, v) => o with { Colony = o.Colony with { InitialPheromone = v } })
            with { IsAlwaysStored = true, Applies = HasPheromone },
        Parameter.Real("tau-floor", "Share of tau0 at which evaporation stops", new(0, 1) { ExcludesMin = true },
            o => o.Colony.PheromoneFloor, (o, v) => o with { Colony = o.Colony with { PheromoneFloor = v } })
            with { IsAlwaysStored = true, Applies = o => HasPheromone(o) && o.Colony.Pheromone != PheromoneRule.Acs },
        Parameter.Subset("local-search", "Moves that improve each ant's routes", MoveWords,
            o => o.Colony.LocalSearch, (o, v) => o with { Colony = o.Colony with { LocalSearch = v } })
            with { IsAlwaysStored = true },
        Parameter.Choice("branches", "What a branch of the tree is", BranchWords,
            o => o.Colony.Branches, (o, v) => o with { Colony = o.Colony with { Branches = v } })
            with { Applies = o => o.Colony.UseTree },
        Parameter.Switch("tree", "the spanning tree, whose branches ants finish one by one",
            o => o.Colony.UseTree, (o, v) => o with { Colony = o.Colony with { UseTree = v } })
            with { IsAlwaysStored = true },
        Parameter.Switch("weights", "the weight term of a score",
            o => o.Colony.UseWeights, (o, v) => o with { Colony = o.Colony with { UseWeights = v } })
            with { IsAlwaysStored = true },
        Parameter.Switch("settle", "the last local search of the answer, which takes the swaps that 3-opt opened up",
            o => o.Colony.Settle, (o, v) => o with { Colony = o.Colony with { Settle = v } })
            with { IsAlwaysStored = true, Applies = o => o.Colony.LocalSearch != Moves.None },
        .. Alternatives(),
    ];

    public static string NameOf(BranchRule rule) => Array.Find(BranchWords, known => known.Rule == rule).Word;

    /// <summary>The parameters whose defaults are the paper's algorithm, and whose other values go beyond it.</summary>
    private static Parameter[] Alternatives() =>
    [
        Parameter.Choice("pheromone", "How the pheromone changes",
            [("rank", PheromoneRule.Rank), ("max-min", PheromoneRule.MaxMin), ("acs", PheromoneRule.Acs)],
            o => o.Colony.Pheromone, (o, v) => o with { Colony = o.Colony with { Pheromone = v } })
            with { Applies = HasPheromone },
        Parameter.Choice("weight-update", "How the weights change",
            [("paper", WeightRule.Paper), ("decay", WeightRule.Decay), ("none", WeightRule.None)],
            o => o.Colony.WeightUpdate, (o, v) => o with { Colony = o.Colony with { WeightUpdate = v } })
            with { Applies = HasWeights },
        Parameter.Choice("visibility", "What an arc's score favours: a short arc, or a large saving",
            [("distance", Visibility.Distance), ("savings", Visibility.Savings)],
            o => o.Colony.Visibility, (o, v) => o with { Colony = o.Colony with { Visibility = v } }),
        Parameter.Choice("split", "How an ant's order of customers is cut into routes",
            [("greedy", SplitRule.Greedy), ("optimal", SplitRule.Optimal)],
            o => o.Colony.Split, (o, v) => o with { Colony = o.Colony with { Split = v } }),
        Parameter.Switch("overload", "a local search that may break limits at a price, and then repairs them",
            o => o.Colony.PricesOverload, (o, v) => o with { Colony = o.Colony with { PricesOverload = v } }),
        Parameter.Choice("neighbours", "What ranks a customer's neighbours: distance, or nearness to the tree",
            [("distance", Nearness.Distance), ("alpha", Nearness.Alpha)],
            o => o.Colony.Neighbours, (o, v) => o with { Colony = o.Colony with { Neighbours = v } })
            with { Applies = o => o.Colony.IsGranular || o.Colony.KeepsPlans },
        Parameter.Whole("focus", "Customers of a kept plan that an ant rebuilds, or 0 for a whole tour", new(0, 10_000),
            o => o.Colony.Focus, (o, v) => o with { Colony = o.Colony with { Focus = v } }),
        Parameter.Choice("focus-on", "What holds the rebuilt customers together",
            [("tree", FocusRule.Tree), ("branch", FocusRule.Branch), ("distance", FocusRule.Distance)],
            o => o.Colony.FocusOn, (o, v) => o with { Colony = o.Colony with { FocusOn = v } })
            with { Applies = o => o.Colony.Focus > 0 && o.Colony.UseTree },
        Parameter.Choice("focus-at", "Where an ant rebuilds: anywhere, or where another ant's plan differs",
            [("random", FocusSeed.Random), ("disagreement", FocusSeed.Disagreement)],
            o => o.Colony.FocusAt, (o, v) => o with { Colony = o.Colony with { FocusAt = v } })
            with { Applies = o => o.Colony.Focus > 0 },
        Parameter.Choice("kept-plan", "The plan that an ant starts from: its own best, or the colony's",
            [("own", KeptPlanRule.Own), ("best", KeptPlanRule.Best)],
            o => o.Colony.KeptPlan, (o, v) => o with { Colony = o.Colony with { KeptPlan = v } })
            with { Applies = o => o.Colony.KeepsPlans },
        Parameter.Real("crossover", "Share of the ants that take some routes from another ant's plan", new(0, 1),
            o => o.Colony.Crossover, (o, v) => o with { Colony = o.Colony with { Crossover = v } }),
    ];

    // The tree follows the weights even when the score leaves them out.
    private static bool HasWeights(SolveOptions options) => options.Colony.UseTree || options.Colony.UseWeights;

    private static bool LearnsWeights(SolveOptions options) =>
        HasWeights(options) && options.Colony.WeightUpdate != WeightRule.None;

    // The weights grow with the pheromone even when the score leaves it out.
    private static bool HasPheromone(SolveOptions options) => options.Colony.Alpha > 0 || LearnsWeights(options);
}
