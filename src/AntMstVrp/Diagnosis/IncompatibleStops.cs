using AntMstVrp.Problem;
using static System.FormattableString;

namespace AntMstVrp.Diagnosis;

/// <summary>Looks for more stops than there are vehicles, of which no two can share a route.</summary>
internal sealed class IncompatibleStops(Instance instance, Reach reach)
{
    // Every pair is tried, and where detours can pay each stop needs its shortest paths too.
    private const int MostStops = 1000, MostStopsWithDetours = 150;

    /// <summary>A group grows greedily from each of the stops with the most clashes.</summary>
    private const int MostSeeds = 150;

    private readonly double[] room =
    [
        .. Enumerable.Range(0, instance.CapacityCount)
            .Select(capacity => instance.VehicleTypes.Max(type => type.Capacities[capacity])),
    ];

    private readonly double? longest = instance.VehicleTypes.All(type => type.MaxDuration is not null)
        ? instance.VehicleTypes.Max(type => type.MaxDuration)
        : null;

    private readonly double fastest = instance.VehicleTypes.Max(reach.SpeedFactorOf);

    public Obstacle? Find(int[] stops)
    {
        if (instance.Vehicles is not { } vehicles || vehicles >= stops.Length || stops.Length > MostStops)
            return null;
        Rule?[][] clash = [.. stops.Select(_ => new Rule?[stops.Length])];
        for (int a = 0; a < stops.Length; a++)
        {
            for (int b = 0; b < a; b++)
                clash[a][b] = clash[b][a] = Between(stops[a], stops[b]);
        }
        int ClashesOf(int stop) => clash[stop].Count(rule => rule is not null);
        int[] order = [.. Enumerable.Range(0, stops.Length).OrderByDescending(ClashesOf)];
        foreach (int seed in order.Take(MostSeeds))
        {
            List<int> group = [seed];
            foreach (int other in order.TakeWhile(_ => group.Count <= vehicles))
            {
                if (group.TrueForAll(member => clash[member][other] is not null))
                    group.Add(other);
            }
            if (group.Count <= vehicles)
                continue;
            IEnumerable<Rule> rules = group.SelectMany(a => group.Select(b => clash[a][b])).OfType<Rule>();
            return Describe([.. group.Select(index => stops[index]).Order()], [.. rules.Distinct().Order()]);
        }
        return null;
    }

    private Obstacle Describe(int[] group, Rule[] rules)
    {
        IEnumerable<string> causes = rules.Select(rule => rule switch
        {
            Rule.Capacity => "their loads",
            Rule.TimeWindow => "their time windows",
            _ => "the duration limit",
        });
        string clash = $"no two of {instance.Nodes(group)} can share a vehicle, because of {string.Join(" and ", causes)}";
        string shortage = Invariant($"they need {group.Length} vehicles, but the fleet has {instance.Vehicles}");
        return new Obstacle(rules[0], group, $"{clash}; {shortage}");
    }

    private Rule? Between(int a, int b)
    {
        for (int capacity = 0; capacity < room.Length && !instance.Has(Features.Trips); capacity++)
        {
            decimal deliveries = (decimal)instance.FromDepot(a, capacity) + (decimal)instance.FromDepot(b, capacity);
            decimal pickups = (decimal)instance.ToDepot(a, capacity) + (decimal)instance.ToDepot(b, capacity);
            if (Math.Max(deliveries, pickups) > (decimal)room[capacity])
                return Rule.Capacity;
        }
        return InOrder(a, b) is { } one && InOrder(b, a) is { } other ? (one > other ? one : other) : null;
    }

    private Rule? InOrder(int first, int second)
    {
        bool knowsTheWay = !reach.DetoursCanPay || instance.CustomerCount <= MostStopsWithDetours;
        double apart = instance.Service(first) + (knowsTheWay ? reach.From(first, second, isTime: true) / fastest : 0);
        if (Tolerance.Exceeds(instance.Open(first) + apart, instance.Close(second)))
            return Rule.TimeWindow;
        double duration = Math.Max(apart, instance.Open(second) - instance.Close(first)) + instance.Service(second);
        return Tolerance.ExceedsDuration(duration, longest, instance.Open(second) + duration) ? Rule.Duration : null;
    }
}
