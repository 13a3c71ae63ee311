using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;

namespace AntMstVrp.Tuned;

/// <summary>
/// Deals out a group's stops so that all fit and the routes are shortest, by branch and bound over its patterns.
/// </summary>
internal sealed class SetPartitioning(BinGroup group, WorkCounter effort)
{
    private const int MostPatterns = 4000;
    private const long MostTries = 500_000;

    /// <summary>A smaller share of the length may be rounding.</summary>
    private const double LeastGain = 1e-9;

    private readonly PatternSet[] levels = [.. Enumerable.Range(0, group.BinCount + 1).Select(_ => new PatternSet())];
    private readonly List<Pattern> chosen = [];
    private List<Pattern>? best;
    private double toBeat;

    /// <summary>Deals anew if that is shorter. Returns whether every way was considered.</summary>
    public bool Improve()
    {
        PatternSet patterns = levels[0];
        if (!group.ListPatterns(group.Slack, MostPatterns, MostTries, patterns.List))
            return false;

        // Each item is first charged the least that it adds per item to any pattern, which starts the bound off high.
        double[] duals = [.. Enumerable.Repeat(double.MaxValue, group.ItemCount)];
        foreach (ref Pattern pattern in patterns.All)
        {
            pattern.Value = group.LengthOf(pattern);
            double share = pattern.Value / pattern.Items.Count;
            foreach (int item in pattern.Items)
                duals[item] = Math.Min(duals[item], share);
        }

        foreach (ref Pattern pattern in patterns.All)
        {
            foreach (int item in pattern.Items)
                pattern.Value -= duals[item];
        }

        toBeat = group.Length * (1 - LeastGain);
        Search(group.All, group.Slack, duals.Sum());
        if (best is not null)
            group.Assign(best);
        return !effort.IsTurnOver;
    }

    /// <summary>
    /// A pattern's value is what it costs beyond the charges on its items, which <paramref name="bound"/> includes.
    /// </summary>
    private void Search(ItemSet items, long slack, double bound)
    {
        if (items.IsEmpty)
        {
            best = [.. chosen];
            toBeat = bound * (1 - LeastGain);
            return;
        }

        PatternSet patterns = levels[chosen.Count];
        int rarest = patterns.Index(items, effort);
        if (chosen.Count == group.BinCount || patterns.Holding(rarest).IsEmpty)
            return;
        bound += RaiseDuals(patterns, items);
        foreach (Pattern pattern in patterns.Holding(rarest).ToArray().Select(index => patterns.List[index])
            .OrderBy(pattern => pattern.Value))
        {
            if (bound + pattern.Value >= toBeat || effort.IsTurnOver)
                return;
            chosen.Add(pattern);
            levels[chosen.Count].Narrow(patterns, pattern.Items, slack - pattern.Waste, effort);
            Search(items - pattern.Items, slack - pattern.Waste, bound + pattern.Value);
            chosen.RemoveAt(chosen.Count - 1);
        }
    }

    /// <summary>Moves the least value among each item's patterns onto the item, and returns the total.</summary>
    [MethodImpl(Compile.Hot)]
    private double RaiseDuals(PatternSet patterns, ItemSet items)
    {
        Span<Pattern> all = patterns.All;
        double total = 0;
        foreach (int item in items)
        {
            ReadOnlySpan<int> holders = patterns.Holding(item);
            double least = double.MaxValue;
            foreach (int index in holders)
                least = Math.Min(least, all[index].Value);
            foreach (int index in holders)
                all[index].Value -= least;
            total += least;
            effort.Spend(holders.Length + 4);
        }

        return total;
    }
}
