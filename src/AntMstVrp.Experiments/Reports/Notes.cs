using AntMstVrp.Experiments.Data;
using AntMstVrp.Experiments.Plans;
using AntMstVrp.Experiments.Runs;
using AntMstVrp.Experiments.Statistics;
using AntMstVrp.Experiments.Tables;
using AntMstVrp.Experiments.Wording;
using AntMstVrp.Problem;

namespace AntMstVrp.Experiments.Reports;

/// <summary>What every table must say for its numbers to be understood without the rest of the report.</summary>
internal static class Notes
{
    public const string Provenance = "These are our own measurements, not figures from the paper.";

    private const int MostBudgetsNamed = 10;

    /// <summary>What a table in the paper's layout must say, lest it be taken for the paper's.</summary>
    public static string ProvenanceOf(IEnumerable<InstanceResult> results) =>
        results.All(result => result.Instance.Set == Bundled.Set)
            ? $"{Provenance} The bundled instances are our own too, not the paper's."
            : Provenance;

    public static IEnumerable<string> For(
        Analysis analysis, IReadOnlyList<InstanceResult> results, IReadOnlyList<VariantSummary> summaries) =>
    [
        .. summaries.Where(summary => summary.IsTreeless)
            .Select(summary => $"{summary.Label} is the colony without the tree."),
        Distances(results),
        $"Gaps are percentages above {References(results)}.",
        .. Runs(analysis, summaries),
        .. Failures.Sentences(OutcomesOn(results, summaries), analysis.Plan),
    ];

    public static string Distances(IReadOnlyList<InstanceResult> results) =>
        $"Costs use {ByInstance(results, instance => instance.Rounding.InWords())}.";

    /// <summary>How many runs the variants have, and what ends them.</summary>
    public static IEnumerable<string> Runs(Analysis analysis, IReadOnlyList<VariantSummary> summaries) =>
    [
        .. summaries.GroupBy(summary => analysis.Plan.RunsOf(summary.Variant))
            .Select(alike => $"{Phrases.Count(alike.Key, "run")} per instance, {Budgets([.. alike], summaries.Count)}."),
    ];

    /// <summary>The notes of a table that covers a whole comparison.</summary>
    public static IEnumerable<string> For(Analysis analysis) =>
    [
        .. analysis.IsLettered ? ["The table of means names the variant behind each letter."] : Array.Empty<string>(),
        .. For(analysis, analysis.Results, analysis.Summaries),
    ];

    /// <summary>What was found, or could not be, when the stored runs were read.</summary>
    public static string[] Notices(Experiment experiment) => experiment.Unchecked.Count == 0 ? [.. experiment.Caveats] :
    [
        .. experiment.Caveats,
        $"The stored routes on {Phrases.List(experiment.Unchecked)} were not checked again, "
            + "for want of the instance; the costs are as logged.",
    ];

    public static string References(IReadOnlyList<InstanceResult> results) =>
        ByInstance(results, instance => Labels.Of(instance.Reference?.Kind));

    /// <summary>The notes' facts as columns, for CSV.</summary>
    public static Column[] Details<T>(Rows<T> rows, Func<T, IEnumerable<Outcome>> outcomes)
    {
        return
        [
            rows.Detail("rounding", row => Each(row, instance => instance.Rounding.Word())),
            rows.Detail("reference_kind", row => Each(row, instance => Labels.Of(instance.Reference?.Kind))),
            rows.Detail("warning", Warning).Appended(),
        ];

        string Warning(T row) => outcomes(row).Any(outcome => outcome.IsBelowOptimum) ? "below the proven optimum" : "";

        string Each(T row, Func<PlanInstance, string> fact) =>
            string.Join("; ", outcomes(row).Select(outcome => fact(outcome.Result.Instance)).Distinct());
    }

    /// <summary>What ends the variant's runs, and their threads.</summary>
    public static string Budget(VariantSummary summary) =>
        $"{Labels.Of(summary.Variant.Limits, DefaultWork(summary))} on {Phrases.Count(summary.Variant.Threads, "thread")}";

    /// <summary>
    /// The tuned solver's default depends on the instance, so it is read from the runs that it ended.
    /// </summary>
    private static string DefaultWork(VariantSummary summary)
    {
        if (summary.Variant.Entry is { IsRandom: false })
            return "one pass";
        if (summary.Variant.Entry?.DefaultIterations is { } usual)
            return Phrases.Count(usual, "iteration");
        IEnumerable<RunRecord> whole = summary.Outcomes
            .SelectMany(outcome => outcome.Runs)
            .Where(run => run.StopReason == StopReason.Iterations);
        long[] counts = [.. whole.Select(run => run.Iterations).OfType<long>().Distinct().Order()];
        return counts switch
        {
            [] => "the solver's own length",
            [var only] => Phrases.Count(only, "iteration"),
            _ => $"{Numbers.Whole(counts[0])} to {Numbers.Whole(counts[^1])} iterations, by the instance's size,",
        };
    }

    /// <summary>
    /// One phrase when it holds for all instances; else each phrase with its instances, the commonest last.
    /// </summary>
    private static string ByInstance(IReadOnlyList<InstanceResult> results, Func<PlanInstance, string> phrase)
    {
        IGrouping<string, string>[] groups =
            [.. results.GroupBy(result => phrase(result.Instance), result => result.Instance.Name).OrderBy(group => group.Count())];
        string exceptions = string.Concat(groups[..^1].Select(group => $"{group.Key} on {Phrases.List(group)}, "));
        return groups.Length == 1 ? groups[0].Key : $"{exceptions}and {groups[^1].Key} on the rest";
    }

    private static Outcome[] OutcomesOn(IReadOnlyList<InstanceResult> results, IReadOnlyList<VariantSummary> summaries)
    {
        HashSet<InstanceResult> wanted = [.. results];
        return [.. summaries.SelectMany(summary => summary.Outcomes).Where(outcome => wanted.Contains(outcome.Result))];
    }

    private static string Budgets(IReadOnlyList<VariantSummary> summaries, int shown)
    {
        IGrouping<string, string>[] groups = [.. summaries.GroupBy(summary => $"of {Budget(summary)}", summary => summary.Tag)];
        if (groups.Length == 1 && summaries.Count == shown)
            return groups[0].Key;
        if (groups.Length > MostBudgetsNamed)
            return $"under {Numbers.Whole(groups.Length)} different limits";
        return string.Join("; ", groups.Select(group => $"{group.Key} for {Phrases.List(group, MostBudgetsNamed)}"));
    }
}
