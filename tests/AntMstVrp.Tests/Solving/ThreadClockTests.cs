using System.Diagnostics;
using AntMstVrp.Solving;

namespace AntMstVrp.Tests.Solving;

public class ThreadClockTests
{
    private static readonly long Millisecond = Stopwatch.Frequency / 1000;

    [Fact]
    public void Time_without_a_processor_is_waiting_and_short_steps_do_not_ask_the_system()
    {
        var clock = new ThreadClock();
        ThreadTime start = clock.Read(100 * Millisecond, () => TimeSpan.FromMilliseconds(7));
        ThreadTime soon = clock.Read(100 * Millisecond + ThreadClock.Gap, () => throw new InvalidOperationException());
        Assert.Equal(new ThreadTime(ThreadClock.Gap, 0), soon - start);

        ThreadTime taken = clock.Read(110 * Millisecond, () => TimeSpan.FromMilliseconds(10)) - start;
        Assert.Equal(3.0 * Millisecond, taken.Running, tolerance: 2);
        Assert.Equal(7.0 * Millisecond, taken.Waiting, tolerance: 2);
    }
}
