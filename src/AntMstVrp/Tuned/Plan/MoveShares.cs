using AntMstVrp.Solving;

namespace AntMstVrp.Tuned;

/// <summary>What a step removes, and in how many steps of a hundred each move is tried.</summary>
internal sealed record MoveShares
{
    private const int RouteSplitPercent = 3, RouteDropPercent = 2, ReversalPercent = 5, ReloadPercent = 3,
        TripPercent = 10;

    // In customers. Up to the first length SWAP* has its full share. At the second it has none, and or-opt begins.
    private const double ShortRoute = 5, LongRoute = 16;
    private const double LongestPackedRoute = 25;

    /// <summary>
    /// Whether strings are twice as long as usual. Where a few large demands fill short routes among many small ones,
    /// only such strings make room for a large one.
    /// </summary>
    public bool HasLongStrings { get; init; }

    /// <summary>It replaces a step's ruin and recreate. The other moves come before it.</summary>
    public int SwapStar { get; init; }

    public int SwapTails { get; init; }

    public int OrOpt { get; init; }

    public int VehicleChange { get; init; }

    public int RouteSplit { get; init; }

    public int RouteDrop { get; init; }

    public int RouteReversal { get; init; }

    public int ReloadShift { get; init; }

    public int TripExchange { get; init; }

    /// <param name="data">The problem.</param>
    /// <param name="routeLength">The mean number of customers in a route.</param>
    public static MoveShares For(ProblemData data, double routeLength)
    {
        TunedOptions tuning = data.Tuning;
        double shortness = Math.Clamp((LongRoute - routeLength) / (LongRoute - ShortRoute), 0, 1);
        bool canSwap = data.CanReorderByLength && !data.Has(Traits.OpenRoutes);
        return new()
        {
            HasLongStrings = routeLength < LongestPackedRoute && HasUnevenDemands(data),
            SwapStar = canSwap ? Percent(tuning.SwapStarShare * shortness) : 0,
            SwapTails = Percent(tuning.SwapTailsShare),
            OrOpt = data.CanReorderByLength && routeLength >= LongRoute ? Percent(tuning.OrOptShare) : 0,
            VehicleChange = data.Types.Length > 1 ? Percent(tuning.VehicleChangeShare) : 0,
            RouteSplit = data.IsClassical ? 0 : RouteSplitPercent,
            RouteDrop = data.Has(Traits.Prizes) ? RouteDropPercent : 0,
            RouteReversal = data.Has(Traits.UncertainDemand) ? ReversalPercent : 0,
            ReloadShift = data.Has(Traits.SeveralTrips) ? ReloadPercent : 0,
            TripExchange = data.Has(Traits.SeveralTrips) ? TripPercent : 0,
        };
    }

    public override string ToString()
    {
        (string Name, int Percent)[] moves =
        [
            ("SWAP*", SwapStar), ("swap tails", SwapTails), ("or-opt", OrOpt), ("vehicle change", VehicleChange),
            ("route split", RouteSplit), ("route drop", RouteDrop), ("route reversal", RouteReversal),
            ("reload shift", ReloadShift), ("trip exchange", TripExchange),
        ];
        IEnumerable<string> used = moves.Where(move => move.Percent > 0).Select(move => $"{move.Name} {move.Percent}%");
        return string.Join(", ", used.Prepend(HasLongStrings ? "removal of long strings" : "string removal"));
    }

    /// <summary>Whether their standard deviation is above their mean.</summary>
    private static bool HasUnevenDemands(ProblemData data)
    {
        IEnumerable<double> demands = data.Demands.Skip(data.Instance.DepotCount).Select(demand => (double)demand);
        return demands.Average(demand => demand * demand) > 2 * Math.Pow(demands.Average(), 2);
    }

    private static int Percent(double share) => (int)Math.Round(100 * share);
}
