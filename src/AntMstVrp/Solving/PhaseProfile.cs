using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;

namespace AntMstVrp.Solving;

/// <summary>
/// Time, calls and allocation of each phase, added up over all threads. They are kept by period of the run: the first
/// four iterations, the next four, and from there each period as long as all before it.
/// </summary>
/// <param name="countsBytes">Without the bytes, a measurement costs little more than reading the clock.</param>
/// <param name="cpuTime">The calling thread's CPU time. Without it, the times are wall times.</param>
internal sealed class PhaseProfile(bool countsBytes = true, Func<TimeSpan>? cpuTime = null)
{
    private const int FirstPeriodBits = 2, MostPeriods = 40;

    private static readonly int PhaseCount = Enum.GetValues<Phase>().Length;

    [ThreadStatic]
    private static ThreadClock clock;

    private readonly Total[,] totals = new Total[MostPeriods, PhaseCount];
    private int period;
    private long waiting;

    public (TimeSpan Time, long Calls, long Bytes) this[Phase phase]
    {
        get
        {
            Total[] parts = [.. Enumerable.Range(0, MostPeriods).Select(each => totals[each, (int)phase])];
            return (TimeOf(parts.Sum(part => part.Ticks)), parts.Sum(part => part.Calls), parts.Sum(part => part.Bytes));
        }
    }

    /// <summary>
    /// The time that threads spent inside phases without a processor. The phases' times leave it out.
    /// </summary>
    public TimeSpan Waiting => TimeOf(waiting);

    /// <summary>The iteration that was entered last.</summary>
    public long Iteration { get; private set; }

    private long Allocated => countsBytes ? GC.GetAllocatedBytesForCurrentThread() : 0;

    /// <summary>
    /// A phase's name in a run with these moves: other moves between routes are charged together with the swaps.
    /// </summary>
    public static string NameOf(Phase phase, Moves moves) =>
        phase == Phase.Swap && (moves & ~(Moves.Swap | Moves.ThreeOpt)) != 0 ? "between routes" : phase.Name();

    /// <summary>The period, from 0, of an iteration, from 1.</summary>
    public static int PeriodOf(long iteration)
    {
        ulong before = (ulong)Math.Max(iteration - 1, 0) >> FirstPeriodBits;
        return Math.Min(64 - BitOperations.LeadingZeroCount(before), MostPeriods - 1);
    }

    public static long LastIterationOf(int period) => 1L << (period + FirstPeriodBits);

    /// <summary>
    /// Charges this thread's work to a phase until the result is disposed. Without a profile it reads no clock.
    /// </summary>
    [MethodImpl(Compile.Inline)]
    public static Scope Measure(PhaseProfile? profile, Phase phase) =>
        profile is null ? default : new(profile, phase, profile.Allocated, profile.Now());

    /// <summary>The seconds of each phase that was called, by its name and in order.</summary>
    public OrderedDictionary<string, double> Seconds(Moves moves) => new(
        from phase in Enum.GetValues<Phase>()
        where this[phase].Calls > 0
        select KeyValuePair.Create(NameOf(phase, moves), this[phase].Time.TotalSeconds));

    public TimeSpan During(int period, Phase phase) => TimeOf(totals[period, (int)phase].Ticks);

    /// <summary>Charges what follows to the period of an iteration, from 1.</summary>
    [MethodImpl(Compile.Hot)]
    public void Enter(long iteration) => (Iteration, period) = (iteration, PeriodOf(iteration));

    /// <summary>The calling thread's clock.</summary>
    [MethodImpl(Compile.Apart)]
    public ThreadTime Now() =>
        cpuTime is null ? new(Stopwatch.GetTimestamp(), 0) : clock.Read(Stopwatch.GetTimestamp(), cpuTime);

    /// <summary>Charges work that the caller has timed with <see cref="Now"/>. Any thread may call.</summary>
    [MethodImpl(Compile.Hot)]
    public void Add(Phase phase, ThreadTime time, long calls, long bytes)
    {
        ref Total total = ref totals[period, (int)phase];
        Interlocked.Add(ref total.Ticks, time.Running);
        Interlocked.Add(ref total.Bytes, bytes);
        Interlocked.Add(ref total.Calls, calls);
        if (time.Waiting > 0)
            Interlocked.Add(ref waiting, time.Waiting);
    }

    private static TimeSpan TimeOf(long ticks) => Stopwatch.GetElapsedTime(0, ticks);

    public readonly struct Scope(PhaseProfile? profile, Phase phase, long allocated, ThreadTime started) : IDisposable
    {
        [MethodImpl(Compile.Inline)]
        public void Dispose() => profile?.Add(phase, profile.Now() - started, calls: 1, profile.Allocated - allocated);
    }

    private struct Total
    {
        public long Ticks, Calls, Bytes;
    }
}
