using AntMstVrp.Kernels;

namespace AntMstVrp.Tuned.Packing;

/// <summary>
/// Removes overload by trades: two vans exchange whichever subsets of their stops best even out their loads. A trade with a
/// full van passes the overload on, so that it wanders until it meets room. At first only short moves pay; the price of
/// overload and the number of stops on offer then rise.
/// </summary>
internal sealed class Trades(Loading loading, Effort effort, long seed)
{
    private const int NearPartners = 8;

    /// <summary>Vans from anywhere that have what this one lacks: room, or too much load.</summary>
    private const int FarPartners = 4;

    private const int FewestOnOffer = 10;

    /// <summary>How much the price of overload, in mean legs, rises over as many trades as there are vans.</summary>
    private const double PriceRise = 0.6;
    private const double MostPrice = 1e6;

    /// <summary>In mean legs. The costs of single moves flatter a trade of many stops, so none counts as free.</summary>
    private const double LeastMoveCost = 0.1;

    /// <summary>One stop of each trade stays for up to this many more, so that they do not undo it.</summary>
    private const int LongestStay = 4;

    private readonly SubsetSums sums = new();
    private readonly long[] staysUntil = new long[loading.Demands.Length];
    private readonly List<(double Rank, int Stop, Subset Item)> offers = [];
    private readonly double meanLeg = MeanLeg(loading);
    private RandomStream random = new(seed);
    private long step;
    private double price = 1;

    /// <summary>Trades until everything fits or the turn is over.</summary>
    public void Run(int turn)
    {
        int mostOnOffer = Math.Min(FewestOnOffer + 3 * turn, SubsetSums.MostItems);
        while (!effort.IsTurnOver && !loading.Fits)
        {
            int van = PickVan();
            int onOffer = FewestOnOffer + random.Next(mostOnOffer - FewestOnOffer + 1);
            Trade? best = null;
            foreach (int partner in Partners(van))
            {
                if (Propose(van, partner, onOffer) is { } trade && (best is null || trade.Score < best.Score))
                    best = trade;
            }

            if (best is not null)
                Make(van, best);
            step++;
            price = Math.Min(price * (1 + PriceRise / loading.Vans.Length), MostPrice);
        }
    }

    private static double MeanLeg(Loading loading)
    {
        double length = loading.Routes.Select((route, van) => loading.Length(van, route)).Sum();
        return length > 0 ? length / loading.Routes.Sum(route => route.Count + 1) : 1;
    }

    /// <summary>Mostly an overloaded van; now and then one with room, so that room wanders too.</summary>
    private int PickVan()
    {
        bool roomToo = random.Next(3) == 0;
        int[] vans = [.. Enumerable.Range(0, loading.Vans.Length)
            .Where(van => roomToo ? loading.Excess(van) != 0 : loading.Excess(van) > 0)];
        return vans[random.Next(vans.Length)];
    }

    private List<int> Partners(int van)
    {
        int[] around = loading.Around(van, ref random, effort);
        int sign = Math.Sign(loading.Excess(van));
        List<int> partners = [.. around.Skip(1).Take(NearPartners)];
        List<int> far = [.. around.Skip(1 + NearPartners).Where(other => Math.Sign(loading.Excess(other)) == -sign)];
        while (far.Count > FarPartners)
            far.RemoveAt(random.Next(far.Count));
        partners.AddRange(far);
        return partners;
    }

    private Trade? Propose(int van, int partner, int onOffer)
    {
        offers.Clear();
        Offer(van, partner, 1);
        Offer(partner, van, -1);
        offers.Sort((a, b) => (a.Rank, a.Stop).CompareTo((b.Rank, b.Stop)));

        // Equal vans that exchanged all their stops would only exchange names.
        int stops = loading.Routes[van].Count + loading.Routes[partner].Count;
        int held = loading.Vans[van].Capacity == loading.Vans[partner].Capacity ? 1 : 0;
        int count = Math.Min(Math.Min(onOffer, offers.Count), stops - held);
        if (count <= 0)
            return null;
        Span<Subset> items = stackalloc Subset[count];
        for (int i = 0; i < count; i++)
            items[i] = offers[i].Item with { Members = 1u << i };

        long excess = loading.Excess(van);
        long room = -loading.Excess(partner);
        Subset moved = sums.Closest(items, Math.Min(excess, room), Math.Max(excess, room), effort);
        if (moved.Members == 0)
            return null;
        long before = Math.Max(excess, 0) + Math.Max(-room, 0);
        long after = Math.Max(excess - moved.Weight, 0) + Math.Max(moved.Weight - room, 0);
        double relief = (double)(before - after) / Math.Abs(excess);
        double score = moved.Cost / meanLeg - price * relief + random.NextDouble();
        IEnumerable<int> taken = Enumerable.Range(0, count).Where(i => (moved.Members >> i & 1) != 0);
        return new Trade(partner, score, [.. taken.Select(i => offers[i].Stop)]);
    }

    private void Offer(int van, int target, int sign)
    {
        List<int> route = loading.Routes[van];
        effort.Spend(route.Count * (3L * loading.Routes[target].Count + 30));
        for (int index = 0; index < route.Count; index++)
        {
            int stop = route[index];
            if (staysUntil[stop] > step || loading.Demands[stop] == 0)
                continue;
            double cost = Math.Max(loading.MoveCost(van, index, target), 0) + LeastMoveCost * meanLeg;
            offers.Add((cost * (1 + random.NextDouble()), stop, new Subset(sign * loading.Demands[stop], (float)cost, 0)));
        }
    }

    private void Make(int van, Trade trade)
    {
        ILookup<bool, int> leaves = trade.Stops.ToLookup(loading.Routes[van].Contains);
        foreach (int stop in leaves[true])
            loading.Remove(van, stop);
        foreach (int stop in leaves[false])
            loading.Remove(trade.Partner, stop);
        foreach (int stop in leaves[true])
            loading.Add(trade.Partner, stop);
        foreach (int stop in leaves[false])
            loading.Add(van, stop);
        staysUntil[trade.Stops[random.Next(trade.Stops.Length)]] = step + 2 + random.Next(LongestStay);
    }

    private sealed record Trade(int Partner, double Score, int[] Stops);
}
