using AntMstVrp.Experiments.Plans;
using AntMstVrp.Experiments.Runs;
using AntMstVrp.Experiments.Statistics;
using AntMstVrp.Experiments.Tables;
using AntMstVrp.Experiments.Wording;

namespace AntMstVrp.Experiments.Reports;

/// <summary>The runs that failed, came late, are missing or cannot be right.</summary>
internal static class Failures
{
    /// <summary>A sentence for each kind of trouble among these outcomes.</summary>
    public static IEnumerable<string> Sentences(IReadOnlyList<Outcome> outcomes, Plan plan)
    {
        if (Shortfall(outcomes, plan) is { } shortfall)
            yield return $"{shortfall}; costs and gaps cover the feasible runs only.";
        if (ByVariant(outcomes, run => run.IsLate) is { } late)
            yield return $"Late answers, given only after the time limit, are counted and so flatter their solver: {late}.";
        if (ByVariant(outcomes, run => run.LateCost is not null) is { } bettered)
            yield return $"A better answer came after the time limit, and does not count, in {bettered}.";
        RunRecord[] runs = [.. outcomes.SelectMany(outcome => outcome.Runs)];
        foreach (string warning in TimingWarnings.Sentences(runs).Concat(PeerWarnings.Sentences(runs)))
            yield return warning;
        string[] below = [.. outcomes.Where(outcome => outcome.IsBelowOptimum).Select(outcome => outcome.Result.Instance.Name).Distinct()];
        if (below.Length > 0)
        {
            yield return $"Warning: a cost is below the proven optimum on {Phrases.List(below)}, "
                + "so the log, the data or the checker is at fault.";
        }
    }

    /// <summary>The runs in trouble, grouped by instance, variant and cause; null when there is none.</summary>
    public static Table? Table(Experiment experiment)
    {
        IEnumerable<(RunKey Key, string? Cause)> causes = experiment.Records.Select(run => (run.Key, Cause(run)))
            .Concat(experiment.Missing.Select(key => (key, (string?)"missing")));
        var groups = causes.Where(run => run.Cause is not null)
            .GroupBy(run => (run.Key.Instance, run.Key.Variant, Cause: run.Cause!), run => Numbers.Whole(run.Key.Run)).ToArray();
        var rows = new Rows<IGrouping<(string Instance, string Variant, string Cause), string>>(groups);
        return groups.Length == 0 ? null : new("lacking", "Failed, late and missing runs",
        [
            rows.Text("instance", "Instance", group => Cell.Of(group.Key.Instance)),
            rows.Text("variant", "Variant", group => Cell.Of(group.Key.Variant)),
            rows.Text("runs", "Runs", group => Cell.Of(string.Join(", ", group))),
            rows.Text("cause", "Cause", group => Cell.Of(group.Key.Cause)),
        ]);
    }

    private static string? Cause(RunRecord run)
    {
        if (!run.Feasible)
            return Labels.Of(run.Status) + (run.Message is null ? "" : $": {run.Message}");
        double answered = run.Trace is [.., var last] ? last.Seconds : run.Seconds;
        return run is { IsLate: true, TimeLimit: { } limit }
            ? $"late: answered after {Numbers.Fixed(answered, 2)} s, under a limit of {Numbers.Short(limit)} s"
            : run.Message is null ? null : $"kept its answer: {run.Message}";
    }

    /// <summary>How many planned runs failed or are missing; null when none.</summary>
    private static string? Shortfall(IReadOnlyList<Outcome> outcomes, Plan plan)
    {
        int planned = outcomes.Sum(outcome => plan.RunsOf(outcome.Variant));
        int finished = outcomes.Sum(outcome => outcome.Runs.Count);
        RunRecord[] failed = [.. outcomes.SelectMany(outcome => outcome.Runs).Where(run => !run.Feasible)];
        IEnumerable<string> kinds = failed.CountBy(run => Labels.Of(run.Status)).Select(kind => $"{kind.Key}: {Numbers.Whole(kind.Value)}");
        List<string> parts = [];
        if (failed.Length > 0)
            parts.Add($"{Numbers.Whole(failed.Length)} failed ({string.Join(", ", kinds)})");
        if (finished < planned)
            parts.Add(Phrases.Count(planned - finished, "is missing", "are missing"));
        return parts.Count == 0 ? null : $"Of {Phrases.Count(planned, "planned run")}, {Phrases.List(parts)}";
    }

    private static string? ByVariant(IReadOnlyList<Outcome> outcomes, Func<RunRecord, bool> concerned)
    {
        string[] counts = [.. outcomes.SelectMany(outcome => outcome.Runs).Where(concerned)
            .CountBy(run => run.Key.Variant).Select(variant => $"{Phrases.Count(variant.Value, "run")} of {variant.Key}")];
        return counts.Length == 0 ? null : Phrases.List(counts);
    }
}
