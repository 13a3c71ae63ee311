using AntMstVrp.Kernels;
using AntMstVrp.LocalSearch;
using AntMstVrp.Solving;

namespace AntMstVrp.Colony;

/// <summary>The paper's algorithm: an ant colony guided by a spanning tree whose weights learn.</summary>
internal sealed class AntColony<TLanes>
    where TLanes : struct, ILanes<TLanes>
{
    private const int NeighbourCount = 16;

    private readonly ColonyOptions options;
    private readonly SearchMonitor monitor;
    private readonly PhaseProfile? profile;
    private readonly Deadline deadline;
    private readonly WorkerPool pool;
    private readonly Tour fallback;
    private readonly SharedParts<TLanes> shared;
    private readonly HookRunner? hooks;
    private readonly SparsePrim? sparsePrim;
    private readonly long seed;

    public AntColony(Instance instance, SolveOptions settings, SearchMonitor monitor)
    {
        (options, profile, this.monitor, deadline) = (settings.Colony, settings.Profile, monitor, new Deadline(monitor));
        seed = settings.Seed;
        using var setup = Measure(Phase.Setup);
        pool = new WorkerPool(Math.Min(settings.ThreadCount, options.Ants));
        var walk = new NearestNeighbour(instance, monitor);
        Network = new Network(instance, walk.TypicalStep, monitor);
        fallback = walk.ToTour(Network);
        Tree = new SpanningTree(instance.NodeCount, new BranchCutter(options.Branches, Network.Demands, Network.Capacity));
        var rowBlocks = new RowBlocks(instance.NodeCount, pool, monitor);
        Pheromone = new Pheromone<TLanes>(Network, options, fallback.Length, rowBlocks);
        Weights = new Weights(Network, options, monitor);
        ScoreTable = new ScoreTable<TLanes>(Network, Tree, Pheromone, Weights, options.Alpha, rowBlocks);
        hooks = NewHooks();
        bool weightsOnlyRise = options.UseTree && hooks is null && instance.IsSymmetric;
        sparsePrim = weightsOnlyRise && instance.NodeCount >= SparsePrim.FewestNodes ? new(instance.NodeCount) : null;
        shared = NewSharedParts(settings.Initial);
        Ants = new AntPopulation<Ant<TLanes>>(instance.NodeCount, settings, monitor, pool, NewAnt);
        Best = new Incumbent(Network, monitor);
        if (settings.Initial is { } initial)
            Best.StartFrom(initial);
    }

    public Network Network { get; }

    public SpanningTree Tree { get; }

    public Pheromone<TLanes> Pheromone { get; }

    public Weights Weights { get; }

    public ScoreTable<TLanes> ScoreTable { get; }

    public AntPopulation<Ant<TLanes>> Ants { get; }

    public Incumbent Best { get; }

    /// <summary>The best feasible solution, if any was found.</summary>
    public Solution? Run(long iterations)
    {
        pool.During(() =>
        {
            while (!monitor.ShouldStop && monitor.Iterations < iterations)
                Iterate();
        });
        monitor.Finish();
        if (monitor.IsInterrupted || !Best.IsFeasible)
            Best.Consider(fallback);
        if (options.Settle && !monitor.IsInterrupted)
            Best.Consider(Ants.First.Settled(Best.Tour, new RandomStream(seed, -1)));
        return Best.IsFeasible ? Best.Tour.ToSolution() : null;
    }

    public void Iterate()
    {
        profile?.Enter(monitor.Iterations + 1);

        // 1. Grow the tree of maximum weight.
        if (options.UseTree)
        {
            using (Measure(Phase.Tree))
                Tree.Grow<TLanes>(Weights.Values, deadline, sparsePrim);
            if (options.OnBranches is { } observer && !monitor.IsInterrupted)
                observer(monitor.Iterations, Tree.Branches);
        }

        // 2 and 3. Each ant builds its routes branch by branch, and improves them.
        hooks?.BeginIteration();
        using (Measure(Phase.ScoreTable))
            ScoreTable.Update();
        Ants.Walk();
        if (!Rank(out ReadOnlySpan<Tour> ranked))
            return;

        // 4. The best ants lay pheromone.
        using (Measure(Phase.Pheromone))
        {
            if (hooks?.Rules.UpdatePheromone is null)
                Pheromone.Update(ranked, Best.Tour);
            else
                hooks.UpdatePheromone();
        }

        // 5. The arcs of the iteration's best solution gain weight.
        if (options.UseTree || options.UseWeights || options.Rules?.UpdateWeights is not null)
        {
            using var weights = Measure(Phase.Weights);
            if (hooks?.Rules.UpdateWeights is null)
                Weights.Reinforce(ranked[0], Pheromone.Levels);
            else
                hooks.UpdateWeights();
            sparsePrim?.Raise(ranked[0], Weights.Values);
        }
        hooks?.Observe();
    }

    public Ant<TLanes> NewAnt() => new(shared);

    /// <summary>
    /// Keeps what is worth keeping of the ants' tours. Returns false if the run was interrupted among them.
    /// </summary>
    private bool Rank(out ReadOnlySpan<Tour> ranked)
    {
        using var ranking = Measure(Phase.Ranking);
        bool isWhole = !monitor.IsInterrupted;
        if (isWhole)
            monitor.Advance();
        shared.KeptPlans?.Update(Ants.Tours);
        shared.Prices?.Adapt();
        ranked = Ants.Rank();
        Best.Consider(ranked[0]);
        hooks?.Show(ranked, Best.Tour);
        return isWhole;
    }

    private HookRunner? NewHooks()
    {
        if (BuiltInRules.For(options, Network) is not { } rules)
            return null;
        var state = new ColonyState(Network.Instance, Pheromone.Matrix, Weights.Matrix, Tree.Parents, Tree.Branches);
        var runner = new HookRunner(rules, state, Network, Tree, options.Ants, monitor);
        runner.Copy(fallback, state.Best);
        if (rules.Score is not null)
            ScoreTable.Rule = new HookedScores(runner, Network, ScoreTable.Scores, pool.Size).Fill;
        return runner;
    }

    private SharedParts<TLanes> NewSharedParts(Solution? initial)
    {
        KeptPlans? plans = options.KeepsPlans ? new(options, Network.NodeCount - 1) : null;
        if (plans is not null && initial is not null)
        {
            var tour = new Tour(Network.NodeCount);
            tour.CopyFrom(initial);
            tour.EvaluateExactly(Network);
            plans.Offer(ant: 0, tour);
        }
        return new SharedParts<TLanes>(Network, Tree, ScoreTable, options, monitor, profile)
        {
            Hooks = hooks,
            Neighbours = options.IsGranular || options.KeepsPlans ? NewNeighbours() : null,
            KeptPlans = plans,
            Prices = options.PricesOverload ? new(Network, options.Ants) : null,
        };
    }

    private Neighbours NewNeighbours()
    {
        bool followsTree = options.Neighbours == Nearness.Alpha && !monitor.IsInterrupted;
        return new Neighbours(Network, NeighbourCount, monitor, followsTree ? new AlphaNearness(Network).Adjust : null);
    }

    private PhaseProfile.Scope Measure(Phase phase) => PhaseProfile.Measure(profile, phase);
}
