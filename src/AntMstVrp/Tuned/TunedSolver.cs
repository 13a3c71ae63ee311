using AntMstVrp.Kernels;
using AntMstVrp.Search;
using AntMstVrp.Solving;

namespace AntMstVrp.Tuned;

/// <summary>
/// The tuned solver: a first plan, then anneals of the whole instance or of its regions, then a polish of long
/// routes.
/// </summary>
internal sealed class TunedSolver : ILanesJob<Solution?>
{
    private const int LargestWhole = 1500;

    // Rules can make even a handful of stops hard.
    private const int FewestRichIterations = 500;

    // What checking and copying the answer takes, which must fit in the time limit too.
    private const double ClosingSecondsPerCustomer = 2e-7;

    // The packer may take about a third as long as the anneal, and no more than some seconds.
    private const double PackingPerStep = 100, MostPacking = 2e9;

    private readonly Instance instance;
    private readonly SolveOptions options;
    private readonly SearchMonitor monitor;
    private readonly ProblemData data;
    private readonly BestSolution best;
    private readonly double deadline;

    private TunedSolver(Instance instance, SolveOptions options, SearchMonitor monitor)
    {
        this.instance = instance;
        this.options = options;
        this.monitor = monitor;
        data = new ProblemData(instance, options);
        best = new BestSolution(data, monitor);
        double limit = options.TimeLimit?.TotalSeconds ?? double.PositiveInfinity;
        deadline = limit - ClosingSecondsPerCustomer * instance.CustomerCount;
    }

    private bool IsLarge => instance.CustomerCount > LargestWhole;

    /// <summary>
    /// 25,000 steps a customer up to 200 customers; beyond that the total grows slowly, to no less than 50 a
    /// customer.
    /// </summary>
    private long DefaultIterations
    {
        get
        {
            double n = instance.CustomerCount;
            double usual = n < 200 ? 250 * n * Math.Min(1, n / 50) : 50_000 * Math.Cbrt(n / 200);
            return (long)Math.Max(usual, Math.Max(n / 2, data.IsClassical ? 0 : FewestRichIterations));
        }
    }

    public static Solution? Solve(Instance instance, SolveOptions options, SearchMonitor monitor)
    {
        VectorWidth width = options.Without.HasFlag(TunedParts.Simd) ? VectorWidth.Scalar : options.Width;
        return width.Run(new TunedSolver(instance, options, monitor));
    }

    public Solution? Run<TLanes>()
        where TLanes : struct, ILanes<TLanes>
    {
        if (data.FleetSize == 0)
            best.Offer([]);
        else if (Start<TLanes>() is { } start)
            Improve<TLanes>(start);
        return best.IsAnswer ? Solution.OfTypes(instance, best.Routes!.Select(route => (route.Type, route.Stops))) : null;
    }

    private VehicleRoute[]? Start<TLanes>()
        where TLanes : struct, ILanes<TLanes>
    {
        using PhaseProfile.Scope measured = PhaseProfile.Measure(options.Profile, Phase.Construction);
        return new InitialSolution<TLanes>(data, best, IsLarge, () => monitor.IsInterrupted || monitor.Elapsed.TotalSeconds >= deadline).Build();
    }

    /// <summary>
    /// Cooling needs to know its length in advance. So a limit on iterations without improvement is met by whole
    /// searches of that length, each from the best so far, until one finds nothing better.
    /// </summary>
    private void Improve<TLanes>(VehicleRoute[] start)
        where TLanes : struct, ILanes<TLanes>
    {
        for (long search = 0; ; search++)
        {
            Rank before = best.Rank;
            long? left = options.HasNoLimit ? DefaultIterations : options.Iterations - monitor.Iterations;
            long? length = left is null || options.NoImprovement < left ? options.NoImprovement : left;
            var budget = Budget.For(monitor, options.ThreadCount, length, deadline);
            if (budget.IsSpent)
                return;
            long seed = (long)new RandomStream(options.Seed, search).NextBits();
            Search<TLanes>(start, budget, seed, isGood: search > 0 || options.Initial is not null);
            if (options.NoImprovement is null || !best.Rank.IsBetterThan(before))
                return;
            start = best.Routes!;
        }
    }

    private void Search<TLanes>(VehicleRoute[] start, Budget budget, long seed, bool isGood)
        where TLanes : struct, ILanes<TLanes>
    {
        if (best.Rank.Missed > 0)
            start = Pack(start, budget, seed);
        double polishShare = TourPolish.ShareFor(data, start);
        Anneal<TLanes>(start, budget.Take(1 - polishShare), seed, isGood);
        if (polishShare == 0 || budget.IsSpent)
            return;
        // The anneal may have broken up the long routes.
        if (TourPolish.ShareFor(data, best.Routes!) > 0)
            new TourPolish(data, budget.Take(1), best, seed).Run();
        else
            Anneal<TLanes>(best.Routes!, budget.Take(1), ~seed, isGood: true);
    }

    /// <summary>A complete plan if the packer finds one, and otherwise <paramref name="start"/>.</summary>
    private VehicleRoute[] Pack(VehicleRoute[] start, Budget budget, long seed)
    {
        using PhaseProfile.Scope measured = PhaseProfile.Measure(options.Profile, Phase.Construction);
        double work = PackingPerStep * budget.StepsFor(data) * instance.CustomerCount / (budget.IsTimed ? budget.Threads : 1);
        if (TightFleet.Pack(data, best.Routes ?? start, (long)Math.Min(work, MostPacking), seed, budget) is not { } packed)
            return start;
        best.Offer(packed);
        return packed;
    }

    private void Anneal<TLanes>(VehicleRoute[] start, Budget budget, long seed, bool isGood)
        where TLanes : struct, ILanes<TLanes>
    {
        if (IsLarge)
            new RegionSearch<TLanes>(data, budget, best, seed).Run(start, isGood);
        else
            new MemeticSearch<TLanes>(data, budget, best, seed).Run(start, isGood);
    }
}
