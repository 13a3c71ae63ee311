using AntMstVrp.Kernels;

namespace AntMstVrp.Tuned;

/// <summary>
/// One population's life: its members are annealed apart, then take routes from each other until the budget is
/// spent.
/// </summary>
internal sealed class Island<TLanes>(StartState start, Budget budget, BestSolution best, long seed)
    where TLanes : struct, ILanes<TLanes>
{
    private const double FirstRadius = 0.5;
    private const int IterationsPerTurn = 25, FewestStepsToMelt = 50;

    // The anneals get one of these shares of the budget.
    private const double UsualShare = 0.45, SmallShare = 0.15;

    // They get this over the number of members too, since few soon have nothing left to exchange.
    private const double ExtraShare = 0.8;

    private readonly MemeticWorker<TLanes>?[] breeders = new MemeticWorker<TLanes>?[budget.Threads];

    /// <summary>Returns the feasible solutions that it ends with.</summary>
    public Individual[] Grow(int size)
    {
        double share = start.FavoursCrossover(budget) ? SmallShare : UsualShare;
        Individual[] members = Anneal(size, size > 1 ? share + ExtraShare / size : 1, stream: 0);
        if (members.Length > 1)
            Evolve(members);
        else if (size > 1)
            members = [.. members, .. Anneal(budget.IsTimed ? budget.Threads : 1, 1 - budget.Progress, stream: -1)];
        return members;
    }

    /// <summary>Replaces <paramref name="members"/> with their better children.</summary>
    public void Evolve(Individual[] members)
    {
        var population = new Population(members);
        double widest = FirstRadius * population.Spread(), started = budget.Progress;
        var offspring = new List<Individual>[population.Count];
        for (int generation = 1; !budget.IsSpent; generation++)
        {
            population.Radius = widest * (1 - budget.Progress) / (1 - started);
            long iterations = Math.Min(budget.IterationsLeft, IterationsPerTurn * population.Count);
            Workers.Run(population.Count, budget.Threads, (index, worker) =>
            {
                long share = (iterations + index) / population.Count;
                offspring[index] = BreederOf(worker).Breed(population, index, share, new RandomStream(seed, generation, index));
            });

            for (int index = 0; index < population.Count; index++)
                population[index] = population[index] with { Penalties = offspring[index][^1].Penalties };
            foreach (Individual child in offspring.SelectMany(children => children).OrderBy(child => child.Cost))
                population.Admit(child);
        }
    }

    private Individual[] Anneal(int size, double share, int stream)
    {
        var members = new Individual?[size];
        bool canMelt = budget.StepsFor(start.Problem.Data) >= FewestStepsToMelt;
        Workers.Run(size, budget.Threads, (index, worker) =>
        {
            bool isGentle = !canMelt || (index == 0 && start.IsGood);
            Budget.Slice slice = budget.Allot(share, (double)index / size, (index + 1.0) / size, Math.Min(size, budget.Threads));
            if (!budget.IsCutShort)
                members[index] = BreederOf(worker).Anneal(index, isGentle, slice, new RandomStream(seed, stream, index));
        });
        return [.. members.OfType<Individual>()];
    }

    private MemeticWorker<TLanes> BreederOf(int worker) => breeders[worker] ??= new(start, budget, best);
}
