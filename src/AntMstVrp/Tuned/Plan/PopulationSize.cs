using AntMstVrp.Solving;

namespace AntMstVrp.Tuned;

/// <summary>
/// How many solutions a budget anneals, and the share of it that this takes. Crossover gets the rest.
/// </summary>
internal readonly record struct PopulationSize(int Members, double AnnealingShare)
{
    // Beyond this many customers, an anneal needs more steps for each, by this power.
    private const double SmallInstance = 150, Growth = 1.75;

    // Windows fix the number of routes early, so more members pay. Routes of mixed sizes cross badly, so fewer do.
    private const double TimetableFactor = 0.5, MixedFleetFactor = 6;

    // From so many steps for each customer there are two members at least, and long routes favour crossover.
    private const double AmpleSteps = 2000;

    // Few members soon have nothing left to exchange, so annealing gets this share over their number too.
    private const double ExtraShare = 0.8;

    /// <summary>
    /// Long routes settle their number and shape early and by chance, however slowly they cool. So many short anneals
    /// and much crossover serve them better than a few long anneals.
    /// </summary>
    public static bool AreLong(int routes, double routeLength) => routes >= 5 && routeLength >= 30;

    /// <param name="data">The problem.</param>
    /// <param name="steps">Those for each customer.</param>
    /// <param name="hasLongRoutes">See <see cref="AreLong"/>.</param>
    /// <param name="budget">If it is timed, each of its threads gets as many members.</param>
    public static PopulationSize For(ProblemData data, double steps, bool hasLongRoutes, Budget budget)
    {
        TunedOptions tuning = data.Tuning;
        double factor = !data.CanReorderByLength ? TimetableFactor : data.Has(Traits.MixedCapacities) ? MixedFleetFactor : 1;
        bool favoursCrossover = hasLongRoutes && factor == 1 && steps >= AmpleSteps;
        if (!favoursCrossover)
            factor *= Math.Pow(Math.Max(1, data.Instance.CustomerCount / SmallInstance), Growth);

        // Once each anneal has enough steps, the budget buys both more of them and longer ones.
        double anneals = steps / (tuning.StepsPerAnneal * factor);
        int pairs = ((int)Math.Min(anneals, 2 * Math.Pow(anneals, 0.75)) + 1) / 2;
        int members = Math.Max(!budget.IsTimed && steps >= AmpleSteps ? 2 : 1, 2 * Math.Min(pairs, tuning.MaxPopulation));
        members = tuning.Without.HasFlag(TunedParts.Population) ? 1 : Math.Min(members, tuning.MaxPopulation);
        if (budget.IsTimed)
            members = (members + budget.Threads - 1) / budget.Threads * budget.Threads;

        double share = tuning.AnnealingShare / (favoursCrossover ? 3 : 1) + ExtraShare / members;
        return new(members, members > 1 ? Math.Min(1, share) : 1);
    }
}
