using AntMstVrp.Kernels;
using AntMstVrp.Search;
using AntMstVrp.Solving;

namespace AntMstVrp.Tuned;

/// <summary>
/// Searches an instance as a whole, for its aims in their order: the stops served, the vehicles if they count, the
/// cost.
/// </summary>
internal sealed class MemeticSearch<TLanes>(ProblemData data, Budget budget, BestSolution best, long seed)
    where TLanes : struct, ILanes<TLanes>
{
    // Each is a share of what is left by then.
    private const double CompletionShare = 0.15, CoverageShare = 0.4, ReductionShare = 0.5;

    private int stages;

    public void Run(VehicleRoute[] routes, bool isGood)
    {
        SolveOptions options = data.Options;
        StartState start = Prepare(routes, isGood);
        if (best.Rank.Missed > 0 && (options.AllowUnserved || options.FewestVehicles))
            Search(start, CompletionShare);
        // Soft prices lead to plans that serve everyone. If there is none, they would only rise for ever.
        if (best.Rank.Missed > 0 && options.AllowUnserved)
            start = start.From(best.Routes!) with { Strictness = Strictness.Hard };
        if (best.Rank.Missed > 0 && options.FewestVehicles)
            Search(start, CoverageShare);

        if (options.FewestVehicles && best.IsAnswer)
        {
            new FleetReduction<TLanes>(start, budget.Take(ReductionShare), best, NextSeed()).Run();
            start = start.From(best.Routes!).WithRoutes(Math.Max(1, best.Routes!.Length));
        }
        Search(start, share: 1);
    }

    private StartState Prepare(VehicleRoute[] routes, bool isGood)
    {
        using PhaseProfile.Scope measured = PhaseProfile.Measure(data.Options.Profile, Phase.Setup);
        // Savings come close to the best number of routes. Insertion can be far below it.
        int count = data.IsClassical ? routes.Length * 9 / 8 + 6 : routes.Length * 2 + 8;
        var problem = new Subproblem(data, Customers(), data.Types, Math.Min(data.FleetSize, count));
        VehicleRoute[] inner = StartState.FullestFirst(problem, routes);
        Strictness strictness = data.Options.Without.HasFlag(TunedParts.SoftCapacity) ? Strictness.Strict : Strictness.Soft;
        return new StartState(problem, new Neighbourhood(problem, ArcScale.Of(problem, inner)), inner, isGood, strictness);
    }

    /// <summary>Scans of a table stay in the cache when customers that are close have close numbers.</summary>
    private int[] Customers()
    {
        if (!Subproblem.NeedsTables(data))
            return data.Customers();
        List<RoutePart> singles = [.. data.Customers().Select(customer => new RoutePart(0, [customer]))];
        List<List<RoutePart>> groups = new RecursiveBisection(data.Instance, FlatMatrix.Block, new RandomStream(seed)).Group(singles);
        return [.. groups.SelectMany(group => group).Select(part => part.Stops[0])];
    }

    private void Search(StartState start, double share) => new PopulationSearch<TLanes>(start, budget.Take(share), best, NextSeed()).Run();

    private long NextSeed() => (long)new RandomStream(seed, stages++).NextBits();
}
