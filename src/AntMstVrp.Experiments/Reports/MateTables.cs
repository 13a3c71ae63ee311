using AntMstVrp.Experiments.Runs;
using AntMstVrp.Experiments.Statistics;
using AntMstVrp.Experiments.Tables;

namespace AntMstVrp.Experiments.Reports;

/// <summary>The test of the paper's idea. Each table is null when no run carries it.</summary>
internal static class MateTables
{
    public static Table? Summary(Reproduction reproduction)
    {
        MateSummary[] summaries = reproduction.Mates;
        if (summaries.Length == 0)
            return null;
        var rows = new Rows<MateSummary>(summaries);
        (InstanceResult Result, MateTest Test)[] tests = Tests(reproduction);
        string subject = PaperTables.Subject(tests.Select(each => each.Result));
        return new("branches", $"How often two customers of one group share a route, on {subject}",
        [
            rows.Text("tree", "Branches", summary => Name(summary.Tree, reproduction)),
            rows.Number("groups", "Groups", summary => Cell.Of(summary.Groups, 1)),
            rows.Number("branch_percent", "Branch %", summary => Cell.Of(summary.Branches, 1)),
            rows.Number("cluster_percent", "Cluster %", summary => Cell.Of(summary.Clusters, 1)),
            rows.Number("sector_percent", "Sector %", summary => Cell.Of(summary.Sectors, 1)),
            rows.Number("tree_wins", "Tree wins", summary => Cells.Share(summary.Advantage.Above, summary.Shares.Count)),
            rows.Number("p_holm", "Holm p", summary => Cells.P(summary.Advantage.CorrectedP)),
        ])
        {
            Notes =
            [
                $"Means over the instances, in {Solutions(tests)}.",
                "Clusters of near customers and sectors round the depot have the branches' sizes, and use no tree.",
                $"Any two customers share a route in {Numbers.Fixed(100 * tests.Average(each => each.Test.Chance), 1)}% of cases.",
                "Wins and Wilcoxon's p set the branches against the better of the two on average.",
                "The first tree is the shortest; the last has learnt from the colony's own routes.",
                Notes.Provenance,
            ],
        };
    }

    public static Table? ByInstance(Reproduction reproduction)
    {
        (InstanceResult Result, MateTest Test, string Tree, MateShares Shares)[] all =
            [.. Tests(reproduction).SelectMany(each => each.Test.Trees.Select(tree => (each.Result, each.Test, tree.Key, tree.Value)))];
        var rows = new Rows<(InstanceResult Result, MateTest Test, string Tree, MateShares Shares)>(all);
        return all.Length == 0 ? null : new("branches-instances", "How often two customers of one group share a route, by instance",
        [
            rows.Text("instance", "Instance", row => Cell.Of(row.Result.Instance.Name)),
            rows.Text("tree", "Branches", row => Name(row.Tree, reproduction)),
            rows.Number("groups", "Groups", row => Cell.Of(row.Shares.Groups)),
            rows.Number("branch_percent", "Branch %", row => Cell.Of(100 * row.Shares.Branches, 1)),
            rows.Number("cluster_percent", "Cluster %", row => Cell.Of(100 * row.Shares.Clusters, 1)),
            rows.Number("sector_percent", "Sector %", row => Cell.Of(100 * row.Shares.Sectors, 1)),
            rows.Number("chance_percent", "Any two %", row => Cell.Of(100 * row.Test.Chance, 1)),
            rows.Number("solution_cost", "Solution", row => Cells.Cost(row.Result, row.Test.SolutionCost)),
        ])
        {
            Notes = ["The last column is the cost of the solution whose routes are counted."],
        };
    }

    private static Cell Name(string tree, Reproduction reproduction) =>
        new(tree == MateTest.Learnt ? $"last tree, {reproduction.Colony["branches"]}" : $"first tree, {tree}", tree);

    private static (InstanceResult Result, MateTest Test)[] Tests(Reproduction reproduction) =>
    [
        .. reproduction.Watched
            .Where(watched => watched.Evidence.Mates is not null)
            .Select(watched => (watched.Result, watched.Evidence.Mates!)),
    ];

    private static string Solutions((InstanceResult Result, MateTest Test)[] tests)
    {
        string reference = Notes.References([.. tests.Select(each => each.Result)]);
        double gap = tests.Average(each => each.Result.Gap(each.Test.SolutionCost)) ?? 0;
        return tests.All(each => Math.Abs(each.Test.SolutionCost - (each.Result.Reference ?? 0)) <= each.Result.Tolerance)
            ? $"solutions that cost {reference}"
            : $"stored solutions or short runs of tuned, whose mean gap from {reference} is {Numbers.Percent(gap)}%";
    }
}
