using System.Runtime.ExceptionServices;

namespace AntMstVrp.Experiments.Runs;

/// <summary>Runs jobs side by side, keeping the cores busy and never using more threads than there are cores.</summary>
internal sealed class Scheduler<TJob>(IEnumerable<TJob> jobs, Func<TJob, int> threadsOf, int cores)
{
    // One queue for each width, so that finding the first job that fits does not scan those that do not.
    private readonly (int Threads, Queue<(int Index, TJob Item)> Jobs)[] queues =
        [.. jobs.Index().GroupBy(job => threadsOf(job.Item)).Select(group => (group.Key, new Queue<(int, TJob)>(group)))];

    private readonly object gate = new();
    private int busyCores;

    /// <summary>
    /// Starts the jobs in order, passing over one that is too wide for the free cores. The first exception stops all,
    /// and is rethrown.
    /// </summary>
    public void Run(Action<TJob, CancellationToken> work, CancellationToken cancellation)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(cores, queues.Select(queue => queue.Threads).DefaultIfEmpty(1).Max());
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        ExceptionDispatchInfo? failure = null;
        Thread[] workers = [.. Enumerable.Range(0, Math.Min(cores, queues.Sum(queue => queue.Jobs.Count))).Select(_ => new Thread(Work))];
        Array.ForEach(workers, worker => worker.Start());
        Array.ForEach(workers, worker => worker.Join());
        failure?.Throw();

        void Work()
        {
            while (Take(stop.Token) is var (job, threads))
            {
                try
                {
                    work(job, stop.Token);
                }
                catch (OperationCanceledException) when (stop.IsCancellationRequested)
                {
                    // The job gave way, as it was asked to.
                }
                catch (Exception error)
                {
                    Interlocked.CompareExchange(ref failure, ExceptionDispatchInfo.Capture(error), null);
                    stop.Cancel();
                }
                Release(threads);
            }
        }
    }

    private (TJob Job, int Threads)? Take(CancellationToken stop)
    {
        lock (gate)
        {
            while (!stop.IsCancellationRequested && queues.Any(queue => queue.Jobs.Count > 0))
            {
                var fitting = queues.Where(queue => queue.Jobs.Count > 0 && busyCores + queue.Threads <= cores).ToList();
                if (fitting.Count > 0)
                {
                    var first = fitting.MinBy(queue => queue.Jobs.Peek().Index);
                    busyCores += first.Threads;
                    return (first.Jobs.Dequeue().Item, first.Threads);
                }
                Monitor.Wait(gate);
            }
            return null;
        }
    }

    private void Release(int threads)
    {
        lock (gate)
        {
            busyCores -= threads;
            Monitor.PulseAll(gate);
        }
    }
}
