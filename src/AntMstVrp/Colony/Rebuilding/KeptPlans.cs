using AntMstVrp.LocalSearch;
using AntMstVrp.Search;

namespace AntMstVrp.Colony;

/// <summary>
/// The best feasible plan of each ant. They change only between iterations, so every thread may read them.
/// </summary>
internal sealed class KeptPlans(ColonyOptions options, int customers)
{
    private readonly FeasibleSolution?[] own = new FeasibleSolution?[options.Ants];
    private FeasibleSolution? best;

    /// <summary>Null until there is a feasible one.</summary>
    public FeasibleSolution? StartOf(int ant) => options.KeptPlan == KeptPlanRule.Best ? best : own[ant];

    /// <summary>The plan of some other ant, if it has one.</summary>
    public FeasibleSolution? OfAnother(int ant, RandomNumbers random) =>
        own[(ant + 1 + random.Next(own.Length - 1)) % own.Length];

    /// <param name="tours">By the ants' numbers.</param>
    public void Update(ReadOnlySpan<Tour> tours)
    {
        for (int ant = 0; ant < tours.Length; ant++)
            Offer(ant, tours[ant]);
    }

    public void Offer(int ant, Tour tour)
    {
        if (tour.Faults > 0 || tour.Length >= own[ant]?.Cost)
            return;
        VehicleRoute[] routes = [.. tour.ToSolution().Routes.Select(stops => new VehicleRoute(Type: 0, [.. stops]))];
        own[ant] = new FeasibleSolution(routes, tour.Length, missed: 0, customers);
        if (best is null || tour.Length < best.Cost)
            best = own[ant];
    }
}
