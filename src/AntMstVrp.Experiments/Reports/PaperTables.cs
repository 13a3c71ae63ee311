using AntMstVrp.Experiments.Paper;
using AntMstVrp.Experiments.Plans;
using AntMstVrp.Experiments.Statistics;
using AntMstVrp.Experiments.Tables;

namespace AntMstVrp.Experiments.Reports;

/// <summary>Our runs, in the layouts of the paper's three tables.</summary>
internal sealed class PaperTables
{
    private readonly Reproduction reproduction;
    private readonly Analysis analysis;
    private readonly InstanceResult[] results;
    private readonly PublishedTable published;

    // One for each row: the runs of the paper's algorithm.
    private readonly Outcome[] outcomes;
    private readonly Rows<Outcome> rows;

    private PaperTables(Reproduction reproduction, Func<PlanInstance, bool> belongs)
    {
        this.reproduction = reproduction;
        analysis = reproduction.Analysis;
        outcomes = [.. reproduction.Colony.Outcomes.Where(outcome => belongs(outcome.Result.Instance))];
        if (outcomes.Length == 0)
            outcomes = [.. reproduction.Colony.Outcomes];
        results = [.. outcomes.Select(outcome => outcome.Result)];
        rows = new(outcomes);
        published = new(reproduction);
    }

    private string Label => reproduction.Colony.Label;

    /// <summary>The variants that Tables 2 and 3 show.</summary>
    private VariantSummary[] Shown => reproduction.Tuned is { } tuned ? [reproduction.Colony, tuned] : [reproduction.Colony];

    /// <summary>
    /// Table 3 has Taillard's instances, and Tables 1 and 2 all others. A table that would be empty has every instance.
    /// </summary>
    public static IReadOnlyList<Table> Of(Reproduction reproduction)
    {
        var others = new PaperTables(reproduction, instance => instance.Set != "Taillard");
        var taillard = new PaperTables(reproduction, instance => instance.Set == "Taillard");
        Table?[] tables = [others.Spread(), others.Vehicles(), others.published.Whole(), taillard.Bests()];
        return [.. tables.OfType<Table>()];
    }

    public static string Subject(IEnumerable<InstanceResult> results) => SetsOf(results) switch
    {
        ["CMT"] => "the Christofides instances",
        ["Taillard"] => "the Taillard instances",
        ["CMT", "Taillard"] => "the Christofides and Taillard instances",
        ["bundled"] => "the bundled instances",
        [string set] => $"instances of the {set} set",
        _ => "the chosen instances",
    };

    private static Cell Cost(Outcome row, double? cost) => Cells.Cost(row.Result, cost);

    private Cell Marked(Outcome row, double? cost)
    {
        IEnumerable<double?> classical = Protocol.Heuristics.Select(name => CostOf(name, row));
        double? least = Shown.Select(each => Of(each, row).Costs?.Min).Concat(classical).Append(row.Result.Reference).Min();
        return Cost(row, cost) with { IsBold = cost <= least + row.Result.Tolerance };
    }

    private Outcome Of(VariantSummary summary, Outcome row) => row.Result.Outcomes[analysis.IndexOf(summary)];

    private double? CostOf(string heuristic, Outcome row) => reproduction.HeuristicCost(heuristic, row.Result);

    private Table Spread() => Make(1, $"Runs of {Label}", [reproduction.Colony],
    [
        Reference(Cost),
        rows.Number("best", "Best", row => Cost(row, row.Costs?.Min)),
        rows.Number("worst", "Worst", row => Cost(row, row.Costs?.Max)),
        rows.Number("average", "Average", row => Cells.MeanCost(row.Result, row.Costs?.Mean)),
        rows.Number("vehicles", "Veh.", row => Cell.Of(row.Best?.Routes.Length)),
        rows.Averaged("best_gap_percent", "Best gap %", row => row.BestGap),
        rows.Averaged("mean_gap_percent", "Mean gap %", row => row.MeanGap),
        rows.Averaged("deviation_percent", "Dev. %", row => row.Deviation).Appended(),
        rows.Seconds(row => row.Seconds),
    ],
    [
        "Dev. is the standard deviation from the reference: the root mean square of the runs' gaps.",
        "Time is the mean of one run.",
    ]);

    private Table Vehicles() => Make(2, $"Best run of {Label} beside the reference", Shown,
    [
        rows.Number("customers", "n", row => Cell.Of(row.Result.Instance.Customers)),
        Reference(Cost),
        rows.Number("v1", "V1", row => Cell.Of(row.Result.Instance.Reference?.Vehicles)),
        rows.Number("best", "Best", row => Cost(row, row.Costs?.Min)),
        rows.Number("v2", "V2", row => Cell.Of(row.Best?.Routes.Length)),
        rows.Averaged("best_gap_percent", "Best gap %", row => row.BestGap),
        .. Classical(Cost),
        .. Tuned(Cost, withVehicles: true),
    ],
    ["V1 and V2 are the vehicles of the reference and of our best.", ClassicalNote(), .. published.Legend],
    last: published.Columns(rows));

