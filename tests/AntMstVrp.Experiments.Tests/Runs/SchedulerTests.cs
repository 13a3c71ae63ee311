using AntMstVrp.Experiments.Runs;

namespace AntMstVrp.Experiments.Tests.Runs;

public sealed class SchedulerTests
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(30);

    private static CancellationToken Token => TestContext.Current.CancellationToken;

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(5)]
    public void Every_job_runs_once_and_the_threads_never_exceed_the_cores(int cores)
    {
        var random = new Random(cores);
        int[] threads = [.. Enumerable.Range(0, 100).Select(_ => random.Next(1, cores + 1))];
        int[] done = new int[threads.Length];
        int busy = 0;
        new Scheduler<int>(Enumerable.Range(0, threads.Length), job => threads[job], cores).Run(
            (job, _) =>
            {
                Assert.InRange(Interlocked.Add(ref busy, threads[job]), 1, cores);
                Thread.Sleep(1);
                done[job]++;
                Interlocked.Add(ref busy, -threads[job]);
            },
            Token);
        Assert.All(done, count => Assert.Equal(1, count));
    }

    [Fact]
    public void A_wide_job_does_not_hold_up_the_narrow_one_behind_it()
    {
        using var both = new Barrier(2);
        new Scheduler<int>([1, 2, 1], threads => threads, cores: 2).Run(
            (threads, stop) => Assert.True(threads == 2 || both.SignalAndWait(Patience, stop)), Token);
        Assert.Equal(1, both.CurrentPhaseNumber);
    }

    [Fact]
    public void A_failure_stops_the_other_jobs_and_is_rethrown()
    {
        bool wasStopped = false;
        var scheduler = new Scheduler<int>([0, 1, 2], _ => 1, cores: 2);
        Assert.Throws<IOException>(() => scheduler.Run(
            (job, stop) => wasStopped = job == 1 ? throw new IOException("disk full") : job == 0 && stop.WaitHandle.WaitOne(Patience), Token));
        Assert.True(wasStopped);
    }
}
