using AntMstVrp.Experiments.Statistics;
using AntMstVrp.Experiments.Tables;

namespace AntMstVrp.Experiments.Reports;

/// <summary>The answer of a comparison of many variants: the best few, and what each parameter does.</summary>
internal static class SweepTables
{
    public const string ParametersName = "comparison-parameters";

    private const string Method = "p is from Friedman's test over the instances, or Wilcoxon's for two values.";

    public static Table Best(Analysis analysis)
    {
        var rows = new Rows<VariantSummary>(analysis.Featured);
        Dictionary<VariantSummary, Contrast> tested = analysis.Pairs.ToDictionary(pair => pair.First, pair => pair.Gaps);
        Dictionary<VariantSummary, int> places =
            analysis.Standings.Index().ToDictionary(at => at.Item, at => at.Index + 1);
        int instances = analysis.Results.Count;
        string title = $"The best of {Numbers.Whole(analysis.Summaries.Count)} variants, and the baseline";
        return new("comparison-best", title,
        [
            rows.Number("place", "Place", summary => Cell.Of(places[summary])),
            rows.Text("variant", "Variant", Cells.Name),
            rows.Number("solved_instances", "Solved", summary => Cells.Share(summary.Solved, instances))
                .ShownIf(analysis.Featured.Any(summary => summary.Solved < instances)),
            rows.Percent("mean_gap_percent", "Mean gap %", summary => summary.MeanGap),
            rows.Seconds(summary => summary.Outcomes.Average(outcome => outcome.Seconds)),
            rows.Percent("mean_difference", "Diff.", summary => Test(summary)?.Sample!.Mean),
            rows.Number("p_holm", "Holm p", summary => Cells.P(Test(summary)?.CorrectedP)),
            Sensitivity.Column(rows, summary => Test(summary)?.CouldMiss),
        ])
        {
            Notes =
            [
                $"Diff. is from the baseline, {analysis.Baseline!.Tag}, in points.",
                "The best of many owe some of their lead to luck, so confirm it on other seeds.",
                .. Sensitivity.Note(analysis.Featured.Select(summary => Test(summary)?.CouldMiss)),
                .. Notes.For(analysis, analysis.Results, analysis.Featured),
            ],
        };

        Contrast? Test(VariantSummary summary) =>
            tested.GetValueOrDefault(summary) is { Sample: not null } gaps ? gaps : null;
    }

    /// <summary>Null when nothing was swept.</summary>
    public static Table? Parameters(Analysis analysis, int most = int.MaxValue)
    {
        IReadOnlyList<ParameterEffect> effects = analysis.ParameterEffects;
        var rows = new Rows<ParameterEffect>([.. effects.Take(most)]);
        string which = effects.Count > most
            ? $"The {Numbers.Whole(most)} largest effects"
            : "The effect of each parameter";
        return effects.Count == 0 ? null : new(ParametersName, $"{which} on the mean gap",
        [
            rows.Text("solver", "Solver", effect => Cell.Of(effect.Solver))
                .ShownIf(effects.DistinctBy(effect => effect.Solver).Count() > 1),
            rows.Text("parameter", "Parameter", effect => Cell.Of(effect.Parameter)),
            rows.Text("best_value", "Best value", effect => Cell.Of(effect.Values[0].Value)),
            rows.Percent("best_gap_percent", "Gap %", effect => effect.Values[0].Gap),
            rows.Text("worst_value", "Worst value", effect => Cell.Of(effect.Values[^1].Value)),
            rows.Percent("worst_gap_percent", "Gap %", effect => effect.Values[^1].Gap),
            rows.Percent("range", "Range", effect => effect.Range),
            rows.Number("p_holm", "Holm p", effect => Cells.P(effect.P)).ShownIf(analysis.Results.Count > 1),
        ])
        {
            Notes =
            [
                "A value's gap is averaged over the other parameters.",
                .. analysis.Results.Count > 1 ? [Method] : Array.Empty<string>(),
            ],
        };
    }
}
