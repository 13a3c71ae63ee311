namespace AntMstVrp.Experiments.Tables;

/// <summary>Writes plain text that reads the same piped as on a screen.</summary>
internal static class TerminalWriter
{
    private const int Gutter = 2, NarrowestText = 14, MostLinesUnspaced = 2;

    public static string Write(Table table, int width)
    {
        List<string> lines = [.. Wrap(Markup.Line(table.Caption), width), ""];
        var page = new PageLayout(width, Gutter, NarrowestText);
        foreach (List<Strip> block in page.Blocks([.. table.Shown.Select(column => new Strip(column, WidthOf(column)))]))
        {
            string rule = string.Join(new string(' ', Gutter), block.Select(strip => new string('-', strip.Width)));
            lines.AddRange([.. Row(block, column => Markup.Line(column.Title), alignBottom: true), rule]);
            string[] LinesOf(int row) => [.. Row(block, column => Text(column.Cells[row]))];
            string[][] rows = [.. Enumerable.Range(0, table.RowCount).Select(LinesOf)];
            bool isProse = rows.Any(row => row.Length > MostLinesUnspaced);
            lines.AddRange(rows.SelectMany((row, index) => isProse && index > 0 ? ["", .. row] : row));
            if (table.HasFooter)
                lines.AddRange([rule, .. Row(block, column => column.Footer ?? "")]);
            lines.Add("");
        }
        if (table.Notes.Count > 0)
            lines.AddRange([Paragraph(string.Join(' ', table.Notes), width), ""]);
        return string.Join(Environment.NewLine, lines) + Environment.NewLine;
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

    private static int WidthOf(Column column)
    {
        string title = Markup.Line(column.Title);
        int width = column.Cells.Select(Text).Append(column.Footer ?? "").Concat(title.Split(' ')).Max(text => text.Length);
        while (Wrap(title, width).Count > 2)
            width++;
        return width;
    }
}
