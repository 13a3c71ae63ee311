using System.Diagnostics;
using System.Text.Json;
using System.Text.Json.Nodes;
using AntMstVrp.Experiments.Data;

namespace AntMstVrp.Cli.Tests.Studies;

public sealed class TrustTests : IDisposable
{
    private const string Star = "seq 50 | sed 's/.*/Route #&: &/'\n";

    // Two depots on a line, a vehicle at each, and a stop beside each: the best plan costs 2 + 2.
    private const string TwoDepots = """
        NAME : two-depots
        TYPE : MDVRP
        DIMENSION : 4
        EDGE_WEIGHT_TYPE : EUC_2D
        CAPACITY : 10
        VEHICLES : 2
        NODE_COORD_SECTION
        1 0 0
        2 10 0
        3 1 0
        4 9 0
        DEMAND_SECTION
        1 0
        2 0
        3 1
        4 1
        VEHICLES_DEPOT_SECTION
        1 1
        2 2
        DEPOT_SECTION
        1
        2
        -1
        EOF
        """;

    private readonly TempFolder temp = new();

    public void Dispose() => temp.Dispose();

    [Fact]
    public void An_edited_script_is_refused_by_name_when_resuming_and_when_merging()
    {
        Study.Succeed(Script("a", Star, "--runs", "1"));
        (int code, _, string errors) = Study.Run(Script("a", Star + "true", "--runs", "2"));
        Assert.Equal(2, code);
        Assert.Contains("mine has changed: its fingerprint differs in solver.sh)", errors);

        Study.Succeed(Script("b", Star + "true", "--runs", "1", "--seed", "2"));
        Assert.Contains("mine has changed", Study.Run("report", temp["a"], temp["b"], "--output", temp["both"]).Errors);
        Assert.False(Path.Exists(temp["both"]));
        Assert.Contains("mine mix builds", Study.Succeed("report", temp["a"], temp["b"], "--mix", "mine", "--output", temp["both"]).Errors);
        Assert.Contains("mine mix builds", Study.Succeed("report", temp["both"]).Errors);
    }

    [Fact]
    public void A_script_edited_during_the_experiment_stops_it()
    {
        (int code, _, string errors) = Study.Run(Script("a", $"[ $1 = 1 ] || echo '#' >> \"$0\"\n{Star}", "--runs", "3", "--cores", "1"));
        Assert.Equal(2, code);
        Assert.Contains("changed while the experiment ran (solver.sh)", errors);
        Assert.Single(Study.Lines(temp["a"]));
    }

    [Fact]
    public void Another_grace_is_refused_by_name()
    {
        Study.Succeed(Script("a", Star, "--runs", "1", "--time-limit", "60"));
        Assert.Contains("grace of mine: the default against 5", Study.Run(Script("a", Star, "--runs", "1", "--time-limit", "60", "--grace", "5")).Errors);
    }

    [Fact]
    public void An_edited_cost_is_named_and_does_not_reach_the_tables()
    {
        Study.Succeed("compare", "--instances", "uniform-50", "--runs", "1", "--iterations", "2", "--output", temp.Root);
        string honest = File.ReadAllText(temp["comparison-pairs.csv"]);
        EditFirstRun(temp.Root, run => run["cost"] = 8000);
        Assert.Contains("is logged at 8000", Study.Succeed("report", temp.Root).Errors);
        Assert.Equal(honest, File.ReadAllText(temp["comparison-pairs.csv"]));

        EditFirstRun(temp.Root, run => run["routes"][0].AsArray().RemoveAt(0));
        Assert.Contains("is not visited", Study.Succeed("report", temp.Root).Errors);
    }

    [Fact]
    public void A_report_says_when_it_cannot_check_and_checks_once_it_is_shown_the_instance()
    {
        Directory.CreateDirectory(temp["data"]);
        string file = temp.Write("data/own.vrp", Bundled.Text("uniform-50.vrp"));
        Study.Succeed("compare", "--instances", file, "--capacity", "333", "--runs", "1", "--iterations", "2", "--output", temp["a"]);
        EditFirstRun(temp["a"], run => run["cost"] = 1);
        Directory.Delete(temp["a/kept-instances"], recursive: true);
        Assert.Contains("not checked again", Study.Succeed("report", temp["a"]).Errors);
        string errors = Study.Succeed("report", temp["a"], "--instances", file, "--capacity", "333").Errors;
        Assert.Contains("is logged at 1", errors);
        Assert.DoesNotContain("not checked again", errors);
    }

