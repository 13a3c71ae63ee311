using AntMstVrp.Kernels;
using AntMstVrp.Solving;
using AntMstVrp.Tuned.Basis;
using AntMstVrp.Tuned.Editing;
using AntMstVrp.Tuned.Regions;
using AntMstVrp.Tuned.Space;

namespace AntMstVrp.Tuned.Evolution;

/// <summary>
/// Searches an instance as a whole, for its aims in their order: the stops served, the vehicles if they count, the
/// cost.
/// </summary>
internal sealed class WholeSearch<TLanes>(Terms terms, Budget budget, BestPlan best, long seed)
    where TLanes : struct, ILanes<TLanes>
{
    // Each is a share of what is left by then.
    private const double CompletionShare = 0.15, CoverageShare = 0.4, ReductionShare = 0.5;

    private int stages;

    public void Run(Trip[] trips, bool isGood)
    {
        SolveOptions options = terms.Options;
        Outset start = Prepare(trips, isGood);
        if (best.Rank.Missed > 0 && (options.AllowUnserved || options.FewestVehicles))
            Search(start, CompletionShare);
        // Soft prices lead to plans that serve everyone. If there is none, they would only rise for ever.
        if (best.Rank.Missed > 0 && options.AllowUnserved)
            start = start.From(best.Trips!) with { Strictness = Strictness.Hard };
        if (best.Rank.Missed > 0 && options.FewestVehicles)
            Search(start, CoverageShare);

        if (options.FewestVehicles && best.IsAnswer)
        {
            new FleetReduction<TLanes>(start, budget.Take(ReductionShare), best, NextSeed()).Run();
            start = start.From(best.Trips!).WithRoutes(Math.Max(1, best.Trips!.Length));
        }
        Search(start, share: 1);
    }

    private Outset Prepare(Trip[] trips, bool isGood)
    {
        using PhaseProfile.Scope measured = PhaseProfile.Measure(terms.Options.Profile, Phase.Setup);
        // Savings come close to the best number of routes. Insertion can be far below it.
        int routes = terms.Instance.IsPlain ? trips.Length * 9 / 8 + 6 : trips.Length * 2 + 8;
        var space = new SearchSpace(terms, Customers(), terms.Kinds, Math.Min(terms.FleetSize, routes));
        Trip[] inner = Outset.FullestFirst(space, trips);
        Strictness strictness = terms.Options.Without.HasFlag(TunedParts.SoftCapacity) ? Strictness.Strict : Strictness.Soft;
        return new Outset(space, new Neighbourhood(space, LegScale.Of(space, inner)), inner, isGood, strictness);
    }

    /// <summary>Scans of a table stay in the cache when customers that are close have close numbers.</summary>
    private int[] Customers()
    {
        if (!SearchSpace.NeedsTables(terms))
            return terms.Customers();
        List<Piece> singles = [.. terms.Customers().Select(customer => new Piece(0, [customer]))];
        List<List<Piece>> groups = new CentreCut(terms.Instance, FlatMatrix.Block, new RandomStream(seed)).Group(singles);
        return [.. groups.SelectMany(group => group).Select(piece => piece.Stops[0])];
    }

    private void Search(Outset start, double share) => new PopulationSearch<TLanes>(start, budget.Take(share), best, NextSeed()).Run();

    private long NextSeed() => (long)new RandomStream(seed, stages++).NextBits();
}
