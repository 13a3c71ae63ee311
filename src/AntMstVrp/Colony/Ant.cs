using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;
using AntMstVrp.LocalSearch;
using AntMstVrp.Search;
using AntMstVrp.Solving;
using static AntMstVrp.Solving.PhaseProfile;

namespace AntMstVrp.Colony;

/// <summary>Steps 2 and 3 for one ant, with one thread's working memory.</summary>
internal sealed class Ant<TLanes> : IAnt
    where TLanes : struct, ILanes<TLanes>
{
    private readonly Network network;
    private readonly PhaseProfile? profile;
    private readonly Deadline deadline;
    private readonly RandomNumbers random = new();
    private readonly OverloadPrices? prices;
    private readonly RouteEditor? editor;
    private readonly OptimalSplit? split;
    private readonly Reconstruction? reconstruction;
    private readonly GranularSearch? granular;
    private readonly HookedConstruction? hookedConstruction;
    private readonly HookedLocalSearch? hookedSearch;
    private int number;
    private bool isRebuilt;

    public Ant(SharedParts<TLanes> shared)
    {
        (network, SpanningTree tree, ScoreTable<TLanes> scores, ColonyOptions options, _, profile) = shared;
        (deadline, prices) = (new Deadline(shared.Monitor), shared.Prices);
        Construction = new Construction<TLanes>(network, tree, scores, options.Q0, deadline);
        Descent = new Descent<TLanes>(network, options.IsGranular ? Moves.None : options.LocalSearch, deadline);
        ThreeOpt = options.LocalSearch.HasFlag(Moves.ThreeOpt) ? new(network, deadline) : null;
        split = options.Split == SplitRule.Optimal ? new(network) : null;
        editor = shared.Neighbours is null ? null : new(network);
        if (options.IsGranular)
            granular = new(editor!, shared.Neighbours!, options.LocalSearch, prices, random, shared.Monitor);
        if (shared.KeptPlans is not null)
            reconstruction = NewReconstruction(shared, shared.KeptPlans, shared.Neighbours!);
        if (shared.Hooks is { Rules.Transition: not null })
            hookedConstruction = new(shared.Hooks, network, tree, scores.Scores, random);
        if (shared.Hooks is { Rules.LocalSearch: not null })
            hookedSearch = new(shared.Hooks, network, random, Search);
    }

    public Construction<TLanes> Construction { get; }

    public Descent<TLanes> Descent { get; }

    public ThreeOpt<TLanes>? ThreeOpt { get; }

    [MethodImpl(Compile.Hot)]
    public void Walk(int ant, Tour tour, RandomStream stream)
    {
        number = ant;
        // The paper's construction has the ant's stream to itself, and all else draws on one derived from it.
        RandomStream copy = stream;
        random.Reset(new RandomStream((long)copy.NextBits()));
        editor?.Penalty = prices?.Draw(random) ?? Penalty.Hard;
        using (Measure(profile, Phase.Construction))
        {
            if (!Build(tour, stream))
                return;
        }
        Improve(tour, isAsBuilt: true);
        using (Measure(profile, Phase.Ranking))
            tour.Evaluate(network);
    }

    /// <summary>
    /// 3-opt can open up new swaps. This repeats the search on a copy of a tour until that gains no more.
    /// </summary>
    public Tour Settled(Tour start, RandomStream stream)
    {
        var tour = new Tour(network.NodeCount);
        tour.CopyFrom(start);
        random.Reset(stream);
        editor?.Penalty = Penalty.Hard;
        for (double length = double.PositiveInfinity; tour.Length < length; tour.Evaluate(network))
        {
            length = tour.Length;
            Improve(tour, isAsBuilt: false);
        }
        return tour;
    }

    [MethodImpl(Compile.Inline)]
    private bool Build(Tour tour, RandomStream stream)
    {
        isRebuilt = reconstruction?.TryBuild(number, tour) ?? false;
        if (isRebuilt)
            return true;
        if (!(hookedConstruction?.Build(tour, deadline) ?? Construction.Build(tour, stream)))
            return false;
        split?.Recut(tour);
        return true;
    }

    [MethodImpl(Compile.Inline)]
    private void Improve(Tour tour, bool isAsBuilt)
    {
        if (hookedSearch is null)
            Search(tour, isAsBuilt);
        else
            hookedSearch.Improve(tour, isAsBuilt);
    }

    [MethodImpl(Compile.Hot)]
    private void Search(Tour tour, bool isAsBuilt)
    {
        PhaseProfile? charged = isAsBuilt ? profile : null;
        using (Measure(charged, Phase.Swap))
        {
            if (granular is null)
                Descent.Improve(tour);
            else if (isAsBuilt && isRebuilt)
                granular.Improve(number, tour, reconstruction!.Changed, reconstruction.CostBefore);
            else
                granular.Improve(number, tour);
        }
        using (Measure(ThreeOpt is null ? null : charged, Phase.ThreeOpt))
            ThreeOpt?.Improve(tour);
    }

    private Reconstruction NewReconstruction(SharedParts<TLanes> shared, KeptPlans plans, Neighbours neighbours)
    {
        int customers = network.NodeCount - 1, mostRoutes = Math.Min(customers, network.Instance.Vehicles ?? customers);
        var focus = new Focus(shared.Tree, neighbours, shared.Options, random);
        var exchange = new RouteExchange(customers, mostRoutes, neighbours, random);
        var reinsertion = new Reinsertion(editor!, shared.Scores.Scores, shared.Options.Q0, shared.Hooks, random);
        return new Reconstruction(plans, editor!, focus, exchange, reinsertion, shared.Options, random);
    }
}
