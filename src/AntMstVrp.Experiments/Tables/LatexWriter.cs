namespace AntMstVrp.Experiments.Tables;

/// <summary>
/// Writes a table to <c>\input</c> into an article of one or two columns, at 10, 11 or 12 points. It is one float where
/// it fits on a page, and is continued in further floats where not: a <c>longtable</c> is an error in two columns.
/// </summary>
internal static class LatexWriter
{
    // What a page holds at 12 points, and what a caption takes of it.
    private const int LinesOnPage = 44, LinesOfCaption = 3;

    /// <summary>LaTeX holds back only so many floats, so a very long table has them printed as it goes.</summary>
    private const int MostWaitingFloats = 8;

    private const string Compact = @"\footnotesize\setlength{\tabcolsep}{0.3em}";

    // The least room that the three sizes leave, in hundredths of an em of that font.
    private const int ColumnWidth = 2280, TextWidth = 3870, TwoColumnsWidth = 4660;

    private static readonly PageLayout Page = new(TextWidth, Gutter: 60, NarrowestText: 700);

    public static string Write(Table table)
    {
        List<Strip> strips = [.. table.Shown.Select(Tabular.StripOf)];
        int wholeWidth = Page.WidthOf(strips);
        List<string> lines = [@"% Needs \usepackage{booktabs}."];
        if (wholeWidth <= ColumnWidth && Floats(table, [strips], ColumnWidth) is [var only])
            return Joined([.. lines, .. Float(table, only, "table", isFirst: true, isLast: true)]);

        List<List<Strip>> blocks = Page.Blocks([.. table.Shown.Select(Tabular.StripOf)]);
        if (blocks.Count == 1 || wholeWidth > 5 * TwoColumnsWidth / 4)
            return Joined([.. lines, .. Spanning(table, blocks)]);

        // Only LaTeX knows whether the page has room for it whole.
        return Joined(
        [
            .. lines,
            $@"\begingroup\footnotesize\xdef\antmstwidth{{\the\dimexpr{Numbers.Fixed(wholeWidth / 100.0, 2)}em}}\endgroup",
            @"\ifdim\textwidth>\antmstwidth\relax % The page has room for the whole table.",
            .. Spanning(table, [strips]),
            @"\else % The same table in parts, for a narrow page.",
            .. Spanning(table, blocks),
            @"\fi",
        ]);
    }

    private static string Joined(IEnumerable<string> lines) => string.Join('\n', lines) + "\n";

    private static IEnumerable<string> Spanning(Table table, List<List<Strip>> blocks)
    {
        List<List<Tabular>> floats = Floats(table, blocks, TextWidth);
        return floats.SelectMany((tabulars, index) =>
            Float(table, tabulars, "table*", isFirst: index == 0, isLast: index == floats.Count - 1)
                .Concat((index + 1) % MostWaitingFloats == 0 ? [@"\clearpage"] : []));
    }

    /// <summary>The tabulars of each float. The last leaves room for the notes.</summary>
    private static List<List<Tabular>> Floats(Table table, List<List<Strip>> blocks, int width)
    {
        const int Room = LinesOnPage - LinesOfCaption;
        int[] rows = [.. Enumerable.Range(0, table.RowCount)];
        List<List<Tabular>> floats = [[]];
        int LinesLeft() => Room - floats[^1].Sum(tabular => tabular.Lines);
        foreach (Tabular tabular in blocks.SelectMany(block => new Tabular(block, rows).Split(Room)))
        {
            if (floats[^1] is not [] && tabular.Lines > LinesLeft())
                floats.Add([]);
            floats[^1].Add(tabular);
        }
        int linesOfNotes = 1 + LatexText.WidthOf(Cell.Of(string.Join(' ', table.Notes))) * 11 / (10 * width);
        if (table.Notes.Count > 0 && linesOfNotes > LinesLeft())
            floats.Add([]);
        return floats;
    }

    private static IEnumerable<string> Float(Table table, List<Tabular> tabulars, string kind, bool isFirst, bool isLast)
    {
        string title = LatexText.Breakable(table.Title);
        yield return $@"\begin{{{kind}}}[htbp]";
        if (!isFirst || table.IsContinuation)
            yield return @"\addtocounter{table}{-1}";
        yield return isFirst ? $@"\caption{{{title}}}\label{{tab:{table.Name}}}" : $@"\caption{{{title}, continued}}";
        yield return Compact;
        foreach (Tabular tabular in tabulars)
            yield return string.Join('\n', [@"\begin{center}", .. tabular.Text(), @"\end{center}"]);
        if (isLast)
            yield return @"\rightskip=0pt plus 1fil " + string.Join('\n', table.Notes.Select(LatexText.Breakable));
        yield return $@"\end{{{kind}}}";
    }
}
