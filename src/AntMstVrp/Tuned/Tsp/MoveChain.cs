using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;

namespace AntMstVrp.Tuned;

/// <summary>
/// One link of a <see cref="MoveChain"/>: the first <paramref name="Length"/> stops are rotated to begin at index
/// <paramref name="Shift"/>, and then perhaps reversed. Without a shift it is a 2-opt move, and with one a 3-opt move.
/// </summary>
internal readonly record struct ChainMove(int Length, int Shift, bool Reversed);

/// <summary>
/// A tour as it would be after some moves, without making them. The tour is seen as a ring, closed by an arc from its
/// end to its start, and cut open at one arc. That leaves a path from a head, at index 0, to a tail, and each move
/// rearranges the front of that path. Looking up a stop takes a few operations for each link, whatever the tour's
/// length.
/// </summary>
internal sealed class MoveChain(ArrayTour tour)
{
    /// <summary>Chains of 6 left clustered tours far longer, and chains of 28 took four times as long.</summary>
    public const int MostLinks = 12;

    private readonly ChainMove[] links = new ChainMove[MostLinks];
    private int origin;
    private int direction;
    private int count;

    public int Depth { get; private set; }

    public int Tail { get; private set; }

    /// <summary>
    /// Cuts the arc before <paramref name="head"/> if <paramref name="forward"/>, or else the one after it.
    /// </summary>
    public void Open(int head, bool forward)
    {
        origin = tour.PositionOf(head);
        direction = forward ? 1 : -1;
        count = tour.Count;
        Depth = 0;
        Tail = tour[origin - direction];
    }

    public void Push(ChainMove link) => links[Depth++] = link;

    public void Pop() => Depth--;

    [MethodImpl(Compile.Inline)]
    public int IndexOf(int position)
    {
        int index = Wrap((position - origin) * direction, count);
        foreach (ref readonly ChainMove link in links.AsSpan(0, Depth))
        {
            int rotated = Wrap(index - link.Shift, link.Length);
            int moved = link.Reversed ? link.Length - 1 - rotated : rotated;
            index = Select(index - link.Length, moved, index);
        }

        return index;
    }

    /// <summary>The position in the tour of the stop at an index.</summary>
    [MethodImpl(Compile.Inline)]
    public int PositionAt(int index)
    {
        for (int depth = Depth - 1; depth >= 0; depth--)
        {
            ref readonly ChainMove link = ref links[depth];
            int rotated = link.Reversed ? link.Length - 1 - index : index;
            index = Select(index - link.Length, Wrap(rotated + link.Shift - link.Length, link.Length), index);
        }

        return Wrap(Wrap(origin + index * direction, count) - count, count);
    }

    /// <summary>Makes the first <paramref name="depth"/> moves, and wakes the stops whose arcs they change.</summary>
    [MethodImpl(Compile.Hot)]
    public void Commit(int depth, ActiveQueue active)
    {
        // Every stop is looked up before the tour changes under the links.
        const int PerLink = 5;
        Span<int> ends = stackalloc int[PerLink * depth];
        for (Depth = 0; Depth < depth; Depth++)
        {
            (int length, int shift, _) = links[Depth];
            ReadOnlySpan<int> indices = [0, Math.Max(shift - 1, 0), shift, length - 1, length];
            for (int i = 0; i < PerLink; i++)
                ends[PerLink * Depth + i] = tour[PositionAt(indices[i])];
        }

        for (int i = 0; i < depth; i++)
            Make(links[i], ends.Slice(PerLink * i, PerLink));
        active.Add(Tail);
        foreach (int stop in ends)
            active.Add(stop);
    }

    private void Make(ChainMove link, ReadOnlySpan<int> ends)
    {
        (int head, int beforeShift, int atShift, int last, int beyond) = (ends[0], ends[1], ends[2], ends[3], ends[4]);
        if (link.Shift == 0)
        {
            tour.Exchange(Tail, head, last, beyond);
            return;
        }

        tour.Exchange(Tail, head, beforeShift, atShift);
        tour.Exchange(head, atShift, last, beyond);
        if (!link.Reversed)
            tour.Exchange(Tail, beforeShift, atShift, beyond);
    }

    // These two use masks, since a branch on either could not be predicted.
    private static int Wrap(int index, int length) => index + ((index >> 31) & length);

    private static int Select(int sign, int ifNegative, int otherwise) =>
        otherwise + ((sign >> 31) & (ifNegative - otherwise));
}
