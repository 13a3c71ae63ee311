using AntMstVrp.Kernels;

namespace AntMstVrp.Tuned;

/// <summary>
/// Loads a fleet that is full or nearly so, where moving one stop at a time gets nowhere. It knows capacity and length,
/// and no other rule. Routes come one to a bin, empty for an unused one, and are changed in place. Work is counted, so
/// results repeat.
/// </summary>
/// <param name="demands">By node.</param>
/// <param name="bins">The whole fleet.</param>
/// <param name="arc">The length from one node to another.</param>
internal sealed class BinPacker(int[] demands, Bin[] bins, Func<int, int, double> arc)
{
    /// <summary>
    /// Three methods take turns that double in length, since none can tell that another would do better.
    /// </summary>
    private const long FirstTurnPerBin = 100_000;
    private const int FewestBinsPaidFor = 20;
    private const int LastDoubling = 8;

    /// <summary>Peeling ignores length, so the others get a start.</summary>
    private const int FirstSequentialTurn = 2;

    /// <summary>Searching takes about this much work for each pattern listed.</summary>
    private const int WorkPerFill = 1000;
    private const int MostPatterns = 200_000;

    private const long GroupTurn = 2_000_000;
    private const int FirstGroupItems = 16;

    /// <summary>
    /// Moves stops until no bin is overloaded, preferring short moves. If that fails, the routes stay as they were.
    /// </summary>
    public bool TryFit(List<int>[] routes, long work, long seed, Func<bool>? shouldStop = null)
    {
        var loading = new BinAssignment(demands, bins, arc, Array.ConvertAll(routes, route => route.ToList()));
        int largest = bins.Max(bin => bin.Capacity);
        bool hasOversize = routes.Any(route => route.Exists(stop => demands[stop] > largest));
        if (hasOversize || Enumerable.Range(0, bins.Length).Sum(loading.Excess) > 0)
            return false;

        var effort = new WorkCounter(work, shouldStop);
        var exchanges = new SubsetExchange(loading, effort, seed);
        for (int turn = 0; !loading.Fits && !effort.IsSpent; turn++)
        {
            long units = FirstTurnPerBin * Math.Max(bins.Length, FewestBinsPaidFor) << Math.Min(turn, LastDoubling);
            effort.BeginTurn(units);
            exchanges.Run(turn);
            effort.BeginTurn(units);
            if (!loading.Fits)
                Cover(loading, effort, turn, units);
            effort.BeginTurn(units);
            if (!loading.Fits && turn >= FirstSequentialTurn)
                new SequentialFill(loading, effort, seed + turn).Run(turn);
        }

        if (!loading.Fits)
            return false;
        for (int bin = 0; bin < bins.Length; bin++)
        {
            routes[bin].Clear();
            routes[bin].AddRange(loading.Routes[bin]);
        }

        return true;
    }

    /// <summary>
    /// Shortens routes that fit, by dealing out the stops of neighbouring bins in the best way that fits too. It suits
    /// full bins with few stops each. It ends early when nothing more is found.
    /// </summary>
    public void Shorten(List<int>[] routes, long work, long seed, Func<bool>? shouldStop = null)
    {
        var loading = new BinAssignment(demands, bins, arc, routes);
        var effort = new WorkCounter(work, shouldStop);
        var random = new RandomStream(seed);
        int items = FirstGroupItems;
        for (int idle = 0; idle < 2 * Math.Max(bins.Length, FewestBinsPaidFor) && !effort.IsSpent; idle++)
        {
            var group = new BinGroup(loading, loading.Around(random.Next(bins.Length), ref random, effort), items, effort);
            double before = group.Length;
            effort.BeginTurn(GroupTurn);
            bool isExact = group.BinCount < 2 || new SetPartitioning(group, effort).Improve();
            if (isExact && group.BinCount == bins.Length)
                return;
            if (group.Length < before)
                idle = 0;

            // Groups settle at the largest size that can be searched to the end.
            items = isExact ? Math.Min(items + 2, BinGroup.MostItems) : items - items / 4;
        }
    }

    private static void Cover(BinAssignment loading, WorkCounter effort, int turn, long units)
    {
        // Where a group cannot hold the whole fleet, overloaded bins come first, and then those with the most room.
        IEnumerable<int> order = Enumerable.Range(0, loading.Bins.Length)
            .OrderBy(bin => loading.Excess(bin) > 0 ? long.MinValue : loading.Excess(bin));
        var group = new BinGroup(loading, order, BinGroup.MostItems, effort);
        if (group.BinCount < 2 || group.Slack < 0)
            return;

        // Every other turn shares the slack out evenly, which leaves far fewer patterns.
        long waste = turn % 2 == 0 ? group.Slack : Math.Min(group.Slack, 2 * group.Slack / group.BinCount + 1);
        new ExactCover(group, effort).TryAssign(waste, (int)Math.Min(units / WorkPerFill, MostPatterns), units / 2);
    }
}
