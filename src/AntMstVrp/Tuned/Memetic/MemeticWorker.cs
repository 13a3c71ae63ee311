using System.Runtime.InteropServices;
using AntMstVrp.Kernels;
using AntMstVrp.Search;
using AntMstVrp.Solving;

namespace AntMstVrp.Tuned;

/// <summary>
/// One thread's annealer, and the two jobs that a population gives it. A job's result depends on its arguments alone.
/// </summary>
internal sealed class MemeticWorker<TLanes>
    where TLanes : struct, ILanes<TLanes>
{
    // Windows freeze a solution sooner, so their anneals end this many times as warm.
    private const double TimetableFactor = 2.7;

    // No anneal ends warmer than this, in the arcs between close customers.
    private const double FineTemperature = 0.15;

    private const double GoldenRatio = 0.6180339887498949;
    private const int OffspringRepairRounds = 6, IterationsBetweenOffers = 256;

    // In the packer's units: about a tenth of what an iteration of the anneal takes.
    private const long PackingPerIteration = 2000;

    private readonly Subproblem problem;
    private readonly StartState start;
    private readonly Budget budget;
    private readonly BestSolution best;
    private readonly Annealer<TLanes> annealer;
    private readonly RouteExchange exchange;
    private readonly TunedOptions tuning;
    private readonly CoolingSchedule warmCooling, offspringCooling;
    private readonly double cold;

    public MemeticWorker(StartState start, Budget budget, BestSolution best)
    {
        this.start = start;
        this.budget = budget;
        this.best = best;
        problem = start.Problem;
        tuning = problem.Data.Tuning;
        annealer = start.CreateAnnealer<TLanes>();
        exchange = new(problem.Customers, problem.MostRoutes, start.Near, annealer.Rng);

        double finest = FineTemperature * start.Near.Scale.Fine * start.Near.Scale.Rate;
        double warm = tuning.WarmTemperature * start.ArcCost, final = tuning.FinalTemperature * start.ArcCost;
        cold = Math.Min(finest, problem.Data.CanReorderByLength ? final : TimetableFactor * final);
        warmCooling = new(Math.Max(cold, start.Plan.StartTemperature * start.ArcCost), cold / 2);
        offspringCooling = new(warm, Math.Min(finest, 0.8 * final));
    }

    /// <summary>Anneals the whole instance; null if nothing feasible was met.</summary>
    public Individual? Anneal(int member, Budget.Slice slice, RandomStream random)
    {
        bool keepsShape = !start.Plan.Reheats || (member == 0 && start.IsGood);
        annealer.Start(start.Routes, start.Strictness, random);
        // Otherwise, on a short budget, every anneal would hand back the same start.
        if (!keepsShape)
            annealer.Best.Reset();
        int done = 0;
        annealer.Anneal(keepsShape ? warmCooling : HotCooling(member), slice, isDone: () =>
        {
            if (++done % IterationsBetweenOffers == 0)
                OfferBest();
            return false;
        });
        annealer.Repair(cold, budget);
        if (annealer.Best is { Exists: true, Missed: > 0 })
            Repack(work: PackingPerIteration * done, random);
        OfferBest();
        return annealer.Best.ToSolution() is { } solution ? new Individual(Matched(solution), annealer.Penalties.Copy()) : null;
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
            long length = Math.Min(iterations, 1 + (long)(tuning.OffspringSteps * exchange.Changed.Count / Budget.StepsPerIteration));
            iterations -= length;
            FeasibleSolution? child = Educate(length);
            if (child?.Cost < own.Cost)
                own = child;
            else if (child is not null && !child.IsWithin(population.Radius, own))
                children.Add(new Individual(child, annealer.Penalties.Copy()));
        }
        if (own != population[index].Solution)
            own = Matched(own);
        children.Add(new Individual(own, annealer.Penalties.Copy()));
        return children;
    }

    /// <summary>
    /// Slow cooling always finds the widest basin, so the members begin it at temperatures spread evenly.
    /// </summary>
    private CoolingSchedule HotCooling(int member)
    {
        double high = new CoolingSchedule(tuning.HighTemperature, tuning.WarmTemperature).At(member * GoldenRatio % 1);
        return new(high * start.ArcCost, cold) { Initial = tuning.InitialTemperature * start.ArcCost };
    }

    /// <summary>The solution with its routes on the best vehicles.</summary>
    private FeasibleSolution Matched(FeasibleSolution solution)
    {
        if (!start.Plan.MatchesVehicles || budget.IsCutShort)
            return solution;
        VehicleRoute[] routes = problem.ToInstance(solution.Routes);
        if (VehicleMatching.Solve(problem.Data, routes, () => budget.IsCutShort) is not { } matched)
            return solution;
        annealer.Loader.Load(problem.ToLocal(matched));
        annealer.Best.Reset(solution.Cost);
        annealer.Best.Consider();
        OfferBest();
        return annealer.Best.ToSolution() ?? solution;
    }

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
    private FeasibleSolution? Educate(long iterations)
    {
        annealer.Anneal(offspringCooling, budget.Allot(iterations), CollectionsMarshal.AsSpan(exchange.Changed));
        if (annealer.PenalisedCost < annealer.Best.Cost)
            annealer.TryRepair(offspringCooling.End, budget, OffspringRepairRounds);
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
