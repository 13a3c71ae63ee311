using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using AntMstVrp.Colony;
using AntMstVrp.Kernels;
using AntMstVrp.LocalSearch;
using AntMstVrp.Solving;
using static AntMstVrp.Solving.PhaseProfile;

namespace AntMstVrp.SavingsAnts;

/// <summary>
/// Joins routes as savings does, but draws each join among the best few in proportion to their scores.
/// </summary>
internal sealed class SavingsAnt<TLanes>(
    Network network, JoinScores scores, Deadline deadline, PhaseProfile? profile) : IAnt
    where TLanes : struct, ILanes<TLanes>
{
    private const int MostCandidates = 25;

    private readonly PartialRoutes routes = new(network);
    private readonly Join[] best = new Join[Math.Clamp(network.NodeCount / 4, 2, MostCandidates)];
    private readonly List<Join> farJoins = [];
    private readonly List<int> ends = [];
    private readonly Descent<TLanes> swap = new(network, Moves.Swap, deadline);
    private readonly ThreeOpt<TLanes> threeOpt = new(network, deadline);

    public void Walk(int ant, Tour tour, RandomStream stream)
    {
        using (Measure(profile, Phase.Construction))
        {
            routes.Reset();
            JoinAmong(scores.Ranked, ref stream);
            JoinAmong(FarJoins(), ref stream);
            routes.CopyTo(tour);
        }
        using (Measure(profile, Phase.Swap))
            swap.Improve(tour);
        using (Measure(profile, Phase.ThreeOpt))
            threeOpt.Improve(tour);
        tour.Evaluate(network);
    }

    /// <summary>A join that has become impossible stays so, and so one pass over the ranked joins is enough.</summary>
    [MethodImpl(Compile.Hot)]
    private void JoinAmong(ReadOnlySpan<Join> ranked, ref RandomStream random)
    {
        for (int next = 0, held = 0; ;)
        {
            int kept = 0;
            double total = 0;
            for (int index = 0; kept < best.Length && (index < held || next < ranked.Length); index++)
            {
                Join join = index < held ? best[index] : ranked[next++];
                if (routes.CanJoin(join.From, join.To))
                    (best[kept++], total) = (join, total + join.Score);
            }
            if ((held = kept) == 0)
                return;
            int drawn = 0;
            for (double left = total * random.NextDouble(); drawn < held - 1 && left >= best[drawn].Score; drawn++)
                left -= best[drawn].Score;
            routes.Join(best[drawn].From, best[drawn].To);
        }
    }

    /// <summary>
    /// The joins that are still possible. Those that lengthen the plan count only if it has too many routes.
    /// </summary>
    [MethodImpl(Compile.Hot)]
    private Span<Join> FarJoins()
    {
        ends.Clear();
        farJoins.Clear();
        for (int customer = 1; customer < network.NodeCount; customer++)
        {
            if (routes.IsEnd(customer))
                ends.Add(customer);
        }
        bool exceedsFleet = routes.Count > network.Instance.Vehicles;
        foreach (int from in ends)
        {
            if (deadline.HasPassed())
                return [];
            foreach (int to in ends)
            {
                bool isPair = network.Instance.IsSymmetric ? from < to : from != to;
                if (isPair && routes.CanJoin(from, to) && (exceedsFleet || Join.Saving(network, from, to) >= 0))
                    farJoins.Add(scores.Scored(from, to));
            }
        }
        farJoins.Sort();
        return CollectionsMarshal.AsSpan(farJoins);
    }
}
