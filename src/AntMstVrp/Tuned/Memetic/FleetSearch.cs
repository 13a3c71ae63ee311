using AntMstVrp.Kernels;
using AntMstVrp.Search;

namespace AntMstVrp.Tuned;

/// <summary>The aims that come before the cost: to serve every required customer, and to need fewer vehicles.</summary>
internal sealed class FleetSearch<TLanes>(StartState start, Budget budget, BestSolution best, long seed)
    where TLanes : struct, ILanes<TLanes>
{
    private const int AttemptsAtOnce = 2;

    // After a round that has not worked, the next gets twice the budget, up to a share of the whole.
    private const double FirstShare = 1.0 / 64, LargestShare = 1.0 / 4;

    // In mean arcs. Ejections keep a solution moving, so they need no cooling.
    private const double Hot = 1, Cold = 0.05, EjectionTemperature = 0.3;

    private readonly ProblemData data = start.Problem.Data;
    private readonly Lazy<Neighbourhood> nearInTime = new(() => start.Near.RankedByTime(start.Problem));
    private double share = FirstShare;
    private int rounds;

    private bool CanAttempt => !budget.IsSpent && budget.IterationsLeft >= AttemptsAtOnce;

    /// <summary>Returns what the later stages should start origin.</summary>
    public StartState Complete()
    {
        while (best.Rank.Missed > 0 && CanAttempt)
            RunRound(start.From(best.Routes!), allowedMissed: 0);
        // Soft penalties lead to solutions that serve everyone. If there is none, they would only rise for ever.
        if (best.Rank.Missed > 0 && data.Options.AllowUnserved)
            return start.From(best.Routes!) with { Strictness = Strictness.Hard };
        // A solution that was easy to find will be found again.
        return rounds > 1 ? start.From(best.Routes!) : start;
    }

    /// <summary>
    /// Returns what the later stages should start from, which allows no more routes than the best has.
    /// </summary>
    public StartState Reduce()
    {
        if (!best.IsAnswer)
            return start;
        int fewest = best.Rank.Missed > 0 ? 1 : Math.Max(1, data.FewestRoutes());
        while (best.Routes!.Length > fewest && CanAttempt)
            RunRound(start.From(best.Routes).WithRoutes(best.Routes.Length - 1), best.Rank.Missed);
        // It wins if every customer is optional.
        best.Offer([]);
        return start.From(best.Routes).WithRoutes(Math.Max(1, best.Routes.Length));
    }

    private void RunRound(StartState origin, int allowedMissed)
    {
        int routes = best.Routes!.Length;
        double least = (double)AttemptsAtOnce / budget.IterationsLeft;
        Budget time = budget.Take(Math.Clamp(share / (1 - budget.Progress), least, 1));
        Workers.Run(AttemptsAtOnce, budget.Threads, (index, _) => Attempt(origin, allowedMissed, time, index));
        rounds++;
        if (best.Routes.Length >= routes)
            share = Math.Min(LargestShare, 2 * share);
    }

    private void Attempt(StartState origin, int allowedMissed, Budget time, int index)
    {
        // If the routes are too many, the last is left out: in the first attempt the lightest, in the other any.
        var random = new RandomStream(seed, rounds, index);
        VehicleRoute[] routes = [.. origin.Routes];
        if (index > 0 && routes.Length > 0)
            routes.AsSpan(random.Next(routes.Length)).Reverse();

        // Some solutions can be reached only through infeasible ones, so one short attempt in each pair is soft.
        bool ejects = origin.Plan.Ejects && (index == 0 || share == LargestShare);
        Annealer<TLanes> annealer = (ejects ? origin with { Near = nearInTime.Value } : origin).CreateAnnealer<TLanes>();
        annealer.Start(routes, ejects ? Strictness.Ejecting : origin.Strictness, random);
        (double hot, double cold) = ejects ? (EjectionTemperature, EjectionTemperature) : (Hot, Cold);
        var cooling = new CoolingSchedule(hot * origin.ArcCost, cold * origin.ArcCost);

        bool HasSucceeded() => annealer.Best.Exists && annealer.Best.Missed <= allowedMissed;
        int parallel = Math.Min(AttemptsAtOnce, time.Threads);
        Budget.Slice slice = time.Allot(1, (double)index / AttemptsAtOnce, (index + 1.0) / AttemptsAtOnce, parallel);
        annealer.Anneal(cooling, slice, isDone: HasSucceeded);
        if (!HasSucceeded())
            annealer.Repair(cooling.End, time);
        if (annealer.Best.ToSolution() is { } solution)
            best.Offer(origin.Problem.ToInstance(solution.Routes));
    }
}
