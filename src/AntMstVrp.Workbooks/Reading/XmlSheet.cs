using System.Globalization;
using System.IO.Compression;
using System.Xml;
using AntMstVrp.Formats;

namespace AntMstVrp.Workbooks;

/// <summary>Reads one sheet of an .xlsx in one pass. Empty cells take no room, however they are coloured.</summary>
internal sealed class XmlSheet(XmlWorkbook book, string title, SheetCollector sheets)
{
    private readonly SheetContent content = new();
    private readonly List<string> texts = [];
    private readonly List<double> values = [];

    /// <summary>The formulas with no saved value, and those with a 0 that may only hold its place.</summary>
    private readonly List<PendingFormula> unsaved = [], zeros = [];
    private int line, column;
    private long cells;
    private bool isHidden, isStruck, sawResult;

    public SheetContent Read(ZipArchiveEntry part)
    {
        using XmlReader xml = XmlWorkbook.Open(part);
        while (xml.Read())
        {
            if (xml.NodeType != XmlNodeType.Element)
                continue;
            if (xml.LocalName == "c")
                ReadCell(xml);
            else if (xml.LocalName == "row" && xml.Depth == 2)
                StartRow(xml);
            else if (xml.LocalName == "mergeCell" && xml.GetAttribute("ref")?.Split(':') is [string first, string last])
                content.Merged.Add((Address(first), Address(last)));
        }
        EndRow();
        content.Rows.Sort((a, b) => a.Line.CompareTo(b.Line));
        // A program that cannot calculate saves 0 for every formula, and asks for the workbook to be calculated.
        new Formulas(content, [.. unsaved, .. book.AsksToBeCalculated && !sawResult ? zeros : []],
            book.CountsFrom1904).Calculate();
        return content;
    }

    private static CellAddress Address(string text) =>
        CellAddress.Parse(text) ?? throw new InvalidDataException($"{text} is no cell");

    // Strict Open XML spells out dates and times.
    private static DateTime IsoTime(string text) =>
        DateTime.Parse(text.TrimStart('T').TrimEnd('Z'), CultureInfo.InvariantCulture,
            DateTimeStyles.NoCurrentDateDefault);

    private void StartRow(XmlReader xml)
    {
        EndRow();
        line = xml.GetAttribute("r") is { } number ? XmlConvert.ToInt32(number) : line + 1;
        isHidden = XmlWorkbook.IsTrue(xml.GetAttribute("hidden")) || xml.GetAttribute("ht") == "0";
        (column, isStruck) = (-1, false);
    }

    private void EndRow()
    {
        if (texts.Count == 0)
            return;
        sheets.RequireRoom(title, cells += texts.Count, new CellAddress(line, texts.Count - 1));
        content.Rows.Add(new CsvRow(line, [.. texts]) { Values = [.. values] });
        content.HiddenRows += isHidden ? 1 : 0;
        if (isStruck)
            content.StruckLines.Add(line);
        texts.Clear();
        values.Clear();
    }

    private void ReadCell(XmlReader xml)
    {
        column = xml.GetAttribute("r") is { } address ? Address(address).Column : column + 1;
        if (xml.IsEmptyElement)
            return;
        string? type = xml.GetAttribute("t");
        CellLook look = book.LookAt(xml.GetAttribute("s") is { } style ? XmlConvert.ToInt32(style) : 0);
        (string? saved, string? formula) = ReadParts(xml);
        var at = new CellAddress(line, column);
        // A formula that gives text may rightly give an empty one.
        bool lacksValue = saved is null || (saved.Length == 0 && type is not ("str" or "inlineStr"));
        if (formula is not null && (lacksValue || saved == "0"))
            (lacksValue ? unsaved : zeros).Add(new PendingFormula(at, formula, look.Format));
        sawResult |= formula is not null && !lacksValue && saved != "0";
        if (type == "e")
            content.Faulty.Add(at);
        (string text, double value) = lacksValue || type == "e" ? ("", double.NaN) : Shown(saved!, type, look.Format);
        if (text.Length == 0 && !(formula is not null && lacksValue))
            return;
        while (texts.Count <= column)
        {
            texts.Add("");
            values.Add(double.NaN);
        }
        (texts[column], values[column]) = (text, value);
        isStruck |= look.IsStruck;
    }

    private static (string? Saved, string? Formula) ReadParts(XmlReader xml)
    {
        string? saved = null, formula = null, part = null;
        for (int depth = xml.Depth; xml.Read() && xml.Depth > depth;)
        {
            bool isStart = xml.NodeType == XmlNodeType.Element;
            part = isStart && !xml.IsEmptyElement ? xml.LocalName : xml.NodeType == XmlNodeType.EndElement ? null : part;
            if (isStart && xml.LocalName == "is")
                (saved, part) = (XmlWorkbook.ReadText(xml), null);
            else if (isStart ? xml.LocalName == "v" : part == "v")
                saved += xml.Value;
            else if (isStart ? xml.LocalName == "f" : part == "f")
                formula += xml.Value;
        }
        return (saved, formula);
    }

    private (string Text, double Value) Shown(string saved, string? type, NumberFormat format) => type switch
    {
        "s" => (book.StringAt(XmlConvert.ToInt32(saved)), double.NaN),
        "inlineStr" => (saved, double.NaN),
        "b" => (XmlWorkbook.IsTrue(saved) ? "TRUE" : "FALSE", double.NaN),
        "d" when saved.StartsWith('P') => (format.Time(XmlConvert.ToTimeSpan(saved)), double.NaN),
        "d" => (format.Show(IsoTime(saved)), double.NaN),
        not "str" when double.TryParse(saved, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) =>
            format.Show(number, book.CountsFrom1904),
        _ => (XmlWorkbook.Unescaped(saved), double.NaN),
    };
}
