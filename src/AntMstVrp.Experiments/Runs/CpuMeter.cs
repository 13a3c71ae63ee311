using System.Runtime.InteropServices;

namespace AntMstVrp.Experiments.Runs;

/// <summary>
/// The processor time of one piece of work among others in this process. It follows the work onto every thread and task
/// that the work starts, by flowing with the execution context.
/// </summary>
internal sealed partial class CpuMeter
{
    // A pool thread leaves the work's context a moment after it has said that it is done.
    private static readonly TimeSpan Stragglers = TimeSpan.FromSeconds(1);

    private static readonly AsyncLocal<CpuMeter?> Current = new(Switch);

    [ThreadStatic]
    private static TimeSpan enteredAt;

    private long ticks;
    private int threads;

    /// <summary>
    /// The calling thread's CPU time, where the system counts it finely. Windows counts in steps of 16 ms.
    /// </summary>
    public static Func<TimeSpan>? FineClock { get; } =
        OperatingSystem.IsLinux() || OperatingSystem.IsMacOS() ? TimeOfThisThread : null;

    /// <summary>
    /// The work's result and its seconds; null seconds when it left threads running, or the system cannot tell.
    /// </summary>
    public static (T Result, double? CpuSeconds) Measure<T>(Func<T> work)
    {
        if (!(OperatingSystem.IsLinux() || OperatingSystem.IsMacOS() || OperatingSystem.IsWindows()))
            return (work(), null);
        var meter = new CpuMeter();
        T result;
        Current.Value = meter;
        try
        {
            result = work();
        }
        finally
        {
            Current.Value = null;
        }
        bool isWhole = SpinWait.SpinUntil(() => Volatile.Read(ref meter.threads) == 0, Stragglers);
        return (result, isWhole ? RunRecord.Round(new TimeSpan(Interlocked.Read(ref meter.ticks))) : null);
    }

    private static void Switch(AsyncLocalValueChangedArgs<CpuMeter?> change)
    {
        TimeSpan now = TimeOfThisThread();
        if (change.PreviousValue is { } left)
        {
            Interlocked.Add(ref left.ticks, (now - enteredAt).Ticks);
            Interlocked.Decrement(ref left.threads);
        }
        if (change.CurrentValue is { } entered)
            Interlocked.Increment(ref entered.threads);
        enteredAt = now;
    }

    private static TimeSpan TimeOfThisThread()
    {
        const nint ThisThread = -2;
        const int LinuxThreadClock = 3, MacThreadClock = 16;
        if (OperatingSystem.IsWindows())
            return GetThreadTimes(ThisThread, out _, out _, out long kernel, out long user) == 0 ? default : new TimeSpan(kernel + user);
        Span<nint> time = stackalloc nint[2];
        _ = clock_gettime(OperatingSystem.IsLinux() ? LinuxThreadClock : MacThreadClock, time);
        return new TimeSpan(time[0] * TimeSpan.TicksPerSecond + time[1] / TimeSpan.NanosecondsPerTick);
    }

    [LibraryImport("libc")]
    private static partial int clock_gettime(int clock, Span<nint> secondsAndNanoseconds);

    [LibraryImport("kernel32")]
    private static partial int GetThreadTimes(nint thread, out long created, out long exited, out long kernel, out long user);
}
