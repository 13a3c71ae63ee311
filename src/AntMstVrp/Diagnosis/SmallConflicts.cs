using AntMstVrp.Problem;
using static System.FormattableString;

namespace AntMstVrp.Diagnosis;

/// <summary>
/// Looks for a few stops that the fleet could not serve even if there were no others, by dynamic programming over
/// subsets. Every rule is relaxed so that further stops could never help, which makes a conflict a proof.
/// </summary>
internal sealed class SmallConflicts(Instance instance, Reach reach, UnservableStops lone)
{
    private const int LargestGroup = 12, GroupAroundStop = 8, MostSeeds = 100, MostTypes = 16;

    // Later than any time that an instance can hold, yet finite.
    private const double Never = 1e20;

    // Where detours can pay, each stop of a group needs its shortest paths.
    private const int MostStops = 2000, MostStopsWithDetours = 300;

    /// <summary>
    /// The rules in the order in which they are added. A conflict is blamed on the one that completes it.
    /// </summary>
    private static readonly (Rule Rule, string Words)[] Rules =
    [
        (Rule.Capacity, "their loads"), (Rule.StopCount, "the limit on stops"),
        (Rule.Distance, "the distance limit"), (Rule.Duration, "the duration limit"),
        (Rule.TimeWindow, "their time windows"), (Rule.Shift, "the shifts and depot hours"),
    ];

    public Obstacle? Find(int[] stops)
    {
        int mostStops = reach.DetoursCanPay ? MostStopsWithDetours : MostStops;
        if (instance.VehicleTypes.Length > MostTypes || instance.CustomerCount > mostStops)
            return null;
        int[]? conflict = Groups(stops).Select(group => SmallestConflict(group, Rules.Length))
            .FirstOrDefault(found => found is not null);
        if (conflict is null)
            return null;
        int blamed = Enumerable.Range(1, Rules.Length).First(count => SmallestConflict(conflict, count) is not null) - 1;
        string message = $"the fleet cannot serve all of {instance.Nodes(conflict)}, even without the other stops";
        return new(Rules[blamed].Rule, conflict, Invariant($"{message}, because of {Rules[blamed].Words}"));
    }

    /// <summary>The heaviest stops, the farthest, and for each of the most urgent those that compete with it.</summary>
    private IEnumerable<int[]> Groups(int[] stops)
    {
        if (stops.Length <= LargestGroup)
            return [stops];
        int[] types = [.. Enumerable.Range(0, instance.VehicleTypes.Length)];
        Dictionary<int, int> suited =
            stops.ToDictionary(stop => stop, stop => types.Sum(type => lone.CanServe(type, stop) ? 1 << type : 0));
        double Close(int stop) => Math.Min(Never, instance.Close(stop));
        double WindowsApart(int a, int b) =>
            Math.Max(Math.Abs(instance.Open(a) - instance.Open(b)), Math.Abs(Close(a) - Close(b)));
        int[] Heaviest(IEnumerable<int> some, int load) =>
            [.. some.OrderByDescending(stop => instance.Delivery(stop, load)).Take(LargestGroup)];
        int[] Rivals(int seed) =>
        [
            .. stops.Where(stop => (suited[stop] & ~suited[seed]) == 0)
                .OrderBy(stop => WindowsApart(stop, seed))
                .ThenByDescending(stop => instance.Delivery(stop, 0))
                .Take(GroupAroundStop),
        ];
        return Enumerable.Range(0, instance.CapacityCount).Select(load => Heaviest(stops, load))
            .Append([.. stops.OrderByDescending(stop => instance.Distance(0, stop)).Take(LargestGroup)])
            .Concat(stops.OrderBy(stop => Close(stop) - instance.Open(stop)).Take(MostSeeds).Select(Rivals));
    }

