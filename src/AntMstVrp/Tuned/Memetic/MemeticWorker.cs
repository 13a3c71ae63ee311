using System.Runtime.InteropServices;
using AntMstVrp.Kernels;
using AntMstVrp.Search;
using AntMstVrp.Solving;

namespace AntMstVrp.Tuned;

/// <summary>
/// One thread's annealer, and the two jobs that an island gives it. A job's result depends on its arguments alone.
/// </summary>
internal sealed class MemeticWorker<TLanes>
    where TLanes : struct, ILanes<TLanes>
{
    // Temperatures, in mean arcs.
    private const double InitialTemperature = 3, Hot = 0.6, Warm = 0.1, Cold = 0.015;
    private const double ChildHot = 0.1, ChildCold = 0.012;

    // Slow cooling always finds the widest valley, so members leave the melt at different heats, spread evenly down to this.
    private const double LeastHot = 0.1, GoldenRatio = 0.6180339887498949;

    // Windows freeze a solution sooner.
    private const double ColdInOrder = 0.04;

    // No anneal ends warmer than this, in the arcs between close customers.
    private const double FineCold = 0.15;

    private const double MeltingShare = 0.1;

    private const double StepsPerChange = 15;
    private const int ChildRepairRounds = 6, IterationsBetweenOffers = 256;

    // In the packer's units: about a tenth of what an iteration of the anneal takes.
    private const long PackingPerIteration = 2000;

    private readonly Subproblem problem;
    private readonly StartState start;
    private readonly Budget budget;
    private readonly BestSolution best;
    private readonly Annealer<TLanes> annealer;
    private readonly RouteExchange exchange;
    private readonly CoolingSchedule heats = new(Hot, LeastHot), gentle, childhood;
    private readonly double cold;

    public MemeticWorker(StartState start, Budget budget, BestSolution best)
    {
        this.start = start;
        this.budget = budget;
        this.best = best;
        problem = start.Problem;
        annealer = new(problem, start.Near);
        exchange = new(problem.Customers, problem.MostRoutes, start.Near, annealer.Rng);

        double arcCost = start.ArcCost, finest = FineCold * start.Near.Scale.Fine * start.Near.Scale.Rate;
        cold = Math.Min(finest, (!problem.Data.CanReorderByLength ? ColdInOrder : Cold) * arcCost);
        gentle = new(Warm * arcCost, cold / 2);
        childhood = new(ChildHot * arcCost, Math.Min(finest, ChildCold * arcCost));
    }

    /// <summary>
    /// Anneals the whole instance; null if nothing feasible was met. A gentle anneal keeps the start's shape, for one
    /// that is good already or a budget too short to rebuild it.
    /// </summary>
    public Individual? Anneal(int member, bool isGentle, Budget.Slice slice, RandomStream random)
    {
        annealer.Start(start.Routes, start.Strictness, random);
        // Otherwise, on a short budget, every anneal would hand back the same start.
        if (!isGentle)
            annealer.Best.Reset();
        double hot = start.ArcCost * heats.At(member * GoldenRatio % 1);
        int done = 0;
        foreach (double progress in slice)
        {
            annealer.Iterate(isGentle ? gentle.At(progress) : Temperature(hot, progress));
            if (++done % IterationsBetweenOffers == 0)
                OfferBest();
        }
        annealer.Repair(cold, budget);
        if (annealer.Best is { Exists: true, Missed: > 0 })
            Repack(work: PackingPerIteration * done, random);
        OfferBest();
        return annealer.Best.ToSolution() is { } solution ? new Individual(solution, annealer.Penalties.Copy()) : null;
    }

    /// <summary>
    /// Lets one member take routes from others, again and again. The last of the children returned is what it
    /// became.
    /// </summary>
    public List<Individual> Breed(Population population, int index, long iterations, RandomStream random)
    {
        annealer.Rng.Reset(random);
        annealer.Penalties.CopyFrom(population[index].Penalties);
        FeasibleSolution own = population[index].Solution;
        double worst = population.WorstCost;
        List<Individual> children = [];
        while (iterations > 0 && !budget.IsCutShort)
        {
            int donor = (index + 1 + annealer.Rng.Next(population.Count - 1)) % population.Count;
            Crossover(own, population[donor].Solution, worst);
            long length = Math.Min(iterations, 1 + (long)(StepsPerChange * exchange.Changed.Count / Budget.StepsPerIteration));
            iterations -= length;
            FeasibleSolution? child = Raise(length);
            if (child?.Cost < own.Cost)
                own = child;
            else if (child is not null && !child.IsWithin(population.Radius, own))
                children.Add(new Individual(child, annealer.Penalties.Copy()));
        }
        children.Add(new Individual(own, annealer.Penalties.Copy()));
        return children;
    }

    /// <summary>A short spell far above the working range frees the routes from the shape that the start gave them.</summary>
    private double Temperature(double hot, double progress) => progress < MeltingShare
        ? new CoolingSchedule(InitialTemperature * start.ArcCost, hot).At(progress / MeltingShare)
        : new CoolingSchedule(hot, cold).At((progress - MeltingShare) / (1 - MeltingShare));

    /// <summary>With a fleet that is exactly full, an anneal seldom comes back to a solution that fits.</summary>
    private void Repack(long work, RandomStream random)
    {
        VehicleRoute[] partial = problem.ToInstance(annealer.Best.ToSolution()!.Routes);
        if (TightFleet.Pack(problem.Data, partial, work, (long)random.NextBits(), budget) is { } packed)
            annealer.Start(problem.ToLocal(packed), start.Strictness, random);
    }

    /// <summary>Loads a child of two solutions. It will count only if it gets below <paramref name="bound"/>.</summary>
    private void Crossover(FeasibleSolution receiver, FeasibleSolution donor, double bound)
    {
        using PhaseProfile.Scope measured = PhaseProfile.Measure(problem.Data.Options.Profile, Phase.Crossover);
        exchange.Cross(receiver, donor);
        annealer.Loader.Load(CollectionsMarshal.AsSpan(exchange.Routes));
        annealer.Loader.Complete(CollectionsMarshal.AsSpan(exchange.Missing));
        annealer.Best.Reset(bound);
        annealer.Best.Consider();
    }

    /// <summary>Anneals the child where it changed.</summary>
    private FeasibleSolution? Raise(long iterations)
    {
        foreach (double progress in budget.Allot(iterations))
            annealer.Iterate(childhood.At(progress), CollectionsMarshal.AsSpan(exchange.Changed));
        if (annealer.PenalisedCost < annealer.Best.Cost)
            annealer.TryRepair(childhood.End, budget, ChildRepairRounds);
        OfferBest();
        return annealer.Best.ToSolution();
    }

    private void OfferBest()
    {
        // The margin covers the error of float arcs, so what is offered does not hang on what other threads have found.
        Rank rival = best.Rank;
        double rivalCost = rival.Cost * (1 + 1e-6) + problem.MissPenalty * rival.Missed * (1 + 1e-12);
        bool mayWin = problem.Data.Options.FewestVehicles || annealer.Best.Cost <= rivalCost;
        if (mayWin && annealer.Best.ToSolution() is { } solution)
            best.Offer(problem.ToInstance(solution.Routes));
    }
}
