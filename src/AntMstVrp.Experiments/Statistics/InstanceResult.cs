using AntMstVrp.Experiments.Plans;
using AntMstVrp.Experiments.Runs;

namespace AntMstVrp.Experiments.Statistics;

/// <summary>All the runs on one instance, and the yardsticks that they share.</summary>
internal sealed class InstanceResult
{
    public InstanceResult(Experiment experiment, PlanInstance instance, IReadOnlySet<string> labelsWithCurves)
    {
        Instance = instance;
        RunRecord[] runs = [.. experiment.Plan.Variants.SelectMany(variant => experiment.RunsOf(instance, variant))];
        Reference = instance.Reference?.Cost ?? runs.Min(run => run.Cost);
        Horizon = runs.Max(run => (double?)(run.TimeLimit ?? run.Seconds)) ?? 0;
        Outcomes = [.. experiment.Plan.Variants.Select(variant =>
            new Outcome(this, variant, experiment.RunsOf(instance, variant), labelsWithCurves.Contains(variant.Label)))];
        LowestMean = Outcomes.Min(outcome => outcome.Costs?.Mean);
    }

    public PlanInstance Instance { get; }

    /// <summary>The known cost or, failing that, the best of any run; null when there is neither.</summary>
    public double? Reference { get; }

    /// <summary>
    /// The seconds that primal integrals average over: the longest time limit or, without one, the longest run.
    /// </summary>
    public double Horizon { get; }

    /// <summary>One for each variant, in the plan's order.</summary>
    public IReadOnlyList<Outcome> Outcomes { get; }

    /// <summary>The lowest mean cost of any variant.</summary>
    public double? LowestMean { get; }

    /// <summary>Costs this close are the same: known costs are rounded, and sums depend on their order.</summary>
    public double Tolerance => Instance switch
    {
        // Most of these optima were published with one decimal, and other costs with two.
        { Reference: not null, Set: "Stochastic" } => 0.1,
        { Reference: not null, Rounding: Rounding.Exact } => 0.01,
        _ => 1e-9 * (Reference ?? 0),
    };

    /// <summary>The percentage above the reference. Nothing but 0 has a gap from a reference of 0.</summary>
    public double? Gap(double? cost) => cost is null ? null : cost == Reference ? 0 : Reference > 0 ? 100 * (cost / Reference - 1) : null;
}
