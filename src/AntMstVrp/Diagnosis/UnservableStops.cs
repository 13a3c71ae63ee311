using AntMstVrp.Problem;
using static System.FormattableString;

namespace AntMstVrp.Diagnosis;

/// <summary>Finds the stops that no vehicle could serve, whatever else it does.</summary>
internal sealed class UnservableStops(Instance instance, Reach reach)
{
    private const int MostTypesNamed = 3;

    // One type from each depot, and then the next, since types of one depot tend to fail alike.
    private readonly int[] trialOrder =
    [
        .. Enumerable.Range(0, instance.VehicleTypes.Length)
            .GroupBy(type => instance.VehicleTypes[type].Start)
            .SelectMany(types => types.Index()).OrderBy(type => type.Index).Select(type => type.Item),
    ];

    public Obstacle? Explain(int stop)
    {
        foreach (int type in trialOrder)
        {
            if (CanServe(type, stop))
                return null;
        }
        // The type that passes the most rules comes first, since it is the nearest to a remedy.
        (int Type, Fault Fault)[] faults =
        [
            .. instance.VehicleTypes.Select((_, type) => (Type: type, Fault: FaultOf(type, stop)!))
                .Where(pair => pair.Fault.Rule != Rule.AllowedTypes)
                .OrderByDescending(pair => pair.Fault.Rule),
        ];
        if (faults.Length == 0)
            return new Obstacle(Rule.AllowedTypes, [stop], $"{instance.Node(stop)} allows no vehicle type");
        IEnumerable<string> reasons = faults.Take(MostTypesNamed)
            .Select(pair => $"with {instance.Type(pair.Type)} it {pair.Fault.Words()}");
        string amongAllowed = faults.Length < instance.VehicleTypes.Length ? " that may serve it" : "";
        string message = instance.Has(Features.MixedFleet)
            ? $"fits no vehicle{amongAllowed}: {string.Join("; ", reasons)}"
            : faults[0].Fault.Words();
        string others = faults.Length > MostTypesNamed ? "; and so on" : "";
        return new Obstacle(faults[0].Fault.Rule, [stop], $"{instance.Node(stop)} {message}{others}");
    }

    /// <summary>False only where it is shown that it cannot.</summary>
    public bool CanServe(int type, int stop) => FaultOf(type, stop) is null;

    private Fault? FaultOf(int typeIndex, int stop)
    {
        VehicleType type = instance.VehicleTypes[typeIndex];
        if (!instance.Allows(stop, typeIndex))
            return new Fault(Rule.AllowedTypes, () => "does not allow it");
        for (int capacity = 0; capacity < instance.CapacityCount; capacity++)
        {
            if (LoadFault(stop, capacity, type.Capacities[capacity]) is { } fault)
                return fault;
        }
        // The shortest ways take quadratic time, so they are found only when the direct ones fail.
        return TripFault(type, stop, Direct(type, stop)) is null ? null : TripFault(type, stop, Shortest(type, stop));
    }

    private Fault? LoadFault(int stop, int capacity, double room)
    {
        double delivery = instance.Delivery(stop, capacity), amount = Math.Max(delivery, instance.Pickup(stop, capacity));
        string what = amount == delivery ? "demand" : "pickup";
        return amount <= room || (decimal)amount <= (decimal)room ? null : new Fault(Rule.Capacity, () =>
            Invariant($"has {what} {amount}, above the capacity {room}{instance.WhichCapacity(capacity)}"));
    }

    private RoundTrip Direct(VehicleType type, int stop) => new(
        instance.TravelTime(type.Start, stop),
        instance.TravelTime(stop, type.End ?? stop),
        instance.Distance(type.Start, stop) + instance.Distance(stop, type.End ?? stop));

    private RoundTrip Shortest(VehicleType type, int stop)
    {
        double Back(bool isTime) => type.End is { } end ? reach.Back(stop, end, isTime) : 0;
        double distance = type.MaxDistance is null ? 0 : reach.From(type.Start, stop, isTime: false) + Back(isTime: false);
        return new RoundTrip(reach.From(type.Start, stop, isTime: true), Back(isTime: true), distance);
    }

    private Fault? TripFault(VehicleType type, int stop, RoundTrip trip)
    {
        double departure = Math.Max(type.ShiftStart, instance.Open(type.Start)), lastDeparture = instance.Close(type.Start);
        if (Tolerance.Exceeds(departure, lastDeparture))
        {
            return new Fault(Rule.Shift, () =>
                $"has no vehicle: {instance.Node(type.Start)} closes at {Time(lastDeparture)}, before the shift starts");
        }
        double arrival = departure + trip.Outward;
        if (Tolerance.Exceeds(arrival, instance.Close(stop)))
        {
            return new Fault(Rule.TimeWindow, () =>
                $"closes at {Time(instance.Close(stop))}, but cannot be reached before {Time(arrival)}");
        }

        double end = Math.Max(arrival, instance.Open(stop)) + instance.Service(stop) + trip.Homeward, latest = type.ShiftEnd;
        if (type.End is { } depot)
            (end, latest) = (Math.Max(end, instance.Open(depot)), Math.Min(latest, instance.Close(depot)));
        if (Tolerance.Exceeds(end, latest))
        {
            string limit = latest == type.ShiftEnd ? "the shift ends" : $"{instance.Node(type.End!.Value)} closes";
            return new Fault(Rule.Shift, () => $"keeps its vehicle out until {Time(end)}, but {limit} at {Time(latest)}");
        }

        double duration = Math.Max(trip.Outward + instance.Service(stop) + trip.Homeward, end - lastDeparture);
        if (Tolerance.ExceedsDuration(duration, type.MaxDuration, Math.Min(latest, end + duration)))
        {
            return new Fault(Rule.Duration, () => Invariant(
                $"is out of reach: its trip takes {duration:0.####}, above the duration limit {type.MaxDuration}"));
        }
        if (Tolerance.Exceeds(trip.Distance, type.MaxDistance))
        {
            return new Fault(Rule.Distance, () => Invariant(
                $"is out of reach: its trip is {trip.Distance:0.####} long, above the distance limit {type.MaxDistance}"));
        }
        return null;
    }

    private string Time(double time) => instance.Time(time);

    private readonly record struct RoundTrip(double Outward, double Homeward, double Distance);

    /// <summary>Most faults are never shown, since another type can serve the stop; so the words wait.</summary>
    private sealed record Fault(Rule Rule, Func<string> Words);
}
