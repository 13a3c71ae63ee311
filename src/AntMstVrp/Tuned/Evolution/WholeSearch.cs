using AntMstVrp.Kernels;
using AntMstVrp.Tuned.Annealing;

namespace AntMstVrp.Tuned.Evolution;

/// <summary>A colony on the whole instance: its ants anneal apart, then take routes from each other.</summary>
internal sealed class WholeSearch<TLanes>(SearchSpace space, Budget budget, Incumbent incumbent, long seed)
    where TLanes : struct, ILanes<TLanes>
{
    private const double FirstRadius = 0.5;
    private const int IterationsPerTurn = 25, AntsPerThriftyOne = 4;
    private const int MostAnts = 128, FewestStepsToMelt = 50;

    private readonly ColonyWorker<TLanes>?[] workers = new ColonyWorker<TLanes>?[budget.Threads];
    private double leg;

    private double StepsPerCustomer => budget.Iterations * Budget.StepsPerIteration / space.Customers;

    public void Run(int[][] start, bool isGood)
    {
        leg = LegScale.Of(space.Instance, start).Mean;
        int ants = AntCount();
        // The fewer the ants, the sooner they have nothing left to exchange.
        Member[] members = Anneal(start, isGood, ants, share: ants > 1 ? 0.45 + 0.8 / ants : 1, stream: 0);
        if (members.Length > 1)
            Evolve(new Population(members));
        else if (ants > 1)
            Anneal(start, isGood, budget.IsTimed ? budget.Threads : 1, 1 - budget.Progress, stream: -1);
    }

    /// <summary>An ant needs more steps a customer the larger the instance. Once each has enough, the budget buys both more ants and longer anneals.</summary>
    private int AntCount()
    {
        double enough = 500 * Math.Pow(Math.Max(1, space.Customers / 150.0), 1.75), affordable = StepsPerCustomer / enough;
        int ants = (int)Math.Min(MostAnts, Math.Min(affordable, 2 * Math.Pow(affordable, 0.75)));
        ants = Math.Max(1, (ants + 1) / 2 * 2);
        return budget.IsTimed ? (ants + budget.Threads - 1) / budget.Threads * budget.Threads : ants;
    }

    private Member[] Anneal(int[][] start, bool isGood, int ants, double share, int stream)
    {
        var members = new Member?[ants];
        Workers.Run(ants, budget.Threads, (ant, worker) =>
        {
            Temper temper = (ant == 0 && isGood) || StepsPerCustomer < FewestStepsToMelt ? Temper.Gentle : ant % AntsPerThriftyOne == 1 ? Temper.Thrifty : Temper.Bold;
            Budget.Stint stint = budget.Allot(share, (double)ant / ants, (ant + 1.0) / ants, Math.Min(ants, budget.Threads));
            if (!budget.IsCutShort)
                members[ant] = Worker(worker).Anneal(start, temper, stint, new RandomStream(seed, stream, ant));
        });
        return [.. members.OfType<Member>()];
    }

    private void Evolve(Population population)
    {
        double widest = FirstRadius * population.Spread(), started = budget.Progress;
        var broods = new List<Member>[population.Count];
        for (int generation = 1; !budget.IsSpent; generation++)
        {
            population.Radius = widest * (1 - budget.Progress) / (1 - started);
            long iterations = Math.Min(budget.IterationsLeft, IterationsPerTurn * population.Count);
            Workers.Run(population.Count, budget.Threads, (index, worker) =>
                broods[index] = Worker(worker).Breed(population, index, (iterations + index) / population.Count, new RandomStream(seed, generation, index)));

            for (int index = 0; index < population.Count; index++)
                population[index] = population[index] with { Penalties = broods[index][^1].Penalties };
            foreach (Member child in broods.SelectMany(brood => brood).OrderBy(child => child.Cost))
                population.Admit(child);
        }
    }

    private ColonyWorker<TLanes> Worker(int number) => workers[number] ??= new(space, budget, incumbent, leg);
}
