using AntMstVrp.Experiments.Plans;
using AntMstVrp.Experiments.Processes;
using AntMstVrp.Experiments.Slurm;

namespace AntMstVrp.Experiments.Tests.Slurm;

/// <summary>The script, run against shell functions that stand in for Slurm and log their calls.</summary>
public sealed class SlurmScriptTests : IDisposable
{
    // sbatch runs the first task of each job, and refuses the job whose number is in the file 'refuse'.
    private const string Mocks = """
        squeue() { echo "squeue $*" >> calls; echo "CLUSTER: far"; }
        scancel() { echo "scancel $*" >> calls; }
        sbatch() {
          echo "sbatch $*" >> calls
          job=$(grep -c ^sbatch calls)
          SLURM_ARRAY_TASK_ID=1 sh >> tasks
          [ "$job" != "$(cat refuse 2>/dev/null)" ] && echo "$job;far"
        }
        """;

    private readonly TempFolder temp = new();

    public void Dispose() => temp.Dispose();

    [Fact]
    public void Shards_beyond_the_highest_index_go_into_further_arrays_and_the_merge_waits_for_all()
    {
        string[] calls = Run(Script(2500) with { Throttle = 20, Options = new SbatchOptions(["--dep=afterok:77"]) });
        Assert.Matches("--array=1-1000%20 .*--dependency=afterok:77 --open-mode=append", calls[1]);
        Assert.Matches("--array=1-1000%20 .*--dependency=afterok:77,afterany:1 ", calls[2]);
        Assert.Matches("--array=1-500%20 .*--dependency=afterok:77,afterany:2 ", calls[3]);
        Assert.Contains("-merge --dependency=afterany:1:2:3 --open-mode=append", calls[4]);
        Assert.DoesNotContain("afterok", calls[4]);
        Assert.Equal(["compare --slurm-task 1", "compare --slurm-task 1001", "compare --slurm-task 2001"], File.ReadAllLines(temp["tasks"])[..3]);
    }

    [Theory]
    [InlineData("--clusters=far")]
    [InlineData("--cluster=far")]
    [InlineData("-Mfar")]
    [InlineData("-HM far")]
    public void A_cluster_reaches_every_command_and_a_refusal_cancels_what_was_queued(string option)
    {
        temp.Write("refuse", "3");
        string[] calls = Run(Script(1001) with { Options = new SbatchOptions([option]) }, exitCode: 1);
        Assert.Each(calls, call => Assert.Contains(" --clusters=far ", call));
        Assert.Equal("scancel --clusters=far 1 2", calls[^1]);
    }

    [Theory]
    [InlineData("--array=1-5", "--throttle")]
    [InlineData("-a1-5", "--throttle")]
    [InlineData("--job-name=mine", "--comment")]
    [InlineData("--job=mine", "--comment")]
    [InlineData("-HJ mine", "--comment")]
    [InlineData("--clusters=a,b", "name one")]
    [InlineData("--dependency", "needs a value")]
    [InlineData("--wrap=true", "--dry-run")]
    [InlineData("--version", "--dry-run")]
    [InlineData("--quiet", "would not print")]
    [InlineData("-HQ", "would not print")]
    [InlineData("--wait", "until the shards")]
    [InlineData("-WH", "until the shards")]
    [InlineData("account", "an option of sbatch")]
    public void An_option_that_would_replace_ours_is_refused(string option, string advice) =>
        Assert.Contains(advice, Assert.Throws<ExperimentException>(() => new SbatchOptions([option])).Message);

    [Fact]
    public void The_users_environment_neither_hides_a_queued_array_nor_holds_up_the_merge()
    {
        const string Environment = """
            export SQUEUE_STATES=RUNNING SQUEUE_PARTITION=other SCANCEL_STATE=RUNNING SBATCH_WAIT=1 SBATCH_ACCOUNT=lab
            squeue() { echo "$1" $(env | grep -E '^S(QUEUE|CANCEL|BATCH)_') >> calls; }
            """;
        Assert.Equal("--all SBATCH_ACCOUNT=lab", Run(Script(2), setup: Environment)[0]);
    }

    [Fact]
    public void Other_options_pass_as_they_are()
    {
        string[] options =
        [
            "--account=lab", "-Adata", "--cluster-constraint=x", "--deadline=now", "-H", "--comment=-J x",
            "--wait-all-nodes=1", "--qos=low", "-AWQ",
        ];
        Assert.Equal(options, new SbatchOptions(options).Common);
    }

    [Theory]
    [InlineData("", 1000)]
    [InlineData("MaxArraySize            = 11\n", 10)]
    [InlineData("MaxArraySize = 100001\nSchedulerParameters = bf_continue,max_array_tasks=500\n", 500)]
    public void The_highest_index_follows_the_clusters_settings(string config, int expected) => Assert.Equal(expected, ArrayLimit.In(config));

    private SlurmScript Script(int shards) => new()
    {
        Tool = ["echo"],
        Arguments = ["compare"],
        WorkingFolder = temp.Root,
        Output = temp["out"],
        Shards = [.. Enumerable.Range(1, shards)],
        CoresPerTask = 1,
        Options = new SbatchOptions([]),
    };

    private string[] Run(SlurmScript script, int exitCode = 0, string setup = "")
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "The script is for a POSIX shell.");
        string text = $"cd '{temp.Root}'\n{Mocks}\n{setup}\n{script.Text()}";
        ProcessOutcome outcome = new ChildProcess("sh", ["-c", text]).Run(TestContext.Current.CancellationToken);
        Assert.Equal((exitCode, ""), (outcome.ExitCode, outcome.Errors));
        return File.ReadAllLines(temp["calls"]);
    }
}
