using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using AntMstVrp.Kernels;

namespace AntMstVrp.Tuned;

/// <summary>The patterns that are still possible at one point of a search, and for each item those that hold it.</summary>
internal sealed class PatternSet
{
    private readonly int[] starts = new int[BinGroup.MostItems + 1];
    private int[] holders = [];

    public List<Pattern> List { get; } = [];

    public Span<Pattern> All => CollectionsMarshal.AsSpan(List);

    /// <summary>Indices into <see cref="All"/>, as of the last <see cref="Index"/>.</summary>
    public Span<int> Holding(int item) => holders.AsSpan(starts[item]..starts[item + 1]);

    /// <summary>Becomes those of other patterns that share no item with <paramref name="taken"/> and waste little enough.</summary>
    [MethodImpl(Compile.Hot)]
    public void Narrow(PatternSet wider, UInt128 taken, long slack, WorkCounter effort)
    {
        List.Clear();
        foreach (ref readonly Pattern pattern in wider.All)
        {
            if ((pattern.Items & taken) == 0 && pattern.Waste <= slack)
                List.Add(pattern);
        }

        effort.Spend(wider.List.Count + BinGroup.MostItems);
    }

    /// <summary>Returns the one of some items that the fewest patterns hold.</summary>
    [MethodImpl(Compile.Hot)]
    public int Index(UInt128 items, WorkCounter effort)
    {
        Array.Clear(starts);
        foreach (ref readonly Pattern pattern in All)
        {
            for (UInt128 left = pattern.Items; left != 0; left &= left - 1)
                starts[BinGroup.First(left)]++;
        }

        int rarest = BinGroup.First(items);
        for (UInt128 left = items; left != 0; left &= left - 1)
            rarest = starts[BinGroup.First(left)] < starts[rarest] ? BinGroup.First(left) : rarest;
        for (int item = 1; item < starts.Length; item++)
            starts[item] += starts[item - 1];
        if (holders.Length < starts[^1])
            holders = new int[starts[^1] + starts[^1] / 4];
        for (int index = List.Count - 1; index >= 0; index--)
        {
            for (UInt128 left = All[index].Items; left != 0; left &= left - 1)
                holders[--starts[BinGroup.First(left)]] = index;
        }

        effort.Spend(2 * starts[^1] + BinGroup.MostItems);
        return rarest;
    }
}
