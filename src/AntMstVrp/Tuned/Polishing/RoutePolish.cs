using System.Runtime.CompilerServices;
using AntMstVrp.Kernels;
using AntMstVrp.Problem;
using AntMstVrp.Solving;
using AntMstVrp.Tuned.Basis;
using AntMstVrp.Tuned.Rulers;
using AntMstVrp.Tuned.Tours;

namespace AntMstVrp.Tuned.Polishing;

/// <summary>Hands each long route of the best plan to a tour optimiser, which orders it far better than strings can.</summary>
internal sealed class RoutePolish(Terms terms, Budget budget, BestPlan best, long seed)
{
    // The anneal orders shorter routes as well. One-way roads make that harder for it.
    private const int ShortestRoute = 30, ShortestOneWayRoute = 10;

    // Polishing gets a share of the budget that grows with the routes' length, and more where one route is all there is.
    private const double ShareForEachStop = 1.0 / 2000, LeastShare = 0.01, ShareOfLongRoutes = 0.4, ShareOfOneTour = 0.9;

    /// <summary>The share of a budget to keep for routes like these.</summary>
    public static double ShareFor(Terms terms, Trip[] trips)
    {
        double stops = 0, squares = 0;
        foreach (Trip trip in trips)
        {
            stops += trip.Stops.Length;
            squares += IsWorthIt(terms, trip) ? (double)trip.Stops.Length * trip.Stops.Length : 0;
        }
        if (squares == 0)
            return 0;
        bool isOneTour = trips.Length == 1 && !terms.Instance.Has(Features.Prizes);
        return isOneTour ? ShareOfOneTour : Math.Clamp(ShareForEachStop * squares / stops, LeastShare, ShareOfLongRoutes);
    }

    public void Run()
    {
        Trip[] trips = [.. best.Trips ?? []];
        int[] chosen = [.. Enumerable.Range(0, trips.Length).Where(index => IsWorthIt(terms, trips[index]))];
        double[] bounds = new double[chosen.Length + 1];
        for (int i = 0; i < chosen.Length; i++)
            bounds[i + 1] = bounds[i] + trips[chosen[i]].Stops.Length;
        int parallel = Math.Min(chosen.Length, budget.Threads);
        Workers.Run(chosen.Length, budget.Threads, (i, _) =>
        {
            using PhaseProfile.Scope measured = PhaseProfile.Measure(terms.Options.Profile, Phase.Polish);
            Budget.Stint stint = budget.Allot(1, bounds[i] / bounds[^1], bounds[i + 1] / bounds[^1], parallel);
            Action<Trip>? onProgress = trips.Length == 1 ? trip => best.Offer([trip]) : null;
            if (!budget.IsCutShort)
                trips[chosen[i]] = new Job(terms, budget, trips[chosen[i]], stint, unchecked(seed + i), onProgress).Run();
        });
        best.Offer(trips);
    }

    private static bool IsWorthIt(Terms terms, Trip trip) =>
        !terms.OrderMatters && trip.Stops.Length >= (terms.Instance.IsSymmetric ? ShortestRoute : ShortestOneWayRoute);

    /// <summary>
    /// Polishes one route, with a kick for each iteration. Its stops are numbered from 1, between its two ends.
    /// </summary>
    private sealed class Job(Terms terms, Budget budget, Trip trip, Budget.Stint stint, long seed, Action<Trip>? onProgress)
        : IRulerUser<Trip>
    {
        private const int KicksBetweenReports = 1024;

        // A table of a longer route would take more memory than it is worth.
        private const int LongestTabulated = 3000;

        private readonly VehicleKind kind = terms.Kinds[trip.Kind];

        private int[] Nodes => field ??= [kind.Start, .. trip.Stops, kind.End == VehicleKind.OpenEnd ? kind.Start : kind.End];

        public Trip Run() => terms.Instance.Metric != Metric.Euclidean && trip.Stops.Length > LongestTabulated
            ? Polish(new InstanceLegs(terms.Instance, Nodes))
            : new Map(terms.Instance, Nodes).Apply(this);

        public Trip With<TRuler>(TRuler ruler)
            where TRuler : struct, IRuler => Polish(new RulerLegs<TRuler>(ruler));

        private Trip Polish<TLegs>(TLegs legs)
            where TLegs : struct, ILegs
        {
            int[] order = [.. Enumerable.Range(1, trip.Stops.Length)];
            int end = kind.End == VehicleKind.OpenEnd ? TourOptimiser<TLegs>.Anywhere : order.Length + 1;
            var optimiser = new TourOptimiser<TLegs>(order.Length);
            optimiser.Load(legs, terms.Instance.IsSymmetric, start: 0, order, end, seed);
            Func<bool> isOver = () => budget.IsCutShort;
            long kicks = 0;
            foreach (double _ in stint)
            {
                optimiser.Improve(1, isOver);
                if (kicks++ % KicksBetweenReports == 0 && onProgress is not null && optimiser.CopyTo(order))
                    onProgress(InOrder(order));
            }
            return optimiser.CopyTo(order) ? InOrder(order) : trip;
        }

        /// <summary>Floats may have misjudged a route that is at its limit; it then stays as it was.</summary>
        private Trip InOrder(int[] order)
        {
            int[] stops = Array.ConvertAll(order, number => Nodes[number]);
            return Audit.Passes(terms, kind, stops, terms.Length(kind, stops)) ? trip with { Stops = stops } : trip;
        }
    }

    private readonly struct RulerLegs<TRuler>(TRuler ruler) : ILegs
        where TRuler : struct, IRuler
    {
        [MethodImpl(Compile.Inline)]
        public float Between(int origin, int destination) => ruler.Distance(origin, destination);
    }

    private readonly struct InstanceLegs(Instance instance, int[] nodes) : ILegs
    {
        public float Between(int origin, int destination) => (float)instance.Distance(nodes[origin], nodes[destination]);
    }
}
