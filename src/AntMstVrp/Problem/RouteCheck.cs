using System.Collections.Immutable;
using static System.FormattableString;

namespace AntMstVrp.Problem;

/// <summary>Names the rules that one route breaks, to within <see cref="Tolerance"/>.</summary>
internal readonly struct RouteCheck(Instance instance, int typeIndex, int number, List<string> faults)
{
    private readonly VehicleType type = instance.VehicleTypes[typeIndex];

    /// <summary>Adds the route's faults, and returns its distance.</summary>
    public double Run(ImmutableArray<int> stops)
    {
        for (int capacity = 0; capacity < instance.CapacityCount; capacity++)
            CheckLoad(stops, capacity);
        foreach (int stop in instance.Has(Features.AllowedTypes) ? stops : [])
        {
            if (!instance.Allows(stop, typeIndex))
                Fault($"visits customer {stop}, which its vehicle may not serve");
        }
        if (stops.Length > type.MaxStops)
            Fault($"has {stops.Length} stops, above the limit {type.MaxStops}");
        double distance = CheckTimes(stops);
        if (Tolerance.Exceeds(distance, type.MaxDistance))
            Fault($"is {distance} long, above the distance limit {type.MaxDistance}");
        return distance;
    }

    // Loads are added as decimals, so that 0.1 + 0.2 fits in 0.3 without any tolerance.
    private void CheckLoad(ImmutableArray<int> stops, int capacity)
    {
        decimal load = 0;
        foreach (int stop in stops)
            load += (decimal)instance.Delivery(stop, capacity);
        (decimal Load, int? After) most = (load, null);
        foreach (int stop in instance.Has(Features.Pickups) ? stops : [])
        {
            load += (decimal)instance.Pickup(stop, capacity) - (decimal)instance.Delivery(stop, capacity);
            if (load > most.Load)
                most = (load, stop);
        }
        if (most.Load <= (decimal)type.Capacities[capacity])
            return;
        string where = most.After is { } after ? Invariant($" after customer {after}") : "";
        Fault($"carries {most.Load}{where}, above the capacity {type.Capacities[capacity]}{instance.WhichCapacity(capacity)}");
    }

    private double CheckTimes(ImmutableArray<int> stops)
    {
        var clock = new Timing(instance, type);
        if (Tolerance.Exceeds(clock.Now, instance.Close(type.Start)))
            Fault($"leaves depot {type.Start} at {Time(clock.Now)}, after it closes at {Time(instance.Close(type.Start))}");
        double distance = 0;
        int at = type.Start;
        for (int next = 0; next < stops.Length + (type.End is null ? 0 : 1); next++)
        {
            int node = next < stops.Length ? stops[next] : type.End!.Value;
            double leg = instance.Distance(at, node);
            distance += leg;
            clock.Visit(node, leg);
            if (Tolerance.Exceeds(clock.Start, instance.Close(node)))
            {
                string kind = next < stops.Length ? "customer" : "depot";
                Fault($"reaches {kind} {node} at {Time(clock.Start)}, after it closes at {Time(instance.Close(node))}");
            }
            at = node;
        }
        if (Tolerance.Exceeds(clock.Now, type.ShiftEnd))
            Fault($"ends at {Time(clock.Now)}, after its shift ends at {Time(type.ShiftEnd)}");
        if (Tolerance.ExceedsDuration(clock.Duration, type.MaxDuration, clock.Now))
            Fault($"takes {clock.Duration}, above the duration limit {type.MaxDuration}");
        return distance;
    }

    private string Time(double time) => instance.Time(time);

    private void Fault(FormattableString fault) => faults.Add(Invariant($"route {number} {Invariant(fault)}"));
}
