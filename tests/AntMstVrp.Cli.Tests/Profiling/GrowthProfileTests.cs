using System.Globalization;
using System.Text.RegularExpressions;

namespace AntMstVrp.Cli.Tests.Profiling;

public sealed class GrowthProfileTests : IDisposable
{
    private static readonly int[] Sizes = [20, 40, 80];

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Sizes_give_each_phases_time_per_iteration_and_its_exponent()
    {
        string output =
            Profile("--sizes", "80,20,40", "--algorithms", "aco-mst,../b=aco", "--threads", "1", "--iterations", "9");
        var phases = Csv.Read(folder["out/phases.csv"]).Where(row => row["variant"] == "../b" && row["phase"] == "swap");
        double[] times = [.. phases.Select(row => 1000 * row.Number("ms") / 9)];
        var swap = Csv.Read(folder["out/growth.csv"]).Single(row => row["variant"] == "../b" && row["phase"] == "swap");
        Assert.Equal(times, Sizes.Select(size => swap.Number($"us_{size}")), (a, b) => Math.Abs(a / b - 1) < 1e-9);

        // With three equally spaced logarithms, the line of least squares has the slope of the outer two.
        Assert.Equal(Math.Log(times[2] / times[0]) / Math.Log(4), swap.Number("exponent"), tolerance: 1e-9);
        double bend = Math.Abs(Math.Log(times[0] * times[2] / (times[1] * times[1])));
        double margin = 12.7062047 * bend / Math.Sqrt(12) / Math.Log(2);
        Assert.Equal(swap.Number("exponent") + margin, swap.Number("ci95_high"), tolerance: 1e-5);
        Assert.Contains("Exponent", output, StringComparison.Ordinal);
        Assert.Contains(@"\begin{tabular}", File.ReadAllText(folder["out/growth.tex"]), StringComparison.Ordinal);
        Assert.Contains("| aco-mst | tree |", File.ReadAllText(folder["out/growth.md"]), StringComparison.Ordinal);
        Assert.Contains("aco-mst, 1 thread", File.ReadAllText(folder["out/growth-aco-mst.svg"]), StringComparison.Ordinal);
        Assert.DoesNotContain("tree", File.ReadAllText(folder["out/growth-b.svg"]), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("aco-mst", "pheromone")]
    [InlineData("aco-mst", "swap")]
    [InlineData("savings-ants", "construction")]
    [InlineData("tuned", "insertion")]
    [InlineData("tabu", "local search")]
    public void The_periods_of_a_run_add_up_to_its_whole(string algorithm, string phase)
    {
        Profile("uniform-50", "--algorithm", algorithm, "--threads", "1", "--iterations", "17");
        var periods = Csv.Read(folder["out/course.csv"]);
        Assert.Equal(["1 to 4", "5 to 8", "9 to 16", "17"], periods.Select(row => row["iterations"]));
        double sum = periods.Sum(row => row.Number(phase) * (row.Number("last") - row.Number("first") + 1));
        double whole = 1000 * Csv.Read(folder["out/phases.csv"]).Single(row => row["phase"] == phase).Number("ms");
        Assert.Equal(whole, sum, tolerance: 1);
    }

    [Fact]
    public void Folders_sweeps_and_threads_multiply_and_every_row_names_its_settings()
    {
        Assert.Equal(0, ToolRun.Of("generate", "--customers", "10,15", "--output", folder["grid"]).Exit);
        Profile(folder["grid"], "--no-tree", "--sweep", "q0=0.1,0.9",
            "--threads", "1,2", "--iterations", "2", "--seed", "-7");
        var rows = Csv.Read(folder["out/phases.csv"]).FindAll(row => row["phase"] == "swap");
        Assert.Equal(8, rows.DistinctBy(row => (row["instance"], row["variant"], row["threads"])).Count());
        var row = rows.First(row => row["variant"] == "aco-mst:tree=off:q0=0.9");
        Assert.Subset(row["parameters"].Split(' ').ToHashSet(), new HashSet<string> { "tree=off", "q0=0.9", "rho=0.8" });
        Assert.Equal(("-7", "complete"), (row["seed"], row["status"]));
        Assert.All(["version", "processor", "vector_bits", "runtime"], column => Assert.NotEmpty(row[column]));
        Assert.Equal(6, Csv.Read(folder["out/ratios.csv"]).Count(line => line["phase"] == "iteration"));
    }

    [Fact]
    public void A_bar_of_the_chart_has_the_shares_of_the_table()
    {
        // The runs take different times, so the mean of the shares is not the share of the means.
        Profile("uniform-50", "--algorithm", "tabu", "--runs", "3", "--iterations", "2");
        double[] shares = [.. Csv.Read(folder["out/phases.csv"]).Select(row => row.Number("share"))];
        // A filled box is a path from its corner, first along its width. The legend's come after the bar's.
        double[] widths =
        [
            .. Regex.Matches(File.ReadAllText(folder["out/shares.svg"]), """<path fill="#\w+" d="M[^l]*l ([\d.]+)""")
                .Take(shares.Length).Select(box => double.Parse(box.Groups[1].Value, CultureInfo.InvariantCulture)),
        ];
        Assert.Equal(shares, widths.Select(width => 100 * width / widths.Sum()), (a, b) => Math.Abs(a - b) < 0.1);
    }

    [Fact]
    public void An_interrupted_run_is_marked_everywhere_and_is_no_baseline()
    {
        using var interruption = new CancellationTokenSource();
        using var status = new CancellingWriter(interruption);
        using var output = new StringWriter();
        string[] command =
            ["profile", "uniform-50", "--iterations", "1000000000", "--cold", "--output-dir", folder["out"]];
        Assert.Equal(130, Program.Run(command, new Terminal(output, status, isInteractive: true, interruption.Token)));
        Assert.Contains("Phases, interrupted", output.ToString(), StringComparison.Ordinal);
        Assert.Contains("(interrupted)", File.ReadAllText(folder["out/shares.svg"]), StringComparison.Ordinal);
        var rows = Csv.Read(folder["out/phases.csv"]);
        Assert.All(rows, row => Assert.Equal("interrupted", row["status"]));

        rows.ForEach(row => row["command"] = "antmst profile uniform-50");
        Csv.Write(folder["cut.csv"], rows);
        ToolRun.Of("profile", "--baseline", folder["cut.csv"]).AssertRefused("(interrupted)");
    }

    private string Profile(params string[] words)
    {
        ToolRun run = ToolRun.Of(["profile", .. words, "--cold", "--output-dir", folder["out"]]);
        Assert.True(run.Exit == 0, run.Error);
        return run.Out;
    }

    /// <summary>Presses Ctrl+C once the progress shows that the search is under way.</summary>
    private sealed class CancellingWriter(CancellationTokenSource interruption)
        : StringWriter(CultureInfo.InvariantCulture)
    {
        public override void Write(string value)
        {
            if (Regex.IsMatch(value, @"iteration \d\d"))
                interruption.Cancel();
        }
    }
}
