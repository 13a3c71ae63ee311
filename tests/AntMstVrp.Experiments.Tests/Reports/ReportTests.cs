using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using AntMstVrp.Experiments.Plans;
using AntMstVrp.Experiments.Reports;
using AntMstVrp.Experiments.Runs;

namespace AntMstVrp.Experiments.Tests.Reports;

public sealed class ReportTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void The_papers_tables_hold_the_figures_worked_out_by_hand()
    {
        Write(MadeUp.Experiment(
            [MadeUp.Instance("C", 500, "CMT"), MadeUp.Instance("T", 1000, "Taillard")], ["aco-mst", "tuned"], 2,
            (instance, variant, run) => (instance + 1) * (variant == 0 ? 510 + 20 * run : 500), ExperimentKind.Reproduce));
        Assert.Contains("| C | 500.00 | 510.00 | 530.00 | 520.00 | 1 | 2.00 | 4.00 | 4.47 | 2.00 |", Lines("table1.md"));
        Assert.Contains("| C | 2 | 500.00 | 2 | 510.00 | 1 | 2.00 | 500.00 | 1 | 0.00 |", Lines("table2.md"));
        Assert.Contains("| T | **1000.00** | 1020.00 | 1060.00 | 1040.00 | 2.00 | 4.00 | **1000.00** | 0.00 |", Lines("table3.md"));
        Assert.Contains(@"T & \textbf{1000.00} & 1020.00 & 1060.00 & 1040.00 & 2.00 & 4.00 & \textbf{1000.00} & 0.00 \\", Lines("table3.tex"));
        Assert.Equal(["C,500,510,530,520,1,2,4,2,2,2,2,exact,the proven optimum,4.472135955,,"], Lines("table1.csv")[1..]);
    }

    [Fact]
    public void Every_table_names_its_rounding_reference_and_threads()
    {
        Write(MadeUp.Experiment([MadeUp.Instance("b", 100, "bundled", ReferenceKind.OurBest)], ["aco-mst"], 1, (_, _, _) => 105, ExperimentKind.Reproduce));
        string[] files = [.. Directory.GetFiles(folder.Root).Where(file => !file.EndsWith(".csv", StringComparison.Ordinal))];
        Assert.Equal(9, files.Length);
        foreach (string fact in new[] { "unrounded distances", "our best found (not a proven optimum)", "on 2 threads", "bundled instances", "not figures from the paper" })
            Assert.Each(files, file => Assert.Contains(fact, File.ReadAllText(file), StringComparison.Ordinal));
    }

    [Fact]
    public void A_comparison_has_the_spread_gap_time_and_integral_of_each_instance()
    {
        Write(MadeUp.Experiment(MadeUp.Instances(1), ["x", "y"], 3, (_, variant, run) => 102 + 2 * run + variant));
        // The integral: 10 for the first second, then 4 on average for the next.
        Assert.Equal("i0,x,102,104,106,2,4,2,3,3,2,7,100,2,exact,the proven optimum,,0,,,2,,,,,,y,-1,0.7,0.7,Mann-Whitney", Lines("comparison.csv")[1]);
        Assert.StartsWith("x,y,1,0,0,-1,,,1,1,,", Lines("comparison-pairs.csv")[1], StringComparison.Ordinal);
    }

    [Fact]
    public void Failed_and_missing_runs_are_named()
    {
        string terminal = Write(MadeUp.Experiment(MadeUp.Instances(1), ["x", "y"], 3,
            (_, variant, run) => variant == 0 ? 101 : run == 0 ? MadeUp.Crash : MadeUp.Missing));
        Assert.Matches(@"i0 +y +1 +crash: exit code 3\s+i0 +y +2, 3 +missing", terminal);
        Assert.Contains("| i0 | y | - | - | - | - | - | 2.00 | 0/3 |", Lines("comparison.md"));
        Assert.Contains("cannot be compared", File.ReadAllText(folder["report.html"]), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(MadeUp.Missing, "missing")]
    [InlineData(MadeUp.Crash, "crash")]
    [InlineData(0, "0.00")]
    [InlineData(0.00012345, "0.00012345")]
    [InlineData(1e15, "1000000000000000.00")]
    public void Any_costs_give_a_report(double cost, string shown)
    {
        foreach (ExperimentKind kind in Enum.GetValues<ExperimentKind>())
        {
            string terminal = Write(MadeUp.Experiment([MadeUp.Instance("a", null)], ["x", "y"], 2, (_, _, _) => cost, kind));
            Assert.Contains(shown, terminal, StringComparison.Ordinal);
            Assert.DoesNotMatch("NaN|Infinity", terminal + File.ReadAllText(folder["report.html"]));
        }
    }

    [Fact]
    public void Eight_long_variants_give_all_pairs_within_eighty_columns()
    {
        string[] labels = [.. Enumerable.Range(0, 8).Select(index => $"aco-mst:tree=off:weights=off:local-search=swap,relocate,tails,3opt:ants={index}")];
        string terminal = Write(MadeUp.Experiment(MadeUp.Instances(19), labels, 2, (instance, variant, run) => 12_345_678 + instance * variant + run));
        Assert.All(terminal.Split(Environment.NewLine), line => Assert.InRange(line.Length, 0, 80));
        Assert.Equal(1 + 28, Lines("comparison-pairs.csv").Length);
        Assert.Contains(labels[7], Lines("comparison-pairs.csv")[^1], StringComparison.Ordinal);
    }

    [Fact]
    public void Names_stay_text_in_every_format()
    {
        const string Name = "=<b>&|*_{%}\u001b[2J\uFFFF";
        string terminal = Write(MadeUp.Experiment([MadeUp.Instance(Name)], ["<i>x^{2}", "@y"], 1, (_, _, _) => 101));
        string page = File.ReadAllText(folder["report.html"]);
        Assert.DoesNotContain('\u001b', terminal);
        Assert.DoesNotMatch("<i>|=<b>", page);
        Assert.StartsWith("'=<b>", Lines("comparison.csv")[1], StringComparison.Ordinal);
        Assert.Contains(@"=&lt;b&gt;&amp;\|\*\_{%}", File.ReadAllText(folder["comparison.md"]), StringComparison.Ordinal);
        Assert.Contains(@"=\textless{}b\textgreater{}\&\textbar{}{*}\_\{\%\}",
            File.ReadAllText(folder["comparison.tex"]).Replace(@"\allowbreak{}", "", StringComparison.Ordinal), StringComparison.Ordinal);

        XElement[] plots = [.. Regex.Matches(page, "<svg.*?</svg>", RegexOptions.Singleline).Select(match => XElement.Parse(match.Value))];
        Assert.Equal(6 + 1, plots.Count(plot => plot.Attribute("id") is not null));
        Assert.All(plots[..^1], plot => Assert.Contains("<i>x^{2}", plot.Descendants().Select(element => element.Value)));
    }

    [Fact]
    public void The_locale_changes_no_byte_and_the_page_needs_no_network()
    {
        Experiment experiment = MadeUp.Experiment(MadeUp.Instances(3), ["x", "y"], 2, (instance, variant, run) => 100.5 + instance - variant + run);
        string[] Output() => [Write(experiment), .. Directory.GetFiles(folder.Root, "*", SearchOption.AllDirectories).Order().Select(File.ReadAllText)];
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        string[] invariant = Output();
        CultureInfo.CurrentCulture = new CultureInfo("", false) { NumberFormat = { NumberDecimalSeparator = ",", NegativeSign = "−" } };
        Assert.Equal(invariant, Output());
        Assert.DoesNotMatch(@"<script|src=|href=""[^#]|url\(", File.ReadAllText(folder["report.html"]));
    }

    [Fact]
    public void Late_answers_are_named_with_their_time()
    {
        string terminal = Write(Duel().With(run: run => run with { TimeLimit = run.Key is ("i0", "y", 2) ? 0.05 : 5 }));
        Assert.Matches(@"i0 +y +2 +late: answered after 1.00 s, under a limit of 0.05 s", terminal);
        Assert.Contains("flatter their solver: 1 run of y.", Lines("comparison.md")[0], StringComparison.Ordinal);
        Assert.Equal(["0", "1"], Column("comparison-summary.csv", "late_runs"));
    }

    [Fact]
    public void Processor_time_is_shown_once_the_threads_differ()
    {
        Experiment timed = Duel().With(run: run => run with { CpuSeconds = run.Variant == "x" ? 3.75 : 1.25 });
        Assert.DoesNotContain("CPU", Write(timed), StringComparison.Ordinal);
        Write(timed.With(variant => variant with { Threads = variant.Label == "x" ? 2 : 1 }));
        Assert.Equal(2, Lines("comparison.md").Count(line => line.Contains("| CPU s |", StringComparison.Ordinal)));
        Assert.Contains(Lines("comparison.md"), line => line.StartsWith("| x | 4/4 | 1.50 | 1.00 | 2.00 | 3.75 |", StringComparison.Ordinal));
    }

    [Fact]
    public void The_default_iterations_are_a_number()
    {
        Experiment unlimited = Duel().With(
            variant => variant with { Limits = new(), Algorithm = variant.Label == "x" ? "aco" : "tuned" },
            run => run with { StopReason = StopReason.Iterations, Iterations = run.Instance == "i0" ? 500 : 900 });
        Write(unlimited);
        Assert.Contains(
            "2 runs per instance, of 200 iterations on 2 threads for x; of 500 to 900 iterations, by the instance's size, on 2 threads for y.",
            Lines("comparison.md"));
    }

    [Fact]
    public void Routes_that_were_not_checked_again_are_said_to_be_so()
    {
        Write(new Experiment(Duel().Plan, Duel().Records) { Unchecked = ["i1"], Caveats = ["Two <b>builds</b> are mixed."] });
        foreach (string file in new[] { "report.html", "comparison.md", "comparison.tex" })
        {
            Assert.Contains("routes on i1 were not checked again", File.ReadAllText(folder[file]), StringComparison.Ordinal);
            Assert.Contains(" are mixed.", File.ReadAllText(folder[file]), StringComparison.Ordinal);
            Assert.DoesNotContain("<b>builds", File.ReadAllText(folder[file]), StringComparison.Ordinal);
        }
    }

    [Fact]
    public void A_cost_below_the_optimum_is_flagged_in_every_format()
    {
        Write(Duel().With(run: run => run.Key is ("i1", "y", 1) ? run with { Cost = 96.34 } : run));
        Assert.Each(Directory.GetFiles(folder.Root), file => Assert.Contains("below the proven optimum", File.ReadAllText(file), StringComparison.Ordinal));
        Assert.Equal(["", "", "", "below the proven optimum"], Column("comparison.csv", "warning"));
    }

    [Fact]
    public void A_sweep_has_its_parameters_in_the_csv_and_its_values_on_a_chart()
    {
        string[] values = ["0.9", "10", "2"];
        Write(MadeUp.Experiment(MadeUp.Instances(2), [.. values.Select(value => $"aco-mst:beta={value}")], 1, (_, variant, _) => 101 + variant)
            .With(variant => variant with { SweptFrom = "aco-mst", Swept = new Dictionary<string, string> { ["beta"] = variant.Label.Split('=')[1] } }));
        Assert.Equal(values, Column("comparison-summary.csv", "beta"));
        Assert.Equal([.. values, .. values], Column("comparison.csv", "beta"));
        Assert.Equal(["0.9", "2", "10"], Texts("gap-by-beta").Take(4).Intersect(values));
        Assert.Contains("beta=10", Texts("final-gaps"));
        Assert.Equal(["1", "2", "3"], Column("comparison-summary.csv", "mean_rank"));
    }

    [Fact]
    public void A_solver_whose_progress_is_unknown_has_no_curve_and_the_page_says_why()
    {
        Experiment experiment = Duel().With(
            variant => variant.Label == "y" ? variant with { Algorithm = Variant.External } : variant,
            run => run.Variant == "y" ? run with { Algorithm = Variant.External, Trace = run.Trace[1..] } : run);
        Write(experiment);
        Assert.All(["gap-by-time", "time-to-target", "convergence-i0"], chart => Assert.Equal(["x"], Texts(chart).Intersect(["x", "y"])));
        Assert.Contains("y", Texts("final-gaps"));
        Assert.Contains("No curve is drawn for y: only the last answer", File.ReadAllText(folder["report.html"]), StringComparison.Ordinal);

        Write(experiment.With(run: run => run with { Trace = [new(0.1, 0, 300), .. run.Trace] }));
        Assert.Contains("y", Texts("gap-by-time"));
    }

    [Fact]
    public void Each_chart_is_a_file_inside_the_folder_and_only_our_stale_ones_are_removed()
    {
        Experiment experiment = MadeUp.Experiment([MadeUp.Instance("../a"), MadeUp.Instance("..\\A")], ["x"], 1, (_, _, _) => 101);
        Write(experiment);
        string page = File.ReadAllText(folder["report.html"]);
        string[] files = Directory.GetFiles(folder["charts"]);
        Assert.Equal(Regex.Count(page, "<svg[^>]* id="), files.Length);
        Assert.Each(files, file => Assert.Contains(File.ReadAllText(file), page, StringComparison.Ordinal));

        File.Copy(folder["charts/routes-___a.svg"], folder["charts/routes-mine.svg"]);
        Write(new Experiment(experiment.Plan, experiment.Records));
        Assert.Equal([folder["charts/routes-mine.svg"]], Directory.GetFiles(folder["charts"], "routes-*").Select(file => file.Replace("charts\\", "charts/", StringComparison.Ordinal)));
    }

    private static Experiment Duel() => MadeUp.Experiment(MadeUp.Instances(2), ["x", "y"], 2, (_, variant, run) => 101 + variant + run);

    private string[] Column(string file, string key) => [.. Lines(file)[1..].Select(line => line.Split(',')[Array.IndexOf(Lines(file)[0].Split(','), key)])];

    private string[] Texts(string chart) =>
        [.. XElement.Load(folder[$"charts/{chart}.svg"]).Elements().Where(element => element.Name.LocalName == "text").Select(text => text.Value)];

    private string[] Lines(string file) => File.ReadAllLines(folder[file]);

    private string Write(Experiment experiment)
    {
        using var terminal = new StringWriter();
        Report.Write(experiment, folder.Root, terminal);
        return terminal.ToString();
    }
}
