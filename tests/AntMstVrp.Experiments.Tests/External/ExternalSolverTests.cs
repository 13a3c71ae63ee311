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
        RunRecord run = Run($"(while :; do echo >> '{temp["pulse"]}'; sleep 0.02; done) & wait", seconds: 0.5);
        Assert.Equal(RunStatus.Overrun, run.Status);
        File.Delete(temp["pulse"]);
        Thread.Sleep(200);
        Assert.False(File.Exists(temp["pulse"]));
    }

    [Theory]
    [InlineData(@"printf 'Route #1: 1\nRoute #2: 2\nCost 20\nRoute #1:'; sleep 100", "")]
    [InlineData(@"printf 'Route #1: 1\nRoute #2: 2\n' > ""$1""; sleep 100", "{solution}")]
    [InlineData(@"printf 'Route #1: 1\nRoute #2: 2\n'; kill -KILL $$", "")]
    public void An_answer_given_before_a_kill_is_kept(string script, string arguments)
    {
        RunRecord run = Run(script, arguments, seconds: 1);
        Assert.Equal(20, run.Cost);
        Assert.Contains("killed", run.Message);
    }

    [Fact]
    public void An_answer_within_the_grace_is_late()
    {
        ExternalSolver solver = SolverOf(@"sleep 0.3; printf 'Route #1: 1\nRoute #2: 2\n' > ""$1""", "{solution}", seconds: 0.05, grace: 60);
        RunRecord run = solver.Run(LoadedInstance, 1, TestContext.Current.CancellationToken);
        Assert.Equal((RunStatus.Late, 20), (run.Status, run.Cost));
    }

    [Fact]
    public void An_interrupted_run_gives_no_record()
    {
        using var interrupt = new CancellationTokenSource(TimeSpan.FromMilliseconds(100));
        ExternalSolver solver = SolverOf("sleep 100", "", 100);
        Assert.Throws<OperationCanceledException>(() => solver.Run(LoadedInstance, 1, interrupt.Token));
    }

    private RunRecord Run(string script, string arguments = "{instance} {solution}", double seconds = 60) =>
        SolverOf(script, arguments, seconds).Run(LoadedInstance, 1, TestContext.Current.CancellationToken);

    private ExternalSolver SolverOf(string script, string arguments, double seconds, double grace = 0)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "The stand-in solvers are POSIX shell scripts.");
        return new ExternalSolver(new ExternalSpec("x", $"sh '{temp.Write("my solver.sh", script)}' {arguments}", new Limits { TimeLimit = seconds }) { Grace = grace });
    }
}
