using AntMstVrp.Kernels;
using AntMstVrp.Search;

namespace AntMstVrp.Tuned;

/// <summary>
/// The two stages of a population: its members are annealed apart, and then take routes from each other.
/// </summary>
internal sealed class MemeticSearch<TLanes>(StartState start, Budget budget, BestSolution best, long seed)
    where TLanes : struct, ILanes<TLanes>
{
    private const int IterationsPerTurn = 25;

    private readonly MemeticWorker<TLanes>?[] workers = new MemeticWorker<TLanes>?[budget.Threads];

    /// <summary>Returns those of the members that are feasible.</summary>
    public Individual[] Anneal(int size)
    {
        var members = new Individual?[size];
        int parallel = Math.Min(size, budget.Threads);
        Workers.Run(size, budget.Threads, (index, thread) =>
        {
            Budget.Slice slice = budget.Allot(1, (double)index / size, (index + 1.0) / size, parallel);
            if (!budget.IsCutShort)
                members[index] = WorkerOf(thread).Anneal(index, slice, new RandomStream(seed, index));
        });
        return [.. members.OfType<Individual>()];
    }

    /// <summary>Replaces <paramref name="members"/> with their better offspring until the budget is spent.</summary>
    public void Evolve(Individual[] members)
    {
        var population = new Population(members);
        double widest = start.Problem.Data.Tuning.DiversityRadius * population.Spread();
        var offspring = new List<Individual>[population.Count];
        for (int generation = 0; !budget.IsSpent; generation++)
        {
            population.Radius = widest * (1 - budget.Progress);
            long iterations = Math.Min(budget.IterationsLeft, IterationsPerTurn * population.Count);
            Workers.Run(population.Count, budget.Threads, (index, thread) =>
            {
                long share = (iterations + index) / population.Count;
                var random = new RandomStream(seed, generation, index);
                offspring[index] = WorkerOf(thread).Breed(population, index, share, random);
            });

            for (int index = 0; index < population.Count; index++)
                population[index] = population[index] with { Penalties = offspring[index][^1].Penalties };
            foreach (Individual child in offspring.SelectMany(children => children).OrderBy(child => child.Cost))
                population.Admit(child);
        }
    }

    private MemeticWorker<TLanes> WorkerOf(int thread) => workers[thread] ??= new(start, budget, best);
}
