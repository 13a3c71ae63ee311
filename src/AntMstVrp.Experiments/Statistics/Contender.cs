using AntMstVrp.Experiments.Plans;

namespace AntMstVrp.Experiments.Statistics;

/// <summary>One variant across all instances. Every instance weighs the same in its means.</summary>
/// <param name="Variant">The solver and its settings.</param>
/// <param name="Tag">What tables and legends call it: its label, or a letter when labels are long.</param>
/// <param name="Outcomes">One for each instance, in the plan's order.</param>
internal sealed record Contender(Variant Variant, string Tag, IReadOnlyList<Outcome> Outcomes)
{
    public string Label => Variant.Label;

    public int Feasible => Outcomes.Sum(outcome => outcome.Feasible);

    /// <summary>The instances with at least one feasible run.</summary>
    public int Solved => Outcomes.Count(outcome => outcome.Feasible > 0);

    public double? MeanGap => Outcomes.Average(outcome => outcome.MeanGap);

    public double? BestGap => Outcomes.Average(outcome => outcome.BestGap);
}
