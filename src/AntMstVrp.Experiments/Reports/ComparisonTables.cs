using AntMstVrp.Experiments.Statistics;
using AntMstVrp.Experiments.Tables;

namespace AntMstVrp.Experiments.Reports;

/// <summary>The results of a comparison, by variant and by instance.</summary>
internal static class ComparisonTables
{
    public static Table Summary(Analysis analysis)
    {
        var rows = new Rows<VariantSummary>(analysis.Summaries);
        int instances = analysis.Results.Count;
        Dictionary<VariantSummary, double> ranks = analysis.Summaries.Zip(analysis.Ranking?.MeanRanks ?? []).ToDictionary();
        Column letter = rows.Text("letter", "", summary => Cell.Of(ShortNames.Letter(analysis.IndexOf(summary))));
        return new("comparison-summary", $"Means over {Phrases.Count(instances, "instance")}",
        [
            .. analysis.HasLongLabels ? [letter.ShownIf(analysis.IsLettered)] : Array.Empty<Column>(),
            rows.Text("variant", "Variant", summary => Cell.Of(summary.Label)),
            rows.Number("feasible_runs", "Runs", summary => Cells.Share(summary.Feasible, Planned(summary))),
            rows.Number("solved_instances", "Solved", summary => Cells.Share(summary.Solved, instances))
                .ShownIf(analysis.Summaries.Any(summary => summary.Solved < instances)),
            rows.Percent("mean_gap_percent", "Mean gap %", summary => summary.MeanGap),
            rows.Percent("best_gap_percent", "Best gap %", summary => summary.BestGap),
            rows.Number("mean_rank", "Mean rank", summary => Cell.Of(ranks.TryGetValue(summary, out double rank) ? rank : null, 2))
                .ShownIf(ranks.Count > 0).Appended(),
            rows.Seconds(summary => summary.Outcomes.Average(outcome => outcome.Seconds)),
            .. Resources(analysis, rows, summary => summary.Outcomes),
            rows.Percent("primal_integral", "Primal integral", summary => summary.Outcomes.Average(outcome => outcome.Integral)),
            rows.Detail("planned_runs", summary => Numbers.Whole(Planned(summary))),
            rows.Detail("threads", summary => Numbers.Whole(summary.Variant.Threads)),
            .. Notes.Details(rows, summary => summary.Outcomes),
            .. Cells.Swept(analysis, rows, summary => summary.Variant),
        ])
        {
            Notes =
            [
                .. Notes.For(analysis, analysis.Results, analysis.Summaries),
                .. CpuNote(analysis),
                .. IntegralNotes(analysis),
                .. RankNote(analysis),
            ],
        };

        int Planned(VariantSummary summary) => instances * analysis.Plan.RunsOf(summary.Variant);
    }

