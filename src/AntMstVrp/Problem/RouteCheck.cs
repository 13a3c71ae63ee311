using System.Collections.Immutable;
using static System.FormattableString;

namespace AntMstVrp.Problem;

/// <summary>Names the rules that one route breaks, to within <see cref="Tolerance"/>.</summary>
internal readonly struct RouteCheck(Instance instance, int typeIndex, FaultWording words, Action<string> report)
{
    private readonly VehicleType type = instance.VehicleTypes[typeIndex];

    /// <summary>Reports the route's faults, and returns its distance.</summary>
    public double Run(ImmutableArray<int> stops)
    {
        for (int capacity = 0; capacity < instance.CapacityCount; capacity++)
            CheckLoad(stops, capacity);
        foreach (int stop in instance.Has(Features.AllowedTypes) ? stops : [])
        {
            if (!instance.Allows(stop, typeIndex))
                Fault($"visits {words.Node(stop)}, which its vehicle may not serve");
        }
        if (stops.Length > type.MaxStops)
            Fault($"has {stops.Length} stops, above the limit {type.MaxStops}");
        double distance = CheckTimes(stops);
        if (Tolerance.Exceeds(distance, type.MaxDistance))
            Fault($"is {words.Length(distance)} long, above the distance limit {words.Length(type.MaxDistance!.Value)}");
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
        decimal room = (decimal)type.Capacities[capacity];
        if (most.Load <= room)
            return;
        string where = most.After is { } after ? $" after {words.Node(after)}" : "";
        string limit = words.Load(room, capacity) + instance.WhichCapacity(capacity);
        Fault($"carries {words.Load(most.Load, capacity)}{where}, above the capacity {limit}");
    }

    private double CheckTimes(ImmutableArray<int> stops)
    {
        var clock = new Timing(instance, type);
        if (Tolerance.Exceeds(clock.Now, instance.Close(type.Start)))
            Fault($"leaves {words.Node(type.Start)} at {Time(clock.Now)}, after it closes at {Time(instance.Close(type.Start))}");
        double distance = 0;
        int at = type.Start;
        for (int next = 0; next < stops.Length + (type.End is null ? 0 : 1); next++)
        {
            int node = next < stops.Length ? stops[next] : type.End!.Value;
            double leg = instance.Distance(at, node);
            distance += leg;
            clock.Visit(node, leg);
            if (Tolerance.Exceeds(clock.Start, instance.Close(node)))
                Fault($"reaches {words.Node(node)} at {Time(clock.Start)}, after it closes at {Time(instance.Close(node))}");
            at = node;
        }
        if (Tolerance.Exceeds(clock.Now, type.ShiftEnd))
            Fault($"ends at {Time(clock.Now)}, after its shift ends at {Time(type.ShiftEnd)}");
        if (Tolerance.ExceedsDuration(clock.Duration, type.MaxDuration, clock.Now))
            Fault($"takes {words.Duration(clock.Duration)}, above the duration limit {words.Duration(type.MaxDuration!.Value)}");
        return distance;
    }

    private string Time(double time) => instance.Time(time);

    private void Fault(FormattableString fault) => report(Invariant(fault));
}
