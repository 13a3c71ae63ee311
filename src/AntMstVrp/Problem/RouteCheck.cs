using System.Collections.Immutable;
using static System.FormattableString;

namespace AntMstVrp.Problem;

/// <summary>Names the rules that one route breaks, to within <see cref="Tolerance"/>.</summary>
internal readonly struct RouteCheck(Instance instance, int typeIndex, FaultWording words, Action<string> report)
{
    private readonly VehicleType type = instance.VehicleTypes[typeIndex];

    /// <summary>Reports the faults of a route, in which a depot stands for a reload.</summary>
    public (double Distance, double Cost) Run(ImmutableArray<int> nodes)
    {
        for (int capacity = 0; capacity < instance.CapacityCount; capacity++)
            CheckLoad(nodes, capacity);
        foreach (int stop in instance.Has(Features.AllowedTypes) ? nodes : [])
        {
            if (!instance.Allows(stop, typeIndex))
                Fault($"visits {words.Node(stop)}, which its vehicle may not serve");
        }
        int stops = nodes.Length - CheckReloads(nodes);
        if (stops > type.MaxStops)
            Fault($"has {stops} stops, above the limit {type.MaxStops}");
        if (instance.Has(Features.Shipments))
            CheckShipments(nodes);
        if (instance.Has(Features.Backhauls))
            CheckBackhauls(nodes);

        var timing = new RouteTiming(instance, type, nodes);
        CheckTimes(timing);
        if (Tolerance.Exceeds(timing.Distance, type.MaxDistance))
            Fault($"is {words.Length(timing.Distance)} long, above the distance limit {words.Length(type.MaxDistance!.Value)}");
        var recourse = Recourse.Of(instance, type, nodes);
        if (instance.Uncertainty?.Reliability is { } wanted && recourse.Risk > 1 - wanted + Tolerance.Relative)
            Fault($"needs no refill with probability {1 - recourse.Risk:0.######}, below the reliability {wanted}");
        return (timing.Distance, type.CostOf(timing.Distance + recourse.Distance, timing.Best.Duration));
    }

    private void CheckLoad(ImmutableArray<int> nodes, int capacity)
    {
        decimal[] loads = RouteLoads.Of(instance, nodes, capacity);
        decimal most = loads.Max(), room = (decimal)type.Capacities[capacity];
        if (most <= room)
            return;
        string where = Array.IndexOf(loads, most) is > 0 and int passed ? $" after {words.Node(nodes[passed - 1])}" : "";
        string limit = words.Load(room, capacity) + instance.WhichCapacity(capacity);
        Fault($"carries {words.Load(most, capacity)}{where}, above the capacity {limit}");
    }

    /// <summary>Returns their number.</summary>
    private int CheckReloads(ImmutableArray<int> nodes)
    {
        int reloads = 0;
        for (int index = 0; index < nodes.Length; index++)
        {
            if (nodes[index] >= instance.DepotCount)
                continue;
            reloads++;
            if (nodes[index] != type.ReloadsAt)
                Fault($"reloads at {words.Node(nodes[index])}, but its vehicle reloads at {words.Node(type.ReloadsAt)}");
            if (index == 0 || index == nodes.Length - 1 || nodes[index - 1] < instance.DepotCount)
                Fault($"has a trip without a stop");
        }
        if (reloads >= type.MaxTrips)
            Fault($"makes {reloads + 1} trips, above the limit {type.MaxTrips}");
        return reloads;
    }

    private void CheckShipments(ImmutableArray<int> nodes)
    {
        HashSet<int> onRoute = [.. nodes], passed = [];
        foreach (int node in nodes)
        {
            int partner = instance.Partner(node);
            bool isPickup = instance.IsShipmentPickup(node);
            passed.Add(node);
            if (partner != 0 && !onRoute.Contains(partner))
                Fault($"visits {words.Node(node)}, but not its shipment's {(isPickup ? "delivery" : "pickup")} at {words.Node(partner)}");
            else if (isPickup && passed.Contains(partner))
                Fault($"delivers to {words.Node(partner)} before it picks up at {words.Node(node)}");
        }
    }

    private void CheckBackhauls(ImmutableArray<int> nodes)
    {
        int before = type.Start;
        foreach (int node in nodes)
        {
            if (instance.IsBackhaul(node) && before < instance.DepotCount)
                Fault($"picks up at {words.Node(node)} before any delivery, but backhauls come last");
            else if (node >= instance.DepotCount && !instance.IsBackhaul(node) && instance.IsBackhaul(before))
                Fault($"delivers to {words.Node(node)} after the pickup at {words.Node(before)}, but backhauls come last");
            before = node;
        }
    }

    private void CheckTimes(RouteTiming timing)
    {
        Timing clock = timing.Best;
        if (Tolerance.Exceeds(clock.Departure, timing.LatestDeparture))
        {
            string limit = timing.LatestDeparture == type.LatestStart ? "its latest start" : "it closes";
            Fault($"leaves {words.Node(type.Start)} at {Time(clock.Departure)}, after {limit} at {Time(timing.LatestDeparture)}");
        }
        foreach ((Timing there, int node) in clock.IsLate ? timing.Clocks(delay: 0).Zip(timing.Nodes) : [])
        {
            if (Tolerance.Exceeds(there.Start, instance.Close(node)))
                Fault($"reaches {words.Node(node)} at {Time(there.Start)}, after it closes at {Time(instance.Close(node))}");
        }
        if (Tolerance.Exceeds(clock.Now, type.ShiftEnd))
            Fault($"ends at {Time(clock.Now)}, after its shift ends at {Time(type.ShiftEnd)}");
        if (timing.LacksBreak)
            Fault($"has no time for its break of {words.Duration(type.Break!.Duration)}");
        if (Tolerance.ExceedsDuration(clock.Duration, type.MaxDuration, clock.Now))
            Fault($"takes {words.Duration(clock.Duration)}, above the duration limit {words.Duration(type.MaxDuration!.Value)}");
        if (Tolerance.Exceeds(clock.Driving, type.MaxDrivingTime))
            Fault($"drives for {words.Duration(clock.Driving)}, above the limit {words.Duration(type.MaxDrivingTime!.Value)}");
    }

    private string Time(double time) => instance.Time(time);

    private void Fault(FormattableString fault) => report(Invariant(fault));
}
