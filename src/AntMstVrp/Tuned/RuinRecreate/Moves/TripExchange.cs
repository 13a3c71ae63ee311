using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using AntMstVrp.Kernels;

namespace AntMstVrp.Tuned;

/// <summary>
/// Trades a customer's trip, or it and all later ones, for as many trips of another vehicle or for none. Within one
/// route it moves the trip. That changes no distance, but makes room in time.
/// </summary>
internal sealed class TripExchange<TLanes>(SearchState<TLanes> search) : RouteMove
    where TLanes : struct, ILanes<TLanes>
{
    private const int Tries = 4;

    private readonly Subproblem problem = search.Problem;
    private readonly WorkingRoutes<TLanes> routes = search.Routes;
    private readonly int[] own = new int[search.Problem.MostStops], theirs = new int[search.Problem.MostStops];
    private readonly List<int> joined = [];

    [MethodImpl(Compile.Hot)]
    public override void TryAt(int customer, double allowance)
    {
        int route = routes.RouteOf(customer);
        for (int tries = 0; tries < Tries; tries++)
        {
            int partner = 1 + search.Rng.Next(problem.Customers), other = routes.RouteOf(partner),
                kind = search.Rng.Next(4);
            if (other < 0)
                continue;
            Stretch given = TripOf(route, customer), taken = TripOf(other, partner);
            (given, taken) = kind switch
            {
                0 when other != route => (given, taken),
                1 when other != route =>
                    (given with { End = routes[route].Count }, taken with { End = routes[other].Count }),
                0 or 2 => (given, taken with { End = taken.Start }),
                _ => (given, taken with { Start = taken.End }),
            };
            if (!CanCut(given) || !CanCut(taken) || Lateness(given, taken) + Lateness(taken, given) > allowance)
                continue;
            if (other == route)
                Move(given, taken.Start);
            else
                Exchange(given, taken);
            return;
        }
    }

    private Stretch TripOf(int route, int customer)
    {
        int start = routes.Slots.Find(route, customer), end = start;
        while (problem.IsCustomer(routes.NodeBefore(route, start)))
            start--;
        while (problem.IsCustomer(routes.Slots.NodeAt(route, end)))
            end++;
        return new(route, start, end);
    }

    private bool CanCut(Stretch trips) =>
        routes.CanCut(trips.Route, trips.Start) && routes.CanCut(trips.Route, trips.End);

    /// <summary>A guess at the penalty for putting some trips in the place of others.</summary>
    private double Lateness(Stretch trips, Stretch place)
    {
        if (trips.Start == trips.End)
            return 0;
        RouteCut before =
            routes.CutAt(place.Route, Math.Max(0, place.Start - (place.Start == routes[place.Route].Count ? 0 : 1)));
        return Join(before, routes.CutAt(trips.Route, trips.Start)) + Join(routes.CutAt(trips.Route, trips.End), routes.CutAt(place.Route, place.End));

        double Join(RouteCut head, RouteCut tail) =>
            routes.Rules.PenaliseJoin(routes.Slots, head, tail, problem.Distance(head.Before, tail.After),
                search.Penalties.Weights);
    }

    private void Exchange(Stretch a, Stretch b)
    {
        Span<int> stopsA = routes.Read(a.Route, own), stopsB = routes.Read(b.Route, theirs);
        routes.Replace(a.Route, Joined(stopsA[..a.Start], stopsB[b.Start..b.End], stopsA[a.End..], []));
        routes.Replace(b.Route, Joined(stopsB[..b.Start], stopsA[a.Start..a.End], stopsB[b.End..], []));
    }

    private void Move(Stretch trip, int position)
    {
        Span<int> stops = routes.Read(trip.Route, own), moved = stops[trip.Start..trip.End];
        routes.Replace(trip.Route, position <= trip.Start
            ? Joined(stops[..position], moved, stops[position..trip.Start], stops[trip.End..])
            : Joined(stops[..trip.Start], stops[trip.End..position], moved, stops[position..]));
    }

    /// <summary>The parts with one reload between each two. The routes put in the right depot.</summary>
    private Span<int> Joined(Span<int> first, Span<int> second, Span<int> third, Span<int> fourth)
    {
        joined.Clear();
        Append(first);
        Append(second);
        Append(third);
        Append(fourth);
        return CollectionsMarshal.AsSpan(joined);
    }

    private void Append(Span<int> trips)
    {
        trips = trips is [var head, ..] && !problem.IsCustomer(head) ? trips[1..] : trips;
        if (joined is [.., var last] && problem.IsCustomer(last))
            joined.Add(0);
        joined.AddRange(trips);
    }

    /// <summary>Whole trips, by the positions of their first stop and after their last.</summary>
    private readonly record struct Stretch(int Route, int Start, int End);
}
