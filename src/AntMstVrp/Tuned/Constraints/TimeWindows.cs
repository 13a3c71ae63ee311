using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;

namespace AntMstVrp.Tuned;

/// <summary>
/// Service starts within each window, and a route ends within its shift. A vehicle that is late is set back to the
/// close, and the excess is the sum of those setbacks (the time warp of Nagata, Bräysy and Dullaert). Each position
/// notes when the vehicle can leave the node before it and must reach the one after, which prices an insertion in a few
/// operations.
/// </summary>
internal class TimeWindows<TLanes>(Subproblem problem) : RouteRule<TLanes>
    where TLanes : struct, ILanes<TLanes>
{
    private const int Leaving = 0, Latest = 1, Travel = 2;

    private readonly FlatMatrix tabled = new(2, problem.MostStops + 2);

    public TimeData TimeData { get; } = new(problem, Margin);

    public override bool DependsOnPosition => true;

    public override int LabelCount => 3;

    /// <summary>
    /// What <see cref="TimesIn"/> and <see cref="TimesOut"/> must be multiplied by for a type of vehicle.
    /// </summary>
    [MethodImpl(Compile.Inline)]
    public float TimeScale(int type) => TimeData.Shifts[type].TimeFactor * (TimeData.HasTable ? 1 : TimeData.Pace);

    /// <summary>
    /// The earliest departure from the node before each position; after the last position, the earliest end.
    /// </summary>
    [MethodImpl(Compile.Inline)]
    public Span<float> LeavingTimes(RouteSlots<TLanes> slots, int route) => slots.Labels(route, FirstLabel + Leaving);

    /// <summary>The latest arrival at the node after each position that adds no lateness.</summary>
    [MethodImpl(Compile.Inline)]
    public Span<float> LatestTimes(RouteSlots<TLanes> slots, int route) => slots.Labels(route, FirstLabel + Latest);

    [MethodImpl(Compile.Inline)]
    public Span<float> TravelTimes(RouteSlots<TLanes> slots, int route) => slots.Labels(route, FirstLabel + Travel);

    /// <summary>The way to the customer at each of the positions last priced.</summary>
    [MethodImpl(Compile.Inline)]
    public ref float TimesIn(InsertionCosts positions) => ref TimeData.HasTable ? ref tabled[0, 0] : ref positions.ArcsIn;

    [MethodImpl(Compile.Inline)]
    public ref float TimesOut(InsertionCosts positions) => ref TimeData.HasTable ? ref tabled[1, 0] : ref positions.ArcsOut;

    public override double TypicalExcess(ArcScale scale)
    {
        double service = 0, travel = 0, distance = 0;
        for (int customer = 1; customer <= problem.Customers; customer++)
        {
            float arc = problem.Distance(0, customer);
            service += TimeData.Windows[customer].Service;
            travel += TimeData.Travel(0, customer, arc);
            distance += arc;
        }
        return service / problem.Customers + (distance > 0 ? travel / distance : 1) * scale.Mean;
    }

    /// <summary>The two passes share a loop, since each alone would wait for its own last result.</summary>
    [MethodImpl(Compile.Hot)]
    public override double Refresh(RouteSlots<TLanes> slots, int route, in RouteState state)
    {
        int count = state.Count;
        RouteNodes nodes = slots.Nodes(route);
        ref float leaving = ref LeavingTimes(slots, route)[0], latest = ref LatestTimes(slots, route)[0];
        ref float travel = ref LabelTravel(slots, route, state);
        Window[] windows = TimeData.Windows;
        ref Shift shift = ref TimeData.Shifts[state.Type];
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
    public override double ExcessAlone(int customer, int type, double length)
    {
        (double there, double back) = TravelAlone(customer, type);
        Window window = TimeData.Windows[customer];
        Shift shift = TimeData.Shifts[type];
        double start = Math.Max(shift.Departure.Open + there, window.Open), onTime = Math.Min(start, window.Close);
        return start - onTime + Math.Max(0, onTime + window.Service + back - shift.Return.Close);
    }

    /// <summary>The travel times of a route that serves one customer.</summary>
    public (double There, double Back) TravelAlone(int customer, int type)
    {
        VehicleTypeData vehicle = problem.Types[type];
        float there = TimeData.Travel(vehicle.Start, customer, problem.Distance(vehicle.Start, customer));
        float back = TimeData.Travel(customer, vehicle.End, problem.Distance(customer, vehicle.End));
        return (vehicle.TimeFactor * there, vehicle.TimeFactor * back);
    }

    [MethodImpl(Compile.Hot)]
    public override void PenalisePositions(RouteSlots<TLanes> slots, int route, in RouteState state, double excess,
        InsertionCosts positions, float weight) =>
        PenaliseLateness(slots, route, state, in LeavingTimes(slots, route)[0], positions, weight);

    /// <summary>
    /// With the customer aboard, the vehicle leaves the node before each position at <paramref name="departures"/>.
    /// </summary>
    [MethodImpl(Compile.Inline)]
    protected void PenaliseLateness(
        RouteSlots<TLanes> slots, int route, in RouteState state, in float departures, InsertionCosts positions,
            float weight)
    {
        if (TimeData.HasTable)
            LookUpTimes(slots, route, state, positions.Customer);
        ref float leaving = ref LeavingTimes(slots, route)[0], latest = ref LatestTimes(slots, route)[0];
        ref float travel = ref TravelTimes(slots, route)[0], costs = ref positions.Costs;
        ref float timesIn = ref TimesIn(positions), timesOut = ref TimesOut(positions);
        ref Window window = ref TimeData.Windows[positions.Customer];
        TLanes open = TLanes.Broadcast((float)window.Open), close = TLanes.Broadcast((float)window.Close);
        TLanes service = TLanes.Broadcast((float)window.Service), scale = TLanes.Broadcast(TimeScale(state.Type));
        for (int i = 0; i <= state.Count; i += TLanes.Count)
        {
            TLanes leave = TLanes.Load(in departures, i), deadline = TLanes.Load(in latest, i);
            TLanes start = TLanes.Max(leave + scale * TLanes.Load(in timesIn, i), open), onTime = TLanes.Min(start, close);
            TLanes lateAfter = TLanes.Max(default, onTime + service + scale * TLanes.Load(in timesOut, i) - deadline);
            TLanes lateNow = TLanes.Max(default, TLanes.Load(in leaving, i) + TLanes.Load(in travel, i) - deadline);
            TLanes delta = start - onTime + lateAfter - lateNow;
            TLanes.Store(TLanes.Load(in costs, i) + TLanes.Broadcast(weight) * delta, ref costs, i);
        }
    }

    [MethodImpl(Compile.Hot)]
    public override double ExcessOfJoin(RouteSlots<TLanes> slots, RouteCut head, RouteCut tail, float arc)
    {
        float arrival = LeavingTimes(slots, head.Route)[head.Position] + TimeData.Travel(head.Before, tail.After, arc);
        return float.MaxNative(0, arrival - LatestTimes(slots, tail.Route)[tail.Position]);
    }

    [MethodImpl(Compile.Inline)]
    protected ref float LabelTravel(RouteSlots<TLanes> slots, int route, in RouteState state)
    {
        Span<float> travel = TravelTimes(slots, route);
        float scale = TimeScale(state.Type);
        if (TimeData.HasTable)
        {
            RouteNodes nodes = slots.Nodes(route);
            for (int i = 0, at = state.Start; i <= state.Count; at = nodes[i++])
                travel[i] = scale * TimeData.Travel(at, nodes[i], 0);
            return ref travel[0];
        }
        ref readonly float arcs = ref slots.ArcAt(route, 0);
        for (int i = 0; i <= state.Count; i += TLanes.Count)
            TLanes.Store(TLanes.Load(in arcs, i) * TLanes.Broadcast(scale), ref travel[0], i);
        return ref travel[0];
    }

    [MethodImpl(Compile.Apart)]
    private void LookUpTimes(RouteSlots<TLanes> slots, int route, in RouteState state, int customer)
    {
        bool isOpen = slots.NodeAt(route, state.Count) == VehicleTypeData.OpenEnd;
        float fromStart = TimeData.Table.Distance(state.Start, customer);
        slots.Measure(TimeData.Table, route, state.Count, isOpen, new QueryNode(customer, default), fromStart, ref tabled[0, 0], ref tabled[1, 0]);
    }
}
