using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;

namespace AntMstVrp.Tuned.Packing;

/// <summary>
/// Deals out a group's stops so that all fit, by choosing fills that hold every item once. It finds the rare packings that
/// trades do not. The fills are given chances that add up to 1 for each item, by scaling in turn (Sinkhorn), and the likeliest
/// are tried first, with ever more departures from that order (the limited discrepancy search of Harvey and Ginsberg).
/// </summary>
internal sealed class ExactCover(Group group, Effort effort)
{
    private const int FirstSweeps = 60;

    /// <summary>Fewer do after a choice, since the chances start from where they were.</summary>
    private const int Sweeps = 8;

    /// <summary>Keeps a chance from vanishing, after which no scaling could bring it back.</summary>
    private const double LeastChance = 1e-200;

    private readonly Fills[] levels = [.. Enumerable.Range(0, group.VanCount + 1).Select(_ => new Fills())];
    private readonly List<Fill> chosen = [];
    private bool wasLimited;

    public bool TryDeal(long waste, int mostFills, long mostTries)
    {
        group.ListFills(group.All, waste, mostFills, mostTries, levels[0].List);
        wasLimited = true;
        for (int departures = 0; wasLimited && !effort.IsTurnOver; departures++)
        {
            wasLimited = false;
            foreach (ref Fill fill in levels[0].All)
                fill.Value = 1;
            if (Search(group.All, group.Slack, 1, departures))
            {
                group.Deal(chosen);
                return true;
            }
        }

        return false;
    }

    /// <summary>
    /// <paramref name="joint"/> is the product of the chances in any cover of the items: it is the same for all.
    /// </summary>
    private bool Search(UInt128 items, long slack, double joint, int departures)
    {
        if (items == 0)
            return true;
        Fills fills = levels[chosen.Count];
        if (chosen.Count == group.VanCount || fills.Holding(fills.Index(items, effort)).IsEmpty)
            return false;

        // No chance is above 1, so a product clearly above 1 proves that there is no cover.
        for (int sweep = chosen.Count == 0 ? FirstSweeps : Sweeps; sweep > 0; sweep--)
        {
            joint *= Scale(fills, items);
            if (joint > 2 || effort.IsSpent)
                return false;
        }

        int rank = 0;
        foreach (Fill fill in Choices(fills))
        {
            if (rank > departures || effort.IsTurnOver)
            {
                wasLimited = true;
                break;
            }

            chosen.Add(fill);
            levels[chosen.Count].Narrow(fills, fill.Items, slack - fill.Waste, effort);
            if (Search(items & ~fill.Items, slack - fill.Waste, joint / fill.Value, departures - rank))
                return true;
            chosen.RemoveAt(chosen.Count - 1);
            rank++;
        }

        return false;
    }

    /// <summary>Makes each item's chances add up to 1 in turn, and returns the product of the factors.</summary>
    [MethodImpl(Compile.Hot)]
    private double Scale(Fills fills, UInt128 items)
    {
        Span<Fill> all = fills.All;
        double product = 1;
        for (; items != 0; items &= items - 1)
        {
            ReadOnlySpan<int> holders = fills.Holding(Group.First(items));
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

    /// <summary>The fills that hold the heaviest item of the likeliest fill, likeliest first.</summary>
    private static IEnumerable<Fill> Choices(Fills fills)
    {
        int item = Group.First(fills.List.MaxBy(fill => fill.Value).Items);
        return fills.Holding(item).ToArray().Select(index => fills.List[index]).OrderByDescending(fill => fill.Value);
    }
}
