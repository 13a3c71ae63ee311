using AntMstVrp.Experiments.Plans;
using AntMstVrp.Experiments.Runs;
using AntMstVrp.Experiments.Statistics;
using AntMstVrp.Experiments.Tables;
using AntMstVrp.Experiments.Wording;

namespace AntMstVrp.Experiments.Reports;

/// <summary>What every table must say for its numbers to be understood without the rest of the report.</summary>
internal static class Notes
{
    public static IEnumerable<string> For(Analysis analysis, IReadOnlyList<InstanceResult> results, IReadOnlyList<Contender> contenders)
    {
        yield return $"Costs use {ByInstance(results, instance => Terms.Of(instance.Rounding))}.";
        yield return $"Gaps are percentages above {References(results)}.";
        yield return $"{Phrases.Count(analysis.Plan.Runs, "run")} per instance, {Budgets(contenders)}.";

        Outcome[] outcomes = [.. contenders.SelectMany(contender => contender.Outcomes).Where(outcome => results.Contains(outcome.Result))];
        if (Shortfall(outcomes, analysis.Plan) is { } shortfall)
            yield return $"{shortfall}; costs and gaps cover the feasible runs only.";
        string[] below = [.. outcomes.Where(outcome => outcome.Costs?.Min < outcome.Result.Reference - outcome.Result.Tolerance)
            .Select(outcome => outcome.Result.Instance)
            .Where(instance => instance.Reference?.Kind == ReferenceKind.Optimum).Select(instance => instance.Name).Distinct()];
        if (below.Length > 0)
            yield return $"Warning: a cost is below the proven optimum on {Phrases.List(below)}, so the data or the checker is at fault.";
    }

    public static string References(IReadOnlyList<InstanceResult> results) => ByInstance(results, instance => Terms.Of(instance.Reference?.Kind));

    /// <summary>The notes' facts as columns, for CSV.</summary>
    public static Column[] Details<T>(Rows<T> rows, Func<T, IEnumerable<InstanceResult>> results) =>
    [
        rows.Detail("rounding", row => string.Join("; ", results(row).Select(result => result.Instance.Rounding == Rounding.Exact ? "exact" : "nearest").Distinct())),
        rows.Detail("reference_kind", row => string.Join("; ", results(row).Select(result => Terms.Of(result.Instance.Reference?.Kind)).Distinct())),
    ];

    /// <summary>How many planned runs failed or are missing; null when none.</summary>
    public static string? Shortfall(IReadOnlyList<Outcome> outcomes, Plan plan)
    {
        int planned = outcomes.Count * plan.Runs, finished = outcomes.Sum(outcome => outcome.Runs.Count);
        RunRecord[] failed = [.. outcomes.SelectMany(outcome => outcome.Runs).Where(run => !run.Feasible)];
        List<string> parts = [];
        if (failed.Length > 0)
            parts.Add($"{Numbers.Whole(failed.Length)} failed ({string.Join(", ", failed.CountBy(run => run.Status).Select(kind => $"{Terms.Of(kind.Key)}: {Numbers.Whole(kind.Value)}"))})");
        if (finished < planned)
            parts.Add(Phrases.Count(planned - finished, "is missing", "are missing"));
        return parts.Count == 0 ? null : $"Of {Phrases.Count(planned, "planned run")}, {Phrases.List(parts)}";
    }

    /// <summary>One phrase when it holds for all instances; else each phrase with its instances, the commonest last.</summary>
    private static string ByInstance(IReadOnlyList<InstanceResult> results, Func<PlanInstance, string> phrase)
    {
        IGrouping<string, string>[] groups = [.. results.GroupBy(result => phrase(result.Instance), result => result.Instance.Name).OrderBy(group => group.Count())];
        return groups.Length == 1 ? groups[0].Key : string.Concat(groups[..^1].Select(group => $"{group.Key} on {Phrases.List(group)}, ")) + $"and {groups[^1].Key} on the rest";
    }

    private static string Budgets(IReadOnlyList<Contender> contenders)
    {
        IGrouping<string, string>[] groups = [.. contenders.GroupBy(
            contender => $"of {Terms.Of(contender.Variant.Limits, "the default iterations")} on {Phrases.Count(contender.Variant.Threads, "thread")}", contender => contender.Tag)];
        return groups.Length == 1 ? groups[0].Key : string.Join("; ", groups.Select(group => $"{group.Key} for {Phrases.List(group, int.MaxValue)}"));
    }
}
