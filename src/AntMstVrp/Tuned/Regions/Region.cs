using AntMstVrp.Tuned.Basis;
using AntMstVrp.Tuned.Space;

namespace AntMstVrp.Tuned.Regions;

/// <summary>Some pieces as a small problem of their own, in a numbering of their own.</summary>
internal sealed class Region
{
    private readonly Terms terms;
    private readonly int[] customers;
    private readonly Piece[] stretches;

    public Region(Terms terms, List<Piece> pieces)
    {
        this.terms = terms;
        customers = [.. pieces.SelectMany(piece => piece.Stops)];
        stretches = [.. pieces.Where(piece => piece.Stretch is not null)];
        Trips = [.. pieces.Where(piece => piece.IsWholeRoute).Select(piece => new Trip(piece.Kind, piece.Stops))];
        LeftOut = pieces.Count(piece => piece.IsLeftOut);
        Missed = pieces.Count(piece => piece.IsLeftOut && terms.Instance.Prize(piece.Stops[0]) is null);
        SpareVehicles = new int[terms.Kinds.Length];
    }

    public int Customers => customers.Length;

    public int LeftOut { get; }

    /// <summary>Those left out that have no prize.</summary>
    public int Missed { get; }

    /// <summary>Its whole routes.</summary>
    public Trip[] Trips { get; private set; }

    /// <summary>The vehicles of each kind that it may use besides its own.</summary>
    public int[] SpareVehicles { get; }

    /// <summary>Whether it is to do with one route fewer.</summary>
    public bool MustShrink { get; set; }

    /// <summary>The free capacity of its whole routes, beyond that of the smallest vehicle.</summary>
    public long RoomWithOneFewer() => Trips.Length < 2
        ? -1
        : Trips.Sum(trip => Capacity(trip) - terms.Load(trip.Stops)) - Trips.Min(Capacity);

    /// <summary>The search space, and the present routes in it, the lightest last.</summary>
    /// <param name="moreRoutes">How many routes it may add; −1 to lose one.</param>
    public (SearchSpace Space, Trip[] Trips) Open(int moreRoutes)
    {
        int[] counts = [.. SpareVehicles];
        foreach (Trip trip in Trips)
            counts[trip.Kind]++;
        VehicleKind[] kinds =
        [
            .. terms.Kinds.Select((kind, index) => kind with { Count = counts[index] }),
            .. stretches.Select(piece => piece.Stretch!),
        ];
        var space = new SearchSpace(terms, customers, kinds, Math.Max(1, stretches.Length + Trips.Length + moreRoutes));
        IEnumerable<Trip> pinned = stretches.Select((piece, index) => new Trip(terms.Kinds.Length + index, piece.Stops));
        return (space, space.Inner(pinned.Concat(Trips.OrderByDescending(trip => terms.Fullness(trip.Stops)))));
    }

    /// <summary>Takes over a solution of the search space.</summary>
    public void Close(SearchSpace space, Routing routing)
    {
        Trip[] trips = space.Outer(routing.Trips);
        foreach (Trip trip in trips.Where(trip => trip.Kind >= terms.Kinds.Length))
            stretches[trip.Kind - terms.Kinds.Length].Stops = trip.Stops;
        Trips = Array.FindAll(trips, trip => trip.Kind < terms.Kinds.Length);
    }

    private long Capacity(Trip trip) => terms.Kinds[trip.Kind].Capacities[0];
}
