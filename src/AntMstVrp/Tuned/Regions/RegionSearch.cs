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
    private const double Hot = 0.7, Warm = 0.12, Mild = 0.07;

    // In steps for each customer. With fewer than the first, there are too few to build again what full heat undoes.
    private const double StepsToMelt = 100, StepsForTrial = 300;
    private const double LargestTrialShare = 0.05;

    public void Run(Trip[] start, bool isGood)
    {
        double steps = budget.StepsFor(terms), heat = Math.Min(isGood ? Mild : Hot, Hot * steps / StepsToMelt);
        bool canTry = !isGood && best.Rank.Missed == 0 && !terms.Options.FewestVehicles && StepsForTrial <= LargestTrialShare * steps;
        if (canTry && DoesBetterWarm(start, StepsForTrial / steps))
            heat = Warm;
        Anneal(start, heat, share: 1);
    }

    private bool DoesBetterWarm(Trip[] start, double share)
    {
        Anneal(start, Hot, share);
        Rank hot = best.Rank;
        Anneal(start, Warm, share);
        return best.Rank.IsBetterThan(hot);
    }

    private void Anneal(Trip[] start, double heat, double share) =>
        new RegionAnneal<TLanes>(terms, budget.Take(share), best, seed).Run(start, heat);
}
