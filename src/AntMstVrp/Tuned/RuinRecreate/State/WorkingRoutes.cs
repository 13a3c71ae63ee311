using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;
using AntMstVrp.Search;

namespace AntMstVrp.Tuned;

/// <summary>The solution that an annealer works on. Edits since the last <see cref="Keep"/> can be undone.</summary>
internal sealed partial class WorkingRoutes<TLanes>
    where TLanes : struct, ILanes<TLanes>
{
    private readonly Subproblem problem;
    private readonly RouteState[] states, keptStates;
    private readonly int[] routeOf, touched;
    private readonly bool[] isTouched;
    private readonly (int Customer, int Route)[] moves;
    private readonly double[] absencePenalties;
    private readonly bool hasRules, hasTrips;
    private Score score, keptScore;
    private int touchedCount, moveCount;

    public WorkingRoutes(Subproblem problem, ArcScale scale)
    {
        this.problem = problem;
        states = new RouteState[problem.MostRoutes];
        keptStates = new RouteState[problem.MostRoutes];
        touched = new int[problem.MostRoutes];
        isTouched = new bool[problem.MostRoutes];
        routeOf = new int[problem.Nodes.Length];
        absencePenalties = new double[problem.Customers + 1];
        // A step moves a customer at most twice: with its route, and by itself.
        moves = new (int, int)[2 * problem.MostStops];
        Rules = new RuleSet<TLanes>(problem);
        hasRules = Rules.Count > 0;
        hasTrips = problem.Data.Has(Traits.SeveralTrips);
        isLeaving = new bool[problem.Nodes.Length];
        FreeVehicles = new FreeVehicles(problem);
        Slots = new RouteSlots<TLanes>(problem.MostRoutes + 1, problem.MostStops, Rules.LabelCount);
        InsertionCache = new InsertionCostCache<TLanes>(problem.Customers, problem.MostRoutes, scale.ArcCost);
        Residual = new float[(problem.MostRoutes + 63) & ~63];
    }

    public RouteSlots<TLanes> Slots { get; }

    public RuleSet<TLanes> Rules { get; }

    public FreeVehicles FreeVehicles { get; }

    public InsertionCostCache<TLanes> InsertionCache { get; }

    /// <summary>
    /// The free capacity of each route, never below 0, padded for vector loads. An idle route has minus infinity.
    /// </summary>
    public float[] Residual { get; }

    public int RouteCount => states.Length;

    public ref readonly Score Score => ref score;

    /// <summary>Whether every route keeps every rule. Customers may still be left out.</summary>
    public bool IsFeasible => score.Overload == 0 && Rules.Violations == 0;

    public ReadOnlySpan<int> Touched => touched.AsSpan(0, touchedCount);

    public ReadOnlySpan<int> RouteOfEach => routeOf;

    public ref readonly RouteState this[int route] => ref states[route];

    /// <summary>
    /// A removed customer counts as in its old route until it is placed; one that is left out is
    /// <see cref="FeasibleSolution.Unassigned"/>.
    /// </summary>
    public int RouteOf(int customer) => routeOf[customer];

    public bool IsViolated(int route) => states[route].Overload > 0 || Rules.IsBrokenBy(route);

    public VehicleTypeData TypeOf(int route) => problem.Types[states[route].Type];

    [MethodImpl(Compile.Inline)]
    public int NodeBefore(int route, int position) =>
        position > 0 ? Slots.NodeAt(route, position - 1) : states[route].Start;

    [MethodImpl(Compile.Inline)]
    public RouteCut CutAt(int route, int position) =>
        new(route, position, NodeBefore(route, position), Slots.NodeAt(route, position));

    /// <summary>Copies a route's stops, reloads among them, to the start of <paramref name="buffer"/>.</summary>
    [MethodImpl(Compile.Inline)]
    public Span<int> Read(int route, Span<int> buffer)
    {
        buffer = buffer[..states[route].Count];
        RouteNodes nodes = Slots.Nodes(route);
        for (int i = 0; i < buffer.Length; i++)
            buffer[i] = nodes[i];
        return buffer;
    }

    /// <summary>
    /// Writes a customer's arcs at each position of a route, and its detour's cost with the rules' penalties there.
    /// </summary>
    [MethodImpl(Compile.Inline)]
    public void PricePositions<TDistance>(
        in TDistance metric, int route, QueryNode customer, float fromStart, InsertionCosts positions, double[] weights)
        where TDistance : struct, IDistanceFunction
    {
        ref RouteState state = ref states[route];
        ref float arcsIn = ref positions.ArcsIn, arcsOut = ref positions.ArcsOut, arcs = ref Slots.ArcAt(route, 0);
        bool isOpen = Slots.NodeAt(route, state.Count) == VehicleTypeData.OpenEnd;
        Slots.Measure(metric, route, state.Count, isOpen, customer, fromStart, ref arcsIn, ref arcsOut);
        TLanes rate = TLanes.Broadcast((float)state.Rate);
        for (int i = 0; i <= state.Count; i += TLanes.Count)
        {
            TLanes detour = TLanes.Load(in arcsIn, i) + (TLanes.Load(in arcsOut, i) - TLanes.Load(in arcs, i));
            TLanes.Store(rate * detour, ref positions.Costs, i);
        }
        positions.Customer = customer.Node;
        Rules.PenalisePositions(Slots, route, state, positions, weights);
    }

    /// <summary>Starts afresh, with no routes and every customer left out.</summary>
    [MethodImpl(Compile.Hot)]
    public void Clear()
    {
        Keep();
        score = default;
        Array.Clear(absencePenalties);
        Rules.Clear();
        InsertionCache.Clear();
        FreeVehicles.Reset();
        for (int route = 0; route < RouteCount; route++)
        {
            states[route] = RouteState.Idle;
            UpdateResidual(route);
        }
        for (int customer = 1; customer <= problem.Customers; customer++)
        {
            routeOf[customer] = FeasibleSolution.Unassigned;
            CountAbsence(customer, +1);
        }
        Keep();
    }

    /// <summary>For a customer that is missed, between two steps.</summary>
    public void RaiseAbsencePenalty(int customer, double amount)
    {
        absencePenalties[customer] += amount;
        score.AbsencePenalty += amount;
        keptScore = score;
    }

    [MethodImpl(Compile.Inline)]
    public void Keep()
    {
        foreach (int route in Touched)
        {
            isTouched[route] = false;
            // Most kept steps put everything back where it was.
            ref RouteState now = ref states[route], before = ref keptStates[route];
            if (now.Length != before.Length || now.Load != before.Load || now.Type != before.Type)
                InsertionCache.Decay(route, now.Rewrites != before.Rewrites);
        }
        keptScore = score;
        touchedCount = 0;
        moveCount = 0;
    }

    [MethodImpl(Compile.Apart)]
    public void Undo()
    {
        foreach (int route in Touched)
        {
            ref RouteState state = ref states[route], kept = ref keptStates[route];
            if (state.Type != kept.Type)
                FreeVehicles.Exchange(state.Type, kept.Type);
            state = kept;
            UpdateResidual(route);
            Slots.Restore(route, kept.Count);
            if (hasRules)
                Rules.Restore(route);
            isTouched[route] = false;
        }
        for (int move = moveCount - 1; move >= 0; move--)
            routeOf[moves[move].Customer] = moves[move].Route;
        score = keptScore;
        touchedCount = 0;
        moveCount = 0;
    }

    [MethodImpl(Compile.Inline)]
    private void Assign(int customer, int route)
    {
        moves[moveCount++] = (customer, routeOf[customer]);
        routeOf[customer] = route;
    }

    /// <summary>Saves the route if this is its first edit, and takes its share out of the score.</summary>
    [MethodImpl(Compile.Inline)]
    private ref RouteState BeginEdit(int route)
    {
        ref RouteState state = ref states[route];
        if (!isTouched[route])
        {
            isTouched[route] = true;
            touched[touchedCount++] = route;
            keptStates[route] = state;
            Slots.Save(route, state.Count);
            if (hasRules)
                Rules.Save(route);
        }
        score.Cost -= state.Cost;
        score.Overload -= state.Overload;
        return ref state;
    }

    [MethodImpl(Compile.Inline)]
    private void EndEdit(int route, ref RouteState state)
    {
        if (hasRules)
            state.Surcharge = Rules.Refresh(Slots, route, state);
        score.Cost += state.Cost;
        score.Overload += state.Overload;
        UpdateResidual(route);
    }

    [MethodImpl(Compile.Inline)]
    private void UpdateResidual(int route)
    {
        ref RouteState state = ref states[route];
        Residual[route] = state.IsIdle ? float.NegativeInfinity : float.MaxNative(0, state.Capacity - state.Load);
    }

    [MethodImpl(Compile.Inline)]
    private void CountAbsence(int customer, int sign)
    {
        double prize = problem.Prizes[customer];
        if (prize == Subproblem.Required)
        {
            score.Missed += sign * problem.Priorities[customer];
            score.AbsencePenalty += sign * absencePenalties[customer];
            return;
        }
        score.Uncollected += sign;
        score.Cost += sign * prize;
    }
}
