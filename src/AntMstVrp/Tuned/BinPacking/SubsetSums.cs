using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;

namespace AntMstVrp.Tuned;

/// <summary>Some of up to 32 items, as bits, with their total weight and cost.</summary>
internal readonly record struct Subset(long Weight, float Cost, uint Members)
{
    public static Subset operator +(Subset a, Subset b) => new(a.Weight + b.Weight, a.Cost + b.Cost, a.Members | b.Members);
}

/// <summary>Finds a subset of a wanted weight by meeting in the middle (Horowitz and Sahni, 1974).</summary>
internal sealed class SubsetSums
{
    public const int MostItems = 32;

    /// <summary>Where many subsets weigh the same, only this many partners of each are compared by cost.</summary>
    private const int MostTies = 16;

    private Subset[] front = [];
    private Subset[] back = [];

    /// <summary>The subset, not empty, whose weight is least outside a range; of several, a cheap one.</summary>
    [MethodImpl(Compile.Hot)]
    public Subset Closest(ReadOnlySpan<Subset> items, long least, long most, WorkCounter effort)
    {
        ReadOnlySpan<Subset> ones = Sorted(items[..(items.Length / 2)], ref front);
        ReadOnlySpan<Subset> others = Sorted(items[(items.Length / 2)..], ref back);
        Subset best = default;
        long bestMiss = long.MaxValue;
        long tried = 0;
        int first = others.Length;
        foreach (Subset one in ones)
        {
            while (first > 0 && one.Weight + others[first - 1].Weight >= least)
                first--;
            for (int i = Math.Max(first - 1, 0); i < Math.Min(first + MostTies, others.Length); i++, tried++)
            {
                Subset both = one + others[i];
                long miss = Math.Max(0, Math.Max(least - both.Weight, both.Weight - most));
                if (both.Members != 0 && (miss < bestMiss || (miss == bestMiss && both.Cost < best.Cost)))
                    (best, bestMiss) = (both, miss);
                if (both.Weight > most)
                    break;
            }
        }

        effort.Spend(tried + 4 * (ones.Length + others.Length));
        return best;
    }

    /// <summary>Every subset, lightest first. Each item doubles the list, by a merge from the top down.</summary>
    [MethodImpl(Compile.Hot)]
    private static ReadOnlySpan<Subset> Sorted(ReadOnlySpan<Subset> items, ref Subset[] buffer)
    {
        int total = 1 << items.Length;
        if (buffer.Length < 2 * total)
            buffer = new Subset[2 * total];
        Span<Subset> old = buffer.AsSpan(0, total);
        Span<Subset> merged = buffer.AsSpan(total, total);
        old[0] = default;
        int count = 1;
        foreach (Subset item in items)
        {
            int without = count - 1;
            int with = count - 1;
            count *= 2;
            for (int at = count - 1; at >= 0; at--)
            {
                bool takesItem = without < 0 || (with >= 0 && old[with].Weight + item.Weight > old[without].Weight);
                merged[at] = takesItem ? old[with--] + item : old[without--];
            }

            Span<Subset> spare = old;
            old = merged;
            merged = spare;
        }

        return old;
    }
}
