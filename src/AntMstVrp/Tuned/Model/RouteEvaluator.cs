using AntMstVrp.Search;

namespace AntMstVrp.Tuned;

/// <summary>A route's length, and by how much it exceeds each rule, as a share of that rule's limit.</summary>
internal readonly record struct RouteEvaluation(
    double Length, double ExcessLoad, double ExcessStops, double ExcessDistance, double ExcessDuration, double Lateness,
    int BarredStops)
{
    public int StopsOutOfSequence { get; init; }

    public double Excess =>
        ExcessLoad + ExcessStops + ExcessDistance + ExcessDuration + Lateness + BarredStops + StopsOutOfSequence;

    public bool IsFeasible => Excess == 0;
}

/// <summary>
/// Evaluates a route exactly, in the instance's numbering, where the search works in floats. The checker shares no
/// code with it, and accepts whatever it accepts.
/// </summary>
internal static class RouteEvaluator
{
    /// <summary>A tenth of what the checker allows, since the two add up in different orders.</summary>
    public const double Slack = 1 + 1e-13;

    public static bool IsWithin(double value, double limit) => value <= limit * Slack;

    public static bool IsFeasible(this ProblemData data, VehicleRoute route) =>
        data.Evaluate(data.Types[route.Type], route.Stops).IsFeasible;

    /// <summary>Null if the route breaks a rule.</summary>
    public static double? CostOf(this ProblemData data, VehicleRoute route)
    {
        VehicleTypeData type = data.Types[route.Type];
        return data.Evaluate(type, route.Stops) is { IsFeasible: true } found ? type.FixedCost + type.Rate * found.Length : null;
    }

    public static RouteEvaluation Evaluate(this ProblemData data, VehicleTypeData type, ReadOnlySpan<int> stops)
    {
        double length = data.Length(type, stops), load = 0;
        for (int dimension = 0; dimension < data.Loads.Length; dimension++)
            load += Over(data.PeakLoad(stops, dimension), type.Capacities[dimension]);
        int barred = 0;
        foreach (int stop in data.Has(Traits.AllowedVehicles) ? stops : [])
            barred += data.Instance.Allows(stop, type.InstanceType) ? 0 : 1;
        (double duration, double lateness) = data.NeedsTimetable ? FollowClock(data.Instance, type, stops)
            : data.Has(Traits.DurationLimit) ? (Over(data.Duration(stops, length), type.MaxDuration), 0)
            : default;
        return new(length, load, Over(stops.Length, type.MaxStops), Over(length, type.MaxDistance), duration, lateness, barred)
        {
            StopsOutOfSequence = data.Has(Traits.Sequences) ? CountOutOfSequence(data.Instance, stops) : 0,
        };
    }

    public static long PeakLoad(this ProblemData data, ReadOnlySpan<int> stops, int dimension)
    {
        int[]? pickups = data.Loads[dimension].Pickups;
        long load = data.Load(stops, dimension), peak = load;
        foreach (int stop in pickups is null ? [] : stops)
        {
            load += pickups![stop] - data.Loads[dimension].Demands[stop];
            peak = Math.Max(peak, load);
        }
        return peak;
    }

    private static int CountOutOfSequence(Instance instance, ReadOnlySpan<int> stops)
    {
        int count = 0, highest = 0;
        foreach (int stop in stops)
        {
            int number = instance.Sequence(stop);
            count += number > 0 && number < highest ? 1 : 0;
            highest = Math.Max(highest, number);
        }
        return count;
    }

    private static double Beyond(double value, double limit) => IsWithin(value, limit) ? 0 : value - limit;

    private static double Share(double excess, double whole) => excess / (whole > 0 ? whole : 1);

    private static double Over(double value, double limit) => Share(Beyond(value, limit), limit);

    /// <summary>
    /// The least duration is the work itself, or else the time from the latest possible departure to the earliest end.
    /// </summary>
    private static (double ExcessDuration, double Lateness) FollowClock(
        Instance instance, VehicleTypeData type, ReadOnlySpan<int> stops)
    {
        double now = type.Departure.Earliest, work = 0, lateness = 0, latestDeparture = type.Departure.Latest;
        int at = type.Start;
        foreach (int stop in stops)
        {
            double travel = instance.TravelTime(at, stop);
            now = Math.Max(now + travel, instance.Open(stop));
            lateness += Beyond(now, instance.Close(stop));
            latestDeparture = Math.Min(latestDeparture, instance.Close(stop) - work - travel);
            now += instance.Service(stop);
            work += travel + instance.Service(stop);
            at = stop;
        }
        double home = type.End == VehicleTypeData.OpenEnd ? 0 : instance.TravelTime(at, type.End);
        double end = Math.Max(now + home, type.Return.Earliest);
        double latestEnd = Math.Max(latestDeparture, type.Departure.Earliest) + type.MaxDuration;
        double overtime = Math.Max(Beyond(work + home, type.MaxDuration), Beyond(end, latestEnd));
        return (Share(overtime, type.MaxDuration), Share(lateness + Beyond(end, type.Return.Latest), end));
    }
}
