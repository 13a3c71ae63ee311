using AntMstVrp.Kernels;
using AntMstVrp.Search;
using AntMstVrp.Solving;

namespace AntMstVrp.Tuned;

/// <summary>Runs the stages of a plan in turn. Each offers what it finds to <paramref name="best"/>.</summary>
internal sealed class PlanRunner<TLanes>(ProblemData data, SearchPlan plan, BestSolution best, VehicleRoute[][] starts)
    where TLanes : struct, ILanes<TLanes>
{
    private VehicleRoute[] routes = starts[0];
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
            case StageKind.StartTrial:
                TryStarts(budget, seed);
                break;
            case StageKind.BinPacking:
                Pack(budget, seed);
                break;
            case StageKind.Completion:
                start = new FleetSearch<TLanes>(Start, budget, best, seed).Complete();
                break;
            case StageKind.FleetReduction:
                start = new FleetSearch<TLanes>(Start, budget, best, seed).Reduce();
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
                // The stage has nothing to work on: no two members, or no long route.
                AnnealOnce(best.Routes!, () => Start.From(best.Routes!), budget, best, seed);
                break;
        }
    }

    private void TryStarts(Budget budget, long seed)
    {
        Rank winner = Rank.None;
        foreach ((int index, VehicleRoute[] each) in starts.Index().TakeWhile(_ => !budget.IsCutShort))
        {
            BestSolution own = best.Apart();
            own.Offer(each);
            AnnealOnce(each, () => StartState.Of(data, plan, each), budget.Take(1.0 / (starts.Length - index)), own, seed);
            best.Offer(own.Routes!);
            if (own.Rank.IsBetterThan(winner))
                (winner, routes) = (own.Rank, data.IsLarge ? own.Routes! : each);
        }
    }

    private void Pack(Budget budget, long seed)
    {
        using PhaseProfile.Scope measured = PhaseProfile.Measure(data.Options.Profile, Phase.Construction);
        if (TightFleet.Pack(data, best.Routes!, budget, seed) is not { } packed)
            return;
        best.Offer(packed);
        routes = packed;
    }

    private void AnnealOnce(VehicleRoute[] first, Func<StartState> whole, Budget budget, BestSolution found, long seed)
    {
        if (data.IsLarge)
            new RegionSearch<TLanes>(data, plan, budget, found, seed).Run(first);
        else
            new MemeticSearch<TLanes>(whole(), budget, found, seed).Anneal(budget.IsTimed ? budget.Threads : 1);
    }
}
