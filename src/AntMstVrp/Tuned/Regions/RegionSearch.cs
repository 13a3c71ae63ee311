using AntMstVrp.Kernels;
using AntMstVrp.Solving;
using AntMstVrp.Tuned.Annealing;

namespace AntMstVrp.Tuned.Regions;

/// <summary>One long anneal of a large instance, done in rounds. Each round cuts the solution into regions, one ant each.</summary>
internal sealed class RegionSearch<TLanes>(Instance instance, LoadUnits loads, Budget budget, Incumbent incumbent, long seed)
    where TLanes : struct, ILanes<TLanes>
{
    private const int SmallestRegion = 600, LargestRegion = 4000, RoutesPerRegion = 30;
    private const int LargestTabulatedRegion = 1000;

    // The first temperature is in mean legs, the last in legs between customers.
    private const double Hot = 0.7, Cold = 0.05;
    private const double StepsToMelt = 100, FewestSteps = 10;

    private double StepsPerCustomer => budget.StepsFor(instance.CustomerCount);

    public void Run(int[][] routes, bool isGood)
    {
        int rounds = (int)Math.Max(1, Math.Sqrt(StepsPerCustomer));
        // Heat undoes the start, which only pays if there are steps enough to build a better one.
        double heat = Hot * Math.Min(isGood ? 0.1 : 1, StepsPerCustomer / StepsToMelt);
        for (int round = 0; !budget.IsSpent; round++)
        {
            var random = new RandomStream(seed, round, -1);
            List<Piece> pieces = Piece.Split(instance, loads, routes, ref random);
            Region[] regions = [.. new CentreCut(instance, RegionSize(pieces.Count), random).Group(pieces).OrderByDescending(region => region.Customers)];
            ShareFleet(regions, routes.Length);

            double from = budget.Progress;
            RunRound(regions, round, new Stage(heat, from, from + (1 - from) / Math.Max(1, rounds - round)));
            routes = Piece.Join(pieces.Concat(regions.SelectMany(region => region.Added)));
            incumbent.Offer(routes);
        }
    }

    /// <summary>Long routes overlap a lot, so a region needs a number of them; but larger regions step more slowly.</summary>
    private int RegionSize(int pieces)
    {
        int largest = Math.Min(instance.Metric == Metric.Euclidean ? LargestRegion : LargestTabulatedRegion, (instance.CustomerCount + 1) / 2);
        return Math.Min(largest, Math.Max(SmallestRegion, RoutesPerRegion * (instance.CustomerCount / pieces)));
    }

    /// <summary>Hands out the idle vehicles or, while there are too many routes, asks the roomiest regions to give one up.</summary>
    private void ShareFleet(Region[] regions, int routes)
    {
        int idle = (instance.Vehicles ?? int.MaxValue) - routes;
        foreach (Region region in idle < 0 ? [.. regions.OrderByDescending(region => region.Room(loads))] : regions)
        {
            region.ExtraVehicles = idle >= 0 ? Math.Min(idle, 2 + region.Pieces.Count / 16) : region.CanSpareVehicle(loads) ? -1 : 0;
            idle -= region.ExtraVehicles;
        }
    }

    private void RunRound(Region[] regions, int round, Stage stage)
    {
        double[] bounds = new double[regions.Length + 1];
        for (int i = 0; i < regions.Length; i++)
            bounds[i + 1] = bounds[i] + regions[i].Customers;
        // When time is too short for all, setting up every region would use it up. It is better to improve some.
        double share = Math.Max(stage.To - stage.From, budget.IsTimed ? FewestSteps / StepsPerCustomer : 0);
        Workers.Run(regions.Length, budget.Threads, (i, _) =>
        {
            Budget.Stint stint = budget.Allot(share, bounds[i] / bounds[^1], bounds[i + 1] / bounds[^1], Math.Min(regions.Length, budget.Threads));
            if (!budget.IsCutShort)
                Anneal(regions[i], stage, stint, new RandomStream(seed, round, i));
        });
    }

    private void Anneal(Region region, Stage stage, Budget.Stint stint, RandomStream random)
    {
        var legs = LegScale.Of(instance, region.Pieces.Select(piece => piece.Stops));
        var cooling = new Cooling(Math.Max(stage.Heat * legs.Mean, Cold * legs.Inner), Cold * legs.Inner);
        (SearchSpace space, int[][] routes) = region.Open(instance, loads);
        // Overload that is left at the end of a round would have to be bought off with a new route.
        var ant = new Ant<TLanes>(space) { Penalties = Penalties.Strict(space, legs.Mean) };
        ant.Dice.Reset(random);
        ant.Load(routes, region.ExtraVehicles < 0 ? routes[^1] : []);
        foreach (double progress in stint)
            ant.Iterate(cooling.At(stage.From + (stage.To - stage.From) * progress));
        ant.Repair(cooling.At(stage.To), budget);
        // The anneal goes on in the next round, so until near its end it must be free to move uphill.
        if (cooling.At(stage.To) > 1.5 * cooling.End)
            ant.PreferPresent();
        if (ant.Best.ToRouting() is { } routing)
            region.Close(space, routing);
    }

    /// <summary>A round's stretch of the anneal, from 0 to 1, and the temperature at which that began, in mean legs.</summary>
    private readonly record struct Stage(double Heat, double From, double To);
}
