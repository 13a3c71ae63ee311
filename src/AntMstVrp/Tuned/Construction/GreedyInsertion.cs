using AntMstVrp.Kernels;
using AntMstVrp.Search;

namespace AntMstVrp.Tuned;

/// <summary>
/// Inserts the customers that a solution leaves out wherever no rule breaks, whatever their prizes. It goes through a
/// large instance region by region, each with the vehicles that are still idle.
/// </summary>
/// <param name="data">The problem.</param>
/// <param name="isLate">Once it turns true, the rest is done in a hurry.</param>
/// <param name="stop">Once it turns true, the regions not yet reached stay as they are.</param>
internal sealed class GreedyInsertion<TLanes>(ProblemData data, Func<bool> isLate, Func<bool> stop)
    where TLanes : struct, ILanes<TLanes>
{
    // An insertion takes time in proportion to the routes of its region.
    private const int RegionSize = 1500, HurriedRegionSize = 150;
    private const int FirstNewRoutes = 32;

    /// <param name="routes">The solution so far.</param>
    /// <param name="isPreferred">The types to open routes with while they last; by default the nearest.</param>
    public VehicleRoute[] Complete(VehicleRoute[] routes, Predicate<VehicleTypeData>? isPreferred = null)
    {
        if (isPreferred is not null || data.IsLarge)
            routes = Pass(routes, RegionSize, Region.MostSpareTypes, isLate, isPreferred);
        // Fewer and fewer customers are left, so they can be offered more and more types.
        for (int types = Region.MostSpareTypes / 4; isLate() && types / 8 <= data.Types.Length; types *= 8)
            routes = Pass(routes, HurriedRegionSize, types, stop);
        return Pass(routes, RegionSize, data.Types.Length, stop);
    }

    private VehicleRoute[] Pass(
        VehicleRoute[] routes, int regionSize, int mostTypes, Func<bool> isOver, Predicate<VehicleTypeData>? mayUse = null)
    {
        if (isOver() || data.Served(routes) == data.Instance.CustomerCount)
            return routes;
        var partition = new Partition(data, routes, _ => regionSize, new RandomStream(data.Options.Seed));
        int[] idle = partition.Idle;
        foreach (Region region in partition.Regions.Where(region => region.LeftOut > 0).TakeWhile(_ => !isOver()))
        {
            VehicleRoute[] before = region.Routes;
            foreach (int type in region.Nearest(mostTypes, type => idle[type] > 0 && mayUse?.Invoke(data.Types[type]) != false))
                region.SpareVehicles[type] = idle[type];
            Fill(region, mostRoutes: (int)Math.Min(region.LeftOut, region.SpareVehicles.Sum(count => (long)count)));
            foreach (VehicleRoute route in before)
                idle[route.Type]++;
            foreach (VehicleRoute route in region.Routes)
                idle[route.Type]--;
        }
        return partition.Join();
    }

    /// <summary>
    /// Room for routes takes memory, so it starts with little and tries again with more if that fills up.
    /// </summary>
    private void Fill(Region region, int mostRoutes)
    {
        (Subproblem least, VehicleRoute[] routes) = region.Open(moreRoutes: 0);
        var scale = ArcScale.Of(least, routes);
        for (int count = FirstNewRoutes; ; count *= 4)
        {
            Subproblem problem = least.WithRoutes(Math.Max(1, routes.Length + Math.Min(count, mostRoutes)));
            var search = new SearchState<TLanes>(problem, scale);
            var loader = new RouteLoader<TLanes>(search, Inserter.For(search), new VehicleChoice<TLanes>(search));
            search.Rng.Reset(new RandomStream(data.Options.Seed));
            search.SetPenalties(Strictness.Hard);
            loader.Load(routes);
            loader.Complete([.. Enumerable.Range(1, problem.Customers)], prizeFactor: float.MaxValue);
            if (count < mostRoutes && !search.Routes.FreeVehicles.CanOpenRoute)
                continue;

            var filled = new BestFeasible<TLanes>(search);
            if (search.Routes.IsFeasible)
                filled.Record();
            if (filled.ToSolution() is { } solution)
                region.Close(problem, solution);
            return;
        }
    }
}
