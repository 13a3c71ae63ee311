using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;
using AntMstVrp.LocalSearch;
using AntMstVrp.Solving;

namespace AntMstVrp.Colony;

/// <summary>Sends out an iteration's ants, one at a time on each thread, and ranks their tours.</summary>
internal sealed class Swarm<TLanes>
    where TLanes : struct, ILanes<TLanes>
{
    private readonly Ant<TLanes>[] workers;
    private readonly Tour[] tours;
    private readonly SearchMonitor monitor;
    private readonly ParallelOptions parallel;
    private readonly Action<int> work;
    private readonly long seed;
    private int sent;

    public Swarm(int nodes, SolveOptions options, SearchMonitor monitor, Func<Ant<TLanes>> newWorker)
    {
        (this.monitor, seed, work) = (monitor, options.Seed, Work);
        int threads = Math.Min(options.ThreadCount, options.Colony.Ants);
        // A run that is interrupted already never walks, and should not wait for the workers' memory.
        (tours, workers) = (new Tour[options.Colony.Ants], new Ant<TLanes>[monitor.IsInterrupted ? 0 : threads]);
        foreach (ref Ant<TLanes> worker in workers.AsSpan())
            worker = newWorker();
        foreach (ref Tour tour in tours.AsSpan())
            tour = new Tour(nodes);
        parallel = new ParallelOptions { MaxDegreeOfParallelism = threads, TaskScheduler = TaskScheduler.Default };
    }

    public void Walk()
    {
        sent = 0;
        if (workers.Length == 1)
            Work(0);
        else
            Parallel.For(0, workers.Length, parallel, work);
    }

    /// <summary>A copy of <paramref name="tour"/> that no move improves, good until the next walk.</summary>
    public Tour Settled(Tour tour)
    {
        tours[0].CopyFrom(tour);
        workers[0].Settle(tours[0]);
        return tours[0];
    }

    /// <summary>The tours, best first. The insertion sort is stable, so ties do not depend on the threads.</summary>
    [MethodImpl(Compile.Hot)]
    public ReadOnlySpan<Tour> Rank()
    {
        for (int next = 1; next < tours.Length; next++)
        {
            for (int at = next; at > 0 && tours[at].IsBetterThan(tours[at - 1]); at--)
                (tours[at], tours[at - 1]) = (tours[at - 1], tours[at]);
        }
        return tours;
    }

    [MethodImpl(Compile.Hot)]
    private void Work(int worker)
    {
        for (int ant; (ant = Interlocked.Increment(ref sent) - 1) < tours.Length;)
        {
            // After an interruption the tree and the scores may be half made, so no ant may start.
            if (monitor.IsInterrupted)
                tours[ant].Clear();
            else
                workers[worker].Walk(tours[ant], new RandomStream(seed, monitor.Iterations, ant));
        }
    }
}
