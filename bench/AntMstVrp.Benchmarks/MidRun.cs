using AntMstVrp.Colony;
using AntMstVrp.Experiments.Data;
using AntMstVrp.Kernels;
using AntMstVrp.LocalSearch;
using AntMstVrp.Solving;

namespace AntMstVrp.Benchmarks;

/// <summary>A colony half way through the paper's 200 iterations, with the tours that its ants built in the last thirty.</summary>
internal abstract class MidRun
{
    private static readonly Dictionary<int, MidRun> Reached = [];

    /// <summary>Tours as construction leaves them, oldest first.</summary>
    public List<Tour> Built { get; } = [];

    /// <summary>The same tours after swap and before 3-opt.</summary>
    public List<Tour> Swapped { get; } = [];

    public static MidRun Of(int customers) =>
        Reached.GetValueOrDefault(customers) ?? (Reached[customers] = Hardware.WidestVector switch
        {
            VectorWidth.Bits512 => new At<Lanes512>(customers),
            VectorWidth.Bits256 => new At<Lanes256>(customers),
            VectorWidth.Bits128 => new At<Lanes128>(customers),
            _ => new At<ScalarLane>(customers),
        });

    public abstract void GrowTree();

    public abstract void UpdateScores();

    public abstract void BuildTour();

    public abstract void UpdatePheromone();

    public abstract void UpdateWeights();

    /// <summary>The two local searches of a new ant, whose caches are empty.</summary>
    public abstract (Action<Tour> Swap, Action<Tour> ThreeOpt) NewLocalSearch();

    private sealed class At<TLanes> : MidRun
        where TLanes : struct, ILanes<TLanes>
    {
        private const int Iterations = 100, Recorded = 30;

        private readonly AntColony<TLanes> colony;
        private readonly Ant<TLanes> ant;
        private readonly Watch watch;
        private readonly Tour scratch;
        private readonly Pheromone pheromone;
        private readonly Weights weights;
        private long walks;

        public At(int customers)
        {
            var options = new SolveOptions { Algorithm = Algorithm.AcoMst, Threads = 1 };
            var monitor = new SearchMonitor(options, null, default);
            colony = new AntColony<TLanes>(new Generator { Customers = customers }.Generate(), options, monitor);
            (ant, watch, scratch) = (colony.NewAnt(), new Watch(monitor), new Tour(customers + 1));
            for (int left = Iterations; left > 0; left--)
            {
                colony.Iterate();
                for (int walk = 0; left <= Recorded && walk < options.Colony.Ants; walk++)
                    Record();
            }

            // Updates go to copies, so that repeating them leaves the other phases' input as it is.
            pheromone = new Pheromone(colony.Network, options.Colony, colony.Best.Tour.Length, monitor);
            weights = new Weights(colony.Network, options.Colony, monitor);
            colony.Pheromone.Levels.Cells.CopyTo(pheromone.Levels.Cells);
        }

        public override void GrowTree() => colony.Tree.Grow<TLanes>(colony.Weights.Values, watch);

        public override void UpdateScores() => colony.ScoreTable.Update();

        public override void BuildTour() => ant.Construction.Build(scratch, new RandomStream(walks++));

        public override void UpdatePheromone() => pheromone.Update(colony.Ants.Rank(), colony.Best.Tour);

        public override void UpdateWeights() => weights.Reinforce(colony.Best.Tour, colony.Pheromone.Levels);

        public override (Action<Tour>, Action<Tour>) NewLocalSearch()
        {
            Ant<TLanes> fresh = colony.NewAnt();
            return (tour => fresh.Descent.Improve(Copy(tour, scratch)), tour => fresh.ThreeOpt!.Improve(Copy(tour, scratch)));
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
}
