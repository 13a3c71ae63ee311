using AntMstVrp.Kernels;

namespace AntMstVrp.Tuned;

/// <summary>
/// Packs large numbers with many stops to a bin, where two bins hold too few subsets for an exchange to be exact, and
/// the fleet too many to list. Bins that are not full are emptied into a pool, with a few that are, and full loads are
/// peeled off it. Loads of few stops are preferred, so the pool fills with small stops, which are the easiest to share
/// out. Length is ignored.
/// </summary>
internal sealed class SequentialFill(BinAssignment loading, WorkCounter effort, long seed)
{
    /// <summary>
    /// The stops that a load is picked from. Two more with each turn double the work, and reach larger numbers.
    /// </summary>
    private const int FewestPooled = 18;

    /// <summary>
    /// With more bins than this empty, only one more is emptied at a time, or the pool would grow without end.
    /// </summary>
    private const int FewEmpty = 3;

    private readonly SubsetSums sums = new();
    private readonly List<int>[] loads = Array.ConvertAll(loading.Routes, route => route.ToList());
    private readonly List<int> pool = [];
    private readonly List<int> empty = [];
    private readonly List<int> full = [.. Enumerable.Range(0, loading.Bins.Length)];
    private RandomStream random = new(seed, 1);

    /// <summary>The room in the empty bins beyond what the pool needs.</summary>
    private long slack;

    /// <summary>Changes the loading only if everything then fits.</summary>
    public void Run(int turn)
    {
        foreach (int bin in full.Where(bin => Waste(bin) < 0).ToList())
            Empty(bin);
        while (slack < 0)
            Empty(full.MaxBy(Waste));

        int mostPooled = Math.Min(FewestPooled + 2 * turn, SubsetSums.MostItems);
        while (empty.Count > 1 && !effort.IsTurnOver)
        {
            int pooled = FewestPooled + random.Next(mostPooled - FewestPooled + 1);
            bool mayEmptyTwo = empty.Count <= FewEmpty;
            EmptyAny();
            if (mayEmptyTwo && pool.Count < pooled)
                EmptyAny();
            while (empty.Count > 1 && !effort.IsSpent && TryFillBin(mostPooled))
                continue;
        }

        if (empty.Count > 1)
            return;
        foreach (int bin in empty)
            loads[bin].AddRange(pool);
        for (int bin = 0; bin < loads.Length; bin++)
        {
            if (!loads[bin].SequenceEqual(loading.Routes[bin]))
                loading.Replace(bin, loading.Arrange(bin, loads[bin]));
        }
    }

    private long Waste(int bin) => loading.Bins[bin].Capacity - loads[bin].Sum(stop => (long)loading.Demands[stop]);

    private void EmptyAny()
    {
        if (full.Count > 0)
            Empty(full[random.Next(full.Count)]);
    }

    private void Empty(int bin)
    {
        slack += Waste(bin);
        pool.AddRange(loads[bin]);
        loads[bin].Clear();
        full.Remove(bin);
        empty.Add(bin);
    }

    private bool TryFillBin(int mostItems)
    {
        Span<Subset> items = stackalloc Subset[Math.Min(pool.Count, mostItems)];
        for (int i = 0; i < items.Length; i++)
        {
            int other = i + random.Next(pool.Count - i);
            (pool[i], pool[other]) = (pool[other], pool[i]);
            double cost = 1 + random.NextDouble();
            items[i] = new Subset(loading.Demands[pool[i]], (float)cost, 1u << i);
        }

        int bin = empty[random.Next(empty.Count)];
        long capacity = loading.Bins[bin].Capacity;
        long least = capacity - slack / (empty.Count - 1);
        Subset load = sums.Closest(items, least, capacity, effort);
        effort.Spend(100 + loads.Length);
        if (load.Weight < least || load.Weight > capacity)
            return false;

        for (int i = items.Length - 1; i >= 0; i--)
        {
            if ((load.Members >> i & 1) == 0)
                continue;
            loads[bin].Add(pool[i]);
            pool.RemoveAt(i);
        }

        slack -= capacity - load.Weight;
        empty.Remove(bin);
        full.Add(bin);
        return true;
    }
}
