using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;

namespace AntMstVrp.LocalSearch;

/// <summary>
/// The routes of the tour that is being improved, indexed so that a <see cref="Move"/> is checked in constant time.
/// Every search changes its routes through this class.
/// </summary>
internal sealed class Routes
{
    /// <summary>How many of the last changes <see cref="ChangedRoute"/> knows.</summary>
    public const int ChangesKept = 1 << 10;

    private readonly Network network;
    private readonly int[] starts, loads;
    private readonly double[] lengths, travelled;
    private readonly long[] changedAt;
    private readonly int[] changes = new int[ChangesKept];
    private readonly Placement[] visits;
    private readonly FlatMatrix columns;
    private readonly NodeSet[] members;
    private readonly float loadScale;
    private readonly bool tracksBypasses;
    private Tour? tour;
    private int[] stops = [];

    public Routes(Network network, bool tracksBypasses)
    {
        int nodes = network.NodeCount;
        this.network = network;
        this.tracksBypasses = tracksBypasses;
        (starts, loads, visits) = (new int[nodes + 1], new int[nodes], new Placement[nodes]);
        (lengths, travelled, changedAt) = (new double[nodes], new double[nodes], new long[nodes]);
        (columns, members) = (new FlatMatrix(3, nodes), new NodeSet[nodes]);
        (QuantisedDemands, QuantisedRoom) = (new QuantisedLoads(nodes), new QuantisedLoads(nodes));
        loadScale = 254f / Math.Max(1, network.Demands.Max());
        // The depot and the padding fit nowhere, so no scan offers them.
        columns.Cells.GetRowSpan(0).Fill(float.MaxValue);
        for (int customer = 1; customer < nodes; customer++)
        {
            Demand[customer] = network.Demands[customer];
            QuantisedDemands[customer] = Quantise(network.Demands[customer], loadScale);
        }
        foreach (ref NodeSet set in members.AsSpan())
            set = new NodeSet(nodes);
    }

    /// <summary>The number of routes, empty ones included.</summary>
    public int Count { get; private set; }

    /// <summary>Rises with every change, and never starts again.</summary>
    public long Clock { get; private set; }

    /// <summary>The time on the <see cref="Clock"/> at which the tour was attached.</summary>
    public long AttachedAt { get; private set; }

    /// <summary>
    /// Each customer's demand. Rounding to float keeps order, so what fits as integers fits here too.
    /// </summary>
    public Row Demand => columns[0];

    /// <summary>Each customer's demand on a scale from 1 to 255. That keeps order too.</summary>
    public QuantisedLoads QuantisedDemands { get; }

    /// <summary>The largest demand that fits in each customer's place, on the same scale.</summary>
    public QuantisedLoads QuantisedRoom { get; }

    /// <summary>The length of each customer's two arcs.</summary>
    public Row Held => columns[1];

    /// <summary>The length of the arc that would pass each customer by, if that is tracked.</summary>
    public Row Bypass => columns[2];

    public ref readonly Placement this[int customer]
    {
        [MethodImpl(Compile.Inline)]
        get => ref visits.At(customer);
    }

    public NodeSet MembersOf(int route) => members[route];

    [MethodImpl(Compile.Inline)]
    public int StopAt(int position) => stops.At(position);

    [MethodImpl(Compile.Inline)]
    public SegmentEnds EndsOf(Segment segment) =>
        new(StopAt(segment.Start - 1), StopAt(segment.Start), StopAt(segment.End - 1), StopAt(segment.End));

    [MethodImpl(Compile.Inline)]
    public Segment Whole(int route) => new(route, starts[route] + 1, starts[route + 1] - starts[route] - 1);

    [MethodImpl(Compile.Inline)]
    public Segment Only(int customer) => new(visits[customer].Route, visits[customer].Position, 1);

    [MethodImpl(Compile.Inline)]
    public Segment Tail(int route, int position) => new(route, position, starts[route + 1] - position);

