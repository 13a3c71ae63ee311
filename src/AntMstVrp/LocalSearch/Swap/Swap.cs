using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;
using AntMstVrp.Solving;

namespace AntMstVrp.LocalSearch;

/// <summary>
/// Two customers of different routes take each other's place. If that improves, at least one of the two places gets
/// cheaper, so each customer is tried only with its <see cref="ISubstitutes">substitutes</see>. The pairs of a batch of
/// customers are listed first, and each is priced as it stands when its turn comes. A seed's routes depend on that
/// order.
/// </summary>
internal sealed class Swap<TLanes> : IRouteMove
    where TLanes : struct, ILanes<TLanes>
{
    private const int Batch = ISubstitutes.Batch;

    private readonly Routes routes;
    private readonly Deadline deadline;
    private readonly PartnerLists<TLanes> lists;
    private readonly PairWriter<TLanes> pairs;
    private readonly SwapPricing pricing;
    private readonly RecentChanges changes;
    private readonly long[] scannedAt;

    /// <summary>It makes the same swaps with a plane as without.</summary>
    public Swap(Network network, Plane? plane, Routes routes, Deadline deadline)
    {
        int nodes = network.NodeCount;
        (this.routes, this.deadline) = (routes, deadline);
        ISubstitutes substitutes = plane is null
            ? new CachedSubstitutes<TLanes>(network, routes)
            : new PlanarSubstitutes<TLanes>(network, plane, routes);
        lists = new PartnerLists<TLanes>(substitutes, routes, nodes);
        pairs = new PairWriter<TLanes>(routes, nodes);
        pricing = new SwapPricing(network, plane, routes, substitutes);
        changes = new RecentChanges(routes, nodes);
        scannedAt = new long[nodes];
    }

    [MethodImpl(Compile.Hot)]
    public bool Improve(int route)
    {
        (long lastScan, scannedAt[route]) = (scannedAt[route], routes.Clock);
        if (routes.ChangedAt(route) > lastScan)
            return Scan(route);

        // A route that is as it was at its last scan can gain only from routes that have changed since.
        if (deadline.HasPassed() || !CanGain(lists.Of(route), changes.Since(lastScan)))
            return false;

        // Either scan would do. They take the pairs in different orders, so this choice is part of a seed's routes.
        return routes.Count > 4 * routes.Whole(route).Count ? Scan(route) : ScanChanged(route, lastScan);
    }

    [MethodImpl(Compile.Inline)]
    private bool CanGain(ReadOnlySpan<Partners> list, NodeSet changed)
    {
        for (int start = 0; start < list.Length; start += pairs.MostWords)
        {
            ReadOnlySpan<Partners> part = list[start..Math.Min(start + pairs.MostWords, list.Length)];
            if (!pricing.FromImproving(pairs.Fitting(pairs.Among(part, changed))).IsEmpty)
                return true;
        }
        return false;
    }

    [MethodImpl(Compile.Apart)]
    private bool Scan(int route)
    {
        ReadOnlySpan<int> customers = routes.CustomersOf(route);
        bool improved = false;
        lists.Start(route);
        for (int start = 0; start < customers.Length && !deadline.HasPassed(); start += Batch)
            improved |= SwapAll(pairs.Fitting(lists.Add(route, customers[start..])));
        return improved;
    }

    [MethodImpl(Compile.Apart)]
    private bool ScanChanged(int route, long lastScan)
    {
        ReadOnlySpan<Partners> list = lists.Of(route);
        bool improved = false;
        for (int batchEnd = routes.Whole(route).Start + Batch; !list.IsEmpty; batchEnd += Batch)
        {
            int count = 0;
            while (count < list.Length && routes[list[count].Customer].Position < batchEnd)
                count++;
            improved |= SwapAll(pairs.ByWord(pairs.Among(list[..count], changes.Since(lastScan))));
            list = list[count..];
        }
        return improved;
    }

    [MethodImpl(Compile.Inline)]
    private bool SwapAll(ReadOnlySpan<SwapPair> listed)
    {
        bool improved = false;
        while (pricing.FromImproving(listed) is [SwapPair first, .. var rest] && !deadline.HasPassed())
        {
            routes.Apply(new Move(routes.Only(first.Customer), routes.Only(first.Partner)));
            improved = true;
            listed = rest;
        }
        return improved;
    }
}
