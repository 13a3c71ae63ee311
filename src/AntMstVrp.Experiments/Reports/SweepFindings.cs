using AntMstVrp.Experiments.Statistics;

namespace AntMstVrp.Experiments.Reports;

/// <summary>The sentences of a verdict on many variants, which count them instead of naming them.</summary>
internal static class SweepFindings
{
    public static IEnumerable<string> Of(Analysis analysis)
    {
        yield return AgainstBaseline(analysis, analysis.Baseline!);
        if (analysis.Pairs.Count(pair => pair is { Winner: null, Differing: > 0 }) is > 0 and var singly)
        {
            yield return $"Of the last, {Phrases.Count(singly, "differs", "differ")} significantly on single instances, "
                + "without a correction for the number of variants.";
        }
        if (analysis.ParameterEffects is [{ Range: > 0 } largest, ..])
        {
            string test = analysis.Results.Count > 1 ? $" ({Phrases.P(largest.P)})" : "";
            yield return $"The largest effect is that of {largest.Parameter} on {largest.Solver}: "
                + $"from {At(largest.Values[0])} to {At(largest.Values[^1])}{test}.";
        }

        static string At((string Value, double Gap) level) => $"{Numbers.Percent(level.Gap)}% at {level.Value}";
    }

    private static string AgainstBaseline(Analysis analysis, VariantSummary baseline)
    {
        if (baseline.MeanGap is not { } gap)
            return $"The baseline, {baseline.Label}, has no feasible run; name another with --baseline.";
        int better = analysis.Pairs.Count(pair => pair.Winner == pair.First);
        int worse = analysis.Pairs.Count(pair => pair.Winner == baseline);
        int open = analysis.Pairs.Count(pair => pair.Gaps.CouldMiss is not null);
        return $"The baseline, {baseline.Label}, has {Numbers.Percent(gap)}%. After Holm's correction "
            + $"{Phrases.Count(better, "variant is", "variants are")} better than it, "
            + $"{Phrases.Count(worse, "is", "are")} worse, and {Phrases.Count(open, "shows", "show")} "
            + $"no detectable difference{Sensitivity.Of(analysis.Pairs, analysis)}.";
    }
}
