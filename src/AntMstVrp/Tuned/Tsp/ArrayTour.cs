using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;

namespace AntMstVrp.Tuned;

/// <summary>
/// The order of stops 0 … <see cref="Count"/> − 1, of which the first and the last never move. Changes since the last
/// <see cref="Keep"/> can be undone.
/// </summary>
internal sealed class ArrayTour(int capacity)
{
    private readonly int[] order = new int[capacity];
    private readonly int[] positions = new int[capacity];
    private readonly int[] kept = new int[capacity];
    private int firstChanged;
    private int lastChanged;

    public int Count { get; private set; }

    /// <summary>The order as it was at the last <see cref="Keep"/>.</summary>
    public ReadOnlySpan<int> Kept => kept.AsSpan(0, Count);

    public int this[int position] => order[position];

    public int PositionOf(int stop) => positions[stop];

    /// <summary>Puts the stops in the order of their numbers.</summary>
    public void Reset(int count)
    {
        Count = count;
        for (int stop = 0; stop < count; stop++)
            order[stop] = positions[stop] = kept[stop] = stop;
        ForgetChanges();
    }

    /// <summary>Replaces the arcs a–b and c–d in the only other way that leaves one path: a 2-opt move.</summary>
    public void Exchange(int a, int b, int c, int d)
    {
        int one = Math.Max(positions[a], positions[b]);
        int other = Math.Max(positions[c], positions[d]);
        Reverse(Math.Min(one, other), Math.Max(one, other) - 1);
    }

    /// <summary>Reverses the segment between two positions, both included.</summary>
    [MethodImpl(Compile.Hot)]
    public void Reverse(int first, int last)
    {
        firstChanged = Math.Min(firstChanged, first);
        lastChanged = Math.Max(lastChanged, last);
        order.AsSpan(first..(last + 1)).Reverse();
        Locate(first, last);
    }

    public void Keep()
    {
        if (firstChanged <= lastChanged)
            Array.Copy(order, firstChanged, kept, firstChanged, lastChanged - firstChanged + 1);
        ForgetChanges();
    }

    public void Undo()
    {
        if (firstChanged > lastChanged)
            return;
        Array.Copy(kept, firstChanged, order, firstChanged, lastChanged - firstChanged + 1);
        Locate(firstChanged, lastChanged);
        ForgetChanges();
    }

    [MethodImpl(Compile.Hot)]
    private void Locate(int first, int last)
    {
        ReadOnlySpan<int> stops = order.AsSpan(first..(last + 1));
        int[] found = positions;
        for (int i = 0; i < stops.Length; i++)
            found[stops[i]] = first + i;
    }

    private void ForgetChanges()
    {
        firstChanged = Count;
        lastChanged = -1;
    }
}
