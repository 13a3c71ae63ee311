using AntMstVrp.Kernels;

namespace AntMstVrp.Tuned.Packing;

/// <summary>
/// Loads a fleet that is full or nearly so, where moving one stop at a time gets nowhere. It knows capacity and length, and no
/// other rule. Routes come one to a van, empty for an unused one, and are changed in place. Work is counted, so results repeat.
/// </summary>
/// <param name="demands">By node.</param>
/// <param name="vans">The whole fleet.</param>
/// <param name="leg">The length from one node to another.</param>
internal sealed class Packer(int[] demands, Van[] vans, Func<int, int, double> leg)
{
    /// <summary>Three methods take turns that double in length, since none can tell that another would do better.</summary>
    private const long FirstTurnPerVan = 100_000;
    private const int FewestVansPaidFor = 20;
    private const int LastDoubling = 8;

    /// <summary>Peeling ignores length, so the others get a start.</summary>
    private const int FirstPeelingTurn = 2;

    /// <summary>Searching takes about this much work for each fill listed.</summary>
    private const int WorkPerFill = 1000;
    private const int MostFills = 200_000;

    private const long GroupTurn = 2_000_000;
    private const int FirstGroupItems = 16;

    /// <summary>
    /// Moves stops until no van is overloaded, preferring short moves. If that fails, the routes stay as they were.
    /// </summary>
    public bool TryFit(List<int>[] routes, long work, long seed, Func<bool>? shouldStop = null)
    {
        var loading = new Loading(demands, vans, leg, Array.ConvertAll(routes, route => route.ToList()));
        int largest = vans.Max(van => van.Capacity);
        bool hasOversize = routes.Any(route => route.Exists(stop => demands[stop] > largest));
        if (hasOversize || Enumerable.Range(0, vans.Length).Sum(loading.Excess) > 0)
            return false;

        var effort = new Effort(work, shouldStop);
        var trades = new Trades(loading, effort, seed);
        for (int turn = 0; !loading.Fits && !effort.IsSpent; turn++)
        {
            long units = FirstTurnPerVan * Math.Max(vans.Length, FewestVansPaidFor) << Math.Min(turn, LastDoubling);
            effort.BeginTurn(units);
            trades.Run(turn);
            effort.BeginTurn(units);
            if (!loading.Fits)
                Cover(loading, effort, turn, units);
            effort.BeginTurn(units);
            if (!loading.Fits && turn >= FirstPeelingTurn)
                new Peeling(loading, effort, seed + turn).Run(turn);
        }

        if (!loading.Fits)
            return false;
        for (int van = 0; van < vans.Length; van++)
        {
            routes[van].Clear();
            routes[van].AddRange(loading.Routes[van]);
        }

        return true;
    }

    /// <summary>
    /// Shortens routes that fit, by dealing out the stops of neighbouring vans in the best way that fits too. It suits full
    /// vans with few stops each. It ends early when nothing more is found.
    /// </summary>
    public void Shorten(List<int>[] routes, long work, long seed, Func<bool>? shouldStop = null)
    {
        var loading = new Loading(demands, vans, leg, routes);
        var effort = new Effort(work, shouldStop);
        var random = new RandomStream(seed);
        int items = FirstGroupItems;
        for (int idle = 0; idle < 2 * Math.Max(vans.Length, FewestVansPaidFor) && !effort.IsSpent; idle++)
        {
            var group = new Group(loading, loading.Around(random.Next(vans.Length), ref random, effort), items, effort);
            double before = group.Length;
            effort.BeginTurn(GroupTurn);
            bool isExact = group.VanCount < 2 || new CheapestCover(group, effort).Improve();
            if (isExact && group.VanCount == vans.Length)
                return;
            if (group.Length < before)
                idle = 0;

            // Groups settle at the largest size that can be searched to the end.
            items = isExact ? Math.Min(items + 2, Group.MostItems) : items - items / 4;
        }
    }

    private static void Cover(Loading loading, Effort effort, int turn, long units)
    {
        // Where a group cannot hold the whole fleet, overloaded vans come first, and then those with the most room.
        IEnumerable<int> order = Enumerable.Range(0, loading.Vans.Length)
            .OrderBy(van => loading.Excess(van) > 0 ? long.MinValue : loading.Excess(van));
        var group = new Group(loading, order, Group.MostItems, effort);
        if (group.VanCount < 2 || group.Slack < 0)
            return;

        // Every other turn shares the slack out evenly, which leaves far fewer fills.
        long waste = turn % 2 == 0 ? group.Slack : Math.Min(group.Slack, 2 * group.Slack / group.VanCount + 1);
        new ExactCover(group, effort).TryDeal(waste, (int)Math.Min(units / WorkPerFill, MostFills), units / 2);
    }
}
