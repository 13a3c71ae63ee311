using AntMstVrp.Kernels;
using AntMstVrp.Search;

namespace AntMstVrp.Tuned;

/// <summary>
/// Takes one route after another out of the best plan, and anneals without its vehicle until the rules hold again.
/// </summary>
internal sealed class FleetReduction<TLanes>(StartState start, Budget budget, BestSolution best, long seed)
    where TLanes : struct, ILanes<TLanes>
{
    private const int TriesAtOnce = 2;

    // A try that has not worked gets twice the time of the last, up to a share of the whole.
    private const double FirstShare = 1.0 / 64, LargestShare = 1.0 / 4;

    // In mean arcs.
    private const double Hot = 1, Cold = 0.05;

    public void Run()
    {
        int fewest = best.Rank.Missed > 0 ? 1 : start.Problem.Data.FewestRoutes();
        double share = FirstShare;
        for (int round = 0; best.Routes!.Length > fewest && !budget.IsSpent && budget.IterationsLeft >= TriesAtOnce; round++)
        {
            int count = best.Routes.Length, missed = best.Rank.Missed;
            if (count == 1)
            {
                best.Offer([]);
                return;
            }
            StartState reduced = start.From(best.Routes).WithRoutes(count - 1);
            Budget time = budget.Take(Math.Min(1, Math.Max(share / (1 - budget.Progress), (double)TriesAtOnce / budget.IterationsLeft)));
            Workers.Run(TriesAtOnce, budget.Threads, (index, _) => Try(reduced, missed, time, index, new RandomStream(seed, round, index)));
            if (best.Routes.Length == count)
                share = Math.Min(LargestShare, 2 * share);
        }
    }

    private void Try(StartState reduced, int missed, Budget time, int index, RandomStream random)
    {
        // The first try gives up the lightest route, and the other any.
        VehicleRoute[] routes = [.. reduced.Routes];
        if (index > 0)
            routes[random.Next(routes.Length)] = routes[^1];
        var annealer = new Annealer<TLanes>(reduced.Problem, reduced.Near);
        annealer.Start(routes.AsSpan(..^1), reduced.Strictness, random);
        var cooling = new CoolingSchedule(Hot * reduced.ArcCost, Cold * reduced.ArcCost);
        int parallel = Math.Min(TriesAtOnce, time.Threads);
        foreach (double progress in time.Allot(1, (double)index / TriesAtOnce, (index + 1.0) / TriesAtOnce, parallel))
        {
            annealer.Iterate(cooling.At(progress));
            if (annealer.Best.Exists && annealer.Best.Missed <= missed)
                break;
        }
        if (!annealer.Best.Exists || annealer.Best.Missed > missed)
            annealer.Repair(cooling.End, time);
        if (annealer.Best.ToSolution() is FeasibleSolution solution)
            best.Offer(reduced.Problem.ToInstance(solution.Routes));
    }
}
