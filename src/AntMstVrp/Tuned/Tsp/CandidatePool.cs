using AntMstVrp.Kernels;

namespace AntMstVrp.Tuned;

/// <summary>
/// The stops among which a stop's candidates are sought: all of a short route. A long route is sorted several times by
/// halving it between two random stops, which needs no coordinates, and the stops close by in any of those orders are
/// taken.
/// </summary>
internal sealed class CandidatePool<TArcs>(StopArcs<TArcs> arcs, int capacity)
    where TArcs : struct, IArcs
{
    /// <summary>The most stops in a vicinity.</summary>
    public const int Limit = 2048;

    /// <summary>The route's own order is one. With fewer, near stops are too often parted in all of them.</summary>
    private const int Orders = 8;

    /// <summary>
    /// Every stop this close in an order is taken; beyond, ever fewer, which reaches into other clusters.
    /// </summary>
    private const int DenseReach = 16;

    private readonly int[] members = new int[Math.Min(capacity, Limit)];
    private readonly int[] sorted = new int[capacity > Limit ? Orders * capacity : 0];
    private readonly int[] ranks = new int[capacity > Limit ? Orders * capacity : 0];
    private readonly bool[] taken = new bool[capacity > Limit ? capacity : 0];
    private int count;

    public void Reset(ref RandomStream random)
    {
        count = arcs.Last + 1;
        if (count <= Limit)
        {
            Number(members.AsSpan(0, count));
            return;
        }

        for (int order = 0; order < Orders; order++)
        {
            Span<int> stops = sorted.AsSpan(order * count, count);
            Number(stops);
            if (order > 0)
                Sort(stops[1..^1], ref random);
            for (int rank = 0; rank < count; rank++)
                ranks[order * count + stops[rank]] = rank;
        }
    }

    /// <summary>Includes the stop itself and both ends of the route. It is valid until the next call.</summary>
    public ReadOnlySpan<int> Of(int stop)
    {
        if (count <= Limit)
            return members.AsSpan(0, count);

        int size = 0;
        Take(0);
        Take(arcs.Last);
        for (int order = 0; order < Orders; order++)
        {
            int rank = ranks[order * count + stop];
            for (int reach = 0; reach < count; reach += 1 + (reach < DenseReach ? 0 : reach / 4))
            {
                Take(sorted[order * count + Math.Max(rank - reach, 0)]);
                Take(sorted[order * count + Math.Min(rank + reach, count - 1)]);
            }
        }

        foreach (int member in members.AsSpan(0, size))
            taken[member] = false;
        return members.AsSpan(0, size);

        void Take(int member)
        {
            if (!taken[member])
                members[size++] = member;
            taken[member] = true;
        }
    }

    private static void Number(Span<int> stops)
    {
        for (int stop = 0; stop < stops.Length; stop++)
            stops[stop] = stop;
    }

    private void Sort(Span<int> stops, ref RandomStream random)
    {
        while (stops.Length > DenseReach)
        {
            int split = Halve(stops, stops[random.Next(stops.Length)], stops[random.Next(stops.Length)]);

            // Recursing into the smaller part keeps the stack shallow.
            bool frontIsSmaller = split < stops.Length / 2;
            Sort(frontIsSmaller ? stops[..split] : stops[split..], ref random);
            stops = frontIsSmaller ? stops[split..] : stops[..split];
        }
    }

    /// <summary>
    /// Moves the stops that are nearer to <paramref name="one"/> to the front, and counts them. Ties alternate.
    /// </summary>
    private int Halve(Span<int> stops, int one, int other)
    {
        int split = 0;
        for (int i = 0; i < stops.Length; i++)
        {
            float lead = arcs.Between(other, stops[i]) - arcs.Between(one, stops[i]);
            if (lead > 0 || (lead == 0 && i % 2 == 0))
            {
                (stops[split], stops[i]) = (stops[i], stops[split]);
                split++;
            }
        }

        // Lengths that obey no geometry can put every stop on one side.
        return split == 0 || split == stops.Length ? stops.Length / 2 : split;
    }
}
