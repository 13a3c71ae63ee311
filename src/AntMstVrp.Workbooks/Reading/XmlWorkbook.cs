using System.IO.Compression;
using System.Text;
using System.Xml;

namespace AntMstVrp.Workbooks;

/// <summary>How a cell looks, as far as that bears on what it means.</summary>
internal readonly record struct CellLook(NumberFormat Format, bool IsStruck);

/// <summary>
/// Reads the parts of an .xlsx that its sheets share. Elements go by their local names, so that Strict Open XML,
/// which differs in its namespaces, reads like the usual kind.
/// </summary>
internal sealed class XmlWorkbook(ZipArchive archive, ZipArchiveEntry main)
{
    private readonly List<string> strings = [];
    private readonly List<CellLook> looks = [];

    public bool CountsFrom1904 { get; private set; }

    /// <summary>Whether it asks to be calculated when it is opened, as one does that a program wrote.</summary>
    public bool AsksToBeCalculated { get; private set; }

    public static XmlReader Open(ZipArchiveEntry part) =>
        XmlReader.Create(part.Open(),
            new XmlReaderSettings { CloseInput = true, IgnoreComments = true, CheckCharacters = false });

    public static bool IsTrue(string? flag) => flag is "1" or "true";

    /// <summary>
    /// The text of the element that the reader is at, without its phonetic reading. It stops at that element's end.
    /// </summary>
    public static string ReadText(XmlReader xml)
    {
        var text = new StringBuilder();
        int depth = xml.Depth;
        bool isText = false, isPhonetic = false;
        for (bool more = !xml.IsEmptyElement; more && xml.Read() && xml.Depth > depth;)
        {
            if (xml.NodeType == XmlNodeType.Element && xml.Depth == depth + 1)
                isPhonetic = xml.LocalName == "rPh";
            if (xml.NodeType is XmlNodeType.Element or XmlNodeType.EndElement)
                isText = xml is { NodeType: XmlNodeType.Element, LocalName: "t", IsEmptyElement: false };
            else if (isText && !isPhonetic)
                text.Append(xml.Value);
        }
        return Unescaped(text.ToString());
    }

    /// <summary>A workbook spells a character that XML cannot hold like _x000D_.</summary>
    public static string Unescaped(string text) =>
        (text.Contains("_x", StringComparison.Ordinal) ? XmlConvert.DecodeName(text) : text).Trim();

    public string StringAt(int index) => strings[index];

    public CellLook LookAt(int index) =>
        (uint)index < looks.Count ? looks[index] : new CellLook(NumberFormat.General, false);

    public void Read(SheetCollector sheets)
    {
        string folder = main.FullName[..^main.Name.Length].Replace('\\', '/');
        List<(string Id, string Type, string Path)> links = [];
        foreach (XmlReader link in Elements(Part($"{folder}_rels/{main.Name}.rels"))
            .Where(xml => xml.LocalName == "Relationship"))
        {
            string target = link.GetAttribute("Target") ?? "";
            links.Add((link.GetAttribute("Id") ?? "", link.GetAttribute("Type") ?? "",
                target.StartsWith('/') ? target[1..] : folder + target));
        }
        ZipArchiveEntry? Shared(string kind) =>
            Part(links.Find(link => link.Type.EndsWith($"/{kind}", StringComparison.Ordinal)).Path)
                ?? Part($"{folder}{kind}.xml");
        strings.AddRange(Elements(Shared("sharedStrings")).Where(xml => xml.LocalName == "si").Select(ReadText));
        ReadLooks(Shared("styles"));
        HashSet<ZipArchiveEntry> read = [];
        foreach ((string title, bool isVisible, string? id) in ReadOutline())
        {
            if (!sheets.Wants(title, isVisible))
                continue;
            ZipArchiveEntry part = Part(links.Find(link => link.Id == id).Path)
                ?? throw new InvalidDataException("a sheet is missing");
            if (read.Add(part))
                sheets.Add(title, new XmlSheet(this, title, sheets).Read(part));
        }
    }

    /// <summary>The reader, at the start of each element in turn.</summary>
    private static IEnumerable<XmlReader> Elements(ZipArchiveEntry? part)
    {
        if (part is null)
            yield break;
        using XmlReader xml = Open(part);
        while (xml.Read())
        {
            if (xml.NodeType == XmlNodeType.Element)
                yield return xml;
        }
    }

    private ZipArchiveEntry? Part(string? path) =>
        archive.Entries.FirstOrDefault(entry =>
            entry.FullName.Replace('\\', '/').Equals(path, StringComparison.OrdinalIgnoreCase));

    private List<(string Title, bool IsVisible, string? Id)> ReadOutline()
    {
        List<(string, bool, string?)> sheets = [];
        foreach (XmlReader xml in Elements(main))
        {
            CountsFrom1904 |= xml.LocalName == "workbookPr" && IsTrue(xml.GetAttribute("date1904"));
            AsksToBeCalculated |= xml.LocalName == "calcPr" && IsTrue(xml.GetAttribute("fullCalcOnLoad"));
            if (xml.LocalName != "sheet")
                continue;
            (string title, bool isVisible) =
                (xml.GetAttribute("name") ?? "", xml.GetAttribute("state") is null or "visible");
            string? id = null;
            while (xml.MoveToNextAttribute())
                id = xml.LocalName == "id" ? xml.Value : id;
            sheets.Add((title, isVisible, id));
        }
        return sheets;
    }

    private void ReadLooks(ZipArchiveEntry? styles)
    {
        Dictionary<int, NumberFormat> formats = [];
        List<bool> struckFonts = [];
        string section = "";
        foreach (XmlReader xml in Elements(styles))
        {
            int Number(string name) => XmlConvert.ToInt32(xml.GetAttribute(name) ?? "0");
            section = xml.Depth == 1 ? xml.LocalName : section;
            switch (section, xml.LocalName)
            {
                case ("numFmts", "numFmt"):
                    formats[Number("numFmtId")] = new NumberFormat(xml.GetAttribute("formatCode") ?? "");
                    break;
                case ("fonts", "font"):
                    struckFonts.Add(false);
                    break;
                case ("fonts", "strike"):
                    struckFonts[^1] = IsTrue(xml.GetAttribute("val") ?? "1");
                    break;
                case ("cellXfs", "xf"):
                    NumberFormat format = formats.GetValueOrDefault(Number("numFmtId"))
                        ?? NumberFormat.BuiltIn(Number("numFmtId"));
                    looks.Add(new CellLook(format, struckFonts.ElementAtOrDefault(Number("fontId"))));
                    break;
            }
        }
    }
}
