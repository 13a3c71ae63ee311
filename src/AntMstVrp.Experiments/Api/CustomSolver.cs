using AntMstVrp.Experiments.Fingerprints;
using AntMstVrp.Experiments.Plans;
using AntMstVrp.Experiments.Runs;
using AntMstVrp.Formats;

namespace AntMstVrp.Experiments;

/// <summary>A user's class as a solver. Only its routes are believed: our checker prices them.</summary>
internal sealed class CustomSolver(ISolver solver, Limits limits) : ISolverAdapter
{
    public Variant Variant { get; } = new()
    {
        Label = solver.Name ?? "",
        Algorithm = Variant.Custom,
        Threads = solver.Threads >= 1 ? solver.Threads : throw new ExperimentException($"{solver.Name} must have at least 1 thread"),
        Limits = limits,
        Parameters = new OrderedDictionary<string, string>(solver.Settings),
        Fingerprint = solver.Version is { } version
            ? BuildFingerprint.OfVersion(version)
            : BuildFingerprint.Of(solver.GetType()),
    };

    public void Admit(LoadedInstance loaded)
    {
    }

    public void WarmUp(LoadedInstance loaded, CancellationToken cancellation)
    {
        using IDisposable unguarded = FileGuard.Suspend();
        solver.WarmUp(loaded.Instance);
    }

    public RunRecord Run(LoadedInstance loaded, long seed, CancellationToken cancellation)
    {
        RunRecord record = RunRecord.Blank(loaded, Variant, seed);
        var book = new SolutionRecorder(loaded, record.TimeLimit);
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        var run = new SolverRun(loaded.Instance, book)
        {
            Seed = seed,
            TimeLimit = record.TimeLimit is { } seconds ? TimeSpan.FromSeconds(seconds) : null,
            Iterations = limits.Iterations,
            Cancellation = stop.Token,
        };
        Thread? alarm = run.TimeLimit is { } limit ? StartAlarm(stop, limit) : null;
        ((Exception? crash, TimeSpan elapsed), double? cpuSeconds) = CpuMeter.Measure(() => (Attempt(run), run.Elapsed));
        stop.Cancel();
        alarm?.Join();

        cancellation.ThrowIfCancellationRequested();
        record = record with { Seconds = RunRecord.Round(elapsed), CpuSeconds = cpuSeconds };
        return crash is null
            ? book.Close(record, "it returned no solution")
            : record.Failed(RunStatus.Crash, $"{crash.GetType().Name}: {crash.Message}");
    }

    // A timer would wait for a thread of the pool, which a parallel solver keeps busy.
    private static Thread StartAlarm(CancellationTokenSource stop, TimeSpan limit)
    {
        var alarm = new Thread(() =>
        {
            stop.Token.WaitHandle.WaitOne(limit);
            stop.Cancel();
        });
        alarm.Start();
        return alarm;
    }

    private Exception? Attempt(SolverRun run)
    {
        using IDisposable unguarded = FileGuard.Suspend();
        try
        {
            if (solver.Solve(run) is { } solution)
                run.Report(solution);
            return null;
        }
        catch (Exception error)
        {
            return error.GetBaseException() is OperationCanceledException && run.Cancellation.IsCancellationRequested ? null : error;
        }
    }
}
