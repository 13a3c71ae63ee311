using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;
using AntMstVrp.Search;

namespace AntMstVrp.Tuned;

/// <summary>
/// What an annealer works on: a whole instance or a region of one, renumbered compactly. Node 0 is the first depot, the
/// customers follow, and then any other ends of routes. It is immutable, so annealers share it.
/// </summary>
internal sealed class Subproblem
{
    private readonly Dictionary<int, int> numbers = new() { [0] = 0 };

    /// <param name="data">The problem.</param>
    /// <param name="customers">In the instance's numbering.</param>
    /// <param name="types">In the instance's numbering.</param>
    /// <param name="routes">The most routes.</param>
    public Subproblem(ProblemData data, int[] customers, VehicleTypeData[] types, int routes)
    {
        Data = data;
        Customers = customers.Length;
        MostRoutes = routes;
        InstanceTypes = types;

        List<int> nodes = [0];
        foreach (int customer in customers)
            Number(customer);
        Types = Array.ConvertAll(types, type => type with
        {
            Start = Number(type.Start),
            End = Number(type.End),
            Reload = Number(type.Reload),
        });
        Nodes = [.. nodes];

        Demands = PerNode(node => data.Demands[node]);
        Prizes = PerNode(node => data.Instance.Prize(node) ?? Required);
        Priorities = PerNode(data.Instance.Priority);
        Partners = PerNode(node => numbers[data.Instance.Partner(node)]);
        IsPickup = PerNode(data.Instance.IsShipmentPickup);
        Distances = new NodeDistances(data.Instance, Nodes);
        Times =
            data.Has(Traits.TravelTimes) ? new DistanceTable(Nodes, data.Instance.TravelTime, isSymmetric: false) : null;
        MissPenalty = CostBound();

        int Number(int node)
        {
            if (node == VehicleTypeData.OpenEnd)
                return node;
            if (numbers.TryAdd(node, nodes.Count))
                nodes.Add(node);
            return numbers[node];
        }
    }

    /// <summary>In <see cref="Prizes"/>, a customer that has none.</summary>
    public static double Required => -1;

    public ProblemData Data { get; }

    public Instance Instance => Data.Instance;

    /// <summary>The instance's number for each node.</summary>
    public int[] Nodes { get; }

    public int Customers { get; }

    /// <summary>The most that routes can hold: a reload counts as a stop.</summary>
    public int MostStops => Data.Has(Traits.SeveralTrips) ? 2 * Customers + 1 : Customers;

    /// <summary>The most routes, parts included.</summary>
    public int MostRoutes { get; private set; }

    public VehicleTypeData[] Types { get; }

    /// <summary>The same with their ends in the instance's numbering.</summary>
    public VehicleTypeData[] InstanceTypes { get; }

    public int[] Demands { get; }

    public double[] Prizes { get; }

    /// <summary>How many missed customers each counts as.</summary>
    public int[] Priorities { get; }

    /// <summary>The other end of each customer's shipment, or 0.</summary>
    public int[] Partners { get; }

    /// <summary>Whether a customer is the first end of a shipment.</summary>
    public bool[] IsPickup { get; }

    /// <summary>The price of leaving out a customer that has no prize. It is more than any solution costs.</summary>
    public double MissPenalty { get; }

    public NodeDistances Distances { get; }

    /// <summary>Null where time is a multiple of distance.</summary>
    public DistanceTable? Times { get; }

    public bool HasTables => Times is not null || Distances.Table is not null;

    /// <summary>Whether a subproblem of this problem takes room for every pair of its nodes.</summary>
    public static bool NeedsTables(ProblemData data) =>
        data.Has(Traits.TravelTimes) || NodeDistances.NeedsTable(data.Instance);

    /// <summary>The same subproblem with another limit on its routes. It shares the tables.</summary>
    public Subproblem WithRoutes(int routes)
    {
        var other = (Subproblem)MemberwiseClone();
        other.MostRoutes = routes;
        return other;
    }

    [MethodImpl(Compile.Inline)]
    public float Distance(int from, int to) => Distances.Distance(from, to);

    /// <summary>False for a reload, and for the ends of routes.</summary>
    [MethodImpl(Compile.Inline)]
    public bool IsCustomer(int node) => (uint)(node - 1) < (uint)Customers;

    /// <summary>A value for each node, from its number in the instance.</summary>
    public T[] PerNode<T>(Converter<int, T> value) => Array.ConvertAll(Nodes, value);

    /// <summary>From the instance's numbering to this one.</summary>
    public VehicleRoute[] ToLocal(IEnumerable<VehicleRoute> routes) =>
        [.. routes.Select(route => route with { Stops = Array.ConvertAll(route.Stops, stop => numbers[stop]) })];

    /// <summary>From this numbering to the instance's.</summary>
    public VehicleRoute[] ToInstance(VehicleRoute[] routes) =>
        Array.ConvertAll(routes, route => route with { Stops = Array.ConvertAll(route.Stops, stop => Nodes[stop]) });

    private double CostBound()
    {
        double perCustomer = 0, prizes = 0;
        foreach (VehicleTypeData type in Types)
            perCustomer =
                Math.Max(perCustomer, type.FixedCost + 2 * type.Rate * Distances.Longest + SurchargeBound(type));
        foreach (double prize in Prizes)
            prizes += Math.Max(0, prize);
        double bound = perCustomer * Nodes.Length + prizes;
        return bound > 0 ? 2 * bound : 1;
    }

    /// <summary>For each customer, more than a route's time or refills cost.</summary>
    private double SurchargeBound(VehicleTypeData type)
    {
        const int MostRefills = 8;
        if (Data.Has(Traits.UncertainDemand))
            return 2 * MostRefills * type.Rate * Distances.Longest;
        if (type.TimeRate == 0)
            return 0;
        double travel = 2 * type.TimeFactor * (Times?.Longest ?? Distances.Longest * Data.Pace);
        double lastOpening = Nodes.Max(node => Math.Max(Data.Hours[node].Release, Data.Hours[node].Windows[^1].Open));
        double waiting = Math.Max(0, Math.Max(lastOpening, type.Break?.Earliest ?? 0) - type.Departure.Earliest);
        return type.TimeRate * (travel + waiting + Nodes.Max(Instance.Service) + type.LoadingTime
            + (type.Break?.Duration ?? 0));
    }
}
