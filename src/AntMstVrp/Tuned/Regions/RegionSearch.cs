using AntMstVrp.Kernels;
using AntMstVrp.Solving;
using AntMstVrp.Tuned.Annealing;
using AntMstVrp.Tuned.Spatial;

namespace AntMstVrp.Tuned.Regions;

/// <summary>One long anneal of a large instance, done in rounds. Each round cuts the solution into regions, one ant each.</summary>
internal sealed class RegionSearch<TLanes>(Instance instance, LoadUnits loads, Budget budget, Incumbent incumbent, long seed)
    where TLanes : struct, ILanes<TLanes>
{
    private const int RegionSize = 600, Links = 6;
    private const double Hot = 0.35, Cold = 0.005, RoundFactor = 1, RoutesPerRegion = 10;

    public void Run(int[][] routes)
    {
        int[] customers = [.. Enumerable.Range(1, instance.CustomerCount)];
        var neighbours = NeighbourLists.Among(instance, customers, Links, firstNumber: 1, budget.Threads, () => budget.IsCutShort);
        int rounds = (int)Math.Max(1, RoundFactor * Math.Sqrt(budget.Iterations * Budget.StepsPerIteration / instance.CustomerCount));
        var cooling = new Cooling(Hot, Cold);
        for (int round = 0; !budget.IsSpent; round++)
        {
            var random = new RandomStream(seed, round, -1);
            List<Piece> pieces = Piece.Split(instance, loads, routes, ref random);
            int size = Math.Max(RegionSize, (int)(RoutesPerRegion * instance.CustomerCount / pieces.Count));
            Region[] regions = [.. TreeCut.Group(instance, pieces, neighbours, size, ref random)
                .Select(group => new Region(group)).Where(region => region.Customers > 0).OrderByDescending(region => region.Customers)];
            ShareFleet(regions, routes.Length);

            double from = budget.Progress, to = from + (1 - from) / Math.Max(1, rounds - round);
            RunRound(regions, round, to - from, new Cooling(cooling.At(from), cooling.At(to)));
            routes = Piece.Join(pieces.Concat(regions.SelectMany(region => region.Added)));
            incumbent.Offer(routes);
        }
    }

    /// <summary>Hands out the idle vehicles or, while there are too many routes, asks the roomiest regions to give one up.</summary>
    private void ShareFleet(Region[] regions, int routes)
    {
        int idle = (instance.Vehicles ?? int.MaxValue) - routes;
        foreach (Region region in regions.OrderBy(region => idle < 0 ? -region.Room(loads) : region.Room(loads)))
        {
            bool canShrink = region.Pieces.Count(piece => piece.IsWholeRoute) > 1 && region.Room(loads) >= loads.Capacity;
            region.ExtraVehicles = idle >= 0 ? Math.Min(idle, 2 + region.Pieces.Count / 16) : canShrink ? -1 : 0;
            idle -= region.ExtraVehicles;
        }
    }

    private void RunRound(Region[] regions, int round, double share, Cooling cooling)
    {
        double[] bounds = new double[regions.Length + 1];
        for (int i = 0; i < regions.Length; i++)
            bounds[i + 1] = bounds[i] + regions[i].Customers;
        Workers.Run(regions.Length, budget.Threads, (i, _) =>
        {
            if (!budget.IsCutShort)
                Anneal(regions[i], new RandomStream(seed, round, i), cooling, budget.Allot(share, bounds[i] / bounds[^1], bounds[i + 1] / bounds[^1], Math.Min(regions.Length, budget.Threads)));
        });
    }

    private void Anneal(Region region, RandomStream random, Cooling cooling, Budget.Stint stint)
    {
        double leg = Cooling.TypicalLeg(instance, region.Pieces.Select(piece => piece.Stops));
        (SearchSpace space, int[][] routes) = region.Open(instance, loads);
        var ant = new Ant<TLanes>(space) { Penalties = Penalties.For(space, leg) };
        ant.Dice.Reset(random);
        ant.Load(routes, region.ExtraVehicles < 0 ? routes[^1] : []);
        foreach (double progress in stint)
            ant.Iterate(leg * cooling.At(progress));
        ant.Repair(leg * cooling.End);
        // The anneal goes on in the next round, so it must be free to move uphill.
        if (cooling.End > Cold * 2)
            ant.PreferPresent();
        if (ant.Best.ToRouting() is { } routing)
            region.Close(space, routing);
    }
}
