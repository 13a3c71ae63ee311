using AntMstVrp.Problem;
using static System.FormattableString;

namespace AntMstVrp.Diagnosis;

/// <summary>Looks for a group of stops of which each vehicle can take only a few, and the fleet not all.</summary>
internal sealed class CrowdedStops(Instance instance)
{
    // Every interval between an opening and a closing is tried.
    private const int MostStops = 2000, MostOpenings = 200;

    public Obstacle? Find(int[] stops) =>
        instance.Vehicles is not { } vehicles || vehicles >= stops.Length || stops.Length > MostStops ? null
        : InTime(stops, vehicles) ?? Enumerable.Range(0, instance.CapacityCount)
            .Select(capacity => ByLoad(stops, capacity)).FirstOrDefault(found => found is not null);

    /// <summary>How many of some amounts, the smallest first, fit in the room.</summary>
    private static int CountWithin(IEnumerable<decimal> rising, decimal room) =>
        rising.TakeWhile(amount => (room -= amount) >= 0).Count();

    private Obstacle? InTime(int[] stops, int vehicles)
    {
        int[] byClose = [.. stops.Where(stop => double.IsFinite(instance.Close(stop))).OrderBy(instance.Close)];
        Obstacle? smallest = null;
        foreach (double open in byClose.Select(instance.Open).Distinct().Take(MostOpenings))
        {
            List<int> group = [];
            List<decimal> services = [];
            foreach (int stop in byClose.Where(stop => instance.Open(stop) >= open))
            {
                decimal service = (decimal)instance.Service(stop);
                int place = services.BinarySearch(service);
                services.Insert(place < 0 ? ~place : place, service);
                group.Add(stop);
                // The last visit need only start in time. The margin is far above the checker's tolerance.
                double close = instance.Close(stop), span = Math.Min(1e20, close * (1 + 1e-9) - open);
                int each = 1 + CountWithin(services.Take(group.Count / vehicles), (decimal)span);
                if (group.Count <= (long)each * vehicles || group.Count >= smallest?.Stops.Length)
                    continue;
                string need = $"must all start between {instance.Time(open)} and {instance.Time(close)}";
                string limit =
                    Invariant($"their service times let a vehicle start at most {each}, and the fleet has {vehicles}");
                smallest = new(Rule.TimeWindow, group.Order(), $"{instance.Nodes([.. group.Order()])} {need}, but {limit}");
                break;
            }
        }
        return smallest;
    }

    private Obstacle? ByLoad(int[] stops, int capacity)
    {
        decimal Load(int stop) => (decimal)instance.Delivery(stop, capacity);
        int[] heaviest = [.. stops.OrderByDescending(Load)];
        for (int count = 2; count <= heaviest.Length; count++)
        {
            IEnumerable<decimal> rising = Enumerable.Range(1, count).Select(back => Load(heaviest[count - back]));
            long places = instance.VehicleTypes.Sum(type =>
                (long)type.Count!.Value * CountWithin(rising, (decimal)type.Capacities[capacity]));
            if (places >= count)
                continue;
            int[] group = [.. heaviest[..count].Order()];
            string size = Invariant($"each have a demand of {Load(heaviest[count - 1])} or more");
            string room = Invariant($"the fleet has room for only {places} of them");
            return new(
                Rule.Capacity, group, $"{instance.Nodes(group)} {size}{instance.WhichCapacity(capacity)}, and {room}");
        }
        return null;
    }
}
