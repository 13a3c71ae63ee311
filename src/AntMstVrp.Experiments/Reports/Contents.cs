using AntMstVrp.Experiments.Statistics;
using AntMstVrp.Experiments.Tables;

namespace AntMstVrp.Experiments.Reports;

/// <summary>The words and tables of a report, and where each goes.</summary>
internal sealed record Contents
{
    public required string Verdict { get; init; }

    /// <summary>What limits trust in the stored runs. The caller has printed these already.</summary>
    public required IReadOnlyList<string> Notices { get; init; }

    /// <summary>First on the page and last on the terminal; null in a comparison.</summary>
    public Table? Claims { get; init; }

    /// <summary>Above the charts.</summary>
    public required IReadOnlyList<Table> Main { get; init; }

    /// <summary>Below the charts.</summary>
    public required IReadOnlyList<Table> Details { get; init; }

    /// <summary>On the terminal, where the most important come last.</summary>
    public required IReadOnlyList<Table> Printed { get; init; }

    public required IReadOnlyList<(string Name, string Text)> Files { get; init; }

    /// <summary>Files that an earlier report may have left, and that would no longer match the runs.</summary>
    public IReadOnlyList<string> AbsentFiles { get; init; } = [];

    public static Contents Of(Analysis analysis, Reproduction? reproduction) =>
        reproduction is null ? ComparisonContents.Of(analysis) : Of(reproduction);

    private static Contents Of(Reproduction reproduction)
    {
        string[] notices = Notes.Notices(reproduction.Analysis.Experiment);
        MateSummary[] mates = MateSummary.Of(reproduction);
        Table claims = ClaimsTable.Of(reproduction, mates);
        Table[] findings =
        [
            .. PaperTables.Of(reproduction),
            .. Present(MateTables.Summary(reproduction, mates), ReadingTables.Summary(reproduction)),
        ];
        Table[] main = Present([.. findings, PhaseSummary.Table(reproduction)]);
        Table[] details = Present(MateTables.ByInstance(reproduction), ReadingTables.ByInstance(reproduction));
        Table[] failures = Present(Failures.Table(reproduction.Analysis.Experiment));
        return new()
        {
            Verdict = Conclusion.Of(reproduction),
            Notices = notices,
            Claims = claims,
            Main = main,
            Details = [.. details, .. failures],
            Printed = [.. failures, .. findings],
            Files =
            [
                .. InEveryFormat(claims),
                .. main.SelectMany(table => InEveryFormat(Noting(table, notices))),
                .. details.Select(AsCsv),
            ],
            AbsentFiles = reproduction.Readings.Count == 0 ? ["readings.csv", "readings.md", "readings.tex", "readings-instances.csv"] : [],
        };
    }

    private static Table[] Present(params Table?[] tables) => [.. tables.OfType<Table>()];

    private static Table Noting(Table table, string[] notices) => table with { Notes = [.. table.Notes, .. notices] };

    private static (string, string) AsCsv(Table table) => (table.Name + ".csv", CsvWriter.Write(table));

    private static (string, string)[] InEveryFormat(Table table) =>
        [AsCsv(table), (table.Name + ".md", MarkdownWriter.Write(table)), (table.Name + ".tex", LatexWriter.Write(table))];
}
