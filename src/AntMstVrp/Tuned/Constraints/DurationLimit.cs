using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;

namespace AntMstVrp.Tuned;

/// <summary>
/// A limit on a duration that includes waiting. The vehicle leaves as late as its windows allow, so the duration is the
/// larger of its work and the time from that departure to its earliest end. It builds on the labels of
/// <paramref name="windows"/>, which must come before it.
/// </summary>
internal sealed class DurationLimit<TLanes>(Subproblem problem, TimeWindows<TLanes> windows) : RouteRule<TLanes>
    where TLanes : struct, ILanes<TLanes>
{
    // The times that a duration is the difference of are floats, each out by up to this share.
    private const double TimeError = 2.5e-7;

    private readonly double[] limits = Array.ConvertAll(problem.Types, type => Math.Min(1e20, type.MaxDuration * Margin));
    private readonly TimeData hours = windows.TimeData;

    public override bool DependsOnPosition => true;

    /// <summary>The travel and service before each position; after the last position, all of it.</summary>
    public override int LabelCount => 1;

    public override double TypicalExcess(ArcScale scale) => windows.TypicalExcess(scale);

    [MethodImpl(Compile.Hot)]
    public override double Refresh(RouteSlots<TLanes> slots, int route, in RouteState state)
    {
        RouteNodes nodes = slots.Nodes(route);
        Span<float> worked = slots.Labels(route, FirstLabel), travel = windows.TravelTimes(slots, route);
        Window[] stops = hours.Windows;
        double work = 0;
        for (int i = 0; i < state.Count; i++)
        {
            worked[i] = (float)work;
            work += travel[i] + stops.At(nodes[i]).Service;
        }
        worked[state.Count] = (float)work;
        work += travel[state.Count];
        worked[state.Count + 1] = (float)work;

        double end = windows.LeavingTimes(slots, route)[state.Count + 1];
        return double.MaxNative(work, end - LatestDeparture(slots, route, state.Type)) - Allowed(state.Type, end);
    }

    [MethodImpl(Compile.Hot)]
    public override double ExcessAlone(int customer, int type, double length)
    {
        (double there, double back) = windows.TravelAlone(customer, type);
        Window window = hours.Windows[customer];
        Shift shift = hours.Shifts[type];
        double start = Math.Min(window.Close, Math.Max(shift.Departure.Open + there, window.Open));
        double end = Math.Max(start + window.Service + back, shift.Return.Open);
        double departure = Math.Max(shift.Departure.Open, Math.Min(shift.Departure.Close, window.Close - there));
        return Math.Max(there + window.Service + back, end - departure) - Allowed(type, end);
    }

    [MethodImpl(Compile.Hot)]
    public override void PenalisePositions(
        RouteSlots<TLanes> slots, int route, in RouteState state, double excess, InsertionCosts positions, float weight)
    {
        Span<float> worked = slots.Labels(route, FirstLabel), leaving = windows.LeavingTimes(slots, route);
        ref float latest = ref windows.LatestTimes(slots, route)[0], travel = ref windows.TravelTimes(slots, route)[0];
        ref float timesIn = ref windows.TimesIn(positions), timesOut = ref windows.TimesOut(positions), costs = ref positions.Costs;
        ref Window window = ref hours.Windows[positions.Customer];
        ref Shift shift = ref hours.Shifts[state.Type];
        float presentEnd = leaving[state.Count + 1];
        TLanes open = TLanes.Broadcast((float)window.Open), close = TLanes.Broadcast((float)window.Close);
        TLanes service = TLanes.Broadcast((float)window.Service), scale = TLanes.Broadcast(windows.TimeScale(state.Type));
        TLanes work = TLanes.Broadcast(worked[state.Count + 1]), end = TLanes.Broadcast(presentEnd);
        TLanes departure = TLanes.Broadcast((float)LatestDeparture(slots, route, state.Type));
        TLanes earliest = TLanes.Broadcast((float)shift.Departure.Open);
        TLanes allowed = TLanes.Broadcast((float)(Allowed(state.Type, presentEnd) + double.MaxNative(0, excess)));
        for (int i = 0; i <= state.Count; i += TLanes.Count)
        {
            TLanes timeIn = scale * TLanes.Load(in timesIn, i), onward = service + scale * TLanes.Load(in timesOut, i);
            TLanes before = TLanes.Load(in worked[0], i), after = work - before - TLanes.Load(in travel, i);
            TLanes start = TLanes.Min(close, TLanes.Max(open, TLanes.Load(in leaving[0], i) + timeIn));
            TLanes latestStart = TLanes.Max(open, TLanes.Min(close, TLanes.Load(in latest, i) - onward));
            TLanes newEnd = TLanes.Max(end, start + onward + after);
            TLanes newDeparture = TLanes.Max(earliest, TLanes.Min(departure, latestStart - timeIn - before));
            TLanes duration = TLanes.Max(before + timeIn + onward + after, newEnd - newDeparture);
            TLanes delta = TLanes.Max(default, duration - allowed);
            TLanes.Store(TLanes.Load(in costs, i) + TLanes.Broadcast(weight) * delta, ref costs, i);
        }
    }

    [MethodImpl(Compile.Inline)]
    private double Allowed(int type, double end) => limits[type] + TimeError * end;

    [MethodImpl(Compile.Inline)]
    private double LatestDeparture(RouteSlots<TLanes> slots, int route, int type)
    {
        Window allowed = hours.Shifts[type].Departure;
        double wanted = (double)windows.LatestTimes(slots, route)[0] - windows.TravelTimes(slots, route)[0];
        return double.MaxNative(allowed.Open, double.MinNative(allowed.Close, wanted));
    }
}
