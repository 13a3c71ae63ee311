using System.Buffers;
using System.Text.RegularExpressions;
using AntMstVrp.Formats;
using static System.FormattableString;

namespace AntMstVrp.Workbooks;

/// <summary>
/// Streams one sheet's XML (ECMA-376, part 1), row by row, set up to print across the width of a page.
/// </summary>
internal sealed partial class SheetWriter(TextWriter xml, CellStyles styles)
{
    public const string Namespace = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    public const int MostColumns = 16_384;

    // A cell holds 32,767 characters, and a sheet 1,026 page breaks.
    private const int LongestText = 32_000, MostPageBreaks = 1000;

    private static readonly SearchValues<char> Harmless = SearchValues.Create(
        [.. Enumerable.Range(' ', '~' - ' ' + 1).Select(code => (char)code).Except("&<>_")]);

    private readonly List<int> pageBreaks = [];
    private string[] letters = [];
    private string row = "";
    private int column;

    public int RowCount { get; private set; }

    /// <summary>The row that each printed page repeats.</summary>
    public int HeaderRow { get; private set; }

    public static string LettersOf(int column) =>
        (column < 26 ? "" : LettersOf(column / 26 - 1)) + (char)('A' + column % 26);

    /// <summary>A header in the first row stays in view, and gets buttons to sort and filter by.</summary>
    public void Begin(IReadOnlyList<int> widths, int headerRow)
    {
        HeaderRow = headerRow;
        letters = [.. Enumerable.Range(0, Math.Max(2, widths.Count)).Select(LettersOf)];
        string pane =
            headerRow == 1 ? """<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/>""" : "";
        xml.Write($"""<worksheet xmlns="{Namespace}"><sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>""");
        xml.Write($"""<sheetViews><sheetView workbookViewId="0">{pane}</sheetView></sheetViews>""");
        xml.Write("""<sheetFormatPr defaultRowHeight="15"/><cols>""");
        foreach ((int index, int width) in widths.Index())
            xml.Write(Invariant($"""<col min="{index + 1}" max="{index + 1}" width="{width}" customWidth="1"/>"""));
        xml.Write("</cols><sheetData>");
    }

    public void WriteRow(IEnumerable<(object? Value, CellStyle Style)> cells)
    {
        (row, column) = (Numbers.Whole(++RowCount), 0);
        xml.Write($"""<row r="{row}">""");
        foreach ((object? value, CellStyle style) in cells)
        {
            WriteCell(value, style);
            column++;
        }
        xml.Write("</row>");
    }

    /// <summary>Makes the next row start a printed page.</summary>
    public void BreakPage() => pageBreaks.Add(RowCount);

    public void End()
    {
        xml.Write("</sheetData>");
        if (HeaderRow == 1)
            xml.Write(Invariant($"""<autoFilter ref="A1:{letters[^1]}{RowCount}"/>"""));
        xml.Write("""<pageMargins left="0.5" right="0.5" top="0.6" bottom="0.7" header="0.3" footer="0.3"/>""");
        xml.Write("""<pageSetup orientation="landscape" fitToHeight="0"/>""");
        xml.Write("<headerFooter><oddFooter>&amp;L&amp;A&amp;RPage &amp;P of &amp;N</oddFooter></headerFooter>");
        if (pageBreaks.Count is > 0 and <= MostPageBreaks)
        {
            xml.Write(Invariant($"""<rowBreaks count="{pageBreaks.Count}" manualBreakCount="{pageBreaks.Count}">"""));
            pageBreaks.ForEach(
                after => xml.Write(Invariant($"""<brk id="{after}" max="{MostColumns - 1}" man="1"/>""")));
            xml.Write("</rowBreaks>");
        }
        xml.Write("</worksheet>");
    }

    private static string Escaped(string text)
    {
        if (text.Length > LongestText)
            text = SafeText.Cut(text, LongestText).ToString();
        return text.AsSpan().ContainsAnyExcept(Harmless) ? CharacterCode().Replace(Markup.Html(text), "_x005F_") : text;
    }

    private void WriteCell(object? value, CellStyle style)
    {
        switch (value)
        {
            case double number:
                Open(style);
                xml.Write("><v>");
                xml.Write(Invariant($"{number}"));
                xml.Write("</v></c>");
                break;
            case string { Length: > 0 } text:
                bool looksLikeFormula = SafeText.Terminal(text) is ['\'' or '=' or '+' or '-' or '@', ..];
                Open(style with { Format = null, IsQuoted = looksLikeFormula });
                xml.Write(""" t="inlineStr"><is>""");
                xml.Write(text.AsSpan().Trim().Length < text.Length ? """<t xml:space="preserve">""" : "<t>");
                xml.Write(Escaped(text));
                xml.Write("</t></is></c>");
                break;
            case var _ when style.Emphasis != Emphasis.None:
                Open(style);
                xml.Write("/>");
                break;
        }
    }

    private void Open(CellStyle style)
    {
        xml.Write("<c r=\"");
        xml.Write(letters[column]);
        xml.Write(row);
        xml.Write("\" s=\"");
        xml.Write(Numbers.Whole(styles.NumberOf(style)));
        xml.Write('"');
    }

    /// <summary>The start of what a spreadsheet would read as the code of a character, such as _x000A_.</summary>
    [GeneratedRegex("_(?=x[0-9A-Fa-f]{4}_)")]
    private static partial Regex CharacterCode();
}
