using AntMstVrp.Experiments.Plans;
using AntMstVrp.Experiments.Runs;

namespace AntMstVrp.Experiments.Statistics;

/// <summary>
/// The runs of one variant on one instance. Costs and gaps are those of the feasible runs, and null without any.
/// </summary>
internal sealed class Outcome(InstanceResult result, Variant variant, IReadOnlyList<RunRecord> runs, bool hasCurves)
{
    private double? lowestLoggedCost;

    public InstanceResult Result => result;

    public Variant Variant => variant;

    /// <summary>The finished runs, failed ones included.</summary>
    public IReadOnlyList<RunRecord> Runs => runs;

    public Sample? Costs { get; } = Sample.Of(runs.Select(run => run.Cost).OfType<double>());

    public int Feasible => Costs?.Count ?? 0;

    public RunRecord? Best => runs.Where(run => run.Feasible).MinBy(run => run.Cost);

    public double? BestGap => result.Gap(Costs?.Min);

    public double? MeanGap => result.Gap(Costs?.Mean);

    public bool ReachesReference => Costs?.Min <= result.Reference + result.Tolerance;

    /// <summary>The standard deviation about the reference instead of the mean, as a percentage of it.</summary>
    public double? Deviation => runs.Select(run => result.Gap(run.Cost)).Average(gap => gap * gap) is { } square ? Math.Sqrt(square) : null;

    /// <summary>The run whose search reported the lowest cost, in whatever distances it used.</summary>
    public RunRecord? SeeminglyBest => runs.Where(run => run.SeenCost is not null).MinBy(run => run.SeenCost);

    /// <summary>Whether that cost is below the instance's known one.</summary>
    public bool IsApparentRecord => SeeminglyBest?.SeenCost < result.Instance.Reference?.Cost - result.Tolerance;

    /// <summary>Whether any logged cost is one that no solution can have.</summary>
    public bool IsBelowOptimum => result.Instance.Reference is { Kind: ReferenceKind.Optimum } optimum
        && (lowestLoggedCost ??= LowestLoggedCost) < optimum.Cost - result.Tolerance;

    private double? LowestLoggedCost =>
        (Evidence?.Classical.Values ?? []).Select(each => (double?)each.Cost)
            .Concat([Costs?.Min, runs.Min(run => run.LateCost)])
            .Min();

    /// <summary>
    /// The run that carries the evidence. In an extended experiment several do, and the latest counts.
    /// </summary>
    public RunRecord? Watched { get; } = runs.LastOrDefault(run => run.Evidence is not null);

    public Evidence? Evidence => Watched?.Evidence;

    public double? Seconds => runs.Average(run => (double?)run.Seconds);

    /// <summary>The median over the runs, which one slowed by compiling does not move.</summary>
    public double? SecondsPerIteration =>
        Sample.Of(runs.Where(run => run.Iterations > 0).Select(run => run.Seconds / run.Iterations!.Value))?.Quantile(0.5);

    /// <summary>The mean; null unless every run has it.</summary>
    public double? CpuSeconds => runs.Any(run => run.CpuSeconds is null) ? null : runs.Average(run => run.CpuSeconds);

    /// <summary>The mean over all finished runs. A solver of which only the last answer is known has none.</summary>
    public double? Integral => runs.Average(IntegralOf);

    public double? IntegralOf(RunRecord run) =>
        hasCurves && result is { Reference: > 0 and double reference, Horizon: > 0 }
            ? PrimalIntegral.Of(run.Trace, reference, result.Horizon)
            : null;

    /// <summary>The mean over the instances that have runs; null unless all of those have it.</summary>
    public static double? MeanCpuSeconds(IEnumerable<Outcome> outcomes) =>
        outcomes.Any(outcome => outcome is { Runs.Count: > 0, CpuSeconds: null }) ? null : outcomes.Average(outcome => outcome.CpuSeconds);
}
