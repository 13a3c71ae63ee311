using AntMstVrp.Experiments.Plans;
using AntMstVrp.Experiments.Runs;
using AntMstVrp.Experiments.Statistics;
using AntMstVrp.Experiments.Tables;
using AntMstVrp.Experiments.Wording;

namespace AntMstVrp.Experiments.Reports;

/// <summary>The tables of a comparison: by variant, by pair and by instance, and the runs that gave no cost.</summary>
internal static class ComparisonTables
{
    /// <summary>The summary, the pairs if there are any, and last the table by instance.</summary>
    public static IReadOnlyList<Table> Of(Analysis analysis) =>
        analysis.Pairs.Count == 0 ? [Summary(analysis), Instances(analysis)] : [Summary(analysis), Pairs(analysis), Instances(analysis)];

    /// <summary>Every failed or missing run, grouped by instance, variant and cause; null when there is none.</summary>
    public static Table? Lacking(Experiment experiment)
    {
        IEnumerable<(RunKey Key, string Cause)> failed = experiment.Records.Where(run => !run.Feasible)
            .Select(run => (run.Key, Terms.Of(run.Status) + (run.Message is null ? "" : $": {run.Message}")));
        var groups = failed.Concat(experiment.Missing.Select(key => (Key: key, Cause: "missing")))
            .GroupBy(run => (run.Key.Instance, run.Key.Variant, run.Cause), run => Numbers.Whole(run.Key.Run)).ToArray();
        var rows = new Rows<IGrouping<(string Instance, string Variant, string Cause), string>>(groups);
        return groups.Length == 0 ? null : new("lacking", "Failed and missing runs",
        [
            rows.Text("instance", "Instance", group => Cell.Of(group.Key.Instance)),
            rows.Text("variant", "Variant", group => Cell.Of(group.Key.Variant)),
            rows.Text("runs", "Runs", group => Cell.Of(string.Join(", ", group))),
            rows.Text("cause", "Cause", group => Cell.Of(group.Key.Cause)),
        ]);
    }

    public static int CostDecimals(InstanceResult result) => Terms.CostDecimals(result.Reference ?? 0, result.Instance.Rounding);

    public static int MeanDecimals(InstanceResult result) => Math.Max(CostDecimals(result), 1);

    public static Cell Share(int count, int of) => new($"{Numbers.Whole(count)}/{Numbers.Whole(of)}", Numbers.Whole(count));

    private static Table Summary(Analysis analysis)
    {
        var rows = new Rows<Contender>(analysis.Contenders);
        int instances = analysis.Results.Count, planned = instances * analysis.Plan.Runs;
        return new("comparison-summary", $"Means over {Phrases.Count(instances, "instance")}",
        [
            .. analysis.IsLettered ? [rows.Text("letter", "", contender => Cell.Of(contender.Tag))] : Array.Empty<Column>(),
            rows.Text("variant", "Variant", contender => Cell.Of(contender.Label)),
            rows.Number("feasible_runs", "Runs", contender => Share(contender.Feasible, planned)),
            rows.Number("solved_instances", "Solved", contender => Share(contender.Solved, instances))
                with { CsvOnly = analysis.Contenders.All(contender => contender.Solved == instances) },
            rows.Percent("mean_gap_percent", "Mean gap %", contender => contender.MeanGap),
            rows.Percent("best_gap_percent", "Best gap %", contender => contender.BestGap),
            rows.Seconds(contender => contender.Outcomes.Average(outcome => outcome.Seconds)),
            rows.Percent("primal_integral", "Primal integral", contender => contender.Outcomes.Average(outcome => outcome.Integral)),
            rows.Detail("planned_runs", _ => Numbers.Whole(planned)),
            rows.Detail("threads", contender => Numbers.Whole(contender.Variant.Threads)),
            .. Notes.Details(rows, _ => analysis.Results),
        ])
        {
            Notes = [.. Notes.For(analysis, analysis.Results, analysis.Contenders), IntegralNote(analysis)],
        };
    }

    private static string IntegralNote(Analysis analysis) =>
        "The primal integral is the gap averaged over "
        + (analysis.Contenders.All(contender => contender.Variant.Limits.IsTimed) ? "the time limit" : "the time of the instance's longest run")
        + ", counted as 10 while it is higher"
        + (analysis.Contenders.Any(contender => contender.Variant.IsExternal) ? "; an external solver has none, since only its last solution is seen." : ".");

