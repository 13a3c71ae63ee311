namespace AntMstVrp.Cli.Tests;

public sealed class ReportCommandTests : IDisposable
{
    private static readonly string[] Compare = ["compare", "--instances", "uniform-50", "--algorithms", "aco-mst,aco", "--runs", "2", "--iterations", "3"];

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Rebuilding_gives_the_same_bytes()
    {
        string printed = Succeed([.. Compare, "--output", folder["a"]]).Output;
        Assert.Equal(printed, Succeed("report", folder["a"], "--output", folder["b"]).Output);
        foreach (string file in new[] { "report.html", "comparison.md", "comparison.csv", "comparison.tex" })
            Assert.Equal(File.ReadAllBytes(Path.Combine(folder["a"], file)), File.ReadAllBytes(Path.Combine(folder["b"], file)));
    }

    [Fact]
    public void One_shard_names_the_missing_runs_and_both_give_the_whole_experiment()
    {
        Succeed([.. Compare, "--output", folder["whole"]]);
        Succeed([.. Compare, "--shard", "1/2", "--output", folder["1"]]);
        Succeed([.. Compare, "--shard", "2/2", "--output", folder["2"]]);
        Assert.Contains("2 runs are missing: uniform-50 aco", Succeed("report", folder["1"]).Error, StringComparison.Ordinal);
        Assert.DoesNotContain("missing", Succeed("report", folder["1"], folder["2"], "--output", folder["merged"]).Error, StringComparison.Ordinal);
        Assert.Equal(File.ReadAllText(folder["whole/comparison-pairs.csv"]), File.ReadAllText(folder["merged/comparison-pairs.csv"]));
    }

    [Fact]
    public void Different_plans_are_refused_and_nothing_is_written()
    {
        Succeed([.. Compare, "--output", folder["a"]]);
        Succeed([.. Compare, "--rho", "0.5", "--output", folder["b"]]);
        (int code, _, string error) = Run("report", folder["a"], folder["b"], "--output", folder["merged"]);
        Assert.Equal(ExitCode.BadInput, code);
        Assert.Contains("different experiments", error, StringComparison.Ordinal);
        Assert.False(Path.Exists(folder["merged"]));
    }

    private static (string Output, string Error) Succeed(params string[] args)
    {
        (int code, string output, string error) = Run(args);
        Assert.True(code == ExitCode.Done, error);
        return (output, error);
    }

    private static (int Code, string Output, string Error) Run(params string[] args)
    {
        (int code, string output, string error) = ToolRun.Of(args);
        return (code, output, error);
    }
}
