using System.Diagnostics;
using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;
using AntMstVrp.Search;
using AntMstVrp.Solving;

namespace AntMstVrp.Tuned;

/// <summary>
/// Changes a solution by removing and reinserting strings of customers, under simulated annealing. One per thread.
/// </summary>
internal sealed class Annealer<TLanes>
    where TLanes : struct, ILanes<TLanes>
{
    private const int RepairRounds = 24, MostRepairSteps = 500;
    private const double RepairRaise = 1.5, LastResortRaise = 1000;
    private const int LastResortRounds = 5;

    // What the rest of a step can be hoped to win back after a move, in mean arcs.
    private const double RecoverableArcs = 1;

    // So many swaps take as long as a step. Unlike insertion they are not greedy, so they need less of the heat.
    private const int SwapsPerStep = 3;
    private const double SwapTemperature = 0.6;

    // A table of more customers does not stay in the cache, so an iteration keeps to a few that are numbered alike.
    private const int MostCached = 250, Window = 10;

    // Where a detour is seldom a shortcut, one step in so many is played out however costly it looks.
    private const int NoAbortOdds = 16;

    // Some customers pay only together. So some steps insert their first few whatever their prizes, and some overrate
    // all.
    private const int ForcingPercent = 40, MostForced = 2, InflatedPercent = 20;
    private const float PrizeFactor = 2;

    // Heat dissolves routes that barely pay, and they are hard to found again. So prizes rise with the temperature.
    private const double BonusPerTemperature = 0.75;

    private readonly SearchState<TLanes> search;
    private readonly WorkingRoutes<TLanes> routes;
    private readonly Neighbourhood near;
    private readonly VehicleChoice<TLanes> vehicles;
    private readonly RouteMove?[] moves;
    private readonly StringRemoval<TLanes> removal;
    private readonly InsertionOrder<TLanes> order;
    private readonly Inserter inserter;
    private readonly Swapper swapper;
    private readonly int swapPercent, window;
    private readonly LapTimer? timer;
    private readonly Penalties beforeRepair;
    private readonly int[] everyone, violating, held;
    private readonly double recoverable;
    private readonly bool hasPrizes;
    private AbsenceCounters<TLanes>? absences;

    public Annealer(Subproblem problem, Neighbourhood near, MoveShares shares)
    {
        this.near = near;
        search = new(problem, near.Scale);
        routes = search.Routes;
        vehicles = new(search);
        moves = MoveTable(shares);
        removal = new(search, near, shares.HasLongStrings);
        order = new(problem, Rng);
        inserter = Inserter.For(search);
        swapper = Swapper.For(search, near);
        swapPercent = shares.SwapStar;
        Loader = new(search, inserter, vehicles);
        Best = new(search);
        timer = problem.Data.Options.Profile is { } profile ? new LapTimer(profile) : null;
        beforeRepair = Penalties.Copy();
        window = problem.HasTables && problem.Customers > MostCached ? Window : 0;
        everyone = [.. Enumerable.Range(1, problem.Customers), .. Enumerable.Range(1, window)];
        violating = new int[problem.Customers];
        held = new int[Penalties.Weights.Length];
        recoverable = RecoverableArcs * near.Scale.ArcCost;
        hasPrizes = problem.Data.Has(Traits.Prizes);
    }

    public RandomNumbers Rng => search.Rng;

    public Penalties Penalties => search.Penalties;

    public RouteLoader<TLanes> Loader { get; }

    public BestFeasible<TLanes> Best { get; }

    /// <summary>The cost of the present solution, with its penalties.</summary>
    public double PenalisedCost => search.PenalisedCost;

    /// <summary>
    /// Starts afresh from some routes, which are the best so far if they are feasible, and inserts the required
    /// customers that they lack.
    /// </summary>
    public void Start(ReadOnlySpan<VehicleRoute> given, Strictness strictness, RandomStream random)
    {
        Rng.Reset(random);
        search.SetPenalties(strictness);
        absences = strictness == Strictness.Ejecting ? new(search, near.Scale.ArcCost) : null;
        Loader.Load(given);
        Best.Reset();
        Best.Consider();
        Loader.Complete([]);
        Best.Consider();
    }

    /// <summary>Iterates at a falling temperature until the slice is spent.</summary>
    /// <param name="cooling">The temperature over the slice.</param>
    /// <param name="slice">The budget.</param>
    /// <param name="focus">The customers at which steps start; all if it is empty.</param>
    /// <param name="isDone">Is asked after each iteration whether to end early.</param>
    public void Anneal(
        CoolingSchedule cooling, Budget.Slice slice, ReadOnlySpan<int> focus = default, Func<bool>? isDone = null)
    {
        foreach (double progress in slice)
        {
            Iterate(cooling.At(progress), focus);
            if (isDone?.Invoke() == true)
                return;
        }
    }

    /// <summary>Does the steps of one iteration, and then adapts the penalties.</summary>
    [MethodImpl(Compile.Hot)]
    public void Iterate(double temperature, ReadOnlySpan<int> focus = default)
    {
        if (focus.IsEmpty)
            focus = Anywhere();
        removal.Calibrate();
        search.PrizeBonus = BonusPerTemperature * temperature;
        Array.Clear(held);
        timer?.Start();
        for (int step = 0; step < Budget.StepsPerIteration; step++)
        {
            if (absences is not null && step % AbsenceCounters<TLanes>.StepsBetweenCounts == 0)
                absences.Count();
            // This spreads the swaps evenly.
            if (step * swapPercent % 100 < swapPercent)
                Swap(focus, temperature);
            else
                Step(focus[Rng.Next(focus.Length)], temperature);
            held[^1] += routes.Score.Overload == 0 ? 1 : 0;
            for (int rule = 0; rule < held.Length - 1; rule++)
                held[rule] += routes.Rules.Holds(rule) ? 1 : 0;
        }
        timer?.Stop();
        search.PrizeBonus = 0;
        Penalties.Adapt(held, Budget.StepsPerIteration);
    }

    /// <summary>
    /// Works on the routes that break a constraint, at a rising price, until none does. In the end it leaves
    /// customers out.
    /// </summary>
    public void Repair(double temperature, Budget budget)
    {
        beforeRepair.CopyFrom(Penalties);
        RaisePenalties(temperature, budget, RepairRounds, RepairRaise);
        RaisePenalties(temperature, budget, LastResortRounds, LastResortRaise);
        Penalties.CopyFrom(beforeRepair);
        AssertCostMatchesRoutes();
    }

    /// <summary>The same for a few rounds only.</summary>
    public void TryRepair(double temperature, Budget budget, int rounds)
    {
        beforeRepair.CopyFrom(Penalties);
        RaisePenalties(temperature, budget, rounds, RepairRaise);
        Penalties.CopyFrom(beforeRepair);
    }

    /// <summary>
    /// Makes the present solution the best one if it is feasible and misses no more, however cheap earlier ones
    /// were.
    /// </summary>
    public void PreferPresent()
    {
        if (routes.IsFeasible && (!Best.Exists || routes.Score.Missed <= Best.Missed))
            Best.Record();
    }

    /// <summary>A hundred entries, to draw from. Null is a step without a move.</summary>
    private RouteMove?[] MoveTable(MoveShares shares)
    {
        List<RouteMove?> table = [];
        Add(shares.SwapTails, () => new SwapTails<TLanes>(search, near, vehicles));
        Add(shares.OrOpt, () => new OrOpt<TLanes>(search, near));
        Add(shares.VehicleChange, () => new VehicleChange<TLanes>(search));
        Add(shares.RouteSplit, () => new RouteSplit<TLanes>(search, vehicles));
        Add(shares.RouteDrop, () => new RouteDrop<TLanes>(search));
        Add(shares.RouteReversal, () => new RouteReversal<TLanes>(search));
        Add(shares.ReloadShift, () => new ReloadShift<TLanes>(search));
        Add(shares.TripExchange, () => new TripExchange<TLanes>(search));
        return [.. table, .. new RouteMove?[100 - table.Count]];

        void Add(int percent, Func<RouteMove> create)
        {
            if (percent > 0)
                table.AddRange(Enumerable.Repeat(create(), percent));
        }
    }

    private ReadOnlySpan<int> Anywhere() =>
        window == 0 ? everyone : everyone.AsSpan(Rng.Next(search.Problem.Customers), window);

    [MethodImpl(Compile.Hot)]
    private void RaisePenalties(double temperature, Budget budget, int rounds, double raise)
    {
        removal.Calibrate();
        timer?.Start();
        for (int round = 0; round < rounds && !routes.IsFeasible && !budget.IsCutShort; round++)
        {
            Penalties.Raise(raise);
            int count = 0;
            for (int route = 0; route < routes.RouteCount; route++)
                count += routes.IsViolated(route) ? routes.ReadCustomers(route, violating.AsSpan(count)).Length : 0;
            for (int step = 0; step < Math.Min(2 * count, MostRepairSteps) && !routes.IsFeasible; step++)
                Step(violating[Rng.Next(count)], temperature);
        }
        timer?.Stop();
    }

    [MethodImpl(Compile.Apart)]
    private void Step(int seed, double temperature)
    {
        seed = absences?.Redirect(seed) ?? seed;
        double slack = temperature * Rng.NextExponential(), threshold = search.PenalisedCost + slack;
        if (moves[Rng.Next(moves.Length)] is { } move && routes.RouteOf(seed) != FeasibleSolution.Unassigned)
        {
            move.TryAt(seed, slack + recoverable);
            timer?.End(Phase.RouteMoves);
        }

        ReadOnlySpan<int> removed = order.Sort(removal.RemoveAround(seed));
        timer?.End(Phase.Removal);

        // Where the triangle inequality holds, inserting only adds to the price.
        bool mayAbort = near.IsMetric || (near.IsNearlyMetric && Rng.Next(NoAbortOdds) > 0);
        double limit = mayAbort ? threshold : double.PositiveInfinity;
        bool isComplete =
            hasPrizes ? InsertOptional(removed, limit) : inserter.Insert(removed, limit, prizeFactor: 1, blinks: true);
        timer?.End(Phase.Insertion);

        if (isComplete)
        {
            vehicles.Refit();
            Best.Consider();
        }
        if (isComplete && search.PenalisedCost <= threshold)
            routes.Keep();
        else
            routes.Undo();
        timer?.End(Phase.Acceptance);
    }

    [MethodImpl(Compile.Apart)]
    private void Swap(ReadOnlySpan<int> focus, double temperature)
    {
        for (int swap = 0; swap < SwapsPerStep; swap++)
        {
            double slack = SwapTemperature * temperature * Rng.NextExponential();
            if (swapper.TryAt(focus[Rng.Next(focus.Length)], slack))
                Best.Consider();
        }
        timer?.End(Phase.RouteMoves);
    }

    [MethodImpl(Compile.Apart)]
    private bool InsertOptional(ReadOnlySpan<int> removed, double limit)
    {
        int forced = Rng.Next(100) < ForcingPercent ? Math.Min(removed.Length, 1 + Rng.Next(MostForced)) : 0;
        float prizeFactor = Rng.Next(100) < InflatedPercent ? PrizeFactor : 1;
        return inserter.Insert(removed[..forced], limit, float.MaxValue, blinks: true)
            && inserter.Insert(removed[forced..], limit, prizeFactor, blinks: true);
    }

    [Conditional("DEBUG")]
    private void AssertCostMatchesRoutes()
    {
        Subproblem problem = search.Problem;
        double cost = 0;
        for (int route = 0; route < routes.RouteCount; route++)
        {
            for (int i = 0; !routes[route].IsIdle && i <= routes[route].Count; i++)
                cost += routes[route].Rate * problem.Distance(routes.NodeBefore(route, i), routes.Slots.NodeAt(route, i));
            cost += routes[route].FixedCost + routes[route].Surcharge;
        }
        for (int customer = 1; customer <= problem.Customers; customer++)
            cost += routes.RouteOf(customer) == FeasibleSolution.Unassigned ? Math.Max(0, problem.Prizes[customer]) : 0;
        Debug.Assert(Math.Abs(cost - routes.Score.Cost) <= 1e-6 * cost + 1e-9 * problem.MissPenalty, "The running cost has drifted.");
    }
}
