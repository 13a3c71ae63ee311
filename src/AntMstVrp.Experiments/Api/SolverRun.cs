using System.Diagnostics;
using AntMstVrp.Experiments.Runs;

namespace AntMstVrp.Experiments;

/// <summary>One run of an <see cref="ISolver"/>: what to solve, within which limits, and where to report.</summary>
public sealed class SolverRun
{
    private readonly long started = Stopwatch.GetTimestamp();
    private readonly SolutionRecorder book;

    internal SolverRun(Instance instance, SolutionRecorder book)
    {
        Instance = instance;
        this.book = book;
    }

    /// <summary>The problem.</summary>
    public Instance Instance { get; }

    /// <summary>The seed of the random numbers. Every solver gets the same seeds.</summary>
    public long Seed { get; internal init; }

    /// <summary>The wall time allowed, if the study has a limit. An answer after it is late.</summary>
    public TimeSpan? TimeLimit { get; internal init; }

    /// <summary>The iterations allowed, if the study has such a limit.</summary>
    public long? Iterations { get; internal init; }

    /// <summary>
    /// Signalled at the time limit, and when the study is cancelled. Nothing else can stop a solver in this process.
    /// </summary>
    public CancellationToken Cancellation { get; internal init; }

    /// <summary>The wall time since the run began.</summary>
    public TimeSpan Elapsed => Stopwatch.GetElapsedTime(started);

    /// <summary>Times and checks a solution, which gives the solver a convergence curve. Any thread may call.</summary>
    /// <param name="solution">The routes. One that is no better than an earlier one is passed over.</param>
    public void Report(Solution solution)
    {
        ArgumentNullException.ThrowIfNull(solution);
        book.Offer(solution, Elapsed);
    }
}
