using System.IO.Compression;
using System.Text;
using AntMstVrp.Problem;
using AntMstVrp.Workbooks;
using ClosedXML.Excel;

namespace AntMstVrp.Cli.Tests.Planning;

public sealed class WorkbookTests : IDisposable
{
    private static readonly ReadOptions AtThirty = new() { Speed = 30 };

    /// <summary>
    /// The example, saved by LibreOffice with a sheet of notes, title rows, formulas, time cells and a row of totals.
    /// </summary>
    private static readonly string Saved = ToolRun.Case("workbooks/libreoffice.xlsx");

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_workbook_gives_what_its_sheets_give_as_CSV()
    {
        Instance expected = InstanceFile.Read(
            Repository.PathOf("data/example/stops.csv"), AtThirty with { FleetPath = Repository.PathOf("data/example/vans.csv") });
        Assert.Equal(InstanceHash.Of(expected), InstanceHash.Of(WorkbookFile.Read(Saved, AtThirty)));
        Assert.Contains("AntMstVrp.Workbooks", Assert.Throws<VrpFormatException>(() => InstanceFile.Read(Saved)).Message);
    }

    [Fact]
    public void Cells_keep_their_meaning_and_matrices_are_sheets()
    {
        using var book = new XLWorkbook();
        IXLWorksheet stops = Fill(book, "Orders", ["id", "demand", "close"], [1, 0, null], [2, 1.234, TimeSpan.FromHours(26.5)]);
        stops.Column(1).Style.NumberFormat.Format = "000";
        stops.Cell("D1").Value = "Notes";
        stops.Cell("D2").FormulaA1 = "TODAY()";
        Fill(book, "Distances", [null, 2, 1], [2, 0, 1.5], [1, 2.125, 0]);
        Fill(book, "Travel times (s)", ["from", "to", "time"], [1, 2, 90], [2, 1, 120]);
        book.SaveAs(folder["a.xlsx"]);
        List<string> warnings = [];
        Instance read = WorkbookFile.Read(folder["a.xlsx"], new ReadOptions { Capacity = 5000, OnWarning = warnings.Add });
        Assert.Equal(("002", 1.234, 1590), (read.NodeNames[1], read.Demands[1], read.Stops[0].Close));
        Assert.Equal((2.125, 1.5, 1.5), (read.Distance(0, 1), read.Distance(1, 0), read.TravelTime(0, 1)));
        Assert.Contains("'D2' read as empty", Assert.Single(warnings));
    }

    [Fact]
    public void Two_sheets_of_stops_need_a_choice()
    {
        using var book = new XLWorkbook();
        Fill(book, "Monday", ["x", "y", "demand"], [0, 0, 0], [3, 4, 1]);
        Fill(book, "Tuesday", ["x", "y", "demand"], [0, 0, 0], [6, 8, 1]);
        book.SaveAs(folder["a.xlsx"]);
        ToolRun.Of("solve", folder["a.xlsx"], "--capacity", "9").AssertRefused("--sheet");
        Assert.Equal(20, ToolRun.Of("solve", folder["a.xlsx"], "--capacity", "9", "--sheet", "tuesday", "--json").Json.GetProperty("cost").GetDouble());
    }

