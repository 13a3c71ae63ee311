using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using AntMstVrp.Kernels;
using AntMstVrp.Tuned.Basis;
using AntMstVrp.Tuned.Space;

namespace AntMstVrp.Tuned.Editing;

// The edits. Each leaves the score, the garage and the rules up to date.
internal sealed partial class WorkingRoutes<TLanes>
{
    /// <summary>Starts a route with a free vehicle, and gives its number.</summary>
    [MethodImpl(Compile.Apart)]
    public int Open(int kind, ReadOnlySpan<int> customers)
    {
        int route = MemoryMarshal.Cast<float, int>(Room).IndexOf(BitConverter.SingleToInt32Bits(float.NegativeInfinity));
        ref RouteState state = ref BeginEdit(route);
        Garage.Exchange(state.Kind, kind);
        state.Board(kind, space.Kinds[kind]);
        Write(route, ref state, customers);
        EndEdit(route, ref state);
        return route;
    }

    [MethodImpl(Compile.Apart)]
    public void Replace(int route, ReadOnlySpan<int> customers)
    {
        ref RouteState state = ref BeginEdit(route);
        Write(route, ref state, customers);
        if (customers.IsEmpty)
            Park(ref state);
        EndEdit(route, ref state);
    }

    /// <summary>Gives a route that has customers to another vehicle, which may have other ends.</summary>
    [MethodImpl(Compile.Apart)]
    public void ChangeVehicle(int route, int kind)
    {
        ref RouteState state = ref BeginEdit(route);
        VehicleKind vehicle = space.Kinds[kind];
        Garage.Exchange(state.Kind, kind);
        state.Board(kind, vehicle);
        state.Rewrites++;

        float first = space.Distance(vehicle.Start, Slots.NodeAt(route, 0));
        float last = space.Distance(Slots.NodeAt(route, state.Count - 1), vehicle.End);
        state.Length += (double)first + last - Slots.LegAt(route, 0) - Slots.LegAt(route, state.Count);
        Slots.LegAt(route, 0) = first;
        Slots.Set(route, state.Count, vehicle.End, PointOf(vehicle.End), last);
        EndEdit(route, ref state);
    }

    [MethodImpl(Compile.Inline)]
    public void Insert(int route, int position, Probe customer, float legIn, float legOut)
    {
        ref RouteState state = ref BeginEdit(route);
        state.Length += (double)legIn + legOut - Slots.LegAt(route, position);
        Slots.Reserve(state.Count + 1);
        Slots.Insert(route, state.Count++, position, customer.Node, customer.Point, legIn, legOut);
        state.Load += space.Demands[customer.Node];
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
            Park(ref state);
        EndEdit(route, ref state);
    }

    /// <summary>Gives up on a customer that is in no route.</summary>
    [MethodImpl(Compile.Apart)]
    public void LeaveOut(int customer)
    {
        CountAbsence(customer, +1);
        Assign(customer, Routing.Nowhere);
    }

    /// <summary>Takes up a customer that was left out. It must then be placed, or left out again.</summary>
    [MethodImpl(Compile.Inline)]
    public void Recall(int customer) => CountAbsence(customer, -1);

    [MethodImpl(Compile.Apart)]
    private void CutOut(int route, ref RouteState state, int position, Span<int> removed)
    {
        int after = position + removed.Length;
        float bridge = space.Distance(NodeBefore(route, position), Slots.NodeAt(route, after));
        double cut = Slots.LegAt(route, after);
        long load = 0;
        for (int i = 0; i < removed.Length; i++)
        {
            removed[i] = Slots.NodeAt(route, position + i);
            load += space.Demands[removed[i]];
            cut += Slots.LegAt(route, position + i);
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
        int previous = state.Start, end = space.Kinds[state.Kind].End;
        double length = 0;
        long load = 0;
        for (int i = 0; i < customers.Length; i++)
        {
            int customer = customers[i];
            float leg = space.Distance(previous, customer);
            Slots.Set(route, i, customer, space.Map.Points[customer], leg);
            length += leg;
            load += space.Demands[customer];
            Assign(customer, route);
            previous = customer;
        }
        float home = space.Distance(previous, end);
        Slots.Set(route, customers.Length, end, PointOf(end), home);
        state.Rewrites++;
        state.Count = customers.Length;
        state.Load = load;
        state.Length = length + home;
    }

    /// <summary>Sends an emptied route's vehicle back, unless the route is a piece of a longer one.</summary>
    [MethodImpl(Compile.Apart)]
    private void Park(ref RouteState state)
    {
        if (state.Kind >= Garage.Kinds)
            return;
        Garage.Exchange(state.Kind, RouteState.Idle.Kind);
        state = RouteState.Idle with { Rewrites = state.Rewrites };
    }

    [MethodImpl(Compile.Inline)]
    private Vector2 PointOf(int end) => end == VehicleKind.OpenEnd ? default : space.Map.Points[end];
}