    public static Table Instances(Analysis analysis)
    {
        Outcome[] outcomes = [.. analysis.Results.SelectMany(result => result.Outcomes)];
        var rows = new Rows<Outcome>(outcomes);
        return new("comparison", "Results by instance",
        [
            rows.Text("instance", "Instance", outcome => Cell.Of(outcome.Result.Instance.Name)),
            rows.Text("variant", "Variant", outcome => Cells.Name(analysis.SummaryOf(outcome))),
            rows.Number("best", "Best", outcome => Cells.Cost(outcome.Result, outcome.Costs?.Min)),
            rows.Number("mean", "Mean", outcome => Cells.MeanCost(outcome.Result, outcome.Costs?.Mean) with { IsBold = IsLowest(outcome) }),
            rows.Number("worst", "Worst", outcome => Cells.Cost(outcome.Result, outcome.Costs?.Max)),
            rows.Number("standard_deviation", "SD", outcome => Cells.MeanCost(outcome.Result, outcome.Costs?.StandardDeviation)),
            rows.Percent("mean_gap_percent", "Mean gap %", outcome => outcome.MeanGap),
            rows.Seconds(outcome => outcome.Seconds),
            .. Resources(analysis, rows, outcome => [outcome]),
            rows.Number("feasible_runs", "Runs", outcome => Cells.Share(outcome.Feasible, Planned(outcome)))
                .ShownIf(outcomes.Any(outcome => outcome.Feasible < Planned(outcome))),
            rows.Detail("planned_runs", outcome => Numbers.Whole(Planned(outcome))),
            rows.Percent("best_gap_percent", "", outcome => outcome.BestGap).ShownIf(false),
            rows.Percent("primal_integral", "", outcome => outcome.Integral).ShownIf(false),
            rows.Number("reference", "", outcome => Cell.Of(outcome.Result.Reference, 0)).ShownIf(false),
            rows.Detail("threads", outcome => Numbers.Whole(outcome.Variant.Threads)),
            .. Notes.Details(rows, outcome => [outcome]),
            .. Cells.Swept(analysis, rows, outcome => outcome.Variant),
            .. Cells.Features(rows, outcome => outcome.Result.Instance),
            .. TestTables.Against(analysis, rows),
        ])
        {
            Notes =
            [
                "The lowest mean on each instance is marked. SD is the sample standard deviation of the costs.",
                .. Notes.For(analysis),
                .. CpuNote(analysis),
            ],
        };

        int Planned(Outcome outcome) => analysis.Plan.RunsOf(outcome.Variant);
    }

    private static Column[] Resources<T>(Analysis analysis, Rows<T> rows, Func<T, IEnumerable<Outcome>> outcomes) =>
    [
        rows.Seconds(row => Outcome.MeanCpuSeconds(outcomes(row)), "cpu_seconds", "CPU s")
            .ShownIf(Analysis.NeedCpuTime(analysis.Summaries)).Appended(),
        rows.Number("late_runs", "Late", row => Cell.Of(outcomes(row).Sum(outcome => outcome.Runs.Count(run => run.IsLate))))
            .ShownIf(analysis.Experiment.Records.Any(run => run.IsLate)).Appended(),
        rows.Number("peak_bytes", "", row => Cell.Of(outcomes(row).SelectMany(outcome => outcome.Runs).Max(run => run.PeakBytes), 0))
            .ShownIf(false).Appended(),
    ];

    private static bool IsLowest(Outcome outcome) => outcome.Costs?.Mean <= outcome.Result.LowestMean * (1 + 1e-11);

    private static IEnumerable<string> CpuNote(Analysis analysis)
    {
        if (!Analysis.NeedCpuTime(analysis.Summaries))
            yield break;
        bool isPartial = analysis.Experiment.Records.Any(run => run.CpuSeconds is null);
        string dash = isPartial ? "; a dash means that it was not recorded for every run" : "";
        yield return $"CPU is the processor time of all of a run's threads and child processes{dash}.";
    }

    private static IEnumerable<string> IntegralNotes(Analysis analysis)
    {
        bool isTimed = analysis.Summaries.All(summary => summary.Variant.Limits.IsTimed);
        string span = isTimed ? "the time limit" : "the time of the instance's longest run";
        yield return $"The primal integral is the gap averaged over {span}, counted as 10 while it is higher.";
        string[] unknown = [.. analysis.Summaries.Where(each => !analysis.Experiment.HasCurves(each.Variant)).Select(each => each.Tag)];
        if (unknown.Length > 0)
            yield return $"There is no integral and no curve for {Phrases.List(unknown)}, since only the last answer of each run is known.";
    }

    private static IEnumerable<string> RankNote(Analysis analysis) => analysis.Ranking is not { } test ? [] :
    [
        $"Ranks are by mean gap, 1 for the best, on the {Phrases.Count(test.Blocks, "instance")} that all solved; "
            + $"Friedman's test of equal ranks gives chi-squared {Numbers.Fixed(test.ChiSquared, 2)} "
            + $"on {Numbers.Whole(test.DegreesOfFreedom)} degrees of freedom, {Phrases.P(test.P)}.",
    ];
}
