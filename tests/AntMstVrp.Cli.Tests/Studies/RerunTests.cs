using System.Text.Json.Nodes;

namespace AntMstVrp.Cli.Tests.Studies;

/// <summary>A colleague gets only the study's folder.</summary>
public sealed class RerunTests : IDisposable
{
    private readonly TempFolder temp = new();

    public void Dispose() => temp.Dispose();

    [Theory]
    [InlineData("far-north.csv", "--capacity", "50")]
    [InlineData("mine30.vrp", "--rounding", "exact")]
    [InlineData("limits.csv", "--fleet", "name,capacity,count,max_duration\nvan,5,2,80\ntruck,9,,")]
    public void The_folder_alone_is_enough_to_repeat_its_runs(string file, string option, string value)
    {
        File.Copy(ToolRun.Case($"studies/{file}"), temp[file]);
        value = option == "--fleet" ? temp.Write("fleet.csv", value) : value;
        Study.Succeed(
            "compare", "--instances", temp[file], option, value, "--algorithms", "tuned", "--iterations", "300",
            "--runs", "2", "--output", temp["a"]);
        File.Delete(temp[file]);
        Study.Succeed("report", temp["a"], "--output", temp["sent"]);
        Directory.Delete(temp["a"], recursive: true);

        (string output, string errors) = Study.Succeed("report", temp["sent"], "--rerun");
        Assert.Contains("Repeated 2 untimed runs: all agree", output);
        Assert.DoesNotContain("warning", errors);
    }

    [Fact]
    public void A_run_that_its_seed_does_not_give_is_named()
    {
        Study.Succeed([.. Study.Small, "--algorithms", "aco:q0=0.3,quick=aco:time-limit=0.01", "--output", temp["a"]]);
        string log = temp["a/runs.jsonl"];
        string[] lines = File.ReadAllLines(log);
        int index = Array.FindIndex(lines, line => line.Contains("\"aco:q0=0.3\",\"run\":1,"));
        var forged = JsonNode.Parse(lines[index]);
        forged["routes"] = new JsonArray([.. forged["routes"].AsArray().Reverse().Select(route => route.DeepClone())]);
        lines[index] = forged.ToJsonString();
        File.WriteAllLines(log, lines);

        (int code, string output, _) = Study.Run("report", temp["a"], "--rerun");
        Assert.Equal(1, code);
        Assert.Contains("Repeated 6 untimed runs: 1 differs", output);
        Assert.Contains("aco:q0=0.3 run 1: the same cost, by other routes", output);
        Assert.Contains("Not repeated: 6 timed.", output);
    }

    [Fact]
    public void The_readings_of_a_reproduction_are_repeated_too()
    {
        Study.Succeed(
            "reproduce", "--instances", "uniform-50", "--readings", "--runs", "1", "--iterations", "2", "--output",
            temp["a"]);
        Assert.Contains(
            $"Repeated {Study.Lines(temp["a"]).Length} untimed runs: all agree",
            Study.Succeed("report", temp["a"], "--rerun").Output);
    }

    [Fact]
    public void Compare_with_only_a_folder_goes_on_with_its_plan()
    {
        string[] command =
            ["compare", "--instances", ToolRun.Case("studies/mine30.vrp"), "uniform-50", "--algorithms", "aco"];
        string[] grid = ["--sweep", "q0=0.2,0.4", "--iterations", "2", "--seed", "7"];
        Study.Succeed([.. command, .. grid, "--runs", "3", "--output", temp["whole"]]);
        Study.Succeed([.. command, .. grid, "--runs", "2", "--shard", "1/2", "--output", temp["a"]]);

        Study.Succeed("compare", "--output", temp["a"]);
        Assert.Equal(8, Study.Lines(temp["a"]).Length);
        Study.Succeed("compare", "--output", temp["a"], "--runs", "3");
        Assert.Equal(Study.Outcomes(temp["whole"]), Study.Outcomes(temp["a"]));
    }

    [Fact]
    public void A_report_to_a_new_folder_has_only_the_instances_that_are_named()
    {
        Study.Succeed([.. Study.Small, "--output", temp["a"]]);
        Study.Succeed("report", temp["a"], "--instances", "clustered-75", "--output", temp["b"]);
        Assert.Equal(Study.Outcomes(temp["a"]).Where(run => run.StartsWith("clustered-75", StringComparison.Ordinal)), Study.Outcomes(temp["b"]));
        ToolRun.Of("report", temp["a"], "--instances", "uniform-100", "--output", temp["c"])
            .AssertRefused("no such instance");
    }
}
