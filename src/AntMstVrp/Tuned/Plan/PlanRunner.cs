using AntMstVrp.Kernels;
using AntMstVrp.Search;
using AntMstVrp.Solving;

namespace AntMstVrp.Tuned;

/// <summary>Runs the stages of a plan in turn. Each offers what it finds to <paramref name="best"/>.</summary>
internal sealed class PlanRunner<TLanes>(ProblemData data, SearchPlan plan, BestSolution best, VehicleRoute[] first)
    where TLanes : struct, ILanes<TLanes>
{
    private VehicleRoute[] routes = first;
    private StartState? start;
    private Individual[] members = [];

    /// <summary>Only the stages that search the whole instance need its tables.</summary>
    private StartState Start => start ??= StartState.Of(data, plan, routes);

    public void Run(Budget budget, long seed)
    {
        for (int index = 0; index < plan.Stages.Count && !budget.IsSpent; index++)
        {
            Stage stage = plan.Stages[index];
            double share = stage.Share / plan.Stages.Skip(index).Sum(later => later.Share);
            Run(stage.Kind, share > 0 ? budget.Take(share) : budget, (long)new RandomStream(seed, index).NextBits());
        }
    }

    private void Run(StageKind stage, Budget budget, long seed)
    {
        switch (stage)
        {
            case StageKind.BinPacking:
                Pack(budget, seed);
                break;
            case StageKind.Completion:
                start = new FleetSearch<TLanes>(budget, best, seed).Complete(Start);
                break;
            case StageKind.FleetReduction:
                start = new FleetSearch<TLanes>(budget, best, seed).Reduce(Start);
                break;
            case StageKind.Annealing:
                members = new MemeticSearch<TLanes>(Start, budget, best, seed).Anneal(plan.Members);
                break;
            case StageKind.Crossover when members.Length > 1:
                new MemeticSearch<TLanes>(Start, budget, best, seed).Evolve(members);
                break;
            case StageKind.Regions:
                new RegionSearch<TLanes>(data, plan, budget, best, seed).Run(routes);
                break;
            case StageKind.Polish when Array.Exists(best.Routes!, route => TourPolish.Suits(data, route)):
                new TourPolish(data, budget, best, seed).Run();
                break;
            default:
                AnnealBest(budget, seed);
                break;
        }
    }

    private void Pack(Budget budget, long seed)
    {
        using PhaseProfile.Scope measured = PhaseProfile.Measure(data.Options.Profile, Phase.Construction);
        if (TightFleet.Pack(data, best.Routes ?? routes, budget, seed) is { } packed)
            best.Offer(routes = packed);
    }

    /// <summary>Spends the share of a stage that has nothing to work on: no two members, or no long route.</summary>
    private void AnnealBest(Budget budget, long seed)
    {
        if (data.IsLarge)
            new RegionSearch<TLanes>(data, plan, budget, best, seed).Run(best.Routes!);
        else
            new MemeticSearch<TLanes>(Start.From(best.Routes!), budget, best, seed).Anneal(budget.IsTimed ? budget.Threads : 1);
    }
}
