using AntMstVrp.Kernels;
using AntMstVrp.Search;
using AntMstVrp.Solving;

namespace AntMstVrp.Tuned;

/// <summary>
/// One long anneal of a large instance, done in rounds. Each round cuts the solution into regions, one job each.
/// </summary>
internal sealed class RegionSearch<TLanes>(ProblemData data, SearchPlan plan, Budget budget, BestSolution best, long seed)
    where TLanes : struct, ILanes<TLanes>
{
    private const int SmallestRegion = 600, LargestRegion = 4000;
    private const int LargestTabulatedRegion = 1000;

    private const double FewestSteps = 10;

    // Where vehicles count, regions try to do without one in every other round, for this share of the search.
    private const double ShrinkingShare = 0.9;

    // A round passes one vehicle from a region that can spare it to one that needs it, so that takes many.
    private const int RoundsToSettleFleet = 40;

    private readonly int customers = data.Instance.CustomerCount;
    private readonly bool needsTables = Subproblem.NeedsTables(data);

    private double StepsPerCustomer => budget.StepsFor(data);

    public void Run(VehicleRoute[] routes)
    {
        int rounds = (int)Math.Max(1, Math.Sqrt(StepsPerCustomer));
        for (int round = 0; !budget.IsSpent; round++)
        {
            Partition partition = Cut(routes, round);
            bool isUnsettled = data.Options.FewestVehicles || Array.Exists(partition.Regions, region => region.Missed > 0);
            int roundsLeft = Math.Max(1, (isUnsettled ? Math.Max(rounds, RoundsToSettleFleet) : rounds) - round);
            double from = budget.Progress;
            RunRound(partition.Regions, round, new Round(from, from + (1 - from) / roundsLeft));
            routes = partition.Join();
            best.Offer(routes);
        }
    }

    private Partition Cut(VehicleRoute[] routes, int round)
    {
        using PhaseProfile.Scope measured = PhaseProfile.Measure(data.Options.Profile, Phase.Setup);
        var partition = new Partition(data, routes, RegionSize, new RandomStream(seed, round, -1));
        int missed = partition.Regions.Sum(region => region.Missed);
        if (missed > 0 && Array.Exists(partition.Idle, idle => idle == 0))
            partition.Shrink(missed);
        else if (data.Options.FewestVehicles && round % 2 == 1 && budget.Progress < ShrinkingShare)
            partition.Shrink(int.MaxValue);
        partition.ShareFleet();
        return partition;
    }

    /// <summary>
    /// Long routes overlap a lot, so a region needs a number of them; but larger regions step more slowly.
    /// </summary>
    private int RegionSize(int stopsPerPart)
    {
        int largest = Math.Min(needsTables ? LargestTabulatedRegion : LargestRegion, (customers + 1) / 2);
        return (int)Math.Min(largest, Math.Max(SmallestRegion, (long)data.Tuning.RoutesPerRegion * stopsPerPart));
    }

    private void RunRound(Region[] all, int round, Round part)
    {
        Region[] regions =
            [.. all.OrderByDescending(region => region.Missed > 0).ThenByDescending(region => region.Customers)];
        double[] bounds = new double[regions.Length + 1];
        for (int i = 0; i < regions.Length; i++)
            bounds[i + 1] = bounds[i] + regions[i].Customers;
        // When time is too short for all, setting up every region would use it up. It is better to improve some.
        double share = Math.Max(part.To - part.From, budget.IsTimed ? FewestSteps / StepsPerCustomer : 0);
        int parallel = Math.Min(regions.Length, budget.Threads);
        Workers.Run(regions.Length, budget.Threads, (i, _) =>
        {
            Budget.Slice slice = budget.Allot(share, bounds[i] / bounds[^1], bounds[i + 1] / bounds[^1], parallel);
            if (!budget.IsCutShort)
                Anneal(regions[i], part, slice, new RandomStream(seed, round, i));
        });
    }

    private void Anneal(Region region, Round part, Budget.Slice slice, RandomStream random)
    {
        (Subproblem problem, ArcScale arcs, Annealer<TLanes> annealer) = Prepare(region, random);
        double coldest = data.Tuning.RegionFinalTemperature * arcs.Inner * arcs.Rate;
        double hottest = Math.Max(plan.StartTemperature * arcs.ArcCost, coldest);
        CoolingSchedule cooling = new CoolingSchedule(hottest, coldest).Part(part.From, part.To);
        annealer.Anneal(cooling, slice);
        annealer.Repair(cooling.End, budget);
        // The anneal goes on in the next round, so until near its end it must be free to move uphill.
        if (cooling.End > 1.5 * coldest)
            annealer.PreferPresent();
        if (annealer.Best.ToSolution() is { } solution && solution.Missed <= region.Missed)
            region.Close(problem, solution);
    }

    private (Subproblem, ArcScale, Annealer<TLanes>) Prepare(Region region, RandomStream random)
    {
        using PhaseProfile.Scope measured = PhaseProfile.Measure(data.Options.Profile, Phase.Setup);
        bool mayGrow = region.Missed > 0 || !data.Options.FewestVehicles;
        int moreRoutes = region.MustShrink ? -1 : mayGrow ? region.SpareVehicles.Max() : 0;
        (Subproblem problem, VehicleRoute[] routes) = region.Open(moreRoutes);
        // The arcs between villages would make a region too hot to settle in a round.
        var arcs = ArcScale.Of(problem, routes, allowsDiffuseClusters: false);
        var near = new Neighbourhood(problem, arcs);
        bool ejects = plan.Ejects && (region.Missed > 0 || region.MustShrink);
        var annealer = new Annealer<TLanes>(problem, ejects ? near.RankedByTime(problem) : near, plan.Moves);
        // An excess that is left at the end of a round would have to be bought off with a new route.
        annealer.Start(routes, ejects ? Strictness.Ejecting : Strictness.Strict, random);
        return (problem, arcs, annealer);
    }

    /// <summary>A round's part of the anneal, from 0 to 1.</summary>
    private readonly record struct Round(double From, double To);
}
