using AntMstVrp.Problem;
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
        Loads = new LoadUnits[instance.CapacityCount];
        for (int dimension = 0; dimension < Loads.Length; dimension++)
            Loads[dimension] = new LoadUnits(instance, dimension);
        Types = new VehicleTypeData[instance.VehicleTypes.Length];
        for (int type = 0; type < Types.Length; type++)
        {
            Types[type] = VehicleTypeData.Of(instance, type, Loads);
            FleetSize = Math.Min(instance.CustomerCount, FleetSize + Types[type].Count);
        }
    }

    public Instance Instance { get; }

    public SolveOptions Options { get; }

    public LoadUnits[] Loads { get; }

    /// <summary>One for each vehicle type.</summary>
    public VehicleTypeData[] Types { get; }

    /// <summary>The most routes that a plan can have.</summary>
    public int FleetSize { get; }

    /// <summary>The deliveries of the first kind of load, which the search knows without a rule.</summary>
    public int[] Demands => Loads[0].Demands;

    /// <summary>Whether the clock must be followed stop by stop. If not, a duration is a sum of distance and service.</summary>
    public bool NeedsTimetable => Instance.Has(Features.TimeWindows) || HasTimeTable;

    /// <summary>Whether travel time is no multiple of distance.</summary>
    public bool HasTimeTable => Instance.Times is not null || (Instance.Speed is not null && Instance.Rounding == Rounding.Dimacs);

    /// <summary>The time that a unit of distance takes, unless <see cref="HasTimeTable"/>.</summary>
    public double Pace => 1 / (Instance.Speed ?? 1);

    /// <summary>Whether any rule but a route's length depends on the order of its stops.</summary>
    public bool OrderMatters => NeedsTimetable || Instance.Has(Features.Pickups);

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
