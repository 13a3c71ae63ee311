using AntMstVrp.Classical;
using AntMstVrp.Colony;
using AntMstVrp.Experiments.Parameters;
using AntMstVrp.Experiments.Plans;

namespace AntMstVrp.Experiments.Runs;

/// <summary>One of our own algorithms, run in this process.</summary>
/// <param name="spec">The algorithm and its settings.</param>
/// <param name="timedThreads">The threads of a timed run. Other runs give the same routes on any number, and are fastest one to a core.</param>
internal sealed class BuiltInSolver(VariantSpec spec, int timedThreads = 1) : IContestant
{
    public Variant Variant { get; } = new()
    {
        Label = spec.Label,
        Algorithm = VariantSpec.NameOf(spec.Algorithm),
        Threads = spec.Threads ?? (spec.Limits.IsTimed ? timedThreads : 1),
        Limits = spec.Limits,
        Parameters = spec.IsColony
            ? new OrderedDictionary<string, string>(ColonyParameters.Describe(spec.Colony.For(spec.Algorithm)))
            : Ablation.Describe(spec.Without),
    };

    public void Admit(Subject subject)
    {
        OptionsFor(subject, seed: 1).Validate();
        Solver.RequireSuited(subject.Instance, OptionsFor(subject, seed: 1));
        if (spec.Algorithm is Algorithm.Savings or Algorithm.Sweep)
            ClassicalSearch.Admit(subject.Instance, spec.Algorithm);
        if (spec.IsColony && subject.Entry.Customers > ColonySearch.MaxCustomers)
            throw new ExperimentException($"{subject.Entry.Name} is too large for {Variant.Algorithm}, which takes at most {ColonySearch.MaxCustomers} customers; use tuned");
    }

    public RunRecord Run(Subject subject, long seed, CancellationToken cancellation)
    {
        SolveOptions options = OptionsFor(subject, seed);
        SolveResult result = Solver.Solve(subject.Instance, options, progress: null, cancellation);
        return result.StopReason == StopReason.Cancelled
            ? throw new OperationCanceledException(cancellation)
            : RunRecord.Of(subject.Instance, options, result);
    }

    public SolveOptions OptionsFor(Subject subject, long seed) => new()
    {
        Algorithm = spec.Algorithm,
        Colony = spec.Colony,
        Without = spec.Without,
        Seed = seed,
        Threads = Variant.Threads,
        Iterations = spec.Limits.Iterations,
        NoImprovement = spec.Limits.NoImprovement,
        TimeLimit = spec.Limits.SecondsFor(subject.Instance.CustomerCount) is { } seconds ? TimeSpan.FromSeconds(seconds) : null,
        Target = spec.Limits.TargetGap is { } gap ? TargetFor(subject.Entry, gap) : null,
    };

    /// <summary>Known costs in unrounded distances are listed with two decimals, so the true one may be a little higher.</summary>
    private static double TargetFor(PlanInstance instance, double gap) => instance.Reference is { } known
        ? known.Cost * (1 + gap / 100) + (instance.Rounding == Rounding.Exact ? 0.005 : 0)
        : throw new ExperimentException($"--target needs a known cost, and {instance.Name} has none");
}
