using AntMstVrp.Kernels;
using AntMstVrp.Search;
using AntMstVrp.Solving;

namespace AntMstVrp.Tuned;

/// <summary>Builds the routes that the search starts from, and offers each feasible stage on the way.</summary>
/// <param name="data">The problem.</param>
/// <param name="best">Gets the offers.</param>
/// <param name="monitor">Tells whether the run is cancelled.</param>
/// <param name="isOver">Whether the run must end. Only a large instance asks, and gets a rough answer first.</param>
internal sealed class InitialSolution<TLanes>(ProblemData data, BestSolution best, SearchMonitor monitor, Func<bool> isOver)
    where TLanes : struct, ILanes<TLanes>
{
    // So many of the dearest kinds of vehicle get a start of their own.
    private const int MostAlternatives = 3;

    private readonly Instance instance = data.Instance;

    /// <summary>
    /// Solutions that keep every rule but may leave customers out; none if the run is over already.
    /// </summary>
    public VehicleRoute[][] Build()
    {
        if (data.Options.Initial is { } initial)
            Complete([.. initial.ByType(instance).Select(route => new VehicleRoute(route.Type, route.Stops))]);
        else if (data.IsClassical && data.IsLarge)
            best.Offer(Feasible(CurveFill.Build(data)));

        // A plan that the user gave is the start even if savings are shorter, so that the new plan resembles it.
        if (data.Options.Initial is not null && best.Rank.Missed == 0)
            return [best.Routes!];
        VehicleRoute[][] starts = !data.IsClassical ? ForEachFleet() : FromSavings() is { } routes ? [routes] : [];
        if (starts.Length > 0 && best.Rank.Missed > 0 && (instance.Matrix ?? instance.Times) is not null)
            starts = WithDetours(starts);
        return starts.Length == 1 && (data.IsLarge || data.Options.Initial is not null) ? [best.Routes!] : starts;
    }

    /// <summary>
    /// Insertion opens the vehicle that is cheapest for one customer, and no small change then pays for a dear one that
    /// would replace many. So the dearest vehicles get starts in which they are filled first.
    /// </summary>
    private VehicleRoute[][] ForEachFleet()
    {
        (double, double)[] costs = [.. data.Types.Select(type => (type.FixedCost, type.Rate)).Distinct().OrderDescending()];
        List<VehicleRoute[]> starts = [Complete([])];
        foreach ((double, double) dear in costs.SkipLast(1).Take(data.IsLarge ? 1 : MostAlternatives))
        {
            if (data.Options.Initial is null && !(data.IsLarge && isOver()))
                starts.Add(Complete([], type => (type.FixedCost, type.Rate) == dear));
        }
        // Their costs say little before they are annealed, but one that misses more customers is of no use.
        int Missed(VehicleRoute[] routes) => best.RankOf(routes)?.Missed ?? int.MaxValue;
        int fewest = starts.Min(Missed);
        return [.. starts.Where(routes => Missed(routes) == fewest)];
    }

    private VehicleRoute[][] WithDetours(VehicleRoute[][] starts)
    {
        VehicleRoute[] detours = new DetourRoutes(data).For(data.LeftOutOf(best.Routes!));
        int missed = best.Rank.Missed;
        if (detours.Length > 0)
            Complete(detours);
        return best.Rank.Missed < missed ? [best.Routes!] : starts;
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

    private VehicleRoute[] Complete(VehicleRoute[] routes, Predicate<VehicleTypeData>? isPreferred = null)
    {
        best.Offer(routes);
        if (data.Served(routes) == instance.CustomerCount)
            return routes;
        // Without an answer to fall back on, it goes on whatever the time.
        bool IsLate() => data.IsLarge && isOver();
        bool MustStop() => IsLate() && (monitor.IsCancelled || best.Rank.Missed == 0);
        routes = new GreedyInsertion<TLanes>(data, IsLate, MustStop).Complete(routes, isPreferred);
        best.Offer(routes);
        return routes;
    }

    /// <summary>
    /// Those routes of a classical problem that keep the rules; the fullest, if vehicles are too few.
    /// </summary>
    private VehicleRoute[] Feasible(int[][] built)
    {
        IEnumerable<VehicleRoute> feasible = built.Select(stops => new VehicleRoute(0, stops)).Where(data.IsFeasible);
        if (built.Length > data.FleetSize)
            feasible = feasible.OrderByDescending(route => data.Fullness(route.Stops)).Take(data.FleetSize);
        return [.. feasible];
    }
}
