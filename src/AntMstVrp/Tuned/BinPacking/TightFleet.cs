using AntMstVrp.Search;

namespace AntMstVrp.Tuned;

/// <summary>
/// Finds room for the customers that a plan misses, where the fleet is so full that it takes a packer to do so.
/// </summary>
internal static class TightFleet
{
    // Shortening the packed routes gets this part of the work that packing them may take, up to a limit.
    private const long ShorteningPart = 4, MostShortening = 30_000_000;

    // As a stage, packing may take as long as the anneal, up to some seconds; a third of that if a partial plan would
    // do.
    private const double WorkPerStep = 300, MostWork = 3e9;

    /// <summary>The packer knows one capacity and the length of routes, and no other rule.</summary>
    public static bool Suits(ProblemData data) =>
        data.CanReorderByLength && !data.Has(Traits.Prizes | Traits.AllowedVehicles);

    /// <summary>Packs with work in proportion to the budget.</summary>
    public static VehicleRoute[]? Pack(ProblemData data, VehicleRoute[] partial, Budget budget, long seed)
    {
        double steps = budget.StepsFor(data) * data.Instance.CustomerCount / (budget.IsTimed ? budget.Threads : 1);
        double work = Math.Min(WorkPerStep * steps, MostWork) / (data.Options.AllowUnserved ? 3 : 1);
        return Pack(data, partial, (long)work, seed, budget);
    }

    /// <summary>A complete solution; null if there is none to be had this way.</summary>
    /// <param name="data">The problem.</param>
    /// <param name="partial">Routes that leave customers out.</param>
    /// <param name="work">In the packer's units, of which a step of the anneal is worth about 250.</param>
    /// <param name="seed">Decides its choices.</param>
    /// <param name="budget">Only to know when the run must end.</param>
    public static VehicleRoute[]? Pack(ProblemData data, VehicleRoute[] partial, long work, long seed, Budget budget)
    {
        bool hasIdleVehicles = partial.Length < data.Types.Sum(type => (long)type.Count);
        if (hasIdleVehicles || !Suits(data))
            return null;

        List<int>[] routes = Array.ConvertAll(partial, whole => whole.Stops.ToList());
        foreach (int customer in data.LeftOutOf(partial))
            routes.MinBy(route => data.Distance(customer, route[route.Count / 2]))!.Add(customer);
        Bin[] bins = [.. partial.Select(whole => data.Types[whole.Type])
            .Select(type => new Bin(type.Capacities[0], type.Start, type.End))];
        var packer = new BinPacker(data.Demands, bins, data.Distance);
        if (!packer.TryFit(routes, work, seed, () => budget.IsCutShort))
            return null;
        packer.Shorten(routes, Math.Min(MostShortening, work / ShorteningPart), seed, () => budget.IsCutShort);

        VehicleRoute[] packed = [.. partial.Zip(routes, (whole, route) => whole with { Stops = [.. route] })
            .Where(whole => whole.Stops.Length > 0)];
        return Array.TrueForAll(packed, data.IsFeasible) ? packed : null;
    }
}
