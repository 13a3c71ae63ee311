using System.Runtime.ExceptionServices;

namespace AntMstVrp.Experiments.Reports;

/// <summary>Spreads the work of a report over the cores.</summary>
internal static class Cores
{
    /// <summary>A failure comes out as itself, so that a file that cannot be written gets its plain message.</summary>
    public static void ForEach<T>(IEnumerable<T> items, Action<T> work, CancellationToken cancellation = default)
    {
        try
        {
            Parallel.ForEach(items, new ParallelOptions { CancellationToken = cancellation }, work);
        }
        catch (AggregateException failures)
        {
            ExceptionDispatchInfo.Throw(failures.InnerExceptions[0]);
        }
    }
}
