using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;

namespace AntMstVrp.Tuned;

/// <summary>
/// The rules on time that take a <see cref="Timetable"/>: breaks, several windows and limits on driving, and the cost of
/// a route's duration. <paramref name="windows"/>, which must come before it, ignores them and so bounds their price.
/// </summary>
internal sealed class WorkingTime<TLanes>(Subproblem problem, TimeWindows<TLanes> windows) : RouteRule<TLanes>
    where TLanes : struct, ILanes<TLanes>
{
    private const int Waiting = 0, SpareDriving = 1;

    private readonly Timetable timetable = new(problem.Data);
    private readonly int[] stops = new int[problem.MostStops];
    private readonly double[] travel = new double[problem.MostStops + 1];
    private readonly bool hasBounds = problem.Data.Has(Traits.TimeCosts | Traits.DrivingLimit);

    public override bool DependsOnPosition => hasBounds;

    public override bool NeedsTrials => true;

    /// <summary>It holds two numbers for the whole route.</summary>
    public override int LabelCount => 1;

    public override double TypicalExcess(ArcScale scale) => windows.TypicalExcess(scale);

    [MethodImpl(Compile.Hot)]
    public override double Refresh(RouteSlots<TLanes> slots, int route, in RouteState state)
    {
        RouteNodes nodes = slots.Nodes(route);
        Span<float> legs = windows.TravelTimes(slots, route), notes = slots.Labels(route, FirstLabel);
        VehicleTypeData type = problem.Types[state.Type];
        double driving = travel[state.Count] = legs[state.Count] / Margin, service = 0;
        for (int i = 0; i < state.Count; i++)
        {
            stops[i] = problem.Nodes[nodes[i]];
            driving += travel[i] = legs[i] * (1 / Margin);
            service += windows.TimeData.Windows[nodes[i]].Service;
        }
        RouteTimes times = timetable.Of(type, stops.AsSpan(0, state.Count), travel);
        notes[Waiting] = (float)(times.Duration - driving - service);
        notes[SpareDriving] = (float)Math.Clamp(type.MaxDriving - driving, 0, float.MaxValue);
        Surcharge = type.TimeRate * times.Duration;
        return times.Lateness + times.Overtime(type.MaxDuration) + double.MaxNative(0, driving - type.MaxDriving);
    }

    /// <summary>What an insertion adds to the work adds to the duration, once it has filled all the waiting.</summary>
    [MethodImpl(Compile.Hot)]
    public override void PenalisePositions(
        RouteSlots<TLanes> slots, int route, in RouteState state, double excess, InsertionCosts positions, float weight)
    {
        Span<float> notes = slots.Labels(route, FirstLabel);
        ref float legs = ref windows.TravelTimes(slots, route)[0], costs = ref positions.Costs;
        ref float timesIn = ref windows.TimesIn(positions), timesOut = ref windows.TimesOut(positions);
        TLanes scale = TLanes.Broadcast(windows.TimeScale(state.Type)),
            rate = TLanes.Broadcast((float)problem.Types[state.Type].TimeRate);
        TLanes spareTime = TLanes.Broadcast(notes[Waiting] - (float)windows.TimeData.Windows[positions.Customer].Service);
        for (int i = 0; i <= state.Count; i += TLanes.Count)
        {
            TLanes detour = scale * (TLanes.Load(in timesIn, i) + TLanes.Load(in timesOut, i)) - TLanes.Load(in legs, i);
            TLanes penalty =
                TLanes.Broadcast(weight) * TLanes.Max(default, detour - TLanes.Broadcast(notes[SpareDriving]));
            TLanes.Store(TLanes.Load(in costs, i) + rate * TLanes.Max(default, detour - spareTime) + penalty, ref costs,
                i);
        }
    }
}
