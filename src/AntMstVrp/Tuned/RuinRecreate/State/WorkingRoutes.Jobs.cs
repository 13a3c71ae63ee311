using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;
using AntMstVrp.Search;

namespace AntMstVrp.Tuned;

// The edits of whole jobs, and of routes with reloads. They keep two things true: a shipment's ends are on one route
// and in order, or both on none; and a reload is at its vehicle's depot, between two customers.
internal sealed partial class WorkingRoutes<TLanes>
{
    private readonly bool[] isLeaving;

    /// <summary>The slots after those of the last route, in which insertions are tried.</summary>
    private int TrialRoute => states.Length;

    /// <summary>Whether no shipment is aboard at a position, so that the route can be cut there.</summary>
    [MethodImpl(Compile.Hot)]
    public bool CanCut(int route, int position)
    {
        if (!problem.Data.Has(Traits.Shipments))
            return true;
        RouteNodes nodes = Slots.Nodes(route);
        int aboard = 0;
        for (int i = 0; i < position; i++)
            aboard += problem.IsPickup[nodes[i]] ? 1 : -Math.Sign(problem.Partners[nodes[i]]);
        return aboard == 0;
    }

    /// <summary>Like <see cref="Read"/>, without the reloads.</summary>
    public Span<int> ReadCustomers(int route, Span<int> buffer)
    {
        RouteNodes nodes = Slots.Nodes(route);
        int count = 0;
        for (int i = 0; i < states[route].Count; i++)
        {
            if (problem.IsCustomer(nodes[i]))
                buffer[count++] = nodes[i];
        }
        return buffer[..count];
    }

    /// <summary>
    /// What the stops would add to a route's penalised cost. It is exact if it is below <paramref name="enough"/>.
    /// </summary>
    [MethodImpl(Compile.Apart)]
    public double PriceInsertion(int route, ReadOnlySpan<Placement> stops, Penalties penalties, double enough)
    {
        RouteState state = states[route];
        double present = state.Cost + penalties.Load * state.Overload + Rules.PenaltyOf(route, penalties.Weights);
        Slots.CopyRoute(route, TrialRoute, state.Count);
        return PriceTrial(ref state, stops, penalties, present + enough) - present;
    }

    /// <summary>The same for a route of their own.</summary>
    [MethodImpl(Compile.Apart)]
    public double PriceNewRoute(int type, ReadOnlySpan<Placement> stops, Penalties penalties, double enough)
    {
        RouteState state = default;
        state.AssignVehicle(type, problem.Types[type]);
        Slots.Set(TrialRoute, 0, problem.Types[type].End, PointOf(problem.Types[type].End), arc: 0);
        return PriceTrial(ref state, stops, penalties, enough);
    }

    [MethodImpl(Compile.Apart)]
    public void Insert(int route, ReadOnlySpan<Placement> stops)
    {
        ref RouteState state = ref BeginEdit(route);
        foreach (Placement placement in stops)
        {
            Splice(route, ref state, placement);
            Assign(placement.Stop, route);
        }
        EndEdit(route, ref state);
    }

    /// <summary>
    /// Like <see cref="Remove"/>, but the other ends of shipments go too, and a reload goes only with its trip. It
    /// lists one customer for each job, and returns their number.
    /// </summary>
    [MethodImpl(Compile.Apart)]
    public int RemoveJobs(int route, int first, int before, int gap, Span<int> removed)
    {
        ref RouteState state = ref BeginEdit(route);
        RouteNodes nodes = Slots.Nodes(route);
        int jobs = 0;
        for (int i = 0; i < removed.Length; i++)
        {
            int stop = nodes[first + i + (i < before ? 0 : gap)];
            if (!problem.IsCustomer(stop) || isLeaving[stop])
                continue;
            isLeaving[problem.Partners[stop]] = isLeaving[stop] = true;
            removed[jobs++] = stop;
        }
        isLeaving[0] = false;
        for (int i = state.Count - 1; i >= 0; i--)
        {
            if (!isLeaving[nodes[i]])
                continue;
            isLeaving[nodes[i]] = false;
            CutOut(route, ref state, i);
        }
        if (hasTrips)
            MendReloads(route, ref state);
        if (state.Count == 0)
            ReleaseVehicle(ref state);
        EndEdit(route, ref state);
        return jobs;
    }

    /// <summary>Takes up a customer that was left out, with the other end of its shipment.</summary>
    [MethodImpl(Compile.Inline)]
    public void TakeUpJob(int customer)
    {
        TakeUp(customer);
        if (problem.Partners[customer] is not 0 and int partner)
            TakeUp(partner);
    }

    [MethodImpl(Compile.Inline)]
    private double PriceTrial(ref RouteState state, ReadOnlySpan<Placement> stops, Penalties penalties, double enough)
    {
        foreach (Placement placement in stops)
            Splice(TrialRoute, ref state, placement);
        state.Surcharge = 0;
        double price = state.Cost + penalties.Load * state.Overload;
        return price + Rules.PriceTrial(Slots, TrialRoute, state, penalties.Weights, enough - price);
    }

    [MethodImpl(Compile.Apart)]
    private void Splice(int route, ref RouteState state, Placement placement)
    {
        (int stop, int position) = placement;
        float arcIn = problem.Distance(position > 0 ? Slots.NodeAt(route, position - 1) : state.Start, stop);
        float arcOut = problem.Distance(stop, Slots.NodeAt(route, position));
        state.Length += (double)arcIn + arcOut - Slots.ArcAt(route, position);
        state.Load += problem.Demands[stop];
        Slots.Reserve(state.Count + 1);
        Slots.Insert(route, state.Count++, position, stop, problem.Distances.Points[stop], arcIn, arcOut);
    }

    [MethodImpl(Compile.Inline)]
    private void CutOut(int route, ref RouteState state, int position)
    {
        int stop = 0;
        CutOut(route, ref state, position, new(ref stop));
    }

    /// <summary>
    /// Drops the reloads of empty trips, and moves the others to the depot of the route's present vehicle.
    /// </summary>
    [MethodImpl(Compile.Apart)]
    private void MendReloads(int route, ref RouteState state)
    {
        int depot = problem.Types[state.Type].Reload;
        for (int i = state.Count - 1; i >= 0; i--)
        {
            int stop = Slots.NodeAt(route, i);
            if (problem.IsCustomer(stop))
                continue;
            bool isNeeded = problem.IsCustomer(NodeBefore(route, i)) && problem.IsCustomer(Slots.NodeAt(route, i + 1));
            if (isNeeded && stop == depot)
                continue;
            CutOut(route, ref state, i);
            if (isNeeded)
                Splice(route, ref state, new(depot, i));
        }
    }
}
