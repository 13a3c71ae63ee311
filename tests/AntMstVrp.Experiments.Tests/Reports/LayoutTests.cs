using System.Diagnostics;
using AntMstVrp.Experiments.Plans;
using AntMstVrp.Experiments.Reports;
using AntMstVrp.Experiments.Runs;
using AntMstVrp.Experiments.Tables;
using PuppeteerSharp;
using PuppeteerSharp.Media;

namespace AntMstVrp.Experiments.Tests.Reports;

/// <summary>Reports with long names and large costs, as a real browser and a real LaTeX lay them out.</summary>
public sealed class LayoutTests(Chromium browser) : IClassFixture<Chromium>, IDisposable
{
    private const string Hostile = "<img src=x onerror=alert(1)>";

    // Names the cells that are empty boxes, that leave the window, or that on a phone do not say their column.
    private const string OutOfSight = """
        phone => [...document.querySelectorAll('td')].filter(cell => {
            const box = cell.getBoundingClientRect(), label = getComputedStyle(cell, '::before').content;
            return cell.textContent && (box.width == 0 || box.left < 0 || box.right > innerWidth || (phone && label != JSON.stringify(cell.title)));
        }).map(cell => cell.title)
        """;

    // The smallest type in the drawings that are shown, in pixels of the screen.
    private const string SmallestLabel = """
        Math.min(...[...document.querySelectorAll('.plots svg')].filter(chart => chart.clientWidth > 0).flatMap(chart =>
            [...chart.querySelectorAll('text')].map(text =>
                text.getAttribute('font-size') * chart.clientWidth / chart.viewBox.baseVal.width)))
        """;

    private const string Brightness = """
        property => getComputedStyle(document.body)[property].match(/\d+/g).slice(0, 3)
            .reduce((sum, part) => sum + part / 765, 0)
        """;

