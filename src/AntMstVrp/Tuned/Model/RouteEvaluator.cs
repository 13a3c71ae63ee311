using AntMstVrp.Problem;
using AntMstVrp.Solving;

namespace AntMstVrp.Tuned;

/// <summary>
/// Decides in the instance's own numbering and precision whether a route keeps every rule. The search works in
/// floats.
/// </summary>
internal static class RouteEvaluator
{
    // A tenth of what the checker allows, since the two add up in different orders.
    private const double Slack = 1 + 1e-13;

    public static bool IsWithin(double value, double limit) => value <= limit * Slack;

    public static bool Passes(ProblemData data, VehicleTypeData type, ReadOnlySpan<int> stops, double length) =>
        stops.Length <= type.MaxStops
        && IsWithin(length, type.MaxDistance)
        && FitsLoads(data, type, stops)
        && IsAllowed(data.Instance, type, stops)
        && IsInTime(data, type, stops, length);

    private static bool FitsLoads(ProblemData data, VehicleTypeData type, ReadOnlySpan<int> stops)
    {
        for (int dimension = 0; dimension < data.Loads.Length; dimension++)
        {
            LoadUnits units = data.Loads[dimension];
            long load = data.Load(stops, dimension), peak = load;
            for (int i = 0; units.Pickups is not null && i < stops.Length; i++)
            {
                load += units.Pickups[stops[i]] - units.Demands[stops[i]];
                peak = Math.Max(peak, load);
            }
            if (peak > type.Capacities[dimension])
                return false;
        }
        return true;
    }

    private static bool IsAllowed(Instance instance, VehicleTypeData type, ReadOnlySpan<int> stops)
    {
        for (int i = 0; instance.Has(Features.AllowedTypes) && i < stops.Length; i++)
        {
            if (!instance.Allows(stops[i], type.InstanceType))
                return false;
        }
        return true;
    }

    private static bool IsInTime(ProblemData data, VehicleTypeData type, ReadOnlySpan<int> stops, double length) => data.NeedsTimetable
        ? KeepsTimetable(data.Instance, type, stops)
        : double.IsInfinity(type.MaxDuration) || IsWithin(data.Duration(stops, length), type.MaxDuration);

    /// <summary>
    /// The least duration is the work itself, or else the time from the latest possible departure to the earliest
    /// end.
    /// </summary>
    private static bool KeepsTimetable(Instance instance, VehicleTypeData type, ReadOnlySpan<int> stops)
    {
        double now = type.Departure.Earliest, work = 0, latestDeparture = type.Departure.Latest;
        int at = type.Start;
        foreach (int stop in stops)
        {
            double travel = instance.TravelTime(at, stop);
            now = Math.Max(now + travel, instance.Open(stop));
            if (!IsWithin(now, instance.Close(stop)))
                return false;
            latestDeparture = Math.Min(latestDeparture, instance.Close(stop) - work - travel);
            now += instance.Service(stop);
            work += travel + instance.Service(stop);
            at = stop;
        }
        double home = type.End == VehicleTypeData.OpenEnd ? 0 : instance.TravelTime(at, type.End);
        double end = Math.Max(now + home, type.Return.Earliest);
        return IsWithin(end, type.Return.Latest)
            && IsWithin(work + home, type.MaxDuration)
            && IsWithin(end, latestDeparture + type.MaxDuration);
    }
}