    /// <summary>
    /// Under the first so many of the <see cref="Rules"/>; null if the fleet can serve the whole group.
    /// </summary>
    private int[]? SmallestConflict(int[] group, int rules)
    {
        bool[] canServe = new bool[1 << group.Length];
        canServe[0] = true;
        for (int type = 0; type < instance.VehicleTypes.Length && !canServe[^1]; type++)
        {
            bool[] isRoute = Routes(group, type, [.. Rules.Take(rules).Select(each => each.Rule)]);
            int vehicles = Math.Min(group.Length, instance.VehicleTypes[type].Count ?? group.Length);
            for (int vehicle = 0; vehicle < vehicles; vehicle++)
            {
                // Going down, the smaller sets are still those of one vehicle fewer.
                for (int set = canServe.Length - 1; set > 0; set--)
                {
                    for (int route = set; route > 0 && !canServe[set]; route = (route - 1) & set)
                        canServe[set] = isRoute[route] && canServe[set ^ route];
                }
            }
        }
        if (canServe[^1])
            return null;
        int smallest = Enumerable.Range(0, canServe.Length).Where(set => !canServe[set]).MinBy(int.PopCount);
        return [.. Members(group, smallest).Order()];
    }

    private static IEnumerable<int> Members(int[] group, int set) => group.Where((_, index) => (set >> index & 1) == 1);

    /// <summary>For each subset, false if one vehicle of the type cannot serve it.</summary>
    private bool[] Routes(int[] group, int index, Rule[] rules)
    {
        VehicleType type = instance.VehicleTypes[index];
        double departure = Math.Max(type.ShiftStart, instance.Open(type.Start));
        double latest = Math.Min(type.ShiftEnd, type.End is { } depot ? instance.Close(depot) : double.PositiveInfinity);
        latest = Math.Min(Never, rules.Contains(Rule.Shift) ? latest : Never);
        List<(double[] Least, double Limit)> limits = [];
        if (rules.Contains(Rule.Distance) && type.MaxDistance is { } longest)
            limits.Add((Ends(group, type, start: 0, isTime: false, hasWindows: false), longest));
        if (rules.Contains(Rule.Duration) && type.MaxDuration is { } duration)
            limits.Add((Ends(group, type, start: 0, isTime: true, hasWindows: false), duration));
        if (rules.Contains(Rule.TimeWindow) && instance.Has(Features.TimeWindows))
            limits.Add((Ends(group, type, departure, isTime: true, hasWindows: true), latest));

        int barred = group.Select((stop, place) => lone.CanServe(index, stop) ? 0 : 1 << place).Sum();
        bool IsRoute(int set) => (set & barred) == 0
            && !(rules.Contains(Rule.StopCount) && int.PopCount(set) > type.MaxStops)
            && limits.TrueForAll(limit => limit.Least[set] <= limit.Limit * (1 + 1e-9))
            && Fits([.. Members(group, set)], type);
        return [.. Enumerable.Range(0, 1 << group.Length).Select(IsRoute)];
    }

    private bool Fits(int[] stops, VehicleType type) => Enumerable.Range(0, instance.CapacityCount).All(load =>
        stops.Sum(stop => (decimal)instance.Delivery(stop, load)) <= (decimal)type.Capacities[load]
        && stops.Sum(stop => (decimal)instance.Pickup(stop, load)) <= (decimal)type.Capacities[load]);

    /// <summary>For each subset, the least distance or time at which a route through it ends (Held and Karp).</summary>
    private double[] Ends(int[] group, VehicleType type, double start, bool isTime, bool hasWindows)
    {
        double[][] arcs =
            Array.ConvertAll(group, from => Array.ConvertAll(group, to => from == to ? 0 : reach.From(from, to, isTime)));
        double[] ends = new double[1 << group.Length];
        double[,] leaving = new double[ends.Length, group.Length];
        for (int set = 1; set < ends.Length; set++)
        {
            ends[set] = double.PositiveInfinity;
            foreach ((int last, int stop) in group.Index().Where(each => (set >> each.Index & 1) == 1))
            {
                int before = set ^ 1 << last;
                double now = before == 0 ? start + reach.From(type.Start, stop, isTime) : double.PositiveInfinity;
                for (int previous = 0; previous < group.Length; previous++)
                    now = (before >> previous & 1) == 1
                        ? Math.Min(now, leaving[before, previous] + arcs[previous][last])
                        : now;
                if (hasWindows)
                    now = now > instance.Close(stop) * (1 + 1e-9)
                        ? double.PositiveInfinity
                        : Math.Max(now, instance.Open(stop));
                leaving[set, last] = now + (isTime ? instance.Service(stop) : 0);
                ends[set] =
                    Math.Min(ends[set], leaving[set, last] + (type.End is { } end ? reach.Back(stop, end, isTime) : 0));
            }
        }
        return ends;
    }
}
