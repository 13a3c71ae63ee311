using System.Runtime.ExceptionServices;

namespace AntMstVrp.Tuned.Basis;

internal static class Workers
{
    /// <summary>Runs jobs in order on up to <paramref name="threads"/> threads. The action gets the job and the thread's number.</summary>
    public static void Run(int jobs, int threads, Action<int, int> action)
    {
        int taken = -1;
        void Work(int worker)
        {
            for (int job; (job = Interlocked.Increment(ref taken)) < jobs;)
                action(job, worker);
        }

        try
        {
            if (Math.Min(jobs, threads) > 1)
                Parallel.For(0, Math.Min(jobs, threads), Work);
            else
                Work(0);
        }
        catch (AggregateException failure)
        {
            ExceptionDispatchInfo.Throw(failure.InnerExceptions[0]);
        }
    }
}
