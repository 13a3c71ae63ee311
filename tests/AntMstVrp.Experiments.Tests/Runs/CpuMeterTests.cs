using AntMstVrp.Experiments.Runs;

namespace AntMstVrp.Experiments.Tests.Runs;

public sealed class CpuMeterTests
{
    [Theory]
    [InlineData(true, 0.09, 0.15)]
    [InlineData(false, 0, 0.03)]
    public void Work_is_charged_for_its_own_threads_only(bool isItsOwn, double least, double most)
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "The oracle is Linux's own account of a thread.");
        var thread = new Thread(BurnATenth);
        (_, double? seconds) = CpuMeter.Measure(() =>
        {
            if (isItsOwn)
                thread.Start();
            else
                thread.UnsafeStart();
            return thread.Join(Timeout.Infinite);
        });
        Assert.InRange(seconds.Value, least, most);
    }

    private static void BurnATenth()
    {
        while (File.ReadAllText("/proc/thread-self/stat").Split(')')[^1].Split(' ')[12..14].Sum(int.Parse) < 10)
            Thread.SpinWait(1000);
    }
}
