namespace AntMstVrp.Experiments.Tables;

/// <summary>Some columns and some rows of a table, as one <c>tabular</c> of LaTeX.</summary>
internal sealed record Tabular(List<Strip> Strips, int[] Rows)
{
    private const int HeaderLetters = 7;

    /// <summary>The rules, a header of three lines, the footer and the space around.</summary>
    private const int LinesAround = 6;

    public int Lines => LinesAround + Rows.Sum(LinesOf);

    public static Strip StripOf(Column column) => new(
        column,
        column.Cells.Append(Cell.Of(column.Footer ?? "")).Select(cell => LatexText.WidthOf(cell, !column.IsText))
            .Concat(HeaderLines(column).Select(line => LatexText.WidthOf(Cell.Of(line))))
            .Max());

    /// <summary>Its rows in parts of at most so many lines.</summary>
    public IEnumerable<Tabular> Split(int mostLines)
    {
        int start = 0, lines = LinesAround;
        for (int end = 0; end < Rows.Length; lines += LinesOf(Rows[end++]))
        {
            if (end == start || lines + LinesOf(Rows[end]) <= mostLines)
                continue;
            yield return this with { Rows = Rows[start..end] };
            (start, lines) = (end, LinesAround);
        }
        yield return this with { Rows = Rows[start..] };
    }

    public IEnumerable<string> Text()
    {
        yield return $@"\begin{{tabular}}{{@{{}}{string.Concat(Strips.Select(Layout))}@{{}}}}";
        yield return @"\toprule";
        yield return Row(strip => Header(strip.Column));
        yield return @"\midrule";
        foreach (int row in Rows)
            yield return Row(strip => Text(strip, strip.Column.Cells[row]));
        bool isLast = Rows is [] || Rows[^1] == Strips[0].Column.Cells.Count - 1;
        if (isLast && Strips.Any(strip => strip.Column.Footer is not null))
            yield return @"\midrule" + "\n" + Row(strip => Text(strip, Cell.Of(strip.Column.Footer ?? "")));
        yield return @"\bottomrule";
        yield return @"\end{tabular}";
    }

    private static bool IsWrapped(Strip strip) => strip.Width < strip.FullWidth;

    private static string Layout(Strip strip) =>
        IsWrapped(strip) ? $"p{{{Numbers.Fixed(strip.Width / 100.0, 2)}em}}" : strip.Column.IsText ? "l" : "r";

    // Stacking the words of a header keeps its column narrow.
    private static List<string> HeaderLines(Column column) =>
        TerminalWriter.Wrap(column.Title, HeaderLetters, breakWords: false);

    private static string Header(Column column)
    {
        string[] lines = [.. HeaderLines(column).Select(Markup.Latex)];
        string stacked = string.Join(@"\\", lines.Select(line => line + @"\strut"));
        return lines is [var only] ? only : $@"\shortstack[{(column.IsText ? 'l' : 'r')}]{{{stacked}}}";
    }

    private static string Text(Strip strip, Cell cell)
    {
        string text = IsWrapped(strip) ? LatexText.Breakable(cell.Text) : Markup.Latex(cell.Text);
        if (!strip.Column.IsText && text.Length > 1)
            text = text.Replace("-", "$-$", StringComparison.Ordinal);
        if (cell.IsBold)
            text = $@"\textbf{{{text}}}";
        return IsWrapped(strip) ? @"\rightskip=0pt plus 1fil " + text : text;
    }

    // Ragged lines are about three quarters full.
    private int LinesOf(int row) => Strips.Max(strip =>
        LatexText.WidthOf(strip.Column.Cells[row]) is var width && width > strip.Width
            ? 1 + 4 * width / (3 * strip.Width)
            : 1);

    private string Row(Func<Strip, string> cell) => string.Join(" & ", Strips.Select(cell)) + @" \\";
}
