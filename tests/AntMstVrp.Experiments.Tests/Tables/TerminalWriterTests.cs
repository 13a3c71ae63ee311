using AntMstVrp.Experiments.Tables;

namespace AntMstVrp.Experiments.Tests.Tables;

public class TerminalWriterTests
{
    [Fact]
    public void A_table_too_wide_goes_on_below_with_its_row_names()
    {
        var rows = new Rows<int>([1]);
        var table = new Table("t", "Title",
        [
            rows.Text("name", "Name", _ => Cell.Of("a")),
            rows.Number("best", "Best cost", _ => Cell.Of(12345.678, 2) with { IsBold = true }),
            rows.Percent("gap", "Gap", _ => -0.0001),
        ]);
        Assert.Equal(
            "Title\n\nName  Best cost\n----  ---------\na     *12345.68\n\nName   Gap\n----  ----\na     0.00\n\n",
            TerminalWriter.Write(table, width: 18).ReplaceLineEndings("\n"));
    }
}
