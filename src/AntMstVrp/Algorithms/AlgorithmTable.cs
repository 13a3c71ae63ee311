using AntMstVrp.Annealing;
using AntMstVrp.Classical;
using AntMstVrp.Colony;
using AntMstVrp.Decomposition;
using AntMstVrp.Genetic;
using AntMstVrp.SavingsAnts;
using AntMstVrp.Solving;
using AntMstVrp.Tabu;
using AntMstVrp.Tuned;

namespace AntMstVrp.Algorithms;

/// <summary>Every algorithm. A new one is a member of <see cref="Algorithm"/>, a folder, and an entry here.</summary>
internal static class AlgorithmTable
{
    /// <summary>The parameters that every algorithm has, after its own.</summary>
    private static readonly Parameter[] SharedParameters = [DecomposedSearch.Parameter];

    private static readonly AlgorithmEntry Tuned = new()
    {
        Name = "tuned",
        Help = "the solver to plan routes with",
        Defaults = new() { Algorithm = Algorithm.Tuned },
        Run = TunedSolver.Solve,
        Sources = ["Tuned"],
        Parameters = TunedParameters.All,
        Phases =
        [
            Phase.Setup, Phase.Construction, Phase.RouteMoves, Phase.Removal, Phase.Insertion, Phase.Acceptance,
            Phase.Crossover, Phase.Polish,
        ],
        TakesEveryProblem = true,
    };

    private static readonly AlgorithmEntry AcoMst = new()
    {
        Name = "aco-mst",
        Help = "the paper's ant colony, guided by a spanning tree",
        Defaults = new() { Algorithm = Algorithm.AcoMst },
        Run = ColonySearch.Run,
        Sources = ["Colony", "LocalSearch"],
        Parameters = ColonyParameters.All,
        Phases =
        [
            Phase.Setup, Phase.Tree, Phase.ScoreTable, Phase.Construction, Phase.Swap, Phase.ThreeOpt, Phase.Ranking,
            Phase.Pheromone, Phase.Weights,
        ],
        DefaultIterations = ColonySearch.DefaultIterations,
        MaxCustomers = ColonySearch.MaxCustomers,
        IsColony = true,
    };

    private static readonly AlgorithmEntry Aco = AcoMst with
    {
        Name = "aco",
        Help = "the same colony without the tree",
        Defaults = new() { Algorithm = Algorithm.Aco },
        Fixed = [new("tree", "off"), new("weights", "off"), new("branches", "subtree")],
    };

    private static readonly AlgorithmEntry AcoPlus = AcoMst with
    {
        Name = "aco-plus",
        Help = "our strongest colony, which rebuilds parts of its plans",
        Defaults = new() { Algorithm = Algorithm.AcoPlus, Colony = ColonyOptions.Plus },
    };

    private static readonly AlgorithmEntry Savings = new()
    {
        Name = "savings",
        Help = "Clarke and Wright's savings",
        Defaults = new() { Algorithm = Algorithm.Savings },
        Run = ClassicalSearch.RunSavings,
        Sources = ["Classical", "LocalSearch"],
        MaxCustomers = ClassicalSearch.MaxCustomers,
        IsRandom = false,
    };

    private static readonly AlgorithmEntry Sweep = Savings with
    {
        Name = "sweep",
        Help = "Gillett and Miller's sweep",
        Defaults = new() { Algorithm = Algorithm.Sweep },
        Run = ClassicalSearch.RunSweep,
        NeedsCoordinates = true,
    };

    private static readonly AlgorithmEntry Annealing = new()
    {
        Name = "annealing",
        Help = "simulated annealing, after Osman",
        Defaults = new() { Algorithm = Algorithm.Annealing },
        Run = SimulatedAnnealing.Run,
        Sources = ["Annealing", "Classical", "LocalSearch"],
        Parameters = ClassicalParameters.Annealing,
        Phases = [Phase.Setup, Phase.LocalSearch],
        DefaultIterations = SimulatedAnnealing.DefaultIterations,
        MaxCustomers = ClassicalSearch.MaxCustomers,
    };

    private static readonly AlgorithmEntry Tabu = new()
    {
        Name = "tabu",
        Help = "granular tabu search, after Toth and Vigo",
        Defaults = new() { Algorithm = Algorithm.Tabu },
        Run = TabuSearch.Run,
        Sources = ["Tabu", "Classical", "LocalSearch"],
        Parameters = ClassicalParameters.Tabu,
        Phases = [Phase.Setup, Phase.LocalSearch],
        DefaultIterations = TabuSearch.DefaultIterations,
        MaxCustomers = ClassicalSearch.MaxCustomers,
    };

    private static readonly AlgorithmEntry Genetic = new()
    {
        Name = "genetic",
        Help = "a genetic algorithm, after Prins",
        Defaults = new() { Algorithm = Algorithm.Genetic },
        Run = GeneticSearch.Run,
        Sources = ["Genetic", "Classical", "LocalSearch"],
        Parameters = ClassicalParameters.Genetic,
        Phases = [Phase.Setup, Phase.Crossover, Phase.Split, Phase.LocalSearch],
        DefaultIterations = GeneticSearch.DefaultIterations,
        MaxCustomers = ClassicalSearch.MaxCustomers,
    };

    private static readonly AlgorithmEntry SavingsAnts = new()
    {
        Name = "savings-ants",
        Help = "the savings-based ant system, after Reimann, Doerner and Hartl",
        Defaults = new() { Algorithm = Algorithm.SavingsAnts, Colony = SavingsAntSystem.Defaults },
        Run = SavingsAntSystem.Run,
        Sources = ["SavingsAnts", "Classical", "Colony", "LocalSearch"],
        Parameters = SavingsAntSystem.Parameters,
        Phases = [Phase.Setup, Phase.ScoreTable, Phase.Construction, Phase.Swap, Phase.ThreeOpt, Phase.Pheromone],
        DefaultIterations = SavingsAntSystem.DefaultIterations,
        MaxCustomers = ClassicalSearch.MaxCustomers,
    };

    public static IReadOnlyList<AlgorithmEntry> All { get; } =
        WithSharedParameters(Tuned, AcoMst, Aco, AcoPlus, Savings, Sweep, Annealing, Tabu, Genetic, SavingsAnts);

    /// <summary>The folders of source that every algorithm runs.</summary>
    public static IReadOnlyList<string> SharedSources { get; } =
        ["Decomposition", "Hooks", "Kernels", "Problem", "Search", "Solving", "Text"];

    /// <exception cref="ArgumentException">The value is none of the enum's.</exception>
    public static AlgorithmEntry Of(Algorithm algorithm) =>
        All.FirstOrDefault(entry => entry.Algorithm == algorithm)
        ?? throw new ArgumentException("the algorithm is unknown");

    /// <summary>Null when no algorithm has this name.</summary>
    public static AlgorithmEntry? Find(string name) =>
        All.FirstOrDefault(entry => entry.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    private static AlgorithmEntry[] WithSharedParameters(params AlgorithmEntry[] entries) =>
        Array.ConvertAll(entries, entry => entry with { Parameters = [.. entry.Parameters, .. SharedParameters] });
}
