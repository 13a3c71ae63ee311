using AntMstVrp.Problem;
using AntMstVrp.Tuned.Basis;
using AntMstVrp.Tuned.Packing;

namespace AntMstVrp.Tuned.Start;

/// <summary>
/// Finds room for the customers that a plan misses, where the fleet is so full that it takes a packer to do so.
/// </summary>
internal static class TightFleet
{
    // Shortening the packed routes gets this part of the work that packing them may take, up to a limit.
    private const long ShorteningPart = 4, MostShortening = 30_000_000;

    /// <summary>
    /// A complete plan; null if there is none to be had this way. The packer knows one capacity, so other rules may
    /// spoil it.
    /// </summary>
    /// <param name="terms">The problem.</param>
    /// <param name="trips">Routes that leave customers out.</param>
    /// <param name="work">In the packer's units, of which a step of the anneal is worth about 250.</param>
    /// <param name="seed">Decides its choices.</param>
    /// <param name="budget">Only to know when the run must end.</param>
    public static Trip[]? Pack(Terms terms, Trip[] trips, long work, long seed, Budget budget)
    {
        bool hasIdleVehicles = trips.Length < terms.Kinds.Sum(kind => (long)kind.Count);
        if (terms.OrderMatters || hasIdleVehicles || terms.Instance.Has(Features.Prizes | Features.AllowedTypes))
            return null;

        List<int>[] routes = Array.ConvertAll(trips, trip => trip.Stops.ToList());
        foreach (int customer in terms.LeftOutOf(trips))
            routes.MinBy(route => terms.Distance(customer, route[route.Count / 2]))!.Add(customer);
        Van[] vans = [.. trips.Select(trip => terms.Kinds[trip.Kind]).Select(kind => new Van(kind.Capacities[0], kind.Start, kind.End))];
        var packer = new Packer(terms.Demands, vans, terms.Distance);
        if (!packer.TryFit(routes, work, seed, () => budget.IsCutShort))
            return null;
        packer.Shorten(routes, Math.Min(MostShortening, work / ShorteningPart), seed, () => budget.IsCutShort);

        Trip[] packed = [.. trips.Zip(routes, (trip, route) => trip with { Stops = [.. route] }).Where(trip => trip.Stops.Length > 0)];
        return Array.TrueForAll(packed, Passes) ? packed : null;

        bool Passes(Trip trip) => Audit.Passes(terms, terms.Kinds[trip.Kind], trip.Stops, terms.Length(terms.Kinds[trip.Kind], trip.Stops));
    }
}
