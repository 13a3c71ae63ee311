using System.Diagnostics;

namespace AntMstVrp.Solving;

/// <summary>One run's clock, stop rules, trace and progress, shared by all searches.</summary>
internal sealed class SearchMonitor(SolveOptions options, IProgress<SolveProgress>? progress, CancellationToken cancellation)
{
    private static readonly TimeSpan ProgressInterval = TimeSpan.FromMilliseconds(100);

    private readonly long started = Stopwatch.GetTimestamp();
    private readonly List<SolveProgress> trace = new(256);
    private readonly Lock gate = new();
    private Rank best = Rank.None;
    private long improvedAt;
    private TimeSpan reportedAt;
    private bool hasStalled, isComplete;

    public TimeSpan Elapsed => Stopwatch.GetElapsedTime(started);

    public long Iterations { get; private set; }

    public double BestCost => best.Cost;

    public IReadOnlyList<SolveProgress> Trace => trace;

    /// <summary>
    /// The rule that ended the run. A search that ends by itself has spent its default iterations, or its time.
    /// </summary>
    public StopReason Reason =>
        cancellation.IsCancellationRequested ? StopReason.Cancelled
        : HasReachedTarget ? StopReason.Target
        : HasDoneItsIterations ? StopReason.Iterations
        : IsStalled ? StopReason.NoImprovement
        : isComplete || options.TimeLimit is null ? StopReason.Iterations
        : StopReason.TimeLimit;

    /// <summary>
    /// Whether time is up or the run is cancelled. Any thread may ask, in the middle of an iteration too.
    /// </summary>
    public bool IsInterrupted => cancellation.IsCancellationRequested || (options.TimeLimit is { } limit && Elapsed >= limit);

    public bool IsCancelled => cancellation.IsCancellationRequested;

    /// <summary>Whether any stop rule is met.</summary>
    public bool ShouldStop => IsInterrupted || HasReachedTarget || HasDoneItsIterations || IsStalled;

    public bool HasReachedTarget => best.Cost <= options.Target && best.Missed == 0;

    public bool HasDoneItsIterations => Iterations >= options.Iterations;

    private bool IsStalled => hasStalled || Iterations - improvedAt >= options.NoImprovement;

    /// <summary>Counts finished iterations. Call it before <see cref="Found(Rank)"/> for what they found.</summary>
    public void Advance(long iterations = 1)
    {
        lock (gate)
        {
            Iterations += iterations;
            options.Profile?.Enter(Iterations);
            if (progress is not null && Elapsed - reportedAt >= ProgressInterval)
                Report();
        }
    }

    /// <summary>Notes the cost of a feasible solution that the search holds on to, where nothing else counts.</summary>
    public void Found(double cost)
    {
        if (double.IsFinite(cost))
            Found(new Rank(0, 0, cost));
    }

    /// <summary>
    /// Notes a feasible solution that the search holds on to. One that serves more stops may cost more.
    /// </summary>
    public void Found(Rank rank)
    {
        lock (gate)
        {
            if (!rank.IsBetterThan(best))
                return;
            best = rank;
            improvedAt = Iterations;
            trace.Add(new SolveProgress(Elapsed, Iterations, rank.Cost));
            Report();
        }
    }

    /// <summary>The monitor of a search within this one, which the same token cancels.</summary>
    public SearchMonitor Within(SolveOptions inner, IProgress<SolveProgress> listener) => new(inner, listener, cancellation);

    /// <summary>Marks a method that has no more to do, however much time is left.</summary>
    public void Complete() => isComplete = true;

    /// <summary>
    /// Marks the end of the iterations, so that a last improvement cannot hide that they had stalled.
    /// </summary>
    public void Finish() => hasStalled = IsStalled;

    private void Report()
    {
        reportedAt = Elapsed;
        progress?.Report(new SolveProgress(reportedAt, Iterations, BestCost));
    }
}