    [Fact]
    public void A_plan_has_real_times_and_text_that_stays_text()
    {
        string stops = folder.Write("s.csv", "name,x,y,demand,open,Phone\nDepot,0,0,0,08:00,\n=1+1,30,0,2,09:30,+44 1\n't Hoekje,60,0,3,11:00,007\nHeavy,1,1,99,,\n");
        ToolRun run = ToolRun.Of("solve", stops, "--capacity", "9", "--speed", "60", "--open", "--allow-unserved", "--iterations", "5", "-o", folder["p.xlsx"]);
        Assert.Equal(0, run.Exit);
        using var book = new XLWorkbook(folder["p.xlsx"]);
        IXLWorksheet sheet = book.Worksheet("Stops");
        IXLCell[] Column(string heading) => [.. sheet.Row(1).CellsUsed().First(cell => cell.GetText() == heading).WorksheetColumn().Cells(3, 4)];
        Assert.Equal(["=1+1", "'t Hoekje"], Column("Name").Select(cell => cell.GetText()));
        Assert.Equal(["+44 1", "007"], Column("Phone").Select(cell => cell.GetText()));
        Assert.Equal([630, 660], Column("Start").Select(cell => Math.Round(cell.Value.GetUnifiedNumber() * 24 * 60)));
        Assert.All(Column("Start"), cell => Assert.Equal("hh:mm", cell.Style.NumberFormat.Format));
        Assert.DoesNotContain(sheet.CellsUsed(), cell => cell.HasFormula);
        Assert.Equal("Heavy", book.Worksheet("Unserved").Cell("A2").GetText());
        Assert.Equal(60, book.Worksheet("Summary").Cell("B6").GetDouble());
    }

    [Fact]
    public void A_workbook_that_unpacks_beyond_the_limit_is_refused()
    {
        using (ZipArchive archive = ZipFile.Open(folder["a.xlsx"], ZipArchiveMode.Create))
        using (Stream part = archive.CreateEntry("xl/workbook.xml", CompressionLevel.Fastest).Open())
        {
            byte[] zeros = new byte[1_000_000];
            for (long written = 0; written <= WorkbookFile.MaxUnpackedBytes; written += zeros.Length)
                part.Write(zeros);
        }
        Assert.Contains("larger than the limit of 250,000,000", Assert.Throws<VrpFormatException>(() => WorkbookFile.Read(folder["a.xlsx"])).Message);
    }

    [Fact]
    public void A_damaged_workbook_is_valid_or_gives_the_format_error()
    {
        var random = new Random(4);
        int refused = 0;
        const int Trials = 240;
        for (int trial = 0; trial < Trials; trial++)
        {
            byte[] whole = File.ReadAllBytes(Saved);
            File.WriteAllBytes(folder["a.xlsx"], trial % 4 == 0 ? Damaged(whole, random) : whole);
            if (trial % 4 != 0)
                DamageAPart(folder["a.xlsx"], random);
            Exception error = Record.Exception(() => WorkbookFile.Read(folder["a.xlsx"], AtThirty));
            Assert.True(error is null or VrpFormatException, $"{trial}: {error}");
            Assert.DoesNotContain(error?.Message ?? "", char.IsControl);
            refused += error is null ? 0 : 1;
        }
        Assert.InRange(refused, 1, Trials - 1);
    }

    private static void DamageAPart(string path, Random random)
    {
        using ZipArchive archive = ZipFile.Open(path, ZipArchiveMode.Update);
        ZipArchiveEntry[] parts = [.. archive.Entries.Where(entry => entry.FullName.StartsWith("xl/", StringComparison.Ordinal))];
        using Stream part = parts[random.Next(parts.Length)].Open();
        byte[] bytes = new byte[part.Length];
        part.ReadExactly(bytes);
        part.SetLength(0);
        part.Write(Damaged(bytes, random));
    }

    // Most blows fall on a digit, since those leave the XML well formed and so reach the readers of cells.
    private static byte[] Damaged(byte[] bytes, Random random)
    {
        int at = random.Next(bytes.Length);
        int digit = Math.Max(0, bytes.AsSpan(at).IndexOfAnyInRange((byte)'0', (byte)'9')) + at;
        string[] patches = ["", "9", "99999", "-1", "1e308", "x", "<"];
        return [.. bytes[..digit], .. Encoding.ASCII.GetBytes(patches[random.Next(patches.Length)]), .. bytes[(digit + 1)..]];
    }

    private static IXLWorksheet Fill(XLWorkbook book, string name, params object[][] rows)
    {
        IXLWorksheet sheet = book.AddWorksheet(name);
        sheet.FirstCell().InsertData(rows);
        return sheet;
    }
}
