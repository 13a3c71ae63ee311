using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;

namespace AntMstVrp.Tuned;

/// <summary>
/// Puts a job where it costs least, where the rules cannot price that from their labels alone. Detours and labels bound
/// the price of each route and position from below. The most promising are then tried on a copy of the route, until no
/// bound is below the best price.
/// </summary>
internal sealed class TrialInsertion<TLanes, TDistance>(SearchState<TLanes> search, TDistance metric) : Inserter
    where TLanes : struct, ILanes<TLanes>
    where TDistance : struct, IDistanceFunction
{
    private const int Nowhere = -1, NewRoute = -2, MostPlaced = 3, OtherTypeOdds = 8;

    // In one route, for one job.
    private const int MostTrials = 12;
    private const float HighestCost = 1e29f, Done = float.MaxValue;

    // In a matrix a shipment can cost less than either of its ends, so one job in so many is bounded by nothing.
    private const int UnboundedOdds = 16;

    private readonly Subproblem problem = search.Problem;
    private readonly WorkingRoutes<TLanes> routes = search.Routes;
    private readonly RouteSlots<TLanes> slots = search.Routes.Slots;
    private readonly InsertionCosts firsts = new(search.Problem.MostStops), seconds = new(search.Problem.MostStops);
    private readonly FlatMatrix pairs = new(2, search.Problem.MostStops + 2);
    private readonly float[] bounds = new float[search.Routes.RouteCount], detours = new float[search.Routes.RouteCount];
    private readonly Placement[] chosen = new Placement[MostPlaced];
    private readonly int blinkOdds = (int)Math.Min(int.MaxValue, 1 / search.Problem.Data.Tuning.BlinkRate);
    private readonly bool hasOpenRoutes = search.Problem.Data.Has(Traits.OpenRoutes),
        hasTrips = search.Problem.Data.Has(Traits.SeveralTrips);

    private Job job;
    private bool mayBlink;
    private int trialsLeft;
    private (double Price, int Route, int Type, int Count) best;

    [MethodImpl(Compile.Apart)]
    public override bool Insert(ReadOnlySpan<int> order, double limit, float prizeFactor, bool blinks)
    {
        mayBlink = blinks;
        foreach (int customer in order)
        {
            double slack = limit - search.PenalisedCost;
            if (slack < 0)
                return false;
            job = Job.Of(problem, customer);
            double worth = Worth(job.First, prizeFactor) + (job.IsPair ? Worth(job.Second, prizeFactor) : 0);
            best = (Math.Min(Math.Min(worth, HighestCost), slack + 1e-9 * Math.Abs(limit)), Nowhere, 0, 0);
            SearchRoutes();
            SearchNewRoutes();
            Place();
        }
        return true;
    }

    /// <summary>A prize of nothing still grows with the prize factor.</summary>
    private double Worth(int customer, float prizeFactor) => problem.Prizes[customer] == Subproblem.Required
        ? problem.MissPenalty
        : Math.Min(problem.MissPenalty, prizeFactor * (Math.Max(1e-30, problem.Prizes[customer]) + search.PrizeBonus));

    [MethodImpl(Compile.Hot)]
    private void Place()
    {
        if (best.Route >= 0)
        {
            routes.Insert(best.Route, chosen.AsSpan(0, best.Count));
        }
        else if (best.Route == NewRoute)
        {
            // The vehicle that is cheapest for a route's first job may not do for the next.
            int other =
                mayBlink && search.Rng.Next(OtherTypeOdds) == 0 ? search.Rng.Next(routes.FreeVehicles.Types) : best.Type;
            routes.Open(routes.FreeVehicles.Has(other) ? other : best.Type, job.IsPair ? [job.First, job.Second] : [job.First]);
        }
        else
        {
            routes.LeaveOut(job.First);
            if (job.IsPair)
                routes.LeaveOut(job.Second);
        }
    }

    [MethodImpl(Compile.Apart)]
    private void SearchRoutes()
    {
        bool isBounded = !hasOpenRoutes && !(TDistance.IsTable && search.Rng.Next(UnboundedOdds) == 0);
        for (int route = 0; route < bounds.Length; route++)
        {
            ref readonly RouteState state = ref routes[route];
            detours[route] = state.IsIdle || !isBounded ? 0 : LeastDetour(job.First, route);
            bounds[route] = state.IsIdle ? Done : (float)(state.Rate * detours[route] + Overload(route));
        }
        for (int route; (route = MostPromising()) != Nowhere; bounds[route] = Done)
        {
            double rate = routes[route].Rate, floor = Overload(route) + RouteWidePenalty(route, detours[route]);
            if (floor + rate * detours[route] >= best.Price)
                continue;
            if (job.IsPair && isBounded && floor + rate * LeastDetour(job.Second, route) >= best.Price)
                continue;
            trialsLeft = MostTrials;
            PricePositions(job.First, route, firsts);
            if (job.IsPair)
                TryPairs(route, floor);
            else
                TrySingles(route, floor);
            if (hasTrips)
                TryNewTrips(route);
        }
    }

    [MethodImpl(Compile.Inline)]
    private int MostPromising()
    {
        (float least, int found) = ((float)best.Price, Nowhere);
        for (int route = 0; route < bounds.Length; route++)
            (least, found) = bounds[route] < least ? (bounds[route], route) : (least, found);
        return found;
    }

    [MethodImpl(Compile.Inline)]
    private double Overload(int route) => search.Penalties.Load * routes[route].OverloadAdded(problem.Demands[job.First]);

    [MethodImpl(Compile.Inline)]
    private float RouteWidePenalty(int route, float detour) =>
        routes.Rules.PenaliseInsertion(job.First, route, routes[route], detour, search.Penalties.Weights);

    [MethodImpl(Compile.Inline)]
    private QueryNode Query(int customer) => new(customer, problem.Distances.Points[customer]);

    [MethodImpl(Compile.Inline)]
    private float LeastDetour(int customer, int route) =>
        slots.CheapestDetour(metric, route, routes[route].Count, Query(customer),
            metric.Distance(routes[route].Start, customer));

    [MethodImpl(Compile.Apart)]
    private void PricePositions(int customer, int route, InsertionCosts positions) =>
        routes.PricePositions(metric, route, Query(customer), metric.Distance(routes[route].Start, customer), positions,
            search.Penalties.Weights);

    /// <summary>Takes the cheapest of a row of bounds out of it, if that is worth a trial.</summary>
    [MethodImpl(Compile.Inline)]
    private bool TakeCheapest(ref float row, int route, double floor, out int position)
    {
        float least = slots.Cheapest(in row, routes[route].Count);
        position = slots.PositionOf(least);
        Unsafe.Add(ref row, position) = Done;
        return floor + least < best.Price && trialsLeft > 0;
    }

    [MethodImpl(Compile.Apart)]
    private void TrySingles(int route, double floor)
    {
        while (TakeCheapest(ref firsts.Costs, route, floor, out int position))
            Try(route, [new(job.First, position)]);
    }

    /// <summary>
    /// Two ends apart cost about what each does alone. Side by side, the pickup's arc out leads to the delivery.
    /// </summary>
    [MethodImpl(Compile.Apart)]
    private void TryPairs(int route, double floor)
    {
        int count = routes[route].Count;
        if (floor + slots.Cheapest(in firsts.Costs, count) >= best.Price && !TDistance.IsTable)
            return;
        PricePositions(job.Second, route, seconds);
        float between = metric.Distance(job.First, job.Second), rate = (float)routes[route].Rate, later = Done;
        [MethodImpl(Compile.Inline)]
        float Adjacent(int i) => rate * (between + Unsafe.Add(ref seconds.ArcsOut, i) - Unsafe.Add(ref firsts.ArcsOut, i))
            + float.MaxNative(0, Penalty(seconds, i) - Penalty(firsts, i));
        [MethodImpl(Compile.Inline)]
        float Penalty(InsertionCosts end, int i) =>
            Unsafe.Add(ref end.Costs, i)
                - rate * (Unsafe.Add(ref end.ArcsIn, i) + (Unsafe.Add(ref end.ArcsOut, i) - slots.ArcAt(route, i)));
        for (int i = count; i >= 0; i--)
        {
            pairs[0, i] = Unsafe.Add(ref firsts.Costs, i) + float.MinNative(Adjacent(i), later);
            later = float.MinNative(later, Unsafe.Add(ref seconds.Costs, i));
        }

        while (TakeCheapest(ref pairs[0, 0], route, floor, out int pickup))
        {
            for (int i = 0; i <= count; i++)
                pairs[1, i] = i < pickup ? Done : i == pickup ? Adjacent(i) : Unsafe.Add(ref seconds.Costs, i);
            while (TakeCheapest(ref pairs[1, 0], route, floor + Unsafe.Add(ref firsts.Costs, pickup), out int delivery))
                Try(route, [new(job.First, pickup), new(job.Second, delivery + 1)]);
        }
    }

    /// <summary>The job may make a trip of its own before the first, or after any.</summary>
    [MethodImpl(Compile.Apart)]
    private void TryNewTrips(int route)
    {
        VehicleTypeData type = routes.TypeOf(route);
        int reload = type.Reload, length = job.IsPair ? 3 : 2;
        Span<int> stops = [reload, job.First, job.IsPair ? job.Second : reload, reload];
        double roundTrip = type.Rate * Length(reload, stops[1..length], reload);
        if (roundTrip >= best.Price && type.Start == reload && type.End == reload)
            return;
        for (int position = 0; position <= routes[route].Count; position++)
        {
            if (position == 0 || !problem.IsCustomer(slots.NodeAt(route, position)))
                TryTrip(routes.CutAt(route, position), stops.Slice(position == 0 ? 1 : 0, length), roundTrip);
        }
    }

    [MethodImpl(Compile.Inline)]
    private void TryTrip(RouteCut cut, ReadOnlySpan<int> stops, double roundTrip)
    {
        ref readonly RouteState state = ref routes[cut.Route];
        bool isAtReloadDepot = cut.Position == 0 ? cut.Before == stops[^1] : cut.After == stops[0];
        double bound = isAtReloadDepot
            ? roundTrip
            : state.Rate * (Length(cut.Before, stops, cut.After) - slots.ArcAt(cut.Route, cut.Position));
        if (bound < best.Price
            && bound + routes.Rules.PenaliseTrip(slots, cut, state.Type, stops, search.Penalties.Weights) < best.Price)
            Try(cut.Route, InARow(stops, cut.Position, [default, default, default]));
    }

    [MethodImpl(Compile.Apart)]
    private void SearchNewRoutes()
    {
        ReadOnlySpan<int> stops = job.IsPair ? [job.First, job.Second] : [job.First];
        for (int index = 0; routes.FreeVehicles.CanOpenRoute && index < routes.FreeVehicles.Types; index++)
        {
            VehicleTypeData type = problem.Types[index];
            if (!routes.FreeVehicles.Has(index)
                || type.FixedCost + type.Rate * Length(type.Start, stops, type.End) >= best.Price)
                continue;
            double price =
                routes.PriceNewRoute(index, InARow(stops, 0, [default, default]), search.Penalties, best.Price);
            best = price < best.Price ? (price, NewRoute, index, 0) : best;
        }
    }

    [MethodImpl(Compile.Inline)]
    private static Span<Placement> InARow(ReadOnlySpan<int> stops, int position, Span<Placement> buffer)
    {
        for (int i = 0; i < stops.Length; i++)
            buffer[i] = new(stops[i], position + i);
        return buffer[..stops.Length];
    }

    [MethodImpl(Compile.Inline)]
    private double Length(int from, ReadOnlySpan<int> stops, int to)
    {
        double length =
            metric.Distance(from, stops[0]) + (to == VehicleTypeData.OpenEnd ? 0 : metric.Distance(stops[^1], to));
        for (int i = 1; i < stops.Length; i++)
            length += metric.Distance(stops[i - 1], stops[i]);
        return length;
    }

    /// <summary>Now and then a position is passed over, so that the same removal can end differently.</summary>
    [MethodImpl(Compile.Inline)]
    private void Try(int route, ReadOnlySpan<Placement> stops)
    {
        trialsLeft--;
        if (mayBlink && search.Rng.Next(blinkOdds) == 0)
            return;
        double price = routes.PriceInsertion(route, stops, search.Penalties, best.Price);
        if (price >= best.Price)
            return;
        best = (price, route, 0, stops.Length);
        stops.CopyTo(chosen);
    }
}
