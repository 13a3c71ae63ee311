using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;

namespace AntMstVrp.LocalSearch;

/// <summary>
/// Prices a move apart from applying it. A price is the change in length plus the change in penalties, so a negative
/// one improves. The fleet is kept by offering an empty route only while a vehicle is free.
/// </summary>
internal sealed class RouteEditor(Network network)
{
    private const int NoRoute = -1;

    /// <summary>Changes of overtime below this share of a route's length are rounding errors.</summary>
    private const double Noise = 1e-14;

    private readonly FlatMatrix distances = network.From;
    private readonly int capacity = network.Capacity, fleet = network.Instance.Vehicles ?? int.MaxValue;

    public Network Network => network;

    public Routes Routes { get; } = new(network, tracksBypasses: false);

    public Penalty Penalty { get; set; } = Penalty.Hard;

    /// <summary>An empty route. It may be used only if <see cref="HasFreeVehicle"/>.</summary>
    public int EmptyRoute { get; private set; }

    public int UsedRoutes { get; private set; }

    public bool HasFreeVehicle => UsedRoutes < fleet;

    public bool ExceedsFleet => UsedRoutes > fleet;

    public bool IsOverloaded { get; private set; }

    public bool IsLate { get; private set; }

    public bool KeepsLimits => !IsOverloaded && !IsLate;

    /// <summary>From now on, moves change <paramref name="tour"/>.</summary>
    public void Attach(Tour tour)
    {
        Routes.Attach(tour);
        Survey();
    }

    public void Apply(in Move move)
    {
        Routes.Apply(move);
        Survey();
    }

    public void Insert(Segment gap, int customer)
    {
        Routes.Insert(gap, customer);
        Survey();
    }

    [MethodImpl(Compile.Apart)]
    public double Price(in Move move)
    {
        (Segment a, Segment b, bool reverses) = move;
        (SegmentEnds atA, SegmentEnds atB) = (Routes.EndsOf(a), Routes.EndsOf(b));
        float removed = Joints(atA, atA, a.Count, reverses: false);
        float added = Joints(atA, atB, b.Count, reverses);
        if (!move.IsReversal)
        {
            removed += Joints(atB, atB, b.Count, reverses: false);
            added += Joints(atB, atA, a.Count, reverses);
        }
        double price = added - removed * Network.Margin;
        if (a.Route != b.Route)
            price += PriceOfShift(a.Route, b.Route, Routes.LoadOf(a) - Routes.LoadOf(b));
        return network.LimitsDuration ? price + PriceOfOvertime(move) : price;
    }

    /// <summary>The price of putting a customer that the tour lacks into a gap.</summary>
    [MethodImpl(Compile.Inline)]
    public double Price(Segment gap, int customer)
    {
        (int before, int after) = (Routes.StopAt(gap.Start - 1), Routes.StopAt(gap.Start));
        double price = Detour(before, customer, after) + PriceOfLoad(gap.Route, network.Demands.At(customer));
        return network.LimitsDuration
            ? price + PriceOfLength(gap.Route, TrueDetour(before, customer, after), customers: 1)
            : price;
    }

    /// <summary>The change in penalties when a load goes from one route to another.</summary>
    [MethodImpl(Compile.Inline)]
    public double PriceOfShift(int from, int to, int load)
    {
        long loadFrom = Routes.LoadOf(from), loadTo = Routes.LoadOf(to);
        long after = Excess(loadFrom - load) + Excess(loadTo + load);
        return IsBeyondPricing(Math.Max(loadFrom - load, loadTo + load))
            ? double.PositiveInfinity
            : Penalty.Overload * (after - Excess(loadFrom) - Excess(loadTo));
    }

    /// <summary>The change in a route's penalty when it gains a true length and some customers.</summary>
    [MethodImpl(Compile.Hot)]
    public double PriceOfLength(int route, double length, int customers)
    {
        double before = Routes.LengthOf(route), after = before + length;
        double change = network.Overtime(after, Routes.Whole(route).Count + customers) - OvertimeOf(route);
        return Math.Abs(change) * network.Unit > Noise * before ? Penalty.Overtime * change : 0;
    }

    /// <summary>The penalty that a route pays now: the most that a move can save there.</summary>
    [MethodImpl(Compile.Inline)]
    public double PenaltyOf(int route) => Penalty.Overload * Excess(Routes.LoadOf(route)) + OvertimePenaltyOf(route);

    [MethodImpl(Compile.Inline)]
    public double OvertimePenaltyOf(int route) => IsLate ? Penalty.Overtime * OvertimeOf(route) : 0;

    [MethodImpl(Compile.Inline)]
    public float Detour(int before, int customer, int after) =>
        distances[before, customer] + distances[customer, after] - distances[before, after];

    public double TrueDetour(int before, int customer, int after)
    {
        Instance instance = network.Instance;
        return instance.Distance(before, customer) + instance.Distance(customer, after) - instance.Distance(before, after);
    }

    /// <summary>The arcs that join a segment of <paramref name="count"/> customers into a place.</summary>
    [MethodImpl(Compile.Inline)]
    private float Joints(SegmentEnds place, SegmentEnds segment, int count, bool reverses) =>
        count == 0 ? distances[place.Before, place.After]
        : reverses ? distances[place.Before, segment.Last] + distances[segment.First, place.After]
        : distances[place.Before, segment.First] + distances[segment.Last, place.After];

    /// <summary>The change in a route's penalty when it gains a load.</summary>
    [MethodImpl(Compile.Inline)]
    public double PriceOfLoad(int route, int load)
    {
        long before = Routes.LoadOf(route), after = before + load;
        return IsBeyondPricing(after) ? double.PositiveInfinity : Penalty.Overload * (Excess(after) - Excess(before));
    }

    [MethodImpl(Compile.Hot)]
    private double PriceOfOvertime(in Move move)
    {
        (Segment a, Segment b, bool reverses) = move;
        double atA = Routes.LengthAfter(a, b, reverses) - Routes.LengthOf(a.Route);
        double atB = move.IsReversal ? 0 : Routes.LengthAfter(b, a, reverses) - Routes.LengthOf(b.Route);
        return a.Route == b.Route
            ? PriceOfLength(a.Route, atA + atB, customers: 0)
            : PriceOfLength(a.Route, atA, b.Count - a.Count) + PriceOfLength(b.Route, atB, a.Count - b.Count);
    }

    [MethodImpl(Compile.Inline)]
    private long Excess(long load) => (load - capacity) & ((capacity - load) >> 63);

    /// <summary>A load of twice the capacity is sure to fit in an <see cref="int"/>.</summary>
    [MethodImpl(Compile.Inline)]
    private bool IsBeyondPricing(long load) => load > 2L * capacity;

    private double OvertimeOf(int route) => network.Overtime(Routes.LengthOf(route), Routes.Whole(route).Count);

    [MethodImpl(Compile.Hot)]
    private void Survey()
    {
        (int empty, int used, bool isOverloaded, bool isLate) = (NoRoute, 0, false, false);
        for (int route = 0; route < Routes.Count; route++)
        {
            if (Routes.Whole(route).Count == 0)
                empty = route;
            else
                used++;
            isOverloaded |= Routes.LoadOf(route) > capacity;
            isLate |= network.LimitsDuration && Routes.IsLate(route);
        }
        EmptyRoute = empty == NoRoute ? Routes.Open() : empty;
        (UsedRoutes, IsOverloaded, IsLate) = (used, isOverloaded, isLate);
    }
}
