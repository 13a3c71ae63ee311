using AntMstVrp.Experiments.Plans;
using AntMstVrp.Experiments.Runs;

namespace AntMstVrp.Experiments.Tables;

/// <summary>The wording that tables, captions and verdicts share.</summary>
internal static class Phrases
{
    public static string Count(long count, string one, string? many = null) => $"{Numbers.Whole(count)} {(count == 1 ? one : many ?? one + "s")}";

    /// <summary>"a, b and c", cut short after <paramref name="most"/> items.</summary>
    public static string List(IEnumerable<string> items, int most = 8)
    {
        List<string> all = [.. items];
        if (all.Count > most)
            all = [.. all[..most], $"{Numbers.Whole(all.Count - most)} more"];
        return all.Count < 2 ? string.Concat(all) : $"{string.Join(", ", all[..^1])} and {all[^1]}";
    }

    public static string Of(Rounding rounding) => rounding == Rounding.Exact ? "unrounded distances" : "distances rounded to the nearest integer";

    /// <summary>The kind of a reference cost; null when the experiment's own best run stands in.</summary>
    public static string Of(ReferenceKind? kind) => kind switch
    {
        ReferenceKind.Optimum => "the proven optimum",
        ReferenceKind.BestKnown => "the best known cost",
        ReferenceKind.OurBest => "our best found (not a proven optimum)",
        _ => "the best run of this experiment (no best known cost)",
    };

    public static string Of(RunStatus status) => status switch
    {
        RunStatus.Ok => "ok",
        RunStatus.NoSolution => "no solution",
        RunStatus.Infeasible => "infeasible",
        RunStatus.Crash => "crash",
        _ => "overrun",
    };

    public static string Of(Limits limits)
    {
        string?[] parts =
        [
            limits.Iterations is { } iterations ? Count(iterations, "iteration") : null,
            limits.NoImprovement is { } idle ? Count(idle, "iteration") + " without improvement" : null,
            limits.TimeLimit is { } seconds ? Numbers.Short(seconds) + " s" : null,
            limits.TimePerCustomer is { } each ? Numbers.Short(each) + " s per customer" : null,
        ];
        string budget = parts.Any(part => part is not null) ? string.Join(" or ", parts.OfType<string>()) : "the default iterations";
        return limits.TargetGap is { } gap ? $"{budget} or until a gap of {Numbers.Short(gap)}%" : budget;
    }
}
