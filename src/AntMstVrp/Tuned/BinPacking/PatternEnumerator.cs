using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;

namespace AntMstVrp.Tuned;

/// <summary>Lists the sets of items that pattern a bin to within a given waste, and hold at most one dummy item.</summary>
internal sealed class PatternEnumerator
{
    private readonly long[] weights;
    private readonly UInt128[] bits;

    /// <summary>The weight of the items before each.</summary>
    private readonly long[] totals;
    private readonly UInt128 dummies;
    private readonly long waste;
    private readonly WorkCounter effort;
    private List<Pattern> found = [];
    private int mostFound;
    private long triesLeft;

    /// <summary><paramref name="allWeights"/> are heaviest first, and <paramref name="items"/> says which may be used.</summary>
    public PatternEnumerator(long[] allWeights, UInt128 items, UInt128 dummies, long waste, WorkCounter effort)
    {
        int[] members = [.. Enumerable.Range(0, allWeights.Length).Where(item => (items >> item & 1) != 0)];
        weights = Array.ConvertAll(members, item => allWeights[item]);
        bits = Array.ConvertAll(members, item => UInt128.One << item);
        totals = new long[members.Length + 1];
        for (int i = 0; i < members.Length; i++)
            totals[i + 1] = totals[i] + weights[i];
        this.dummies = dummies;
        this.waste = waste;
        this.effort = effort;
    }

    private bool IsCutShort => triesLeft <= 0 || found.Count >= mostFound || effort.IsSpent;

    /// <summary>Adds patterns by rising number of items, and returns whether it added them all.</summary>
    public bool List(long capacity, int mostPatterns, long mostTries, List<Pattern> patterns)
    {
        found = patterns;
        mostFound = mostPatterns;
        triesLeft = mostTries;
        for (int size = 1; size <= weights.Length && !IsCutShort; size++)
            Extend(0, size, capacity, 0);
        return !IsCutShort;
    }

    /// <summary>Adds exactly <paramref name="size"/> more items, from <paramref name="first"/> on.</summary>
    [MethodImpl(Compile.Hot)]
    private void Extend(int first, int size, long room, UInt128 chosen)
    {
        int count = weights.Length;
        long heaviestAllowed = room - (totals[count] - totals[count - size + 1]);
        int item = FirstWithin(first, heaviestAllowed);
        triesLeft -= 8;
        effort.Spend(8);
        for (; item + size <= count && totals[item + size] - totals[item] >= room - waste && !IsCutShort; item++)
        {
            if ((chosen & dummies) != 0 && (bits[item] & dummies) != 0)
                continue;
            if (size == 1)
                found.Add(new Pattern(chosen | bits[item], room - weights[item], 1));
            else
                Extend(item + 1, size - 1, room - weights[item], chosen | bits[item]);
        }
    }

    [MethodImpl(Compile.Inline)]
    private int FirstWithin(int first, long weight)
    {
        int end = weights.Length;
        while (first < end)
        {
            int middle = (first + end) / 2;
            if (weights[middle] > weight)
                first = middle + 1;
            else
                end = middle;
        }

        return first;
    }
}
