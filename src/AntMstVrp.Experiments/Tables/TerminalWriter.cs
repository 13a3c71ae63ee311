namespace AntMstVrp.Experiments.Tables;

/// <summary>Writes plain text that reads the same piped as on a screen.</summary>
internal static class TerminalWriter
{
    private const int Gutter = 2, NarrowestText = 14, MostLinesUnspaced = 2;

    public static string Write(Table table, int width)
    {
        List<string> lines = [.. Wrap(Markup.Line(table.Caption), width), ""];
        foreach (List<Strip> block in Blocks(table.Shown, width, WidthOf))
            lines.AddRange([.. Lines(table, block, isRuled: true), ""]);
        if (table.Notes.Count > 0)
            lines.AddRange([Paragraph(string.Join(' ', table.Notes), width), ""]);
        return string.Join(Environment.NewLine, lines) + Environment.NewLine;
    }

    /// <summary>
    /// The table in few lines, without its notes, and in one piece if leaving out columns can do that.
    /// </summary>
    /// <param name="table">The table.</param>
    /// <param name="width">The most letters on a line.</param>
    /// <param name="dispensable">Groups of keys of the columns that may go, the least useful first.</param>
    public static string Compact(Table table, int width, IEnumerable<string[]> dispensable)
    {
        IReadOnlyList<Column> columns = table.Shown;
        foreach (string[] keys in dispensable.TakeWhile(_ => !Fits(columns, width, WidthOf)))
            columns = [.. columns.Where(column => !keys.Contains(column.Key))];
        Func<Column, int> widthOf = Fits(columns, width, WidthWithTitle) ? WidthWithTitle : WidthOf;
        IEnumerable<string> lines = Blocks(columns, width, widthOf)
            .SelectMany(block => Lines(table, block, isRuled: false));
        return string.Join(Environment.NewLine, Wrap(Markup.Line(table.Caption), width).Concat(lines));
    }

    public static string Paragraph(string text, int width) => string.Join(Environment.NewLine, Wrap(Markup.Line(text), width));

    /// <summary>Breaks at spaces, and inside a word that is too long if <paramref name="breakWords"/> allows.</summary>
    public static List<string> Wrap(string text, int width, bool breakWords = true)
    {
        List<string> lines = [];
        while (text.Length > width)
        {
            int end = text.LastIndexOf(' ', width);
            if (end <= 0)
                end = breakWords ? BreakInWord(text, width) : text.IndexOf(' ', width);
            if (end < 0)
                break;
            lines.Add(text[..end]);
            text = text[end..].TrimStart(' ');
        }
        return [.. lines, text];
    }

    private static bool Fits(IReadOnlyList<Column> columns, int width, Func<Column, int> widthOf) =>
        columns.Sum(column => widthOf(column) + Gutter) - Gutter <= width;

    private static List<List<Strip>> Blocks(IReadOnlyList<Column> columns, int width, Func<Column, int> widthOf) =>
        new PageLayout(width, Gutter, NarrowestText)
            .Blocks([.. columns.Select(column => new Strip(column, widthOf(column)))]);

    private static List<string> Lines(Table table, List<Strip> block, bool isRuled)
    {
        string rule = string.Join(new string(' ', Gutter), block.Select(strip => new string('-', strip.Width)));
        List<string> lines = [.. Row(block, column => Markup.Line(column.Title), alignBottom: true)];
        if (isRuled)
            lines.Add(rule);
        string[][] rows = [.. Enumerable.Range(0, table.RowCount).Select(LinesOf)];
        bool isProse = rows.Any(row => row.Length > MostLinesUnspaced);
        lines.AddRange(rows.SelectMany((row, index) => isProse && index > 0 ? ["", .. row] : row));
        if (table.HasFooter && isRuled)
            lines.Add(rule);
        if (table.HasFooter)
            lines.AddRange(Row(block, column => column.Footer ?? ""));
        return lines;

        string[] LinesOf(int row) => [.. Row(block, column => Text(column.Cells[row]))];
    }

    private static int BreakInWord(string text, int width)
    {
        int mark = text.AsSpan(0, width).LastIndexOfAny(":,;+=");
        if (mark > 0)
            return mark + 1;
        bool splitsLetter = char.IsLowSurrogate(text[width]) && width > 1;
        return splitsLetter ? width - 1 : width;
    }

    private static IEnumerable<string> Row(List<Strip> block, Func<Column, string> text, bool alignBottom = false)
    {
        List<string>[] cells = [.. block.Select(strip => Wrap(text(strip.Column), strip.Width))];
        int height = cells.Max(cell => cell.Count);
        return Enumerable.Range(0, height).Select(line => string.Join(new string(' ', Gutter), block.Select((strip, i) =>
        {
            string part = cells[i].ElementAtOrDefault(alignBottom ? line - height + cells[i].Count : line) ?? "";
            return strip.Column.IsText ? part.PadRight(strip.Width) : part.PadLeft(strip.Width);
        })).TrimEnd());
    }

    // A star stands for bold type.
    private static string Text(Cell cell) => (cell.IsBold ? "*" : "") + Markup.Line(cell.Text);

    private static int WidthWithTitle(Column column) => Math.Max(WidthOf(column), Markup.Line(column.Title).Length);

    private static int WidthOf(Column column)
    {
        string title = Markup.Line(column.Title);
        int width = column.Cells.Select(Text).Append(column.Footer ?? "").Concat(title.Split(' ')).Max(text => text.Length);
        while (Wrap(title, width).Count > 2)
            width++;
        return width;
    }
}
