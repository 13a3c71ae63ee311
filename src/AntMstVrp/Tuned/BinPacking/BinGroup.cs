namespace AntMstVrp.Tuned;

/// <summary>
/// One way to fill a bin: a set of a <see cref="BinGroup"/>'s items, the room it leaves, and a search's figure for it.
/// </summary>
internal record struct Pattern(ItemSet Items, long Waste, double Value);

/// <summary>
/// A few bins whose stops are dealt out anew. Its items are their stops, heaviest first. A bin smaller than the
/// largest, or based elsewhere, adds an item that is a dummy that takes up the difference, so that all bins can be
/// treated alike.
/// </summary>
internal sealed class BinGroup
{
    public const int MostItems = ItemSet.Capacity;

    private readonly BinAssignment loading;
    private readonly WorkCounter effort;
    private readonly int[] bins;
    private readonly int largest;
    private readonly long capacity;

    /// <summary>A stop, or the complement of a bin for its dummy item.</summary>
    private readonly int[] owners;
    private readonly long[] weights;
    private readonly ItemSet dummies;

    /// <summary>Takes bins in the given order while their items number at most <paramref name="mostItems"/>.</summary>
    public BinGroup(BinAssignment loading, IEnumerable<int> order, int mostItems, WorkCounter effort)
    {
        this.loading = loading;
        this.effort = effort;
        int perBin = loading.Bins.Distinct().Skip(1).Any() ? 1 : 0;
        int taken = 0;
        bins = [.. order.TakeWhile(bin => (taken += Math.Max(loading.Routes[bin].Count + perBin, 1)) <= mostItems)];
        largest = bins.DefaultIfEmpty().MaxBy(bin => loading.Bins[bin].Capacity);
        capacity = loading.Bins[largest].Capacity;
        IEnumerable<int> stops = bins.SelectMany(bin => loading.Routes[bin]);
        IEnumerable<int> unlike = bins.Where(bin => loading.Bins[bin] != loading.Bins[largest]);
        owners = [.. stops.Concat(unlike.Select(bin => ~bin)).OrderByDescending(WeightOf)];
        weights = Array.ConvertAll(owners, WeightOf);
        for (int item = 0; item < owners.Length; item++)
        {
            All = All.With(item);
            dummies = owners[item] < 0 ? dummies.With(item) : dummies;
        }

        Slack = -bins.Sum(loading.Excess);
        effort.Spend(loading.Bins.Length + 50 * owners.Length);
    }

    public int BinCount => bins.Length;

    public int ItemCount => owners.Length;

    public ItemSet All { get; }

    /// <summary>The room that is left in all, however the stops are dealt.</summary>
    public long Slack { get; }

    public double Length => bins.Sum(bin => loading.Length(bin, loading.Routes[bin]));

    /// <summary>
    /// Lists the patterns that leave at most <paramref name="waste"/>, those of fewest items first. Returns
    /// whether that is all of them, or else the limit on their number or on <paramref name="mostTries"/> was reached.
    /// </summary>
    public bool ListPatterns(long waste, int mostPatterns, long mostTries, List<Pattern> patterns)
    {
        var lister = new PatternEnumerator(weights, dummies, waste, effort);
        return lister.List(capacity, mostPatterns, mostTries, patterns);
    }

    public double LengthOf(Pattern pattern)
    {
        int bin = BinOfDummy(pattern) ?? largest;
        List<int> route = loading.Arrange(bin, StopsOf(pattern));
        effort.Spend(100 + 3 * route.Count * route.Count);
        return loading.Length(bin, route);
    }

    /// <summary>Gives each pattern to a bin. The patterns must hold every item once.</summary>
    public void Assign(List<Pattern> patterns)
    {
        List<int> free = [.. bins.Where(bin => loading.Bins[bin] == loading.Bins[largest])];
        foreach (Pattern pattern in patterns)
        {
            int[] stops = [.. StopsOf(pattern)];
            int bin = BinOfDummy(pattern) ?? free.MaxBy(bin => loading.Routes[bin].Count(stops.Contains));
            free.Remove(bin);
            List<int> old = loading.Routes[bin];
            List<int> route = loading.Arrange(bin, stops);
            bool isUnchanged = old.Count == stops.Length && old.TrueForAll(stops.Contains);
            if (!isUnchanged || loading.Length(bin, route) < loading.Length(bin, old))
                loading.Replace(bin, route);
        }

        foreach (int bin in free)
            loading.Replace(bin, []);
    }

    private long WeightOf(int owner) => owner < 0 ? capacity - loading.Bins[~owner].Capacity : loading.Demands[owner];

    private int? BinOfDummy(Pattern pattern) =>
        (pattern.Items & dummies).IsEmpty ? null : ~owners[(pattern.Items & dummies).First];

    private IEnumerable<int> StopsOf(Pattern pattern)
    {
        foreach (int item in pattern.Items - dummies)
            yield return owners[item];
    }
}
