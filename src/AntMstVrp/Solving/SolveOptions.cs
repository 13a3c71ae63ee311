using AntMstVrp.Kernels;
using AntMstVrp.Solving;

namespace AntMstVrp;

/// <summary>How to solve. A run ends at the first limit that it meets.</summary>
public sealed record SolveOptions
{
    private static readonly ColonyOptions UnsetColony = new();

    /// <summary>The search to run.</summary>
    public Algorithm Algorithm { get; init; } = Algorithm.Tuned;

    /// <summary>
    /// Without a time limit, the same seed gives the same routes at any thread count and vector width.
    /// </summary>
    public long Seed { get; init; } = 1;

    /// <summary>The most threads to use; every core when null.</summary>
    public int? Threads { get; init; }

    /// <summary>
    /// The most iterations. When this, <see cref="TimeLimit"/> and <see cref="NoImprovement"/> are all null, the
    /// paper's algorithms do 200 and the tuned solver a number that grows with the instance.
    /// </summary>
    public long? Iterations { get; init; }

    /// <summary>Stop after this many iterations in a row without a better solution.</summary>
    public long? NoImprovement { get; init; }

    /// <summary>The most wall time, set-up included.</summary>
    public TimeSpan? TimeLimit { get; init; }

    /// <summary>Stop on finding a solution that costs no more than this.</summary>
    public double? Target { get; init; }

    /// <summary>
    /// An earlier plan to start from. It may lack stops, hold some that are gone or repeated, or break rules: it is
    /// repaired, and <see cref="SolveResult.Replan"/> says how. The result is never worse than a feasible one.
    /// </summary>
    public Solution? Initial { get; init; }

    /// <summary>
    /// What must stay as it is in <see cref="Initial"/>. New stops are still put in. If the kept routes break a rule
    /// there is no solution, unless <see cref="AllowUnserved"/> lets the stops at fault be left out.
    /// </summary>
    public Keep Keep { get; init; }

    /// <summary>Puts the number of vehicles before the cost.</summary>
    public bool FewestVehicles { get; init; }

    /// <summary>
    /// Where not every stop can be served, finds the best plan among those that leave out the fewest. Stops with a
    /// prize are not counted. It comes before <see cref="FewestVehicles"/>.
    /// </summary>
    public bool AllowUnserved { get; init; }

    /// <summary>
    /// The parameters of a colony, all of them. Unless this is set, each colony has its own defaults.
    /// </summary>
    public ColonyOptions Colony { get; init; } = UnsetColony;

    /// <summary>The parameters of annealing, tabu search and the genetic algorithm.</summary>
    public ClassicalOptions Classical { get; init; } = new();

    /// <summary>
    /// Makes any algorithm improve its first plan part by part. An iteration of all the parts counts as one.
    /// </summary>
    public DecompositionRule Decomposition { get; init; }

    /// <summary>Tests and benchmarks narrow it.</summary>
    internal VectorWidth Width { get; init; } = Hardware.WidestVector;

    /// <summary>What an experiment can change in the tuned solver.</summary>
    internal TunedOptions Tuned { get; init; } = new();

    /// <summary>Is told, in labelled lines, which search is about to run.</summary>
    internal Action<string, string>? Explain { get; init; }

    /// <summary>Where the paper's algorithms add up the cost of each phase, if anywhere.</summary>
    internal PhaseProfile? Profile { get; init; }

    /// <summary>Whether the algorithm's default number of iterations applies.</summary>
    internal bool HasNoLimit => Iterations is null && TimeLimit is null && NoImprovement is null;

    internal int ThreadCount => Threads ?? Environment.ProcessorCount;

    /// <summary>These options, with an algorithm's defaults for the parameters that the caller left unset.</summary>
    internal SolveOptions WithDefaultsOf(SolveOptions defaults) =>
        ReferenceEquals(Colony, UnsetColony) ? this with { Colony = defaults.Colony } : this;

    /// <exception cref="ArgumentException">A value that is no algorithm's parameter is out of range.</exception>
    internal void ValidateLimits()
    {
        Require(Threads is null or >= 1, "the number of threads must be at least 1");
        Require(Iterations is null or >= 1, "the number of iterations must be at least 1");
        Require(NoImprovement is null or >= 1, "the number of iterations without improvement must be at least 1");
        Require(TimeLimit is null || TimeLimit > TimeSpan.Zero, "the time limit must be positive");
        Require(Target is null or (>= 0 and <= double.MaxValue), "the target must be a finite cost, not below 0");
        Require(Enum.IsDefined(Keep), "what to keep is unknown");
        Require(Keep == Keep.None || Initial is not null, "there is no initial plan to keep");
        Require(Colony is not null, "the colony's options must not be null");
        Require(Classical is not null, "the classical methods' options must not be null");
    }

    private static void Require(bool condition, string message)
    {
        if (!condition)
            throw new ArgumentException(message);
    }
}
