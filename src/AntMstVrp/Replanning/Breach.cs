using AntMstVrp.Problem;

namespace AntMstVrp.Replanning;

/// <summary>Judges routes for one type of vehicle: whether the checker passes them and, if not, how far off they are.</summary>
internal sealed class Breach(Instance instance, int typeIndex)
{
    /// <summary>A smaller breach is rounding, on which only the checker can rule.</summary>
    private const double Negligible = 1e-9;

    private readonly VehicleType type = instance.VehicleTypes[typeIndex];

    public bool Passes(IReadOnlyList<int> route)
    {
        if (route.Count == 0)
            return true;
        List<string> faults = [];
        new RouteCheck(instance, typeIndex, 0, faults).Run([.. route]);
        return faults.Count == 0;
    }

    /// <summary>The sum of the shares by which limits are passed, and the route's length.</summary>
    public (double Size, double Length) Measure(List<int> route)
    {
        (double size, double length) = Drive(route);
        for (int capacity = 0; capacity < instance.CapacityCount; capacity++)
            size += Over(PeakLoad(route, capacity), type.Capacities[capacity]);
        size += Over(route.Count, type.MaxStops) + Over(length, type.MaxDistance);
        if (instance.Has(Features.AllowedTypes))
            size += route.Count(stop => !instance.Allows(stop, typeIndex));
        return (size < Negligible ? 0 : size, length);
    }

    /// <summary>A rough order for routes too long to measure without each stop: the likeliest to be at fault come first.</summary>
    public int[] Suspects(List<int> route)
    {
        bool IsOverloaded(int capacity) => PeakLoad(route, capacity) > type.Capacities[capacity];
        int[] overloaded = [.. Enumerable.Range(0, instance.CapacityCount).Where(IsOverloaded)];
        return [.. Enumerable.Range(0, route.Count).OrderByDescending(Blame).Select(index => route[index])];

        (bool Barred, double Load, double Detour) Blame(int index)
        {
            int stop = route[index];
            int before = index > 0 ? route[index - 1] : type.Start;
            int after = index + 1 < route.Count ? route[index + 1] : type.End ?? stop;
            double detour = instance.Distance(before, stop) + instance.Distance(stop, after) - instance.Distance(before, after);
            double load = overloaded.Sum(capacity => instance.Delivery(stop, capacity) + instance.Pickup(stop, capacity));
            return (!instance.Allows(stop, typeIndex), load, detour);
        }
    }

    private static double Over(double amount, double? limit) =>
        amount > limit ? (amount - limit.Value) / (limit > 0 ? limit.Value : 1) : 0;

    private double PeakLoad(List<int> route, int capacity)
    {
        double start = 0;
        double change = 0;
        double greatestRise = 0;
        foreach (int stop in route)
        {
            start += instance.Delivery(stop, capacity);
            change += instance.Pickup(stop, capacity) - instance.Delivery(stop, capacity);
            greatestRise = Math.Max(greatestRise, change);
        }

        return start + greatestRise;
    }

    private (double Size, double Length) Drive(List<int> route)
    {
        var clock = new Timing(instance, type);
        double length = 0;
        double lateness = 0;
        int at = type.Start;
        for (int next = 0; next < route.Count + (type.End is null ? 0 : 1); next++)
        {
            int node = next < route.Count ? route[next] : type.End!.Value;
            double leg = instance.Distance(at, node);
            length += leg;
            clock.Visit(node, leg);
            lateness += Math.Max(0, clock.Start - instance.Close(node));
            at = node;
        }

        lateness += Math.Max(0, clock.Now - type.ShiftEnd);
        return (lateness / (clock.Now > 0 ? clock.Now : 1) + Over(clock.Duration, type.MaxDuration), length);
    }
}
