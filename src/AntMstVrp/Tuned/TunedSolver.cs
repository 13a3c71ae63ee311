using AntMstVrp.Kernels;
using AntMstVrp.Search;
using AntMstVrp.Solving;

namespace AntMstVrp.Tuned;

/// <summary>
/// The tuned solver: it builds a first solution, makes a <see cref="SearchPlan"/>, and runs the stages of that.
/// </summary>
internal sealed class TunedSolver : ILanesJob<Solution?>
{
    // What checking and copying the answer takes, which must fit in the time limit too.
    private const double ClosingSecondsPerCustomer = 2e-7;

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

    /// <summary>
    /// 25,000 steps a customer up to 200 customers, and more below 20, where the best solution can be hard to come
    /// upon. Beyond 200 the total grows slowly, to no less than 50 steps a customer.
    /// </summary>
    private long DefaultIterations
    {
        get
        {
            double n = instance.CustomerCount;
            double usual = n < 200 ? 250 * n : 50_000 * Math.Cbrt(n / 200);
            return (long)Math.Max(usual, Math.Max(n / 2, Math.Min(5000, 60 * n * n)));
        }
    }

    public static Solution? Solve(Instance instance, SolveOptions options, SearchMonitor monitor)
    {
        VectorWidth width = options.Tuned.Without.HasFlag(TunedParts.Simd) ? VectorWidth.Scalar : options.Width;
        return width.Run(new TunedSolver(instance, options, monitor));
    }

    public Solution? Run<TLanes>()
        where TLanes : struct, ILanes<TLanes>
    {
        if (data.FleetSize == 0)
            best.Offer([]);
        else if (Start<TLanes>() is [_, ..] starts)
            Improve<TLanes>(starts);
        if (!best.IsAnswer)
            return null;
        return Solution.OfTypes(instance, best.Routes!.Select(route => (route.Type, route.Stops)));
    }

    private VehicleRoute[][] Start<TLanes>()
        where TLanes : struct, ILanes<TLanes>
    {
        using PhaseProfile.Scope measured = PhaseProfile.Measure(options.Profile, Phase.Construction);
        bool IsOver() => monitor.IsInterrupted || monitor.Elapsed.TotalSeconds >= deadline;
        return new InitialSolution<TLanes>(data, best, monitor, IsOver).Build();
    }

    /// <summary>
    /// Cooling needs to know its length in advance. So a limit on iterations without improvement is met by whole
    /// searches of that length, each from the best so far, until one finds nothing better.
    /// </summary>
    private void Improve<TLanes>(VehicleRoute[][] starts)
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
            var plan = new SearchPlan(data, starts, isStartGood: search > 0 || options.Initial is not null, budget);
            foreach ((string label, string text) in search == 0 && options.Explain is not null ? plan.Describe() : [])
                options.Explain!(label, text);
            long seed = (long)new RandomStream(options.Seed, search).NextBits();
            new PlanRunner<TLanes>(data, plan, best, starts).Run(budget, seed);
            if (options.NoImprovement is null || !best.Rank.IsBetterThan(before))
                return;
            starts = [best.Routes!];
        }
    }
}
