using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;

namespace AntMstVrp.Tuned.Packing;

/// <summary>Deals out a group's stops so that all fit and the routes are shortest, by branch and bound over its fills.</summary>
internal sealed class CheapestCover(Group group, Effort effort)
{
    private const int MostFills = 4000;
    private const long MostTries = 500_000;

    /// <summary>A smaller share of the length may be rounding.</summary>
    private const double LeastGain = 1e-9;

    private readonly Fills[] levels = [.. Enumerable.Range(0, group.VanCount + 1).Select(_ => new Fills())];
    private readonly List<Fill> chosen = [];
    private List<Fill>? best;
    private double toBeat;

    /// <summary>Deals anew if that is shorter. Returns whether every way was considered.</summary>
    public bool Improve()
    {
        Fills fills = levels[0];
        if (!group.ListFills(group.All, group.Slack, MostFills, MostTries, fills.List))
            return false;

        // Each item is first charged the least that it adds per item to any fill, which starts the bound off high.
        double[] charges = [.. Enumerable.Repeat(double.MaxValue, group.ItemCount)];
        foreach (ref Fill fill in fills.All)
        {
            fill.Value = group.LengthOf(fill);
            double share = fill.Value / (int)UInt128.PopCount(fill.Items);
            for (UInt128 left = fill.Items; left != 0; left &= left - 1)
                charges[Group.First(left)] = Math.Min(charges[Group.First(left)], share);
        }

        foreach (ref Fill fill in fills.All)
        {
            for (UInt128 left = fill.Items; left != 0; left &= left - 1)
                fill.Value -= charges[Group.First(left)];
        }

        toBeat = group.Length * (1 - LeastGain);
        Search(group.All, group.Slack, charges.Sum());
        if (best is not null)
            group.Deal(best);
        return !effort.IsTurnOver;
    }

    /// <summary>
    /// A fill's value is what it costs beyond the charges on its items, which <paramref name="bound"/> includes.
    /// </summary>
    private void Search(UInt128 items, long slack, double bound)
    {
        if (items == 0)
        {
            best = [.. chosen];
            toBeat = bound * (1 - LeastGain);
            return;
        }

        Fills fills = levels[chosen.Count];
        int rarest = fills.Index(items, effort);
        if (chosen.Count == group.VanCount || fills.Holding(rarest).IsEmpty)
            return;
        bound += Charge(fills, items);
        foreach (Fill fill in fills.Holding(rarest).ToArray().Select(index => fills.List[index]).OrderBy(fill => fill.Value))
        {
            if (bound + fill.Value >= toBeat || effort.IsTurnOver)
                return;
            chosen.Add(fill);
            levels[chosen.Count].Narrow(fills, fill.Items, slack - fill.Waste, effort);
            Search(items & ~fill.Items, slack - fill.Waste, bound + fill.Value);
            chosen.RemoveAt(chosen.Count - 1);
        }
    }

    /// <summary>Moves the least value among each item's fills onto the item, and returns the total.</summary>
    [MethodImpl(Compile.Hot)]
    private double Charge(Fills fills, UInt128 items)
    {
        Span<Fill> all = fills.All;
        double total = 0;
        for (; items != 0; items &= items - 1)
        {
            ReadOnlySpan<int> holders = fills.Holding(Group.First(items));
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
