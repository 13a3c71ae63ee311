using AntMstVrp.Problem;
using static System.FormattableString;

namespace AntMstVrp.Diagnosis;

/// <summary>Finds where stops need more room, visits or time than all the vehicles that can serve them have.</summary>
internal static class Shortages
{
    // Each group takes a pass over the stops.
    private const int MostGroups = 200;

    public static Obstacle? OfFleet(Instance instance, int[] stops) =>
        Find(instance, stops, [.. Enumerable.Range(0, instance.VehicleTypes.Length)]) is (Rule rule, string need)
            ? new Obstacle(rule, [], $"the stops need {need}")
            : null;

    /// <summary>
    /// Tries each set of types that is the only one to suit some stop, with all the stops that depend on it.
    /// </summary>
    public static IEnumerable<Obstacle> OfSomeTypes(Instance instance, int[] stops, UnservableStops lone)
    {
        if (instance.VehicleTypes.Length is 1 or > 64)
            yield break;
        int[] all = [.. Enumerable.Range(0, instance.VehicleTypes.Length)];
        ulong TypesFor(int stop) => all.Aggregate(0ul, (set, type) => lone.CanServe(type, stop) ? set | 1ul << type : set);
        ulong[] suited = [.. stops.Select(TypesFor)];
        foreach (ulong set in suited.Distinct().Take(MostGroups))
        {
            int[] types = [.. all.Where(type => (set >> type & 1) == 1)];
            int[] dependent = [.. stops.Where((_, index) => (suited[index] & ~set) == 0)];
            if (types.Length < all.Length && Find(instance, dependent, types) is (Rule rule, string need))
            {
                string names = string.Join(" or ", types.Select(instance.Type));
                yield return new Obstacle(
                    rule, dependent, $"only {names} can serve {instance.Nodes(dependent)}, which need {need}");
            }
        }
    }

    private static (Rule Rule, string Need)? Find(Instance instance, int[] stops, int[] typeIndexes)
    {
        VehicleType[] types = [.. typeIndexes.Select(type => instance.VehicleTypes[type])];
        if (types.Any(type => type.Count is null))
            return null;
        long count = types.Sum(type => (long)type.Count!.Value);
        string have = count == 1 ? "the one vehicle has" : Invariant($"the {count} vehicles have");
        long Loads(VehicleType type) => Math.Min(int.MaxValue, type.Count!.Value * (long)(type.MaxTrips ?? stops.Length));
        for (int capacity = 0; capacity < instance.CapacityCount; capacity++)
        {
            decimal room = types.Sum(type => Loads(type) * (decimal)type.Capacities[capacity]);
            decimal deliveries = stops.Sum(stop => (decimal)instance.FromDepot(stop, capacity));
            decimal pickups = stops.Sum(stop => (decimal)instance.ToDepot(stop, capacity));
            (decimal load, string what) = deliveries >= pickups ? (deliveries, "demand") : (pickups, "pickup");
            if (load > room)
            {
                string shortage = Invariant($"room for a total {what} of {(double)load}, but {have} {(double)room}");
                return (Rule.Capacity, shortage + instance.WhichCapacity(capacity));
            }
        }
        double visits = types.Sum(type => type.Count!.Value * (type.MaxStops ?? double.PositiveInfinity));
        if (stops.Length > visits)
            return (Rule.StopCount, Invariant($"{stops.Length} visits, but {have} a limit of {visits} stops in all"));
        double service = stops.Sum(instance.Service), time = types.Sum(type => type.Count!.Value * WorkingTime(instance, type));
        // The margin is far above the checker's tolerance, summed over any fleet.
        return service > time * (1 + 1e-6)
            ? (Rule.Duration, Invariant($"a total service time of {service:0.####}, but {have} only {time:0.####} to work in"))
            : null;
    }

    private static double WorkingTime(Instance instance, VehicleType type)
    {
        double end = type.End is { } depot ? Math.Min(type.ShiftEnd, instance.Close(depot)) : type.ShiftEnd;
        double start = Math.Max(type.ShiftStart, instance.Open(type.Start));
        return Math.Clamp(end - start, 0, type.MaxDuration ?? double.PositiveInfinity);
    }
}
