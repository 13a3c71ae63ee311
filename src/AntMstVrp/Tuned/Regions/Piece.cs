using AntMstVrp.Kernels;
using AntMstVrp.Tuned.Basis;

namespace AntMstVrp.Tuned.Regions;

/// <summary>
/// A route, a customer that is left out, or a stretch of a long route between two customers that stay put for a round.
/// The stretches of a route share out what its limits have to spare, so that changing them apart cannot make it infeasible.
/// </summary>
internal sealed class Piece(int kind, int[] stops, VehicleKind? stretch = null)
{
    private const int LeftOut = -1, Longest = 250;

    public int Kind { get; } = kind;

    public int[] Stops { get; set; } = stops;

    /// <summary>The ends and limits of a stretch, in the instance's numbering.</summary>
    public VehicleKind? Stretch { get; } = stretch;

    public bool IsLeftOut => Kind == LeftOut;

    public bool IsWholeRoute => !IsLeftOut && Stretch is null;

    public static List<Piece> Split(Terms terms, Trip[] trips, ref RandomStream random)
    {
        var pieces = new List<Piece>(trips.Length);
        int served = 0;
        foreach (Trip trip in trips)
        {
            served += trip.Stops.Length;
            // Times and pickups tie every part of a route to the others.
            if (trip.Stops.Length <= Longest || terms.OrderMatters)
                pieces.Add(new Piece(trip.Kind, trip.Stops));
            else
                AddStretches(terms, trip, pieces, ref random);
        }
        foreach (int customer in served < terms.Instance.CustomerCount ? terms.LeftOutOf(trips) : [])
            pieces.Add(new Piece(LeftOut, [customer]));
        return pieces;
    }

    /// <summary>The routes that the stretches among the pieces form, in the order that <see cref="Split"/> gave them.</summary>
    public static IEnumerable<Trip> JoinStretches(Terms terms, IEnumerable<Piece> pieces)
    {
        List<int> route = [];
        foreach (Piece piece in pieces.Where(piece => piece.Stretch is not null))
        {
            route.AddRange(piece.Stops);
            if (piece.Stretch!.End != terms.Kinds[piece.Kind].End)
            {
                route.Add(piece.Stretch.End);
                continue;
            }
            yield return new Trip(piece.Kind, [.. route]);
            route.Clear();
        }
    }

    private static void AddStretches(Terms terms, Trip trip, List<Piece> pieces, ref RandomStream random)
    {
        int[] route = trip.Stops;
        VehicleKind kind = terms.Kinds[trip.Kind];
        double length = terms.Length(kind, route);
        double spareDistance = Math.Max(0, kind.MaxDistance - length);
        double spareTime = Math.Max(0, kind.MaxDuration - terms.Duration(route, length));
        long[] spareLoads = [.. kind.Capacities.Select((capacity, dimension) => capacity - terms.Load(route, dimension))];
        for (int from = 0, to; from <= route.Length; from = to + 1)
        {
            to = Math.Min(route.Length, from + Longest / 4 + random.Next(Longest / 2));
            int[] stops = route[from..to];
            VehicleKind ends = kind with
            {
                Start = from > 0 ? route[from - 1] : kind.Start,
                End = to < route.Length ? route[to] : kind.End,
            };
            // The half keeps the share of an infinite limit infinite. The stops between the stretches make up for it.
            double share = (stops.Length + 0.5) / (route.Length + 1), own = terms.Length(ends, stops);
            pieces.Add(new Piece(trip.Kind, stops, ends with
            {
                IsPiece = true,
                Count = 1,
                FixedCost = 0,
                Capacities = [.. spareLoads.Select((spare, dimension) => (int)(terms.Load(stops, dimension) + (long)(share * spare)))],
                MaxDistance = own + share * spareDistance,
                MaxDuration = terms.Duration(stops, own) + share * spareTime,
                MaxStops = stops.Length + Math.Floor(share * (kind.MaxStops - route.Length)),
            }));
        }
    }
}
