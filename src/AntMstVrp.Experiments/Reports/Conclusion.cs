using AntMstVrp.Experiments.Statistics;

namespace AntMstVrp.Experiments.Reports;

/// <summary>The verdict of an experiment, in plain words. It ends with any trouble among the runs.</summary>
internal static class Conclusion
{
    private const int MostPairsNamed = 3;

    public static string Of(Analysis analysis) =>
        WithFailures(analysis, [.. Overall(analysis), .. GroupFindings.Of(analysis)]);

    public static string Of(Reproduction reproduction) => WithFailures(reproduction.Analysis,
    [
        Describe(reproduction.Analysis, reproduction.Colony),
        .. Beside(reproduction.Treeless, "The colony without the tree (aco)"),
        .. Beside(reproduction.Tuned, "Our own solver (tuned)"),
    ]);

    private static IEnumerable<string> Beside(VariantSummary? summary, string name) => summary switch
    {
        null => [],
        { MeanGap: { } gap } => [$"{name} ends {Numbers.Percent(gap)}% above it."],
        _ => [$"{name} has no feasible run."],
    };

    private static string[] Overall(Analysis analysis) => analysis switch
    {
        { Summaries: [var only] } => [Describe(analysis, only)],
        { Summaries.Count: 2 } => Duel(analysis.Pairs[0], analysis),
        { HasManyVariants: true } => [Lead(analysis) + ".", .. SweepFindings.Of(analysis)],
        { Baseline: { } baseline } => [Against(baseline, analysis), .. Hidden(analysis), .. Effects(analysis)],
        _ => [Field(analysis), .. Hidden(analysis), .. Effects(analysis)],
    };

    private static string WithFailures(Analysis analysis, IEnumerable<string> sentences) =>
        string.Join(' ', sentences.Concat(Failures.Sentences([.. analysis.Results.SelectMany(result => result.Outcomes)], analysis.Plan)));

    private static string Describe(Analysis analysis, VariantSummary summary)
    {
        if (summary is not { MeanGap: { } mean, BestGap: { } best })
            return $"{summary.Label} has no feasible run.";
        int reached = summary.Outcomes.Count(outcome => outcome.ReachesReference);
        string runs = $"{Phrases.Count(summary.Feasible, "run")} on {Phrases.Count(summary.Solved, "instance")}";
        return $"Over {runs}, {summary.Label} ends on average "
            + $"{Numbers.Percent(mean)}% above {Notes.References(analysis.Results)}; its best runs average {Numbers.Percent(best)}% "
            + $"and reach that cost on {Numbers.Whole(reached)} of the {Numbers.Whole(summary.Solved)}.";
    }

    private static string[] Duel(Pair pair, Analysis analysis)
    {
        if (pair.Gaps.Sample is null)
            return [$"{pair.First.Label} and {pair.Second.Label} cannot be compared: no instance has a feasible run of both."];
        if (pair.Winner is { } winner ? winner == pair.Second : pair.Gaps.Sample.Mean > 0)
            pair = pair.Reversed();
        (string first, string second, Contrast gaps) = (pair.First.Label, pair.Second.Label, pair.Gaps);
        int count = gaps.Differences.Length;
        string none = $"There is no detectable difference between {first} and {second}";
        string missed = Sensitivity.Of([pair], analysis);
        if (gaps.Ties == count && pair.Differing == 0)
            return [$"{none}: they tie on every instance{(gaps.CouldMiss == 0 ? "" : missed)}."];

        Sample sample = gaps.Sample!;
        string interval = sample.ConfidenceInterval() is { } range
            ? $"95% interval {Numbers.Percent(range.Low)} to {Numbers.Percent(range.High)}, "
            : "";
        string evidence = $"wins on {Numbers.Whole(gaps.Below)} of {Phrases.Count(count, "instance")}, with a difference in mean gap of "
            + $"{Numbers.Percent(sample.Mean)} points ({interval}{Phrases.P(gaps.CorrectedP)})";
        if (pair.Winner is not null)
            return [$"{first} is better than {second}: it {evidence}.", .. Singly(pair)];
        return pair.Differing == 0
            ? [$"{none}: the first {evidence}{missed}."]
            : [.. Singly(pair), $"Over all instances neither is detectably better: {first} {evidence}{missed}."];
    }