    [Fact]
    public void Routes_keep_their_vehicles_from_an_external_solver_to_the_report()
    {
        string script = temp.Write("solver.sh", "grep -q VEHICLES_DEPOT_SECTION \"$1\" && ! grep -q antmst \"$1\" && echo 'Route #2: 3 2'");
        string[] command = ["compare", "--instances", temp.Write("two-depots.vrp", TwoDepots), "--algorithms", "none", "--runs", "1"];
        Assert.SkipWhen(OperatingSystem.IsWindows(), "The stand-in solvers are POSIX shell scripts.");
        Study.Succeed([.. command, "--external", $"far=sh '{script}' {{instance}}", "--output", temp["a"]]);
        JsonElement run = Assert.Single(Study.Records(temp["a"]));
        Assert.Equal("18 [[3,2]] [2]", $"{run.GetProperty("cost")} {run.GetProperty("routes")} {run.GetProperty("routeVehicles")}");
        Assert.DoesNotContain("warning", Study.Succeed("report", temp["a"]).Errors);
    }

    [Theory]
    [InlineData("--fewest-vehicles", "Route #1: 2\\nRoute #2: 3", "it takes 2 vehicles, and another run 1")]
    [InlineData("--allow-unserved", "Route #1: 2", "it leaves out 1 stop, and another run 0")]
    public void A_cheaper_run_does_not_win_by_missing_the_goal(string goal, string cheap, string reason)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "The stand-in solvers are POSIX programs.");
        Study.Succeed(
            "compare", "--instances", temp.Write("two-depots.vrp", TwoDepots), "--algorithms", "none", "--runs", "1", goal, "--output", temp["a"],
            "--external", "right=echo 'Route #1: 2 3'", "--external", $"cheap=printf '{cheap}'");
        Assert.Each(Study.Records(temp["a"]), run => Assert.Equal("ok", run.GetProperty("status").GetString()));
        Assert.Contains(reason, File.ReadAllText(temp["a/comparison.md"]));
    }

    [Fact]
    public void A_sweep_fills_an_external_solvers_own_placeholder()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "The stand-in solvers are POSIX programs.");
        Study.Succeed(
            "compare", "--instances", temp.Write("two-depots.vrp", TwoDepots), "--algorithms", "none", "--runs", "1", "--output", temp["a"],
            "--external", "x=echo 'Route #{v1}: 2 3'", "--sweep", "v1=1,2");
        Assert.Equal(["x:v1=1 [1]", "x:v1=2 [2]"], Study.Records(temp["a"]).Select(run => $"{run.GetProperty("variant")} {run.GetProperty("routeVehicles")}").Order());
    }

    [Fact]
    public void A_hang_up_ends_the_tool_as_an_interrupt_does()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "It needs GNU env, to undo a nohup that the tests may run under.");
        string[] command = ["compare", "--instances", "uniform-50", "--algorithms", "short=aco:iterations=1,endless=aco:iterations=1000000000", "--threads", "1", "--output", "a"];
        using Process tool = Study.Start(temp.Root, ["env", "--default-signal=HUP", .. Tool.Words, .. command]);
        Study.WaitUntil(() => Study.Lines(temp["a"]).Length > 0);
        Study.Execute(temp.Root, "sh", "-c", $"kill -HUP {tool.Id}");
        Assert.Contains("1 of 20 runs saved", tool.StandardError.ReadToEnd());
        tool.WaitForExit();
        Assert.Equal(130, tool.ExitCode);
    }

    private static void EditFirstRun(string folder, Action<JsonNode> edit)
    {
        string[] lines = Study.Lines(folder);
        JsonNode run = JsonNode.Parse(lines[0]);
        edit(run);
        File.WriteAllLines(Path.Combine(folder, "runs.jsonl"), [run.ToJsonString(), .. lines[1..]]);
    }

    private string[] Script(string folder, string script, params string[] options)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "The stand-in solvers are POSIX shell scripts.");
        string solver = $"mine=sh '{temp.Write("solver.sh", script)}' {{seed}}";
        return ["compare", "--instances", "uniform-50", "--algorithms", "none", "--external", solver, "--output", temp[folder], .. options];
    }
}
