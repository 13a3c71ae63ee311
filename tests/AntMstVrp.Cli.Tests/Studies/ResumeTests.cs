using System.Diagnostics;

namespace AntMstVrp.Cli.Tests.Studies;

public sealed class ResumeTests : IDisposable
{
    private static readonly string[] Long = ["compare", "--instances", "uniform-50", "--runs", "25", "--iterations", "60", "--threads", "1"];

    private readonly TempFolder temp = new();

    public void Dispose() => temp.Dispose();

    [Fact]
    public void A_killed_experiment_ends_with_the_same_runs()
    {
        using (Process process = Study.Start(temp.Root, [.. Tool.Words, .. Long, "--output", "killed"]))
        {
            Study.WaitUntil(() => Study.Lines(temp["killed"]).Length > 0);
            process.Kill();
            process.WaitForExit();
        }
        string[] saved = Study.Lines(temp["killed"]);

        Assert.Contains($"{saved.Length} of 50 runs already done", Study.Succeed([.. Long, "--output", temp["killed"]]).Errors);
        Study.Succeed([.. Long[..^2], "--output", temp["whole"]]);
        Assert.Equal(saved, Study.Lines(temp["killed"])[..saved.Length]);
        Assert.Equal(Study.Outcomes(temp["whole"]), Study.Outcomes(temp["killed"]));
    }

    [Fact]
    public async Task An_interrupt_keeps_the_finished_runs_and_not_the_one_cut_short()
    {
        string[] args = ["compare", "--instances", "uniform-50", "--algorithms", "short=aco:iterations=1,endless=aco:iterations=1000000000", "--threads", "1", "--output", temp.Root];
        using var interrupt = new CancellationTokenSource();
        Task<int> running = Task.Run(() => Program.Run(args, new Terminal(TextWriter.Null, TextWriter.Null, cancellation: interrupt.Token)));
        Study.WaitUntil(() => Study.Lines(temp.Root).Length > 0);

        (int code, _, string errors) = Study.Run(args);
        await interrupt.CancelAsync();

        Assert.Equal(130, await running);
        Assert.Equal("short", Assert.Single(Study.Records(temp.Root)).GetProperty("variant").GetString());
        Assert.Equal(2, code);
        Assert.Contains("in use", errors);
    }

    [Fact]
    public void Another_plan_changes_nothing_in_the_folder()
    {
        Study.Succeed([.. Study.Small, "--output", temp.Root]);
        string[] before = Study.Lines(temp.Root);
        (int code, _, string errors) = Study.Run([.. Study.Small, "--rho", "0.5", "--output", temp.Root]);
        Assert.Equal(2, code);
        Assert.Contains("rho of aco-mst: 0.8 against 0.5", errors);
        Assert.Equal(before, Study.Lines(temp.Root));
    }

    [Fact]
    public void Merged_shards_equal_one_run_of_the_whole()
    {
        Study.Succeed([.. Study.Small, "--output", temp["whole"]]);
        foreach (int shard in (int[])[3, 1, 2])
            Study.Succeed([.. Study.Small, "--shard", $"{shard}/3", "--output", temp[$"{shard}"]]);
        Study.Succeed("report", temp["1"], temp["2"], temp["3"], "--output", temp["merged"]);
        Assert.Equal(12, Study.Outcomes(temp["merged"]).Length);
        Assert.Equal(Study.Outcomes(temp["whole"]), Study.Outcomes(temp["merged"]));
    }
}
