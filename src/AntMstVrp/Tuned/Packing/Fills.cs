using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using AntMstVrp.Kernels;

namespace AntMstVrp.Tuned.Packing;

/// <summary>The fills that are still possible at one point of a search, and for each item those that hold it.</summary>
internal sealed class Fills
{
    private readonly int[] starts = new int[Group.MostItems + 1];
    private int[] holders = [];

    public List<Fill> List { get; } = [];

    public Span<Fill> All => CollectionsMarshal.AsSpan(List);

    /// <summary>Indices into <see cref="All"/>, as of the last <see cref="Index"/>.</summary>
    public Span<int> Holding(int item) => holders.AsSpan(starts[item]..starts[item + 1]);

    /// <summary>Becomes those of other fills that share no item with <paramref name="taken"/> and waste little enough.</summary>
    [MethodImpl(Compile.Hot)]
    public void Narrow(Fills wider, UInt128 taken, long slack, Effort effort)
    {
        List.Clear();
        foreach (ref readonly Fill fill in wider.All)
        {
            if ((fill.Items & taken) == 0 && fill.Waste <= slack)
                List.Add(fill);
        }

        effort.Spend(wider.List.Count + Group.MostItems);
    }

    /// <summary>Returns the one of some items that the fewest fills hold.</summary>
    [MethodImpl(Compile.Hot)]
    public int Index(UInt128 items, Effort effort)
    {
        Array.Clear(starts);
        foreach (ref readonly Fill fill in All)
        {
            for (UInt128 left = fill.Items; left != 0; left &= left - 1)
                starts[Group.First(left)]++;
        }

        int rarest = Group.First(items);
        for (UInt128 left = items; left != 0; left &= left - 1)
            rarest = starts[Group.First(left)] < starts[rarest] ? Group.First(left) : rarest;
        for (int item = 1; item < starts.Length; item++)
            starts[item] += starts[item - 1];
        if (holders.Length < starts[^1])
            holders = new int[starts[^1] + starts[^1] / 4];
        for (int index = List.Count - 1; index >= 0; index--)
        {
            for (UInt128 left = All[index].Items; left != 0; left &= left - 1)
                holders[--starts[Group.First(left)]] = index;
        }

        effort.Spend(2 * starts[^1] + Group.MostItems);
        return rarest;
    }
}