    private static IEnumerable<string> Singly(Pair pair)
    {
        IEnumerable<string> sides = new[] { pair.First, pair.Second }.Where(side => pair.WonBy(side).Length > 0)
            .Select(side => $"{side.Label} is better on {Numbers.Whole(pair.WonBy(side).Length)} ({Phrases.List(pair.WonBy(side))})");
        if (pair.Differing > 0)
        {
            string share = $"{Numbers.Whole(pair.Differing)} of {Phrases.Count(pair.Instances.Count, "instance")}";
            string show = pair.Differing == 1 ? "shows" : "show";
            yield return $"Tested one by one, with Holm's correction, {share} {show} a significant difference: "
                + $"{string.Join(", and ", sides)}.";
        }
    }

    private static string Field(Analysis analysis)
    {
        VariantSummary leader = analysis.Standings[0];
        return leader.MeanGap is null ? Lead(analysis) + "." : $"{Lead(analysis)}; {Relations(leader, analysis)}.";
    }

    private static string Lead(Analysis analysis)
    {
        if (analysis.Standings[0] is not { MeanGap: { } gap } leader)
            return "No variant has a feasible run";
        string among = analysis.Standings[^1].Solved == leader.Solved ? "" : " of those that solved the most instances";
        return $"{FullName(leader, analysis)} has the lowest mean gap{among}, {Numbers.Percent(gap)}%";
    }

    private static string Against(VariantSummary baseline, Analysis analysis) => baseline.MeanGap is { } gap
        ? $"The baseline, {FullName(baseline, analysis)}, has a mean gap of {Numbers.Percent(gap)}%; {Relations(baseline, analysis)}."
        : $"The baseline, {FullName(baseline, analysis)}, has no feasible run.";

    private static string FullName(VariantSummary summary, Analysis analysis) =>
        analysis.IsLettered ? $"{summary.Tag} ({summary.Label})" : summary.Label;

    private static string Relations(VariantSummary subject, Analysis analysis)
    {
        Pair[] pairs =
        [
            .. from pair in analysis.Pairs
               where pair.First == subject || pair.Second == subject
               select pair.First == subject ? pair : pair.Reversed(),
        ];
        IEnumerable<string> clauses = pairs.OrderBy(pair => pair.Winner != subject).GroupBy(Relation, pair => pair.Second.Tag)
            .Select(group => $"{group.Key} {Phrases.List(group.Order(StringComparer.Ordinal), int.MaxValue)}");
        return $"after Holm's correction it {string.Join(", and ", clauses)}{Sensitivity.Of(pairs, analysis)}";
    }

    private static string Relation(Pair pair) =>
        pair.Gaps.Sample is null ? "cannot be compared with"
        : pair.Winner is null ? (pair.Differing == 0 ? "shows no detectable difference from" : "differs only on single instances from")
        : pair.Winner == pair.First ? "is better than"
        : pair.First.MeanGap < pair.Second.MeanGap ? "is nevertheless worse, by rank, than" : "is worse than";

    /// <summary>The pairs that differ on single instances, although not overall.</summary>
    private static IEnumerable<string> Hidden(Analysis analysis)
    {
        string[] pairs =
        [
            .. analysis.Pairs
                .Where(pair => pair is { Winner: null, Differing: > 0 })
                .OrderByDescending(pair => pair.Differing)
                .Select(Describe),
        ];
        if (pairs.Length > 0)
        {
            yield return "Some pairs with no overall winner differ significantly on single instances: "
                + $"{Phrases.List(pairs, MostPairsNamed)}.";
        }

        static string Describe(Pair pair) => $"{pair.First.Tag} against {pair.Second.Tag} "
            + $"on {Numbers.Whole(pair.Differing)} of {Numbers.Whole(pair.Instances.Count)} "
            + $"({Numbers.Whole(pair.WonBy(pair.First).Length)} for the better)";
    }

    private static IEnumerable<string> Effects(Analysis analysis)
    {
        string[] main =
        [
            .. from effect in analysis.Effects
               where effect is { Where: null, Change: not Factorial.Interaction, Gaps.Sample: not null }
               let points = Numbers.Percent(effect.Gaps.Sample!.Mean)
               select $"{effect.Setting} from {effect.Change}, {points} ({Phrases.P(effect.Gaps.CorrectedP)})",
        ];
        if (main.Length > 0)
            yield return $"Main effects on the mean gap, in points and with Holm's p: {string.Join("; ", main)}.";
    }
}
