using System.Numerics;
using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;

namespace AntMstVrp.Tuned.Annealing;

/// <summary>Puts a customer where its detour and the penalties that it causes are least.</summary>
internal sealed class CheapestInsertion<TLanes>(SearchSpace space, WorkingRoutes<TLanes> routes, Dice dice)
    where TLanes : struct, ILanes<TLanes>
{
    private const int BlinkOdds = 100;
    private const float Blocked = -1e25f;

    private readonly float serviceTime = (float)space.Instance.ServiceTime;
    private readonly float maxDuration = (float)(space.Instance.MaxDuration ?? double.PositiveInfinity);
    private readonly float[] roundTrips = [.. Enumerable.Range(0, space.Customers + 1).Select(node => space.Distance(0, node) + space.Distance(node, 0))];
    private readonly ulong[] scanned = new ulong[routes.Room.Length / 64];

    [MethodImpl(Compile.Hot)]
    public void Insert(int customer, in Penalties penalties)
    {
        (int route, int position) = FindPlace(customer, penalties);
        if (dice.Next(BlinkOdds) == 0 && !routes.IsUnused(route))
        {
            // Now and then the best place is passed over, so that the same removal can end differently.
            ref float leg = ref routes.Slots.LegAt(route, position);
            float length = leg;
            leg = Blocked;
            int passedOver = route;
            (route, position) = FindPlace(customer, penalties);
            leg = length;
            routes.Detours.Remember(customer, passedOver, 0);
        }
        routes.Insert(route, position, customer);
    }

    [MethodImpl(Compile.Apart)]
    private (int Route, int Position) FindPlace(int customer, in Penalties penalties)
    {
        var query = new Query(customer, space.Points[customer], space.Demands[customer], (float)penalties.Load, (float)penalties.Time);
        Place best = Place.Nowhere;
        if (routes.UnusedCount > 0)
        {
            float roundTrip = roundTrips[customer];
            best = new Place(roundTrip + query.TimeWeight * float.MaxNative(0, roundTrip + serviceTime - maxDuration), Place.NewRoute, 0);
        }

        // The routes just changed have room and are near, so they give a tight bound for the rest.
        foreach (int route in routes.Touched)
        {
            best = Place.Cheaper(best, Price(query, route, Scan(query, route)));
            scanned[route >> 6] |= 1UL << route;
        }
        for (int word = 0; word < scanned.Length; word++)
        {
            ulong candidates = routes.Detours.Promising(customer, word * 64, in routes.Room[word * 64], query.Demand, query.LoadWeight, best.Cost) & ~scanned[word];
            scanned[word] = 0;
            if (candidates != 0)
                best = CheapestAmong(query, word * 64, candidates, best);
        }
        return (best.Route == Place.NewRoute ? FirstUnused() : best.Route, best.Position);
    }

    [MethodImpl(Compile.Apart)]
    private Place CheapestAmong(in Query query, int first, ulong candidates, Place best)
    {
        for (; candidates != 0; candidates &= candidates - 1)
        {
            int route = first + BitOperations.TrailingZeroCount(candidates);
            float tagged = Scan(query, route);
            routes.Detours.Remember(query.Customer, route, tagged);
            best = Place.Cheaper(best, Price(query, route, tagged));
        }
        return best;
    }

    [MethodImpl(Compile.Inline)]
    private float Scan(in Query query, int route)
    {
        int start = space.Frames[route].Start, count = routes[route].Count;
        if (space.Rows is not null)
            return ScanMatrix(query.Customer, route, start, count);
        float fromStart = start == 0 ? roundTrips[query.Customer] * 0.5f : space.Distance(start, query.Customer);
        return routes.Slots.CheapestDetour(route, count, query.Point, fromStart, space.Rounder);
    }

    [MethodImpl(Compile.Inline)]
    private float ScanMatrix(int customer, int route, int start, int count) =>
        routes.Slots.CheapestDetour(route, count, start, in space.Columns![customer * space.Nodes.Length], in space.Rows![customer * space.Nodes.Length]);

    [MethodImpl(Compile.Inline)]
    private Place Price(in Query query, int route, float tagged)
    {
        float cost = tagged + query.LoadWeight * float.MaxNative(0, query.Demand - routes.Room[route]);
        if (routes.IsTimed)
        {
            float spare = (float)routes.SpareTime(route);
            cost += query.TimeWeight * (float.MaxNative(0, tagged + serviceTime - spare) - float.MaxNative(0, -spare));
        }
        return new Place(cost, route, routes.Slots.PositionOf(tagged));
    }

    private int FirstUnused()
    {
        int route = 0;
        while (!routes.IsUnused(route))
            route++;
        return route;
    }

    private readonly record struct Query(int Customer, Vector2 Point, float Demand, float LoadWeight, float TimeWeight);
}
