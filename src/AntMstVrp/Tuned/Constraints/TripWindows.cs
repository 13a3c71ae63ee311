using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;

namespace AntMstVrp.Tuned;

/// <summary>
/// Time windows where a trip is loaded only once all its goods are released. A customer's release can delay the stops
/// before it, so each position also notes the work since its trip's loading began, and how late that could have been.
/// </summary>
internal sealed class TripWindows<TLanes> : TimeWindows<TLanes>
    where TLanes : struct, ILanes<TLanes>
{
    private const int SinceLoading = 3, LatestLoading = 4;

    private readonly Subproblem problem;
    private readonly double[] releases, openings;
    private readonly FlatMatrix departures;

    public TripWindows(Subproblem problem)
        : base(problem)
    {
        this.problem = problem;
        releases = problem.PerNode(node => problem.Instance.Release(node) - TimeData.Origin);
        openings = new double[problem.MostStops];
        departures = new(1, problem.MostStops + 2);
    }

    public override bool NeedsTrials => true;

    public override int LabelCount => 5;

    [MethodImpl(Compile.Hot)]
    public override double Refresh(RouteSlots<TLanes> slots, int route, in RouteState state)
    {
        ref float travel = ref LabelTravel(slots, route, state);
        Shift shift = TimeData.Shifts[state.Type];
        double firstRelease = LabelBackwards(slots, route, state, ref travel),
            loadingTime = problem.Types[state.Type].LoadingTime;
        RouteNodes nodes = slots.Nodes(route);
        ref float leaving = ref LeavingTimes(slots, route)[0],
            since = ref slots.Labels(route, FirstLabel + SinceLoading)[0];
        ref float latestLoading = ref slots.Labels(route, FirstLabel + LatestLoading)[0];
        double wanted = double.MaxNative(shift.Departure.Open, firstRelease),
            now = double.MinNative(wanted, shift.Departure.Close);
        double warp = wanted - now, work = 0, loaded = now, latest = shift.Departure.Close;
        for (int i = 0; ; i++)
        {
            Unsafe.Add(ref leaving, i) = (float)now;
            Unsafe.Add(ref since, i) = (float)work;
            Unsafe.Add(ref latestLoading, i) = (float)double.MaxNative(loaded, latest);
            if (i == state.Count)
                break;
            ref Window next = ref TimeData.Windows.At(nodes[i]);
            double start = double.MaxNative(now + Unsafe.Add(ref travel, i), openings.At(i)),
                onTime = double.MinNative(start, next.Close);
            warp += start - onTime;
            work += Unsafe.Add(ref travel, i);
            latest = double.MinNative(latest, next.Close - work);
            (now, work) = (onTime + next.Service, work + next.Service);
            if (!problem.IsCustomer(nodes[i]))
                (now, work, loaded, latest) = (onTime + loadingTime, loadingTime, onTime, next.Close);
        }
        double end = double.MaxNative(now + Unsafe.Add(ref travel, state.Count), shift.Return.Open);
        Unsafe.Add(ref leaving, state.Count + 1) = (float)double.MinNative(end, shift.Return.Close);
        return warp + double.MaxNative(0, end - shift.Return.Close);
    }

    [MethodImpl(Compile.Hot)]
    public override void PenalisePositions(
        RouteSlots<TLanes> slots, int route, in RouteState state, double excess, InsertionCosts positions, float weight)
    {
        ref float leaving = ref LeavingTimes(slots, route)[0],
            since = ref slots.Labels(route, FirstLabel + SinceLoading)[0];
        ref float latestLoading = ref slots.Labels(route, FirstLabel + LatestLoading)[0], costs = ref positions.Costs;
        TLanes release = TLanes.Broadcast((float)releases[positions.Customer]);
        for (int i = 0; i <= state.Count; i += TLanes.Count)
        {
            TLanes loading = TLanes.Min(release, TLanes.Load(in latestLoading, i));
            TLanes.Store(TLanes.Max(TLanes.Load(in leaving, i), loading + TLanes.Load(in since, i)),
                ref departures[0, 0], i);
            TLanes.Store(TLanes.Load(in costs, i) + TLanes.Broadcast(weight) * (release - loading), ref costs, i);
        }
        PenaliseLateness(slots, route, state, in departures[0, 0], positions, weight);
    }

    [MethodImpl(Compile.Hot)]
    public override double ExcessOfTrip(RouteSlots<TLanes> slots, RouteCut cut, int type, ReadOnlySpan<int> stops)
    {
        ref Shift shift = ref TimeData.Shifts[type];
        double leaving = LeavingTimes(slots, cut.Route)[cut.Position],
            deadline = LatestTimes(slots, cut.Route)[cut.Position];
        double warp = -double.MaxNative(0, leaving + TravelTimes(slots, cut.Route)[cut.Position] - deadline);
        // A new first trip need not wait for the goods of the old one.
        double now = cut.Position == 0 ? shift.Departure.Open : leaving;
        int at = cut.Before;
        foreach (int stop in stops)
        {
            ref Window window = ref TimeData.Windows[stop];
            now = problem.IsCustomer(at) ? now : double.MaxNative(now, releases[stop]);
            double start = double.MaxNative(window.Open,
                now + shift.TimeFactor * TimeData.Travel(at, stop, problem.Distance(at, stop)));
            warp += double.MaxNative(0, start - window.Close);
            now = double.MinNative(start, window.Close)
                + (problem.IsCustomer(stop) ? window.Service : problem.Types[type].LoadingTime);
            at = stop;
        }
        return warp + double.MaxNative(0,
            now + shift.TimeFactor * TimeData.Travel(at, cut.After, problem.Distance(at, cut.After)) - deadline);
    }

    /// <summary>
    /// Notes the latest arrivals, and when each stop opens: a reload, once its trip is released. Returns the first
    /// trip's release.
    /// </summary>
    [MethodImpl(Compile.Inline)]
    private double LabelBackwards(RouteSlots<TLanes> slots, int route, in RouteState state, ref float travel)
    {
        RouteNodes nodes = slots.Nodes(route);
        ref float latest = ref LatestTimes(slots, route)[0];
        double deadline = TimeData.Shifts[state.Type].Return.Close, release = double.NegativeInfinity;
        for (int i = state.Count; i > 0; i--)
        {
            int node = nodes[i - 1];
            (double open, double close, double service) = TimeData.Windows.At(node);
            release = double.MaxNative(release, releases.At(node));
            if (!problem.IsCustomer(node))
                (open, service, release) =
                    (double.MaxNative(open, release), problem.Types[state.Type].LoadingTime, double.NegativeInfinity);
            openings.At(i - 1) = open;
            Unsafe.Add(ref latest, i) = (float)deadline;
            deadline = double.MinNative(close, double.MaxNative(open, deadline - (Unsafe.Add(ref travel, i) + service)));
        }
        latest = (float)deadline;
        return release;
    }
}
