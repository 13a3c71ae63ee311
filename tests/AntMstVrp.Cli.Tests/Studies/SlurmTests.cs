using System.Text.RegularExpressions;

namespace AntMstVrp.Cli.Tests.Studies;

public sealed class SlurmTests : IDisposable
{
    private const string Awkward = "it's a \"study\" $HOME `id` 100%j";

    // With the size given, no cluster is asked for it.
    private static readonly string[] DryRun = ["--dry-run", "--max-array-size", "1001"];

    private readonly TempFolder temp = new();

    public void Dispose() => temp.Dispose();

    [Fact]
    public void A_dry_run_prints_the_script_and_writes_nothing()
    {
        (string script, _) = Study.Succeed(
            [.. Study.Small, "--slurm", "3", "--partition", "long", "--time", "1:00:00", "--mem", "2G", "--sbatch=--account=lab", .. DryRun, "--output", temp["out"]]);
        Assert.Contains("--array=1-3 --cpus-per-task=1", script);
        Assert.Contains("--partition=long --time=1:00:00 --mem=2G --account=lab", script);
        Assert.Contains("afterany", script);
        Assert.DoesNotContain("--dry-run", script);
        Assert.False(Path.Exists(temp["out"]));
    }

    [Fact]
    public void Only_shards_with_missing_runs_are_submitted()
    {
        Study.Succeed([.. Study.Small, "--shard", "2/4", "--output", temp.Root]);
        Assert.Contains("--array=1,3-4 ", Study.Succeed([.. Study.Small, "--slurm", "4", .. DryRun, "--output", temp.Root]).Output);
    }

    [Fact]
    public void On_a_real_cluster_a_killed_task_is_made_good_and_the_runs_equal_local_ones()
    {
        RequireCluster();
        string home = Directory.CreateDirectory(temp[Awkward]).FullName, folder = Path.Combine(home, Awkward);

        // The external solver hangs on one seed while the file 'hold' exists, so task 2 is sure to be killed half-way.
        File.WriteAllText(Path.Combine(home, "solver.sh"), """
            while [ "$1" = 4 ] && [ -e hold ]; do touch held; sleep 0.1; done
            seq 50 | sed 's/.*/Route #&: &/'
            """);
        string[] plan = [.. Tool.Words, "compare", "--instances", "uniform-50", "--runs", "6", "--iterations", "5", "--external", "star=sh solver.sh {seed}"];
        string[] submit = [.. plan, "--slurm", "2", "--partition", "test", "--time", "5", "--mem", "500M", "--sbatch=--comment=a b", "--output", Awkward];
        Succeed(home, [.. plan, "--output", temp["local"]]);

        File.WriteAllText(Path.Combine(home, "hold"), "");
        string array = Regex.Match(Succeed(home, submit), @"job array (\d+)").Groups[1].Value;
        Study.WaitUntil(() => File.Exists(Path.Combine(home, "held")));
        Assert.Contains("still working", Study.Execute(home, submit).Errors);
        Assert.Equal("test 5:00 500M a b", Succeed(home, "squeue", "--noheader", $"--jobs={array}_2", "--format=%P %l %m %k").Trim());
        Succeed(home, "scancel", $"{array}_2");
        WaitForTheQueue();
        string[] saved = Study.Lines(folder);
        Assert.InRange(saved.Length, 12, 17);
        Assert.Contains("uniform-50 star run 4", File.ReadAllText(Assert.Single(Directory.GetFiles(Path.Combine(folder, "slurm"), "merge-*.log"))));

        File.Delete(Path.Combine(home, "hold"));
        Assert.Contains("(shards 2)", Succeed(home, submit));
        WaitForTheQueue();
        Assert.Equal(saved, Study.Lines(folder)[..saved.Length]);
        Assert.Equal(18, Directory.GetDirectories(Path.Combine(folder, "shards")).Sum(shard => Study.Lines(shard).Length));
        Assert.Equal(Study.Outcomes(temp["local"]), Study.Outcomes(folder));
        Assert.True(File.Exists(Path.Combine(folder, "report.html")));
    }

    [Fact]
    public void On_a_real_cluster_the_script_of_a_dry_run_works_when_run_by_hand()
    {
        RequireCluster();
        string folder = temp[@"back\slash %j"];
        temp.Write("submit.sh", Succeed(temp.Root, [.. Tool.Words, .. Study.Small, "--slurm", "2", "--dry-run", "--output", folder]));
        Succeed(temp.Root, "sh", "submit.sh");
        WaitForTheQueue();
        Assert.Equal(12, Study.Lines(folder).Length);
        Assert.True(File.Exists(Path.Combine(folder, "report.html")));
    }

    [Fact]
    public void On_a_real_cluster_more_shards_than_an_array_holds_wait_for_the_users_dependency_and_all_run()
    {
        RequireCluster();
        string first = Succeed(temp.Root, "sbatch", "--parsable", "--hold", "--output=/dev/null", "--wrap=true").Trim();
        string[] slurm = ["--slurm", "6", "--throttle", "2", $"--sbatch=--dependency=afterok:{first}", "--output", "study"];
        Assert.Contains("job arrays", Succeed(temp.Root, [.. Tool.Words, .. Study.Small, .. slurm]));
        Assert.Equal(3, Regex.Count(Succeed(temp.Root, "squeue", "--noheader", "--format=%E"), "unfulfilled.*\n"));
        Succeed(temp.Root, "scontrol", "release", first);
        WaitForTheQueue();
        Assert.Equal(12, Study.Lines(temp["study"]).Length);
    }

    private static void RequireCluster() =>
        Assert.SkipUnless(Environment.GetEnvironmentVariable("ANTMST_TEST_SLURM") == "1", "No test cluster is running: .ci/slurm.sh starts one.");

    private static string Succeed(string folder, params string[] words)
    {
        (int code, string output, string errors) = Study.Execute(folder, words);
        Assert.True(code == 0, errors);
        return output;
    }

    private void WaitForTheQueue() => Study.WaitUntil(() =>
    {
        Thread.Sleep(200);
        return Succeed(temp.Root, "squeue", "--noheader") == "";
    });
}
