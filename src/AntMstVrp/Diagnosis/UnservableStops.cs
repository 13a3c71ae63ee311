using AntMstVrp.Formats;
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
        if (faults.Length == 0 && instance.Rich!.Stops[stop - instance.DepotCount] is { Skills: [_, ..] skills } skilled
            && !instance.VehicleTypes.Any(type => type.HasSkillsFor(skilled)))
        {
            return new Obstacle(
                Rule.AllowedTypes, [stop], $"{instance.Node(stop)} needs {SafeText.List(skills)}, which no vehicle has");
        }
        if (faults.Length == 0)
            return new Obstacle(Rule.AllowedTypes, [stop], $"{instance.Node(stop)} allows no vehicle type");
        IEnumerable<string> reasons = faults.Take(MostTypesNamed)
            .Select(pair => $"with {instance.Type(pair.Type)} it {pair.Fault.Words()}");
        string amongAllowed = faults.Length < instance.VehicleTypes.Length ? " that may serve it" : "";
        string message = instance.Has(Features.MixedFleet)
            ? $"fits no vehicle{amongAllowed}: {string.Join("; ", reasons)}"
            : faults[0].Fault.Words();
        string others = faults.Length > MostTypesNamed ? "; and so on" : "";
        return new Obstacle(faults[0].Fault.Rule, [stop], $"{instance.Node(stop)} {message}{others}")
        {
            Remedy = faults[0].Fault.Rule == Rule.TimeWindow ? NextDay(instance.VehicleTypes[faults[0].Type], stop) : null,
        };
    }

    /// <summary>False only where it is shown that it cannot.</summary>
    public bool CanServe(int type, int stop) => FaultOf(type, stop) is null;

    /// <summary>A window before a shift that runs past midnight was most likely meant for the next morning.</summary>
    private string? NextDay(VehicleType type, int stop)
    {
        const double Day = 24 * 60;
        double start = Math.Max(type.ShiftStart, instance.Open(type.Start));
        double end = Math.Min(type.ShiftEnd, instance.Close(type.End ?? type.Start));
        (double open, double close) = (instance.Open(stop) + Day, instance.Close(stop) + Day);
        bool runsOvernight = double.IsFinite(end) ? end > open : start >= Day * 2 / 3;
        return instance.Rich is { TimesAreMinutes: true } && runsOvernight && instance.Close(stop) < start
            ? $"writing {Time(open)}-{Time(close)} for {instance.Node(stop)} if that is the next morning"
            : null;
    }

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
        if (instance.Partner(stop) is > 0 and int partner && !instance.Allows(partner, typeIndex))
            return new Fault(Rule.Shipment, () =>
                $"shares a shipment with {instance.Node(partner)}, which does not allow that vehicle");
        if (instance.Uncertainty?.Reliability is { } wanted && Recourse.Of(instance, type, [stop]).Risk is var risk
            && risk > 1 - wanted + Tolerance.Relative && wanted >= 0.5)
        {
            return new Fault(Rule.Reliability, () =>
                Invariant($"fits with probability {1 - risk:0.####} even alone, below the reliability {wanted}"));
        }
        // The shortest ways take quadratic time, so they are found only when the direct ones fail.
        Fault? alone =
            TripFault(type, stop, Direct(type, stop)) is null ? null : TripFault(type, stop, Shortest(type, stop));
        return alone ?? ShipmentFault(type, stop) ?? BreakFault(typeIndex, stop);
    }

    private Fault? ShipmentFault(VehicleType type, int stop)
    {
        if (!instance.IsShipmentPickup(stop))
            return null;
        int delivery = instance.Partner(stop);
        double Arrival(Func<int, int, double> time) =>
            Math.Max(Departure(type, stop) + time(type.Start, stop), instance.Open(stop)) + instance.Service(stop)
                + time(stop, delivery);
        if (!Tolerance.Exceeds(Arrival((from, to) => instance.TravelTime(from, to) / type.SpeedFactor),
            instance.Close(delivery)))
            return null;
        double arrival = Arrival((from, to) => reach.From(from, to, isTime: true) / reach.SpeedFactorOf(type));
        return !Tolerance.Exceeds(arrival, instance.Close(delivery)) ? null : new Fault(Rule.Shipment, () =>
            $"has a shipment that cannot reach {instance.Node(delivery)} before {Time(arrival)}, but that closes at {Time(instance.Close(delivery))}");
    }

    /// <summary>Further stops only take time away from a break, unless a detour can be a short cut.</summary>
    private Fault? BreakFault(int typeIndex, int stop)
    {
        VehicleType type = instance.VehicleTypes[typeIndex];
        bool isShown = type.Break is not null && !reach.DetoursCanPay && type.MaxTrips == 1
            && new RouteTiming(instance, type, [stop]).LacksBreak;
        return isShown ? new Fault(Rule.Break, () => "leaves no time for the driver's break") : null;
    }

    /// <summary>A vehicle that reloads may leave before the stop's goods are released.</summary>
    private double Departure(VehicleType type, int stop) =>
        Math.Max(Math.Max(type.ShiftStart, instance.Open(type.Start)), type.MaxTrips == 1 ? instance.Release(stop) : 0);

    private Fault? LoadFault(int stop, int capacity, double room)
    {
        double delivery = instance.Delivery(stop, capacity), amount = Math.Max(delivery, instance.Pickup(stop, capacity));
        string what = amount == delivery ? "demand" : "pickup";
        return amount <= room || (decimal)amount <= (decimal)room ? null : new Fault(Rule.Capacity, () =>
            Invariant($"has {what} {amount}, above the capacity {room}{instance.WhichCapacity(capacity)}"));
    }

    private RoundTrip Direct(VehicleType type, int stop) => new(
        instance.TravelTime(type.Start, stop) / type.SpeedFactor,
        instance.TravelTime(stop, type.End ?? stop) / type.SpeedFactor,
        instance.Distance(type.Start, stop) + instance.Distance(stop, type.End ?? stop));

    private RoundTrip Shortest(VehicleType type, int stop)
    {
        double Back(bool isTime) => type.End is { } end ? reach.Back(stop, end, isTime) : 0;
        double distance = type.MaxDistance is null ? 0 : reach.From(type.Start, stop, isTime: false) + Back(isTime: false);
        double speed = reach.SpeedFactorOf(type);
        return new RoundTrip(reach.From(type.Start, stop, isTime: true) / speed, Back(isTime: true) / speed, distance);
    }

    private Fault? TripFault(VehicleType type, int stop, RoundTrip trip)
    {
        double departure = Departure(type, stop), lastDeparture = Math.Min(type.LatestStart, instance.Close(type.Start));
        if (Tolerance.Exceeds(departure, lastDeparture) && departure == instance.Release(stop))
            return new Fault(Rule.Shift, () =>
                $"is released at {Time(departure)}, but its vehicle must leave by {Time(lastDeparture)}");
        if (Tolerance.Exceeds(departure, type.LatestStart))
            return new Fault(Rule.Shift, () =>
                $"has no vehicle: {instance.Node(type.Start)} opens at {Time(departure)}, after the latest start");
        if (Tolerance.Exceeds(departure, lastDeparture))
        {
            return new Fault(Rule.Shift, () =>
                $"has no vehicle: {instance.Node(type.Start)} closes at {Time(lastDeparture)}, before the shift starts");
        }
        double arrival = Math.Max(departure + trip.Outward, instance.Release(stop));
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
        // The quickest way includes service at other stops, which is no driving.
        if (!reach.DetoursCanPay && Tolerance.Exceeds(trip.Outward + trip.Homeward, type.MaxDrivingTime))
        {
            return new Fault(Rule.DrivingTime, () => Invariant(
                $"is out of reach: its trip takes {trip.Outward + trip.Homeward:0.####} of driving, above the limit {type.MaxDrivingTime}"));
        }
        return null;
    }

    private string Time(double time) => instance.Time(time);

    private readonly record struct RoundTrip(double Outward, double Homeward, double Distance);

    /// <summary>Most faults are never shown, since another type can serve the stop; so the words wait.</summary>
    private sealed record Fault(Rule Rule, Func<string> Words);
}
