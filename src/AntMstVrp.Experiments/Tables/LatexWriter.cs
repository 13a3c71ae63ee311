namespace AntMstVrp.Experiments.Tables;

/// <summary>Writes a table to <c>\input</c> into a paper: a float, or a <c>longtable</c> when it would not fit on a page.</summary>
internal static class LatexWriter
{
    private const int MostRowsInFloat = 40, WidestUnwrapped = 28;

    public static string Write(Table table)
    {
        IReadOnlyList<Column> columns = table.Shown;
        string layout = string.Concat(columns.Select(Alignment));
        string caption = $@"\caption{{{Markup.Latex(table.Title)}}}\label{{tab:{table.Name}}}";
        string notes = string.Join('\n', table.Notes.Select(Markup.Latex));
        string[] head = [@"\toprule", Row(Header), @"\midrule"];
        List<string> body = [.. Enumerable.Range(0, table.RowCount).Select(row => Row(column => Text(column, column.Cells[row])))];
        if (table.HasFooter)
            body.AddRange([@"\midrule", Row(column => Markup.Latex(column.Footer ?? ""))]);
        body.Add(@"\bottomrule");

        const string Compact = @"\footnotesize\setlength{\tabcolsep}{4pt}";
        string[] lines = table.RowCount <= MostRowsInFloat
            ? [@"% Needs \usepackage{booktabs}.", @"\begin{table}[htbp]", caption, Compact, @"\begin{center}", $@"\begin{{tabular}}{{{layout}}}",
                .. head, .. body, @"\end{tabular}", @"\end{center}", notes, @"\end{table}"]
            : [@"% Needs \usepackage{booktabs,longtable}.", @"\begingroup" + Compact, $@"\begin{{longtable}}{{{layout}}}", caption + @"\\",
                .. head, @"\endfirsthead", .. head, @"\endhead", .. body, @"\end{longtable}", notes, @"\par\endgroup"];
        return string.Join('\n', lines) + "\n";

        string Row(Func<Column, string> cell) => string.Join(" & ", columns.Select(cell)) + @" \\";
    }

    private static bool IsWrapped(Column column) => column.IsText && column.Cells.Any(cell => cell.Text.Length > WidestUnwrapped);

    private static string Alignment(Column column) => IsWrapped(column) ? @"p{0.36\linewidth}" : column.IsText ? "l" : "r";

    // Stacking the words of a header keeps its column narrow.
    private static string Header(Column column)
    {
        IEnumerable<string> lines = TerminalWriter.Wrap(column.Title, 7, breakWords: false).Select(Markup.Latex);
        return lines.Count() == 1 ? lines.First() : $@"\shortstack[{(column.IsText ? 'l' : 'r')}]{{{string.Join(@"\\", lines.Select(line => line + @"\strut"))}}}";
    }

    private static string Text(Column column, Cell cell)
    {
        string text = Markup.Latex(cell.Text);
        if (IsWrapped(column))
            return @"\rightskip=0pt plus 1fil " + text.Replace(",", @",\allowbreak{}", StringComparison.Ordinal).Replace(":", @":\allowbreak{}", StringComparison.Ordinal);
        if (!column.IsText && text.Length > 1)
            text = text.Replace("-", "$-$", StringComparison.Ordinal);
        return cell.IsBold ? $@"\textbf{{{text}}}" : text;
    }
}
