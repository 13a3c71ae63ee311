using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;
using AntMstVrp.Search;

namespace AntMstVrp.Tuned;

/// <summary>
/// Trades one customer, or two in a row, for a neighbour in another route; each goes to its cheapest position there, as
/// in Vidal's SWAP*. Strings taken from full routes seldom fit back in any other way, but here the loads alone rule out
/// most partners, and the rest are priced before a route is touched. Routes must return to a depot.
/// </summary>
internal sealed class SwapStar<TLanes, TDistance>(
    SearchState<TLanes> search, Neighbourhood near, TDistance metric) : Swapper
    where TLanes : struct, ILanes<TLanes>
    where TDistance : struct, IDistanceFunction
{
    private const int Reach = 40, MostPriced = 10, PairPercent = 25;

    // The gain in length, in mean arcs, that is hoped to pay for an overload.
    private const double HopedArcs = 0.05;

    private readonly Subproblem problem = search.Problem;
    private readonly WorkingRoutes<TLanes> routes = search.Routes;
    private readonly RouteSlots<TLanes> slots = search.Routes.Slots;
    private readonly float[] demands = Array.ConvertAll(search.Problem.Demands, demand => (float)demand);
    private readonly int[] partners = new int[Reach], leaving = new int[2];
    private readonly double hoped = HopedArcs * near.Scale.ArcCost;

    [MethodImpl(Compile.Apart)]
    public override bool TryAt(int customer, double slack)
    {
        int route = routes.RouteOf(customer);
        if (route == FeasibleSolution.Unassigned)
            return false;
        int position = slots.Find(route, customer), count = routes[route].Count;
        bool isPair = position + 1 < count && search.Rng.Next(100) < PairPercent;
        int length = isPair ? 2 : 1;
        // An emptied route would lose its vehicle.
        if (length == count)
            return false;

        int last = slots.NodeAt(route, position + length - 1);
        long load = problem.Demands[customer] + (isPair ? problem.Demands[last] : 0L);
        int found = FindPartners(customer, route, load, slack + hoped);
        if (found == 0)
            return false;

        Gap own = GapAt(route, position, length);
        int index = search.Rng.Next(found);
        for (int priced = 0; priced < Math.Min(found, MostPriced); priced++)
        {
            index = index + 1 < found ? index + 1 : 0;
            int partner = partners[index], other = routes.RouteOf(partner);
            if (routes[other].Count == 1)
                continue;
            Gap theirs = GapAt(other, slots.Find(other, partner), 1);
            long shift = load - problem.Demands[partner];
            long overload = routes[route].OverloadAdded(-shift) + routes[other].OverloadAdded(shift);
            double spare = slack + own.Saving + theirs.Saving - search.Penalties.Load * overload - Detour(partner, own);
            // A pair's detour is at least that of either one.
            if (spare < 0 || Detour(customer, theirs) > spare || (isPair && Detour(last, theirs) > spare))
                continue;
            if (TrySwap(own, theirs, search.PenalisedCost + slack))
                return true;
        }
        return false;
    }

    /// <summary>Lists the neighbours whose demand fits, or whose overload the allowance pays for.</summary>
    [MethodImpl(Compile.Apart)]
    private int FindPartners(int customer, int route, long load, double allowance)
    {
        float excess = (float)(allowance / search.Penalties.Load) + routes[route].Overload;
        float heaviest = load + routes.Residual[route] + excess, neededResidual = load - excess;
        ReadOnlySpan<int> neighbours = near[customer], routeOf = routes.RouteOfEach;
        ReadOnlySpan<float> residual = routes.Residual, demandOf = demands;
        Span<int> output = partners;
        int found = 0;
        foreach (int neighbour in neighbours[..Math.Min(Reach, neighbours.Length)])
        {
            int other = routeOf[neighbour];
            if (other == FeasibleSolution.Unassigned)
                continue;
            // Whether one fits cannot be predicted, so there is no branch on it.
            float demand = demandOf[neighbour];
            output[found] = neighbour;
            found += (demand <= heaviest) & (demand + residual[other] >= neededResidual) & (other != route) ? 1 : 0;
        }
        return found;
    }

    [MethodImpl(Compile.Inline)]
    private Gap GapAt(int route, int position, int length)
    {
        int before = routes.NodeBefore(route, position), after = slots.NodeAt(route, position + length);
        float bridge = metric.Distance(before, after), arcs = 0;
        for (int i = 0; i <= length; i++)
            arcs += slots.ArcAt(route, position + i);
        return new(route, position, length, before, after, bridge, Saving: routes[route].Rate * (arcs - bridge));
    }

    /// <summary>The cost of a customer in the gap, or in its route's cheapest position if that is elsewhere.</summary>
    [MethodImpl(Compile.Inline)]
    private double Detour(int customer, in Gap gap)
    {
        float inGap = metric.Distance(gap.Before, customer) + metric.Distance(customer, gap.After) - gap.Bridge;
        float cheapest = Scan(customer, gap.Route);
        bool isElsewhere = (uint)(slots.PositionOf(cheapest) - gap.Position) > gap.Length;
        return routes[gap.Route].Rate * float.MinNative(inGap, isElsewhere ? cheapest : inGap);
    }

    [MethodImpl(Compile.Inline)]
    private float Scan(int customer, int route)
    {
        ref readonly RouteState state = ref routes[route];
        return slots.CheapestDetour(metric, route, state.Count, ProbeOf(customer), metric.Distance(state.Start, customer));
    }

    [MethodImpl(Compile.Apart)]
    private bool TrySwap(in Gap own, in Gap theirs, double threshold)
    {
        int partner = 0;
        Span<int> customers = leaving.AsSpan(0, own.Length);
        routes.Remove(theirs.Route, theirs.Position, before: 1, gap: 0, new(ref partner));
        routes.Remove(own.Route, own.Position, own.Length, gap: 0, customers);
        Insert(partner, own.Route);
        foreach (int customer in customers)
            Insert(customer, theirs.Route);

        bool isAccepted = search.PenalisedCost <= threshold;
        if (isAccepted)
            routes.Keep();
        else
            routes.Undo();
        return isAccepted;
    }

    [MethodImpl(Compile.Apart)]
    private void Insert(int customer, int route)
    {
        int position = slots.PositionOf(Scan(customer, route));
        float arcIn = metric.Distance(routes.NodeBefore(route, position), customer);
        float arcOut = metric.Distance(customer, slots.NodeAt(route, position));
        routes.Insert(route, position, ProbeOf(customer), arcIn, arcOut);
    }

    [MethodImpl(Compile.Inline)]
    private QueryNode ProbeOf(int customer) => new(customer, problem.Distances.Points[customer]);

    /// <summary>What some customers would leave behind: the arc that bridges it, and the cost that is saved.</summary>
    private readonly record struct Gap(
        int Route, int Position, int Length, int Before, int After, float Bridge, double Saving);
}
