using AntMstVrp.Experiments.Plans;
using AntMstVrp.Experiments.Statistics;
using AntMstVrp.Experiments.Tables;

namespace AntMstVrp.Experiments.Reports;

/// <summary>Our runs, in the layouts of the paper's three tables.</summary>
internal sealed class PaperTables
{
    private readonly Analysis analysis;
    private readonly InstanceResult[] results;
    private readonly Rows<InstanceResult> rows;

    private PaperTables(Analysis analysis, Func<PlanInstance, bool> belongs)
    {
        this.analysis = analysis;
        results = [.. analysis.Results.Where(result => belongs(result.Instance))];
        if (results.Length == 0)
            results = [.. analysis.Results];
        rows = new(results);
    }

    private Contender Paper => analysis.Contenders[0];

    private Contender? Tuned => analysis.Contenders.ElementAtOrDefault(1);

    /// <summary>Table 3 has Taillard's instances, and Tables 1 and 2 all others. A table that would be empty has every instance.</summary>
    public static IReadOnlyList<Table> Of(Analysis analysis)
    {
        PaperTables others = new(analysis, instance => instance.Set != "Taillard"), taillard = new(analysis, instance => instance.Set == "Taillard");
        return [others.Spread(), others.Vehicles(), taillard.Bests()];
    }

    private static Cell Cost(InstanceResult result, double? cost) => Cell.Of(cost, ComparisonTables.CostDecimals(result));

    private static Cell Average(InstanceResult result, int variant) => Cell.Of(result.Outcomes[variant].Costs?.Mean, ComparisonTables.MeanDecimals(result));

    private static Cell Marked(InstanceResult result, double? cost)
    {
        double? least = result.Outcomes.Select(outcome => outcome.Costs?.Min).Append(result.Reference).Min();
        return Cost(result, cost) with { IsBold = cost <= least + result.Tolerance };
    }

    private Table Spread() => Make(1, $"Runs of {Paper.Label}", [Paper], "Time is the mean of one run.",
    [
        Reference(Cost),
        rows.Number("best", "Best", result => Cost(result, result.Outcomes[0].Costs?.Min)),
        rows.Number("worst", "Worst", result => Cost(result, result.Outcomes[0].Costs?.Max)),
        rows.Number("average", "Average", result => Average(result, 0)),
        rows.Number("vehicles", "Veh.", result => Cell.Of(result.Outcomes[0].Best?.Routes.Length)),
        rows.Averaged("best_gap_percent", "Best gap %", result => result.Outcomes[0].BestGap),
        rows.Averaged("mean_gap_percent", "Mean gap %", result => result.Outcomes[0].MeanGap),
        rows.Seconds(result => result.Outcomes[0].Seconds),
    ]);

    private Table Vehicles() => Make(2, $"Best run of {Paper.Label} beside the reference", analysis.Contenders, "V1 and V2 are the vehicles of the reference and of our best.",
    [
        rows.Number("customers", "n", result => Cell.Of(result.Instance.Customers)),
        Reference(Cost),
        rows.Number("v1", "V1", result => Cell.Of(result.Instance.Reference?.Vehicles)),
        rows.Number("best", "Best", result => Cost(result, result.Outcomes[0].Costs?.Min)),
        rows.Number("v2", "V2", result => Cell.Of(result.Outcomes[0].Best?.Routes.Length)),
        rows.Averaged("best_gap_percent", "Best gap %", result => result.Outcomes[0].BestGap),
        .. Tuned is null ? Array.Empty<Column>() :
        [
            rows.Number("tuned_best", "Tuned best", result => Cost(result, result.Outcomes[1].Costs?.Min)),
            rows.Number("tuned_vehicles", "Tuned veh.", result => Cell.Of(result.Outcomes[1].Best?.Routes.Length)),
            rows.Averaged("tuned_best_gap_percent", "Tuned gap %", result => result.Outcomes[1].BestGap),
        ],
    ]);

    private Table Bests() => Make(3, $"Runs of {Paper.Label} beside the reference", analysis.Contenders, "The lowest of the bests is marked.",
    [
        Reference(Marked),
        rows.Number("best", "Best", result => Marked(result, result.Outcomes[0].Costs?.Min)),
        rows.Number("worst", "Worst", result => Cost(result, result.Outcomes[0].Costs?.Max)),
        rows.Number("average", "Average", result => Average(result, 0)),
        rows.Averaged("best_gap_percent", "Best gap %", result => result.Outcomes[0].BestGap),
        rows.Averaged("mean_gap_percent", "Mean gap %", result => result.Outcomes[0].MeanGap),
        .. Tuned is null ? Array.Empty<Column>() :
        [
            rows.Number("tuned_best", "Tuned best", result => Marked(result, result.Outcomes[1].Costs?.Min)),
            rows.Averaged("tuned_best_gap_percent", "Tuned gap %", result => result.Outcomes[1].BestGap),
        ],
    ]);

    private Column Reference(Func<InstanceResult, double?, Cell> cell)
    {
        ReferenceKind?[] kinds = [.. results.Select(result => result.Instance.Reference?.Kind).Distinct()];
        string title = kinds switch
        {
            [ReferenceKind.Optimum] => "Optimum",
            [ReferenceKind.BestKnown] => "Best known",
            [ReferenceKind.OurBest] => "Our best found",
            _ => "Reference",
        };
        return rows.Number("reference", title, result => cell(result, result.Reference));
    }

    private Table Make(int number, string subject, IReadOnlyList<Contender> contenders, string legend, Column[] columns)
    {
        Column name = rows.Text("instance", "Instance", result => Cell.Of(result.Instance.Name)) with { Footer = "Mean" };
        string provenance = "These are our own measurements, not figures from the paper."
            + (contenders.Count > 1 ? " The tuned solver is ours, not the paper's algorithm." : "");
        return new("table" + Numbers.Whole(number), $"{subject}, on {Subject()}", [name, .. columns, .. contenders.SelectMany(Effort), .. Notes.Details(rows, result => [result])])
        {
            Number = number,
            Notes = [legend, .. Notes.For(analysis, results, contenders), provenance],
        };
    }

    /// <summary>A variant's feasible runs, shown only when some are lacking, and its threads.</summary>
    private Column[] Effort(Contender contender, int index)
    {
        (string key, string title) = index == 0 ? ("", "Runs") : ("tuned_", "Tuned runs");
        bool complete = results.All(result => result.Outcomes[index].Feasible == analysis.Plan.Runs);
        return
        [
            rows.Number(key + "feasible_runs", title, result => ComparisonTables.Share(result.Outcomes[index].Feasible, analysis.Plan.Runs)) with { CsvOnly = complete },
            rows.Detail(key + "planned_runs", _ => Numbers.Whole(analysis.Plan.Runs)),
            rows.Detail(key + "threads", _ => Numbers.Whole(contender.Variant.Threads)),
        ];
    }

    private string Subject() => results.Select(result => result.Instance.Set).Distinct().ToArray() switch
    {
        ["CMT"] => "the Christofides instances",
        ["Taillard"] => "the Taillard instances",
        ["bundled"] => "the bundled instances (our own, not the paper's)",
        [string set] => $"instances of the {set} set",
        _ => "the chosen instances",
    };
}
