using AntMstVrp.Experiments.Plans;
using AntMstVrp.Experiments.Statistics;
using AntMstVrp.Experiments.Tables;

namespace AntMstVrp.Experiments.Reports;

/// <summary>The colony beside every other method that ran, with the time that each took.</summary>
internal static class MethodsTable
{
    public const string Name = "other-methods", ByInstanceName = "other-methods-instances";

    /// <summary>Null when only the colony ran, as in the logs of earlier releases.</summary>
    public static Table? Summary(Reproduction reproduction)
    {
        Analysis analysis = reproduction.Analysis;
        Dictionary<VariantSummary, Rivalry> rivalries = reproduction.Rivalries.ToDictionary(each => each.Rival);
        VariantSummary[] methods = MethodsOf(reproduction);
        var rows = new Rows<VariantSummary>(methods);
        string title = $"{reproduction.Colony.Label} beside other methods, on {PaperTables.Subject(analysis.Results)}";
        return rivalries.Count == 0 ? null : new(Name, title,
        [
            rows.Text("method", "Method", NameOf),
            rows.Number("iterations", "Iterations", Iterations),
            rows.Percent("mean_gap_percent", "Mean gap %", method => method.MeanGap),
            rows.Percent("best_gap_percent", "Best gap %", method => method.BestGap),
            rows.Seconds(method => method.Outcomes.Average(Rivalry.SecondsOf), "cpu_seconds", "CPU s"),
            rows.Number("cpu_ratio", "CPU ratio", method =>
                Cell.Of(Against(method) is { } rival ? rival.CpuRatio : 1, 2)),
            rows.Number("colony_wins", "Colony wins", method =>
                Against(method)?.Gaps is { } gaps ? Cells.Share(gaps.Below, gaps.Differences.Length) : Cell.None),
            rows.Number("p", "p", method =>
                Cells.P(Against(method)?.Gaps is { Sample: not null } gaps ? gaps.Test.P : null)),
            .. Notes.Details(rows, method => method.Outcomes),
        ])
        {
            Notes =
            [
                "Means over the instances, of the mean and the best run's gap and of the processor time of one run.",
                "The ratio is to the colony's time. It wins where its mean cost is the lower, "
                    + "and p is from the two-sided Wilcoxon signed-rank test, uncorrected.",
                .. Origins(reproduction),
                .. Notes.For(analysis, analysis.Results, methods),
                Notes.Provenance,
            ],
        };

        Rivalry? Against(VariantSummary method) => rivalries.GetValueOrDefault(method);
    }

    /// <summary>Null unless a metaheuristic ran; the other methods are in the paper's tables.</summary>
    public static Table? ByInstance(Reproduction reproduction)
    {
        Analysis analysis = reproduction.Analysis;
        VariantSummary[] methods = MethodsOf(reproduction);
        var rows = new Rows<InstanceResult>(analysis.Results);
        bool hasMetaheuristics = reproduction.In(SolverRole.Metaheuristic).Length > 0;
        return !hasMetaheuristics ? null : new(ByInstanceName, "Mean gap of each method, by instance",
        [
            rows.Text("instance", "Instance", result => Cell.Of(result.Instance.Name)) with { Footer = "Mean" },
            .. methods.Select(method =>
                rows.Averaged(method.Label, NameOf(method).Text, result =>
                    result.Outcomes[analysis.IndexOf(method)].MeanGap)),
            .. Notes.Details(rows, result => result.Outcomes),
        ])
        {
            Notes = [.. Notes.For(analysis, analysis.Results, methods)],
        };
    }

    private static VariantSummary[] MethodsOf(Reproduction reproduction) =>
        [reproduction.Colony, .. reproduction.Rivalries.Select(each => each.Rival)];

    private static Cell NameOf(VariantSummary method) =>
        new(method.Variant.Role == SolverRole.Treeless ? $"{method.Name}, without the tree" : method.Name, method.Label);

    private static Cell Iterations(VariantSummary method) =>
        method.Variant.Limits.Iterations is { } count ? Cell.Of(Numbers.Whole(count)) : Cell.None;

    private static IEnumerable<string> Origins(Reproduction reproduction)
    {
        if (reproduction.In(SolverRole.Metaheuristic).Length > 0)
            yield return "The metaheuristics are our own versions, after outlines of the published ones.";
    }
}
