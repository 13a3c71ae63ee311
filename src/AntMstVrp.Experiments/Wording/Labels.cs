using AntMstVrp.Experiments.Plans;
using AntMstVrp.Experiments.Runs;

namespace AntMstVrp.Experiments.Wording;

/// <summary>The words for reference costs, runs and limits that tables and verdicts share.</summary>
internal static class Labels
{
    /// <summary>The kind of a reference cost; null when the experiment's own best run stands in.</summary>
    public static string Of(ReferenceKind? kind) => kind switch
    {
        ReferenceKind.Optimum => "the proven optimum",
        ReferenceKind.BestKnown => "the best known cost",
        ReferenceKind.OurBest => "our best found (not a proven optimum)",
        ReferenceKind.Given => "the reference cost given with the instance",
        _ => "the best run of this experiment (no best known cost)",
    };

    public static string Of(RunStatus status) =>
        status == RunStatus.NoSolution ? "no solution" : status.ToString().ToLowerInvariant();

    /// <summary>What ends a run. <paramref name="otherwise"/> says what does when no limit is set.</summary>
    public static string Of(Limits limits, string otherwise)
    {
        string?[] parts =
        [
            limits.Iterations is { } iterations ? Phrases.Count(iterations, "iteration") : null,
            limits.NoImprovement is { } idle ? Phrases.Count(idle, "iteration") + " without improvement" : null,
            limits.TimeLimit is { } seconds ? Numbers.Short(seconds) + " s" : null,
            limits.TimePerCustomer is { } each ? Numbers.Short(each) + " s per customer" : null,
        ];
        string budget = parts.Any(part => part is not null) ? string.Join(" or ", parts.OfType<string>()) : otherwise;
        return limits.TargetGap is { } gap ? $"{budget} or until a gap of {Numbers.Short(gap)}%" : budget;
    }
}
