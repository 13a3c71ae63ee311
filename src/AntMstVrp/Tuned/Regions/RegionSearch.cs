using AntMstVrp.Kernels;
using AntMstVrp.Solving;
using AntMstVrp.Tuned.Basis;

namespace AntMstVrp.Tuned.Regions;

/// <summary>
/// Searches a large instance, and picks how much to heat it. Heat frees the routes from the start's shape, but where demands
/// vary widely it also undoes a packing that is hard to find again. So a long budget first tries both briefly.
/// </summary>
internal sealed class RegionSearch<TLanes>(Terms terms, Budget budget, BestPlan best, long seed)
    where TLanes : struct, ILanes<TLanes>
{
    // In mean legs.
    private const double Hot = 0.7, Warm = 0.1, Mild = 0.07;

    // In steps for each customer. With fewer than the first, there are too few to build again what full heat undoes.
    private const double StepsToMelt = 100, StepsForTrial = 300;
    private const double LargestTrialShare = 0.05;

    private const int Restarts = 5;
    private const double RestartShare = 0.1;

    private int anneals;

    public void Run(Trip[] start, bool isGood)
    {
        double steps = budget.StepsFor(terms), heat = Math.Min(isGood ? Mild : Hot, Hot * steps / StepsToMelt);
        bool canTry = !isGood && best.Rank.Missed == 0 && !terms.Options.FewestVehicles && StepsForTrial <= LargestTrialShare * steps;
        if (canTry && DoesBetterWarm(start, StepsForTrial / steps))
            KeepWarm(start);
        else
            Anneal(start, heat, share: 1);
    }

    /// <summary>A warm anneal keeps the shape that it first falls into, so the long one goes on from the best of several.</summary>
    private void KeepWarm(Trip[] start)
    {
        for (int restart = 0; restart < Restarts; restart++)
            Anneal(start, Warm, RestartShare);
        Anneal(best.Trips!, Warm, share: 1);
    }

    private bool DoesBetterWarm(Trip[] start, double share)
    {
        Anneal(start, Hot, share);
        Rank hot = best.Rank;
        Anneal(start, Warm, share);
        return best.Rank.IsBetterThan(hot);
    }

    private void Anneal(Trip[] start, double heat, double share) =>
        new RegionAnneal<TLanes>(terms, budget.Take(share), best, unchecked(seed + anneals++)).Run(start, heat);
}
