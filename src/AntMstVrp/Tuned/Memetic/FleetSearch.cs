using AntMstVrp.Kernels;
using AntMstVrp.Search;

namespace AntMstVrp.Tuned;

/// <summary>The aims that come before the cost: to serve every required customer, and to do so with fewer vehicles.</summary>
internal sealed class FleetSearch<TLanes>(Budget budget, BestSolution best, long seed)
    where TLanes : struct, ILanes<TLanes>
{
    private const int AttemptsAtOnce = 2;

    // After a round that has not worked, the next gets twice the budget, up to a share of the whole.
    private const double FirstShare = 1.0 / 64, LargestShare = 1.0 / 4;

    // In mean arcs.
    private const double Hot = 1, Cold = 0.05;

    private double share = FirstShare;
    private int round;

    private bool CanAttempt => !budget.IsSpent && budget.IterationsLeft >= AttemptsAtOnce;

    /// <summary>Returns what the later stages should start from.</summary>
    public StartState Complete(StartState start)
    {
        if (best.Rank.Missed == 0)
            return start;
        while (best.Rank.Missed > 0 && CanAttempt)
            RunRound(start.From(best.Routes!), allowedMissed: 0);
        // Soft penalties lead to solutions that serve everyone. If there is none, they would only rise for ever.
        bool givesUp = best.Rank.Missed > 0 && start.Problem.Data.Options.AllowUnserved;
        return start.From(best.Routes!) with { Strictness = givesUp ? Strictness.Hard : start.Strictness };
    }

    /// <summary>Returns what the later stages should start from, which allows no more routes than the best has.</summary>
    public StartState Reduce(StartState start)
    {
        if (!best.IsAnswer)
            return start;
        int fewest = best.Rank.Missed > 0 ? 1 : start.Problem.Data.FewestRoutes();
        while (best.Routes!.Length > Math.Max(1, fewest) && CanAttempt)
            RunRound(start.From(best.Routes).WithRoutes(best.Routes.Length - 1), best.Rank.Missed);
        // It wins if every customer is optional.
        best.Offer([]);
        return start.From(best.Routes).WithRoutes(Math.Max(1, best.Routes.Length));
    }

    private void RunRound(StartState start, int allowedMissed)
    {
        int routes = best.Routes!.Length;
        double least = (double)AttemptsAtOnce / budget.IterationsLeft;
        Budget time = budget.Take(Math.Clamp(share / (1 - budget.Progress), least, 1));
        Workers.Run(AttemptsAtOnce, budget.Threads, (index, _) => Attempt(start, allowedMissed, time, index));
        round++;
        if (best.Routes.Length >= routes)
            share = Math.Min(LargestShare, 2 * share);
    }

    private void Attempt(StartState start, int allowedMissed, Budget time, int index)
    {
        // If the routes are too many, the last is left out: in the first attempt the lightest, in the others any.
        var random = new RandomStream(seed, round, index);
        VehicleRoute[] routes = [.. start.Routes];
        if (index > 0 && routes.Length > 0)
            routes.AsSpan(random.Next(routes.Length)).Reverse();

        Annealer<TLanes> annealer = start.CreateAnnealer<TLanes>();
        bool HasSucceeded() => annealer.Best.Exists && annealer.Best.Missed <= allowedMissed;
        var cooling = new CoolingSchedule(Hot * start.ArcCost, Cold * start.ArcCost);
        int parallel = Math.Min(AttemptsAtOnce, time.Threads);
        Budget.Slice slice = time.Allot(1, (double)index / AttemptsAtOnce, (index + 1.0) / AttemptsAtOnce, parallel);
        annealer.Start(routes, start.Strictness, random);
        annealer.Anneal(cooling, slice, isDone: HasSucceeded);
        if (!HasSucceeded())
            annealer.Repair(cooling.End, time);
        if (annealer.Best.ToSolution() is { } solution)
            best.Offer(start.Problem.ToInstance(solution.Routes));
    }
}
