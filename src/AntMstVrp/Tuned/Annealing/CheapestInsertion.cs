using System.Numerics;
using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;
using AntMstVrp.Problem;
using AntMstVrp.Tuned.Basis;
using AntMstVrp.Tuned.Editing;
using AntMstVrp.Tuned.Rules;
using AntMstVrp.Tuned.Space;

namespace AntMstVrp.Tuned.Annealing;

/// <summary>Puts a customer where its detour and the penalties that it causes are least.</summary>
internal sealed class CheapestInsertion<TLanes, TRuler, TProblem> : Inserter
    where TLanes : struct, ILanes<TLanes>
    where TRuler : struct, IRuler
    where TProblem : struct, IProblemClass
{
    private const int BlinkOdds = 100, OtherKindOdds = 8;
    private const float Blocked = -1e25f, Dearest = 1e29f;

    private readonly Workbench<TLanes> bench;
    private readonly SearchSpace space;
    private readonly WorkingRoutes<TLanes> routes;
    private readonly RouteSlots<TLanes> slots;
    private readonly TRuler ruler;
    private readonly Customer[] customers;
    private readonly ulong[] scanned;
    private readonly Places places;
    private readonly float missPrice;
    private readonly bool hasOpenRoutes, pricesPlaces;
    private readonly double[] prices;

    public CheapestInsertion(Workbench<TLanes> bench, TRuler ruler)
    {
        this.bench = bench;
        this.ruler = ruler;
        space = bench.Space;
        routes = bench.Routes;
        slots = routes.Slots;
        scanned = new ulong[routes.Room.Length / 64];
        places = new Places(space.Customers);
        missPrice = (float)Math.Min(Dearest, space.MissPrice);
        hasOpenRoutes = space.Instance.Has(Features.OpenRoutes);
        pricesPlaces = hasOpenRoutes || routes.Rules.DependsOnPlace;
        prices = bench.Penalties.Prices;
        customers = new Customer[space.Customers + 1];
        for (int node = 1; node < customers.Length; node++)
            customers[node] = Describe(node);
    }

    [MethodImpl(Compile.Apart)]
    public override bool Insert(ReadOnlySpan<int> order, double limit, float generosity, bool blinks)
    {
        ref readonly Score score = ref routes.Score;
        double loadPrice = bench.Penalties.Load;
        foreach (int node in order)
        {
            double price = TProblem.IsPlain ? score.Cost + space.MissPrice * score.Missed + loadPrice * score.Overload : bench.Price;
            if (price > limit)
                return false;
            ref Customer customer = ref customers[node];
            float worth = missPrice;
            if (!TProblem.IsPlain)
                worth = float.MinNative(missPrice, generosity * (customer.Prize + (float)bench.PrizeBonus));
            var query = new Query(ref customer, (float)loadPrice, worth);
            Place place = FindPlace(query);
            if (blinks && bench.Dice.Next(BlinkOdds) == 0 && place.Route < Place.NewRoute)
                place = NextAfter(place, query);

            if (place.Route < Place.NewRoute)
                InsertAt(place.Route, place.Position, customer.Probe);
            else if (place.Route == Place.NewRoute)
                routes.Open(blinks && !TProblem.IsPlain ? AnyKindAtTimes(place.Position) : place.Position, new(in node));
            else
                routes.LeaveOut(node);
        }
        return true;
    }

    [MethodImpl(Compile.Inline)]
    private void InsertAt(int route, int position, Probe probe)
    {
        int next = slots.NodeAt(route, position);
        float legIn = LegTo(probe.Node, from: routes.NodeBefore(route, position));
        float legOut = !TProblem.IsPlain && next == VehicleKind.OpenEnd ? 0 : ruler.Distance(probe.Node, next);
        routes.Insert(route, position, probe, legIn, legOut);
    }

    /// <summary>In a table, the customer's own row is the one in the cache.</summary>
    [MethodImpl(Compile.Inline)]
    private float LegTo(int customer, int from) =>
        TRuler.IsTable ? ruler.RowOf(customer).From(from) : ruler.Distance(from, customer);

    /// <summary>Now and then the best place is passed over, so that the same removal can end differently.</summary>
    [MethodImpl(Compile.Apart)]
    private Place NextAfter(Place best, in Query query)
    {
        ref float leg = ref slots.LegAt(best.Route, best.Position);
        float length = leg;
        leg = Blocked;
        Place next = FindPlace(query);
        leg = length;
        routes.Detours.Remember(query.Customer.Probe.Node, best.Route, 0, 0);
        return next;
    }

    /// <summary>The vehicle that is cheapest for a route's first customer may not do for the next.</summary>
    [MethodImpl(Compile.Apart)]
    private int AnyKindAtTimes(int cheapest)
    {
        if (routes.Garage.Kinds == 1 || bench.Dice.Next(OtherKindOdds) > 0)
            return cheapest;
        int kind = bench.Dice.Next(routes.Garage.Kinds);
        return routes.Garage.Has(kind) ? kind : cheapest;
    }

    [MethodImpl(Compile.Apart)]
    private Place FindPlace(in Query query)
    {
        // The routes just changed have room and are near, so they give a tight bound for the rest.
        var best = new Place(query.Worth, Place.LeftOut, 0);
        foreach (int route in routes.Touched)
        {
            // An idle route has no room, so on a plain problem it is quicker to price it out than to ask.
            if (!TProblem.IsPlain && routes[route].IsIdle)
                continue;
            best = Place.Cheaper(best, PlaceOf(query, route, Scan(query, route, best)));
            scanned[route >> 6] |= 1UL << route;
        }
        if (TProblem.IsPlain && routes.Garage.CanOpenRoute && routes.Garage.Has(0))
            best = Place.Cheaper(best, new Place(query.Customer.LeastAlone, Place.NewRoute, 0));
        else if (!TProblem.IsPlain && query.Customer.LeastAlone <= best.Cost && routes.Garage.CanOpenRoute)
            best = Place.Cheaper(best, Alone(query));

        for (int word = 0; word < scanned.Length; word++)
        {
            ref readonly float room = ref routes.Room[word * 64];
            ulong candidates = routes.Detours.Promising(
                query.Customer.Probe.Node, word * 64, in room, query.Customer.Demand, query.LoadPrice, best.Cost);
            candidates &= ~scanned[word];
            scanned[word] = 0;
            if (candidates != 0)
                best = CheapestAmong(query, word * 64, candidates, best);
        }
        return best;
    }

    [MethodImpl(Compile.Apart)]
    private Place CheapestAmong(in Query query, int first, ulong candidates, Place best)
    {
        int node = query.Customer.Probe.Node;
        for (; candidates != 0; candidates &= candidates - 1)
        {
            int route = first + BitOperations.TrailingZeroCount(candidates);
            if (!TProblem.IsPlain && routes.Detours.Recall(node, route) >= best.Cost)
                continue;
            Offer offer = Scan(query, route, best);
            routes.Detours.Remember(node, route, offer.Detour, offer.Price);
            best = Place.Cheaper(best, PlaceOf(query, route, offer));
        }
        return best;
    }

    [MethodImpl(Compile.Inline)]
    private Place PlaceOf(in Query query, int route, Offer offer) => new(offer.Price + Overload(query, route), route, offer.Position);

    [MethodImpl(Compile.Inline)]
    private float Overload(in Query query, int route) => query.LoadPrice * float.MaxNative(0, query.Customer.Demand - routes.Room[route]);

    /// <summary>
    /// If the route cannot beat <paramref name="rival"/>, the price may be too low, but not as low as the rival's.
    /// </summary>
    [MethodImpl(Compile.Inline)]
    private Offer Scan(in Query query, int route, Place rival)
    {
        ref readonly RouteState state = ref routes[route];
        int node = query.Customer.Probe.Node;
        float fromStart = state.Start == 0 ? query.Customer.FromDepot : ruler.Distance(state.Start, node);
        float detour = hasOpenRoutes ? 0 : slots.CheapestDetour(ruler, route, state.Count, query.Customer.Probe, fromStart);
        if (TProblem.IsPlain)
            return new(detour, detour, slots.PositionOf(detour));

        // Most routes are ruled out by their detours alone.
        float cost = (float)state.Rate * detour;
        int position = slots.PositionOf(detour);
        float bound = rival.Cost - Overload(query, route), price = cost;
        if (price <= bound && !hasOpenRoutes)
            price += routes.Rules.PriceRoute(node, route, state, detour, prices);
        if (price <= bound && pricesPlaces)
            price = PricePlaces(node, route, fromStart, ref position);
        return new(hasOpenRoutes ? price : cost, price, position);
    }

    [MethodImpl(Compile.Apart)]
    private float PricePlaces(int node, int route, float fromStart, ref int position)
    {
        ref readonly RouteState state = ref routes[route];
        ref float legsIn = ref places.LegsIn, legsOut = ref places.LegsOut, costs = ref places.Costs;
        ref float legs = ref slots.LegAt(route, 0);
        bool isOpen = hasOpenRoutes && slots.NodeAt(route, state.Count) == VehicleKind.OpenEnd;
        slots.Measure(ruler, route, state.Count, isOpen, customers[node].Probe, fromStart, ref legsIn, ref legsOut);
        TLanes rate = TLanes.Broadcast((float)state.Rate);
        for (int i = 0; i <= state.Count; i += TLanes.Count)
            TLanes.Store(rate * (TLanes.Load(in legsIn, i) + (TLanes.Load(in legsOut, i) - TLanes.Load(in legs, i))), ref costs, i);

        places.Customer = node;
        routes.Rules.PricePlaces(slots, route, state, places, prices);
        float least = slots.Cheapest(in costs, state.Count);
        position = slots.PositionOf(least);
        float detour = Unsafe.Add(ref legsIn, position) + Unsafe.Add(ref legsOut, position) - Unsafe.Add(ref legs, position);
        return least + routes.Rules.PriceRoute(node, route, state, detour, prices);
    }

    /// <summary>The cheapest new route.</summary>
    [MethodImpl(Compile.Apart)]
    private Place Alone(in Query query)
    {
        var best = new Place(query.Worth, Place.LeftOut, 0);
        int node = query.Customer.Probe.Node;
        for (int index = 0; index < routes.Garage.Kinds; index++)
        {
            if (!routes.Garage.Has(index))
                continue;
            VehicleKind kind = space.Kinds[index];
            double length = LengthAlone(node, kind);
            double overload = Math.Max(0, (double)space.Demands[node] - kind.Capacities[0]);
            double price = kind.FixedCost + kind.Rate * length + query.LoadPrice * overload;
            if (price < best.Cost)
                price += routes.Rules.PriceAlone(node, index, length, prices);
            best = Place.Cheaper(best, new Place((float)price, Place.NewRoute, index));
        }
        return best;
    }

    [MethodImpl(Compile.Inline)]
    private double LengthAlone(int node, VehicleKind kind) => (double)space.Distance(kind.Start, node) + space.Distance(node, kind.End);

    private Customer Describe(int node)
    {
        double alone = double.PositiveInfinity;
        foreach (VehicleKind kind in space.Kinds.AsSpan(0, routes.Garage.Kinds))
            alone = Math.Min(alone, kind.FixedCost + kind.Rate * LengthAlone(node, kind));
        // A prize of nothing still grows with generosity.
        float prize = space.Prizes[node] == SearchSpace.Required ? Dearest : (float)Math.Max(1e-30, space.Prizes[node]);
        return new(new Probe(node, space.Map.Points[node]), space.Demands[node], space.Distance(0, node), (float)alone, prize);
    }

    /// <summary>The cost of a route's least detour, and its cheapest place under the rules, overload apart.</summary>
    private readonly record struct Offer(float Detour, float Price, int Position);

    private readonly record struct Customer(Probe Probe, float Demand, float FromDepot, float LeastAlone, float Prize);

    [method: MethodImpl(Compile.Inline)]
    private readonly ref struct Query(ref Customer customer, float loadPrice, float worth)
    {
        public readonly ref Customer Customer = ref customer;

        /// <summary>That of a unit of overload.</summary>
        public readonly float LoadPrice = loadPrice;

        /// <summary>The customer is left out if every place costs more.</summary>
        public readonly float Worth = worth;
    }
}
