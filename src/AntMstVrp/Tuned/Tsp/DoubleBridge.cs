using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;

namespace AntMstVrp.Tuned;

/// <summary>
/// Disturbs a tour in one area by a double bridge, which no chain of moves undoes in one go. Its four arcs are found by
/// random walks over the candidates, as Applegate, Cook and Rohe (2003) advise.
/// </summary>
internal sealed class DoubleBridge<TArcs>(
    StopArcs<TArcs> arcs, ArrayTour tour, TourCandidates<TArcs> candidates, ActiveQueue active)
    where TArcs : struct, IArcs
{
    /// <summary>A double bridge cuts this many arcs, so a route needs as many.</summary>
    public const int Cuts = 4;

    private const int LongestWalk = 16;

    /// <summary>
    /// A kick starts at the longest of this many random arcs, since little is won between stops of one place.
    /// </summary>
    private const int Draws = 4;

    /// <summary>
    /// One kick in this many cuts arcs that are among the longest, which changes the order of whole clusters.
    /// </summary>
    private const int WideOdds = 8;
    private const int MostWideDraws = 256;

    /// <summary>On one-way arcs the search seldom turns a segment round, so one kick in this many does.</summary>
    private const int TurnOdds = 4;

    /// <summary>Returns how much longer the tour has become.</summary>
    [MethodImpl(Compile.Hot)]
    public double Kick(ref RandomStream random)
    {
        Span<int> cuts = stackalloc int[Cuts];
        Choose(cuts, ref random);
        (int a, int b, int c, int d) = (cuts[0], cuts[1], cuts[2], cuts[3]);
        double change = 0;
        foreach (int cut in cuts)
        {
            change -= Arc(cut, cut + 1);
            active.Add(tour[cut]);
            active.Add(tour[cut + 1]);
        }

        bool turnsMiddle = !arcs.IsSymmetric && random.Next(TurnOdds) == 0;
        change += Arc(a, c + 1) + Arc(b, d + 1);
        change += turnsMiddle ? Arc(d, c) + arcs.Skew(tour, b + 1, c) + Arc(b + 1, a + 1) : Arc(d, b + 1) + Arc(c, a + 1);
        tour.Reverse(a + 1, b);
        if (!turnsMiddle)
            tour.Reverse(b + 1, c);
        tour.Reverse(c + 1, d);
        tour.Reverse(a + 1, d);
        return change;
    }

    [MethodImpl(Compile.Inline)]
    private double Arc(int from, int to) => arcs.Between(tour[from], tour[to]);

    /// <summary>Picks different arcs, in order. An arc is named by the position that it leaves.</summary>
    [MethodImpl(Compile.Hot)]
    private void Choose(Span<int> cuts, ref RandomStream random)
    {
        bool isWide = random.Next(WideOdds) == 0;
        int draws = isWide ? 1 + random.Next(Math.Min(arcs.Last / Cuts, MostWideDraws)) : Draws;
        int cutsPerArea = isWide ? 1 + random.Next(2) : Cuts;
        for (int i = 0; i < Cuts; i++)
        {
            int cut = i % cutsPerArea == 0 ? LongArc(draws, ref random) : ArcNear(cuts[i - 1], ref random);
            while (cuts[..i].Contains(cut))
                cut = (cut + 1) % arcs.Last;
            cuts[i] = cut;
        }

        cuts.Sort();
    }

    [MethodImpl(Compile.Hot)]
    private int LongArc(int draws, ref RandomStream random)
    {
        int longest = random.Next(arcs.Last);
        for (int draw = 1; draw < draws; draw++)
        {
            int other = random.Next(arcs.Last);
            if (Arc(other, other + 1) > Arc(longest, longest + 1))
                longest = other;
        }

        return longest;
    }

    [MethodImpl(Compile.Hot)]
    private int ArcNear(int arc, ref RandomStream random)
    {
        int stop = tour[arc];
        for (int steps = 1 + random.Next(LongestWalk); steps > 0; steps--)
        {
            ReadOnlySpan<CandidateArc> near = candidates.Of(stop, inward: false);
            stop = near[random.Next(near.Length)].Stop;
        }

        return Math.Min(tour.PositionOf(stop), arcs.Last - 1);
    }
}
