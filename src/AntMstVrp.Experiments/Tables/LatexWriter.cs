using System.Text;

namespace AntMstVrp.Experiments.Tables;

/// <summary>
/// Writes a table to <c>\input</c> into a paper: a float, or a <c>longtable</c> when it would not fit on a page. It keeps
/// within the text width of the article class, at 10, 11 or 12 points.
/// </summary>
internal static class LatexWriter
{
    // What a page of an article holds at 12 points, and what a table takes beside its rows.
    private const int LinesOnPage = 44, LettersOnLine = 80, LinesOfCaption = 3, LinesOfHeader = 5;

    private const int HeaderLetters = 7, WidestUnbroken = 100, WidestPlainWord = 140;

    // Widths are in tenths of a digit, which is about half an em.
    private const double EmsPerUnit = 0.047, Bold = 1.16;
    private const string Compact = @"\footnotesize\setlength{\tabcolsep}{0.3em}";

    private static readonly PageLayout Page = new(Width: 770, Gutter: 13, NarrowestText: 140);

    public static string Write(Table table)
    {
        List<List<Strip>> blocks = Page.Blocks([.. table.Shown.Select(column => new Strip(column, WidthOf(column)))]);
        string caption = $@"\caption{{{Breakable(table.Title)}}}\label{{tab:{table.Name}}}";
        string notes = @"\rightskip=0pt plus 1fil " + string.Join('\n', table.Notes.Select(Breakable));
        List<string> lines = table.IsContinuation ? [@"\addtocounter{table}{-1}"] : [];
        int linesOfNotes = 1 + table.Notes.Sum(note => note.Length + 1) / LettersOnLine;
        if (LinesOfCaption + blocks.Sum(block => LinesOfHeader + LinesOf(block)) + linesOfNotes <= LinesOnPage)
        {
            lines.AddRange([@"% Needs \usepackage{booktabs}.", @"\begin{table}[htbp]", caption, Compact]);
            foreach (List<Strip> block in blocks)
            {
                lines.AddRange([@"\begin{center}", $@"\begin{{tabular}}{{{Layout(block)}}}", .. Head(block)]);
                lines.AddRange([.. Body(block), @"\end{tabular}", @"\end{center}"]);
            }
            lines.AddRange([notes, @"\end{table}"]);
        }
        else
        {
            lines.AddRange([@"% Needs \usepackage{booktabs,longtable}.", @"\begingroup" + Compact]);
            foreach (List<Strip> block in blocks)
            {
                // Every longtable takes a number, and a continuation must give it back.
                string title = block == blocks[0] ? caption + @"\\" : @"\noalign{\addtocounter{table}{-1}}";
                lines.Add($@"\begin{{longtable}}{{{Layout(block)}}}");
                lines.AddRange([title, .. Head(block), @"\endfirsthead", .. Head(block), @"\endhead"]);
                lines.AddRange([.. Body(block), @"\end{longtable}"]);
            }
            lines.AddRange([notes, @"\par\endgroup"]);
        }
        return string.Join('\n', lines) + "\n";
    }

    private static bool IsWrapped(Strip strip) => strip.Width < strip.FullWidth;

    private static string Layout(List<Strip> block) => "@{}" + string.Concat(block.Select(strip =>
        IsWrapped(strip) ? $"p{{{Numbers.Fixed(strip.Width * EmsPerUnit, 1)}em}}" : strip.Column.IsText ? "l" : "r")) + "@{}";

    private static string[] Head(List<Strip> block) => [@"\toprule", Row(block, strip => Header(strip.Column)), @"\midrule"];

    private static IEnumerable<string> Body(List<Strip> block)
    {
        foreach (int row in Rows(block))
            yield return Row(block, strip => Text(strip, strip.Column.Cells[row]));
        if (block.Any(strip => strip.Column.Footer is not null))
            yield return @"\midrule" + "\n" + Row(block, strip => Text(strip, Cell.Of(strip.Column.Footer ?? "")));
        yield return @"\bottomrule";
    }

    private static IEnumerable<int> Rows(List<Strip> block) => Enumerable.Range(0, block[0].Column.Cells.Count);

    private static int LinesOf(List<Strip> block) =>
        Rows(block).Sum(row => block.Max(strip => IsWrapped(strip) ? 1 + WidthOf(strip.Column.Cells[row]) / strip.Width : 1));

    private static string Row(List<Strip> block, Func<Strip, string> cell) => string.Join(" & ", block.Select(cell)) + @" \\";

    // Stacking the words of a header keeps its column narrow.
    private static List<string> HeaderLines(Column column) => TerminalWriter.Wrap(column.Title, HeaderLetters, breakWords: false);

    private static string Header(Column column)
    {
        string[] lines = [.. HeaderLines(column).Select(Markup.Latex)];
        string stacked = string.Join(@"\\", lines.Select(line => line + @"\strut"));
        return lines is [var only] ? only : $@"\shortstack[{(column.IsText ? 'l' : 'r')}]{{{stacked}}}";
    }

    private static string Text(Strip strip, Cell cell)
    {
        string text = IsWrapped(strip) ? Breakable(cell.Text) : Markup.Latex(cell.Text);
        if (!strip.Column.IsText && text.Length > 1)
            text = text.Replace("-", "$-$", StringComparison.Ordinal);
        if (cell.IsBold)
            text = $@"\textbf{{{text}}}";
        return IsWrapped(strip) ? @"\rightskip=0pt plus 1fil " + text : text;
    }

    /// <summary>Escaped, with places to break in a long word: after its punctuation, and failing that anywhere.</summary>
    private static string Breakable(string text) => string.Join(' ', text.Split(' ').Select(word =>
    {
        if (WidthOf(Cell.Of(word)) <= WidestPlainWord)
            return Markup.Latex(word);
        List<string> pieces = [""];
        foreach (Rune letter in word.EnumerateRunes())
        {
            if (pieces[^1] is [.., ',' or ':' or '=' or '+' or '-' or '_' or '/'] || WidthOf(Cell.Of(pieces[^1])) >= WidestUnbroken)
                pieces.Add("");
            pieces[^1] += letter;
        }
        return string.Join(@"\allowbreak{}", pieces.Select(Markup.Latex));
    }));

    private static int WidthOf(Column column) =>
        column.Cells.Concat(HeaderLines(column).Append(column.Footer ?? "").Select(Cell.Of)).Max(WidthOf);

    /// <summary>An estimate for Computer Modern, on the wide side.</summary>
    private static int WidthOf(Cell cell) => (int)Math.Ceiling((cell.IsBold ? Bold : 1) * cell.Text.Sum(letter => letter switch
    {
        '.' or ',' or ':' or ';' or 'i' or 'l' => 6,
        ' ' or 'f' or 'j' or 'r' or 's' or 't' or '(' or ')' or 'I' => 8,
        'a' or 'c' or 'e' or 'g' or 'o' or 'z' or (>= '0' and <= '9') => 10,
        'M' or 'W' or > '\u007f' => 21,
        'm' or 'w' => 17,
        >= 'a' and <= 'z' => 12,
        _ => 16,
    }));
}
