using AntMstVrp.Search;
using AntMstVrp.Solving;

namespace AntMstVrp.Tuned;

/// <summary>An instance and what is asked of it, in the forms that every part of the search needs.</summary>
internal sealed class ProblemData
{
    public ProblemData(Instance instance, SolveOptions options)
    {
        Instance = instance;
        Options = options;
        var rules = new BindingRules(instance);
        (Loads, Types, Traits) = (rules.Loads, rules.Types, rules.Traits);
        FleetSize = (int)Math.Min(instance.CustomerCount, Types.Sum(type => (long)type.Count));
        Hours = NeedsExactTimetable
            ? [.. Enumerable.Range(0, instance.NodeCount).Select(node => NodeHours.Of(instance, node))]
            : [];
    }

    public Instance Instance { get; }

    public SolveOptions Options { get; }

    public TunedOptions Tuning => Options.Tuned;

    public Traits Traits { get; }

    /// <summary>Whether it is too large to be searched as a whole.</summary>
    public bool IsLarge => Instance.CustomerCount > Tuning.RegionsAbove;

    /// <summary>The kinds of load that can bind; at least one.</summary>
    public LoadUnits[] Loads { get; }

    /// <summary>One for each vehicle type.</summary>
    public VehicleTypeData[] Types { get; }

    /// <summary>For each node. Empty unless it <see cref="NeedsExactTimetable"/>.</summary>
    public NodeHours[] Hours { get; }

    /// <summary>The most routes that a plan can have.</summary>
    public int FleetSize { get; }

    /// <summary>The deliveries of the first kind of load, which the search knows without a rule.</summary>
    public int[] Demands => Loads[0].Demands;

    /// <summary>
    /// The time that a unit of distance takes, unless the problem has <see cref="Traits.TravelTimes"/>.
    /// </summary>
    public double Pace => 1 / (Instance.Speed ?? 1);

    /// <summary>Whether it is the capacitated problem with at most a duration limit, which savings can solve.</summary>
    public bool IsClassical => !Has(~Traits.DurationLimit);

    /// <summary>Whether the clock must be followed stop by stop. If not, a duration is distance plus service.</summary>
    public bool NeedsTimetable =>
        Has(Traits.TimeWindows | Traits.TravelTimes | Traits.VehicleSpeeds | Traits.ReleaseTimes)
        || HasTimetableRules;

    /// <summary>
    /// Whether a rule on time is beyond the labels of <see cref="TimeWindows{TLanes}"/> and
    /// <see cref="DurationLimit{TLanes}"/>.
    /// </summary>
    public bool HasTimetableRules => Has(Traits.Breaks | Traits.SeveralWindows | Traits.TimeCosts | Traits.DrivingLimit)
        || (Has(Traits.DurationLimit) && Has(Traits.SeveralTrips | Traits.ReleaseTimes));

    /// <summary>Whether a route's times take a <see cref="Timetable"/> to work out.</summary>
    public bool NeedsExactTimetable =>
        HasTimetableRules || (NeedsTimetable && Has(Traits.SeveralTrips | Traits.ReleaseTimes));

    /// <summary>Whether a route holds more than independent customers: the two ends of shipments, or reloads.</summary>
    public bool HasLinkedStops => Has(Traits.Shipments | Traits.SeveralTrips);

    /// <summary>
    /// Whether a shorter order of a route's stops is always as feasible, so that moves need price only arcs.
    /// </summary>
    public bool CanReorderByLength => !NeedsTimetable && !HasLinkedStops
        && !Has(Traits.Pickups | Traits.Sequences | Traits.Backhauls | Traits.UncertainDemand);

    /// <summary>Whether every rule is a sum over a route, so that its segments can be changed apart.</summary>
    public bool CanSegmentRoutes => CanReorderByLength;

    /// <summary>Whether each edit must update labels along its route, which makes a step slow.</summary>
    public bool HasSlowSteps => !CanReorderByLength;

    /// <summary>Whether it has any of these.</summary>
    public bool Has(Traits traits) => (Traits & traits) != 0;

    public int[] Customers() => [.. Enumerable.Range(Instance.DepotCount, Instance.CustomerCount)];

    /// <summary>No fewer routes can carry the deliveries of the customers that have no prize.</summary>
    public int FewestRoutes()
    {
        int[] required = Array.FindAll(Customers(), customer => Instance.Prize(customer) is null);
        long load = Load(required);
        int routes = 0;
        foreach (VehicleTypeData type in Types.OrderByDescending(type => type.Capacities[0]))
        {
            for (int used = 0; used < type.Count && load > 0; used++, routes++)
                load -= type.Capacities[0];
        }
        return Math.Max(routes, Math.Min(1, required.Length));
    }

    public bool IsReload(int stop) => stop < Instance.DepotCount;

    /// <summary>How many customers the routes serve.</summary>
    public int Served(IEnumerable<VehicleRoute> routes) =>
        routes.Sum(route => Has(Traits.SeveralTrips) ? route.Stops.Count(stop => !IsReload(stop)) : route.Stops.Length);

    /// <summary>The customers that none of the routes serves.</summary>
    public int[] LeftOutOf(IEnumerable<VehicleRoute> routes)
    {
        bool[] isServed = new bool[Instance.NodeCount];
        foreach (VehicleRoute route in routes)
        {
            foreach (int customer in route.Stops)
                isServed[customer] = true;
        }
        return Array.FindAll(Customers(), customer => !isServed[customer]);
    }

    /// <summary>Whether the routes leave out a customer that has no prize.</summary>
    public bool MissesCustomers(VehicleRoute[] routes) =>
        Served(routes) < Instance.CustomerCount
        && Array.Exists(LeftOutOf(routes), customer => Instance.Prize(customer) is null);

    public double Distance(int from, int to) => to == VehicleTypeData.OpenEnd ? 0 : Instance.Distance(from, to);

    public double Length(VehicleTypeData type, ReadOnlySpan<int> stops)
    {
        double length = 0;
        int at = type.Start;
        foreach (int stop in stops)
        {
            length += Instance.Distance(at, stop);
            at = stop;
        }
        return length + Distance(at, type.End);
    }

    public long Load(ReadOnlySpan<int> stops, int dimension = 0)
    {
        int[] demands = Loads[dimension].Demands;
        long load = 0;
        foreach (int stop in stops)
            load += demands[stop];
        return load;
    }

    /// <summary>Ranks routes by how hard they are to do without. The count decides where loads are all zero.</summary>
    public long Fullness(int[] stops) => Load(stops) + stops.Length;

    /// <summary>Travel and service, unless <see cref="NeedsTimetable"/>.</summary>
    public double Duration(ReadOnlySpan<int> stops, double length)
    {
        double duration = length * Pace;
        foreach (int stop in stops)
            duration += Instance.Service(stop);
        return duration;
    }
}
