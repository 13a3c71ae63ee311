using AntMstVrp.Solving;

namespace AntMstVrp.Colony;

/// <summary>The names and ranges of the <see cref="ColonyOptions"/>.</summary>
internal static class ColonyParameters
{
    private static readonly RealRange Exponent = new(0, 20);

    private static readonly (string, Moves)[] MoveWords =
        [("swap", Moves.Swap), ("relocate", Moves.Relocate), ("tails", Moves.Tails), ("3opt", Moves.ThreeOpt)];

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
            with { IsAlwaysStored = true, Applies = HasWeights },
        Parameter.Real("rho", "Share of the pheromone kept in each iteration", new(0, 1) { ExcludesMax = true },
            o => o.Colony.Rho, (o, v) => o with { Colony = o.Colony with { Rho = v } })
            with { IsAlwaysStored = true, Applies = HasPheromone },
        Parameter.Real("q0", "Probability of taking the best candidate", new(0, 1),
            o => o.Colony.Q0, (o, v) => o with { Colony = o.Colony with { Q0 = v } })
            with { IsAlwaysStored = true },
        Parameter.Whole("elitists", "Ants that the best solution counts as (sigma)", new(1, 10_000),
            o => o.Colony.Elitists, (o, v) => o with { Colony = o.Colony with { Elitists = v } })
            with { IsAlwaysStored = true, Applies = HasPheromone },
        Parameter.Real("lambda", "Coefficient of a weight's increase", new(0, 1e9),
            o => o.Colony.Lambda, (o, v) => o with { Colony = o.Colony with { Lambda = v } })
            with { IsAlwaysStored = true, Applies = HasWeights },
        Parameter.OptionalReal(
            "tau0", "Pheromone at the start, which auto derives from a nearest-neighbour solution", new(1e-30, 1e30),
            o => o.Colony.InitialPheromone, (o, v) => o with { Colony = o.Colony with { InitialPheromone = v } })
            with { IsAlwaysStored = true, Applies = HasPheromone },
        Parameter.Real("tau-floor", "Share of tau0 at which evaporation stops", new(0, 1) { ExcludesMin = true },
            o => o.Colony.PheromoneFloor, (o, v) => o with { Colony = o.Colony with { PheromoneFloor = v } })
            with { IsAlwaysStored = true, Applies = HasPheromone },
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
    ];

    public static string NameOf(BranchRule rule) => Array.Find(BranchWords, known => known.Rule == rule).Word;

    // The tree follows the weights even when the score leaves them out.
    private static bool HasWeights(SolveOptions options) => options.Colony.UseTree || options.Colony.UseWeights;

    // The weights grow with the pheromone even when the score leaves it out.
    private static bool HasPheromone(SolveOptions options) => options.Colony.Alpha > 0 || HasWeights(options);
}