    // The 180 mm between the margins of an A4 page.
    private const int PrintedWidth = 680;

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData(360)]
    [InlineData(1200)]
    public async Task Every_cell_is_in_sight_and_the_page_runs_and_fetches_nothing(int width)
    {
        foreach (string report in WriteReports())
        {
            List<string> faults = [];
            await using IPage page = await browser.Open(Path.Combine(report, Report.PageName), width, 800, faults);
            Assert.Empty(await page.EvaluateFunctionAsync<string[]>(OutOfSight, width < 800));
            Assert.InRange(await page.EvaluateExpressionAsync<int>("document.documentElement.scrollWidth"), 0, width);
            Assert.Contains(Hostile, await page.EvaluateExpressionAsync<string>("document.body.innerText"), StringComparison.Ordinal);
            Assert.Equal(
                Directory.GetFiles(Path.Combine(report, "charts")).Length,
                await page.EvaluateExpressionAsync<int>("[...document.querySelectorAll('svg')].filter(chart => chart.clientWidth > 200).length"));
            Assert.Empty(faults);
        }
    }

    [Fact]
    public async Task On_A4_every_column_is_printed()
    {
        foreach (string report in WriteReports())
        {
            await using IPage page = await browser.Open(Path.Combine(report, Report.PageName), PrintedWidth, 800, []);
            await page.EmulateMediaTypeAsync(MediaType.Print);
            Assert.Empty(await page.EvaluateFunctionAsync<string[]>(OutOfSight, false));
            Assert.InRange(await page.EvaluateExpressionAsync<int>("document.documentElement.scrollWidth"), 0, PrintedWidth);
        }
    }

    [Fact]
    public async Task On_a_phone_the_charts_fit_and_their_labels_can_be_read()
    {
        await using IPage page = await browser.Open(WritePlainReproduction(), 360, 800, []);
        const string Overhang =
            "Math.max(...[...document.querySelectorAll('svg')].map(each => each.getBoundingClientRect().right))";
        Assert.InRange(await page.EvaluateExpressionAsync<double>(Overhang), 300, 360);
        Assert.InRange(await page.EvaluateExpressionAsync<double>(SmallestLabel), 10, 14);
    }

    [Fact]
    public async Task The_contents_lead_to_every_section_and_table()
    {
        await using IPage page = await browser.Open(WritePlainReproduction(), 1200, 800, []);
        string[] targets = await page.EvaluateExpressionAsync<string[]>(
            "[...document.querySelectorAll('nav a')].map(link => link.hash.slice(1))");
        string[] parts = await page.EvaluateExpressionAsync<string[]>(
            "[...document.querySelectorAll('h2, figure.table')].map(part => part.id)");
        Assert.Equal(parts, targets);
        Assert.Distinct(targets);
        Assert.Contains("comparison-tree", targets);
    }

    [Theory]
    [InlineData("light", MediaType.Screen, false)]
    [InlineData("dark", MediaType.Screen, true)]
    [InlineData("dark", MediaType.Print, false)]
    public async Task The_page_follows_the_readers_theme_except_on_paper(string theme, MediaType medium, bool isDark)
    {
        await using IPage page = await browser.Open(WritePlainReproduction(), 1200, 800, []);
        await page.Client.SendAsync("Emulation.setEmulatedMedia", new
        {
            media = medium == MediaType.Print ? "print" : "screen",
            features = new[] { new { name = "prefers-color-scheme", value = theme } },
        });
        double paper = await page.EvaluateFunctionAsync<double>(Brightness, "backgroundColor");
        double ink = await page.EvaluateFunctionAsync<double>(Brightness, "color");
        string filter =
            await page.EvaluateExpressionAsync<string>("getComputedStyle(document.querySelector('svg')).filter");
        Assert.InRange(isDark ? ink - paper : paper - ink, 0.7, 1);
        Assert.Equal(isDark, filter.Contains("invert", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("10pt")]
    [InlineData("12pt")]
    [InlineData("10pt,twocolumn")]
    [InlineData("12pt,twocolumn")]
    public async Task No_table_overflows_an_article(string size)
    {
        string latex = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
            .Select(place => Path.Combine(place, "pdflatex")).FirstOrDefault(File.Exists);
        Assert.SkipWhen(latex is null, "pdflatex is not on the PATH.");
        IEnumerable<string> tables = WriteReports().SelectMany(report => Directory.GetFiles(report, "*.tex")).Select(File.ReadAllText);
        tables = tables.Append(LatexWriter.Write(Numbered(rows: 2500, columns: 3)));
        folder.Write("paper.tex", $@"\documentclass[{size}]{{article}}\usepackage{{booktabs}}\begin{{document}}"
            + $"\n{string.Join("\\clearpage\n", tables)}\\end{{document}}\n");

        var start = new ProcessStartInfo(latex, ["-interaction=nonstopmode", "-draftmode", "paper.tex"]) { WorkingDirectory = folder.Root, RedirectStandardOutput = true };
        using Process run = Process.Start(start);
        string log = await run.StandardOutput.ReadToEndAsync(TestContext.Current.CancellationToken);
        await run.WaitForExitAsync(TestContext.Current.CancellationToken);

        Assert.True(run.ExitCode == 0, log);
        Assert.False(log.Contains("Overfull", StringComparison.Ordinal) || log.Contains("Float too large", StringComparison.Ordinal), log);
    }

    private string WritePlainReproduction()
    {
        Experiment experiment = MadeUp.Experiment(
            MadeUp.Instances(3), ["aco-mst", "aco"], 2, (instance, variant, run) => 101 + instance + variant + run,
            ExperimentKind.Reproduce);
        Report.Write(experiment, folder.Root, TextWriter.Null);
        return folder[Report.PageName];
    }

    [Theory]
    [InlineData(4, "table", 1)]
    [InlineData(10, "table*", 1)]
    [InlineData(12, "table*", 3)]
    public void A_table_is_whole_where_it_fits(int columns, string kind, int tabulars)
    {
        // Each column is six digits of half an em, and a gap of 0.6 em. One column of text has room for 39 ems, and two
        // for 46.
        string text = LatexWriter.Write(Numbered(rows: 5, columns));
        Assert.Contains($@"\begin{{{kind}}}", text);
        Assert.Equal(tabulars, text.Split(@"\begin{tabular}").Length - 1);
        Assert.Equal(tabulars > 1, text.Contains(@"\ifdim\textwidth"));
    }

    private static Table Numbered(int rows, int columns)
    {
        var column = new Column("n", "n", [.. Enumerable.Range(100_000, rows).Select(row => Cell.Of(row))]);
        return new("numbers", "Numbers", [.. Enumerable.Repeat(column, columns)]);
    }

    private IEnumerable<string> WriteReports()
    {
        PlanInstance[] instances =
        [
            .. MadeUp.Instances(10), MadeUp.Instance("CMT4", set: "CMT"), MadeUp.Instance(Hostile),
            MadeUp.Instance("Trentino_Alto_Adige_with_a_name_that_goes_on"),
        ];
        string[] lengthy = [.. Enumerable.Range(0, 4).Select(index => $"aco-mst:local-search=swap+relocate+tails+3opt+{index}:ants={index}")];
        (ExperimentKind Kind, string[] Labels)[] plans =
        [
            (ExperimentKind.Reproduce, ["aco-mst", "tuned", "aco", "savings", "sweep"]),
            (ExperimentKind.Compare, ["rich-weights", "rich-neither", "WWWWWWWWWWWW"]),
            (ExperimentKind.Compare, lengthy),
        ];
        foreach ((int index, (ExperimentKind kind, string[] labels)) in plans.Index())
        {
            Experiment experiment = MadeUp.Experiment(instances, labels, 2, (instance, variant, run) => 1_234_567 + 1000 * instance * variant + run, kind)
                .With(variant => AsHeuristic(variant) with { Threads = variant.Label == labels[0] ? 1 : 2 },
                    run => run with { CpuSeconds = 1234 });
            Report.Write(experiment, folder[$"report{index}"], TextWriter.Null);
            yield return folder[$"report{index}"];
        }

        static Variant AsHeuristic(Variant variant) =>
            variant.Label is "savings" or "sweep"
                ? variant with { Algorithm = variant.Label, Role = SolverRole.Heuristic }
                : variant;
    }
}
