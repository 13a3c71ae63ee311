using AntMstVrp.Kernels;
using AntMstVrp.Search;

namespace AntMstVrp.Tuned;

/// <summary>Builds the routes that the search starts from, and offers each feasible stage on the way.</summary>
/// <param name="data">The problem.</param>
/// <param name="best">Gets the offers.</param>
/// <param name="isOver">Whether the run must end. Only a large instance asks, and gets a rough answer first.</param>
internal sealed class InitialSolution<TLanes>(ProblemData data, BestSolution best, Func<bool> isOver)
    where TLanes : struct, ILanes<TLanes>
{
    private readonly Instance instance = data.Instance;

    /// <summary>Routes that keep every rule but may leave customers out; null if the run is over already.</summary>
    public VehicleRoute[]? Build()
    {
        if (data.Options.Initial is { } initial)
            Complete([.. initial.ByType(instance).Select(route => new VehicleRoute(route.Type, route.Stops))]);
        else if (data.IsClassical && data.IsLarge)
            best.Offer(Feasible(CurveFill.Build(data)));

        // A plan that the user gave is the start even if savings are shorter, so that the new plan resembles it.
        if (data.Options.Initial is not null && best.Rank.Missed == 0)
            return best.Routes;
        VehicleRoute[]? routes = data.IsClassical ? FromSavings() : Complete([]);
        return routes is not null && (data.IsLarge || data.Options.Initial is not null) ? best.Routes ?? routes : routes;
    }

    private VehicleRoute[]? FromSavings()
    {
        if (NeighbourSavings.Build(data, data.Options.ThreadCount, () => data.IsLarge && isOver()) is not { } built)
            return null;
        VehicleRoute[] routes = Feasible(built);
        best.Offer(routes);
        if (built.Length > data.FleetSize)
            best.Offer(Feasible(CurveFill.Repack(data, built)));
        return best.Rank.Missed > 0 ? Complete(routes) : routes;
    }

    private VehicleRoute[] Complete(VehicleRoute[] routes)
    {
        best.Offer(routes);
        if (routes.Sum(route => route.Stops.Length) == instance.CustomerCount)
            return routes;
        // Without an answer to fall back on, it goes on whatever the time.
        routes = new GreedyInsertion<TLanes>(data, data.Options.Seed).Complete(routes, () => data.IsLarge && best.Rank.Missed == 0 && isOver());
        best.Offer(routes);
        return routes;
    }

    /// <summary>Those routes of a classical problem that keep the rules; the fullest, if vehicles are too few.</summary>
    private VehicleRoute[] Feasible(int[][] built)
    {
        IEnumerable<VehicleRoute> feasible = built.Select(stops => new VehicleRoute(0, stops)).Where(data.IsFeasible);
        if (built.Length > data.FleetSize)
            feasible = feasible.OrderByDescending(route => data.Fullness(route.Stops)).Take(data.FleetSize);
        return [.. feasible];
    }
}
