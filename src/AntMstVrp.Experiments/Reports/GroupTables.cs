using AntMstVrp.Experiments.Statistics;
using AntMstVrp.Experiments.Tables;

namespace AntMstVrp.Experiments.Reports;

/// <summary>The differences between variants in each group of instances.</summary>
internal static class GroupTables
{
    public static string NameOf(Grouping grouping) => $"comparison-by-{grouping.Name}";

    public static Table Of(Analysis analysis, Breakdown breakdown, IReadOnlyList<Pair> pairs)
    {
        GroupDifference[] groups = [.. pairs.SelectMany(pair => breakdown.ByPair[pair])];
        var rows = new Rows<GroupDifference>(groups);
        bool hasSeveralPairs = pairs.Count > 1;
        string subject = hasSeveralPairs ? "Differences" : $"{pairs[0].First.Label} less {pairs[0].Second.Label}";
        string title = $"{subject} in mean gap, by {breakdown.Grouping.Name.Replace('-', ' ')}";
        return new(NameOf(breakdown.Grouping), title,
        [
            rows.Text("first", "First", row => Cells.Name(row.Pair.First)).ShownIf(hasSeveralPairs),
            rows.Text("second", "Second", row => Cells.Name(row.Pair.Second)).ShownIf(hasSeveralPairs),
            rows.Text("group", breakdown.Grouping.Title, row => Cell.Of(row.Group.Name)),
            rows.Number("instances", "", row => Cell.Of(row.Gaps.Differences.Length)).ShownIf(false),
            rows.Number("wins", "Lower on", row => Cells.Share(row.Gaps.Below, row.Gaps.Differences.Length)),
            .. Cells.Tested(rows, row => row.Gaps),
            rows.Text("better", "Better", row => Cells.Name(row.Winner)),
            Sensitivity.Column(rows, row => row.Gaps.CouldMiss),
            rows.Number("p_same_in_all_groups", "", row => Cells.P(breakdown.Homogeneity(row.Pair))).ShownIf(false),
            .. Notes.Details(rows, row => row.Group.Members.SelectMany(index =>
                new[] { row.Pair.First.Outcomes[index], row.Pair.Second.Outcomes[index] })),
        ])
        {
            Notes =
            [
                "The difference is first minus second, in points, with Student's interval, uncorrected.",
                "p is from the Wilcoxon signed-rank test, and Holm's correction covers all groups and pairs.",
                .. Sensitivity.Note(groups.Select(group => group.Gaps.CouldMiss)),
                .. Notes.For(analysis, analysis.Results, analysis.Featured),
            ],
        };
    }
}
