using System.Diagnostics;
using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;

namespace AntMstVrp.Solving;

/// <summary>
/// A reading of a <see cref="ThreadClock"/>, or the difference of two, in <see cref="Stopwatch"/> ticks.
/// </summary>
/// <param name="Running">The time that the thread has had a processor.</param>
/// <param name="Waiting">The rest of the wall time.</param>
internal readonly record struct ThreadTime(long Running, long Waiting)
{
    [MethodImpl(Compile.Inline)]
    public static ThreadTime operator +(ThreadTime a, ThreadTime b) => new(a.Running + b.Running, a.Waiting + b.Waiting);

    [MethodImpl(Compile.Inline)]
    public static ThreadTime operator -(ThreadTime a, ThreadTime b) => new(a.Running - b.Running, a.Waiting - b.Waiting);
}

/// <summary>
/// One thread's CPU time, at nearly the price of the wall clock. Asking the system takes as long as a short phase, but
/// a thread that loses its processor leaves a gap between two readings, so the system is asked only after a gap.
/// </summary>
internal struct ThreadClock
{
    /// <summary>
    /// 50 microseconds: far less than a scheduler's time slice, and far more than the question takes.
    /// </summary>
    public static readonly long Gap = Stopwatch.Frequency / 20_000;

    private long lastWall, lastLag, waiting;

    /// <param name="wall">The wall clock's reading.</param>
    /// <param name="cpuTime">The system's count of this thread's CPU time.</param>
    [MethodImpl(Compile.Inline)]
    public ThreadTime Read(long wall, Func<TimeSpan> cpuTime)
    {
        if (wall - lastWall > Gap)
            CountWaiting(wall, cpuTime());
        lastWall = wall;
        return new(wall - waiting, waiting);
    }

    [MethodImpl(Compile.Apart)]
    private void CountWaiting(long wall, TimeSpan cpuTime)
    {
        long lag = wall - (long)(cpuTime.TotalSeconds * Stopwatch.Frequency);
        waiting += Math.Clamp(lag - lastLag, 0, wall - lastWall);
        lastLag = lag;
    }
}
