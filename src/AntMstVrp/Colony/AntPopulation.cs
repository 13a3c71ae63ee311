using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;
using AntMstVrp.LocalSearch;
using AntMstVrp.Solving;

namespace AntMstVrp.Colony;

/// <summary>Sends out an iteration's ants, one at a time on each thread, and ranks their tours.</summary>
internal sealed class AntPopulation<TLanes>
    where TLanes : struct, ILanes<TLanes>
{
    private readonly Ant<TLanes>?[] workers;
    private readonly Tour[] tours;
    private readonly SolveOptions options;
    private readonly SearchMonitor monitor;
    private readonly WorkerPool pool;
    private readonly Func<Ant<TLanes>> newWorker;
    private readonly Action<int, int> send;

    public AntPopulation(int nodes, SolveOptions options, SearchMonitor monitor, WorkerPool pool, Func<Ant<TLanes>> newWorker)
    {
        (this.options, this.monitor, this.pool, this.newWorker) = (options, monitor, pool, newWorker);
        send = Send;
        tours = new Tour[options.Colony.Ants];
        foreach (ref Tour tour in tours.AsSpan())
            tour = new Tour(nodes);
        workers = new Ant<TLanes>?[pool.Size];
        // A run that is interrupted already never walks, and should not wait for a worker's memory.
        workers[0] = monitor.IsInterrupted ? null : newWorker();
    }

    public void Walk() => pool.Run(tours.Length, send);

    /// <summary>A copy of <paramref name="tour"/> that no move improves, good until the next walk.</summary>
    public Tour Settled(Tour tour)
    {
        tours[0].CopyFrom(tour);
        workers[0]!.Settle(tours[0]);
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
    private void Send(int ant, int worker)
    {
        // After an interruption the tree and the scores may be half made, so no ant may start.
        if (monitor.IsInterrupted)
            tours[ant].Clear();
        else
            (workers[worker] ??= CreateWorker()).Walk(tours[ant], new RandomStream(options.Seed, monitor.Iterations, ant));
    }

    /// <summary>A helper makes its own working memory, while the others are already at work.</summary>
    private Ant<TLanes> CreateWorker()
    {
        using (PhaseProfile.Measure(options.Profile, Phase.Setup))
            return newWorker();
    }
}
