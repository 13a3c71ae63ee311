using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;
using AntMstVrp.Problem;
using AntMstVrp.Search;

namespace AntMstVrp.Tuned;

/// <summary>A route's length, and by how much it exceeds each rule, as a share of that rule's limit.</summary>
internal readonly record struct RouteEvaluation(
    double Length, double ExcessLoad, double ExcessStops, double ExcessDistance, double ExcessDuration, double Lateness,
    int BarredStops)
{
    /// <summary>
    /// Those out of sequence, ends of shipments that are apart or reversed, and reloads that may not be.
    /// </summary>
    public int MisplacedStops { get; init; }

    public double ExcessRisk { get; init; }

    /// <summary>The cost of its duration, and of its expected refills.</summary>
    public double Surcharge { get; init; }

    public double Excess =>
        ExcessLoad + ExcessStops + ExcessDistance + ExcessDuration + Lateness + BarredStops + MisplacedStops + ExcessRisk;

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

    [MethodImpl(Compile.Inline)]
    public static bool IsWithin(double value, double limit) => value <= limit * Slack;

    [MethodImpl(Compile.Inline)]
    public static double Beyond(double value, double limit) => IsWithin(value, limit) ? 0 : value - limit;

    public static bool IsFeasible(this ProblemData data, VehicleRoute route) =>
        data.Evaluate(data.Types[route.Type], route.Stops).IsFeasible;

    /// <summary>Null if the route breaks a rule.</summary>
    public static double? CostOf(this ProblemData data, VehicleRoute route)
    {
        VehicleTypeData type = data.Types[route.Type];
        return data.Evaluate(type, route.Stops) is { IsFeasible: true } found
            ? type.FixedCost + type.Rate * found.Length + found.Surcharge
            : null;
    }

    public static RouteEvaluation Evaluate(this ProblemData data, VehicleTypeData type, ReadOnlySpan<int> stops)
    {
        double length = data.Length(type, stops), load = 0;
        for (int dimension = 0; dimension < data.Loads.Length; dimension++)
            load += Over(data.PeakLoad(stops, dimension), type.TripCapacities[dimension]);
        int barred = 0;
        foreach (int stop in data.Has(Traits.AllowedVehicles) ? stops : [])
            barred += data.Instance.Allows(stop, type.InstanceType) ? 0 : 1;
        int reloads = data.Has(Traits.SeveralTrips) ? stops.Count(type.Reload) : 0;
        (double duration, double lateness, double timeCost) = data.NeedsExactTimetable
            ? FollowTimetable(data, type, stops)
            : data.NeedsTimetable ? FollowClock(data.Instance, type, stops)
            : data.Has(Traits.DurationLimit) ? (Over(data.Duration(stops, length), type.MaxDuration), 0, 0)
            : default;
        (double refillCost, double risk) = data.Has(Traits.UncertainDemand)
            ? Refills(data.Instance, type, stops)
            : default;
        double excessStops = Over(stops.Length - reloads, type.MaxStops) + Over(reloads, type.MaxReloads);
        return new(length, load, excessStops, Over(length, type.MaxDistance), duration, lateness, barred)
        {
            MisplacedStops = data.CountMisplaced(type, stops),
            ExcessRisk = risk,
            Surcharge = timeCost + refillCost,
        };
    }

    public static long PeakLoad(this ProblemData data, ReadOnlySpan<int> stops, int dimension)
    {
        (int[] demands, int[]? pickups, int[]? shipped) =
            (data.Loads[dimension].Demands, data.Loads[dimension].Pickups, data.Loads[dimension].Shipped);
        if (pickups is null && !data.Has(Traits.SeveralTrips))
            return data.Load(stops, dimension);
        // Each delivery raises the peak of its trip so far, since it has been aboard from the start.
        long peak = 0, tripPeak = 0, shipments = 0, forDepot = 0;
        foreach (int stop in stops)
        {
            shipments += shipped?[stop] ?? 0;
            forDepot = data.IsReload(stop) ? 0 : forDepot + (pickups?[stop] ?? 0);
            tripPeak = data.IsReload(stop) ? shipments : Math.Max(tripPeak + demands[stop], shipments + forDepot);
            peak = Math.Max(peak, tripPeak);
        }
        return peak;
    }

    private static (double Cost, double ExcessRisk) Refills(
        Instance instance, VehicleTypeData type, ReadOnlySpan<int> stops)
    {
        Uncertainty uncertainty = instance.Uncertainty!;
        double capacity = instance.VehicleTypes[type.InstanceType].Capacities[0], distance = 0, roundTripBefore = 0;
        TotalDemand total = default;
        // Summed by parts: the refills up to each stop, times what its round trip differs by from the next one's.
        foreach (int stop in stops)
        {
            double roundTrip = instance.Distance(stop, type.Start) + instance.Distance(type.Start, stop);
            distance += total.Refills(capacity, uncertainty) * (roundTripBefore - roundTrip);
            total = new(total.Mean + instance.Demands[stop],
                total.Variance + instance.Deviation(stop) * instance.Deviation(stop));
            roundTripBefore = roundTrip;
        }
        distance += total.Refills(capacity, uncertainty) * roundTripBefore;
        return (type.Rate * distance, Beyond(total.Above(capacity, uncertainty), 1 - (uncertainty.Reliability ?? 0)));
    }

    private static (double ExcessDuration, double Lateness, double Cost) FollowTimetable(
        ProblemData data, VehicleTypeData type, ReadOnlySpan<int> stops)
    {
        double[] travel = new double[stops.Length + 1];
        for (int i = 0; i < travel.Length; i++)
        {
            int from = i > 0 ? stops[i - 1] : type.Start, to = i < stops.Length ? stops[i] : type.End;
            travel[i] = to == VehicleTypeData.OpenEnd ? 0 : type.TimeFactor * data.Instance.TravelTime(from, to);
        }
        RouteTimes times = new Timetable(data).Of(type, stops, travel);
        double overtime = Share(times.Overtime(type.MaxDuration), type.MaxDuration) + Over(travel.Sum(), type.MaxDriving);
        return (overtime, Share(times.Lateness, times.End), type.TimeRate * times.Duration);
    }

    private static double Share(double excess, double whole) => excess / (whole > 0 ? whole : 1);

    private static double Over(double value, double limit) => Share(Beyond(value, limit), limit);

    /// <summary>
    /// The least duration is the work itself, or else the time from the latest possible departure to the earliest end.
    /// </summary>
    private static (double ExcessDuration, double Lateness, double Cost) FollowClock(
        Instance instance, VehicleTypeData type, ReadOnlySpan<int> stops)
    {
        double now = type.Departure.Earliest, work = 0, lateness = 0, latestDeparture = type.Departure.Latest;
        int at = type.Start;
        foreach (int stop in stops)
        {
            double travel = type.TimeFactor * instance.TravelTime(at, stop);
            now = Math.Max(now + travel, instance.Open(stop));
            lateness += Beyond(now, instance.Close(stop));
            latestDeparture = Math.Min(latestDeparture, instance.Close(stop) - work - travel);
            now += instance.Service(stop);
            work += travel + instance.Service(stop);
            at = stop;
        }
        double home = type.End == VehicleTypeData.OpenEnd ? 0 : type.TimeFactor * instance.TravelTime(at, type.End);
        double end = Math.Max(now + home, type.Return.Earliest);
        double latestEnd = Math.Max(latestDeparture, type.Departure.Earliest) + type.MaxDuration;
        double overtime = Math.Max(Beyond(work + home, type.MaxDuration), Beyond(end, latestEnd));
        return (Share(overtime, type.MaxDuration), Share(lateness + Beyond(end, type.Return.Latest), end), 0);
    }
}
