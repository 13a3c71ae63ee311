using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;
using AntMstVrp.Tuned.Basis;
using AntMstVrp.Tuned.Space;

namespace AntMstVrp.Tuned.Rules;

/// <summary>
/// Service starts within each window, and a route ends within its shift. A vehicle that is late is set back to the close,
/// and the excess is the sum of those setbacks (the time warp of Nagata, Bräysy and Dullaert). Each place notes when the
/// vehicle can leave the node before it and must reach the one after, which prices an insertion in a few operations.
/// </summary>
internal sealed class TimeWindows<TLanes>(SearchSpace space) : RouteRule<TLanes>
    where TLanes : struct, ILanes<TLanes>
{
    private const int Leaving = 0, Latest = 1, Travel = 2;

    private readonly FlatMatrix tabled = new(2, space.Customers + 2);

    public Hours Hours { get; } = new(space, Margin);

    public override bool DependsOnPlace => true;

    public override int NoteCount => 3;

    /// <summary>What <see cref="TimesIn"/> and <see cref="TimesOut"/> must be multiplied by.</summary>
    public float TimeScale => Hours.HasTable ? 1 : Hours.Pace;

    /// <summary>The earliest departure from the node before each place; after the last place, the earliest end.</summary>
    [MethodImpl(Compile.Inline)]
    public Span<float> LeavingTimes(RouteSlots<TLanes> slots, int route) => slots.Notes(route, FirstNote + Leaving);

    /// <summary>The latest arrival at the node after each place that adds no lateness.</summary>
    [MethodImpl(Compile.Inline)]
    public Span<float> LatestTimes(RouteSlots<TLanes> slots, int route) => slots.Notes(route, FirstNote + Latest);

    [MethodImpl(Compile.Inline)]
    public Span<float> TravelTimes(RouteSlots<TLanes> slots, int route) => slots.Notes(route, FirstNote + Travel);

    /// <summary>The way to the customer at each of the places last priced.</summary>
    [MethodImpl(Compile.Inline)]
    public ref float TimesIn(Places places) => ref Hours.HasTable ? ref tabled[0, 0] : ref places.LegsIn;

    [MethodImpl(Compile.Inline)]
    public ref float TimesOut(Places places) => ref Hours.HasTable ? ref tabled[1, 0] : ref places.LegsOut;

    public override double TypicalExcess(LegScale scale)
    {
        double service = 0, travel = 0, distance = 0;
        for (int customer = 1; customer <= space.Customers; customer++)
        {
            float leg = space.Distance(0, customer);
            service += Hours.Windows[customer].Service;
            travel += Hours.Travel(0, customer, leg);
            distance += leg;
        }
        return service / space.Customers + (distance > 0 ? travel / distance : 1) * scale.Mean;
    }

    /// <summary>The two passes share a loop, since each alone would wait for its own last result.</summary>
    [MethodImpl(Compile.Hot)]
    public override double Refresh(RouteSlots<TLanes> slots, int route, in RouteState state)
    {
        int count = state.Count;
        RouteNodes nodes = slots.Nodes(route);
        ref float leaving = ref LeavingTimes(slots, route)[0], latest = ref LatestTimes(slots, route)[0];
        ref float travel = ref NoteTravel(slots, route, state);
        Window[] windows = Hours.Windows;
        ref Shift shift = ref Hours.Shifts[state.Kind];
        double now = shift.Departure.Open, deadline = shift.Return.Close, warp = 0;
        for (nint ahead = 0, back = count; back > 0; ahead++, back--)
        {
            ref Window next = ref windows.At(nodes[(int)ahead]);
            Unsafe.Add(ref leaving, ahead) = (float)now;
            double start = double.MaxNative(now + Unsafe.Add(ref travel, ahead), next.Open);
            double onTime = double.MinNative(start, next.Close);
            warp += start - onTime;
            now = onTime + next.Service;

            ref Window earlier = ref windows.At(nodes[(int)back - 1]);
            Unsafe.Add(ref latest, back) = (float)deadline;
            deadline -= Unsafe.Add(ref travel, back) + earlier.Service;
            deadline = double.MaxNative(earlier.Open, double.MinNative(earlier.Close, deadline));
        }
        latest = (float)deadline;
        double end = double.MaxNative(now + Unsafe.Add(ref travel, count), shift.Return.Open);
        Unsafe.Add(ref leaving, count) = (float)now;
        Unsafe.Add(ref leaving, count + 1) = (float)double.MinNative(end, shift.Return.Close);
        return warp + double.MaxNative(0, end - shift.Return.Close);
    }

    [MethodImpl(Compile.Hot)]
    public override double ExcessAlone(int customer, int kind, double length)
    {
        (double there, double back) = TripAlone(customer, kind);
        Window window = Hours.Windows[customer];
        Shift shift = Hours.Shifts[kind];
        double start = Math.Max(shift.Departure.Open + there, window.Open), onTime = Math.Min(start, window.Close);
        return start - onTime + Math.Max(0, onTime + window.Service + back - shift.Return.Close);
    }

    /// <summary>The travel times of a route that serves one customer.</summary>
    public (double There, double Back) TripAlone(int customer, int kind)
    {
        VehicleKind vehicle = space.Kinds[kind];
        float there = Hours.Travel(vehicle.Start, customer, space.Distance(vehicle.Start, customer));
        return (there, Hours.Travel(customer, vehicle.End, space.Distance(customer, vehicle.End)));
    }

    [MethodImpl(Compile.Hot)]
    public override void PricePlaces(RouteSlots<TLanes> slots, int route, in RouteState state, double excess, Places places, float price)
    {
        if (Hours.HasTable)
            LookUpTimes(slots, route, state, places.Customer);
        ref float leaving = ref LeavingTimes(slots, route)[0], latest = ref LatestTimes(slots, route)[0];
        ref float travel = ref TravelTimes(slots, route)[0], costs = ref places.Costs;
        ref float timesIn = ref TimesIn(places), timesOut = ref TimesOut(places);
        ref Window window = ref Hours.Windows[places.Customer];
        TLanes open = TLanes.Broadcast((float)window.Open), close = TLanes.Broadcast((float)window.Close);
        TLanes service = TLanes.Broadcast((float)window.Service), scale = TLanes.Broadcast(TimeScale);
        for (int i = 0; i <= state.Count; i += TLanes.Count)
        {
            TLanes leave = TLanes.Load(in leaving, i), deadline = TLanes.Load(in latest, i);
            TLanes start = TLanes.Max(leave + scale * TLanes.Load(in timesIn, i), open), onTime = TLanes.Min(start, close);
            TLanes lateAfter = TLanes.Max(default, onTime + service + scale * TLanes.Load(in timesOut, i) - deadline);
            TLanes lateNow = TLanes.Max(default, leave + TLanes.Load(in travel, i) - deadline);
            TLanes growth = start - onTime + lateAfter - lateNow;
            TLanes.Store(TLanes.Load(in costs, i) + TLanes.Broadcast(price) * growth, ref costs, i);
        }
    }

    [MethodImpl(Compile.Hot)]
    public override double ExcessOfJoin(RouteSlots<TLanes> slots, Cut head, Cut tail, float leg)
    {
        float arrival = LeavingTimes(slots, head.Route)[head.Position] + Hours.Travel(head.Before, tail.After, leg);
        return float.MaxNative(0, arrival - LatestTimes(slots, tail.Route)[tail.Position]);
    }

    [MethodImpl(Compile.Inline)]
    private ref float NoteTravel(RouteSlots<TLanes> slots, int route, in RouteState state)
    {
        Span<float> travel = TravelTimes(slots, route);
        if (Hours.HasTable)
        {
            RouteNodes nodes = slots.Nodes(route);
            for (int i = 0, at = state.Start; i <= state.Count; at = nodes[i++])
                travel[i] = Hours.Travel(at, nodes[i], 0);
            return ref travel[0];
        }
        ref readonly float legs = ref slots.LegAt(route, 0);
        for (int i = 0; i <= state.Count; i += TLanes.Count)
            TLanes.Store(TLanes.Load(in legs, i) * TLanes.Broadcast(Hours.Pace), ref travel[0], i);
        return ref travel[0];
    }

    [MethodImpl(Compile.Apart)]
    private void LookUpTimes(RouteSlots<TLanes> slots, int route, in RouteState state, int customer)
    {
        bool isOpen = slots.NodeAt(route, state.Count) == VehicleKind.OpenEnd;
        float fromStart = Hours.Table.Distance(state.Start, customer);
        slots.Measure(Hours.Table, route, state.Count, isOpen, new Probe(customer, default), fromStart, ref tabled[0, 0], ref tabled[1, 0]);
    }
}
