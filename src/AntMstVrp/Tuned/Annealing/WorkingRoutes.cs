using System.Diagnostics;
using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;

namespace AntMstVrp.Tuned.Annealing;

internal record struct RouteTotals(int Count, long Load, double Length);

/// <summary>The distance of a solution, by how much its routes exceed the capacity and the duration limit, and its idle vehicles.</summary>
internal record struct Score(double Distance, long Overload, double Overtime, int Unused);

/// <summary>The solution that an ant edits. Edits since the last <see cref="Keep"/> can be undone.</summary>
internal sealed class WorkingRoutes<TLanes>
    where TLanes : struct, ILanes<TLanes>
{
    private readonly SearchSpace space;
    private readonly RouteTotals[] totals, keptTotals;
    private readonly int[] routeOf, touched;
    private readonly bool[] isTouched;
    private readonly (int Customer, int Route)[] moves;
    private readonly double maxDuration, serviceTime;
    private Score score, keptScore;
    private int touchedCount, moveCount;

    public WorkingRoutes(SearchSpace space)
    {
        this.space = space;
        int routes = space.Frames.Length;
        (totals, keptTotals) = (new RouteTotals[routes], new RouteTotals[routes]);
        (touched, isTouched) = (new int[routes], new bool[routes]);
        routeOf = new int[space.Customers + 1];
        moves = new (int, int)[2 * space.Customers];
        Slots = new RouteSlots<TLanes>(routes, space.Customers);
        Detours = new DetourMemory<TLanes>(space.Customers, routes);
        Room = new float[(routes + 63) & ~63];
        IsTimed = space.Instance.MaxDuration is not null;
        // Legs are floats: the margin keeps a route that is exactly at the limit from counting as over it.
        maxDuration = space.Instance.MaxDuration * (1 + 1e-7) ?? double.PositiveInfinity;
        serviceTime = space.Instance.ServiceTime;
    }

    public RouteSlots<TLanes> Slots { get; }

    public DetourMemory<TLanes> Detours { get; }

    /// <summary>The free capacity of each route, never below 0, padded for vector loads. An unused route shows none.</summary>
    public float[] Room { get; }

    public bool IsTimed { get; }

    public int RouteCount => totals.Length;

    public int UnusedCount => score.Unused;

    public ref readonly Score Score => ref score;

    public bool IsOverloaded => score.Overload > 0;

    // The sum of overtimes carries rounding errors after it has returned to zero.
    public bool IsOvertime => score.Overtime > maxDuration * 1e-10;

    public bool IsFeasible => !IsOverloaded && !IsOvertime;

    public ReadOnlySpan<int> Touched => touched.AsSpan(0, touchedCount);

    public ref readonly RouteTotals this[int route] => ref totals[route];

    public int RouteOf(int customer) => routeOf[customer];

    /// <summary>Whether the route is an idle vehicle, as opposed to an emptied piece of a longer route.</summary>
    [MethodImpl(Compile.Inline)]
    public bool IsUnused(int route) => totals[route].Count == 0 && space.Frames[route] is { Start: 0, End: 0 };

    [MethodImpl(Compile.Inline)]
    public double SpareTime(int route) =>
        maxDuration - space.Frames[route].Duration - totals[route].Length - totals[route].Count * serviceTime;

    public bool IsViolated(int route) => totals[route].Load > space.Capacity || SpareTime(route) < 0;

    /// <summary>Starts afresh. Customers that are in none of <paramref name="routes"/> are left to be inserted.</summary>
    public void Load(ReadOnlySpan<int[]> routes)
    {
        Keep();
        Array.Clear(totals);
        score = default;
        for (int route = 0; route < RouteCount; route++)
        {
            totals[route] = Write(route, route < routes.Length ? routes[route] : []);
            Account(route, +1);
            Detours.Forget(route);
            moveCount = 0;
        }
        Keep();
    }

    public void Replace(int route, ReadOnlySpan<int> customers)
    {
        BeginEdit(route);
        totals[route] = Write(route, customers);
        Account(route, +1);
    }

    [MethodImpl(Compile.Inline)]
    public void Insert(int route, int position, int customer)
    {
        BeginEdit(route);
        ref RouteTotals total = ref totals[route];
        float legIn = space.Distance(NodeBefore(route, position), customer);
        float legOut = space.Distance(customer, Slots.NodeAt(route, position));
        total.Length += (double)legIn + legOut - Slots.LegAt(route, position);
        Slots.Reserve(total.Count + 1);
        Slots.Insert(route, total.Count++, position, customer, space.Points[customer], legIn, legOut);
        total.Load += space.Demands[customer];
        Assign(customer, route);
        Account(route, +1);
    }

    /// <summary>Takes out as many consecutive customers as <paramref name="removed"/> holds.</summary>
    [MethodImpl(Compile.Hot)]
    public void Remove(int route, int position, Span<int> removed)
    {
        BeginEdit(route);
        ref RouteTotals total = ref totals[route];
        int after = position + removed.Length;
        float bridge = space.Distance(NodeBefore(route, position), Slots.NodeAt(route, after));
        double cut = Slots.LegAt(route, after);
        long load = 0;
        for (int i = 0; i < removed.Length; i++)
        {
            load += space.Demands[removed[i] = Slots.NodeAt(route, position + i)];
            cut += Slots.LegAt(route, position + i);
        }
        Slots.Remove(route, total.Count, position, removed.Length, bridge);
        total = new RouteTotals(total.Count - removed.Length, total.Load - load, total.Length - cut + bridge);
        Account(route, +1);
    }

    [MethodImpl(Compile.Inline)]
    public void Keep()
    {
        foreach (int route in Touched)
        {
            isTouched[route] = false;
            // Most kept steps put everything back where it was.
            if (totals[route].Length != keptTotals[route].Length || totals[route].Load != keptTotals[route].Load)
                Detours.Forget(route);
        }
        (keptScore, touchedCount, moveCount) = (score, 0, 0);
    }

    [MethodImpl(Compile.Hot)]
    public void Undo()
    {
        foreach (int route in Touched)
        {
            totals[route] = keptTotals[route];
            UpdateRoom(route);
            Slots.Restore(route, totals[route].Count);
            isTouched[route] = false;
        }
        for (int move = moveCount - 1; move >= 0; move--)
            routeOf[moves[move].Customer] = moves[move].Route;
        (score, touchedCount, moveCount) = (keptScore, 0, 0);
    }

    /// <summary>Copies a route's customers to the start of <paramref name="buffer"/>.</summary>
    [MethodImpl(Compile.Inline)]
    public Span<int> Read(int route, Span<int> buffer)
    {
        buffer = buffer[..totals[route].Count];
        for (int i = 0; i < buffer.Length; i++)
            buffer[i] = Slots.NodeAt(route, i);
        return buffer;
    }

    [MethodImpl(Compile.Inline)]
    public int NodeBefore(int route, int position) => position > 0 ? Slots.NodeAt(route, position - 1) : space.Frames[route].Start;

    [Conditional("DEBUG")]
    public void AssertScoreMatchesRoutes()
    {
        double distance = 0, longest = 0;
        for (int route = 0; route < RouteCount; route++)
        {
            for (int i = 0; i <= totals[route].Count; i++)
                distance += space.Distance(NodeBefore(route, i), Slots.NodeAt(route, i));
            longest = Math.Max(longest, space.Distance(0, Slots.NodeAt(route, 0)));
        }
        Debug.Assert(space.Rows is not null || Math.Abs(distance - score.Distance) <= 1e-6 * (distance + longest), "The running distance has drifted.");
    }

    [MethodImpl(Compile.Hot)]
    private RouteTotals Write(int route, ReadOnlySpan<int> customers)
    {
        RouteFrame frame = space.Frames[route];
        var total = new RouteTotals(customers.Length, frame.Load, 0);
        Slots.Reserve(customers.Length);
        for (int i = 0, previous = frame.Start; i <= customers.Length; i++)
        {
            int node = i < customers.Length ? customers[i] : frame.End;
            float leg = space.Distance(previous, node);
            Slots.Set(route, i, node, space.Points[node], leg);
            total.Length += leg;
            previous = node;
        }
        foreach (int customer in customers)
        {
            total.Load += space.Demands[customer];
            Assign(customer, route);
        }
        return total;
    }

    [MethodImpl(Compile.Inline)]
    private void Assign(int customer, int route)
    {
        moves[moveCount++] = (customer, routeOf[customer]);
        routeOf[customer] = route;
    }

    [MethodImpl(Compile.Inline)]
    private void BeginEdit(int route)
    {
        if (!isTouched[route])
        {
            isTouched[touched[touchedCount++] = route] = true;
            keptTotals[route] = totals[route];
            Slots.Save(route, totals[route].Count);
        }
        Account(route, -1);
    }

    /// <summary>Adds a route's share to the score, or takes it out.</summary>
    [MethodImpl(Compile.Inline)]
    private void Account(int route, int sign)
    {
        long excess = totals[route].Load - space.Capacity;
        score.Distance += sign * totals[route].Length;
        score.Overload += sign * (excess & ~(excess >> 63));
        if (IsTimed)
            score.Overtime += sign * double.MaxNative(0, -SpareTime(route));
        if (IsUnused(route))
            score.Unused += sign;
        if (sign > 0)
            UpdateRoom(route);
    }

    [MethodImpl(Compile.Inline)]
    private void UpdateRoom(int route) => Room[route] = IsUnused(route) ? 0 : float.MaxNative(0, space.Capacity - totals[route].Load);
}
