using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;
using AntMstVrp.Tuned.Basis;
using AntMstVrp.Tuned.Rulers;

namespace AntMstVrp.Tuned.Space;

/// <summary>
/// What an annealer works on: a whole instance or a region of one, renumbered compactly. Node 0 is the first depot, the
/// customers follow, and then any other ends of routes. It is immutable, so annealers share it.
/// </summary>
internal sealed class SearchSpace
{
    private readonly Dictionary<int, int> numbers = new() { [0] = 0 };

    /// <param name="terms">The problem.</param>
    /// <param name="customers">In the instance's numbering.</param>
    /// <param name="kinds">In the instance's numbering.</param>
    /// <param name="routes">The most routes.</param>
    public SearchSpace(Terms terms, int[] customers, VehicleKind[] kinds, int routes)
    {
        Terms = terms;
        Customers = customers.Length;
        Routes = routes;
        OuterKinds = kinds;

        List<int> nodes = [0];
        foreach (int customer in customers)
            Enrol(customer);
        Kinds = Array.ConvertAll(kinds, kind => kind with { Start = Enrol(kind.Start), End = Enrol(kind.End) });
        Nodes = [.. nodes];

        Demands = PerNode(node => terms.Demands[node]);
        Prizes = PerNode(node => terms.Instance.Prize(node) ?? Required);
        Map = new Map(terms.Instance, Nodes);
        Times = terms.HasTimeTable ? new TableRuler(Nodes, terms.Instance.TravelTime, isSymmetric: false) : null;
        MissPrice = CostBound();

        int Enrol(int node)
        {
            if (node == VehicleKind.OpenEnd)
                return node;
            if (numbers.TryAdd(node, nodes.Count))
                nodes.Add(node);
            return numbers[node];
        }
    }

    /// <summary>In <see cref="Prizes"/>, a customer that has none.</summary>
    public static double Required => -1;

    public Terms Terms { get; }

    public Instance Instance => Terms.Instance;

    /// <summary>The instance's number for each node.</summary>
    public int[] Nodes { get; }

    public int Customers { get; }

    /// <summary>The most routes, pieces included.</summary>
    public int Routes { get; private set; }

    public VehicleKind[] Kinds { get; }

    /// <summary>The same with their ends in the instance's numbering.</summary>
    public VehicleKind[] OuterKinds { get; }

    public int[] Demands { get; }

    public double[] Prizes { get; }

    /// <summary>The price of leaving out a customer that has no prize. It is more than any solution costs.</summary>
    public double MissPrice { get; }

    public Map Map { get; }

    /// <summary>Null where time is a multiple of distance.</summary>
    public TableRuler? Times { get; }

    public bool HasTables => Times is not null || Map.Table is not null;

    /// <summary>Whether a space of this problem takes room for every pair of its nodes.</summary>
    public static bool NeedsTables(Terms terms) => terms.HasTimeTable || Map.NeedsTable(terms.Instance);

    /// <summary>The same space with another limit on its routes. It shares the tables.</summary>
    public SearchSpace WithRoutes(int routes)
    {
        var other = (SearchSpace)MemberwiseClone();
        other.Routes = routes;
        return other;
    }

    [MethodImpl(Compile.Inline)]
    public float Distance(int from, int to) => Map.Distance(from, to);

    /// <summary>A value for each node, from its number in the instance.</summary>
    public T[] PerNode<T>(Converter<int, T> value) => Array.ConvertAll(Nodes, value);

    /// <summary>From the instance's numbering to this one.</summary>
    public Trip[] Inner(IEnumerable<Trip> trips) =>
        [.. trips.Select(trip => trip with { Stops = Array.ConvertAll(trip.Stops, stop => numbers[stop]) })];

    /// <summary>From this numbering to the instance's.</summary>
    public Trip[] Outer(Trip[] trips) =>
        Array.ConvertAll(trips, trip => trip with { Stops = Array.ConvertAll(trip.Stops, stop => Nodes[stop]) });

    private double CostBound()
    {
        double perCustomer = 0, prizes = 0;
        foreach (VehicleKind kind in Kinds)
            perCustomer = Math.Max(perCustomer, kind.FixedCost + 2 * kind.Rate * Map.Longest);
        foreach (double prize in Prizes)
            prizes += Math.Max(0, prize);
        double bound = perCustomer * Nodes.Length + prizes;
        return bound > 0 ? 2 * bound : 1;
    }
}
