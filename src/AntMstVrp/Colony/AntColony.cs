using AntMstVrp.Kernels;
using AntMstVrp.LocalSearch;
using AntMstVrp.Solving;

namespace AntMstVrp.Colony;

/// <summary>The paper's algorithm: an ant colony guided by a spanning tree whose weights learn.</summary>
internal sealed class AntColony<TLanes>
    where TLanes : struct, ILanes<TLanes>
{
    private readonly ColonyOptions options;
    private readonly SearchMonitor monitor;
    private readonly PhaseProfile? profile;
    private readonly Deadline deadline;
    private readonly WorkerPool pool;
    private readonly Tour fallback;

    public AntColony(Instance instance, SolveOptions settings, SearchMonitor monitor)
    {
        (options, profile, this.monitor, deadline) = (settings.Colony, settings.Profile, monitor, new Deadline(monitor));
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
            Best.Consider(Ants.First.Settled(Best.Tour));
        return Best.IsFeasible ? Best.Tour.ToSolution() : null;
    }

    public void Iterate()
    {
        // 1. Grow the tree of maximum weight.
        if (options.UseTree)
        {
            using (Measure(Phase.Tree))
                Tree.Grow<TLanes>(Weights.Values, deadline);
            if (options.OnBranches is { } observer && !monitor.IsInterrupted)
                observer(monitor.Iterations, Tree.Branches);
        }

        // 2 and 3. Each ant builds its routes branch by branch, and improves them.
        using (Measure(Phase.ScoreTable))
            ScoreTable.Update();
        Ants.Walk();
        ReadOnlySpan<Tour> ranked = RankAndKeepBest();

        // 4. The best ants lay pheromone.
        using (Measure(Phase.Pheromone))
            Pheromone.Update(ranked, Best.Tour);

        // 5. The arcs of the iteration's best solution gain weight.
        if (options.UseTree || options.UseWeights)
        {
            using (Measure(Phase.Weights))
                Weights.Reinforce(ranked[0], Pheromone.Levels);
        }
    }

    public Ant<TLanes> NewAnt() => new(Network, Tree, ScoreTable, options, new Deadline(monitor), profile);

    private ReadOnlySpan<Tour> RankAndKeepBest()
    {
        using var ranking = Measure(Phase.Ranking);
        if (!monitor.IsInterrupted)
            monitor.Advance();
        ReadOnlySpan<Tour> ranked = Ants.Rank();
        Best.Consider(ranked[0]);
        return ranked;
    }

    private PhaseProfile.Scope Measure(Phase phase) => PhaseProfile.Measure(profile, phase);
}
