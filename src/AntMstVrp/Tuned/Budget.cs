using AntMstVrp.Solving;

namespace AntMstVrp.Tuned;

/// <summary>
/// An amount of work that a search plans its cooling around: a number of iterations, or a stretch of wall time.
/// A plan in iterations never looks at the clock or the thread count, so it repeats exactly.
/// </summary>
internal sealed class Budget
{
    public const int StepsPerIteration = 100;

    /// <summary>About what one thread does on a recent processor. It sizes the plan; the clock still ends it.</summary>
    private const double NominalIterationsPerSecond = 7_000;

    private readonly SearchMonitor monitor;
    private readonly long? iterations;
    private readonly double deadline, started, seconds;
    private readonly long iterationsBefore;

    private Budget(SearchMonitor monitor, int threads, long? iterations, double seconds, double deadline)
    {
        (this.monitor, Threads, this.iterations, this.seconds, this.deadline) = (monitor, threads, iterations, seconds, deadline);
        (started, iterationsBefore) = (Now, monitor.Iterations);
    }

    public int Threads { get; }

    public bool IsTimed => iterations is null;

    /// <summary>The iterations planned, or a guess at those that the time allows.</summary>
    public double Iterations => iterations ?? seconds * NominalIterationsPerSecond * Threads;

    /// <summary>Whether the run must end now, wherever the plan stands.</summary>
    public bool IsCutShort => Now >= deadline || monitor.IsInterrupted || monitor.HasReachedTarget || (IsTimed && monitor.HasDoneItsIterations);

    /// <summary>From 0 to 1.</summary>
    public double Progress => Math.Min(1, iterations is { } planned ? (double)(monitor.Iterations - iterationsBefore) / planned : (Now - started) / seconds);

    public bool IsSpent => !(Progress < 1) || IsCutShort;

    public long IterationsLeft => iterations - (monitor.Iterations - iterationsBefore) ?? long.MaxValue;

    private double Now => monitor.Elapsed.TotalSeconds;

    /// <summary>The plan for the next <paramref name="iterations"/>, or for the time left if that will run out first.</summary>
    public static Budget For(SearchMonitor monitor, int threads, long? iterations, double deadline)
    {
        double seconds = Math.Max(1e-6, deadline - monitor.Elapsed.TotalSeconds);
        return new(monitor, Math.Min(threads, Environment.ProcessorCount), iterations <= seconds * NominalIterationsPerSecond ? iterations : null, seconds, deadline);
    }

    /// <summary>
    /// The work of one of several jobs that together spend <paramref name="share"/> of this budget.
    /// Enumerating it gives the job's progress, from 0 to 1, before each iteration.
    /// </summary>
    /// <param name="share">The part of the budget that the jobs spend.</param>
    /// <param name="from">Where this job's part of that begins, from 0 to 1.</param>
    /// <param name="to">Where it ends.</param>
    /// <param name="parallel">How many of the jobs run at once.</param>
    public Stint Allot(double share, double from, double to, int parallel)
    {
        if (iterations is not { } planned)
            return new Stint(this, 0, seconds * share * (to - from) * parallel);
        double total = Math.Round(planned * share);
        return new Stint(this, (long)Math.Round(total * to) - (long)Math.Round(total * from), 0);
    }

    /// <summary>A job of a fixed length.</summary>
    public Stint Allot(long count) => new(this, count, 0);

    /// <summary>One job's part of a budget. It counts the iterations that it hands out.</summary>
    public struct Stint(Budget budget, long iterations, double seconds)
    {
        private readonly double started = budget.Now;
        private long done;

        public double Current { get; private set; }

        public readonly Stint GetEnumerator() => this;

        public bool MoveNext()
        {
            Current = seconds > 0 ? (budget.Now - started) / seconds : (done + 0.5) / iterations;
            if (Current >= 1 || budget.IsCutShort)
                return false;
            done++;
            budget.monitor.Advance();
            return true;
        }
    }
}
