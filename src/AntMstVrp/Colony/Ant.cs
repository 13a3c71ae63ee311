using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;
using AntMstVrp.LocalSearch;
using AntMstVrp.Solving;
using static AntMstVrp.Solving.PhaseProfile;

namespace AntMstVrp.Colony;

/// <summary>Steps 2 and 3 for one ant, with one thread's working memory. A tour depends on its random stream alone, not on the thread.</summary>
internal sealed class Ant<TLanes>(
    Network network, SpanningTree tree, ScoreTable<TLanes> scores, ColonyOptions options, Deadline deadline, PhaseProfile? profile)
    : IAnt
    where TLanes : struct, ILanes<TLanes>
{
    public Construction<TLanes> Construction { get; } = new(network, tree, scores, options.Q0, deadline);

    public Descent<TLanes> Descent { get; } = new(network, options.LocalSearch, deadline);

    public ThreeOpt<TLanes>? ThreeOpt { get; } = options.LocalSearch.HasFlag(Moves.ThreeOpt) ? new(network, deadline) : null;

    [MethodImpl(Compile.Hot)]
    public void Walk(int ant, Tour tour, RandomStream random)
    {
        using (Measure(profile, Phase.Construction))
        {
            if (!Construction.Build(tour, random))
                return;
        }
        using (Measure(profile, Phase.Swap))
            Descent.Improve(tour);
        using (Measure(ThreeOpt is null ? null : profile, Phase.ThreeOpt))
            ThreeOpt?.Improve(tour);
        using (Measure(profile, Phase.Ranking))
            tour.Evaluate(network);
    }

    /// <summary>3-opt can open up new swaps. This repeats both searches until the tour is a local optimum of both.</summary>
    public Tour Settled(Tour start)
    {
        var tour = new Tour(network.NodeCount);
        tour.CopyFrom(start);
        for (double length = double.PositiveInfinity; tour.Length < length; tour.Evaluate(network))
        {
            length = tour.Length;
            Descent.Improve(tour);
            ThreeOpt?.Improve(tour);
        }
        return tour;
    }
}
