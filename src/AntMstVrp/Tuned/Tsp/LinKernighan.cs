using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;

namespace AntMstVrp.Tuned;

/// <summary>
/// The variable-depth search of Lin and Kernighan (1973). Where arcs are the same both ways, its links are 2-opt moves,
/// and the first may also move a segment elsewhere. Where they are not, every link swaps two segments and reverses
/// nothing, as Kanellakis and Papadimitriou (1980) proposed.
/// </summary>
internal sealed class LinKernighan<TArcs>(
    StopArcs<TArcs> arcs, ArrayTour tour, TourCandidates<TArcs> candidates, ActiveQueue active)
    where TArcs : struct, IArcs
{
    private const int MostBreadth = 5;

    /// <summary>
    /// A gain below this share of the arcs removed may be rounding, and taking it could loop for ever.
    /// </summary>
    private const double Noise = 1e-12;

    /// <summary>Stops within this share of a new arc's length from its end count as one place.</summary>
    private const float SameCluster = 0.2f;
    private const int MostSlide = 100;

    private readonly MoveChain chain = new(tour);
    private readonly Option[] options = new Option[MoveChain.MostLinks * MostBreadth];
    private bool forward;
    private double bestGain;
    private int bestDepth;
    private int optionCount;

    /// <summary>
    /// Shortens the tour by a move that takes away an arc of this stop, if one is found. Returns the gain.
    /// </summary>
    [MethodImpl(Compile.Hot)]
    public double Improve(int stop)
    {
        bestGain = 0;
        if (stop != 0)
            Search(stop, true);
        if (stop != arcs.Last && bestGain == 0)
            Search(stop, false);
        return bestGain;
    }

    [MethodImpl(Compile.Hot)]
    private void Search(int head, bool isForward)
    {
        forward = isForward;
        chain.Open(head, forward);
        Extend(head, arcs.Joining(head, chain.Tail, forward));
        if (bestGain > 0)
            chain.Commit(bestDepth, active);
        else if (!arcs.IsSymmetric)
            TryReversal(head);
    }

    /// <summary>
    /// Tries the most promising next links. The open path is shorter than the tour by <paramref name="gain"/>.
    /// </summary>
    [MethodImpl(Compile.Hot)]
    private void Extend(int head, double gain)
    {
        int depth = chain.Depth;
        Span<Option> best = options.AsSpan(depth * MostBreadth, Breadth(depth));
        foreach (Option option in best[..Gather(head, gain, best)])
        {
            chain.Push(option.ChainMove);
            double closed = option.Gain - arcs.Joining(option.Head, chain.Tail, forward);
            if (closed > bestGain + Noise * option.Gain)
            {
                bestGain = closed;
                bestDepth = chain.Depth;
            }

            if (chain.Depth < MoveChain.MostLinks)
                Extend(option.Head, option.Gain);
            if (bestGain > 0)
                return;
            chain.Pop();
        }
    }

    [MethodImpl(Compile.Hot)]
    private int Gather(int head, double gain, Span<Option> best)
    {
        optionCount = 0;
        bool mayShift = !arcs.IsSymmetric || chain.Depth == 0;
        foreach (CandidateArc candidate in candidates.Of(head, forward))
        {
            if (gain - candidate.Arc <= bestGain)
                break;
            int index = chain.IndexOf(tour.PositionOf(candidate.Stop));
            if (index == arcs.Last)
                continue;
            ArcCut cut;
            if (arcs.IsSymmetric && index > 1 && TryCut(head, candidate, index, -1, 1, out cut))
                Offer(new Option(new ChainMove(cut.Index, 0, true), cut.Freed, gain + cut.Gain), best);
            if (mayShift && TryCut(head, candidate, index, 1, arcs.Last, out cut))
                GatherOpenings(cut, gain + cut.Gain, best);
        }

        return optionCount;
    }

    /// <summary>
    /// The path's front has become a loop. Offers the ways to join the rest to it, which open it again.
    /// </summary>
    [MethodImpl(Compile.Hot)]
    private void GatherOpenings(ArcCut loop, double gain, Span<Option> best)
    {
        int length = loop.Index + 1;
        foreach (CandidateArc candidate in candidates.Of(loop.Freed, forward))
        {
            if (gain - candidate.Arc <= bestGain)
                break;
            int index = chain.IndexOf(tour.PositionOf(candidate.Stop));
            if (index >= loop.Index)
                continue;
            if (TryCut(loop.Freed, candidate, index, 1, loop.Index, out ArcCut cut))
                Offer(new Option(new ChainMove(length, cut.Index + 1, false), cut.Freed, gain + cut.Gain), best);
            if (arcs.IsSymmetric && index > 0 && TryCut(loop.Freed, candidate, index, -1, 0, out cut))
                Offer(new Option(new ChainMove(length, cut.Index, true), cut.Freed, gain + cut.Gain), best);
        }
    }

    /// <summary>
    /// Joins a stop to a candidate, and cuts the candidate's arc on one <paramref name="side"/>. If that arc only leads to
    /// another stop of the same place, the cut slides along to the arc that leaves the place, but not past index
    /// <paramref name="bound"/>. Only the tour's own arcs are cut, which spares those just added and the one from end to start.
    /// </summary>
    [MethodImpl(Compile.Inline)]
    private bool TryCut(int stop, CandidateArc candidate, int index, int side, int bound, out ArcCut cut)
    {
        int position = tour.PositionOf(candidate.Stop);
        int beside = chain.PositionAt(index + side);
        if (!AreAdjacent(position, beside) || IsOwnArc(tour.PositionOf(stop) - position))
        {
            cut = default;
            return false;
        }

        float removed = arcs.Joining(tour[beside], candidate.Stop, forward);
        cut = new ArcCut(index, tour[beside], (double)removed - candidate.Arc);
        if (removed <= SameCluster * candidate.Arc)
            cut = Slide(stop, candidate, cut, side, bound);
        return true;
    }

    [MethodImpl(Compile.Hot)]
    private ArcCut Slide(int stop, CandidateArc candidate, ArcCut cut, int side, int bound)
    {
        int joined = cut.Freed;
        int index = cut.Index + side;
        for (int left = Math.Min(MostSlide, (bound - index) * side); left > 0; left--, index += side)
        {
            int beside = chain.PositionAt(index + side);
            if (!AreAdjacent(tour.PositionOf(joined), beside))
                break;
            int freed = tour[beside];
            if (arcs.Between(candidate.Stop, freed) > SameCluster * candidate.Arc)
            {
                double gain = (double)arcs.Joining(freed, joined, forward) - arcs.Joining(stop, joined, forward);
                return gain > cut.Gain ? new ArcCut(index, freed, gain) : cut;
            }

            joined = freed;
        }

        return cut;
    }

    /// <summary>Keeps the options with the greatest gains, in order.</summary>
    [MethodImpl(Compile.Inline)]
    private void Offer(Option option, Span<Option> best)
    {
        if (optionCount == best.Length && option.Gain <= best[^1].Gain)
            return;
        int at = optionCount < best.Length ? optionCount++ : optionCount - 1;
        for (; at > 0 && best[at - 1].Gain < option.Gain; at--)
            best[at] = best[at - 1];
        best[at] = option;
    }

    /// <summary>
    /// A 2-opt move on one-way arcs. The reversed segment is priced only if the change at its ends is a gain.
    /// </summary>
    [MethodImpl(Compile.Hot)]
    private void TryReversal(int head)
    {
        float removed = arcs.Joining(head, chain.Tail, forward);
        foreach (CandidateArc candidate in candidates.Of(head, forward))
        {
            if (candidate.Arc >= removed)
                break;
            int one = tour.PositionOf(head) - (forward ? 1 : 0);
            int other = tour.PositionOf(candidate.Stop) - (forward ? 1 : 0);
            (int before, int last) = (Math.Min(one, other), Math.Max(one, other));
            if (before < 0 || last == arcs.Last || last - before < 2)
                continue;
            double old = (double)arcs.Between(tour[before], tour[before + 1]) + arcs.Between(tour[last], tour[last + 1]);
            double gain = old - arcs.Between(tour[before], tour[last]) - arcs.Between(tour[before + 1], tour[last + 1]);
            if (gain <= 0 || (gain -= arcs.Skew(tour, before + 1, last)) <= Noise * old)
                continue;
            tour.Reverse(before + 1, last);
            foreach (int position in (ReadOnlySpan<int>)[before, before + 1, last, last + 1])
                active.Add(tour[position]);
            bestGain = gain;
            return;
        }
    }

    /// <summary>Whether the tour has the arc that joins a stop to the one this many positions before it.</summary>
    [MethodImpl(Compile.Inline)]
    private bool IsOwnArc(int offset) => arcs.IsSymmetric ? AreAdjacent(offset, 0) : offset == (forward ? 1 : -1);

    /// <summary>How many links are tried at a depth before the search backs up.</summary>
    private static int Breadth(int depth) => depth switch { 0 => MostBreadth, 1 => 3, _ => 1 };

    private static bool AreAdjacent(int position, int other) => ((position - other + 1) & ~2) == 0;

    /// <summary>
    /// An arc added to the stop at <paramref name="Index"/>, and the one to <paramref name="Freed"/> taken away.
    /// </summary>
    private readonly record struct ArcCut(int Index, int Freed, double Gain);

    /// <summary>A possible next link, with the head and the gain of the open path after it.</summary>
    private readonly record struct Option(ChainMove ChainMove, int Head, double Gain);
}
