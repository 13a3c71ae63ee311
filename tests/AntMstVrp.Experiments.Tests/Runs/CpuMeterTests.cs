using AntMstVrp.Experiments.Runs;
using AntMstVrp.Experiments.Tests.External;

namespace AntMstVrp.Experiments.Tests.Runs;

public sealed class CpuMeterTests
{
    [Theory]
    [InlineData(true, 1)]
    [InlineData(false, 0)]
    public void Work_is_charged_for_its_own_threads_only(bool isItsOwn, int timesCounted)
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "The oracle is Linux's own account of a thread.");
        double burnt = 0;
        var thread = new Thread(() => burnt = Burn());
        (_, double? seconds) = CpuMeter.Measure(() =>
        {
            if (isItsOwn)
                thread.Start();
            else
                thread.UnsafeStart();
            return thread.Join(Timeout.Infinite);
        });
        Assert.Equal(timesCounted, Math.Round(Assert.NotNull(seconds) / burnt));
    }

    /// <summary>Works until the kernel has charged this thread a fifth of a second, and gives that account.</summary>
    private static double Burn()
    {
        double seconds;
        while ((seconds = SystemProcesses.SecondsIn(File.ReadAllText("/proc/thread-self/stat"))) < 0.2)
            Thread.SpinWait(1000);
        return seconds;
    }
}
