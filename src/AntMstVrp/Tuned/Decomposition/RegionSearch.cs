using AntMstVrp.Kernels;
using AntMstVrp.Search;

namespace AntMstVrp.Tuned;

/// <summary>
/// Searches a large instance, and picks how much to heat it. Heat frees the routes from the start's shape, but where demands
/// vary widely it also undoes a packing that is hard to find again. So a long budget first tries both briefly.
/// </summary>
internal sealed class RegionSearch<TLanes>(ProblemData data, Budget budget, BestSolution best, long seed)
    where TLanes : struct, ILanes<TLanes>
{
    // In mean arcs.
    private const double Hot = 0.7, Warm = 0.1, Mild = 0.07;

    // In steps for each customer. With fewer than the first, there are too few to build again what full heat undoes.
    private const double StepsToMelt = 100, StepsForTrial = 300;
    private const double LargestTrialShare = 0.05;

    // A short trial flatters the warm anneal, most of all in a new process, whose first anneal waits for the compiler.
    private const double LeastLead = 0.0015;

    // Each takes this share of what is left by then.
    private const int Restarts = 5;
    private const double RestartShare = 0.1;

    private int anneals;

    public void Run(VehicleRoute[] start, bool isGood)
    {
        double steps = budget.StepsFor(data), trialShare = StepsForTrial / steps;
        bool canTry = !isGood && best.Rank.Missed == 0 && !data.Options.FewestVehicles && trialShare <= LargestTrialShare;
        if (canTry && DoesBetterWarm(start, trialShare))
            KeepWarm(start);
        else
            Anneal(start, Math.Min(isGood ? Mild : Hot, Hot * steps / StepsToMelt), StringSize.Usual, share: 1);
    }

    private bool DoesBetterWarm(VehicleRoute[] start, double share)
    {
        Anneal(start, Hot, StringSize.Usual, share);
        double hot = best.Rank.Cost;
        Anneal(start, Warm, StringSize.Usual, share);
        return best.Rank.Cost < (1 - LeastLead) * hot;
    }

    /// <summary>
    /// A warm anneal keeps the shape that it first falls into, so the long one starts from the best of several.
    /// </summary>
    private void KeepWarm(VehicleRoute[] start)
    {
        for (int restart = 0; restart < Restarts; restart++)
            Anneal(start, Warm, StringSize.Long, RestartShare);
        Anneal(best.Routes!, Warm, StringSize.Long, share: 1);
    }

    private void Anneal(VehicleRoute[] start, double heat, StringSize strings, double share) =>
        new RegionAnneal<TLanes>(data, budget.Take(share), best, strings, unchecked(seed + anneals++)).Run(start, heat);
}
