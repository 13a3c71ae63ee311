using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;

namespace AntMstVrp.Tuned.Tours;

/// <summary>
/// Shortens one route between fixed ends by chained Lin–Kernighan: kick, descend, and keep the result or undo it.
/// <see cref="Load"/> a route, <see cref="Improve"/> it in any number of slices, and <see cref="CopyTo"/> takes the best order
/// met. Nothing is allocated after construction. The result depends only on the route, the seed and the total of kicks.
/// </summary>
internal sealed class TourOptimiser<TLegs>
    where TLegs : struct, ILegs
{
    /// <summary>The end of a route that finishes at its last stop.</summary>
    public const int Anywhere = -1;

    /// <summary>The caller's check may read a clock, so it is asked only once in this many kicks or descents.</summary>
    private const int CheckInterval = 16;

    private readonly StopLegs<TLegs> legs;
    private readonly Tour tour;
    private readonly Candidates<TLegs> candidates;
    private readonly StopQueue awake;
    private readonly LinKernighan<TLegs> search;
    private readonly Kicks<TLegs> kicks;
    private readonly int[] best;
    private RandomStream random;
    private double loadedLength;
    private double bestLength;

    /// <summary>How much longer the tour is than the best met. While it is 0, <see cref="best"/> is not kept up.</summary>
    private double excess;
    private Tolerance tolerance;

    /// <param name="mostStops">The most stops of any route to be loaded. Each takes about 230 bytes.</param>
    public TourOptimiser(int mostStops)
    {
        MostStops = mostStops;
        int capacity = mostStops + 2;
        legs = new StopLegs<TLegs>(capacity);
        tour = new Tour(capacity);
        candidates = new Candidates<TLegs>(legs, capacity);
        awake = new StopQueue(capacity);
        search = new LinKernighan<TLegs>(legs, tour, candidates, awake);
        kicks = new Kicks<TLegs>(legs, tour, candidates, awake);
        best = new int[capacity];
    }

    public int MostStops { get; }

    /// <summary>How much shorter the best order is than the one loaded.</summary>
    public double Gain => loadedLength - bestLength;

    /// <param name="lengths">The legs between nodes.</param>
    /// <param name="symmetric">Whether every leg is exactly as long both ways.</param>
    /// <param name="start">The node before the first stop.</param>
    /// <param name="stops">The nodes to put in order.</param>
    /// <param name="end">The node after the last stop, which may be the start, or <see cref="Anywhere"/>.</param>
    /// <param name="seed">Decides the kicks.</param>
    public void Load(TLegs lengths, bool symmetric, int start, ReadOnlySpan<int> stops, int end, long seed)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(stops.Length, MostStops);
        random = new RandomStream(seed);
        legs.Load(lengths, symmetric, start, stops, end);
        tour.Reset(stops.Length + 2);
        candidates.Reset(ref random);
        loadedLength = bestLength = legs.Length(tour.Kept);
        excess = 0;
        tolerance = new Tolerance(tour.Count);
        awake.Clear();
        for (int stop = 0; stop < tour.Count; stop++)
            awake.Add(stop);
    }

    /// <summary>Leaves out the first descent, for a route that has had one. Kicks then cost only what they touch.</summary>
    public void SkipDescent() => awake.Clear();

    /// <summary>
    /// Finishes the first descent, and then kicks. Returns false if <paramref name="shouldStop"/> cut it short.
    /// </summary>
    [MethodImpl(Compile.Hot)]
    public bool Improve(long kickCount, Func<bool>? shouldStop = null)
    {
        for (long done = 1; !awake.IsEmpty; done++)
        {
            bestLength -= search.Improve(awake.Take());
            tour.Keep();
            if (done % CheckInterval == 0 && shouldStop?.Invoke() == true)
                return false;
        }

        for (long done = 1; done <= kickCount && legs.Last >= Kicks<TLegs>.Cuts; done++)
        {
            KickAndDescend();
            if (done % CheckInterval == 0 && shouldStop?.Invoke() == true)
                return false;
        }

        return true;
    }

    /// <summary>Writes the stops in the best order met if that is shorter than the one loaded, and says whether it was.</summary>
    public bool CopyTo(Span<int> stops)
    {
        // Measured afresh, so that the promise does not rest on a long sum of gains.
        ReadOnlySpan<int> order = excess > 0 ? best.AsSpan(0, tour.Count) : tour.Kept;
        if (Gain <= 0 || legs.Length(order) >= loadedLength)
            return false;
        for (int position = 1; position < legs.Last; position++)
            stops[position - 1] = legs.NodeOf(order[position]);
        return true;
    }

    [MethodImpl(Compile.Hot)]
    private void KickAndDescend()
    {
        double change = kicks.Kick(ref random);
        while (!awake.IsEmpty)
            change -= search.Improve(awake.Take());

        if (!tolerance.Accepts(change, ref random))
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
            tolerance.NoteBest();
        }
    }
}
