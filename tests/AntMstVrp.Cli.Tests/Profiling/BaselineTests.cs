using System.Globalization;

namespace AntMstVrp.Cli.Tests.Profiling;

/// <summary>
/// The stored times are made far too long or too short, so that no verdict depends on this machine's speed.
/// </summary>
public sealed class BaselineTests : IDisposable
{
    private static readonly Lazy<string> Stored = new(() =>
    {
        using var folder = new TempFolder();
        string[] work = "uniform-50 --no-tree --ants 4 --iterations 6 --seed 3 --threads 1 --repeats 5".Split();
        Assert.Equal(0, ToolRun.Of(["profile", .. work, "--csv", folder["p.csv"]]).Exit);
        return File.ReadAllText(folder["p.csv"]);
    });

    private readonly TempFolder folder = new();
    private readonly List<Dictionary<string, string>> rows;

    public BaselineTests()
    {
        folder.Write("before.csv", Stored.Value);
        rows = Csv.Read(folder["before.csv"]);
        rows.ForEach(row =>
            (row["ms"], row["log_error"], row["waiting"]) = (row["ms"] == "0" ? "0" : "1000", "0.01", "0"));
    }

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_baseline_repeats_its_work_and_passes_when_nothing_is_slower()
    {
        ToolRun run = Compare("--csv", folder["after.csv"]);
        Assert.Equal(0, run.Exit);
        Assert.Contains("No phase is slower beyond the tolerance of 10%", run.Out, StringComparison.Ordinal);
        Assert.DoesNotContain("differs", run.Error, StringComparison.Ordinal);
        string[] work = ["instance", "variant", "phase", "calls", "cost", "seed", "repeats", "command"];
        Assert.Equal(
            rows.SelectMany(row => work.Select(column => row[column])),
            Csv.Read(folder["after.csv"]).SelectMany(row => work.Select(column => row[column])));
    }

    [Fact]
    public void A_slower_phase_is_named_and_exits_with_1()
    {
        rows.ForEach(row => row["ms"] = row["phase"] == "swap" ? "1e-9" : "");
        rows.RemoveAll(row => row["ms"] == "");
        ToolRun run = Compare("--tolerance", "50%", "--output-dir", folder["out"]);
        Assert.Equal(1, run.Exit);
        Assert.Contains("Slower beyond the tolerance of 50%: swap.", run.Out, StringComparison.Ordinal);
        var swap = Csv.Read(folder["out/baseline.csv"]).Single(row => row["phase"] == "swap");
        Assert.Equal(1, swap.Number("us") / swap.Number("baseline_us") / swap.Number("ratio"), tolerance: 1e-9);
        Assert.InRange(swap.Number("ratio"), swap.Number("ci95_low"), swap.Number("ci95_high"));
    }

    [Fact]
    public void Another_machine_and_other_work_are_named()
    {
        rows.ForEach(row => row["vector_bits"] = "64");
        string warnings = Compare("--q0", "0.9", "--time-limit", "0.001").Error;
        Assert.Contains("the machine differs from the baseline's: vector_bits was 64", warnings, StringComparison.Ordinal);
        Assert.Contains("limits was 6 iterations and is 0.001 s", warnings, StringComparison.Ordinal);
        Assert.Contains("parameters were q0=0.5 and are q0=0.9", warnings, StringComparison.Ordinal);
    }

    [Fact]
    public void A_search_that_takes_another_course_is_named_even_after_a_spreadsheet_saved_the_file()
    {
        rows.ForEach(row => row["cost"] = (row.Number("cost") + 0.5).ToString("F1", CultureInfo.InvariantCulture));
        foreach (var row in rows)
            Array.ForEach(["cost", "log_error", "probe_us"], column => row[column] = row[column].Replace('.', ','));
        Csv.Write(folder["before.csv"], rows, ';');
        ToolRun run = ToolRun.Of("profile", "--baseline", folder["before.csv"]);
        Assert.Equal(0, run.Exit);
        Assert.Contains("the work differs from the baseline's on uniform-50", run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void The_table_of_release_1_1_is_a_baseline_too()
    {
        folder.Write("old.csv", """
            instance,customers,algorithm,threads,runs,iterations,phase,ms,ms_sd,ms_min,ms_max,share,share_sd,calls,us,bytes
            uniform-50,50,aco,1,1,5,swap,900,,900,900,100,,50,18000,0
            """);
        ToolRun run = ToolRun.Of("profile", "--baseline", folder["old.csv"], "--repeats", "5");
        Assert.Equal(0, run.Exit);
        Assert.Matches(@"(?m)^swap +180000 .* faster", run.Out);
        Assert.Contains("release 1.1", run.Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("command", "antmst profile uniform-50 --csv planted.csv", "cannot have --csv")]
    [InlineData("command", "antmst profile CMT1 --download", "cannot have --download")]
    [InlineData("command", "antmst solve uniform-50", "antmst profile")]
    [InlineData("command", "antmst profile uniform-100", "no whole profile")]
    [InlineData("ms", "soon", "line 2")]
    [InlineData("ms", "-1", "below 0")]
    [InlineData("phase", "swap", "twice")]
    public void A_wrong_baseline_is_refused_by_its_cause(string column, string value, string cause)
    {
        rows.ForEach(row => row[column] = value);
        Compare().AssertRefused(cause);
    }

    [Fact]
    public void A_baseline_is_never_overwritten() => Compare("--csv", folder["before.csv"]).AssertRefused("input");

    private ToolRun Compare(params string[] words)
    {
        Csv.Write(folder["before.csv"], rows);
        return ToolRun.Of(["profile", "--baseline", folder["before.csv"], .. words]);
    }
}