    [MethodImpl(Compile.Inline)]
    public ReadOnlySpan<int> CustomersOf(int route) => stops.AsSpan(starts[route] + 1, Whole(route).Count);

    public int LoadOf(int route) => loads[route];

    [MethodImpl(Compile.Inline)]
    public int LoadOf(Segment segment) => visits[stops[segment.End - 1]].Carried - visits[stops[segment.Start - 1]].Carried;

    public bool IsLate(int route) => !network.IsInTime(lengths[route], Whole(route).Count);

    /// <summary>A route's true length. It is known only under a duration limit.</summary>
    public double LengthOf(int route) => lengths[route];

    public long ChangedAt(int route) => changedAt[route];

    /// <summary>The route that changed at a time on the <see cref="Clock"/>.</summary>
    [MethodImpl(Compile.Inline)]
    public int ChangedRoute(long time) => changes.At((int)time & (ChangesKept - 1));

    /// <summary>From now on, exchanges change <paramref name="tour"/>.</summary>
    [MethodImpl(Compile.Hot)]
    public void Attach(Tour tour)
    {
        (this.tour, AttachedAt) = (tour, Clock);
        stops = tour.Storage;
        for (Count = 0; starts[Count] < tour.Stops.Length - 1; Count++)
            Index(Count);
    }

    /// <summary>Appends an empty route, and returns its number.</summary>
    public int Open()
    {
        tour!.Add(0);
        Index(Count);
        return Count++;
    }

    /// <summary>Whether both routes would keep the capacity and the duration limit.</summary>
    [MethodImpl(Compile.Inline)]
    public bool CanExchange(Segment a, Segment b)
    {
        int shift = LoadOf(b) - LoadOf(a);
        return loads[a.Route] + shift <= network.Capacity && loads[b.Route] - shift <= network.Capacity
            && (!network.LimitsDuration || (StaysInTime(a, b) && StaysInTime(b, a)));
    }

    /// <summary>The true length of a route once <paramref name="arriving"/> has replaced a segment of it.</summary>
    [MethodImpl(Compile.Hot)]
    public double LengthAfter(Segment leaving, Segment arriving, bool reverses)
    {
        Instance instance = network.Instance;
        (int before, _, _, int after) = EndsOf(leaving);
        double kept = travelled[before] + (after == 0 ? 0 : lengths[leaving.Route] - travelled[after]);
        if (arriving.Count == 0)
            return kept + instance.Distance(before, after);
        (_, int first, int last, _) = EndsOf(arriving);
        double inside = travelled[last] - travelled[first];
        if (reverses)
            (first, last) = (last, first);
        return kept + (instance.Distance(before, first) + inside + instance.Distance(last, after));
    }

    [MethodImpl(Compile.Hot)]
    public void Apply(in Move move)
    {
        (Segment a, Segment b) = move.A.Start <= move.B.Start ? (move.A, move.B) : (move.B, move.A);
        if (a.Count == 1 && b.Count == 1 && a.Route != b.Route)
        {
            (stops[a.Start], stops[b.Start]) = (stops[b.Start], stops[a.Start]);
            IndexPlace(a, left: stops[b.Start]);
            IndexPlace(b, left: stops[a.Start]);
            return;
        }

        // Reversing each part and then the whole turns a, middle, b into b, middle, a.
        if (!move.Reverses)
        {
            stops.AsSpan(a.Start..a.End).Reverse();
            stops.AsSpan(b.Start..b.End).Reverse();
        }
        if (!move.IsReversal)
            stops.AsSpan(a.End..b.Start).Reverse();
        stops.AsSpan(a.Start..b.End).Reverse();
        Index(a.Route);
        for (int route = a.Route + 1; route < b.Route; route++)
            Shift(route, b.Count - a.Count);
        if (b.Route != a.Route)
            Index(b.Route);
    }

    /// <summary>Puts a customer that the tour lacks into a gap.</summary>
    [MethodImpl(Compile.Hot)]
    public void Insert(Segment gap, int customer)
    {
        tour!.Insert(gap.Start, customer);
        Index(gap.Route);
        for (int route = gap.Route + 1; route < Count; route++)
            Shift(route, 1);
    }

