using AntMstVrp.Experiments.Plans;
using AntMstVrp.Experiments.Statistics;
using AntMstVrp.Experiments.Tables;

namespace AntMstVrp.Experiments.Reports;

/// <summary>The verdict of an experiment, in plain words.</summary>
internal static class Conclusion
{
    /// <summary>One sentence for a comparison, or one for each solver of a reproduction; then one on failed and missing runs, if any.</summary>
    public static string Of(Analysis analysis)
    {
        string verdict = analysis.Plan.Kind == ExperimentKind.Reproduce || analysis.Contenders.Count == 1
            ? string.Join(' ', analysis.Contenders.Select(contender => Describe(analysis, contender)))
            : analysis.Pairs.Count == 1 ? Duel(analysis.Pairs[0]) : Field(analysis);
        string? shortfall = Notes.Shortfall([.. analysis.Results.SelectMany(result => result.Outcomes)], analysis.Plan);
        return shortfall is null ? verdict : $"{verdict} {shortfall}; the figures cover the feasible runs only.";
    }

    private static string Describe(Analysis analysis, Contender contender)
    {
        if (contender is not { MeanGap: { } mean, BestGap: { } best })
            return $"{contender.Label} has no feasible run.";
        return $"Over {Phrases.Count(contender.Feasible, "run")} on {Phrases.Count(contender.Solved, "instance")}, {contender.Label} ends on average "
            + $"{Numbers.Percent(mean)}% above {Notes.References(analysis.Results)}; its best runs average {Numbers.Percent(best)}% "
            + $"and reach that cost on {Numbers.Whole(contender.Outcomes.Count(outcome => outcome.ReachesReference))} of the {Numbers.Whole(contender.Solved)}.";
    }

    private static string Duel(Pair pair)
    {
        if (pair.Sample is null)
            return $"{pair.First.Label} and {pair.Second.Label} cannot be compared: no instance has a feasible run of both.";
        if (pair.Winner is { } winner ? winner == pair.Second : pair.Sample.Mean > 0)
            pair = pair.Reversed();
        int count = pair.Differences.Length;
        if (pair.Ties == count)
            return $"There is no detectable difference between {pair.First.Label} and {pair.Second.Label}: they tie on every instance.";

        double mean = pair.Sample!.Mean;
        string interval = pair.Sample.ConfidenceInterval() is { } range ? $"95% interval {Numbers.Percent(range.Low)} to {Numbers.Percent(range.High)}, " : "";
        string p = Numbers.Probability(pair.CorrectedP);
        string evidence = $"wins on {Numbers.Whole(pair.Wins)} of {Phrases.Count(count, "instance")}, with a difference in mean gap of "
            + $"{Numbers.Percent(mean)} points ({interval}p {(p[0] == '<' ? "< " + p[1..] : "= " + p)})";
        return pair.Winner is not null
            ? $"{pair.First.Label} is better than {pair.Second.Label}: it {evidence}."
            : $"There is no detectable difference between {pair.First.Label} and {pair.Second.Label}: the first {evidence}{TooFew(count, tests: 1)}.";
    }

    private static string Field(Analysis analysis)
    {
        // A variant must not lead by failing on the hard instances.
        int mostSolved = analysis.Contenders.Max(contender => contender.Solved);
        if (analysis.Contenders.Where(contender => contender.Solved == mostSolved).MinBy(contender => contender.MeanGap) is not { MeanGap: { } gap } leader)
            return "No variant has a feasible run.";
        Pair[] pairs = [.. analysis.Pairs.Where(pair => pair.First == leader), .. analysis.Pairs.Where(pair => pair.Second == leader).Select(pair => pair.Reversed())];
        IEnumerable<string> clauses = pairs.OrderBy(pair => pair.Winner != leader).GroupBy(Relation, pair => pair.Second.Tag)
            .Select(group => $"{group.Key} {Phrases.List(group.Order(StringComparer.Ordinal), int.MaxValue)}");
        string name = analysis.IsLettered ? $"{leader.Tag} ({leader.Label})" : leader.Label;
        string among = analysis.Contenders.All(contender => contender.Solved == mostSolved) ? "" : " of those that solved the most instances";
        return $"{name} has the lowest mean gap{among}, {Numbers.Percent(gap)}%; after Holm's correction it {string.Join(", and ", clauses)}"
            + $"{TooFew(mostSolved, analysis.Pairs.Count(pair => pair.Sample is not null))}.";
    }

    private static string Relation(Pair pair) =>
        pair.Sample is null ? "cannot be compared with"
        : pair.Winner is null ? "shows no detectable difference from"
        : pair.Winner == pair.First ? "is better than" : "is nevertheless worse, by rank, than";

    /// <summary>Says so when even a clean sweep of the instances could not be significant.</summary>
    private static string TooFew(int instances, int tests)
    {
        int needed = (int)Math.Floor(Math.Log2(2 * Math.Max(tests, 1) / Pair.SignificanceLevel)) + 1;
        return instances >= needed ? "" : $"; the test needs at least {Numbers.Whole(needed)} instances to detect any";
    }
}
