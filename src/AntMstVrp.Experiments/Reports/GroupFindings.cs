using AntMstVrp.Experiments.Statistics;

namespace AntMstVrp.Experiments.Reports;

/// <summary>The sentences of a verdict that say on which kinds of instance variants differ.</summary>
internal static class GroupFindings
{
    private const int MostNamed = 3;

    public static IEnumerable<string> Of(Analysis analysis) =>
    [
        .. analysis.Trends is [var clearest, ..] ? [Trend(analysis, clearest)] : Array.Empty<string>(),
        .. analysis.Breakdowns.Select(breakdown =>
            analysis.Pairs is [var only] ? OfOnePair(breakdown, only) : OfSeveralPairs(breakdown)),
    ];

    private static string Trend(Analysis analysis, SizeTrend trend)
    {
        (string Name, double? Mean)[] sizes =
        [
            .. Grouping.Size.Groups(analysis.Plan.Instances)
                .Select(group => (group.Name, Mean: group.Members.Average(trend.Pair.DifferenceOn)))
                .Where(size => size.Mean is not null),
        ];
        (string first, string second) = (trend.Pair.First.Tag, trend.Pair.Second.Tag);
        string ends = sizes.Length < 2 ? ""
            : $": {first} less {second} is {Numbers.Percent(sizes[0].Mean!.Value)} points at {sizes[0].Name} customers "
                + $"and {Numbers.Percent(sizes[^1].Mean!.Value)} at {sizes[^1].Name}";
        string others = analysis.Trends.Count == 1 ? ""
            : $" Size matters in {Phrases.Count(analysis.Trends.Count - 1, "more pair")} too.";
        return $"The difference goes with size, and larger instances favour {(trend.Correlation < 0 ? first : second)}"
            + $"{ends} (Spearman's correlation {Numbers.Fixed(trend.Correlation, 2)}, {Phrases.P(trend.P)}).{others}";
    }

    private static string OfOnePair(Breakdown breakdown, Pair pair)
    {
        IEnumerable<string> clauses = breakdown.ByPair[pair]
            .Where(each => each.Gaps.Sample is not null)
            .GroupBy(each => each.Winner)
            .OrderBy(alike => alike.Key is null)
            .Select(alike => alike.Key is { } winner
                ? $"{winner.Tag} is better in {Names(alike)}"
                : $"there is no detectable difference in {Names(alike)} ({Missed(alike)})");
        string test = breakdown.Homogeneity(pair) is not { } p ? ""
            : p < Contrast.SignificanceLevel ? $" The groups differ from each other (Kruskal-Wallis, {Phrases.P(p)})."
            : $" Chance could explain the spread between the groups (Kruskal-Wallis, {Phrases.P(p)}).";
        return $"{Opening(breakdown)} {string.Join("; ", clauses.DefaultIfEmpty("nothing can be compared"))}.{test}";

        static string Missed(IEnumerable<GroupDifference> alike) =>
            Sensitivity.Phrase(alike.Select(each => each.Gaps.CouldMiss));

        static string Names(IEnumerable<GroupDifference> alike) =>
            (alike.Count() == 1 ? "the group " : "the groups ") + Phrases.List(alike.Select(each => each.Group.Name));
    }

    /// <summary>Names only what the tests over all instances do not tell.</summary>
    private static string OfSeveralPairs(Breakdown breakdown)
    {
        GroupDifference[] all = [.. breakdown.ByPair.SelectMany(groups => groups)];
        string[] news =
        [
            .. from each in all
               where each.Winner is not null && each.Winner != each.Pair.Winner
               let loser = each.Winner == each.Pair.First ? each.Pair.Second : each.Pair.First
               select $"{each.Winner!.Tag} is better than {loser.Tag} in the group {each.Group.Name}",
        ];
        string count = $"{Numbers.Whole(all.Count(each => each.Winner is not null))} of {Numbers.Whole(all.Length)}";
        return $"{Opening(breakdown)} {count} tests show a difference"
            + (news.Length == 0 ? "." : $"; unlike over all instances, {Phrases.List(news, MostNamed)}.");
    }

    private static string Opening(Breakdown breakdown) => $"By {breakdown.Grouping.Name.Replace('-', ' ')},";
}
