using System.Runtime.InteropServices;
using AntMstVrp.Kernels;
using AntMstVrp.Solving;
using AntMstVrp.Tuned.Annealing;
using AntMstVrp.Tuned.Basis;
using AntMstVrp.Tuned.Space;
using AntMstVrp.Tuned.Start;

namespace AntMstVrp.Tuned.Evolution;

/// <summary>
/// One thread's annealer, and the two jobs that an island gives it. A job's result depends on its arguments alone.
/// </summary>
internal sealed class Breeder<TLanes>
    where TLanes : struct, ILanes<TLanes>
{
    // Temperatures, in mean legs.
    private const double Molten = 3, Hot = 0.6, Warm = 0.1, Cold = 0.015;
    private const double ChildHot = 0.1, ChildCold = 0.012;

    // Slow cooling always finds the widest valley, so members leave the melt at different heats, spread evenly down to this.
    private const double LeastHot = 0.1, GoldenRatio = 0.6180339887498949;

    // Windows freeze a solution sooner.
    private const double ColdInOrder = 0.04;

    // No anneal ends warmer than this, in the legs between close customers.
    private const double FineCold = 0.15;

    private const double MeltingShare = 0.1;

    private const double StepsPerChange = 15;
    private const int ChildRepairRounds = 6, IterationsBetweenOffers = 256;

    // In the packer's units: about a tenth of what an iteration of the anneal takes.
    private const long PackingPerIteration = 2000;

    private readonly SearchSpace space;
    private readonly Outset start;
    private readonly Budget budget;
    private readonly BestPlan best;
    private readonly Annealer<TLanes> annealer;
    private readonly RouteExchange exchange;
    private readonly Cooling heats = new(Hot, LeastHot), gentle, childhood;
    private readonly double cold;

    public Breeder(Outset start, Budget budget, BestPlan best)
    {
        this.start = start;
        this.budget = budget;
        this.best = best;
        space = start.Space;
        annealer = new(space, start.Near);
        exchange = new(space, start.Near, annealer.Dice);

        double step = start.Step, finest = FineCold * start.Near.Scale.Fine * start.Near.Scale.Rate;
        cold = Math.Min(finest, (space.Terms.OrderMatters ? ColdInOrder : Cold) * step);
        gentle = new(Warm * step, cold / 2);
        childhood = new(ChildHot * step, Math.Min(finest, ChildCold * step));
    }

    /// <summary>
    /// Anneals the whole instance; null if nothing feasible was met. A gentle anneal keeps the start's shape, for one
    /// that is good already or a budget too short to rebuild it.
    /// </summary>
    public Member? Anneal(int member, bool isGentle, Budget.Stint stint, RandomStream random)
    {
        annealer.Start(start.Trips, start.Strictness, random);
        // Otherwise, on a short budget, every anneal would hand back the same start.
        if (!isGentle)
            annealer.Best.Reset();
        double hot = start.Step * heats.At(member * GoldenRatio % 1);
        int done = 0;
        foreach (double progress in stint)
        {
            annealer.Iterate(isGentle ? gentle.At(progress) : Temperature(hot, progress));
            if (++done % IterationsBetweenOffers == 0)
                OfferBest();
        }
        annealer.Repair(cold, budget);
        if (annealer.Best is { Exists: true, Missed: > 0 })
            Repack(work: PackingPerIteration * done, random);
        OfferBest();
        return annealer.Best.ToRouting() is { } routing ? new Member(routing, annealer.Penalties.Copy()) : null;
    }

    /// <summary>
    /// Lets one member take routes from others, again and again. The last of the children returned is what it
    /// became.
    /// </summary>
    public List<Member> Breed(Population population, int index, long iterations, RandomStream random)
    {
        annealer.Dice.Reset(random);
        annealer.Penalties.CopyFrom(population[index].Penalties);
        Routing own = population[index].Routing;
        double worst = population.WorstCost;
        List<Member> children = [];
        while (iterations > 0 && !budget.IsCutShort)
        {
            int donor = (index + 1 + annealer.Dice.Next(population.Count - 1)) % population.Count;
            Conceive(own, population[donor].Routing, worst);
            long length = Math.Min(iterations, 1 + (long)(StepsPerChange * exchange.Changed.Count / Budget.StepsPerIteration));
            iterations -= length;
            Routing? child = Raise(length);
            if (child?.Cost < own.Cost)
                own = child;
            else if (child is not null && !child.IsWithin(population.Radius, own))
                children.Add(new Member(child, annealer.Penalties.Copy()));
        }
        children.Add(new Member(own, annealer.Penalties.Copy()));
        return children;
    }

    /// <summary>A short spell far above the working range frees the routes from the shape that the start gave them.</summary>
    private double Temperature(double hot, double progress) => progress < MeltingShare
        ? new Cooling(Molten * start.Step, hot).At(progress / MeltingShare)
        : new Cooling(hot, cold).At((progress - MeltingShare) / (1 - MeltingShare));

    /// <summary>With a fleet that is exactly full, an anneal seldom comes back to a solution that fits.</summary>
    private void Repack(long work, RandomStream random)
    {
        Trip[] partial = space.Outer(annealer.Best.ToRouting()!.Trips);
        if (TightFleet.Pack(space.Terms, partial, work, (long)random.NextBits(), budget) is { } packed)
            annealer.Start(space.Inner(packed), start.Strictness, random);
    }

    /// <summary>Loads a child of two solutions. It will count only if it gets below <paramref name="bound"/>.</summary>
    private void Conceive(Routing receiver, Routing donor, double bound)
    {
        using PhaseProfile.Scope measured = PhaseProfile.Measure(space.Terms.Options.Profile, Phase.Crossover);
        exchange.Cross(receiver, donor);
        annealer.Loader.Load(CollectionsMarshal.AsSpan(exchange.Trips));
        annealer.Loader.Complete(CollectionsMarshal.AsSpan(exchange.Missing));
        annealer.Best.Reset(bound);
        annealer.Best.Consider();
    }

    /// <summary>Anneals the child where it changed.</summary>
    private Routing? Raise(long iterations)
    {
        foreach (double progress in budget.Allot(iterations))
            annealer.Iterate(childhood.At(progress), CollectionsMarshal.AsSpan(exchange.Changed));
        if (annealer.Price < annealer.Best.Cost)
            annealer.TryRepair(childhood.End, budget, ChildRepairRounds);
        OfferBest();
        return annealer.Best.ToRouting();
    }

    private void OfferBest()
    {
        // The margin covers the error of float legs, so what is offered does not hang on what other threads have found.
        Rank rival = best.Rank;
        double rivalCost = rival.Cost * (1 + 1e-6) + space.MissPrice * rival.Missed * (1 + 1e-12);
        bool mayWin = space.Terms.Options.FewestVehicles || annealer.Best.Cost <= rivalCost;
        if (mayWin && annealer.Best.ToRouting() is { } routing)
            best.Offer(space.Outer(routing.Trips));
    }
}
