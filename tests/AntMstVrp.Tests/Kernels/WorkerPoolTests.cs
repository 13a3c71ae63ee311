using AntMstVrp.Kernels;

namespace AntMstVrp.Tests.Kernels;

public class WorkerPoolTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(5)]
    public void Each_job_of_each_round_is_done_once_and_no_two_threads_share_a_number(int size)
    {
        var pool = new WorkerPool(size);
        int[] busy = new int[size];
        int caller = Environment.CurrentManagedThreadId;
        pool.During(() =>
        {
            Assert.Equal(caller, Environment.CurrentManagedThreadId);
            for (int round = 0; round < 2000; round++)
            {
                int[] done = new int[round % 9];
                pool.Run(done.Length, (job, worker) =>
                {
                    Assert.Equal(1, Interlocked.Increment(ref busy[worker]));
                    Thread.SpinWait(20);
                    Interlocked.Increment(ref done[job]);
                    Interlocked.Decrement(ref busy[worker]);
                });
                Assert.All(done, count => Assert.Equal(1, count));
            }
        });
    }

    [Fact]
    public void A_failure_reaches_the_caller_as_it_was_thrown()
    {
        var pool = new WorkerPool(3);
        Assert.Throws<FormatException>(() => pool.During(() => pool.Run(6, (_, _) => throw new FormatException())));
    }
}