    private Table Bests() => Make(3, $"Runs of {Label} beside the reference", Shown,
    [
        Reference(Marked),
        rows.Number("best", "Best", row => Marked(row, row.Costs?.Min)),
        rows.Number("worst", "Worst", row => Cost(row, row.Costs?.Max)),
        rows.Number("average", "Average", row => Cells.MeanCost(row.Result, row.Costs?.Mean)),
        rows.Averaged("best_gap_percent", "Best gap %", row => row.BestGap),
        rows.Averaged("mean_gap_percent", "Mean gap %", row => row.MeanGap),
        .. Classical(Marked),
        .. Tuned(Marked, withVehicles: false),
    ],
    ["The lowest of the bests is marked.", ClassicalNote()]);

    private IEnumerable<Column> Classical(Func<Outcome, double?, Cell> cell)
    {
        foreach (string name in Protocol.Heuristics)
        {
            string title = char.ToUpperInvariant(name[0]) + name[1..];
            bool isKnown = outcomes.Any(row => CostOf(name, row) is not null);
            yield return rows.Number(name, title, row => cell(row, CostOf(name, row))).ShownIf(isKnown).Appended();
            Column gap = rows.Averaged($"{name}_gap_percent", $"{title} gap %", row => row.Result.Gap(CostOf(name, row)));
            yield return gap.ShownIf(isKnown).Appended();
        }
    }

    private string ClassicalNote() => outcomes.Any(row => Protocol.Heuristics.Any(name => CostOf(name, row) is not null))
        ? "Savings (Clarke and Wright) and sweep (Gillett and Miller) are the classical heuristics; each has one solution."
        : "Savings and sweep are not shown, since this experiment has no solution of theirs.";

    private IEnumerable<Column> Tuned(Func<Outcome, double?, Cell> cell, bool withVehicles)
    {
        if (reproduction.Tuned is not { } tuned)
            yield break;
        yield return rows.Number("tuned_best", "Tuned best", row => cell(row, Of(tuned, row).Costs?.Min));
        if (withVehicles)
            yield return rows.Number("tuned_vehicles", "Tuned veh.", row => Cell.Of(Of(tuned, row).Best?.Routes.Length));
        yield return rows.Averaged("tuned_best_gap_percent", "Tuned gap %", row => Of(tuned, row).BestGap);
    }

    private Column Reference(Func<Outcome, double?, Cell> cell)
    {
        ReferenceKind?[] kinds = [.. results.Select(result => result.Instance.Reference?.Kind).Distinct()];
        string title = kinds switch
        {
            [ReferenceKind.Optimum] => "Optimum",
            [ReferenceKind.BestKnown] => "Best known",
            [ReferenceKind.OurBest] => "Our best found",
            _ => "Reference",
        };
        return rows.Number("reference", title, row => cell(row, row.Result.Reference));
    }

    private Table Make(
        int number, string subject, VariantSummary[] summaries, Column[] columns, string[] legend, Column[]? last = null)
    {
        Column name = rows.Text("instance", "Instance", row => Cell.Of(row.Result.Instance.Name)) with { Footer = "Mean" };
        string provenance = Notes.ProvenanceOf(results)
            + (summaries.Length > 1 ? " The tuned solver is ours, not the paper's algorithm." : "");
        Column[] all =
        [
            name, .. columns,
            .. summaries.SelectMany(summary => Work(summary, Analysis.NeedCpuTime(summaries))),
            .. Notes.Details(rows, row => summaries.Select(summary => Of(summary, row))),
            .. last ?? [],
        ];
        return new("table" + Numbers.Whole(number), $"{subject}, on {Subject(results)}", all)
        {
            Number = number,
            Notes = [.. legend, .. Notes.For(analysis, results, summaries), provenance],
        };
    }

    private static string?[] SetsOf(IEnumerable<InstanceResult> results) =>
        [.. results.Select(result => result.Instance.Set).Distinct()];

    /// <summary>
    /// A variant's feasible runs, shown only when some are lacking, and its threads and processor time.
    /// </summary>
    private Column[] Work(VariantSummary summary, bool showsCpu)
    {
        (string key, string runs, string cpu) = summary == reproduction.Colony
            ? ("", "Runs", "CPU s")
            : ("tuned_", "Tuned runs", "Tuned CPU s");
        int planned = analysis.Plan.RunsOf(summary.Variant);
        return
        [
            rows.Number(key + "feasible_runs", runs, row => Cells.Share(Of(summary, row).Feasible, planned))
                .ShownIf(outcomes.Any(row => Of(summary, row).Feasible < planned)),
            rows.Detail(key + "planned_runs", _ => Numbers.Whole(planned)),
            rows.Detail(key + "threads", _ => Numbers.Whole(summary.Variant.Threads)),
            rows.Seconds(row => Of(summary, row).CpuSeconds, key + "cpu_seconds", cpu).ShownIf(showsCpu).Appended(),
        ];
    }
}
