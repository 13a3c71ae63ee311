using AntMstVrp.Experiments.Data;
using AntMstVrp.Experiments.External;
using AntMstVrp.Experiments.Plans;
using AntMstVrp.Experiments.Runs;

namespace AntMstVrp.Experiments.Tests.External;

public sealed class ExternalSolverTests : IDisposable
{
    // Two 3-4-5 triangles; the two customers do not fit in one vehicle, so the only solution costs 20.
    private static readonly LoadedInstance LoadedInstance = new(
        new FoundInstance(Instance.FromCoordinates([new(0, 0), new(3, 4), new(-3, 4)], [0, 6, 6], 10), null, null, null), "two");

    private readonly TempFolder temp = new();

    public void Dispose() => temp.Dispose();

    [Theory]
    [InlineData(@"printf 'Route #1: 1\nRoute #2: 2\nCost 3\n' > ""$2""", "{instance} {solution}")]
    [InlineData(@"printf 'searching\nRoute #1: 1\nRoute #2: 2\n'", "{instance}")]
    [InlineData(@"yes | head -c 300000; yes | head -c 300000 >&2; cat; printf 'Route #1: 1\nRoute #2: 2\n' > ""$1""", "{solution}")]
    [InlineData(@"printf 'Route #1: 1\nRoute #2: 2\nCost 784 (0.02 s)\n' > ""$1""", "{solution}")]
    [InlineData(@"printf 'Route #1: 1\nRoute #2: 2\nCost: inf\n' > ""$1/its own name.sol""", "{solution-folder}")]
    [InlineData(@"printf 'Route #1: 1 2 0\nCost inf\nRoute #1: 1 0\nRoute #2: 2 0\n'", "")]
    public void Routes_are_priced_by_our_checker(string script, string arguments)
    {
        RunRecord run = Run(script, arguments);
        Assert.Equal((RunStatus.Ok, 20), (run.Status, run.Cost));
        Assert.Equal([[1], [2]], run.Routes);
    }

    [Theory]
    [InlineData("echo out of memory >&2; exit 3", "Crash", "exit code 3: out of memory")]
    [InlineData("true", "NoSolution", "wrote no solution")]
    [InlineData("echo hello > \"$2\"", "NoSolution", "cannot be read")]
    [InlineData("echo 'Route #1: 1 2' > \"$2\"", "Infeasible", "above the capacity")]
    [InlineData("echo 'Route #1: 1' > \"$2\"", "Infeasible", "customer 2 is not visited")]
    public void A_failure_is_recorded_as_what_it_is(string script, string status, string message)
    {
        RunRecord run = Run(script);
        Assert.Equal((status, null), (run.Status.ToString(), run.Cost));
        Assert.Contains(message, run.Message);
    }

    [Fact]
    public void The_solver_gets_the_instance_as_a_file()
    {
        Run($"cp \"$1\" '{temp["copy"]}'");
        Assert.Contains("EDGE_WEIGHT_TYPE : EUC_2D", File.ReadAllLines(temp["copy"]));
        Instance copy = InstanceFile.Read(temp["copy"]);
        Assert.Equal(LoadedInstance.Instance.Coordinates.ToArray(), copy.Coordinates.ToArray());
        Assert.Equal(LoadedInstance.Instance.Demands.ToArray(), copy.Demands.ToArray());
    }

    [Fact]
    public void An_overrun_is_killed_with_its_children()
    {
        RunRecord run = Overrun($"sleep 100 & {Announce("$!")}; wait", "");
        Assert.Equal(RunStatus.Overrun, run.Status);
        Assert.False(SystemProcesses.IsRunning(temp["id"]));
    }

    [Theory]
    [InlineData(@"printf 'Route #1: 1\nRoute #2: 2\nCost 20\nRoute #1:'", "")]
    [InlineData(@"printf 'Route #1: 1\nRoute #2: 2\n' > ""$1""", "{solution}")]
    public void An_answer_given_before_an_overrun_is_kept(string script, string arguments)
    {
        RunRecord run = Overrun($"{script}; {Announce("$$")}; sleep 100", arguments);
        Assert.Equal(20, run.Cost);
        Assert.Contains("killed after", run.Message);
    }

    [Fact]
    public void An_answer_given_before_a_kill_from_outside_is_kept()
    {
        RunRecord run = Run(@"printf 'Route #1: 1\nRoute #2: 2\n'; kill -KILL $$", "");
        Assert.Equal(20, run.Cost);
        Assert.Contains("killed from outside", run.Message);
    }

    [Fact]
    public void An_answer_within_the_grace_is_late()
    {
        ExternalSolver solver = SolverOf(@"sleep 0.3; printf 'Route #1: 1\nRoute #2: 2\n' > ""$1""", "{solution}", seconds: 0.05, grace: 60);
        RunRecord run = solver.Run(LoadedInstance, 1, TestContext.Current.CancellationToken);
        Assert.Equal((RunStatus.Late, 20), (run.Status, run.Cost));
    }

    [Fact]
    public async Task An_interrupted_run_gives_no_record_and_leaves_no_process()
    {
        using var interrupt = new CancellationTokenSource();
        ExternalSolver solver = SolverOf($"{Announce("$$")}; exec sleep 100", "", 100);
        Task run = Task.Run(() => solver.Run(LoadedInstance, 1, interrupt.Token));
        while (!File.Exists(temp["id"]) && !run.IsCompleted)
            await Task.Delay(10, TestContext.Current.CancellationToken);
        bool wasRunning = SystemProcesses.IsRunning(temp["id"]);
        interrupt.Cancel();
        await Assert.ThrowsAsync<OperationCanceledException>(() => run);
        Assert.Equal((true, false), (wasRunning, SystemProcesses.IsRunning(temp["id"])));
    }

    /// <summary>A command that makes the file <c>id</c> appear whole.</summary>
    private string Announce(string id) => $"echo {id} > '{temp["new"]}'; mv '{temp["new"]}' '{temp["id"]}'";

    /// <summary>A run that was killed after its announcement. A busy machine gets longer limits until one is.</summary>
    private RunRecord Overrun(string script, string arguments)
    {
        for (double seconds = 0.25; seconds < 100; seconds *= 4)
        {
            RunRecord run = Run(script, arguments, seconds);
            if (File.Exists(temp["id"]))
                return run;
        }
        throw new InvalidOperationException("The solver never started.");
    }

    private RunRecord Run(string script, string arguments = "{instance} {solution}", double seconds = 60) =>
        SolverOf(script, arguments, seconds).Run(LoadedInstance, 1, TestContext.Current.CancellationToken);

    private ExternalSolver SolverOf(string script, string arguments, double seconds, double grace = 0)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "The stand-in solvers are POSIX shell scripts.");
        return new ExternalSolver(new ExternalSpec("x", $"sh '{temp.Write("my solver.sh", script)}' {arguments}", new Limits { TimeLimit = seconds }) { Grace = grace });
    }
}
