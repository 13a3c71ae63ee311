using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;

namespace AntMstVrp.Tuned;

/// <summary>
/// Lists the sets of items that fill a bin to within a given waste, and hold at most one dummy item. It tries the
/// heavier items of a set in turn, and looks up the lightest few by their sum, which is to meet in the middle.
/// </summary>
/// <param name="weights">Heaviest first.</param>
/// <param name="dummies">The dummy items.</param>
/// <param name="waste">The most room that a pattern may leave.</param>
/// <param name="effort">Counts the work.</param>
internal sealed class PatternEnumerator(long[] weights, ItemSet dummies, long waste, WorkCounter effort)
{
    private const int LongestTail = 3, MostTails = 700_000, LookupWork = 12;

    // The weight of the items before each.
    private readonly long[] totals = [0, .. weights.Select((_, item) => weights.Take(item + 1).Sum())];

    // Every set of so many items by rising weight, with an item in each byte and the heaviest in the lowest.
    private int tailSize;
    private long[] tailWeights = [];
    private int[] tails = [];

    private List<Pattern> found = [];
    private int mostFound;
    private long triesLeft;

    private bool IsCutShort => triesLeft <= 0 || found.Count >= mostFound || effort.IsSpent;

    /// <summary>Adds patterns by rising number of items, and returns whether it added them all.</summary>
    public bool List(long capacity, int mostPatterns, long mostTries, List<Pattern> patterns)
    {
        (found, mostFound, triesLeft) = (patterns, mostPatterns, mostTries);
        for (int size = 1; size <= weights.Length && !IsCutShort; size++)
        {
            // Longer tails pay only while few of them have the weight that is looked for.
            double longer = (double)tails.Length * (weights.Length - tailSize) / (tailSize + 1);
            bool areSparse = longer <= MostTails && longer * (waste + 1) <= 2 * capacity;
            if (tailSize == 0 || (tailSize < Math.Min(LongestTail, size / 2) && areSparse))
                LengthenTails();
            Extend(0, size, capacity, default);
        }
        return !IsCutShort;
    }

    private void LengthenTails()
    {
        List<(long Weight, int Items)> longer = [];
        foreach ((long weight, int items) in tailSize == 0 ? [(0, 0)] : tailWeights.Zip(tails))
        {
            for (int item = 0; item < (tailSize == 0 ? weights.Length : (byte)items); item++)
                longer.Add((weight + weights[item], items << 8 | item));
        }
        (tailWeights, tails) = ([.. longer.Select(tail => tail.Weight)], [.. longer.Select(tail => tail.Items)]);
        Array.Sort(tailWeights, tails);
        tailSize++;
        effort.Spend(LookupWork * tails.Length);
    }

    /// <summary>Adds exactly <paramref name="size"/> more items, from <paramref name="first"/> on.</summary>
    [MethodImpl(Compile.Hot)]
    private void Extend(int first, int size, long room, ItemSet chosen)
    {
        if (size == tailSize)
        {
            AddTails(first, room, chosen);
            return;
        }
        int count = weights.Length;
        long heaviestAllowed = room - (totals[count] - totals[count - size + 1]);
        for (int item = first; item + size <= count && totals[item + size] - totals[item] >= room - waste; item++)
        {
            if (weights[item] <= heaviestAllowed && !IsCutShort)
                Extend(item + 1, size - 1, room - weights[item], chosen.With(item));
        }
        Spend(8);
    }

    [MethodImpl(Compile.Hot)]
    private void AddTails(int first, long room, ItemSet chosen)
    {
        int tail = FirstTailOf(room - waste), tried = 0;
        for (; tail < tails.Length && tailWeights[tail] <= room; tail++, tried++)
        {
            if ((byte)tails[tail] < first)
                continue;
            ItemSet items = chosen;
            for (int i = 0; i < tailSize; i++)
                items = items.With((byte)(tails[tail] >> (8 * i)));
            if ((items & dummies).Count <= 1)
                found.Add(new Pattern(items, room - tailWeights[tail], 1));
        }
        Spend(LookupWork + tried / 4);
    }

    /// <summary>The first tail that weighs at least so much.</summary>
    [MethodImpl(Compile.Inline)]
    private int FirstTailOf(long weight)
    {
        int first = 0;
        for (int count = tails.Length; count > 0; count /= 2)
            first += tailWeights[first + count / 2] < weight ? (count + 1) / 2 : 0;
        return first;
    }

    private void Spend(int work)
    {
        triesLeft -= work;
        effort.Spend(work);
    }
}
