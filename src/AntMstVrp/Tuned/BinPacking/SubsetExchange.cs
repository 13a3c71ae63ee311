using AntMstVrp.Kernels;

namespace AntMstVrp.Tuned;

/// <summary>
/// Removes overload by exchanges: two bins exchange whichever subsets of their stops best even out their loads. An
/// exchange with a full bin passes the overload on, so that it wanders until it meets room. At first only short moves
/// pay; the price of overload and the number of stops on offer then rise.
/// </summary>
internal sealed class SubsetExchange(BinAssignment loading, WorkCounter effort, long seed)
{
    private const int NearPartners = 8;

    /// <summary>Bins from anywhere that have what this one lacks: room, or too much load.</summary>
    private const int FarPartners = 4;

    private const int FewestOnOffer = 10;

    /// <summary>How much the price of overload, in mean arcs, rises over as many exchanges as there are bins.</summary>
    private const double PriceRise = 0.6;
    private const double MostPrice = 1e6;

    /// <summary>
    /// In mean arcs. The costs of single moves flatter an exchange of many stops, so none counts as free.
    /// </summary>
    private const double LeastMoveCost = 0.1;

    /// <summary>One stop of each exchange stays for up to this many more, so that they do not undo it.</summary>
    private const int LongestStay = 4;

    private readonly SubsetSums sums = new();
    private readonly long[] staysUntil = new long[loading.Demands.Length];
    private readonly List<(double Rank, int Stop, Subset Item)> offers = [];
    private readonly double meanArc = MeanArc(loading);
    private RandomStream random = new(seed);
    private long step;
    private double price = 1;

    /// <summary>Exchanges until everything fits or the turn is over.</summary>
    public void Run(int turn)
    {
        int mostOnOffer = Math.Min(FewestOnOffer + 3 * turn, SubsetSums.MostItems);
        while (!effort.IsTurnOver && !loading.Fits)
        {
            int bin = PickBin();
            int onOffer = FewestOnOffer + random.Next(mostOnOffer - FewestOnOffer + 1);
            Exchange? best = null;
            foreach (int partner in Partners(bin))
            {
                if (Propose(bin, partner, onOffer) is { } exchange && (best is null || exchange.Score < best.Score))
                    best = exchange;
            }

            if (best is not null)
                Make(bin, best);
            step++;
            price = Math.Min(price * (1 + PriceRise / loading.Bins.Length), MostPrice);
        }
    }

    private static double MeanArc(BinAssignment loading)
    {
        double length = loading.Routes.Select((route, bin) => loading.Length(bin, route)).Sum();
        return length > 0 ? length / loading.Routes.Sum(route => route.Count + 1) : 1;
    }

    /// <summary>Mostly an overloaded bin; now and then one with room, so that room wanders too.</summary>
    private int PickBin()
    {
        bool roomToo = random.Next(3) == 0;
        int[] bins = [.. Enumerable.Range(0, loading.Bins.Length)
            .Where(bin => roomToo ? loading.Excess(bin) != 0 : loading.Excess(bin) > 0)];
        return bins[random.Next(bins.Length)];
    }

    private List<int> Partners(int bin)
    {
        int[] around = loading.Around(bin, ref random, effort);
        int sign = Math.Sign(loading.Excess(bin));
        List<int> partners = [.. around.Skip(1).Take(NearPartners)];
        List<int> far = [.. around.Skip(1 + NearPartners).Where(other => Math.Sign(loading.Excess(other)) == -sign)];
        while (far.Count > FarPartners)
            far.RemoveAt(random.Next(far.Count));
        partners.AddRange(far);
        return partners;
    }

    private Exchange? Propose(int bin, int partner, int onOffer)
    {
        offers.Clear();
        Offer(bin, partner, 1);
        Offer(partner, bin, -1);
        offers.Sort((a, b) => (a.Rank, a.Stop).CompareTo((b.Rank, b.Stop)));

        // Equal bins that exchanged all their stops would only exchange names.
        int stops = loading.Routes[bin].Count + loading.Routes[partner].Count;
        int held = loading.Bins[bin].Capacity == loading.Bins[partner].Capacity ? 1 : 0;
        int count = Math.Min(Math.Min(onOffer, offers.Count), stops - held);
        if (count <= 0)
            return null;
        Span<Subset> items = stackalloc Subset[count];
        for (int i = 0; i < count; i++)
            items[i] = offers[i].Item with { Members = 1u << i };

        long excess = loading.Excess(bin);
        long room = -loading.Excess(partner);
        Subset moved = sums.Closest(items, Math.Min(excess, room), Math.Max(excess, room), effort);
        if (moved.Members == 0)
            return null;
        long before = Math.Max(excess, 0) + Math.Max(-room, 0);
        long after = Math.Max(excess - moved.Weight, 0) + Math.Max(moved.Weight - room, 0);
        double relief = (double)(before - after) / Math.Abs(excess);
        double score = moved.Cost / meanArc - price * relief + random.NextDouble();
        IEnumerable<int> taken = Enumerable.Range(0, count).Where(i => (moved.Members >> i & 1) != 0);
        return new Exchange(partner, score, [.. taken.Select(i => offers[i].Stop)]);
    }

    private void Offer(int bin, int target, int sign)
    {
        List<int> route = loading.Routes[bin];
        effort.Spend(route.Count * (3L * loading.Routes[target].Count + 30));
        for (int index = 0; index < route.Count; index++)
        {
            int stop = route[index];
            if (staysUntil[stop] > step || loading.Demands[stop] == 0)
                continue;
            double cost = Math.Max(loading.MoveCost(bin, index, target), 0) + LeastMoveCost * meanArc;
            offers.Add((cost * (1 + random.NextDouble()), stop, new Subset(sign * loading.Demands[stop], (float)cost, 0)));
        }
    }

    private void Make(int bin, Exchange exchange)
    {
        ILookup<bool, int> leaves = exchange.Stops.ToLookup(loading.Routes[bin].Contains);
        foreach (int stop in leaves[true])
            loading.Remove(bin, stop);
        foreach (int stop in leaves[false])
            loading.Remove(exchange.Partner, stop);
        foreach (int stop in leaves[true])
            loading.Add(exchange.Partner, stop);
        foreach (int stop in leaves[false])
            loading.Add(bin, stop);
        staysUntil[exchange.Stops[random.Next(exchange.Stops.Length)]] = step + 2 + random.Next(LongestStay);
    }

    private sealed record Exchange(int Partner, double Score, int[] Stops);
}
