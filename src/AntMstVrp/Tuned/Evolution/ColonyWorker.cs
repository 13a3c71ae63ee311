using System.Runtime.InteropServices;
using AntMstVrp.Kernels;
using AntMstVrp.Tuned.Annealing;

namespace AntMstVrp.Tuned.Evolution;

/// <summary>One thread's ant, and the two jobs that the colony gives it. A job's result depends on its arguments alone.</summary>
internal sealed class ColonyWorker<TLanes>
    where TLanes : struct, ILanes<TLanes>
{
    // Temperatures, in mean legs.
    private const double Molten = 3, Hot = 0.6, Warm = 0.1, Cold = 0.015;
    private const double ChildHot = 0.1, ChildCold = 0.012;

    private const double MeltingShare = 0.1;

    private const double StepsPerChange = 15;
    private const int ChildRepairRounds = 6, IterationsBetweenOffers = 256;

    private readonly SearchSpace space;
    private readonly Outset start;
    private readonly Budget budget;
    private readonly Incumbent incumbent;
    private readonly Ant<TLanes> ant;
    private readonly RouteExchange exchange;

    public ColonyWorker(SearchSpace space, Outset start, Budget budget, Incumbent incumbent)
    {
        (this.space, this.start, this.budget, this.incumbent) = (space, start, budget, incumbent);
        ant = new Ant<TLanes>(space);
        exchange = new RouteExchange(space, ant.Dice);
    }

    /// <summary>
    /// Anneals the whole instance; null if nothing feasible was met. Routes beyond the fleet are broken up first.
    /// A gentle anneal keeps the start's shape, for one that is good already or a budget too short to rebuild it.
    /// </summary>
    public Member? Anneal(bool isGentle, Budget.Stint stint, RandomStream random)
    {
        ant.Dice.Reset(random);
        ant.Penalties = start.IsStrict ? Penalties.Strict(space, start.Leg) : Penalties.For(space, start.Leg);
        ant.Load(start.Routes, start.Routes.Skip(space.Frames.Length).SelectMany(route => route).ToArray());
        // Otherwise, on a short budget, every ant would hand back the same start.
        if (!isGentle)
            ant.Best.Reset(double.PositiveInfinity);
        int done = 0;
        foreach (double progress in stint)
        {
            ant.Iterate(start.Leg * Temperature(isGentle, progress));
            if (++done % IterationsBetweenOffers == 0)
                OfferBest();
        }
        ant.Repair(start.Leg * Cold, budget);
        OfferBest();
        return ant.Best.ToRouting() is { } routing ? new Member(routing, ant.Penalties) : null;
    }

    /// <summary>Lets one member take routes from others, again and again. The last of the children returned is what it became.</summary>
    public List<Member> Breed(Population population, int index, long iterations, RandomStream random)
    {
        ant.Dice.Reset(random);
        (Routing own, ant.Penalties) = population[index];
        double worst = population.WorstCost;
        List<Member> children = [];
        while (iterations > 0 && !budget.IsCutShort)
        {
            exchange.Cross(own, population[(index + 1 + ant.Dice.Next(population.Count - 1)) % population.Count].Routing);
            long length = Math.Min(iterations, 1 + (long)(StepsPerChange * exchange.Changed.Count / Budget.StepsPerIteration));
            iterations -= length;
            Routing? child = Raise(length, worst);
            if (child?.Cost < own.Cost)
                own = child;
            else if (child is not null && !child.IsWithin(population.Radius, own))
                children.Add(new Member(child, ant.Penalties));
        }
        children.Add(new Member(own, ant.Penalties));
        return children;
    }

    /// <summary>A short spell far above the working range frees the routes from the shape that the savings gave them.</summary>
    private static double Temperature(bool isGentle, double progress) =>
        isGentle ? new Cooling(Warm, Cold / 2).At(progress)
        : progress < MeltingShare ? new Cooling(Molten, Hot).At(progress / MeltingShare)
        : new Cooling(Hot, Cold).At((progress - MeltingShare) / (1 - MeltingShare));

    /// <summary>Anneals the exchange's child where it changed. Null unless it gets below <paramref name="bound"/>.</summary>
    private Routing? Raise(long iterations, double bound)
    {
        ant.Load(exchange.Routes, CollectionsMarshal.AsSpan(exchange.Missing), bound);
        var cooling = new Cooling(ChildHot * start.Leg, ChildCold * start.Leg);
        foreach (double progress in budget.Allot(iterations))
            ant.Iterate(cooling.At(progress), CollectionsMarshal.AsSpan(exchange.Changed));
        if (ant.Price < ant.Best.Cost)
            ant.Repair(cooling.End, budget, ChildRepairRounds);
        OfferBest();
        return ant.Best.ToRouting();
    }

    private void OfferBest()
    {
        // The margin covers the error of float legs, so what is offered does not hang on what other threads have found.
        if (ant.Best.Cost <= incumbent.Cost * (1 + 1e-6) && ant.Best.ToRouting() is { } routing)
            incumbent.Offer(routing.Routes);
    }
}
