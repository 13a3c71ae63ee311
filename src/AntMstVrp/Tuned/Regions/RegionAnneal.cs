using AntMstVrp.Kernels;
using AntMstVrp.Solving;
using AntMstVrp.Tuned.Annealing;
using AntMstVrp.Tuned.Basis;
using AntMstVrp.Tuned.Editing;
using AntMstVrp.Tuned.Space;

namespace AntMstVrp.Tuned.Regions;

/// <summary>
/// One long anneal of a large instance, done in rounds. Each round cuts the solution into regions, one job each.
/// </summary>
internal sealed class RegionAnneal<TLanes>(Terms terms, Budget budget, BestPlan best, StringSize strings, long seed)
    where TLanes : struct, ILanes<TLanes>
{
    private const int SmallestRegion = 600, LargestRegion = 4000, RoutesPerRegion = 30;
    private const int LargestTabulatedRegion = 1000;

    // The last temperature, in legs between customers.
    private const double Cold = 0.022;
    private const double FewestSteps = 10;

    // Where vehicles count, regions try to do without one in every other round, for this share of the search.
    private const double ShrinkingShare = 0.9;

    // A round passes one vehicle from a region that can spare it to one that needs it, so that takes many.
    private const int RoundsToSettleFleet = 40;

    private readonly int customers = terms.Instance.CustomerCount;
    private readonly bool needsTables = SearchSpace.NeedsTables(terms);

    private double StepsPerCustomer => budget.StepsFor(terms);

    /// <param name="trips">The plan to start from.</param>
    /// <param name="heat">The first temperature, in mean legs.</param>
    public void Run(Trip[] trips, double heat)
    {
        int rounds = (int)Math.Max(1, Math.Sqrt(StepsPerCustomer));
        for (int round = 0; !budget.IsSpent; round++)
        {
            Partition partition = Cut(trips, round);
            bool isUnsettled = terms.Options.FewestVehicles || Array.Exists(partition.Regions, region => region.Missed > 0);
            int roundsLeft = Math.Max(1, (isUnsettled ? Math.Max(rounds, RoundsToSettleFleet) : rounds) - round);
            double from = budget.Progress;
            RunRound(partition.Regions, round, new Stage(heat, from, from + (1 - from) / roundsLeft));
            trips = partition.Join();
            best.Offer(trips);
        }
    }

    private Partition Cut(Trip[] trips, int round)
    {
        using PhaseProfile.Scope measured = PhaseProfile.Measure(terms.Options.Profile, Phase.Setup);
        var partition = new Partition(terms, trips, RegionSize, new RandomStream(seed, round, -1));
        int missed = partition.Regions.Sum(region => region.Missed);
        if (missed > 0 && Array.Exists(partition.Idle, idle => idle == 0))
            partition.Shrink(missed);
        else if (terms.Options.FewestVehicles && round % 2 == 1 && budget.Progress < ShrinkingShare)
            partition.Shrink(int.MaxValue);
        partition.ShareFleet();
        return partition;
    }

    /// <summary>Long routes overlap a lot, so a region needs a number of them; but larger regions step more slowly.</summary>
    private int RegionSize(int stopsPerPiece)
    {
        int largest = Math.Min(needsTables ? LargestTabulatedRegion : LargestRegion, (customers + 1) / 2);
        return (int)Math.Min(largest, Math.Max(SmallestRegion, (long)RoutesPerRegion * stopsPerPiece));
    }

    private void RunRound(Region[] all, int round, Stage stage)
    {
        Region[] regions = [.. all.OrderByDescending(region => region.Missed > 0).ThenByDescending(region => region.Customers)];
        double[] bounds = new double[regions.Length + 1];
        for (int i = 0; i < regions.Length; i++)
            bounds[i + 1] = bounds[i] + regions[i].Customers;
        // When time is too short for all, setting up every region would use it up. It is better to improve some.
        double share = Math.Max(stage.To - stage.From, budget.IsTimed ? FewestSteps / StepsPerCustomer : 0);
        int parallel = Math.Min(regions.Length, budget.Threads);
        Workers.Run(regions.Length, budget.Threads, (i, _) =>
        {
            Budget.Stint stint = budget.Allot(share, bounds[i] / bounds[^1], bounds[i + 1] / bounds[^1], parallel);
            if (!budget.IsCutShort)
                Anneal(regions[i], stage, stint, new RandomStream(seed, round, i));
        });
    }

    private void Anneal(Region region, Stage stage, Budget.Stint stint, RandomStream random)
    {
        (SearchSpace space, LegScale legs, Annealer<TLanes> annealer) = Prepare(region, random);
        double coldest = Cold * legs.Inner * legs.Rate;
        var cooling = new Cooling(Math.Max(stage.Heat * legs.Step, coldest), coldest);
        foreach (double progress in stint)
            annealer.Iterate(cooling.At(stage.From + (stage.To - stage.From) * progress));
        annealer.Repair(cooling.At(stage.To), budget);
        // The anneal goes on in the next round, so until near its end it must be free to move uphill.
        if (cooling.At(stage.To) > 1.5 * cooling.End)
            annealer.PreferPresent();
        if (annealer.Best.ToRouting() is { } routing && routing.Missed <= region.Missed)
            region.Close(space, routing);
    }

    private (SearchSpace, LegScale, Annealer<TLanes>) Prepare(Region region, RandomStream random)
    {
        using PhaseProfile.Scope measured = PhaseProfile.Measure(terms.Options.Profile, Phase.Setup);
        bool mayGrow = region.Missed > 0 || !terms.Options.FewestVehicles;
        int moreRoutes = region.MustShrink ? -1 : mayGrow ? region.SpareVehicles.Max() : 0;
        (SearchSpace space, Trip[] trips) = region.Open(moreRoutes);
        // The legs between villages would make a region too hot to settle in a round.
        var legs = LegScale.Of(space, trips, villagesAreSites: false);
        var annealer = new Annealer<TLanes>(space, new Neighbourhood(space, legs), strings);
        // An excess that is left at the end of a round would have to be bought off with a new route.
        annealer.Start(trips, Strictness.Strict, random);
        return (space, legs, annealer);
    }

    /// <summary>A round's stretch of the anneal, from 0 to 1, and the temperature at which that began, in mean legs.</summary>
    private readonly record struct Stage(double Heat, double From, double To);
}
