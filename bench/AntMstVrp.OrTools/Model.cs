using Google.OrTools.ConstraintSolver;
using Google.Protobuf.WellKnownTypes;

namespace AntMstVrp.OrTools;

/// <summary>An instance in OR-Tools' routing library: a transit matrix, a cheapest-arc start and guided local search.</summary>
internal sealed class Model : IDisposable
{
    private const int MaxCustomers = 10_000;

    private readonly RoutingIndexManager indices;
    private readonly RoutingModel routing;

    public Model(Instance instance)
    {
        if (instance.CustomerCount > MaxCustomers)
            throw new ArgumentException($"this model keeps a matrix, and takes at most {MaxCustomers} customers");
        int[] nodes = [.. Enumerable.Range(0, instance.CustomerCount + 1)];
        indices = new RoutingIndexManager(nodes.Length, instance.Vehicles ?? AmpleFleet(instance), 0);
        routing = new RoutingModel(indices);

        // OR-Tools counts in integers. Amounts round up and limits down, so that what it finds is feasible.
        double perDistance = ScaleOf([instance.ServiceTime, .. nodes.Select(node => instance.Distance(0, node))]);
        long[][] Transits(double service) =>
            [.. nodes.Select(from => nodes.Select(to => (long)Math.Ceiling((instance.Distance(from, to) + (from == 0 ? 0 : service)) * perDistance)).ToArray())];
        routing.SetArcCostEvaluatorOfAllVehicles(routing.RegisterTransitMatrix(Transits(0)));
        if (instance.MaxDuration is { } duration)
            routing.AddDimension(routing.RegisterTransitMatrix(Transits(instance.ServiceTime)), 0, (long)(duration * perDistance), true, "duration");

        decimal perLoad = (decimal)ScaleOf([.. instance.Demands]);
        long[] loads = [.. instance.Demands.Select(demand => (long)Math.Ceiling((decimal)demand * perLoad))];
        routing.AddDimension(routing.RegisterUnaryTransitVector(loads), 0, (long)Math.Min((decimal)instance.Capacity * perLoad, loads.Sum()), true, "load");
    }

    public Solution? Solve(TimeSpan limit)
    {
        RoutingSearchParameters search = operations_research_constraint_solver.DefaultRoutingSearchParameters();
        search.FirstSolutionStrategy = FirstSolutionStrategy.Types.Value.PathCheapestArc;
        search.LocalSearchMetaheuristic = LocalSearchMetaheuristic.Types.Value.GuidedLocalSearch;
        search.TimeLimit = Duration.FromTimeSpan(limit > TimeSpan.Zero ? limit : TimeSpan.FromMilliseconds(1));
        return routing.SolveWithParameters(search) is { } found
            ? new Solution(Enumerable.Range(0, routing.Vehicles()).Select(vehicle => RouteOf(found, vehicle)))
            : null;
    }

    public void Dispose()
    {
        routing.Dispose();
        indices.Dispose();
    }

    /// <summary>Routes that no two can merge are on average more than half full. A duration limit gives no such bound.</summary>
    private static int AmpleFleet(Instance instance) => instance.MaxDuration is null
        ? (int)Math.Min(instance.CustomerCount, 2 * Math.Ceiling(instance.Demands.Sum() / instance.Capacity) + 1)
        : instance.CustomerCount;

    /// <summary>1 for whole numbers; otherwise the power of ten that gives the largest seven digits.</summary>
    private static double ScaleOf(double[] values) => values.All(double.IsInteger) ? 1 : Math.Pow(10, Math.Max(0, 6 - Math.Floor(Math.Log10(values.Max()))));

    private IEnumerable<int> RouteOf(Assignment found, int vehicle)
    {
        for (long at = found.Value(routing.NextVar(routing.Start(vehicle))); !routing.IsEnd(at); at = found.Value(routing.NextVar(at)))
            yield return indices.IndexToNode(at);
    }
}
