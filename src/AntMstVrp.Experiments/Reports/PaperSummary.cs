using AntMstVrp.Experiments.Paper;
using AntMstVrp.Experiments.Statistics;
using AntMstVrp.Experiments.Tables;

namespace AntMstVrp.Experiments.Reports;

/// <summary>
/// A reproduction on the terminal: the verdict, the tables, their notes once for all, and last the claims, so that
/// those stay on the screen.
/// </summary>
internal static class PaperSummary
{
    private const string Indent = "   ";

    /// <summary>The columns that a table gives up, group by group, until it fits in one piece.</summary>
    private static readonly string[][] Dispensable =
    [
        ["p"],
        [.. Protocol.Heuristics.Select(name => name + "_gap_percent")],
        [.. Protocol.Heuristics],
        ["cpu_seconds", "tuned_cpu_seconds"],
        ["tuned_vehicles"],
        ["tuned_best_gap_percent"],
        ["seconds"],
        ["deviation_percent"],
    ];

    public static string Write(Reproduction reproduction, string verdict, Claim[] claims, Table[] tables, int width)
    {
        // The claims already give what there is to say of the integer distances alone.
        bool showsReadings = reproduction.Readings.Any(reading => reading[Reading.Distances] == Reading.Own);
        Table[] printed =
        [
            .. tables.Where(table => table is { Number: not null, IsContinuation: false } or { Name: MethodsTable.Name }),
            .. tables.Where(table => table.Name == "readings" && showsReadings),
        ];
        IEnumerable<string> judged = claims.SelectMany((claim, index) => LinesOf(claim, index + 1, width));
        string[] paragraphs =
        [
            TerminalWriter.Paragraph(verdict, width),
            .. printed.Select(table => TerminalWriter.Compact(table, width, Dispensable)),
            TerminalWriter.Paragraph(string.Join(' ', NotesOf(reproduction)), width),
            string.Join(Environment.NewLine, judged.Prepend("The paper's claims")),
        ];
        return string.Concat(paragraphs.Select(paragraph => paragraph + Environment.NewLine + Environment.NewLine));
    }

    private static IEnumerable<string> NotesOf(Reproduction reproduction) =>
    [
        Notes.Provenance,
        .. new PublishedTable(reproduction).Legend,
        .. ClaimsTable.ChangedSettings(reproduction.Colony),
        Notes.Distances(reproduction.Analysis.Results),
        .. Notes.Runs(reproduction.Analysis, [reproduction.Colony]),
        "* marks the lowest best.",
    ];

    private static IEnumerable<string> LinesOf(Claim claim, int number, int width)
    {
        string verdict = claim.Verdict.ToUpperInvariant();
        List<string> heading = TerminalWriter.Wrap($"{claim.Text}: {verdict}", width - Indent.Length);
        List<string> measured = TerminalWriter.Wrap(Markup.Line(claim.Measured), width - Indent.Length);
        return heading.Concat(measured).Select((line, index) => (index == 0 ? $"{number}. " : Indent) + line);
    }
}
