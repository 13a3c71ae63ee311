using AntMstVrp.Solving;

namespace AntMstVrp.Tuned;

/// <summary>
/// An amount of work that a search plans its cooling around: a number of iterations, a segment of wall time, or
/// whichever of the two is further spent. A plan in iterations alone never looks at the clock or the thread count, so
/// it repeats exactly.
/// </summary>
internal sealed class Budget
{
    public const int StepsPerIteration = 100;

    /// <summary>About what one thread does on a recent processor. It sizes the plan; the clock still ends it.</summary>
    private const double NominalIterationsPerSecond = 7_000;

    /// <summary>Rules that are followed stop by stop make a step this many times as slow.</summary>
    private const double SlowStepFactor = 2.5;

    /// <summary>A time limit that allows even this pace is only a safety net, and stays out of the plan.</summary>
    private const double SlowestIterationsPerSecond = 700;

    private readonly SearchMonitor monitor;
    private readonly long? iterations;
    private readonly double? seconds;
    private readonly double deadline, started;
    private readonly long iterationsBefore;

    private Budget(SearchMonitor monitor, int threads, long? iterations, double? seconds, double deadline)
    {
        this.monitor = monitor;
        this.iterations = iterations;
        this.seconds = seconds;
        this.deadline = deadline;
        Threads = threads;
        started = Now;
        iterationsBefore = monitor.Iterations;
    }

    public int Threads { get; }

    public bool IsTimed => seconds is not null;

    /// <summary>Whether the run must end now, wherever the plan stands.</summary>
    public bool IsCutShort =>
        Now >= deadline || monitor.IsInterrupted || monitor.HasReachedTarget || (IsTimed && monitor.HasDoneItsIterations);

    /// <summary>From 0 to 1.</summary>
    public double Progress
    {
        get
        {
            double byCount = iterations == 0 ? 1 : (double)(monitor.Iterations - iterationsBefore) / iterations ?? 0;
            return Math.Min(1, Math.Max(byCount, (Now - started) / seconds ?? 0));
        }
    }

    public bool IsSpent => !(Progress < 1) || IsCutShort;

    public long IterationsLeft => iterations - (monitor.Iterations - iterationsBefore) ?? long.MaxValue;

    private double Now => monitor.Elapsed.TotalSeconds;

    /// <summary>The plan for the next <paramref name="iterations"/> and the time left.</summary>
    public static Budget For(SearchMonitor monitor, int threads, long? iterations, double deadline)
    {
        double seconds = Math.Max(1e-6, deadline - monitor.Elapsed.TotalSeconds);
        bool isSafetyNet = iterations <= seconds * SlowestIterationsPerSecond;
        int cores = Math.Min(threads, Environment.ProcessorCount);
        return new(monitor, cores, iterations, isSafetyNet ? null : seconds, deadline);
    }

    /// <summary>A budget of its own for a share of what is left of this one.</summary>
    public Budget Take(double share)
    {
        long? count = iterations is null ? null : (long)Math.Round(IterationsLeft * share);
        double? time = seconds is { } planned ? Math.Max(1e-6, (started + planned - Now) * share) : null;
        return new(monitor, Threads, count, time, deadline);
    }

    /// <summary>The steps planned for each customer, or a guess at those that the time allows.</summary>
    public double StepsFor(ProblemData data)
    {
        double pace = NominalIterationsPerSecond / (data.HasSlowSteps ? SlowStepFactor : 1);
        double affordable = seconds * pace * Threads ?? double.PositiveInfinity;
        return Math.Min(iterations ?? double.PositiveInfinity, affordable) * StepsPerIteration / data.Instance.CustomerCount;
    }

    /// <summary>
    /// The work of one of several jobs that together spend <paramref name="share"/> of this budget.
    /// Enumerating it gives the job's progress, from 0 to 1, before each iteration.
    /// </summary>
    /// <param name="share">The part of the budget that the jobs spend.</param>
    /// <param name="from">Where this job's part of that begins, from 0 to 1.</param>
    /// <param name="to">Where it ends.</param>
    /// <param name="parallel">How many of the jobs run at once.</param>
    public Slice Allot(double share, double from, double to, int parallel)
    {
        double? count = null;
        if (iterations is { } planned)
        {
            double total = Math.Round(planned * share);
            count = Math.Round(total * to) - Math.Round(total * from);
        }
        return new Slice(this, count, seconds * share * (to - from) * parallel);
    }

    /// <summary>A job of a fixed length.</summary>
    public Slice Allot(long count) => new(this, count, null);

    /// <summary>One job's part of a budget. It counts the iterations that it hands out.</summary>
    public struct Slice(Budget budget, double? iterations, double? seconds)
    {
        private readonly double started = budget.Now;
        private long done;

        public double Current { get; private set; }

        public readonly Slice GetEnumerator() => this;

        public bool MoveNext()
        {
            Current =
                Math.Max((done + 0.5) / iterations ?? 0, seconds is { } allowed ? (budget.Now - started) / allowed : 0);
            if (!(Current < 1) || budget.IsCutShort)
                return false;
            done++;
            budget.monitor.Advance();
            return true;
        }
    }
}