    private static Table Pairs(Analysis analysis)
    {
        var rows = new Rows<Pair>(analysis.Pairs);
        return new("comparison-pairs", "Differences in mean gap, paired by instance",
        [
            rows.Text("first", "First", pair => Name(pair.First)),
            rows.Text("second", "Second", pair => Name(pair.Second)),
            rows.Number("wins", "W", pair => Cell.Of(pair.Wins)),
            rows.Number("ties", "T", pair => Cell.Of(pair.Ties)),
            rows.Number("losses", "L", pair => Cell.Of(pair.Losses)),
            rows.Percent("mean_difference", "Diff.", pair => pair.Sample?.Mean),
            rows.Percent("ci95_low", "95% from", pair => pair.Sample?.ConfidenceInterval()?.Low),
            rows.Percent("ci95_high", "to", pair => pair.Sample?.ConfidenceInterval()?.High),
            rows.Number("p", "p", pair => Cell.Of(pair.Sample is null ? null : pair.Test.P, Numbers.Probability)),
            rows.Number("p_holm", "Holm p", pair => Cell.Of(pair.Sample is null ? null : pair.CorrectedP, Numbers.Probability)),
            rows.Text("better", "Better", pair => pair.Winner is { } winner ? Name(winner) : Cell.None),
            rows.Detail("first_threads", pair => Numbers.Whole(pair.First.Variant.Threads)),
            rows.Detail("second_threads", pair => Numbers.Whole(pair.Second.Variant.Threads)),
            .. Notes.Details(rows, _ => analysis.Results),
        ])
        {
            Notes =
            [
                "W, T and L count the first's wins, ties and losses on the instances that both solved.",
                "The difference is first minus second, in points, with Student's interval, uncorrected.",
                "p is from the two-sided Wilcoxon signed-rank test; a variant is called better when Holm's corrected p is below 0.05.",
                .. Common(analysis),
            ],
        };
    }

    private static Table Instances(Analysis analysis)
    {
        Outcome[] outcomes = [.. analysis.Results.SelectMany(result => result.Outcomes)];
        var rows = new Rows<Outcome>(outcomes);
        int runs = analysis.Plan.Runs;
        return new("comparison", "Results by instance",
        [
            rows.Text("instance", "Instance", outcome => Cell.Of(outcome.Result.Instance.Name)),
            rows.Text("variant", "Variant", outcome => new(analysis.TagOf(outcome.Variant), outcome.Variant.Label)),
            rows.Number("best", "Best", outcome => Cell.Of(outcome.Costs?.Min, CostDecimals(outcome.Result))),
            rows.Number("mean", "Mean", outcome => Cell.Of(outcome.Costs?.Mean, MeanDecimals(outcome.Result)) with { IsBold = IsLowest(outcome) }),
            rows.Number("worst", "Worst", outcome => Cell.Of(outcome.Costs?.Max, CostDecimals(outcome.Result))),
            rows.Number("standard_deviation", "SD", outcome => Cell.Of(outcome.Costs?.StandardDeviation, MeanDecimals(outcome.Result))),
            rows.Percent("mean_gap_percent", "Mean gap %", outcome => outcome.MeanGap),
            rows.Seconds(outcome => outcome.Seconds),
            rows.Number("feasible_runs", "Runs", outcome => Share(outcome.Feasible, runs)) with { CsvOnly = outcomes.All(outcome => outcome.Feasible == runs) },
            rows.Detail("planned_runs", _ => Numbers.Whole(runs)),
            rows.Percent("best_gap_percent", "", outcome => outcome.BestGap) with { CsvOnly = true },
            rows.Percent("primal_integral", "", outcome => outcome.Integral) with { CsvOnly = true },
            rows.Number("reference", "", outcome => Cell.Of(outcome.Result.Reference, 0)) with { CsvOnly = true },
            rows.Detail("threads", outcome => Numbers.Whole(outcome.Variant.Threads)),
            .. Notes.Details(rows, outcome => [outcome.Result]),
        ])
        {
            Notes = ["The lowest mean on each instance is marked. SD is the sample standard deviation of the costs.", .. Common(analysis)],
        };
    }

    private static bool IsLowest(Outcome outcome) =>
        outcome.Costs?.Mean <= outcome.Result.Outcomes.Min(other => other.Costs?.Mean) * (1 + 1e-11);

    private static Cell Name(Contender contender) => new(contender.Tag, contender.Label);

    private static string[] Common(Analysis analysis) =>
        [.. analysis.IsLettered ? ["The table of means names the variant behind each letter."] : Array.Empty<string>(), .. Notes.For(analysis, analysis.Results, analysis.Contenders)];
}
