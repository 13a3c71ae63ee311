using System.IO.Compression;
using System.Text;
using static System.FormattableString;

namespace AntMstVrp.Workbooks;

/// <summary>Streams an .xlsx file, so that its size does not matter to the memory.</summary>
internal sealed class WorkbookWriter(ZipArchive archive)
{
    private const string Package = "http://schemas.openxmlformats.org/package/2006";
    private const string Relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private const string ContentType = "application/vnd.openxmlformats-officedocument.spreadsheetml";

    private readonly CellStyles styles = new();
    private readonly List<(string Title, int HeaderRow)> sheets = [];

    /// <summary>Writes a workbook with the sheets that <paramref name="addSheets"/> adds.</summary>
    public static void Write(Stream stream, Action<WorkbookWriter> addSheets)
    {
        using var archive = new ZipArchive(stream, ZipArchiveMode.Create, leaveOpen: true);
        var book = new WorkbookWriter(archive);
        addSheets(book);
        book.AddIndexes();
    }

    /// <summary>The title must be one word, which needs no quotes in a reference.</summary>
    public void AddSheet(string title, Action<SheetWriter> write)
    {
        using StreamWriter xml = Open(Invariant($"xl/worksheets/sheet{sheets.Count + 1}.xml"));
        var sheet = new SheetWriter(xml, styles);
        write(sheet);
        sheet.End();
        sheets.Add((title, sheet.HeaderRow));
    }

    private void AddIndexes()
    {
        string Each(Func<int, FormattableString> element) =>
            string.Concat(Enumerable.Range(1, sheets.Count).Select(number => Invariant(element(number))));
        string Titles(int n) =>
            Invariant($"{sheets[n - 1].Title}!${sheets[n - 1].HeaderRow}:${sheets[n - 1].HeaderRow}");
        Add("xl/styles.xml", styles.ToXml());
        Add("xl/workbook.xml", $"""
            <workbook xmlns="{SheetWriter.Namespace}" xmlns:r="{Relations}">
            <bookViews><workbookView/></bookViews>
            <sheets>{Each(n => $"""<sheet name="{sheets[n - 1].Title}" sheetId="{n}" r:id="rId{n}"/>""")}</sheets>
            <definedNames>
            {Each(n => $"""<definedName name="_xlnm.Print_Titles" localSheetId="{n - 1}">{Titles(n)}</definedName>""")}
            </definedNames>
            </workbook>
            """);
        Add("xl/_rels/workbook.xml.rels", $"""
            <Relationships xmlns="{Package}/relationships">
            {Each(n => $"""<Relationship Id="rId{n}" Type="{Relations}/worksheet" Target="worksheets/sheet{n}.xml"/>""")}
            <Relationship Id="styles" Type="{Relations}/styles" Target="styles.xml"/>
            </Relationships>
            """);
        Add("_rels/.rels", $"""
            <Relationships xmlns="{Package}/relationships">
            <Relationship Id="rId1" Type="{Relations}/officeDocument" Target="xl/workbook.xml"/>
            </Relationships>
            """);
        Add("[Content_Types].xml", $"""
            <Types xmlns="{Package}/content-types">
            <Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
            <Default Extension="xml" ContentType="application/xml"/>
            <Override PartName="/xl/workbook.xml" ContentType="{ContentType}.sheet.main+xml"/>
            <Override PartName="/xl/styles.xml" ContentType="{ContentType}.styles+xml"/>
            {Each(n => $"""<Override PartName="/xl/worksheets/sheet{n}.xml" ContentType="{ContentType}.worksheet+xml"/>""")}
            </Types>
            """);
    }

    private void Add(string name, string content)
    {
        using StreamWriter xml = Open(name);
        xml.Write(content);
    }

    private StreamWriter Open(string name)
    {
        var xml = new StreamWriter(archive.CreateEntry(name).Open(), new UTF8Encoding(false), 1 << 16);
        xml.Write("""<?xml version="1.0" encoding="UTF-8" standalone="yes"?>""");
        return xml;
    }
}
