using AntMstVrp.Kernels;
using AntMstVrp.Solving;

namespace AntMstVrp.Tuned;

/// <summary>
/// Searches the whole instance with one island or, on a long budget, with several in turn whose best then meet.
/// A single large population settles in the widest valley, and that is not always the deepest.
/// </summary>
internal sealed class PopulationSearch<TLanes>(StartState start, Budget budget, BestSolution best, long seed)
    where TLanes : struct, ILanes<TLanes>
{
    private const int LargestPopulation = 128, MostIslands = 16, Finalists = 16;
    private const int IslandsPerLeanOne = 3;
    private const double FinalShare = 0.08;

    // A useful anneal takes so many steps a customer up to that size, and more beyond it.
    private const double StepsPerAnneal = 500, SmallInstance = 150, Growth = 1.75;

    // Windows freeze the number of routes early, so more members pay. Routes of mixed sizes cross badly, so fewer do.
    private const double StepsInOrder = 250, StepsForMixedSizes = 3000;
    private const double AnnealsPerSquaredIsland = 32;

    // From so many steps a customer a count of iterations gets two members, so that a second thread has work.
    private const double StepsToShare = 2000;

    private readonly ProblemData data = start.Problem.Data;

    public void Run()
    {
        double anneals = budget.StepsFor(data) / UsefulSteps();
        bool restarts = (data.Options.Without & (TunedParts.Population | TunedParts.Restarts)) == 0;
        int islands = restarts ? (int)Math.Clamp(Math.Sqrt(anneals / AnnealsPerSquaredIsland), 1, MostIslands) : 1;
        int size = PopulationSize(anneals / islands);
        if (islands == 1)
        {
            Island(start, budget, 0).Grow(size);
            return;
        }

        List<Individual> finalists = [];
        Budget heats = budget.Take(1 - FinalShare);
        for (int island = 0; island < islands && !heats.IsSpent; island++)
        {
            StartState reduced = island % IslandsPerLeanOne == 1 ? Lean() : start;
            Individual[] members = Island(reduced, heats.Take(1.0 / (islands - island)), island).Grow(size);
            finalists.AddRange(members.OrderBy(member => member.Cost).Take(Finalists / islands));
        }
        Island<TLanes> final = Island(start, budget.Take(1), islands);
        if (finalists.Count > 1)
            final.Evolve([.. finalists]);
        else
            final.Grow(size: 1);
    }

    /// <summary>What one anneal needs for each customer.</summary>
    private double UsefulSteps()
    {
        double steps = !data.CanReorderByLength ? StepsInOrder : start.HasMixedSizes ? StepsForMixedSizes : StepsPerAnneal;
        double size = Math.Max(1, start.Problem.Customers / SmallInstance);
        return start.FavoursCrossover(budget) ? steps : steps * Math.Pow(size, Growth);
    }

    private Island<TLanes> Island(StartState reduced, Budget share, int number) => new(reduced, share, best, unchecked(seed + number));

    /// <summary>Once each anneal has enough steps, the budget buys both more of them and longer ones.</summary>
    private int PopulationSize(double anneals)
    {
        int size = 1;
        if (!data.Options.Without.HasFlag(TunedParts.Population))
        {
            int affordable = (int)Math.Min(LargestPopulation, Math.Min(anneals, 2 * Math.Pow(anneals, 0.75)));
            size = Math.Max(!budget.IsTimed && budget.StepsFor(data) >= StepsToShare ? 2 : 1, (affordable + 1) / 2 * 2);
        }
        return budget.IsTimed ? (size + budget.Threads - 1) / budget.Threads * budget.Threads : size;
    }

    /// <summary>
    /// One route fewer than the best plan has, if the demand allows. Anneals that have the choice rarely keep to so
    /// tight a packing.
    /// </summary>
    private StartState Lean()
    {
        int routes = Math.Min(best.Routes?.Length ?? 0, start.Problem.MostRoutes) - 1;
        return routes >= Math.Max(1, data.FewestRoutes()) && best.Rank.Missed == 0 ? start.WithRoutes(routes) : start;
    }
}
