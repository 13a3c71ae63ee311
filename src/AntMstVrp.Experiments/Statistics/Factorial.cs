namespace AntMstVrp.Experiments.Statistics;

/// <summary>What changing a setting does to the mean gap.</summary>
/// <param name="Setting">The setting, or the two of an interaction.</param>
/// <param name="Change">From which value to which.</param>
/// <param name="Where">The other settings that are held fixed; null when it is averaged over them.</param>
/// <param name="Gaps">The gap after the change less the gap before, on each instance.</param>
internal sealed record Effect(string Setting, string Change, string? Where, Contrast Gaps);

/// <summary>The main effects of an experiment whose variants are every combination of two or more settings.</summary>
internal static class Factorial
{
    public const string Interaction = "interaction";

    private const string Tree = "tree", Weights = "weights", On = "on", Off = "off";

    /// <summary>
    /// None unless the variants form such a grid. Effects that hold the same settings fixed are corrected together.
    /// </summary>
    public static IReadOnlyList<Effect> Effects(IReadOnlyList<VariantSummary> summaries)
    {
        IEnumerable<string> settings = summaries.SelectMany(summary => summary.Settings.Keys).Distinct();
        string[] factors = [.. settings.Where(name => Levels(summaries, name).Length > 1)];
        bool isGrid = factors.Length > 1
            && factors.Aggregate(1.0, (cells, name) => cells * Levels(summaries, name).Length) == summaries.Count
            && summaries.DistinctBy(summary => Place(summary, factors)).Count() == summaries.Count;
        if (!isGrid)
            return [];

        List<Effect> effects = [.. Of(summaries, factors, where: null)];
        // The paper's idea may matter under one local search and not under another, which an average would hide.
        if (factors.Length > 2 && factors.Contains(Tree) && factors.Contains(Weights))
        {
            string[] others = [.. factors.Except([Tree, Weights])];
            foreach (IGrouping<string, VariantSummary> cell in summaries.GroupBy(summary => Place(summary, others)))
                effects.AddRange(Of([.. cell], [Tree, Weights], cell.Key));
        }
        return effects;
    }

    private static IEnumerable<Effect> Of(IReadOnlyList<VariantSummary> grid, string[] factors, string? where)
    {
        List<Effect> effects = [];
        foreach (string factor in factors)
        {
            string[] levels = Levels(grid, factor);
            ILookup<string, VariantSummary> at = grid.ToLookup(each => each[factor]);
            foreach (string level in levels[1..])
                effects.Add(new(factor, $"{levels[0]} to {level}", where, Difference(at[level], at[levels[0]])));
        }
        if (factors is [var a, var b] && grid.Count == 4)
        {
            // Half of how much more the one change does once the other is made.
            ILookup<bool, VariantSummary> alike = grid.ToLookup(each => each[a] == Levels(grid, a)[0] == (each[b] == Levels(grid, b)[0]));
            effects.Add(new($"{a} x {b}", Interaction, where, Difference(alike[true], alike[false])));
        }
        return effects.Zip(Contrast.Corrected([.. effects.Select(effect => effect.Gaps)]), (effect, gaps) => effect with { Gaps = gaps });
    }

    private static Contrast Difference(IEnumerable<VariantSummary> after, IEnumerable<VariantSummary> before) =>
        new(Enumerable.Range(0, after.First().Outcomes.Count).Select(instance => MeanGap(after, instance) - MeanGap(before, instance)));

    // A mean over only those that solved the instance would favour the side that failed.
    private static double? MeanGap(IEnumerable<VariantSummary> group, int instance) =>
        group.Any(each => each.Outcomes[instance].MeanGap is null) ? null : group.Average(each => each.Outcomes[instance].MeanGap);

    /// <summary>In the plan's order, except that a switch goes from off to on.</summary>
    private static string[] Levels(IEnumerable<VariantSummary> summaries, string factor) =>
        summaries.Select(summary => summary[factor]).Distinct().ToArray() is var levels && levels is [On, Off] ? [Off, On] : levels;

    private static string Place(VariantSummary summary, string[] factors) =>
        string.Join(", ", factors.Select(name => $"{name}={summary[name]}"));
}
