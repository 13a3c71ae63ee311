using AntMstVrp.Kernels;
using AntMstVrp.Search;

namespace AntMstVrp.Tuned;

/// <summary>
/// Inserts the customers that a plan leaves out wherever no rule breaks, whatever their prizes. It goes through a large
/// instance region by region, each with all the vehicles that are still idle.
/// </summary>
internal sealed class GreedyInsertion<TLanes>(ProblemData data, long seed)
    where TLanes : struct, ILanes<TLanes>
{
    private const int RegionSize = 1500, FirstNewRoutes = 32;

    /// <summary>If <paramref name="stop"/> turns true, the regions not yet reached stay as they are.</summary>
    public VehicleRoute[] Complete(VehicleRoute[] routes, Func<bool> stop)
    {
        var partition = new Partition(data, routes, _ => RegionSize, new RandomStream(seed));
        foreach (Region region in partition.Regions.Where(region => region.LeftOut > 0).TakeWhile(_ => !stop()))
        {
            VehicleRoute[] before = region.Routes;
            partition.Idle.CopyTo(region.SpareVehicles, 0);
            Fill(region, mostRoutes: (int)Math.Min(region.LeftOut, partition.Idle.Sum(idle => (long)idle)));
            foreach (VehicleRoute route in before)
                partition.Idle[route.Type]++;
            foreach (VehicleRoute route in region.Routes)
                partition.Idle[route.Type]--;
        }
        return partition.Join();
    }

    /// <summary>Room for routes takes memory, so it starts with little and tries again with more if that fills up.</summary>
    private void Fill(Region region, int mostRoutes)
    {
        (Subproblem least, VehicleRoute[] routes) = region.Open(moreRoutes: 0);
        var scale = ArcScale.Of(least, routes);
        for (int count = FirstNewRoutes; ; count *= 4)
        {
            Subproblem problem = least.WithRoutes(Math.Max(1, routes.Length + Math.Min(count, mostRoutes)));
            var search = new SearchState<TLanes>(problem, scale);
            var loader = new RouteLoader<TLanes>(search, Inserter.For(search), new VehicleChoice<TLanes>(search));
            search.Rng.Reset(new RandomStream(seed));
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
