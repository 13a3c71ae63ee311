using AntMstVrp.Kernels;
using AntMstVrp.Tuned.Annealing;
using AntMstVrp.Tuned.Basis;
using AntMstVrp.Tuned.Editing;
using AntMstVrp.Tuned.Moves;
using AntMstVrp.Tuned.Regions;
using AntMstVrp.Tuned.Space;

namespace AntMstVrp.Tuned.Start;

/// <summary>
/// Inserts the customers that a plan leaves out wherever no rule breaks, whatever their prizes. It goes through a large
/// instance region by region, each with all the vehicles that are still idle.
/// </summary>
internal sealed class Completion<TLanes>(Terms terms, long seed)
    where TLanes : struct, ILanes<TLanes>
{
    private const int RegionSize = 1500, FirstNewRoutes = 32;

    /// <summary>If <paramref name="stop"/> turns true, the regions not yet reached stay as they are.</summary>
    public Trip[] Complete(Trip[] trips, Func<bool> stop)
    {
        var partition = new Partition(terms, trips, _ => RegionSize, new RandomStream(seed));
        foreach (Region region in partition.Regions.Where(region => region.LeftOut > 0).TakeWhile(_ => !stop()))
        {
            Trip[] before = region.Trips;
            partition.Idle.CopyTo(region.SpareVehicles, 0);
            Fill(region, mostRoutes: (int)Math.Min(region.LeftOut, partition.Idle.Sum(idle => (long)idle)));
            foreach (Trip trip in before)
                partition.Idle[trip.Kind]++;
            foreach (Trip trip in region.Trips)
                partition.Idle[trip.Kind]--;
        }
        return partition.Join();
    }

    /// <summary>Room for routes takes memory, so it starts with little and tries again with more if that fills up.</summary>
    private void Fill(Region region, int mostRoutes)
    {
        (SearchSpace least, Trip[] trips) = region.Open(moreRoutes: 0);
        var scale = LegScale.Of(least, trips);
        for (int routes = FirstNewRoutes; ; routes *= 4)
        {
            SearchSpace space = least.WithRoutes(Math.Max(1, trips.Length + Math.Min(routes, mostRoutes)));
            var bench = new Workbench<TLanes>(space, scale);
            var loader = new Loader<TLanes>(bench, Inserter.For(bench), new VehicleChoice<TLanes>(bench));
            bench.Dice.Reset(new RandomStream(seed));
            bench.SetPrices(Strictness.Hard);
            loader.Load(trips);
            loader.Complete([.. Enumerable.Range(1, space.Customers)], generosity: float.MaxValue);
            if (routes < mostRoutes && !bench.Routes.Garage.CanOpenRoute)
                continue;

            var filled = new BestRouting<TLanes>(bench);
            if (bench.Routes.IsFeasible)
                filled.Record();
            if (filled.ToRouting() is { } routing)
                region.Close(space, routing);
            return;
        }
    }
}
