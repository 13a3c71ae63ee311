using AntMstVrp.Experiments.Statistics;
using AntMstVrp.Experiments.Tables;

namespace AntMstVrp.Experiments.Reports;

/// <summary>
/// The tables of a comparison, and where each goes. CSV has every row, and people what they can read.
/// </summary>
internal static class ComparisonContents
{
    private const int MostRowsPrinted = 100, MostRowsOnPage = 2000, MostEffectsPrinted = 9, MostFailuresPrinted = 5;

    private static readonly string[] TableNames =
    [
        "comparison", "comparison-summary", "comparison-pairs", "comparison-tests",
        TestTables.EffectsName, SweepTables.ParametersName,
    ];

    /// <summary>Every file that a comparison may have.</summary>
    public static IEnumerable<string> FileNames => [.. CsvFiles, "comparison.md", "comparison.tex"];

    private static IEnumerable<string> CsvFiles =>
        TableNames.Concat(Grouping.All.Select(GroupTables.NameOf)).Select(name => name + ".csv");

    public static Contents Of(Analysis analysis)
    {
        string verdict = Conclusion.Of(analysis);
        string[] notices = Notes.Notices(analysis.Experiment);
        Table instances = ComparisonTables.Instances(analysis);
        Table? failures = Failures.Table(analysis.Experiment);
        Table[] overall = Present(
        [
            ComparisonTables.Summary(analysis),
            TestTables.Pairs(analysis),
            TestTables.Effects(analysis),
            .. ByGroup(analysis, analysis.Pairs),
        ]);
        Table[] answer = analysis.HasManyVariants ? AnswerOfMany(analysis, int.MaxValue) : overall;
        Table[] rest = analysis.HasManyVariants ? overall : [];
        Table? tree = TestTables.OfTree(analysis);
        Table? differences = tree is not null && analysis.Pairs.Count == 1 ? null : TestTables.Differences(analysis);
        Table[] details = Within(MostRowsOnPage, [.. rest, instances, tree, differences, failures]);
        Table[] csv = Present(
        [
            .. overall,
            instances,
            TestTables.OnEachInstance(analysis),
            analysis.HasManyVariants ? SweepTables.Parameters(analysis) : null,
        ]);

        string[] markdown =
        [
            $"**Verdict.** {Markup.Markdown(verdict)}\n",
            .. notices.Select(notice => $"**Note.** {Markup.Markdown(notice)}\n"),
            .. answer.Concat(details).Select(MarkdownWriter.Write),
        ];
        Table noted = answer[0] with { Notes = [.. answer[0].Notes, .. notices] };
        Table[] typeset = [noted, .. answer[1..], .. Within(MostRowsOnPage, [.. rest, instances, tree])];
        Table[] printed = analysis.HasManyVariants
            ? [.. Within(MostFailuresPrinted, [failures]), .. AnswerOfMany(analysis, MostEffectsPrinted)]
            : [.. Within(MostRowsPrinted, [instances, failures]), .. answer];
        return new()
        {
            Verdict = verdict,
            Notices = notices,
            Main = answer,
            Details = details,
            Terminal = width => Printed(printed, verdict, width),
            Files =
            [
                .. csv.Select(table => (table.Name + ".csv", CsvWriter.Write(table))),
                ("comparison.md", string.Join('\n', markdown)),
                ("comparison.tex", string.Join('\n', typeset.Select(LatexWriter.Write))),
            ],
            AbsentFiles = [.. CsvFiles.Except(csv.Select(table => table.Name + ".csv"))],
        };
    }

    // The most important comes last.
    private static string Printed(Table[] tables, string verdict, int width) =>
        string.Concat(tables.Select(table => TerminalWriter.Write(table, width)))
        + TerminalWriter.Paragraph(verdict, width) + Environment.NewLine;

    private static Table[] AnswerOfMany(Analysis analysis, int mostEffects)
    {
        // A table's name is its id on the page, where the whole table follows.
        IEnumerable<Table> groups = ByGroup(analysis, analysis.FeaturedPairs)
            .Select(table => table with { Name = table.Name + "-best" });
        return Present([SweepTables.Best(analysis), SweepTables.Parameters(analysis, mostEffects), .. groups]);
    }

    private static IEnumerable<Table> ByGroup(Analysis analysis, IReadOnlyList<Pair> pairs) =>
        analysis.Breakdowns.Select(breakdown => GroupTables.Of(analysis, breakdown, pairs));

    private static Table[] Present(Table?[] tables) => [.. tables.OfType<Table>()];

    private static Table[] Within(int rows, Table?[] tables) =>
        [.. Present(tables).Where(table => table.RowCount <= rows)];
}