    /// <summary>Reads the route that begins at <c>starts[route]</c>.</summary>
    [MethodImpl(Compile.Apart)]
    private void Index(int route)
    {
        (FlatMatrix distances, int[] walk, int[] demands, Placement[] places) = (network.From, stops, network.Demands, visits);
        Row held = Held;
        NodeSet own = members[route];
        own.Clear();
        int position = starts[route] + 1, load = 0;
        float arriving = distances[0, walk[position]];
        for (int before = 0, customer = walk[position]; customer != 0; position++)
        {
            int after = walk.At(position + 1);
            float leaving = distances[customer, after];
            own.Add(customer);
            load += demands.At(customer);
            places.At(customer) = new Placement(route, position, before, after, 0);
            held[customer] = arriving + leaving;
            (before, customer, arriving) = (customer, after, leaving);
        }
        (starts[route + 1], loads[route]) = (position, load);
        Review(route);
    }

    /// <summary>
    /// Reads a place whose customer has just been replaced. Only it and its two neighbours have new arcs.
    /// </summary>
    [MethodImpl(Compile.Apart)]
    private void IndexPlace(Segment place, int left)
    {
        FlatMatrix distances = network.From;
        int before = stops.At(place.Start - 1), customer = stops.At(place.Start), after = stops.At(place.End);
        members[place.Route].Remove(left);
        members[place.Route].Add(customer);
        loads[place.Route] += network.Demands[customer] - network.Demands[left];
        visits.At(customer) = new Placement(place.Route, place.Start, before, after, 0);
        visits.At(before).After = visits.At(after).Before = customer;
        // The depot's neighbours and arcs mean nothing, and writing them is cheaper than asking.
        Held[before] = distances[visits.At(before).Before, before] + distances[before, customer];
        Held[customer] = distances[before, customer] + distances[customer, after];
        Held[after] = distances[customer, after] + distances[after, visits.At(after).After];
        Review(place.Route);
    }

    /// <summary>Works out what depends on the whole of a route that has changed.</summary>
    [MethodImpl(Compile.Inline)]
    private void Review(int route)
    {
        changedAt[route] = ++Clock;
        changes.At((int)Clock & (ChangesKept - 1)) = route;
        (int[] demands, Placement[] places, QuantisedLoads rooms, float factor) = (network.Demands, visits, QuantisedRoom, loadScale);
        int spare = network.Capacity - loads[route], carried = 0;
        foreach (int customer in CustomersOf(route))
        {
            places.At(customer).Carried = carried += demands.At(customer);
            rooms[customer] = Quantise(spare + demands.At(customer), factor);
        }
        if (tracksBypasses)
            IndexBypasses(route);
        if (network.LimitsDuration)
            IndexLengths(route);
    }

    [MethodImpl(Compile.Apart)]
    private void IndexBypasses(int route)
    {
        foreach (int customer in CustomersOf(route))
            Bypass[customer] = network.From[this[customer].Before, this[customer].After];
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
    private static byte Quantise(int load, float factor) => (byte)(1 + float.ConvertToIntegerNative<int>(float.MinNative(load * factor, 254)));

    [MethodImpl(Compile.Inline)]
    private void Shift(int route, int offset)
    {
        starts[route + 1] += offset;
        foreach (int customer in CustomersOf(route))
            visits[customer].Position += offset;
    }

    [MethodImpl(Compile.Hot)]
    private bool StaysInTime(Segment leaving, Segment arriving)
    {
        int customers = Whole(leaving.Route).Count - leaving.Count + arriving.Count;
        return network.IsInTime(LengthAfter(leaving, arriving, reverses: false), customers);
    }

    /// <summary>Where a customer stands, its neighbours, and the load of its route up to and including it.</summary>
    public record struct Placement(int Route, int Position, int Before, int After, int Carried);
}
