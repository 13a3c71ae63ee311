using AntMstVrp.Experiments.Plans;
using AntMstVrp.Experiments.Runs;

namespace AntMstVrp.Experiments.Statistics;

/// <summary>The runs of one variant on one instance. Costs and gaps are those of the feasible runs, and null without any.</summary>
internal sealed class Outcome(InstanceResult result, Variant variant, IReadOnlyList<RunRecord> runs)
{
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

    public double? Seconds => runs.Average(run => (double?)run.Seconds);

    /// <summary>The mean over all finished runs. An external solver has none, since only its last solution is seen.</summary>
    public double? Integral => result is { Reference: > 0 and double reference, Horizon: > 0 } && !variant.IsExternal
        ? runs.Average(run => (double?)PrimalIntegral.Of(run.Trace, reference, result.Horizon))
        : null;
}
