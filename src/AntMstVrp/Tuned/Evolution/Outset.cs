using AntMstVrp.Tuned.Basis;
using AntMstVrp.Tuned.Editing;
using AntMstVrp.Tuned.Space;

namespace AntMstVrp.Tuned.Evolution;

/// <summary>What every anneal of a search of the whole instance starts from.</summary>
/// <param name="Space">The instance.</param>
/// <param name="Near">Its neighbours and scale.</param>
/// <param name="Trips">
/// In the space's numbering, the fullest first. They may leave customers out, and be more than the space allows.
/// </param>
/// <param name="IsGood">Whether their shape is worth keeping.</param>
/// <param name="Strictness">How dear it is to break a constraint.</param>
internal sealed record Outset(SearchSpace Space, Neighbourhood Near, Trip[] Trips, bool IsGood, Strictness Strictness)
{
    // Crossover is favoured from so many customers in a route, so many routes, and so many steps for each customer.
    private const int LongRoute = 30, FewestRoutes = 5, FewestSteps = 2000;

    /// <summary>The unit of temperatures.</summary>
    public double Step => Near.Scale.Step;

    public bool HasMixedSizes => Array.Exists(Space.Kinds, kind => kind.Capacities[0] != Space.Kinds[0].Capacities[0]);

    /// <summary>
    /// Long routes settle their number and shape early and by chance, however slowly they cool. So many short anneals
    /// and much crossover serve them better than a few long anneals.
    /// </summary>
    public bool FavoursCrossover(Budget budget)
    {
        bool hasLongRoutes = Near.Scale.Stops >= LongRoute && Trips.Length >= FewestRoutes;
        bool crossesWell = !Space.Terms.OrderMatters && !HasMixedSizes;
        return hasLongRoutes && crossesWell && budget.StepsFor(Space.Terms) >= FewestSteps;
    }

    /// <summary>The same from other routes, in the instance's numbering, which are worth keeping.</summary>
    public Outset From(Trip[] trips) => this with { Trips = FullestFirst(Space, trips), IsGood = true };

    public Outset WithRoutes(int routes) => this with { Space = Space.WithRoutes(routes) };

    public static Trip[] FullestFirst(SearchSpace space, Trip[] trips) =>
        space.Inner(trips.OrderByDescending(trip => space.Terms.Fullness(trip.Stops)));
}
