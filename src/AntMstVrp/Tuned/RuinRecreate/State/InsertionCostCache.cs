using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;

namespace AntMstVrp.Tuned;

/// <summary>
/// Remembers each customer's least detour in each route, which rules out all but a few routes without a scan. A step
/// moves a route only a little, so each change takes a little off what is remembered: a near route is soon scanned
/// again, a far one seldom. A detour is stored on top of its route's drift at the time, so that all of them shrink with
/// one addition.
/// </summary>
internal sealed class InsertionCostCache<TLanes>(int customers, int routes, double meanArc)
    where TLanes : struct, ILanes<TLanes>
{
    // In mean arcs: what one change takes off, the most that is remembered, and the drift at which floats get too
    // coarse.
    private const double ArcsPerChange = 0.3, LongestArcs = 32, MostDriftArcs = 8192;

    // One change can take away much of a penalty, so only this share of it is remembered.
    private const float PenaltyShare = 0.3f;

    private readonly float change = (float)(ArcsPerChange * meanArc);
    private readonly float longest = (float)(LongestArcs * meanArc), mostDrift = (float)(MostDriftArcs * meanArc);
    private readonly FlatMatrix detours = new(customers + 1, routes);
    private readonly FlatMatrix drifts = new(1, routes);

    public void Clear()
    {
        detours.Band(0, detours.Rows).Clear();
        drifts.Band(0, 1).Clear();
    }

    /// <summary>Notes a change to a route; one that <paramref name="isLarge"/> leaves nothing to go by.</summary>
    [MethodImpl(Compile.Inline)]
    public void Decay(int route, bool isLarge)
    {
        ref float drift = ref drifts[0, route];
        drift += isLarge ? longest : change;
        if (drift > mostDrift)
            Restart(route);
    }

    /// <param name="customer">The customer.</param>
    /// <param name="route">The route.</param>
    /// <param name="detour">The cost of the least detour.</param>
    /// <param name="price">The least price under all rules.</param>
    [MethodImpl(Compile.Inline)]
    public void Store(int customer, int route, float detour, float price)
    {
        float trusted = float.MinNative(price, detour + change + PenaltyShare * (price - detour));
        detours[customer, route] = drifts[0, route] + float.MinNative(longest, trusted);
    }

    [MethodImpl(Compile.Inline)]
    public float Lookup(int customer, int route) => detours[customer, route] - drifts[0, route];

    /// <summary>
    /// Of the 64 routes from <paramref name="first"/>, those in which the customer may cost less than
    /// <paramref name="bound"/>.
    /// </summary>
    [MethodImpl(Compile.Inline)]
    public ulong Promising(int customer, int first, in float residual, float demand, float loadWeight, float bound)
    {
        int count = Math.Min(64, routes - first);
        ref float stored = ref detours[customer, first], drift = ref drifts[0, first];
        ulong found = 0;
        for (int i = 0; i < count; i += TLanes.Count)
        {
            TLanes detour = TLanes.Max(default, TLanes.Load(in stored, i) - TLanes.Load(in drift, i));
            TLanes overload = TLanes.Max(default, TLanes.Broadcast(demand) - TLanes.Load(in residual, i));
            found |= (ulong)TLanes.LessThan(detour + TLanes.Broadcast(loadWeight) * overload, TLanes.Broadcast(bound)) << i;
        }
        return found & (ulong.MaxValue >> (64 - count));
    }

    [MethodImpl(Compile.Apart)]
    private void Restart(int route)
    {
        for (int customer = 0; customer < detours.Rows; customer++)
            detours[customer, route] = Math.Max(0, Lookup(customer, route));
        drifts[0, route] = 0;
    }
}
