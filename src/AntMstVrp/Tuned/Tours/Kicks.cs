using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;

namespace AntMstVrp.Tuned.Tours;

/// <summary>
/// Disturbs a tour in one area by a double bridge, which no chain of moves undoes in one go. Its four legs are found by random
/// walks over the candidates, as Applegate, Cook and Rohe (2003) advise.
/// </summary>
internal sealed class Kicks<TLegs>(StopLegs<TLegs> legs, Tour tour, Candidates<TLegs> candidates, StopQueue awake)
    where TLegs : struct, ILegs
{
    /// <summary>A double bridge cuts this many legs, so a route needs as many.</summary>
    public const int Cuts = 4;

    private const int LongestWalk = 16;

    /// <summary>A kick starts at the longest of this many random legs, since little is won between stops of one place.</summary>
    private const int Draws = 4;

    /// <summary>One kick in this many cuts legs that are among the longest, which changes the order of whole clusters.</summary>
    private const int WideOdds = 8;
    private const int MostWideDraws = 256;

    /// <summary>On one-way legs the search seldom turns a stretch round, so one kick in this many does.</summary>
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
            change -= Leg(cut, cut + 1);
            awake.Add(tour[cut]);
            awake.Add(tour[cut + 1]);
        }

        bool turnsMiddle = !legs.IsSymmetric && random.Next(TurnOdds) == 0;
        change += Leg(a, c + 1) + Leg(b, d + 1);
        change += turnsMiddle ? Leg(d, c) + legs.Skew(tour, b + 1, c) + Leg(b + 1, a + 1) : Leg(d, b + 1) + Leg(c, a + 1);
        tour.Reverse(a + 1, b);
        if (!turnsMiddle)
            tour.Reverse(b + 1, c);
        tour.Reverse(c + 1, d);
        tour.Reverse(a + 1, d);
        return change;
    }

    [MethodImpl(Compile.Inline)]
    private double Leg(int from, int to) => legs.Between(tour[from], tour[to]);

    /// <summary>Picks different legs, in order. A leg is named by the position that it leaves.</summary>
    [MethodImpl(Compile.Hot)]
    private void Choose(Span<int> cuts, ref RandomStream random)
    {
        bool isWide = random.Next(WideOdds) == 0;
        int draws = isWide ? 1 + random.Next(Math.Min(legs.Last / Cuts, MostWideDraws)) : Draws;
        int cutsPerArea = isWide ? 1 + random.Next(2) : Cuts;
        for (int i = 0; i < Cuts; i++)
        {
            int cut = i % cutsPerArea == 0 ? LongLeg(draws, ref random) : LegNear(cuts[i - 1], ref random);
            while (cuts[..i].Contains(cut))
                cut = (cut + 1) % legs.Last;
            cuts[i] = cut;
        }

        cuts.Sort();
    }

    [MethodImpl(Compile.Hot)]
    private int LongLeg(int draws, ref RandomStream random)
    {
        int longest = random.Next(legs.Last);
        for (int draw = 1; draw < draws; draw++)
        {
            int other = random.Next(legs.Last);
            if (Leg(other, other + 1) > Leg(longest, longest + 1))
                longest = other;
        }

        return longest;
    }

    [MethodImpl(Compile.Hot)]
    private int LegNear(int leg, ref RandomStream random)
    {
        int stop = tour[leg];
        for (int steps = 1 + random.Next(LongestWalk); steps > 0; steps--)
        {
            ReadOnlySpan<Candidate> near = candidates.Of(stop, inward: false);
            stop = near[random.Next(near.Length)].Stop;
        }

        return Math.Min(tour.PositionOf(stop), legs.Last - 1);
    }
}
