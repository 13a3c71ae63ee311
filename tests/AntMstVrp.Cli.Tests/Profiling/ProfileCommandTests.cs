using System.Globalization;
using System.Text.Json.Nodes;

namespace AntMstVrp.Cli.Tests.Profiling;

public class ProfileCommandTests
{
    [Fact]
    public void The_profile_is_of_the_run_that_solve_makes()
    {
        string[] run =
            ["uniform-50", "--algorithm", "aco", "--iterations", "7", "--ants", "3", "--threads", "2", "--json"];
        JsonNode profiled = JsonNode.Parse(Run(0, ["profile", "--cold", .. run]).Output);
        Assert.Equal(
            JsonNode.Parse(Run(0, ["solve", .. run]).Output)["routes"].ToJsonString(), profiled["routes"].ToJsonString());

        var phases = profiled["phases"].AsArray().ToDictionary(phase => (string)phase["name"]);
        string[] names = ["tree", "score table", "construction", "swap", "3-opt", "pheromone", "weights"];
        Assert.Equal([0, 7, 21, 21, 21, 7, 0], names.Select(name => (int)phases[name]["calls"]));
        Assert.Equal(1, phases.Values.Sum(phase => (double)phase["share"]), precision: 9);
    }

    [Fact]
    public void The_table_shows_the_papers_algorithm_by_default() =>
        Assert.Matches(@"(?m)^\W*tree\D+[\d.]+\D+[\d.]+\D+200\b", Run(0, ["profile", "uniform-50", "--cold"]).Output);

    [Fact]
    public void The_tuned_solver_shows_its_own_phases_and_finds_what_solve_finds()
    {
        string[] run = ["uniform-50", "--algorithm", "tuned", "--iterations", "3000", "--json"];
        JsonNode profiled = JsonNode.Parse(Run(0, ["profile", "--cold", .. run]).Output);
        Assert.Equal(
            JsonNode.Parse(Run(0, ["solve", .. run]).Output)["routes"].ToJsonString(), profiled["routes"].ToJsonString());
        string[] names = [.. profiled["phases"].AsArray().Select(phase => (string)phase["name"])];
        Assert.Contains("insertion", names);
        Assert.DoesNotContain("pheromone", names);
    }

    [Fact]
    public void Several_instances_and_runs_give_a_table_of_means_and_spreads_and_a_chart_of_growth()
    {
        using var folder = new TempFolder();
        string[] command =
            ["profile", "uniform-50", "uniform-100", "--runs", "3", "--iterations", "5", "--cold", "--json"];
        string output = Run(0, [.. command, "--csv", folder["phases.csv"], "--chart", folder["phases.svg"]]).Output;
        JsonNode[] runs =
            [.. output.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => JsonNode.Parse(line))];
        Assert.Equal([1, 2, 3, 1, 2, 3], runs.Select(run => (int)run["seed"]));

        double[] times = [.. runs[3..].Select(run =>
            1000 * (double)run["phases"].AsArray().Single(phase => (string)phase["name"] == "swap")["seconds"])];
        string[][] rows = [.. File.ReadLines(folder["phases.csv"]).Select(line => line.Split(','))];
        string[] swap = rows.Single(row => row[0] == "uniform-100" && row.Contains("swap"));
        double Cell(string column) => double.Parse(swap[Array.IndexOf(rows[0], column)], CultureInfo.InvariantCulture);
        Assert.Equal(times.Average(), Cell("ms"), tolerance: 1e-6);
        Assert.Equal(
            Math.Sqrt(times.Sum(time => Math.Pow(time - times.Average(), 2)) / 2), Cell("ms_sd"), tolerance: 1e-6);
        Assert.Equal(50, Cell("calls"));
        Assert.Contains("Microseconds per iteration", File.ReadAllText(folder["phases.svg"]), StringComparison.Ordinal);
    }

    [Fact]
    public void One_size_has_no_growth_and_the_plot_still_draws_routes()
    {
        using var folder = new TempFolder();
        Run(0, ["profile", "uniform-50", "--iterations", "2", "--cold",
            "--chart", folder["phases.svg"], "--plot", folder["routes.svg"]]);
        Assert.Contains("Share of the time", File.ReadAllText(folder["phases.svg"]), StringComparison.Ordinal);
        Assert.DoesNotContain("Microseconds", File.ReadAllText(folder["phases.svg"]), StringComparison.Ordinal);
        Assert.DoesNotContain("Share of the time", File.ReadAllText(folder["routes.svg"]), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("uniform-100 --plot map.svg", "one instance")]
    [InlineData("--chart phases.gif", "a .png or a .pdf")]
    [InlineData("--chart same.svg --plot ./same.svg", "another output")]
    [InlineData("--algorithm tuned --ants 3", "--ants")]
    [InlineData("--algorithm sweep", "tuned, aco-mst, aco")]
    [InlineData("--chrat", "--chrat")]
    [InlineData("--algorithms aco,savings", "have phases")]
    [InlineData("--algorithms aco,aco", "twice")]
    [InlineData("--algorithm aco --algorithms aco", "not both")]
    [InlineData("--threads 1,0", "--threads")]
    [InlineData("--sizes 20,40", "uniform-50")]
    [InlineData("--cold --repeats 3", "--cold")]
    [InlineData("--tolerance 5%", "--baseline")]
    public void A_mistake_is_named_before_any_run(string words, string expected)
    {
        (string output, string error) = Run(2, ["profile", "uniform-50", .. words.Split(' ')]);
        Assert.Contains(expected, error, StringComparison.Ordinal);
        Assert.Empty(output);
    }

    private static (string Output, string Error) Run(int exitCode, string[] args)
    {
        ToolRun run = ToolRun.Of(args);
        Assert.Equal(exitCode, run.Exit);
        return (run.Out, run.Error);
    }
}
