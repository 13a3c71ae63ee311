using AntMstVrp.Problem;
using AntMstVrp.Solving;

namespace AntMstVrp.Tuned.Basis;

/// <summary>
/// Decides in the instance's own numbering and precision whether a route keeps every rule. The search works in
/// floats.
/// </summary>
internal static class Audit
{
    // A tenth of what the checker allows, since the two add up in different orders.
    private const double Slack = 1 + 1e-13;

    public static bool IsWithin(double value, double limit) => value <= limit * Slack;

    public static bool Passes(Terms terms, VehicleKind kind, ReadOnlySpan<int> stops, double length) =>
        stops.Length <= kind.MaxStops
        && IsWithin(length, kind.MaxDistance)
        && FitsLoads(terms, kind, stops)
        && IsAllowed(terms.Instance, kind, stops)
        && IsInTime(terms, kind, stops, length);

    private static bool FitsLoads(Terms terms, VehicleKind kind, ReadOnlySpan<int> stops)
    {
        for (int dimension = 0; dimension < terms.Loads.Length; dimension++)
        {
            LoadUnits units = terms.Loads[dimension];
            long load = terms.Load(stops, dimension), peak = load;
            for (int i = 0; units.Pickups is not null && i < stops.Length; i++)
            {
                load += units.Pickups[stops[i]] - units.Demands[stops[i]];
                peak = Math.Max(peak, load);
            }
            if (peak > kind.Capacities[dimension])
                return false;
        }
        return true;
    }

    private static bool IsAllowed(Instance instance, VehicleKind kind, ReadOnlySpan<int> stops)
    {
        for (int i = 0; instance.Has(Features.AllowedTypes) && i < stops.Length; i++)
        {
            if (!instance.Allows(stops[i], kind.Type))
                return false;
        }
        return true;
    }

    private static bool IsInTime(Terms terms, VehicleKind kind, ReadOnlySpan<int> stops, double length) => terms.NeedsTimetable
        ? KeepsTimetable(terms.Instance, kind, stops)
        : double.IsInfinity(kind.MaxDuration) || IsWithin(terms.Duration(stops, length), kind.MaxDuration);

    /// <summary>
    /// The least duration is the work itself, or else the time from the latest possible departure to the earliest
    /// end.
    /// </summary>
    private static bool KeepsTimetable(Instance instance, VehicleKind kind, ReadOnlySpan<int> stops)
    {
        double now = kind.Departure.Earliest, work = 0, latestDeparture = kind.Departure.Latest;
        int at = kind.Start;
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
        double home = kind.End == VehicleKind.OpenEnd ? 0 : instance.TravelTime(at, kind.End);
        double end = Math.Max(now + home, kind.Return.Earliest);
        return IsWithin(end, kind.Return.Latest)
            && IsWithin(work + home, kind.MaxDuration)
            && IsWithin(end, latestDeparture + kind.MaxDuration);
    }
}
