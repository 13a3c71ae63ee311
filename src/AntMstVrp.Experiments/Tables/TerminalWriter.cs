namespace AntMstVrp.Experiments.Tables;

/// <summary>
/// Writes plain text that reads the same piped as on a screen. A table too wide has its longest text wrapped, and
/// is then continued below: a number is never cut.
/// </summary>
internal static class TerminalWriter
{
    private const int Gutter = 2, NarrowestText = 24;

    public static string Write(Table table, int width)
    {
        List<string> lines = [.. Wrap(Markup.Line(table.Caption), width), ""];
        foreach (List<Strip> block in Blocks([.. table.Shown.Select(column => new Strip(column))], width))
        {
            string rule = string.Join(new string(' ', Gutter), block.Select(strip => new string('-', strip.Width)));
            lines.AddRange([.. Row(block, strip => strip.Title, alignBottom: true), rule]);
            lines.AddRange(Enumerable.Range(0, table.RowCount).SelectMany(row => Row(block, strip => strip.Cells[row])));
            if (table.HasFooter)
                lines.AddRange([rule, .. Row(block, strip => strip.Footer)]);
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

    private static int BreakInWord(string text, int width) =>
        text.AsSpan(0, width).LastIndexOfAny(":,;") is > 0 and int mark ? mark + 1 : char.IsLowSurrogate(text[width]) && width > 1 ? width - 1 : width;

    /// <summary>Groups the columns into blocks that fit, each led by the text columns that name the rows.</summary>
    private static List<List<Strip>> Blocks(List<Strip> strips, int width)
    {
        static int WidthOf(IEnumerable<Strip> block) => block.Sum(strip => strip.Width + Gutter) - Gutter;

        while (WidthOf(strips) > width && strips.Where(strip => strip.IsText).MaxBy(strip => strip.Width) is { Width: > NarrowestText } widest)
            widest.Width--;
        List<Strip> lead = [.. strips.TakeWhile(strip => strip.IsText)];
        List<List<Strip>> blocks = [[.. lead]];
        foreach (Strip strip in strips.Skip(lead.Count))
        {
            if (blocks[^1].Count > lead.Count && WidthOf([.. blocks[^1], strip]) > width)
                blocks.Add([.. lead]);
            blocks[^1].Add(strip);
        }
        return blocks;
    }

    private static IEnumerable<string> Row(List<Strip> block, Func<Strip, string> text, bool alignBottom = false)
    {
        List<string>[] cells = [.. block.Select(strip => Wrap(text(strip), strip.Width))];
        int height = cells.Max(cell => cell.Count);
        return Enumerable.Range(0, height).Select(line => string.Join(new string(' ', Gutter), block.Select((strip, i) =>
        {
            string part = cells[i].ElementAtOrDefault(alignBottom ? line - height + cells[i].Count : line) ?? "";
            return strip.IsText ? part.PadRight(strip.Width) : part.PadLeft(strip.Width);
        })).TrimEnd());
    }

    /// <summary>A column as printed, with a star in place of bold type.</summary>
    private sealed class Strip
    {
        public Strip(Column column)
        {
            (IsText, Title, Footer) = (column.IsText, Markup.Line(column.Title), column.Footer ?? "");
            Cells = [.. column.Cells.Select(cell => (cell.IsBold ? "*" : "") + Markup.Line(cell.Text))];
            Width = Cells.Append(Footer).Concat(Title.Split(' ')).Max(text => text.Length);
            while (Wrap(Title, Width).Count > 2)
                Width++;
        }

        public bool IsText { get; }

        public string Title { get; }

        public string[] Cells { get; }

        public string Footer { get; }

        public int Width { get; set; }
    }
}
