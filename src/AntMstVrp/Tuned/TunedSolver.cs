using AntMstVrp.Kernels;
using AntMstVrp.Solving;
using AntMstVrp.Tuned.Evolution;
using AntMstVrp.Tuned.Regions;
using AntMstVrp.Tuned.Start;

namespace AntMstVrp.Tuned;

/// <summary>The tuned solver: a savings start, then a colony on the whole instance or, if that is large, ants on regions.</summary>
internal sealed class TunedSolver
{
    private const int LargestWhole = 1500;

    // What checking and copying the answer takes, which must fit in the time limit too.
    private const double ClosingSecondsPerCustomer = 2e-7;

    private readonly Instance instance;
    private readonly SolveOptions options;
    private readonly SearchMonitor monitor;
    private readonly LoadUnits loads;
    private readonly Incumbent incumbent;
    private readonly double deadline;

    private TunedSolver(Instance instance, SolveOptions options, SearchMonitor monitor)
    {
        (this.instance, this.options, this.monitor) = (instance, options, monitor);
        loads = new LoadUnits(instance);
        incumbent = new Incumbent(instance, loads, monitor);
        deadline = (options.TimeLimit?.TotalSeconds ?? double.PositiveInfinity) - ClosingSecondsPerCustomer * instance.CustomerCount;
    }

    private bool IsLarge => instance.CustomerCount > LargestWhole;

    /// <summary>25,000 steps a customer up to 200 customers; beyond that the total grows slowly, to no less than 50 a customer.</summary>
    private long DefaultIterations
    {
        get
        {
            double n = instance.CustomerCount;
            return (long)Math.Max(n / 2, n < 200 ? 250 * n * Math.Min(1, n / 50) : 50_000 * Math.Cbrt(n / 200));
        }
    }

    public static Solution? Solve(Instance instance, SolveOptions options, SearchMonitor monitor)
    {
        var solver = new TunedSolver(instance, options, monitor);
        if (solver.Start() is { } start)
            solver.Improve(start);
        return solver.incumbent.Routes is { } routes ? new Solution(routes) : null;
    }

    /// <summary>Routes that cover every customer, though perhaps too many of them; null if the run is over already.</summary>
    private int[][]? Start()
    {
        if (options.Initial is { } initial)
            incumbent.Offer([.. initial.Routes.Select(route => route.ToArray())]);
        else if (IsLarge)
            incumbent.Offer(CurveFill.Build(instance, loads));

        int[][]? savings = Savings.Build(instance, loads, options.ThreadCount, () => IsLarge && (monitor.IsInterrupted || monitor.Elapsed.TotalSeconds >= deadline));
        if (savings is null)
            return null;
        incumbent.Offer(savings);
        if (savings.Length > instance.Vehicles)
            incumbent.Offer(CurveFill.Repack(instance, loads, savings));
        return IsLarge || options.Initial is not null ? incumbent.Routes ?? savings : savings;
    }

    /// <summary>
    /// Cooling needs to know its length in advance. So a limit on iterations without improvement is met by whole
    /// searches of that length, each from the best so far, until one finds nothing better.
    /// </summary>
    private void Improve(int[][] start)
    {
        for (long search = 0; ; search++)
        {
            double before = incumbent.Cost;
            long? left = options.HasNoLimit ? DefaultIterations : options.Iterations - monitor.Iterations;
            var budget = Budget.For(monitor, options.ThreadCount, left is null || options.NoImprovement < left ? options.NoImprovement : left, deadline);
            if (budget.IsSpent)
                return;
            Search(start, budget, (long)new RandomStream(options.Seed, search).NextBits(), isGood: search > 0 || options.Initial is not null);
            if (options.NoImprovement is null || !(incumbent.Cost < before))
                return;
            start = incumbent.Routes!;
        }
    }

    private void Search(int[][] start, Budget budget, long seed, bool isGood)
    {
        Action<int[][], Budget, long, bool> search = (options.Without.HasFlag(TunedParts.Simd) ? VectorWidth.Scalar : options.Width) switch
        {
            VectorWidth.Bits512 => Search<Lanes512>,
            VectorWidth.Bits256 => Search<Lanes256>,
            VectorWidth.Bits128 => Search<Lanes128>,
            _ => Search<ScalarLane>,
        };
        search(start, budget, seed, isGood);
    }

    private void Search<TLanes>(int[][] start, Budget budget, long seed, bool isGood)
        where TLanes : struct, ILanes<TLanes>
    {
        if (IsLarge)
        {
            new RegionSearch<TLanes>(instance, loads, budget, incumbent, seed).Run(start, isGood);
            return;
        }
        int vehicles = Math.Min(instance.Vehicles ?? int.MaxValue, Math.Min(instance.CustomerCount, start.Length * 9 / 8 + 6));
        var space = new SearchSpace(instance, loads, [.. Enumerable.Range(0, instance.NodeCount)], instance.CustomerCount, new RouteFrame[vehicles]);
        new WholeSearch<TLanes>(space, budget, incumbent, seed, options.Without).Run([.. start.OrderByDescending(route => Pricing.Load(loads, route))], isGood);
    }
}
