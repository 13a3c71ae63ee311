using System.Text.Json;
using System.Xml.Linq;
using static AntMstVrp.Cli.Tests.ToolRun;

namespace AntMstVrp.Cli.Tests;

public sealed class SolveTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_planner_gets_a_table_and_a_map_from_stops_and_road_distances()
    {
        string stops = folder.Write("stops.csv", "name;latitude;longitude;demand\n=Shop;48,2;11,6;1,5\nDepot;48,1;11,5;\n<b>Café\u001B[2J</b>;48,3;11,4;2\n");
        string roads = folder.Write("roads.csv", "0;9;4\n1;0;20\n30;2;0\n");
        ToolRun run = Of("solve", stops, "--capacity", "4", "--matrix", roads, "-o", folder["r.csv"], "-o", folder["r.sol"], "--plot", folder["map.svg"], "--plot-tree");
        Assert.Equal(0, run.Exit);
        Assert.Contains("times the straight lines", Assert.Single(run.Error.TrimEnd().Split('\n')));
        Assert.Equal(
            [
                "vehicle,order,name,load,distance,customer,demand,leg,latitude,longitude", "1,1,'=Shop,1.5,1,1,1.5,1,48.2,11.6",
                "1,2,<b>Café\uFFFD[2J</b>,3.5,5,2,2,4,48.3,11.4", "1,3,Depot,3.5,7,0,0,2,48.1,11.5",
            ],
            File.ReadAllLines(folder["r.csv"]));
        Assert.Equal("Route #1: 1 2\nCost 7\n", File.ReadAllText(folder["r.sol"]));
        XElement map = XElement.Load(folder["map.svg"]);
        Assert.Contains("<b>Café", map.Value);
        Assert.DoesNotContain(map.Descendants(), element => element.Name.LocalName == "b");
        Assert.Contains("Route #1: =Shop > <b>Café\uFFFD[2J</b>", Of("solve", stops, "--capacity", "4", "--matrix", roads).Out);
    }

    [Fact]
    public void Json_has_the_fields_that_scripts_rely_on()
    {
        JsonElement json = Of("solve", "uniform-50", "--algorithm", "aco-mst", "--iterations", "3", "--seed", "7", "--json").Json;
        Assert.Equal(
            "uniform-50 aco-mst 7 nearest True 3",
            string.Join(' ', "instance algorithm seed rounding feasible iterations".Split(' ').Select(name => json.GetProperty(name).ToString())));
        Assert.Equal(Enumerable.Range(1, 50), json.GetProperty("routes").EnumerateArray().SelectMany(route => route.EnumerateArray()).Select(stop => stop.GetInt32()).Order());
        Assert.InRange(json.GetProperty("bestKnown").GetDouble(), 1, json.GetProperty("cost").GetDouble());
        Assert.True(json.GetProperty("seconds").GetDouble() > 0);
    }

    [Fact]
    public void What_is_printed_is_a_solution_that_verifies()
    {
        ToolRun run = Of("solve", Case("small-scale.vrp"));
        Assert.Contains("0.000935939", run.Out);
        Assert.Contains("rounding exact", run.Out);
        Assert.Equal(0, Of("verify", Case("small-scale.vrp"), folder.Write("printed.sol", run.Out)).Exit);
    }

    [Theory]
    [InlineData("--time-limit 0", "--time-limit must be")]
    [InlineData("--time-limit 1,5", "--time-limit must be")]
    [InlineData("--time-limit NaN", "--time-limit must be")]
    [InlineData("--time-limit 1e300", "--time-limit must be")]
    [InlineData("--iterations -1", "--iterations must be")]
    [InlineData("--threads 0", "--threads must be")]
    [InlineData("--vehicles 2.5", "--vehicles must be")]
    [InlineData("--capacity 0", "--capacity must be")]
    [InlineData("--algorithm best", "one of tuned, aco-mst, aco")]
    [InlineData("--rounding up", "one of exact, nearest")]
    [InlineData("--encoding klingon", "--encoding must be")]
    [InlineData("--algorithm aco --rho 2", "rho")]
    [InlineData("--ants 5", "--ants is a parameter of aco-mst")]
    [InlineData("--plot-tree", "needs --plot")]
    [InlineData("--seed", "--seed")]
    [InlineData("--output --json", "file name is missing")]
    [InlineData("--sede 1", "'--sede' is not a known option")]
    [InlineData("--output no-such-folder/best.sol", "its folder does not exist")]
    [InlineData("--plot no-such-folder/map.svg", "its folder does not exist")]
    [InlineData("--data-dir no-such-folder", "no such folder")]
    [InlineData("", "no such file")]
    public void Bad_options_are_refused_before_the_instance_is_even_looked_for(string options, string cause) =>
        Of(["solve", "missing.vrp", .. options.Split(' ', StringSplitOptions.RemoveEmptyEntries)]).AssertRefused(cause);

    [Fact]
    public void A_mistyped_option_before_the_instance_is_named() => Of("solve", "--sede", "1", "uniform-50").AssertRefused("'--sede'");

    [Fact]
    public void An_output_never_replaces_the_input()
    {
        string stops = folder.Write("stops.csv", File.ReadAllText(Case("stops.csv")));
        Of("solve", stops, "--capacity", "9", "--output", stops).AssertRefused("it is an input");
        Assert.Equal(File.ReadAllText(Case("stops.csv")), File.ReadAllText(stops));
    }

    [Fact]
    public void With_no_feasible_solution_the_exit_code_is_1_and_the_old_output_stays()
    {
        string stops = folder.Write("stops.csv", "x,y,demand\n0,0,0\n1,0,6\n2,0,6\n3,0,6\n"), old = folder.Write("best.sol", "old");
        ToolRun run = Of("solve", stops, "--capacity", "9", "--vehicles", "2", "--output", old, "--json");
        Assert.Equal((1, false, "old"), (run.Exit, run.Json.GetProperty("feasible").GetBoolean(), File.ReadAllText(old)));
        Assert.Contains("no feasible solution", run.Error);
    }

    [Fact]
    public void An_interrupted_run_saves_its_best_and_exits_with_130()
    {
        using var interruption = new CancellationTokenSource();
        using var progress = new InterruptingWriter(interruption);
        var terminal = new Terminal(TextWriter.Null, progress, isInteractive: true, interruption.Token);
        string[] solve = ["solve", "uniform-50", "--time-limit", "600", "--threads", "1", "-o", folder["best.sol"]];
        string start = Repository.PathOf("data/bundled/uniform-50.sol");
        Assert.Equal(130, Program.Run([.. solve, "--initial", start], terminal));
        Assert.Equal(0, Of("verify", "uniform-50", folder["best.sol"]).Exit);
    }

    [Theory]
    [InlineData("Route #1: 1 2\nRoute #2: 3 4\nRoute #3: 5\nCost 93.59", 0, "accepted")]
    [InlineData("Route #1: 1 2\nRoute #2: 3 4\nRoute #3: 5\nCost 93.5", 1, "states cost 93.5, but its routes cost 93.5939")]
    [InlineData("Route #1: 1 2\nRoute #2: 3 4\nRoute #3: 5\nCost 94.0", 1, "right with --rounding nearest")]
    [InlineData("Route #1: 1 2 3\nRoute #2: 4 5", 1, "route 1 carries 12, above the capacity 9")]
    public void Verify_names_what_is_wrong(string solution, int exit, string words)
    {
        ToolRun run = Of("verify", Case("clean.vrp"), folder.Write("a.sol", solution));
        Assert.Equal(exit, run.Exit);
        Assert.Contains(words, run.Out);
    }

    [Theory]
    [InlineData("2000000000", "above the limit")]
    [InlineData("20000000", "node 7 is missing")]
    public void A_claim_of_billions_of_nodes_is_refused_under_a_memory_cap(string claim, string cause)
    {
        string path = folder.Write("huge.vrp", File.ReadAllText(Case("clean.vrp")).Replace("DIMENSION : 6", $"DIMENSION : {claim}"));
        InProcessWith("DOTNET_GCHeapHardLimit", "0x2000000", "solve", path).AssertRefused(cause);
    }

    [Fact]
    public void Names_are_looked_up_in_ANTMST_DATA() =>
        Assert.Equal(20, InProcessWith("ANTMST_DATA", Case(""), "solve", "One-Customer", "--json").Json.GetProperty("cost").GetDouble());

    [Fact]
    public void Each_bundled_instance_is_what_the_command_in_its_comment_generates() =>
        Assert.Each(Directory.GetFiles(Repository.PathOf("data/bundled"), "*.vrp").Select(File.ReadAllText),
            text => Assert.Equal(text, Of(text.Split('\n')[1]["COMMENT : antmst ".Length..].Split(' ')).Out));

    [Theory]
    [InlineData("--help", "antmst solve uniform-100")]
    [InlineData("solve --help", "Examples:")]
    [InlineData("data list bundled", "our best found")]
    [InlineData("data list cmt1", "524.6111  optimum")]
    public void The_tool_describes_itself(string command, string words)
    {
        ToolRun run = Of(command.Split(' '));
        Assert.Equal(0, run.Exit);
        Assert.Contains(words, run.Out);
    }

    /// <summary>Presses Ctrl+C at the first line of progress, when the search is sure to be under way.</summary>
    private sealed class InterruptingWriter(CancellationTokenSource interruption) : StringWriter
    {
        public override void Write(string value) => interruption.Cancel();
    }
}
