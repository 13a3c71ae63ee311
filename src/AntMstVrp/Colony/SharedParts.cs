using AntMstVrp.Kernels;
using AntMstVrp.LocalSearch;
using AntMstVrp.Solving;

namespace AntMstVrp.Colony;

/// <summary>What all the ants of a run read. The paper's colony has none of the optional parts.</summary>
internal sealed record SharedParts<TLanes>(
    Network Network, SpanningTree Tree, ScoreTable<TLanes> Scores, ColonyOptions Options, SearchMonitor Monitor,
    PhaseProfile? Profile)
    where TLanes : struct, ILanes<TLanes>
{
    public HookRunner? Hooks { get; init; }

    public Neighbours? Neighbours { get; init; }

    public KeptPlans? KeptPlans { get; init; }

    public OverloadPrices? Prices { get; init; }
}
