using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;

namespace AntMstVrp.LocalSearch;

/// <summary>
/// The routes of the tour under repair, indexed for the moves between routes. Each of those moves exchanges two
/// stretches, so the constraints are checked here, once for all of them.
/// </summary>
internal sealed class Routes
{
    private readonly Network network;
    private readonly int[] starts, loads;
    private readonly double[] lengths, travelled;
    private readonly Visit[] visits;
    private readonly FlatMatrix columns;
    private int[] stops = [];

    public Routes(Network network)
    {
        int nodes = network.NodeCount;
        this.network = network;
        (starts, loads, visits) = (new int[nodes], new int[nodes], new Visit[nodes]);
        (lengths, travelled) = (new double[nodes], new double[nodes]);
        columns = new FlatMatrix(4, nodes);
        // The depot and the padding fit nowhere, so no scan offers them.
        columns.Cells.GetRowSpan(0).Fill(float.MaxValue);
        for (int customer = 1; customer < nodes; customer++)
            Demand[customer] = network.Demands[customer];
    }

    /// <summary>The number of routes, empty ones included.</summary>
    public int Count { get; private set; }

    /// <summary>Each customer's demand. Rounding to float keeps order, so what fits as integers fits here too.</summary>
    public Row Demand => columns[0];

    /// <summary>The largest demand that fits in each customer's place.</summary>
    public Row Room => columns[1];

    /// <summary>The length of each customer's two arcs.</summary>
    public Row Held => columns[2];

    /// <summary>The length of the arc that would pass each customer by.</summary>
    public Row Bypass => columns[3];

    public ref readonly Visit this[int customer] => ref visits[customer];

    public int StopAt(int position) => stops[position];

    public Stretch Whole(int route) => new(route, starts[route] + 1, starts[route + 1] - starts[route] - 1);

    public Stretch Only(int customer) => new(visits[customer].Route, visits[customer].Position, 1);

    public Stretch Tail(int route, int position) => new(route, position, starts[route + 1] - position);

    public ReadOnlySpan<int> CustomersOf(int route) => stops.AsSpan(starts[route] + 1, Whole(route).Count);

    public int LoadOf(int route) => loads[route];

    public bool IsLate(int route) => !network.IsInTime(lengths[route], Whole(route).Count);

    /// <summary>From now on, exchanges change <paramref name="tour"/>.</summary>
    [MethodImpl(Compile.Hot)]
    public void Attach(Tour tour)
    {
        stops = tour.Storage;
        for (Count = 0; starts[Count] < tour.Stops.Length - 1; Count++)
            Index(Count);
    }

    /// <summary>Whether both routes would keep the capacity and the duration limit.</summary>
    [MethodImpl(Compile.Inline)]
    public bool CanExchange(Stretch a, Stretch b)
    {
        int shift = LoadOf(b) - LoadOf(a);
        return loads[a.Route] + shift <= network.Capacity && loads[b.Route] - shift <= network.Capacity
            && (!network.LimitsDuration || (StaysInTime(a, b) && StaysInTime(b, a)));
    }

    [MethodImpl(Compile.Hot)]
    public void Exchange(Stretch a, Stretch b)
    {
        if (a.Route > b.Route)
            (a, b) = (b, a);
        if (a.Count == b.Count)
        {
            for (int offset = 0; offset < a.Count; offset++)
                (stops[a.Start + offset], stops[b.Start + offset]) = (stops[b.Start + offset], stops[a.Start + offset]);
            Index(a.Route);
            Index(b.Route);
            return;
        }

        // Reversing each part and then the whole turns a, middle, b into b, middle, a.
        stops.AsSpan(a.Start..a.End).Reverse();
        stops.AsSpan(a.End..b.Start).Reverse();
        stops.AsSpan(b.Start..b.End).Reverse();
        stops.AsSpan(a.Start..b.End).Reverse();
        Index(a.Route);
        for (int route = a.Route + 1; route < b.Route; route++)
            Shift(route, b.Count - a.Count);
        Index(b.Route);
    }

    /// <summary>Reads the route that begins at <c>starts[route]</c>.</summary>
    [MethodImpl(Compile.Hot)]
    private void Index(int route)
    {
        FlatMatrix distances = network.From;
        Row held = Held, bypass = Bypass, room = Room;
        int[] demands = network.Demands;
        int position = starts[route] + 1, load = 0;
        for (int before = 0, customer = stops[position]; customer != 0; position++)
        {
            int after = stops[position + 1];
            load += demands[customer];
            visits[customer] = new Visit(route, position, before, after, load);
            held[customer] = distances[before, customer] + distances[customer, after];
            bypass[customer] = distances[before, after];
            (before, customer) = (customer, after);
        }
        (starts[route + 1], loads[route]) = (position, load);
        int spare = network.Capacity - load;
        foreach (int customer in CustomersOf(route))
            room[customer] = spare + demands[customer];
        if (network.LimitsDuration)
            IndexLengths(route);
    }

    [MethodImpl(Compile.Hot)]
    private void IndexLengths(int route)
    {
        int at = 0;
        foreach (int customer in CustomersOf(route))
            (travelled[customer], at) = (travelled[at] + network.Instance.Distance(at, customer), customer);
        lengths[route] = travelled[at] + network.Instance.Distance(at, 0);
    }

    [MethodImpl(Compile.Inline)]
    private void Shift(int route, int offset)
    {
        starts[route + 1] += offset;
        foreach (int customer in CustomersOf(route))
            visits[customer].Position += offset;
    }

    [MethodImpl(Compile.Inline)]
    private int LoadOf(Stretch stretch) => visits[stops[stretch.End - 1]].Carried - visits[stops[stretch.Start - 1]].Carried;

    [MethodImpl(Compile.Hot)]
    private bool StaysInTime(Stretch leaving, Stretch arriving)
    {
        Instance instance = network.Instance;
        int before = stops[leaving.Start - 1], after = stops[leaving.End], first = stops[arriving.Start], last = stops[arriving.End - 1];
        double kept = travelled[before] + (after == 0 ? 0 : lengths[leaving.Route] - travelled[after]);
        double added = arriving.Count == 0
            ? instance.Distance(before, after)
            : instance.Distance(before, first) + (travelled[last] - travelled[first]) + instance.Distance(last, after);
        return network.IsInTime(kept + added, Whole(leaving.Route).Count - leaving.Count + arriving.Count);
    }

    /// <summary>Where a customer stands, its neighbours, and the load of its route up to and including it.</summary>
    public record struct Visit(int Route, int Position, int Before, int After, int Carried);
}
