using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using AntMstVrp.Kernels;

namespace AntMstVrp.Tuned;

/// <summary>
/// The patterns that are still possible at one point of a search, and for each item those that hold it.
/// </summary>
internal sealed class PatternSet
{
    private readonly int[] starts = new int[BinGroup.MostItems + 1];
    private int[] holders = [];

    public List<Pattern> List { get; } = [];

    public Span<Pattern> All => CollectionsMarshal.AsSpan(List);

    /// <summary>Indices into <see cref="All"/>, as of the last <see cref="Index"/>.</summary>
    public Span<int> Holding(int item) => holders.AsSpan(starts[item]..starts[item + 1]);

    /// <summary>
    /// Becomes those of other patterns that share no item with <paramref name="taken"/> and waste little enough.
    /// </summary>
    [MethodImpl(Compile.Hot)]
    public void Narrow(PatternSet wider, ItemSet taken, long slack, WorkCounter effort)
    {
        List.Clear();
        foreach (ref readonly Pattern pattern in wider.All)
        {
            if ((pattern.Items & taken).IsEmpty && pattern.Waste <= slack)
                List.Add(pattern);
        }

        effort.Spend(wider.List.Count + BinGroup.MostItems);
    }

    /// <summary>Returns the one of some items that the fewest patterns hold.</summary>
    [MethodImpl(Compile.Hot)]
    public int Index(ItemSet items, WorkCounter effort)
    {
        Array.Clear(starts);
        foreach (ref readonly Pattern pattern in All)
        {
            foreach (int item in pattern.Items)
                starts[item]++;
        }

        int rarest = items.First;
        foreach (int item in items)
            rarest = starts[item] < starts[rarest] ? item : rarest;
        for (int item = 1; item < starts.Length; item++)
            starts[item] += starts[item - 1];
        if (holders.Length < starts[^1])
            holders = new int[starts[^1] + starts[^1] / 4];
        for (int index = List.Count - 1; index >= 0; index--)
        {
            foreach (int item in All[index].Items)
                holders[--starts[item]] = index;
        }

        effort.Spend(2 * starts[^1] + BinGroup.MostItems);
        return rarest;
    }
}
