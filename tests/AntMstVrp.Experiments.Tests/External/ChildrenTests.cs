using AntMstVrp.Experiments.External;
using AntMstVrp.Experiments.Processes;

namespace AntMstVrp.Experiments.Tests.External;

public sealed class ChildrenTests : IDisposable
{
    // Spins until the kernel has charged this process 0.3 s, however busy the machine is, and keeps its account.
    private const string Burn = """
        until [ $((${14:-0} + ${15:-0})) -ge 30 ]; do read -r state < /proc/$$/stat; set -- $state; done
        echo "$state" > account
        """;

    private readonly TempFolder temp = new();

    public ChildrenTests() => Assert.SkipUnless(LinuxProgram.IsSupported, "Only Linux follows a program's orphans.");

    public void Dispose() => temp.Dispose();

    [Theory]
    [InlineData("sh child &", "exit 0")]
    [InlineData("(sh child &)", "exit 3")]
    [InlineData("(env -i setsid sh child >/dev/null 2>&1 &)", "exit 0")]
    [InlineData("(env -i setsid sh child >/dev/null 2>&1 &)", "touch overran; sleep 100")]
    public void No_child_outlives_its_run(string start, string end)
    {
        temp.Write("child", "trap '' TERM HUP; echo $$ > id.new; mv id.new id; exec sleep 100");
        using var overrun = new CancellationTokenSource();
        ChildProcess program = new("sh", ["-c", $"cd '{temp.Root}'\n{start}\nuntil [ -e id ]; do sleep 0.01; done; {end}"])
        {
            OnTick = _ => overrun.CancelAfter(File.Exists(temp["overran"]) ? 0 : Timeout.Infinite),
        };
        Assert.Equal(end.Contains("overran", StringComparison.Ordinal), Record.Exception(() => program.Run(overrun.Token)) is OperationCanceledException);
        Assert.False(SystemProcesses.IsRunning(temp["id"]));
    }

    [Fact]
    public async Task The_end_of_one_run_leaves_another_alone()
    {
        Task<ProcessOutcome> other = Task.Run(() => Run("touch started; until [ -e done ]; do sleep 0.01; done; exit 7"));
        Run("until [ -e started ]; do sleep 0.01; done");
        temp.Write("done", "");
        Assert.Equal(7, (await other).ExitCode);
    }

    [Theory]
    [InlineData("sh burn")]
    [InlineData("mkfifo burnt; (setsid sh -c 'sh burn; echo > burnt; sleep 100' &); read -r line < burnt")]
    public void The_time_of_children_and_orphans_counts_once(string script)
    {
        temp.Write("burn", Burn);
        double measured = Assert.NotNull(Run(script).ResourceUsage.CpuSeconds);
        Assert.Equal(1, Math.Round(measured / SystemProcesses.SecondsIn(File.ReadAllText(temp["account"]))));
    }

    [Theory]
    [InlineData("dd if=/dev/zero bs=60M count=1 | (head -c 1 >/dev/null; echo ready; exec sleep 100)", 60, 80)]
    [InlineData("echo ready; read -r line < never", 0.01, 15)]
    public void The_peak_is_that_of_the_programs_processes_and_not_ours(string script, double least, double most)
    {
        using var program = new LinuxProgram("sh", ["-c", $"cd '{temp.Root}'; mkfifo never; {script}"]);
        using Stream errors = program.Errors;
        using var output = new StreamReader(program.Output);
        string said = output.ReadLine();
        long? peak = program.End().PeakBytes;
        Assert.Equal("ready", said);
        Assert.InRange(Assert.NotNull(peak) / 1024.0 / 1024, least, most);
    }

    [Fact]
    public void Words_reach_the_program_as_they_are()
    {
        string[] words = ["a b", "$HOME", "`id`", "*", "", "é;'\""];
        ProcessOutcome outcome = new ChildProcess(new ExternalCommand("printf").FindProgram(), ["%s\\n", .. words]).Run(TestContext.Current.CancellationToken);
        Assert.Equal(words, outcome.Output.Split('\n')[..^1]);
    }

    [Fact]
    public async Task The_way_of_other_systems_gives_the_output_and_kills_linked_children()
    {
        using var program = new PortableProgram("sh", ["-c", "sleep 100 & echo started; wait"]);
        using var output = new StreamReader(program.Output);
        Assert.Equal("started", output.ReadLine());
        Assert.Null(program.Wait(TimeSpan.Zero));
        program.End();
        // The pipe closes only when the child is gone too.
        Assert.Equal("", await Task.Run(output.ReadToEnd).WaitAsync(TimeSpan.FromSeconds(30), TestContext.Current.CancellationToken));
    }

    private ProcessOutcome Run(string script) => new ChildProcess("sh", ["-c", $"cd '{temp.Root}'; {script}"]).Run(TestContext.Current.CancellationToken);
}
