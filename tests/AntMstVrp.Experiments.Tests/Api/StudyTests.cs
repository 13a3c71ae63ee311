namespace AntMstVrp.Experiments.Tests.Api;

public sealed class StudyTests : IDisposable
{
    private readonly TempFolder temp = new();

    public void Dispose() => temp.Dispose();

    [Fact]
    public void A_users_solver_is_checked_logged_resumed_and_reported()
    {
        var solver = new Chunks(2);
        Run(solver, runs: 2);
        StudyResult result = Run(solver, runs: 3);
        Assert.Equal(3, solver.Calls);
        Assert.Equal(["savings 1", "Chunks 1", "savings 2", "Chunks 2", "savings 3", "Chunks 3"], result.Runs.Select(run => $"{run.Solver} {run.Seed}"));
        Assert.Each(result.Runs, run => Assert.Equal(Checker.Check(Experiments.Data.Bundled.Read(run.Instance), run.Solution).Cost, run.Cost));
        Assert.Contains("Chunks", File.ReadAllText(result.ReportPath));
        Assert.Empty(result.Warnings);
    }

    [Theory]
    [InlineData(0, "ArgumentOutOfRangeException")]
    [InlineData(50, "capacity")]
    public void A_failure_is_logged_and_the_study_goes_on(int size, string message)
    {
        StudyResult result = Run(new Chunks(size));
        Assert.Equal([true, false], result.Runs.Select(run => run.Cost is not null));
        Assert.Contains(message, result.Runs[1].Message);
        Assert.Contains(message, Assert.Single(result.Warnings));
    }

    [Fact]
    public void Other_settings_or_code_under_one_name_are_refused()
    {
        Run(new Chunks(2));
        Assert.Contains("size of Chunks: 2 against 1", Assert.ThrowsAny<ArgumentException>(() => Run(new Chunks(1))).Message);
        Assert.Contains("Chunks has changed", Assert.ThrowsAny<ArgumentException>(() => Run(new Impostor(2))).Message);
    }

    [Fact]
    public void The_time_limit_cancels_a_solver_and_what_it_reported_is_kept()
    {
        var study = new Study { Instances = ["uniform-50"], Solvers = [new Patient()], Runs = 1, TimeLimit = TimeSpan.FromSeconds(0.2) };
        Assert.Equal(50, Assert.Single(study.Run(temp.Root, TestContext.Current.CancellationToken).Runs).Solution.Routes.Length);
    }

    private static Solution InChunks(SolverRun run, int size) => new(Enumerable.Range(1, run.Instance.CustomerCount).Chunk(size));

    private StudyResult Run(ISolver solver, int runs = 1) =>
        new Study { Instances = ["uniform-50"], Algorithms = ["savings"], Solvers = [solver], Runs = runs, Cores = 1 }.Run(temp.Root, TestContext.Current.CancellationToken);

    private sealed class Chunks(int size) : ISolver
    {
        public int Calls { get; private set; }

        public Solution Solve(SolverRun run)
        {
            Calls++;
            return InChunks(run, size);
        }
    }

    private sealed class Impostor(int size) : ISolver
    {
        string ISolver.Name => nameof(Chunks);

        public Solution Solve(SolverRun run) => InChunks(run, size - 1);
    }

    private sealed class Patient : ISolver
    {
        public Solution Solve(SolverRun run)
        {
            run.Report(InChunks(run, 1));
            run.Cancellation.WaitHandle.WaitOne();
            throw new OperationCanceledException(run.Cancellation);
        }
    }
}
