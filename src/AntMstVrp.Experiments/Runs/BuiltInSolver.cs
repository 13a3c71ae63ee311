using AntMstVrp.Experiments.Fingerprints;
using AntMstVrp.Experiments.Plans;

namespace AntMstVrp.Experiments.Runs;

/// <summary>One of our own algorithms, run in this process.</summary>
/// <param name="spec">The algorithm and its settings.</param>
/// <param name="timedThreads">
/// The threads of a timed run. Other runs give the same routes on any number, and are fastest one to a core.
/// </param>
internal sealed class BuiltInSolver(VariantSpec spec, int timedThreads = 1) : ISolverAdapter
{
    public Variant Variant { get; } = new()
    {
        Label = spec.Label,
        Algorithm = spec.Entry.Name,
        Threads = spec.Threads ?? (spec.Limits.IsTimed ? timedThreads : 1),
        Limits = spec.Limits,
        Parameters = spec.Entry.StoredValuesIn(spec.Options),
        Role = spec.Role,
        Fingerprint = SourceFingerprint.Of(spec.Entry),
    };

    public void Admit(LoadedInstance loaded)
    {
        SolveOptions options = OptionsFor(loaded, seed: 1);
        spec.Entry.Validate(options);
        if (spec.Entry.Refusal(loaded.Instance, options) is { } refusal)
            throw new ExperimentException($"{loaded.Entry.Name}: {refusal}");
    }

    public void WarmUp(LoadedInstance loaded, CancellationToken cancellation)
    {
        SolveOptions options = OptionsFor(loaded, seed: 0);
        options = options with
        {
            TimeLimit = options.TimeLimit < SolverWarmUp.Duration ? options.TimeLimit : SolverWarmUp.Duration,
            Iterations = options.Iterations ?? (spec.Limits.IsTimed ? null : spec.Entry.DefaultIterations),
            Target = null,
        };
        _ = CpuMeter.Measure(() => Solver.Solve(loaded.Instance, options, progress: null, cancellation));
    }

    public RunRecord Run(LoadedInstance loaded, long seed, CancellationToken cancellation) =>
        Run(loaded.Instance, OptionsFor(loaded, seed), cancellation);

    /// <summary>Solves and measures.</summary>
    /// <exception cref="OperationCanceledException">The run was cut short.</exception>
    public static RunRecord Run(Instance instance, SolveOptions options, CancellationToken cancellation)
    {
        (SolveResult result, double? cpuSeconds) = CpuMeter.Measure(() => Solver.Solve(instance, options, progress: null, cancellation));
        return result.StopReason == StopReason.Cancelled
            ? throw new OperationCanceledException(cancellation)
            : RunRecord.Of(instance, options, result) with { CpuSeconds = cpuSeconds };
    }

    public SolveOptions OptionsFor(LoadedInstance loaded, long seed) => spec.Options with
    {
        FewestVehicles = loaded.Entry.FewestVehicles,
        AllowUnserved = loaded.Entry.AllowUnserved,
        Seed = seed,
        Threads = Variant.Threads,
        Iterations = spec.Limits.Iterations,
        NoImprovement = spec.Limits.NoImprovement,
        TimeLimit = spec.Limits.SecondsFor(loaded.Instance.CustomerCount) is { } seconds ? TimeSpan.FromSeconds(seconds) : null,
        Target = spec.Limits.TargetGap is { } gap ? TargetFor(loaded.Entry, gap) : null,
    };

    /// <summary>
    /// Known costs that are not whole are listed with two decimals, so the true one may be a little higher.
    /// </summary>
    private static double TargetFor(PlanInstance instance, double gap) => instance.Reference is { } known
        ? known.Cost * (1 + gap / 100) + (instance.Rounding is Rounding.Exact or Rounding.Dimacs ? 0.005 : 0)
        : throw new ExperimentException($"--target needs a known cost, and {instance.Name} has none");
}
