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
    private readonly ulong[] scanned = new ulong[routes.Room.Length / 64];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Insert(int customer, in Penalties penalties)
    {
        (int route, int position) = FindPlace(customer, penalties);
        if (dice.Next(BlinkOdds) == 0 && !routes.IsUnused(route))
        {
            // Now and then the best place is passed over, so that the same removal can end differently.
            ref float leg = ref routes.Slots.LegAt(route, position);
            float length = leg;
            leg = Blocked;
            (route, position) = FindPlace(customer, penalties);
            leg = length;
        }
        routes.Insert(route, position, customer);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private (int Route, int Position) FindPlace(int customer, in Penalties penalties)
    {
        float demand = space.Demands[customer], loadWeight = (float)penalties.Load, timeWeight = (float)penalties.Time;
        float fromDepot = space.Distance(0, customer);
        Vector2 point = space.Points[customer];
        Place best = Place.Nowhere;
        if (routes.UnusedCount > 0)
        {
            float roundTrip = fromDepot + (space.Rows is null ? fromDepot : space.Distance(customer, 0));
            float overtime = routes.IsTimed ? float.MaxNative(0, roundTrip + serviceTime - (float)space.Instance.MaxDuration!) : 0;
            best = new Place(roundTrip + timeWeight * overtime, Place.NewRoute, 0);
        }

        // The routes just changed have room and are near, so they give a tight bound for the rest.
        foreach (int route in routes.Touched)
        {
            best = Place.Cheaper(best, PlaceIn(route, customer, point, fromDepot, demand, loadWeight, timeWeight));
            scanned[route >> 6] |= 1UL << route;
        }
        for (int word = 0; word < scanned.Length; word++)
        {
            ulong candidates = RoutesWithRoom(word * 64, demand - best.Cost / loadWeight) & ~scanned[word];
            for (scanned[word] = 0; candidates != 0; candidates &= candidates - 1)
            {
                int route = word * 64 + BitOperations.TrailingZeroCount(candidates);
                best = Place.Cheaper(best, PlaceIn(route, customer, point, fromDepot, demand, loadWeight, timeWeight));
            }
        }
        return (best.Route == Place.NewRoute ? FirstUnused() : best.Route, best.Position);
    }

    /// <summary>Of the 64 routes from <paramref name="first"/>, those with more room than <paramref name="needed"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ulong RoutesWithRoom(int first, float needed)
    {
        int count = Math.Min(64, routes.RouteCount - first);
        ref float room = ref routes.Room[first];
        ulong found = 0;
        for (int i = 0; i < count; i += TLanes.Count)
            found |= (ulong)TLanes.LessThan(TLanes.Broadcast(needed), TLanes.Load(in room, i)) << i;
        return found & (ulong.MaxValue >> (64 - count));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Place PlaceIn(int route, int customer, Vector2 point, float fromDepot, float demand, float loadWeight, float timeWeight)
    {
        int start = space.Frames[route].Start, count = routes[route].Count, row = customer * space.Nodes.Length;
        float tagged = space.Rows is null
            ? routes.Slots.CheapestDetour(route, count, point, start == 0 ? fromDepot : space.Distance(start, customer), space.Rounder)
            : routes.Slots.CheapestDetour(route, count, start, in space.Columns![row], in space.Rows[row]);
        float detour = routes.Slots.DetourOf(tagged), cost = detour + loadWeight * float.MaxNative(0, demand - routes.Room[route]);
        if (routes.IsTimed)
        {
            float spare = (float)routes.SpareTime(route);
            cost += timeWeight * (float.MaxNative(0, detour + serviceTime - spare) - float.MaxNative(0, -spare));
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
}
