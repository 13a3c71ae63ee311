using AntMstVrp.Experiments.Statistics;
using AntMstVrp.Experiments.Tables;

namespace AntMstVrp.Experiments.Reports;

/// <summary>The significance tests of a comparison. Each table is null when it would have no row.</summary>
internal static class TestTables
{
    public const string EffectsName = "comparison-effects";

    private const string InstanceTestName = "Mann-Whitney";

    private const string InstanceMethod =
        $"On each instance the two variants' runs are compared by the two-sided {InstanceTestName} test, "
        + "with Holm's correction over the pair's instances.";

    public static Table? Pairs(Analysis analysis)
    {
        var rows = new Rows<Pair>(analysis.Pairs);
        bool anyDiffer = analysis.Pairs.Any(pair => pair.Differing > 0);
        string against = analysis.Baseline is { } baseline ? $" from {baseline.Label}" : "";
        return analysis.Pairs.Count == 0 ? null : new("comparison-pairs", $"Differences in mean gap{against}, paired by instance",
        [
            rows.Text("first", "First", pair => Cells.Name(pair.First)),
            rows.Text("second", "Second", pair => Cells.Name(pair.Second)),
            rows.Number("wins", "W", pair => Cell.Of(pair.Gaps.Below)),
            rows.Number("ties", "T", pair => Cell.Of(pair.Gaps.Ties)),
            rows.Number("losses", "L", pair => Cell.Of(pair.Gaps.Above)),
            .. Cells.Tested(rows, pair => pair.Gaps),
            rows.Text("better", "Better", pair => Cells.Name(pair.Winner)),
            rows.Number("significant_wins", "Sig. W", pair => Cell.Of(pair.WonBy(pair.First).Length)).ShownIf(anyDiffer).Appended(),
            rows.Number("significant_losses", "Sig. L", pair => Cell.Of(pair.WonBy(pair.Second).Length)).ShownIf(anyDiffer).Appended(),
            rows.Detail("first_threads", pair => Numbers.Whole(pair.First.Variant.Threads)),
            rows.Detail("second_threads", pair => Numbers.Whole(pair.Second.Variant.Threads)),
            .. Notes.Details(rows, pair => pair.First.Outcomes.Concat(pair.Second.Outcomes)),
            Sensitivity.Column(rows, pair => pair.Gaps.CouldMiss),
        ])
        {
            Notes =
            [
                "W, T and L count the first's wins, ties and losses on the instances that both solved.",
                "The difference is first minus second, in points, with Student's interval, uncorrected.",
                "p is from the two-sided Wilcoxon signed-rank test; a variant is called better when Holm's corrected p is below 0.05.",
                .. Sensitivity.Note(analysis.Pairs.Select(pair => pair.Gaps.CouldMiss)),
                anyDiffer
                    ? "Sig. counts the wins and losses that are significant by themselves."
                    : "No win or loss is significant by itself.",
                InstanceMethod,
                .. TooFewRuns(analysis),
                .. Notes.For(analysis),
            ],
        };
    }

    /// <summary>Every pair's test on every instance.</summary>
    public static Table? OnEachInstance(Analysis analysis) =>
        analysis.Pairs.Count == 0 ? null : InstanceTests(analysis, "comparison-tests", "Tests on each instance", analysis.Pairs, _ => true);

    /// <summary>The tests of the colony against itself without the tree; null unless both ran.</summary>
    public static Table? OfTree(Analysis analysis) => TreePair(analysis) is { Instances.Count: > 0 } pair
        ? InstanceTests(
            analysis, "comparison-tree", "The colony with and without the tree, on each instance", [pair], _ => true)
        : null;

    /// <summary>For CSV, each row's test against the other variant: of the only pair, or else of the tree.</summary>
    public static Column[] Against(Analysis analysis, Rows<Outcome> rows)
    {
        if ((analysis.Pairs is [var only] ? only : TreePair(analysis)) is not { } pair)
            return [];
        Dictionary<(string, InstanceResult), (string Other, InstanceTest Test)> tests = new[] { pair, pair.Reversed() }
            .SelectMany(side => side.Instances.Select(test => (side.First, side.Second, Test: test)))
            .ToDictionary(each => (each.First.Label, each.Test.Result), each => (each.Second.Label, each.Test));
        Column[] columns =
        [
            rows.Detail("against", row => Of(row)?.Other ?? ""),
            rows.Number("mean_difference", "", row => Cell.Of(Of(row)?.Test.Difference, 0)),
            rows.Number("p", "", row => Cells.P(Of(row)?.Test.P)),
            rows.Number("p_holm", "", row => Cells.P(Of(row)?.Test.CorrectedP)),
            rows.Detail("test", row => Of(row) is null ? "" : InstanceTestName),
        ];
        return Array.ConvertAll(columns, column => column.ShownIf(false).Appended());

        (string Other, InstanceTest Test)? Of(Outcome row) =>
            tests.TryGetValue((row.Variant.Label, row.Result), out var found) ? found : null;
    }

