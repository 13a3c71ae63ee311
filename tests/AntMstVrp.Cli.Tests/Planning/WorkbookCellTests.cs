using AntMstVrp.Workbooks;
using ClosedXML.Excel;

namespace AntMstVrp.Cli.Tests.Planning;

/// <summary>A cell is read as a spreadsheet program shows it. Another library writes the workbooks.</summary>
public sealed class WorkbookCellTests : IDisposable
{
    private readonly TempFolder folder = new();
    private readonly XLWorkbook book = new();
    private readonly IXLWorksheet stops;

    public WorkbookCellTests() =>
        stops = Add("Monday", ["name", "x", "y", "demand", "service"], ["Depot", 0, 0], ["A", 3, 4, 2, 10],
            ["B", 6, 8, 5, 20]);

    public void Dispose()
    {
        book.Dispose();
        folder.Dispose();
    }

    [Theory]
    [InlineData(0.5, "0.0\\ \\h", 30)]
    [InlineData(0.5, "0.0 \"h\";[Red]-0.0 \"h\"", 30)]
    [InlineData(90, "General\" s\"", 1.5)]
    [InlineData(15, "0\\ \"min\"_)", 15)]
    [InlineData(0.125, "[h]:mm", 180)]
    [InlineData(0.003125, "mm:ss", 4.5)]
    [InlineData(130, "00\\:00", 90)]
    [InlineData(12, "[Red]#,##0.00", 12)]
    public void A_number_format_gives_its_unit(double number, string format, double minutes)
    {
        stops.Cell("E3").SetValue(number).Style.NumberFormat.Format = format;
        stops.Cell("E4").Clear();
        Assert.Equal(minutes, Read().Stops[0].ServiceTime);
    }

    [Theory]
    [InlineData("E3/2+1", 6)]
    [InlineData("-(B3-$C$4)*2", 10)]
    [InlineData("SUM(B3:C3,D4)", 12)]
    [InlineData("D4", 5)]
    public void Plain_arithmetic_that_was_never_calculated_is_worked_out(string formula, double demand)
    {
        stops.Cell("D3").FormulaA1 = formula;
        stops.Cell("D4").FormulaA1 = "B4-1";
        Assert.Equal<double>([0, demand, 5], Read().Demands);
    }

    [Theory]
    [InlineData("VLOOKUP(A3,Other!A:B,2)")]
    [InlineData("E3+1")]
    [InlineData("A3*2")]
    public void Any_other_such_formula_is_refused_by_its_cell(string formula)
    {
        stops.Cell("E3").FormulaA1 = formula;
        Assert.Contains("'E3' were never calculated", Assert.Throws<VrpFormatException>(Read).Message);
    }

    [Fact]
    public void Sheets_of_depots_and_orders_go_with_the_customers()
    {
        stops.Delete();
        Add("Orders", ["Customer", "Weight (kg)"], ["B", 4], ["A", 2], ["B", 1]);
        Add("Depot", ["Name", "X", "Y"], ["Yard", 0, 0]);
        Add("Customers", ["Customer", "X", "Y"], ["A", 3, 4], ["B", 6, 8]);
        Instance instance = Read();
        Assert.Equal<string>(["Yard", "A", "B"], instance.NodeNames);
        Assert.Equal<double>([0, 2, 5], instance.Demands);
    }

    [Fact]
    public void A_sheet_of_other_depots_does_not_displace_the_list_s_own()
    {
        Add("Depots", ["name", "x", "y"], ["North", 50, 50]);
        Assert.Equal("Depot", Assert.Single(Read().Depots).Name);
    }

    [Fact]
    public void The_limit_on_cells_names_the_one_that_is_far_out()
    {
        stops.Cell("XFD4").Value = "stray";
        stops.Cell("A5").InsertData(Enumerable.Range(0, 3100));
        Assert.Matches("50,000,000 cells.*XFD4", Assert.Throws<VrpFormatException>(Read).Message);
    }

    private IXLWorksheet Add(string name, params object[][] rows)
    {
        IXLWorksheet sheet = book.AddWorksheet(name);
        sheet.FirstCell().InsertData(rows);
        return sheet;
    }

    private Instance Read()
    {
        book.SaveAs(folder["a.xlsx"]);
        return WorkbookFile.Read(folder["a.xlsx"], new ReadOptions { Capacity = 20, Speed = 60 });
    }
}
