using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using AntMstVrp.Kernels;
using AntMstVrp.Search;

namespace AntMstVrp.Tuned;

// The edits. Each leaves the score, the free vehicles and the rules up to date.
internal sealed partial class WorkingRoutes<TLanes>
{
    /// <summary>Starts a route with a free vehicle, and gives its number.</summary>
    [MethodImpl(Compile.Apart)]
    public int Open(int type, ReadOnlySpan<int> customers)
    {
        int route =
            MemoryMarshal.Cast<float, int>(Residual).IndexOf(BitConverter.SingleToInt32Bits(float.NegativeInfinity));
        ref RouteState state = ref BeginEdit(route);
        FreeVehicles.Exchange(state.Type, type);
        state.AssignVehicle(type, problem.Types[type]);
        Write(route, ref state, customers);
        EndEdit(route, ref state);
        return route;
    }

    [MethodImpl(Compile.Apart)]
    public void Replace(int route, ReadOnlySpan<int> customers)
    {
        ref RouteState state = ref BeginEdit(route);
        Write(route, ref state, customers);
        if (state.Count == 0)
            ReleaseVehicle(ref state);
        EndEdit(route, ref state);
    }

    /// <summary>Gives a route that has customers to another vehicle, which may have other ends.</summary>
    [MethodImpl(Compile.Apart)]
    public void ChangeVehicle(int route, int type)
    {
        ref RouteState state = ref BeginEdit(route);
        VehicleTypeData vehicle = problem.Types[type];
        FreeVehicles.Exchange(state.Type, type);
        state.AssignVehicle(type, vehicle);
        state.Rewrites++;

        float first = problem.Distance(vehicle.Start, Slots.NodeAt(route, 0));
        float last = problem.Distance(Slots.NodeAt(route, state.Count - 1), vehicle.End);
        state.Length += (double)first + last - Slots.ArcAt(route, 0) - Slots.ArcAt(route, state.Count);
        Slots.ArcAt(route, 0) = first;
        Slots.Set(route, state.Count, vehicle.End, PointOf(vehicle.End), last);
        if (hasTrips)
            MendReloads(route, ref state);
        EndEdit(route, ref state);
    }

    [MethodImpl(Compile.Inline)]
    public void Insert(int route, int position, QueryNode customer, float arcIn, float arcOut)
    {
        ref RouteState state = ref BeginEdit(route);
        state.Length += (double)arcIn + arcOut - Slots.ArcAt(route, position);
        Slots.Reserve(state.Count + 1);
        Slots.Insert(route, state.Count++, position, customer.Node, customer.Point, arcIn, arcOut);
        state.Load += problem.Demands[customer.Node];
        Assign(customer.Node, route);
        EndEdit(route, ref state);
    }

    /// <summary>Takes out as many customers as <paramref name="removed"/> holds, in one string or two.</summary>
    /// <param name="route">The route.</param>
    /// <param name="first">The position of the first.</param>
    /// <param name="before">How many go before the gap.</param>
    /// <param name="gap">How many stay between the two strings.</param>
    /// <param name="removed">Gets the customers.</param>
    [MethodImpl(Compile.Inline)]
    public void Remove(int route, int first, int before, int gap, Span<int> removed)
    {
        ref RouteState state = ref BeginEdit(route);
        if (before < removed.Length)
            CutOut(route, ref state, first + before + gap, removed[before..]);
        CutOut(route, ref state, first, removed[..before]);
        if (state.Count == 0)
            ReleaseVehicle(ref state);
        EndEdit(route, ref state);
    }

    /// <summary>Gives up on a customer that is in no route.</summary>
    [MethodImpl(Compile.Apart)]
    public void LeaveOut(int customer)
    {
        CountAbsence(customer, +1);
        Assign(customer, FeasibleSolution.Unassigned);
    }

    /// <summary>Takes up a customer that was left out. It must then be placed, or left out again.</summary>
    [MethodImpl(Compile.Inline)]
    public void TakeUp(int customer) => CountAbsence(customer, -1);

    [MethodImpl(Compile.Apart)]
    private void CutOut(int route, ref RouteState state, int position, Span<int> removed)
    {
        int after = position + removed.Length;
        float bridge = problem.Distance(NodeBefore(route, position), Slots.NodeAt(route, after));
        double cut = Slots.ArcAt(route, after);
        long load = 0;
        for (int i = 0; i < removed.Length; i++)
        {
            removed[i] = Slots.NodeAt(route, position + i);
            load += problem.Demands[removed[i]];
            cut += Slots.ArcAt(route, position + i);
        }
        Slots.Remove(route, state.Count, position, removed.Length, bridge);
        state.Count -= removed.Length;
        state.Load -= load;
        state.Length += bridge - cut;
    }

    [MethodImpl(Compile.Apart)]
    private void Write(int route, ref RouteState state, ReadOnlySpan<int> customers)
    {
        Slots.Reserve(customers.Length);
        int previous = state.Start, end = problem.Types[state.Type].End;
        double length = 0;
        long load = 0;
        for (int i = 0; i < customers.Length; i++)
        {
            int customer = customers[i];
            float arc = problem.Distance(previous, customer);
            Slots.Set(route, i, customer, problem.Distances.Points[customer], arc);
            length += arc;
            load += problem.Demands[customer];
            Assign(customer, route);
            previous = customer;
        }
        float home = problem.Distance(previous, end);
        Slots.Set(route, customers.Length, end, PointOf(end), home);
        state.Rewrites++;
        state.Count = customers.Length;
        state.Load = load;
        state.Length = length + home;
        if (hasTrips)
            MendReloads(route, ref state);
    }

    /// <summary>Sends an emptied route's vehicle back, unless the route is a part of a longer one.</summary>
    [MethodImpl(Compile.Apart)]
    private void ReleaseVehicle(ref RouteState state)
    {
        if (state.Type >= FreeVehicles.Types)
            return;
        FreeVehicles.Exchange(state.Type, RouteState.Idle.Type);
        state = RouteState.Idle with { Rewrites = state.Rewrites };
    }

    [MethodImpl(Compile.Inline)]
    private Vector2 PointOf(int end) => end == VehicleTypeData.OpenEnd ? default : problem.Distances.Points[end];
}
