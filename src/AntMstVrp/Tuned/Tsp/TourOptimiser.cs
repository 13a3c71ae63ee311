using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;

namespace AntMstVrp.Tuned;

/// <summary>
/// Shortens one route between fixed ends by chained Lin–Kernighan: kick, descend, and keep the result or undo it.
/// <see cref="Load"/> a route, <see cref="Improve"/> it in any number of slices, and <see cref="CopyTo"/> takes the
/// best order met. Nothing is allocated after construction. The result depends only on the route, the seed and the
/// total of kicks.
/// </summary>
internal sealed class TourOptimiser<TArcs>
    where TArcs : struct, IArcs
{
    /// <summary>The end of a route that finishes at its last stop.</summary>
    public const int Anywhere = -1;

    /// <summary>The caller's check may read a clock, so it is asked only once in this many kicks or descents.</summary>
    private const int CheckInterval = 16;

    private readonly StopArcs<TArcs> arcs;
    private readonly ArrayTour tour;
    private readonly TourCandidates<TArcs> candidates;
    private readonly ActiveQueue active;
    private readonly LinKernighan<TArcs> search;
    private readonly DoubleBridge<TArcs> kicks;
    private readonly int[] best;
    private RandomStream random;
    private double loadedLength;
    private double bestLength;

    /// <summary>
    /// How much longer the tour is than the best met. While it is 0, <see cref="best"/> is not kept up.
    /// </summary>
    private double excess;
    private KickAcceptance acceptance;

    /// <param name="mostStops">The most stops of any route to be loaded. Each takes about 230 bytes.</param>
    public TourOptimiser(int mostStops)
    {
        MostStops = mostStops;
        int capacity = mostStops + 2;
        arcs = new StopArcs<TArcs>(capacity);
        tour = new ArrayTour(capacity);
        candidates = new TourCandidates<TArcs>(arcs, capacity);
        active = new ActiveQueue(capacity);
        search = new LinKernighan<TArcs>(arcs, tour, candidates, active);
        kicks = new DoubleBridge<TArcs>(arcs, tour, candidates, active);
        best = new int[capacity];
    }

    public int MostStops { get; }

    /// <summary>How much shorter the best order is than the one loaded.</summary>
    public double Gain => loadedLength - bestLength;

    /// <param name="lengths">The arcs between nodes.</param>
    /// <param name="symmetric">Whether every arc is exactly as long both ways.</param>
    /// <param name="start">The node before the first stop.</param>
    /// <param name="stops">The nodes to put in order.</param>
    /// <param name="end">The node after the last stop, which may be the start, or <see cref="Anywhere"/>.</param>
    /// <param name="seed">Decides the kicks.</param>
    public void Load(TArcs lengths, bool symmetric, int start, ReadOnlySpan<int> stops, int end, long seed)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(stops.Length, MostStops);
        random = new RandomStream(seed);
        arcs.Load(lengths, symmetric, start, stops, end);
        tour.Reset(stops.Length + 2);
        candidates.Reset(ref random);
        loadedLength = bestLength = arcs.Length(tour.Kept);
        excess = 0;
        acceptance = new KickAcceptance(tour.Count);
        active.Clear();
        for (int stop = 0; stop < tour.Count; stop++)
            active.Add(stop);
    }

    /// <summary>
    /// Leaves out the first descent, for a route that has had one. Kicks then cost only what they touch.
    /// </summary>
    public void SkipDescent() => active.Clear();

    /// <summary>
    /// Finishes the first descent, and then kicks. Returns false if <paramref name="shouldStop"/> cut it short.
    /// </summary>
    [MethodImpl(Compile.Hot)]
    public bool Improve(long kickCount, Func<bool>? shouldStop = null)
    {
        for (long done = 1; !active.IsEmpty; done++)
        {
            bestLength -= search.Improve(active.Take());
            tour.Keep();
            if (done % CheckInterval == 0 && shouldStop?.Invoke() == true)
                return false;
        }

        for (long done = 1; done <= kickCount && arcs.Last >= DoubleBridge<TArcs>.Cuts; done++)
        {
            KickAndDescend();
            if (done % CheckInterval == 0 && shouldStop?.Invoke() == true)
                return false;
        }

        return true;
    }

    /// <summary>
    /// Writes the stops in the best order met if that is shorter than the one loaded, and says whether it was.
    /// </summary>
    public bool CopyTo(Span<int> stops)
    {
        // Measured afresh, so that the promise does not rest on a long sum of gains.
        ReadOnlySpan<int> order = excess > 0 ? best.AsSpan(0, tour.Count) : tour.Kept;
        if (Gain <= 0 || arcs.Length(order) >= loadedLength)
            return false;
        for (int position = 1; position < arcs.Last; position++)
            stops[position - 1] = arcs.NodeOf(order[position]);
        return true;
    }

    [MethodImpl(Compile.Hot)]
    private void KickAndDescend()
    {
        double change = kicks.Kick(ref random);
        while (!active.IsEmpty)
            change -= search.Improve(active.Take());

        if (!acceptance.Accepts(change, ref random))
        {
            tour.Undo();
            return;
        }

        if (excess == 0 && change > 0)
            tour.Kept.CopyTo(best);
        tour.Keep();
        excess += change;
        if (excess < 0)
        {
            bestLength += excess;
            excess = 0;
            acceptance.NoteBest();
        }
    }
}
