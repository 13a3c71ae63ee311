using AntMstVrp.Experiments.Plans;
using AntMstVrp.Experiments.Runs;
using AntMstVrp.Solving;
using static System.FormattableString;

namespace AntMstVrp.Experiments.Paper;

/// <summary>The solvers of a reproduction, each in its role.</summary>
internal sealed record Protocol
{
    /// <summary>What ends a run in the paper.</summary>
    public static Limits PaperLimits { get; } = new() { Iterations = 200 };

    /// <summary>Savings and sweep, which Tables 2 and 3 always show.</summary>
    public static IReadOnlyList<string> Heuristics { get; } = ["savings", "sweep"];

    /// <summary>
    /// The earlier methods, each with the iterations that take about as much processor time as the colony's 200, summed
    /// over the paper's instances. Fixed counts keep the experiment repeatable, and the report gives the times.
    /// </summary>
    private static IReadOnlyList<(string Variant, long Iterations)> Metaheuristics { get; } =
    [
        ("annealing", 300),
        ("tabu", 480),
        ("genetic", 250),
        ("savings-ants", 28),
        ("savings-ants:decompose=sectors", 25),
        ("tabu:decompose=arborescence", 440),
    ];

    /// <summary>What ends a run of the colony.</summary>
    public Limits Limits { get; init; } = PaperLimits;

    /// <summary>Changes to the colony's parameters.</summary>
    public IReadOnlyList<Setting> Settings { get; init; } = [];

    public int TimedThreads { get; init; } = 1;

    /// <summary>The settings of the tuned solver, as in <c>time-limit=1:threads=2</c>; null to leave it out.</summary>
    public string? Tuned { get; init; }

    public bool WithTreeless { get; init; }

    public bool WithReadings { get; init; }

    /// <summary>Whether to run all that the five claims need.</summary>
    public bool ForAllClaims { get; init; }

    /// <param name="lastSeed">That of the last run, which is watched.</param>
    /// <exception cref="ArgumentException">A setting is wrong.</exception>
    public List<ISolverAdapter> Solvers(long lastSeed)
    {
        VariantSpec colony = VariantSpec.Parse("aco-mst", Limits, Settings) with { Role = SolverRole.Colony };
        List<ISolverAdapter> solvers = [new ObservedColony(new BuiltInSolver(colony, TimedThreads), lastSeed)];

        // An iteration of the tuned solver is another unit, so it does not take the paper's limits.
        if (Tuned is not null)
            Add(VariantSpec.Parse($"tuned=tuned:{Tuned}", new Limits()) with { Role = SolverRole.Tuned });
        if (WithTreeless || WithReadings || ForAllClaims)
            Add(VariantSpec.Parse("aco", Limits, Settings) with { Role = SolverRole.Treeless });
        if (WithReadings)
            solvers.AddRange(Reading.Beside(colony, TimedThreads));
        else if (ForAllClaims)
            solvers.AddRange(Reading.OfDistances(colony, TimedThreads));
        IEnumerable<VariantSpec> rivals =
        [
            .. ForAllClaims ? Metaheuristics.Select(method => Matched(method.Variant, method.Iterations)) : [],
            .. Heuristics.Select(name => VariantSpec.Parse(name, new Limits()) with { Role = SolverRole.Heuristic }),
        ];
        solvers.AddRange(rivals.Select(spec => new Rival(spec, TimedThreads)));
        return solvers;

        void Add(VariantSpec spec) => solvers.Add(new BuiltInSolver(spec, TimedThreads));
    }

    /// <summary>An earlier method with the colony's time limit, and with iterations in proportion to its.</summary>
    private VariantSpec Matched(string variant, long iterations)
    {
        long? ofColony = Limits.Iterations ?? (Limits.IsTimed ? null : PaperLimits.Iterations);
        string text = ofColony is null ? variant : Invariant($"{variant}:iterations={Scaled(ofColony.Value)}");
        Limits limits = Limits with { Iterations = null, NoImprovement = null };
        return VariantSpec.Parse(text, limits) with { Role = SolverRole.Metaheuristic };

        long Scaled(double count) => (long)Math.Max(1, Math.Round(iterations * count / PaperLimits.Iterations!.Value));
    }
}
