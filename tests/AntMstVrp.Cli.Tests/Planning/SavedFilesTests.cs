using System.Text.Json;
using ClosedXML.Excel;

namespace AntMstVrp.Cli.Tests.Planning;

public sealed class SavedFilesTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_file_that_fails_cancels_no_other_and_the_cheap_ones_go_first()
    {
        Assert.SkipUnless(File.Exists("/dev/full"), "It needs /dev/full.");
        string[] files = ["-o", folder["p.xlsx"], "-o", "/dev/full", "--plot", folder["p.svg"], "-o", folder["p.csv"]];
        ToolRun run = Solve("name,x,y,demand\nDepot,0,0,0\nA,3,4,1\n", files);

        Assert.Equal((2, "error: cannot write /dev/full: No space left on device"), (run.Exit, run.Error.Trim()));
        Assert.Equal(
            ["p.csv", "p.svg", "p.xlsx"], run.Out.TrimEnd().Split('\n')[^3..].Select(line => Path.GetFileName(line)));
        JsonElement json = Solve("name,x,y,demand\nDepot,0,0,0\nA,3,4,1\n", [.. files, "--json"]).Json;
        Assert.Equal(3, json.GetProperty("written").GetArrayLength());
        Assert.Equal("/dev/full", json.GetProperty("notWritten")[0].GetProperty("file").GetString());
    }

    [Fact]
    public void The_scratch_file_of_a_killed_run_is_removed_and_that_of_a_running_one_stays()
    {
        string Scratch(string name) => folder.Write($".{name}.{Guid.NewGuid():N}.tmp", "half");
        string[] paths = [Scratch("p.csv"), Scratch("p.csv"), Scratch("other.csv"), folder.Write(".p.csv.mine.tmp", "")];
        using (new FileStream(paths[1], FileMode.Open, FileAccess.Write))
            Solve("name,x,y,demand\nDepot,0,0,0\nA,3,4,1\n", "-o", folder["p.csv"]);

        Assert.Equal([false, true, true, true], paths.Select(File.Exists));
    }

    [Fact]
    public void Every_output_has_the_reason_that_the_terminal_gives()
    {
        string[] files =
            ["-o", folder["p.xlsx"], "-o", folder["p.json"], "-o", folder["p.csv"], "--plot", folder["p.html"]];
        ToolRun run =
            Solve("name,x,y,demand,close\nDepot,0,0,0,\nA,3,4,1,\nB,0,9,1,5\n", [.. files, "--allow-unserved"]);
        const string Why = "closes at 5, but cannot be reached before 9";

        Assert.Contains(Why, run.Error);
        Assert.All(["p.json", "p.csv", "p.html"], name => Assert.Contains(Why, File.ReadAllText(folder[name])));
        using var book = new XLWorkbook(folder["p.xlsx"]);
        Assert.Equal(Why, book.Worksheet("Unserved").Cell("B2").GetText());
    }

    [Fact]
    public void A_carried_column_keeps_its_text_and_never_takes_one_of_the_plans_headings()
    {
        string note = new string('a', 31_999) + "😀";
        string stops = $"name,x,y,demand,close,Arrival,Notes\nDepot,0,0,0,,,\nA,3,4,1,50,_x0041_ <&>,{note}\n";
        Solve(stops, "-o", folder["p.xlsx"], "-o", folder["p.csv"]);

        Assert.EndsWith("arrival,start,departure,on_board,Arrival 2,Notes", File.ReadLines(folder["p.csv"]).First());
        IReadOnlyList<Formats.Sheet> sheets;
        using (FileStream file = File.OpenRead(folder["p.xlsx"]))
            sheets = Workbooks.SheetReader.ReadAll(file, "p.xlsx", new ReadOptions());
        Formats.CsvRow[] rows = [.. sheets[1].Rows()];
        string Cell(string heading) => rows[2][Array.IndexOf(rows[0].Cells, heading)];
        Assert.Equal(("_x0041_ <&>", note[..31_999]), (Cell("Arrival 2"), Cell("Notes")));
    }

    [Fact]
    public void A_long_and_wide_table_is_carried_along_whole()
    {
        static string Carried(int row) => $"{row} Große Straße,,東京 {row},\"a, b\"";
        IEnumerable<string> rows =
            Enumerable.Range(1, 6000).Select(row => $"S{row},{row % 80},{row / 80},1,{9000 + row},{Carried(row)}\n");
        Solve($"name,x,y,demand,close,Address,Phone,Town,Notes\nDepot,0,0,0,,,,,\n{string.Concat(rows)}", "-o", folder["p.csv"]);

        string[][] stops =
            [.. File.ReadLines(folder["p.csv"]).Select(line => line.Split(',')).Where(cells => cells[2][0] == 'S')];
        Assert.Equal(6000, stops.Length);
        Assert.All(stops, cells => Assert.Equal(Carried(int.Parse(cells[2][1..], null)), string.Join(',', cells[^5..])));
    }

    private ToolRun Solve(string stops, params string[] more) =>
        ToolRun.Of(["solve", folder.Write("stops.csv", stops), "--capacity", "9", "--iterations", "1", .. more]);
}
