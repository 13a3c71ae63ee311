using AntMstVrp.Kernels;
using AntMstVrp.Search;
using AntMstVrp.Solving;

namespace AntMstVrp.Tuned;

/// <summary>What every anneal of the whole instance starts from.</summary>
/// <param name="Plan">The search that it belongs to.</param>
/// <param name="Problem">The instance.</param>
/// <param name="Near">Its neighbours and scale.</param>
/// <param name="Routes">
/// In the subproblem's numbering, the fullest first. They may leave customers out, and be more than it allows.
/// </param>
internal sealed record StartState(SearchPlan Plan, Subproblem Problem, Neighbourhood Near, VehicleRoute[] Routes)
{
    /// <summary>Whether the routes' shape is worth keeping.</summary>
    public bool IsGood { get; private init; } = Plan.IsStartGood;

    public Strictness Strictness { get; init; } = Plan.Strictness;

    /// <summary>The unit of temperatures.</summary>
    public double ArcCost => Near.Scale.ArcCost;

    public static StartState Of(ProblemData data, SearchPlan plan, VehicleRoute[] routes)
    {
        using PhaseProfile.Scope measured = PhaseProfile.Measure(data.Options.Profile, Phase.Setup);
        // Savings come close to the best number of routes. Insertion can be far below it.
        int mostRoutes = data.IsClassical ? routes.Length * 9 / 8 + 6 : routes.Length * 2 + 8;
        var problem = new Subproblem(data, Numbering(data), data.Types, Math.Min(data.FleetSize, mostRoutes));
        VehicleRoute[] local = FullestFirst(problem, routes);
        return new(plan, problem, new Neighbourhood(problem, ArcScale.Of(problem, local)), local);
    }

    /// <summary>The same from other routes, in the instance's numbering, which are worth keeping.</summary>
    public StartState From(VehicleRoute[] routes) => this with { Routes = FullestFirst(Problem, routes), IsGood = true };

    public StartState WithRoutes(int routes) => this with { Problem = Problem.WithRoutes(routes) };

    public Annealer<TLanes> CreateAnnealer<TLanes>()
        where TLanes : struct, ILanes<TLanes> => new(Problem, Near, Plan.Moves);

    private static VehicleRoute[] FullestFirst(Subproblem problem, VehicleRoute[] routes) =>
        problem.ToLocal(routes.OrderByDescending(route => problem.Data.Fullness(route.Stops)));

    /// <summary>Scans of a table stay in the cache when customers that are close have close numbers.</summary>
    private static int[] Numbering(ProblemData data)
    {
        if (!Subproblem.NeedsTables(data))
            return data.Customers();
        List<RoutePart> singles = [.. data.Customers().Select(customer => new RoutePart(0, [customer]))];
        var bisection = new RecursiveBisection(data.Instance, FlatMatrix.Block, new RandomStream(data.Options.Seed));
        return [.. bisection.Group(singles).SelectMany(group => group).Select(part => part.Stops[0])];
    }
}
