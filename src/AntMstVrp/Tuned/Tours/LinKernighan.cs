using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;

namespace AntMstVrp.Tuned.Tours;

/// <summary>
/// The variable-depth search of Lin and Kernighan (1973). Where legs are the same both ways, its links are 2-opt moves, and
/// the first may also move a stretch elsewhere. Where they are not, every link swaps two stretches and reverses nothing, as
/// Kanellakis and Papadimitriou (1980) proposed.
/// </summary>
internal sealed class LinKernighan<TLegs>(StopLegs<TLegs> legs, Tour tour, Candidates<TLegs> candidates, StopQueue awake)
    where TLegs : struct, ILegs
{
    private const int MostBreadth = 5;

    /// <summary>A gain below this share of the legs removed may be rounding, and taking it could loop for ever.</summary>
    private const double Noise = 1e-12;

    /// <summary>Stops within this share of a new leg's length from its end count as one place.</summary>
    private const float SamePlace = 0.2f;
    private const int MostSlide = 100;

    private readonly Chain chain = new(tour);
    private readonly Option[] options = new Option[Chain.MostLinks * MostBreadth];
    private bool forward;
    private double bestGain;
    private int bestDepth;
    private int optionCount;

    /// <summary>Shortens the tour by a move that takes away a leg of this stop, if one is found. Returns the gain.</summary>
    [MethodImpl(Compile.Hot)]
    public double Improve(int stop)
    {
        bestGain = 0;
        if (stop != 0)
            Search(stop, true);
        if (stop != legs.Last && bestGain == 0)
            Search(stop, false);
        return bestGain;
    }

    [MethodImpl(Compile.Hot)]
    private void Search(int head, bool isForward)
    {
        forward = isForward;
        chain.Open(head, forward);
        Extend(head, legs.Joining(head, chain.Tail, forward));
        if (bestGain > 0)
            chain.Commit(bestDepth, awake);
        else if (!legs.IsSymmetric)
            TryReversal(head);
    }

    /// <summary>Tries the most promising next links. The open path is shorter than the tour by <paramref name="gain"/>.</summary>
    [MethodImpl(Compile.Hot)]
    private void Extend(int head, double gain)
    {
        int depth = chain.Depth;
        Span<Option> best = options.AsSpan(depth * MostBreadth, Breadth(depth));
        foreach (Option option in best[..Gather(head, gain, best)])
        {
            chain.Push(option.Link);
            double closed = option.Gain - legs.Joining(option.Head, chain.Tail, forward);
            if (closed > bestGain + Noise * option.Gain)
            {
                bestGain = closed;
                bestDepth = chain.Depth;
            }

            if (chain.Depth < Chain.MostLinks)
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
        bool mayShift = !legs.IsSymmetric || chain.Depth == 0;
        foreach (Candidate candidate in candidates.Of(head, forward))
        {
            if (gain - candidate.Leg <= bestGain)
                break;
            int index = chain.IndexOf(tour.PositionOf(candidate.Stop));
            if (index == legs.Last)
                continue;
            Cut cut;
            if (legs.IsSymmetric && index > 1 && TryCut(head, candidate, index, -1, 1, out cut))
                Offer(new Option(new Link(cut.Index, 0, true), cut.Freed, gain + cut.Gain), best);
            if (mayShift && TryCut(head, candidate, index, 1, legs.Last, out cut))
                GatherOpenings(cut, gain + cut.Gain, best);
        }

        return optionCount;
    }

    /// <summary>The path's front has become a loop. Offers the ways to join the rest to it, which open it again.</summary>
    [MethodImpl(Compile.Hot)]
    private void GatherOpenings(Cut loop, double gain, Span<Option> best)
    {
        int length = loop.Index + 1;
        foreach (Candidate candidate in candidates.Of(loop.Freed, forward))
        {
            if (gain - candidate.Leg <= bestGain)
                break;
            int index = chain.IndexOf(tour.PositionOf(candidate.Stop));
            if (index >= loop.Index)
                continue;
            if (TryCut(loop.Freed, candidate, index, 1, loop.Index, out Cut cut))
                Offer(new Option(new Link(length, cut.Index + 1, false), cut.Freed, gain + cut.Gain), best);
            if (legs.IsSymmetric && index > 0 && TryCut(loop.Freed, candidate, index, -1, 0, out cut))
                Offer(new Option(new Link(length, cut.Index, true), cut.Freed, gain + cut.Gain), best);
        }
    }

    /// <summary>
    /// Joins a stop to a candidate, and cuts the candidate's leg on one <paramref name="side"/>. If that leg only leads to
    /// another stop of the same place, the cut slides along to the leg that leaves the place, but not past index
    /// <paramref name="bound"/>. Only the tour's own legs are cut, which spares those just added and the one from end to start.
    /// </summary>
    [MethodImpl(Compile.Inline)]
    private bool TryCut(int stop, Candidate candidate, int index, int side, int bound, out Cut cut)
    {
        int position = tour.PositionOf(candidate.Stop);
        int beside = chain.PositionAt(index + side);
        if (!AreAdjacent(position, beside) || IsOwnLeg(tour.PositionOf(stop) - position))
        {
            cut = default;
            return false;
        }

        float removed = legs.Joining(tour[beside], candidate.Stop, forward);
        cut = new Cut(index, tour[beside], (double)removed - candidate.Leg);
        if (removed <= SamePlace * candidate.Leg)
            cut = Slide(stop, candidate, cut, side, bound);
        return true;
    }

    [MethodImpl(Compile.Hot)]
    private Cut Slide(int stop, Candidate candidate, Cut cut, int side, int bound)
    {
        int joined = cut.Freed;
        int index = cut.Index + side;
        for (int left = Math.Min(MostSlide, (bound - index) * side); left > 0; left--, index += side)
        {
            int beside = chain.PositionAt(index + side);
            if (!AreAdjacent(tour.PositionOf(joined), beside))
                break;
            int freed = tour[beside];
            if (legs.Between(candidate.Stop, freed) > SamePlace * candidate.Leg)
            {
                double gain = (double)legs.Joining(freed, joined, forward) - legs.Joining(stop, joined, forward);
                return gain > cut.Gain ? new Cut(index, freed, gain) : cut;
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

    /// <summary>A 2-opt move on one-way legs. The reversed stretch is priced only if the change at its ends is a gain.</summary>
    [MethodImpl(Compile.Hot)]
    private void TryReversal(int head)
    {
        float removed = legs.Joining(head, chain.Tail, forward);
        foreach (Candidate candidate in candidates.Of(head, forward))
        {
            if (candidate.Leg >= removed)
                break;
            int one = tour.PositionOf(head) - (forward ? 1 : 0);
            int other = tour.PositionOf(candidate.Stop) - (forward ? 1 : 0);
            (int before, int last) = (Math.Min(one, other), Math.Max(one, other));
            if (before < 0 || last == legs.Last || last - before < 2)
                continue;
            double old = (double)legs.Between(tour[before], tour[before + 1]) + legs.Between(tour[last], tour[last + 1]);
            double gain = old - legs.Between(tour[before], tour[last]) - legs.Between(tour[before + 1], tour[last + 1]);
            if (gain <= 0 || (gain -= legs.Skew(tour, before + 1, last)) <= Noise * old)
                continue;
            tour.Reverse(before + 1, last);
            foreach (int position in (ReadOnlySpan<int>)[before, before + 1, last, last + 1])
                awake.Add(tour[position]);
            bestGain = gain;
            return;
        }
    }

    /// <summary>Whether the tour has the leg that joins a stop to the one this many positions before it.</summary>
    [MethodImpl(Compile.Inline)]
    private bool IsOwnLeg(int offset) => legs.IsSymmetric ? AreAdjacent(offset, 0) : offset == (forward ? 1 : -1);

    /// <summary>How many links are tried at a depth before the search backs up.</summary>
    private static int Breadth(int depth) => depth switch { 0 => MostBreadth, 1 => 3, _ => 1 };

    private static bool AreAdjacent(int position, int other) => ((position - other + 1) & ~2) == 0;

    /// <summary>
    /// A leg added to the stop at <paramref name="Index"/>, and the one to <paramref name="Freed"/> taken away.
    /// </summary>
    private readonly record struct Cut(int Index, int Freed, double Gain);

    /// <summary>A possible next link, with the head and the gain of the open path after it.</summary>
    private readonly record struct Option(Link Link, int Head, double Gain);
}
