using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;
using AntMstVrp.Search;
using AntMstVrp.Solving;

namespace AntMstVrp.Tuned;

/// <summary>
/// Hands each long route of the best plan to a tour optimiser, which orders it far better than strings can.
/// </summary>
internal sealed class TourPolish(ProblemData data, Budget budget, BestSolution best, long seed)
{
    // The anneal orders shorter routes as well. One-way roads make that harder for it.
    private const int ShortestRoute = 30, ShortestOneWayRoute = 10;

    public static bool Suits(ProblemData data, VehicleRoute route) =>
        data.CanReorderByLength && route.Stops.Length >= (data.Instance.IsSymmetric ? ShortestRoute : ShortestOneWayRoute);

    public void Run()
    {
        VehicleRoute[] routes = [.. best.Routes ?? []];
        int[] chosen = [.. Enumerable.Range(0, routes.Length).Where(index => Suits(data, routes[index]))];
        double[] bounds = new double[chosen.Length + 1];
        for (int i = 0; i < chosen.Length; i++)
            bounds[i + 1] = bounds[i] + routes[chosen[i]].Stops.Length;
        int parallel = Math.Min(chosen.Length, budget.Threads);
        Workers.Run(chosen.Length, budget.Threads, (i, _) =>
        {
            using PhaseProfile.Scope measured = PhaseProfile.Measure(data.Options.Profile, Phase.Polish);
            Budget.Slice slice = budget.Allot(1, bounds[i] / bounds[^1], bounds[i + 1] / bounds[^1], parallel);
            Action<VehicleRoute>? onProgress = routes.Length == 1 ? route => best.Offer([route]) : null;
            if (!budget.IsCutShort)
                routes[chosen[i]] =
                    new PolishJob(data, budget, routes[chosen[i]], slice, unchecked(seed + i), onProgress).Run();
        });
        best.Offer(routes);
    }

    /// <summary>
    /// Polishes one route, with a kick for each iteration. Its stops are numbered from 1, between its two ends.
    /// </summary>
    private sealed class PolishJob(ProblemData data, Budget budget, VehicleRoute route, Budget.Slice slice, long seed, Action<VehicleRoute>? onProgress)
        : IDistanceUser<VehicleRoute>
    {
        private const int KicksBetweenReports = 1024;

        // A table of a longer route would take more memory than it is worth.
        private const int LongestTabulated = 3000;

        private readonly VehicleTypeData type = data.Types[route.Type];

        private int[] Nodes =>
            field ??= [type.Start, .. route.Stops, type.End == VehicleTypeData.OpenEnd ? type.Start : type.End];

        public VehicleRoute Run() => data.Instance.Metric != Metric.Euclidean && route.Stops.Length > LongestTabulated
            ? Polish(new InstanceArcs(data.Instance, Nodes))
            : new NodeDistances(data.Instance, Nodes).Apply(this);

        public VehicleRoute With<TDistance>(TDistance metric)
            where TDistance : struct, IDistanceFunction => Polish(new MetricArcs<TDistance>(metric));

        private VehicleRoute Polish<TArcs>(TArcs arcs)
            where TArcs : struct, IArcs
        {
            int[] order = [.. Enumerable.Range(1, route.Stops.Length)];
            int end = type.End == VehicleTypeData.OpenEnd ? TourOptimiser<TArcs>.Anywhere : order.Length + 1;
            var optimiser = new TourOptimiser<TArcs>(order.Length);
            optimiser.Load(arcs, data.Instance.IsSymmetric, start: 0, order, end, seed);
            Func<bool> isOver = () => budget.IsCutShort;
            long kicks = 0;
            foreach (double _ in slice)
            {
                optimiser.Improve(1, isOver);
                if (kicks++ % KicksBetweenReports == 0 && onProgress is not null && optimiser.CopyTo(order))
                    onProgress(InOrder(order));
            }
            return optimiser.CopyTo(order) ? InOrder(order) : route;
        }

        /// <summary>Floats may have misjudged a route that is at its limit; it then stays as it was.</summary>
        private VehicleRoute InOrder(int[] order)
        {
            VehicleRoute polished = route with { Stops = Array.ConvertAll(order, number => Nodes[number]) };
            return data.IsFeasible(polished) ? polished : route;
        }
    }

    private readonly struct MetricArcs<TDistance>(TDistance metric) : IArcs
        where TDistance : struct, IDistanceFunction
    {
        [MethodImpl(Compile.Inline)]
        public float Between(int origin, int destination) => metric.Distance(origin, destination);
    }

    private readonly struct InstanceArcs(Instance instance, int[] nodes) : IArcs
    {
        public float Between(int origin, int destination) => (float)instance.Distance(nodes[origin], nodes[destination]);
    }
}
