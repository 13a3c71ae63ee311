using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;

namespace AntMstVrp.Tuned;

/// <summary>
/// Deals out a group's stops so that all fit, by choosing patterns that hold every item once. It finds the rare
/// packings that exchanges do not. The patterns are given chances that add up to 1 for each item, by scaling in turn
/// (Sinkhorn), and the likeliest are tried first, with ever more departures from that order (the limited discrepancy
/// search of Harvey and Ginsberg).
/// </summary>
internal sealed class ExactCover(BinGroup group, WorkCounter effort)
{
    private const int FirstSweeps = 60;

    /// <summary>Fewer do after a choice, since the chances start from where they were.</summary>
    private const int Sweeps = 8;

    /// <summary>Keeps a chance from vanishing, after which no scaling could bring it back.</summary>
    private const double LeastChance = 1e-200;

    private readonly PatternSet[] levels = [.. Enumerable.Range(0, group.BinCount + 1).Select(_ => new PatternSet())];
    private readonly List<Pattern> chosen = [];
    private bool wasLimited;

    public bool TryAssign(long waste, int mostPatterns, long mostTries)
    {
        group.ListPatterns(waste, mostPatterns, mostTries, levels[0].List);
        wasLimited = true;
        for (int departures = 0; wasLimited && !effort.IsTurnOver; departures++)
        {
            wasLimited = false;
            foreach (ref Pattern pattern in levels[0].All)
                pattern.Value = 1;
            if (Search(group.All, group.Slack, 1, departures))
            {
                group.Assign(chosen);
                return true;
            }
        }

        return false;
    }

    /// <summary>
    /// <paramref name="joint"/> is the product of the chances in any cover of the items: it is the same for all.
    /// </summary>
    private bool Search(ItemSet items, long slack, double joint, int departures)
    {
        if (items.IsEmpty)
            return true;
        PatternSet patterns = levels[chosen.Count];
        if (chosen.Count == group.BinCount || patterns.Holding(patterns.Index(items, effort)).IsEmpty)
            return false;

        // No chance is above 1, so a product clearly above 1 proves that there is no cover.
        for (int sweep = chosen.Count == 0 ? FirstSweeps : Sweeps; sweep > 0; sweep--)
        {
            joint *= Scale(patterns, items);
            if (joint > 2 || effort.IsSpent)
                return false;
        }

        int rank = 0;
        foreach (Pattern pattern in Choices(patterns))
        {
            if (rank > departures || effort.IsTurnOver)
            {
                wasLimited = true;
                break;
            }

            chosen.Add(pattern);
            levels[chosen.Count].Narrow(patterns, pattern.Items, slack - pattern.Waste, effort);
            if (Search(items - pattern.Items, slack - pattern.Waste, joint / pattern.Value, departures - rank))
                return true;
            chosen.RemoveAt(chosen.Count - 1);
            rank++;
        }

        return false;
    }

    /// <summary>Makes each item's chances add up to 1 in turn, and returns the product of the factors.</summary>
    [MethodImpl(Compile.Hot)]
    private double Scale(PatternSet patterns, ItemSet items)
    {
        Span<Pattern> all = patterns.All;
        double product = 1;
        foreach (int item in items)
        {
            ReadOnlySpan<int> holders = patterns.Holding(item);
            double sum = 0;
            foreach (int index in holders)
                sum += all[index].Value;
            double factor = 1 / sum;
            foreach (int index in holders)
                all[index].Value = all[index].Value * factor + LeastChance;
            product *= factor;
            effort.Spend(holders.Length + 4);
        }

        return product;
    }

    /// <summary>The patterns that hold the heaviest item of the likeliest pattern, likeliest first.</summary>
    private static IEnumerable<Pattern> Choices(PatternSet patterns)
    {
        int item = patterns.List.MaxBy(pattern => pattern.Value).Items.First;
        return patterns.Holding(item).ToArray().Select(index => patterns.List[index])
            .OrderByDescending(pattern => pattern.Value);
    }
}