    /// <summary>
    /// The tests worth reading: all those of a single pair, or else the differences that the test over all instances
    /// misses.
    /// </summary>
    public static Table? Differences(Analysis analysis)
    {
        Table table = analysis.Pairs.Count == 1 ? OnEachInstance(analysis)! : InstanceTests(
            analysis, "comparison-tests", "Instances that tell apart variants with no detectable difference overall",
            analysis.Pairs.Where(pair => pair.Winner is null), test => test.Winner is not null);
        return table.RowCount == 0 ? null : table;
    }

    public static Table? Effects(Analysis analysis)
    {
        var rows = new Rows<Effect>(analysis.Effects);
        // Every row covers all variants, and one outcome on each instance has the same details as all of them.
        Outcome[] telling = [.. analysis.Results.Select(result => result.Outcomes.MaxBy(each => each.IsBelowOptimum)!)];
        return analysis.Effects.Count == 0 ? null : new(EffectsName, "Main effects of the settings on the mean gap",
        [
            rows.Text("setting", "Setting", effect => Cell.Of(effect.Setting)),
            rows.Text("change", "Change", effect => Cell.Of(effect.Change)),
            rows.Text("where", "Where", effect => Cell.Of(effect.Where ?? "all"))
                .ShownIf(analysis.Effects.Any(effect => effect.Where is not null)),
            rows.Number("lower", "Lower on", effect => Cells.Share(effect.Gaps.Below, effect.Gaps.Differences.Length)),
            .. Cells.Tested(rows, effect => effect.Gaps),
            .. Notes.Details(rows, _ => telling),
            Sensitivity.Column(rows, effect => effect.Gaps.CouldMiss),
        ])
        {
            Notes =
            [
                "An effect is the change in mean gap, in points, averaged over the other settings; below 0 the change helps.",
                "An interaction is half of how much more one change adds once the other is made.",
                "p is from the two-sided Wilcoxon signed-rank test over the instances, "
                    + "and Holm's correction covers the effects that hold the same settings fixed.",
                .. Sensitivity.Note(analysis.Effects.Select(effect => effect.Gaps.CouldMiss)),
                .. Notes.For(analysis, analysis.Results, analysis.Summaries),
            ],
        };
    }

    private static Pair? TreePair(Analysis analysis) =>
        (analysis.Summaries.FirstOrDefault(each => each.Variant is { Label: "aco-mst", Algorithm: "aco-mst" }),
            analysis.Summaries.FirstOrDefault(each => each.IsTreeless)) is ({ } colony, { } treeless)
            ? Pair.Of(colony, treeless)
            : null;

    private static Table InstanceTests(
        Analysis analysis, string name, string title, IEnumerable<Pair> pairs, Func<InstanceTest, bool> wanted)
    {
        (Pair Pair, InstanceTest Test)[] tests =
            [.. pairs.SelectMany(pair => pair.Instances.Where(wanted).Select(test => (pair, test)))];
        var rows = new Rows<(Pair Pair, InstanceTest Test)>(tests);
        return new(name, title,
        [
            rows.Text("first", "First", row => Cells.Name(row.Pair.First)),
            rows.Text("second", "Second", row => Cells.Name(row.Pair.Second)),
            rows.Text("instance", "Instance", row => Cell.Of(row.Test.Result.Instance.Name)),
            rows.Number("first_mean", "First mean", row => Mean(row.Pair.First, row.Test)).Appended(),
            rows.Number("second_mean", "Second mean", row => Mean(row.Pair.Second, row.Test)).Appended(),
            rows.Percent("mean_difference", "Diff.", row => row.Test.Difference),
            rows.Number("p", "p", row => Cells.P(row.Test.P)),
            rows.Number("p_holm", "Holm p", row => Cells.P(row.Test.CorrectedP)),
            rows.Text("better", "Better", row => Cells.Name(row.Test.Winner)),
            .. Notes.Details(rows, row => [OutcomeOf(row.Pair.First, row.Test), OutcomeOf(row.Pair.Second, row.Test)]),
            Sensitivity.Column(rows, row => row.Test.CouldMiss),
            rows.Detail("test", _ => InstanceTestName).Appended(),
        ])
        {
            Notes =
            [
                "The means are costs. The difference is in mean gap, first minus second, in points.",
                InstanceMethod,
                .. Sensitivity.Note(tests.Select(row => row.Test.CouldMiss)),
                .. TooFewRuns(analysis),
                .. Notes.For(analysis),
            ],
        };

        Outcome OutcomeOf(VariantSummary summary, InstanceTest test) => test.Result.Outcomes[analysis.IndexOf(summary)];

        Cell Mean(VariantSummary summary, InstanceTest test) =>
            Cells.MeanCost(test.Result, OutcomeOf(summary, test).Costs?.Mean);
    }

    private static IEnumerable<string> TooFewRuns(Analysis analysis)
    {
        int needed = InstanceTest.RunsNeeded(analysis.Results.Count);
        if (analysis.Plan.Runs < needed)
            yield return $"It takes at least {Numbers.Whole(needed)} runs for a single instance to show a difference.";
    }
}
