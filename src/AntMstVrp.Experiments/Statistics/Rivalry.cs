using AntMstVrp.Experiments.Plans;

namespace AntMstVrp.Experiments.Statistics;

/// <summary>The paper's colony against one other method.</summary>
/// <param name="Rival">That method.</param>
/// <param name="Gaps">The colony's mean gap less the rival's, on the instances that both solved.</param>
/// <param name="CpuRatio">The rival's processor time over the colony's, for one run on each of those instances.</param>
internal sealed record Rivalry(VariantSummary Rival, Contrast Gaps, double? CpuRatio)
{
    public bool IsWonOnMost => 2 * Gaps.Below > Gaps.Differences.Length;

    /// <summary>The colony without the tree, the earlier methods and the tuned solver, as far as they ran.</summary>
    public static Rivalry[] All(Reproduction reproduction)
    {
        SolverRole[] order = [SolverRole.Treeless, SolverRole.Metaheuristic, SolverRole.Heuristic, SolverRole.Tuned];
        return [.. order.SelectMany(reproduction.In).Select(rival => Of(reproduction.Colony, rival))];
    }

    /// <summary>The processor time of one run or, where that cannot be measured, its wall time.</summary>
    public static double? SecondsOf(Outcome outcome) => outcome.CpuSeconds ?? outcome.Seconds;

    private static Rivalry Of(VariantSummary colony, VariantSummary rival)
    {
        (Outcome Ours, Outcome Theirs)[] shared =
            [.. colony.Outcomes.Zip(rival.Outcomes).Where(both => both is ({ Feasible: > 0 }, { Feasible: > 0 }))];
        double? ours = shared.Sum(both => SecondsOf(both.Ours));
        double? theirs = shared.Sum(both => SecondsOf(both.Theirs));
        var gaps = new Contrast(shared.Select(both => both.Ours.MeanGap - both.Theirs.MeanGap));
        return new(rival, gaps, ours > 0 ? theirs / ours : null);
    }
}
