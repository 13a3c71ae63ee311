using System.Numerics;
using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;

namespace AntMstVrp.Tuned;

/// <summary>Puts a customer where its detour and the penalties that it causes are least.</summary>
internal sealed class CheapestInsertion<TLanes, TDistance, TProblem> : Inserter
    where TLanes : struct, ILanes<TLanes>
    where TDistance : struct, IDistanceFunction
    where TProblem : struct, IProblemClass
{
    private const int OtherTypeOdds = 8;
    private const float Blocked = -1e25f, HighestCost = 1e29f;

    private readonly SearchState<TLanes> search;
    private readonly Subproblem problem;
    private readonly WorkingRoutes<TLanes> routes;
    private readonly RouteSlots<TLanes> slots;
    private readonly TDistance metric;
    private readonly Customer[] customers;
    private readonly ulong[] scanned;
    private readonly InsertionCosts positions;
    private readonly float missPenalty;
    private readonly int blinkOdds;
    private readonly bool hasOpenRoutes, costsPositions;
    private readonly double[] weights;

    public CheapestInsertion(SearchState<TLanes> search, TDistance metric)
    {
        this.search = search;
        this.metric = metric;
        problem = search.Problem;
        routes = search.Routes;
        slots = routes.Slots;
        scanned = new ulong[routes.Residual.Length / 64];
        positions = new InsertionCosts(problem.Customers);
        missPenalty = (float)Math.Min(HighestCost, problem.MissPenalty);
        blinkOdds = (int)Math.Min(int.MaxValue, 1 / problem.Data.Tuning.BlinkRate);
        hasOpenRoutes = problem.Data.Has(Traits.OpenRoutes);
        costsPositions = hasOpenRoutes || routes.Rules.DependsOnPosition;
        weights = search.Penalties.Weights;
        customers = new Customer[problem.Customers + 1];
        for (int node = 1; node < customers.Length; node++)
            customers[node] = Describe(node);
    }

    [MethodImpl(Compile.Apart)]
    public override bool Insert(ReadOnlySpan<int> order, double limit, float prizeFactor, bool blinks)
    {
        double loadWeight = search.Penalties.Load;
        foreach (int node in order)
        {
            double price = TProblem.IsCapacityOnly ? search.CostWithOverload : search.PenalisedCost;
            if (price > limit)
                return false;
            ref Customer customer = ref customers[node];
            float mostCost = missPenalty;
            if (!TProblem.IsCapacityOnly)
                mostCost = float.MinNative(missPenalty, prizeFactor * (customer.Prize + (float)search.PrizeBonus));
            var query = new Query(ref customer, (float)loadWeight, mostCost);
            Insertion insertion = FindInsertion(query);
            if (blinks && search.Rng.Next(blinkOdds) == 0 && insertion.Route < Insertion.NewRoute)
                insertion = NextAfter(insertion, query);

            if (insertion.Route < Insertion.NewRoute)
                InsertAt(insertion.Route, insertion.Position, customer.Query);
            else if (insertion.Route == Insertion.NewRoute)
                routes.Open(blinks && !TProblem.IsCapacityOnly ? AnyTypeAtTimes(insertion.Position) : insertion.Position, new(in node));
            else
                routes.LeaveOut(node);
        }
        return true;
    }

    [MethodImpl(Compile.Inline)]
    private void InsertAt(int route, int position, QueryNode query)
    {
        int next = slots.NodeAt(route, position);
        float arcIn = ArcTo(query.Node, from: routes.NodeBefore(route, position));
        float arcOut = !TProblem.IsCapacityOnly && next == VehicleTypeData.OpenEnd ? 0 : metric.Distance(query.Node, next);
        routes.Insert(route, position, query, arcIn, arcOut);
    }

    /// <summary>In a table, the customer's own row is the one in the cache.</summary>
    [MethodImpl(Compile.Inline)]
    private float ArcTo(int customer, int from) =>
        TDistance.IsTable ? metric.RowOf(customer).From(from) : metric.Distance(from, customer);

    /// <summary>Now and then the best position is passed over, so that the same removal can end differently.</summary>
    [MethodImpl(Compile.Apart)]
    private Insertion NextAfter(Insertion best, in Query query)
    {
        ref float arc = ref slots.ArcAt(best.Route, best.Position);
        float length = arc;
        arc = Blocked;
        Insertion next = FindInsertion(query);
        arc = length;
        routes.InsertionCache.Store(query.Customer.Query.Node, best.Route, 0, 0);
        return next;
    }

    /// <summary>The vehicle that is cheapest for a route's first customer may not do for the next.</summary>
    [MethodImpl(Compile.Apart)]
    private int AnyTypeAtTimes(int cheapest)
    {
        if (routes.FreeVehicles.Types == 1 || search.Rng.Next(OtherTypeOdds) > 0)
            return cheapest;
        int type = search.Rng.Next(routes.FreeVehicles.Types);
        return routes.FreeVehicles.Has(type) ? type : cheapest;
    }

    [MethodImpl(Compile.Apart)]
    private Insertion FindInsertion(in Query query)
    {
        // The routes just changed have room and are near, so they give a tight bound for the rest.
        var best = new Insertion(query.Limit, Insertion.LeftOut, 0);
        foreach (int route in routes.Touched)
        {
            // An idle route has no room, so on a plain problem it is quicker to price it out than to ask.
            if (!TProblem.IsCapacityOnly && routes[route].IsIdle)
                continue;
            best = Insertion.Cheaper(best, InsertionOf(query, route, Scan(query, route, best)));
            scanned[route >> 6] |= 1UL << route;
        }
        if (TProblem.IsCapacityOnly && routes.FreeVehicles.CanOpenRoute && routes.FreeVehicles.Has(0))
            best = Insertion.Cheaper(best, new Insertion(query.Customer.LeastAlone, Insertion.NewRoute, 0));
        else if (!TProblem.IsCapacityOnly && query.Customer.LeastAlone <= best.Cost && routes.FreeVehicles.CanOpenRoute)
            best = Insertion.Cheaper(best, Alone(query));

        for (int word = 0; word < scanned.Length; word++)
        {
            ref readonly float residual = ref routes.Residual[word * 64];
            ulong candidates = routes.InsertionCache.Promising(
                query.Customer.Query.Node, word * 64, in residual, query.Customer.Demand, query.LoadWeight, best.Cost);
            candidates &= ~scanned[word];
            scanned[word] = 0;
            if (candidates != 0)
                best = CheapestAmong(query, word * 64, candidates, best);
        }
        return best;
    }

    [MethodImpl(Compile.Apart)]
    private Insertion CheapestAmong(in Query query, int first, ulong candidates, Insertion best)
    {
        int node = query.Customer.Query.Node;
        for (; candidates != 0; candidates &= candidates - 1)
        {
            int route = first + BitOperations.TrailingZeroCount(candidates);
            if (!TProblem.IsCapacityOnly && routes.InsertionCache.Lookup(node, route) >= best.Cost)
                continue;
            Offer offer = Scan(query, route, best);
            routes.InsertionCache.Store(node, route, offer.Detour, offer.Cost);
            best = Insertion.Cheaper(best, InsertionOf(query, route, offer));
        }
        return best;
    }

    [MethodImpl(Compile.Inline)]
    private Insertion InsertionOf(in Query query, int route, Offer offer) =>
        new(offer.Cost + Overload(query, route), route, offer.Position);

    [MethodImpl(Compile.Inline)]
    private float Overload(in Query query, int route) =>
        query.LoadWeight * float.MaxNative(0, query.Customer.Demand - routes.Residual[route]);

    /// <summary>
    /// If the route cannot beat <paramref name="rival"/>, the price may be too low, but not as low as the rival's.
    /// </summary>
    [MethodImpl(Compile.Inline)]
    private Offer Scan(in Query query, int route, Insertion rival)
    {
        ref readonly RouteState state = ref routes[route];
        int node = query.Customer.Query.Node;
        float fromStart = state.Start == 0 ? query.Customer.FromDepot : metric.Distance(state.Start, node);
        float detour =
            hasOpenRoutes ? 0 : slots.CheapestDetour(metric, route, state.Count, query.Customer.Query, fromStart);
        if (TProblem.IsCapacityOnly)
            return new(detour, detour, slots.PositionOf(detour));

        // Most routes are ruled out by their detours alone.
        float cost = (float)state.Rate * detour;
        int position = slots.PositionOf(detour);
        float bound = rival.Cost - Overload(query, route), price = cost;
        if (price <= bound && !hasOpenRoutes)
            price += routes.Rules.PenaliseInsertion(node, route, state, detour, weights);
        if (price <= bound && costsPositions)
            price = PenalisePositions(node, route, fromStart, ref position);
        return new(hasOpenRoutes ? price : cost, price, position);
    }

    [MethodImpl(Compile.Apart)]
    private float PenalisePositions(int node, int route, float fromStart, ref int position)
    {
        ref readonly RouteState state = ref routes[route];
        ref float arcsIn = ref positions.ArcsIn, arcsOut = ref positions.ArcsOut, costs = ref positions.Costs;
        ref float arcs = ref slots.ArcAt(route, 0);
        routes.PricePositions(metric, route, customers[node].Query, fromStart, positions, weights);
        float least = slots.Cheapest(in costs, state.Count);
        position = slots.PositionOf(least);
        float detour =
            Unsafe.Add(ref arcsIn, position) + Unsafe.Add(ref arcsOut, position) - Unsafe.Add(ref arcs, position);
        return least + routes.Rules.PenaliseInsertion(node, route, state, detour, weights);
    }

    /// <summary>The cheapest new route.</summary>
    [MethodImpl(Compile.Apart)]
    private Insertion Alone(in Query query)
    {
        var best = new Insertion(query.Limit, Insertion.LeftOut, 0);
        int node = query.Customer.Query.Node;
        for (int index = 0; index < routes.FreeVehicles.Types; index++)
        {
            if (!routes.FreeVehicles.Has(index))
                continue;
            VehicleTypeData type = problem.Types[index];
            double length = LengthAlone(node, type);
            double overload = Math.Max(0, (double)problem.Demands[node] - type.Capacities[0]);
            double price = type.FixedCost + type.Rate * length + query.LoadWeight * overload;
            if (price < best.Cost)
                price += routes.Rules.PenaliseAlone(node, index, length, weights);
            best = Insertion.Cheaper(best, new Insertion((float)price, Insertion.NewRoute, index));
        }
        return best;
    }

    [MethodImpl(Compile.Inline)]
    private double LengthAlone(int node, VehicleTypeData type) =>
        (double)problem.Distance(type.Start, node) + problem.Distance(node, type.End);

    private Customer Describe(int node)
    {
        double alone = double.PositiveInfinity;
        foreach (VehicleTypeData type in problem.Types.AsSpan(0, routes.FreeVehicles.Types))
            alone = Math.Min(alone, type.FixedCost + type.Rate * LengthAlone(node, type));
        // A prize of nothing still grows with the prize factor.
        float prize =
            problem.Prizes[node] == Subproblem.Required ? HighestCost : (float)Math.Max(1e-30, problem.Prizes[node]);
        return new(new QueryNode(node, problem.Distances.Points[node]), problem.Demands[node], problem.Distance(0, node), (float)alone, prize);
    }

    /// <summary>
    /// The cost of a route's least detour, and its cheapest position under the rules, overload apart.
    /// </summary>
    private readonly record struct Offer(float Detour, float Cost, int Position);

    private readonly record struct Customer(QueryNode Query, float Demand, float FromDepot, float LeastAlone, float Prize);

    [method: MethodImpl(Compile.Inline)]
    private readonly ref struct Query(ref Customer customer, float loadWeight, float mostCost)
    {
        public readonly ref Customer Customer = ref customer;

        /// <summary>That of a unit of overload.</summary>
        public readonly float LoadWeight = loadWeight;

        /// <summary>The customer is left out if every position costs more.</summary>
        public readonly float Limit = mostCost;
    }
}
