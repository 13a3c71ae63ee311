using AntMstVrp.Kernels;
using AntMstVrp.Tuned.Annealing;
using AntMstVrp.Tuned.Basis;
using AntMstVrp.Tuned.Space;

namespace AntMstVrp.Tuned.Evolution;

/// <summary>
/// Takes one route after another out of the best plan, and anneals without its vehicle until the rules hold again.
/// </summary>
internal sealed class FleetReduction<TLanes>(Outset start, Budget budget, BestPlan best, long seed)
    where TLanes : struct, ILanes<TLanes>
{
    private const int TriesAtOnce = 2;

    // A try that has not worked gets twice the time of the last, up to a share of the whole.
    private const double FirstShare = 1.0 / 64, LargestShare = 1.0 / 4;

    // In mean legs.
    private const double Hot = 1, Cold = 0.05;

    public void Run()
    {
        int fewest = best.Rank.Missed > 0 ? 1 : start.Space.Terms.FewestRoutes();
        double share = FirstShare;
        for (int round = 0; best.Trips!.Length > fewest && !budget.IsSpent && budget.IterationsLeft >= TriesAtOnce; round++)
        {
            int routes = best.Trips.Length, missed = best.Rank.Missed;
            if (routes == 1)
            {
                best.Offer([]);
                return;
            }
            Outset outset = start.From(best.Trips).WithRoutes(routes - 1);
            Budget time = budget.Take(Math.Min(1, Math.Max(share / (1 - budget.Progress), (double)TriesAtOnce / budget.IterationsLeft)));
            Workers.Run(TriesAtOnce, budget.Threads, (index, _) => Try(outset, missed, time, index, new RandomStream(seed, round, index)));
            if (best.Trips.Length == routes)
                share = Math.Min(LargestShare, 2 * share);
        }
    }

    private void Try(Outset outset, int missed, Budget time, int index, RandomStream random)
    {
        // The first try gives up the lightest route, and the other any.
        Trip[] trips = [.. outset.Trips];
        if (index > 0)
            trips[random.Next(trips.Length)] = trips[^1];
        var annealer = new Annealer<TLanes>(outset.Space, outset.Near);
        annealer.Start(trips.AsSpan(..^1), outset.Strictness, random);
        var cooling = new Cooling(Hot * outset.Step, Cold * outset.Step);
        int parallel = Math.Min(TriesAtOnce, time.Threads);
        foreach (double progress in time.Allot(1, (double)index / TriesAtOnce, (index + 1.0) / TriesAtOnce, parallel))
        {
            annealer.Iterate(cooling.At(progress));
            if (annealer.Best.Exists && annealer.Best.Missed <= missed)
                break;
        }
        if (!annealer.Best.Exists || annealer.Best.Missed > missed)
            annealer.Repair(cooling.End, time);
        if (annealer.Best.ToRouting() is Routing routing)
            best.Offer(outset.Space.Outer(routing.Trips));
    }
}
