using AntMstVrp.Experiments.Plans;
using AntMstVrp.Experiments.Runs;
using AntMstVrp.Experiments.Store;

namespace AntMstVrp.Experiments.Sessions;

/// <summary>What a command or a program asks for. Every new <see cref="Plan"/> is made from one of these.</summary>
/// <param name="Kind">The command.</param>
/// <param name="Limits">What ends a run, unless its solver has limits of its own.</param>
/// <param name="Solvers">In the order of the tables.</param>
internal sealed record ExperimentDesign(ExperimentKind Kind, Limits Limits, IReadOnlyList<ISolverAdapter> Solvers)
{
    public const int DefaultRuns = 10;
    public const long DefaultSeed = 1;

    /// <inheritdoc cref="Plan.Command"/>
    public string Command { get; init; } = "";

    /// <inheritdoc cref="Plan.Set"/>
    public string? Set { get; init; }

    public int Runs { get; init; } = DefaultRuns;

    public long Seed { get; init; } = DefaultSeed;

    /// <summary>The seeds of a stored plan, in place of <see cref="Runs"/> from <see cref="Seed"/>.</summary>
    public IReadOnlyList<long>? Seeds { get; init; }

    /// <inheritdoc cref="Plan.Baseline"/>
    public string? Baseline { get; init; }

    public IReadOnlyList<string>? By { get; init; }

    /// <summary>The plan for these instances, ready to run.</summary>
    /// <exception cref="ExperimentException">It cannot be run.</exception>
    public ExperimentRunner On(IReadOnlyList<LoadedInstance> instances)
    {
        ISolverAdapter[] solvers = [.. Solvers.Where(solver => !instances.All(solver.IsRedundantOn))];
        var plan = new Plan
        {
            Kind = Kind,
            Command = Command,
            Set = Set,
            Runs = Runs,
            Seed = Seed,
            Seeds = Seeds,
            Limits = Limits,
            Baseline = Baseline,
            By = By,
            Variants = [.. solvers.Select(solver => solver.Variant)],
            Instances = [.. instances.Select(loaded => loaded.Entry)],
        };
        return plan.Fault() is { } fault ? throw new ExperimentException(fault) : new(plan.Sealed(), instances, solvers);
    }
}
