using AntMstVrp.Search;

namespace AntMstVrp.Tuned;

/// <summary>What every anneal of a search of the whole instance starts from.</summary>
/// <param name="Problem">The instance.</param>
/// <param name="Near">Its neighbours and scale.</param>
/// <param name="Routes">
/// In the subproblem's numbering, the fullest first. They may leave customers out, and be more than the subproblem allows.
/// </param>
/// <param name="IsGood">Whether their shape is worth keeping.</param>
/// <param name="Strictness">How costly it is to break a constraint.</param>
internal sealed record StartState(Subproblem Problem, Neighbourhood Near, VehicleRoute[] Routes, bool IsGood, Strictness Strictness)
{
    // Crossover is favoured from so many customers in a route, so many routes, and so many steps for each customer.
    private const int LongRoute = 30, FewestRoutes = 5, FewestSteps = 2000;

    /// <summary>The unit of temperatures.</summary>
    public double ArcCost => Near.Scale.ArcCost;

    public bool HasMixedSizes => Array.Exists(Problem.Types, type => type.Capacities[0] != Problem.Types[0].Capacities[0]);

    /// <summary>
    /// Long routes settle their number and shape early and by chance, however slowly they cool. So many short anneals
    /// and much crossover serve them better than a few long anneals.
    /// </summary>
    public bool FavoursCrossover(Budget budget)
    {
        bool hasLongRoutes = Near.Scale.Stops >= LongRoute && Routes.Length >= FewestRoutes;
        bool crossesWell = Problem.Data.CanReorderByLength && !HasMixedSizes;
        return hasLongRoutes && crossesWell && budget.StepsFor(Problem.Data) >= FewestSteps;
    }

    /// <summary>The same from other routes, in the instance's numbering, which are worth keeping.</summary>
    public StartState From(VehicleRoute[] routes) => this with { Routes = FullestFirst(Problem, routes), IsGood = true };

    public StartState WithRoutes(int routes) => this with { Problem = Problem.WithRoutes(routes) };

    public static VehicleRoute[] FullestFirst(Subproblem problem, VehicleRoute[] routes) =>
        problem.ToLocal(routes.OrderByDescending(route => problem.Data.Fullness(route.Stops)));
}
