using AntMstVrp.Colony;
using AntMstVrp.Kernels;
using AntMstVrp.LocalSearch;
using AntMstVrp.Solving;

namespace AntMstVrp.Benchmarks;

/// <summary>A colony half way through the paper's 200 iterations, with its ants' tours of the last thirty.</summary>
internal abstract class MidRun
{
    /// <summary>Tours as construction leaves them, oldest first.</summary>
    public List<Tour> Built { get; } = [];

    /// <summary>The same tours after swap and before 3-opt.</summary>
    public List<Tour> Swapped { get; } = [];

    public static MidRun Of(int customers) => Hardware.WidestVector.Run(new Reach(Workload.Of(customers)));

    public abstract void GrowTree();

    public abstract void UpdateScores();

    public abstract void BuildTour();

    public abstract void UpdatePheromone();

    public abstract void UpdateWeights();

    /// <summary>The two local searches of a new ant, whose caches are empty.</summary>
    public abstract (Action<Tour> Swap, Action<Tour> ThreeOpt) NewLocalSearch();

    private sealed class Reach(Instance instance) : ILanesJob<MidRun>
    {
        public MidRun Run<TLanes>()
            where TLanes : struct, ILanes<TLanes> => new MidRun<TLanes>(instance);
    }
}

internal sealed class MidRun<TLanes> : MidRun
    where TLanes : struct, ILanes<TLanes>
{
    private const int Iterations = 100, Recorded = 30;

    private readonly AntColony<TLanes> colony;
    private readonly Ant<TLanes> ant;
    private readonly Deadline deadline;
    private readonly Tour scratch;
    private readonly Pheromone<TLanes> pheromone;
    private readonly Weights weights;
    private readonly Routes routes;
    private readonly Swap<TLanes> swap;
    private long walks;

    public MidRun(Instance instance)
    {
        var options = new SolveOptions { Algorithm = Algorithm.AcoMst, Threads = 1 };
        var monitor = new SearchMonitor(options, null, default);
        colony = new AntColony<TLanes>(instance, options, monitor);
        // Updates go to copies, so that repeating them leaves the other phases' input as it is.
        var rowBlocks = new RowBlocks(instance.NodeCount, new WorkerPool(1), monitor);
        Tour first = new NearestNeighbour(instance, monitor).ToTour(colony.Network);
        pheromone = new Pheromone<TLanes>(colony.Network, options.Colony, first.Length, rowBlocks);
        weights = new Weights(colony.Network, options.Colony, monitor);
        (ant, deadline, scratch) = (colony.NewAnt(), new Deadline(monitor), new Tour(instance.NodeCount));
        routes = new Routes(colony.Network, tracksBypasses: false);
        swap = new Swap<TLanes>(colony.Network, colony.Network.Plane, routes, deadline);
        for (int left = Iterations; left > 0; left--)
        {
            colony.Iterate();
            UpdatePheromone();
            for (int walk = 0; left <= Recorded && walk < options.Colony.Ants; walk++)
                Record();
        }
    }

    public override void GrowTree() => colony.Tree.Grow<TLanes>(colony.Weights.Values, deadline);

    public override void UpdateScores() => colony.ScoreTable.Update();

    public override void BuildTour() => ant.Construction.Build(scratch, new RandomStream(walks++));

    public override void UpdatePheromone() => pheromone.Update(colony.Ants.Rank(), colony.Best.Tour);

    public override void UpdateWeights() => weights.Reinforce(colony.Best.Tour, colony.Pheromone.Levels);

    public override (Action<Tour>, Action<Tour>) NewLocalSearch()
    {
        Ant<TLanes> fresh = colony.NewAnt();
        return (
            tour => fresh.Descent.Improve(Copy(tour, scratch)),
            tour => fresh.ThreeOpt!.Improve(Copy(tour, scratch)));
    }

    /// <summary>Calls each kernel directly, the swap too, which a descent calls through an interface.</summary>
    public void CallKernels()
    {
        GrowTree();
        UpdateScores();
        BuildTour();
        routes.Attach(scratch);
        swap.Improve(route: 0);
        ant.ThreeOpt!.Improve(scratch);
        UpdatePheromone();
        UpdateWeights();
    }

    private static Tour Copy(Tour tour, Tour target)
    {
        target.CopyFrom(tour);
        return target;
    }

    private void Record()
    {
        BuildTour();
        Built.Add(Copy(scratch, new Tour(colony.Network.NodeCount)));
        ant.Descent.Improve(scratch);
        Swapped.Add(Copy(scratch, new Tour(colony.Network.NodeCount)));
    }
}
