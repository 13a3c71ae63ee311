using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;
using AntMstVrp.LocalSearch;
using AntMstVrp.Solving;

namespace AntMstVrp.Colony;

/// <summary>Sends out an iteration's ants, one at a time on each thread, and ranks their tours.</summary>
internal sealed class AntPopulation<TAnt>
    where TAnt : class, IAnt
{
    private readonly TAnt?[] workers;
    private readonly Tour[] tours;
    private readonly SolveOptions options;
    private readonly SearchMonitor monitor;
    private readonly WorkerPool pool;
    private readonly Func<TAnt> newWorker;
    private readonly Action<int, int> send;

    public AntPopulation(int nodes, SolveOptions options, SearchMonitor monitor, WorkerPool pool, Func<TAnt> newWorker)
    {
        (this.options, this.monitor, this.pool, this.newWorker) = (options, monitor, pool, newWorker);
        send = Send;
        tours = new Tour[options.Colony.Ants];
        foreach (ref Tour tour in tours.AsSpan())
            tour = new Tour(nodes);
        workers = new TAnt?[pool.Size];
        // A run that is interrupted already never walks, and should not wait for a worker's memory.
        workers[0] = monitor.IsInterrupted ? null : newWorker();
    }

    /// <summary>The calling thread's worker.</summary>
    public TAnt First => workers[0]!;

    /// <summary>By the ants' numbers after a walk, and best first once they are ranked.</summary>
    public ReadOnlySpan<Tour> Tours => tours;

    public void Walk() => pool.Run(tours.Length, send);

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
            (workers[worker] ??= CreateWorker()).Walk(ant, tours[ant], new RandomStream(options.Seed, monitor.Iterations, ant));
    }

    /// <summary>A helper makes its own working memory, while the others are already at work.</summary>
    private TAnt CreateWorker()
    {
        using (PhaseProfile.Measure(options.Profile, Phase.Setup))
            return newWorker();
    }
}
