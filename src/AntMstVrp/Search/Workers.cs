using AntMstVrp.Kernels;

namespace AntMstVrp.Search;

internal static class Workers
{
    /// <summary>
    /// Runs one round of jobs, in order, on up to <paramref name="threads"/> threads. The action gets the job and
    /// the thread's number.
    /// </summary>
    public static void Run(int jobs, int threads, Action<int, int> action)
    {
        var pool = new WorkerPool(Math.Clamp(jobs, 1, threads));
        pool.During(() => pool.Run(jobs, action));
    }
}
