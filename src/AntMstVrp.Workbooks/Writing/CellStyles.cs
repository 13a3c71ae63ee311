using System.Text;
using static System.FormattableString;

namespace AntMstVrp.Workbooks;

/// <summary>How a row is set off.</summary>
internal enum Emphasis
{
    None,
    Bold,

    /// <summary>The first row of a group.</summary>
    Band,
    Header,

    /// <summary>A header whose cells have buttons to sort and filter by.</summary>
    Filters,
}

/// <summary>How a cell looks.</summary>
/// <param name="Emphasis">That of its row.</param>
/// <param name="Format">The format of a number; null for the general one.</param>
/// <param name="IsLeft">Whether it stands on the left, as text does.</param>
/// <param name="IsQuoted">Whether it stays text even once it is edited.</param>
internal readonly record struct CellStyle(
    Emphasis Emphasis, string? Format = null, bool IsLeft = false, bool IsQuoted = false);

/// <summary>Numbers the styles that a workbook's cells use, and then writes them as its style sheet.</summary>
internal sealed class CellStyles
{
    // Lower numbers are the built-in formats.
    private const int FirstOwnFormat = 164;

    private readonly OrderedDictionary<CellStyle, int> numbers = new() { [default] = 0 };

    public int NumberOf(CellStyle style)
    {
        numbers.TryAdd(style, numbers.Count);
        return numbers[style];
    }

    public string ToXml()
    {
        List<string> formats = [.. numbers.Keys.Select(style => style.Format).OfType<string>().Distinct()];
        var xml = new StringBuilder($"""<styleSheet xmlns="{SheetWriter.Namespace}">""");
        IEnumerable<string> declared = formats.Select((code, index) =>
            Invariant($"""<numFmt numFmtId="{FirstOwnFormat + index}" formatCode="{Markup.Html(code)}"/>"""));
        if (formats.Count > 0)
            xml.Append(Invariant($"""<numFmts count="{formats.Count}">{string.Concat(declared)}</numFmts>"""));
        xml.Append("""
            <fonts count="3">
            <font><sz val="11"/><name val="Calibri"/></font>
            <font><b/><sz val="11"/><name val="Calibri"/></font>
            <font><b/><sz val="11"/><color rgb="FFFFFFFF"/><name val="Calibri"/></font>
            </fonts>
            <fills count="4">
            <fill><patternFill patternType="none"/></fill>
            <fill><patternFill patternType="gray125"/></fill>
            <fill><patternFill patternType="solid"><fgColor rgb="FFE3EBF2"/></patternFill></fill>
            <fill><patternFill patternType="solid"><fgColor rgb="FF24425C"/></patternFill></fill>
            </fills>
            <borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>
            <cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
            """);
        xml.Append(Invariant($"""<cellXfs count="{numbers.Count}">"""));
        foreach (CellStyle style in numbers.Keys)
            xml.Append(Describe(style, style.Format is null ? 0 : FirstOwnFormat + formats.IndexOf(style.Format)));
        xml.Append("""</cellXfs><cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>""");
        return xml.Append("</styleSheet>").ToString();
    }

    private static string Describe(CellStyle style, int format)
    {
        (int font, int fill) = style.Emphasis switch
        {
            Emphasis.Bold => (1, 0),
            Emphasis.Band => (1, 2),
            Emphasis.Header or Emphasis.Filters => (2, 3),
            _ => (0, 0),
        };
        string alignment = style.IsLeft ? """<alignment horizontal="left" indent="1"/>"""
            : style.Emphasis == Emphasis.Filters ? """<alignment horizontal="right" indent="2"/>"""
            : style.Emphasis == Emphasis.Header ? """<alignment horizontal="right"/>"""
            : "";
        string quoted = style.IsQuoted ? " quotePrefix=\"1\"" : "";
        return Invariant($"""<xf numFmtId="{format}" fontId="{font}" fillId="{fill}" borderId="0" xfId="0"{quoted} """)
            + $"""applyNumberFormat="1" applyFont="1" applyFill="1" applyAlignment="1">{alignment}</xf>""";
    }
}
