using AntMstVrp.Classical;
using AntMstVrp.Colony;
using AntMstVrp.Kernels;
using AntMstVrp.LocalSearch;
using AntMstVrp.Solving;

namespace AntMstVrp.SavingsAnts;

/// <summary>
/// The savings-based ant system of Reimann, Doerner and Hartl, with the colony's rank-based pheromone.
/// </summary>
internal static class SavingsAntSystem
{
    public const int DefaultIterations = 500;

    private const int NeighbourCount = 20;

    public static ColonyOptions Defaults { get; } = new() { Ants = 20, Alpha = 1, Beta = 8, Rho = 0.95, Elitists = 6 };

    public static IReadOnlyList<Parameter> Parameters { get; } =
    [
        .. ColonyParameters.All
            .Where(parameter => parameter.Name is "ants" or "alpha" or "beta" or "rho" or "elitists")
            .Select(parameter => parameter with
            {
                IsAlwaysStored = false,
                Applies = options => parameter.Name is not ("rho" or "elitists") || options.Colony.Alpha > 0,
            }),
    ];

    public static Solution? Run(Instance instance, SolveOptions options, SearchMonitor monitor) =>
        options.Width.Run(new SavingsAntsJob(instance, options, monitor));

    private sealed class SavingsAntsJob(Instance instance, SolveOptions options, SearchMonitor monitor)
        : ILanesJob<Solution?>
    {
        public Solution? Run<TLanes>()
            where TLanes : struct, ILanes<TLanes>
        {
            var start = new Tour(instance.NodeCount);
            start.CopyFrom(options.Initial ?? new Savings(instance).Build(monitor));
            Network network = Network.Of(instance, monitor);
            start.EvaluateExactly(network);
            var best = new Incumbent(network, monitor);
            best.Consider(start);
            var pool = new WorkerPool(Math.Min(options.ThreadCount, options.Colony.Ants));
            pool.During(() => Search<TLanes>(network, best, pool));
            return best.IsFeasible ? best.Tour.ToSolution() : null;
        }

        private void Search<TLanes>(Network network, Incumbent best, WorkerPool pool)
            where TLanes : struct, ILanes<TLanes>
        {
            var rowBlocks = new RowBlocks(network.NodeCount, pool, monitor);
            var pheromone = new Pheromone<TLanes>(network, options.Colony, best.Tour.Length, rowBlocks);
            var neighbours = new Neighbours(network, NeighbourCount, monitor);
            if (monitor.IsInterrupted)
                return;
            var scores = new JoinScores(network, neighbours, pheromone.Levels, options.Colony);
            var ants = new AntPopulation<SavingsAnt<TLanes>>(
                network.NodeCount, options, monitor, pool,
                () => new(network, scores, new Deadline(monitor), options.Profile));
            while (!monitor.ShouldStop)
            {
                options.Profile?.Enter(monitor.Iterations + 1);
                using (PhaseProfile.Measure(options.Profile, Phase.ScoreTable))
                    scores.Update();
                ants.Walk();
                monitor.Advance();
                ReadOnlySpan<Tour> ranked = ants.Rank();
                best.Consider(ranked[0]);
                using (PhaseProfile.Measure(options.Profile, Phase.Pheromone))
                    pheromone.Update(ranked, best.Tour);
            }
        }
    }
}
