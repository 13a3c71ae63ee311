using AntMstVrp.Experiments.Paper;
using AntMstVrp.Experiments.Runs;
using AntMstVrp.Experiments.Statistics;
using AntMstVrp.Experiments.Tables;
using AntMstVrp.Problem;

namespace AntMstVrp.Experiments.Reports;

/// <summary>The paper's protocol under each reading of what its text leaves open. Null without readings.</summary>
internal static class ReadingTables
{
    public static Table? Summary(Reproduction reproduction)
    {
        if (reproduction.Readings.Count == 0)
            return null;
        Analysis analysis = reproduction.Analysis;
        VariantSummary[] readings = All(reproduction);
        var rows = new Rows<VariantSummary>(readings);
        return new("readings", $"Readings of the paper, on {PaperTables.Subject(analysis.Results)}",
        [
            .. Choices(rows, reading => reading),
            rows.Percent("apparent_mean_gap_percent", "Seen mean %", reading => reading.Outcomes.Average(ApparentMeanGap)),
            rows.Percent("apparent_best_gap_percent", "Seen best %", reading => BestGap(reading, run => run.SeenCost)),
            .. Records(reproduction, rows),
            rows.Percent("true_mean_gap_percent", "True mean %", reading => reading.MeanGap),
            rows.Percent("true_best_gap_percent", "True best %", reading => BestGap(reading, run => run.Cost)),
            .. Notes.Details(rows, reading => reading.Outcomes),
        ])
        {
            Notes =
            [
                $"Means over the instances of the mean and the best run's gap; seen is the apparent one. {Apparent(reproduction)}",
                "A record is an instance whose best apparent cost is below the reference.",
                .. ClaimedRecords(reproduction),
                "Integer distances are a possible explanation of such records only, and no evidence of what the authors did.",
                .. Notes.For(analysis, analysis.Results, readings),
                Notes.Provenance,
            ],
        };
    }

    public static Table? ByInstance(Reproduction reproduction)
    {
        if (reproduction.Readings.Count == 0)
            return null;
        var rows = new Rows<(VariantSummary Reading, Outcome Outcome)>(
            [.. All(reproduction).SelectMany(each => each.Outcomes.Select(outcome => (each, outcome)))]);
        return new("readings-instances", "The best run of each reading, by instance",
        [
            .. Choices(rows, row => row.Reading),
            rows.Text("instance", "Instance", row => Cell.Of(row.Outcome.Result.Instance.Name)),
            rows.Number("reference", "Reference", row => Cells.Cost(row.Outcome.Result, row.Outcome.Result.Reference)),
            rows.Number("apparent_cost", "Apparent cost", row =>
                Cells.Cost(row.Outcome.Result, row.Outcome.SeeminglyBest?.SeenCost) with { IsBold = row.Outcome.IsApparentRecord }),
            rows.Number("true_cost", "True cost", row => Cells.Cost(row.Outcome.Result, row.Outcome.SeeminglyBest?.Cost)),
            rows.Percent("true_gap_percent", "True gap %", row => row.Outcome.Result.Gap(row.Outcome.SeeminglyBest?.Cost)),
            rows.Detail("apparent_record", row => row.Outcome.IsApparentRecord ? "yes" : "no"),
            .. Notes.Details(rows, row => [row.Outcome]),
        ])
        {
            Notes =
            [
                Apparent(reproduction),
                "Apparent records are marked. A dash stands for routes that are not feasible in the true distances.",
            ],
        };
    }

    private static VariantSummary[] All(Reproduction reproduction) => [reproduction.Colony, .. reproduction.Readings];

    private static string Apparent(Reproduction reproduction) =>
        "An apparent cost is in the distances that the reading searched with, and the true cost is that of the same routes, "
        + (reproduction.Analysis.Results.All(result => result.Instance.Rounding == Rounding.Exact)
            ? "unrounded."
            : "in the instance's own distances; unlike the paper's these are rounded, unless --rounding exact is given.");

    private static string Distances(VariantSummary reading) => reading.Settings.GetValueOrDefault(Reading.Distances, Reading.Own) switch
    {
        Reading.Own => string.Join('/', reading.Outcomes.Select(outcome => outcome.Result.Instance.Rounding.Word()).Distinct()),
        var other => other,
    };

    private static Column[] Choices<T>(Rows<T> rows, Func<T, VariantSummary> reading) =>
    [
        rows.Text("distances", "Distances", row => Cell.Of(Distances(reading(row)))),
        rows.Text("branches", "Branches", row => Cell.Of(reading(row)["branches"])),
        rows.Text("relocate", "Relocate", row => Cell.Of(Relocates(reading(row)) ? "yes" : "no")),
    ];

    private static bool Relocates(VariantSummary reading) => reading["local-search"].Contains("relocate", StringComparison.Ordinal);

    private static IEnumerable<string> ClaimedRecords(Reproduction reproduction)
    {
        if (reproduction.OnPaper.Length == 0)
            yield break;
        IEnumerable<string> claims =
            RecordClaim.All.Select(claim => $"{claim.Claimed} on its {claim.Total} {claim.Author} instances");
        yield return $"The paper claims {string.Join(" and ", claims)}.";
    }

    /// <summary>
    /// A column for each of the paper's sets that is present, and one for any other instances with a known cost.
    /// </summary>
    private static IEnumerable<Column> Records(Reproduction reproduction, Rows<VariantSummary> rows)
    {
        IEnumerable<InstanceResult> offPaper = reproduction.Analysis.Results.Except(reproduction.OnPaper);
        InstanceResult[] others = [.. offPaper.Where(result => result.Instance.Reference is not null)];
        (string Key, string Title, InstanceResult[] Results)[] groups =
        [
            .. RecordClaim.All.Select(claim => (claim.Set, $"Records {claim.Prefix}", reproduction.On(claim.Set))),
            ("other", reproduction.OnPaper.Length == 0 ? "Records" : "Records other", others),
        ];
        return groups.Where(group => group.Results.Length > 0).Select(group => rows.Number($"records_{group.Key}", group.Title, reading =>
            Cells.Share(reading.RecordsOn(group.Results), group.Results.Length)));
    }

    private static double? ApparentMeanGap(Outcome outcome) => outcome.Result.Gap(outcome.Runs.Average(run => run.SeenCost));

    private static double? BestGap(VariantSummary reading, Func<RunRecord, double?> cost) =>
        reading.Outcomes.Average(outcome => outcome.SeeminglyBest is { } run ? outcome.Result.Gap(cost(run)) : null);
}
