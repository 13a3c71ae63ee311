using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;

namespace AntMstVrp.LocalSearch;

/// <summary>
/// A solution as one walk that returns to the depot after each route: 0 3 1 0 2 0. Routes may be empty.
/// </summary>
internal sealed class Tour(int nodes)
{
    private readonly int[] stops = new int[2 * nodes];
    private int count = 1;

    public Span<int> Stops => stops.AsSpan(0, count);

    /// <summary>The array that <see cref="Stops"/> is the start of.</summary>
    public int[] Storage => stops;

    /// <summary>The total distance, as last evaluated.</summary>
    public double Length { get; private set; } = double.PositiveInfinity;

    /// <summary>
    /// The routes beyond the fleet and the routes over the duration limit. An unfinished tour has the most.
    /// </summary>
    public int Faults { get; private set; } = int.MaxValue;

    public void Clear() => (count, Length, Faults) = (1, double.PositiveInfinity, int.MaxValue);

    [MethodImpl(Compile.Inline)]
    public void Add(int node) => stops[count++] = node;

    [MethodImpl(Compile.Inline)]
    public void Insert(int position, int node)
    {
        Stops[position..].CopyTo(stops.AsSpan(position + 1));
        stops[position] = node;
        count++;
    }

    /// <summary>Writes the customers in the order of their visits: the giant tour.</summary>
    [MethodImpl(Compile.Hot)]
    public void CopyOrderTo(Span<int> order)
    {
        int written = 0;
        foreach (int stop in Stops)
        {
            if (stop != 0)
                order[written++] = stop;
        }
    }

    public void CopyFrom(Tour other)
    {
        other.Stops.CopyTo(stops);
        (count, Length, Faults) = (other.count, other.Length, other.Faults);
    }

    /// <summary>Appends a route.</summary>
    public void AddRoute(ReadOnlySpan<int> customers)
    {
        customers.CopyTo(stops.AsSpan(count));
        count += customers.Length;
        Add(0);
    }

    public void CopyFrom(Solution solution)
    {
        Clear();
        foreach (var route in solution.Routes)
            AddRoute(route.AsSpan());
    }

    public Solution ToSolution()
    {
        List<int[]> routes = [];
        foreach (Range route in MemoryExtensions.Split<int>(Stops, 0))
            routes.Add(Stops[route].ToArray());
        return new Solution(routes);
    }

    /// <summary>Fewer faults come first, and then the shorter.</summary>
    public bool IsBetterThan(Tour other) => Faults != other.Faults ? Faults < other.Faults : Length < other.Length;

    [MethodImpl(Compile.Hot)]
    public void Evaluate(Network network)
    {
        FlatMatrix distances = network.From;
        double length = 0;
        int at = 0;
        foreach (int next in Stops[1..])
            (length, at) = (length + distances[at, next], next);
        Length = length * network.Unit;
        Faults = ExcessRoutes(network.Instance) + (network.LimitsDuration ? Price(network).LateRoutes : 0);
    }

    /// <summary>
    /// Slower than <see cref="Evaluate"/>, but it needs no matrix, which an interrupted run may lack.
    /// </summary>
    public void EvaluateExactly(Network network)
    {
        (Length, int late) = Price(network);
        Faults = ExcessRoutes(network.Instance) + late;
    }

    /// <summary>
    /// The cost in double precision from the instance's own data, and the routes over the duration limit.
    /// </summary>
    [MethodImpl(Compile.Hot)]
    public (double Cost, int LateRoutes) Price(Network network)
    {
        double cost = 0, distance = 0;
        int late = 0, start = 0;
        for (int position = 1; position < count; position++)
        {
            distance += network.Instance.Distance(stops[position - 1], stops[position]);
            if (stops[position] != 0)
                continue;
            late += network.IsInTime(distance, position - start - 1) ? 0 : 1;
            (cost, distance, start) = (cost + distance, 0, position);
        }
        return (cost, late);
    }

    [MethodImpl(Compile.Inline)]
    private int ExcessRoutes(Instance instance)
    {
        if (instance.Vehicles is not { } fleet)
            return 0;
        int routes = 0;
        for (int position = 1; position < count; position++)
            routes += stops[position - 1] == 0 && stops[position] != 0 ? 1 : 0;
        return Math.Max(0, routes - fleet);
    }
}
