using AntMstVrp.Kernels;

namespace AntMstVrp.Tuned.Evolution;

/// <summary>One colony: its ants anneal apart, then take routes from each other. It works until the budget's progress reaches a given point.</summary>
internal sealed class Nest<TLanes>(SearchSpace space, Outset start, Budget budget, Incumbent incumbent, long seed)
    where TLanes : struct, ILanes<TLanes>
{
    private const double FirstRadius = 0.5;
    private const int IterationsPerTurn = 25, FewestStepsToMelt = 50;

    private readonly ColonyWorker<TLanes>?[] workers = new ColonyWorker<TLanes>?[budget.Threads];

    /// <summary>Returns the feasible solutions that the ants end with.</summary>
    public Member[] Grow(int ants, double until)
    {
        // The fewer the ants, the sooner they have nothing left to exchange.
        Member[] members = Anneal(ants, (until - budget.Progress) * (ants > 1 ? 0.45 + 0.8 / ants : 1), stream: 0);
        if (members.Length > 1)
            Evolve(members, until);
        else if (ants > 1)
            members = [.. members, .. Anneal(budget.IsTimed ? budget.Threads : 1, until - budget.Progress, stream: -1)];
        return members;
    }

    /// <summary>Replaces <paramref name="members"/> with their better children.</summary>
    public void Evolve(Member[] members, double until)
    {
        var population = new Population(members);
        double widest = FirstRadius * population.Spread(), started = budget.Progress;
        var broods = new List<Member>[population.Count];
        for (int generation = 1; budget.Progress < until && !budget.IsCutShort; generation++)
        {
            population.Radius = widest * Math.Max(0, until - budget.Progress) / (until - started);
            long iterations = Math.Min(budget.IterationsLeft, IterationsPerTurn * population.Count);
            Workers.Run(population.Count, budget.Threads, (index, worker) =>
                broods[index] = Worker(worker).Breed(population, index, (iterations + index) / population.Count, new RandomStream(seed, generation, index)));

            for (int index = 0; index < population.Count; index++)
                population[index] = population[index] with { Penalties = broods[index][^1].Penalties };
            foreach (Member child in broods.SelectMany(brood => brood).OrderBy(child => child.Cost))
                population.Admit(child);
        }
    }

    private Member[] Anneal(int ants, double share, int stream)
    {
        var members = new Member?[ants];
        Workers.Run(ants, budget.Threads, (ant, worker) =>
        {
            bool isGentle = (ant == 0 && start.IsGood) || budget.StepsFor(space.Customers) < FewestStepsToMelt;
            Budget.Stint stint = budget.Allot(Math.Max(0, share), (double)ant / ants, (ant + 1.0) / ants, Math.Min(ants, budget.Threads));
            if (!budget.IsCutShort)
                members[ant] = Worker(worker).Anneal(isGentle, stint, new RandomStream(seed, stream, ant));
        });
        return [.. members.OfType<Member>()];
    }

    private ColonyWorker<TLanes> Worker(int number) => workers[number] ??= new(space, start, budget, incumbent);
}
