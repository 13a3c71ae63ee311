using AntMstVrp.Experiments.Statistics;
using AntMstVrp.Experiments.Tables;

namespace AntMstVrp.Experiments.Reports;

/// <summary>Which tables a reproduction has, and where each goes.</summary>
internal static class PaperContents
{
    private static readonly string[] Formats = [".csv", ".md", ".tex"];

    private static readonly string[] MainTables =
        ["claims", "table1", "table2", "table3", MethodsTable.Name, "branches", "readings", "phases"];

    private static readonly string[] CsvTables =
        [PublishedTable.Name, MethodsTable.ByInstanceName, "branches-instances", "readings-instances"];

    /// <summary>Every file that a reproduction may have.</summary>
    public static IEnumerable<string> FileNames =>
    [
        .. from name in MainTables from format in Formats select name + format,
        .. from name in CsvTables select name + ".csv",
    ];

    public static Contents Of(Reproduction reproduction)
    {
        string[] notices = Notes.Notices(reproduction.Analysis.Experiment);
        Claim[] claims = Claims.Of(reproduction);
        Table[] main = Present(
        [
            ClaimsTable.Of(reproduction, claims),
            .. PaperTables.Of(reproduction),
            MethodsTable.Summary(reproduction),
            MateTables.Summary(reproduction),
            ReadingTables.Summary(reproduction),
            PhaseSummary.Table(reproduction),
        ]);
        Table[] details = Present(
        [
            MethodsTable.ByInstance(reproduction),
            MateTables.ByInstance(reproduction),
            ReadingTables.ByInstance(reproduction),
        ]);
        (string Name, string Text)[] files =
        [
            .. main.Concat(details).Select(table => (table.Name + ".csv", CsvWriter.Write(table))),
            .. main.Where(table => !table.IsContinuation).SelectMany(table => Typeset(table, main, notices)),
        ];
        string verdict = $"{ClaimsTable.Summary(claims)} {Conclusion.Of(reproduction)}";
        return new()
        {
            Verdict = verdict,
            Notices = notices,
            Main = main,
            Details = Present([.. details, Failures.Table(reproduction.Analysis.Experiment)]),
            Terminal = width => PaperSummary.Write(reproduction, verdict, claims, main, width),
            Files = files,
            AbsentFiles = [.. FileNames.Except(files.Select(file => file.Name))],
        };
    }

    private static Table[] Present(Table?[] tables) => [.. tables.OfType<Table>()];

    /// <summary>A table's Markdown and LaTeX, each with the table's continuation.</summary>
    private static (string, string)[] Typeset(Table table, Table[] all, string[] notices)
    {
        Table[] parts =
        [
            table with { Notes = [.. table.Notes, .. notices] },
            .. all.Where(other => other.IsContinuation && other.Number == table.Number),
        ];
        return
        [
            (table.Name + ".md", string.Join('\n', parts.Select(MarkdownWriter.Write))),
            (table.Name + ".tex", string.Join('\n', parts.Select(LatexWriter.Write))),
        ];
    }
}
