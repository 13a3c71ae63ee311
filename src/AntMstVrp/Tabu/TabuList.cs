using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;
using AntMstVrp.LocalSearch;

namespace AntMstVrp.Tabu;

/// <summary>The arcs that recent moves removed, and that no move may bring back yet.</summary>
internal sealed class TabuList(Routes routes, bool isSymmetric)
{
    /// <summary>The depot's arc to itself, which stands for none.</summary>
    private const long NoArc = 0;

    private readonly List<(long Arc, long Until)> entries = [];

    /// <summary>Whether the move makes a tabu arc, or no new arc at all.</summary>
    [MethodImpl(Compile.Hot)]
    public bool Forbids(in Move move)
    {
        (InlineArray4<long> removed, InlineArray4<long> added) = ArcsOf(move);
        bool changesNothing = true;
        foreach (long arc in added)
        {
            if (arc == NoArc || ((ReadOnlySpan<long>)removed).Contains(arc))
                continue;
            changesNothing = false;
            foreach ((long tabu, _) in entries)
            {
                if (tabu == arc)
                    return true;
            }
        }
        return changesNothing;
    }

    /// <summary>Call it before the move is made.</summary>
    public void Add(in Move move, long until)
    {
        foreach (long arc in ArcsOf(move).Removed)
            entries.Add((arc, until));
    }

    public void Expire(long iteration)
    {
        for (int index = entries.Count - 1; index >= 0; index--)
        {
            if (entries[index].Until < iteration)
                entries.RemoveAt(index);
        }
    }

    [MethodImpl(Compile.Hot)]
    private (InlineArray4<long> Removed, InlineArray4<long> Added) ArcsOf(in Move move)
    {
        (SegmentEnds a, SegmentEnds b) = (routes.EndsOf(move.A), routes.EndsOf(move.B));
        InlineArray4<long> removed = default, added = default;
        (removed[0], removed[1]) = Joints(a, a, move.A.Count, reverses: false);
        (removed[2], removed[3]) = Joints(b, b, move.B.Count, reverses: false);
        (added[0], added[1]) = Joints(a, b, move.B.Count, move.Reverses);
        (added[2], added[3]) = Joints(b, a, move.A.Count, move.Reverses);
        return (removed, added);
    }

    [MethodImpl(Compile.Inline)]
    private (long, long) Joints(SegmentEnds place, SegmentEnds segment, int count, bool reverses) =>
        count == 0 ? (Arc(place.Before, place.After), NoArc)
        : reverses ? (Arc(place.Before, segment.Last), Arc(segment.First, place.After))
        : (Arc(place.Before, segment.First), Arc(segment.Last, place.After));

    [MethodImpl(Compile.Inline)]
    private long Arc(long from, long to) => isSymmetric && from > to ? to << 32 | from : from << 32 | to;
}
