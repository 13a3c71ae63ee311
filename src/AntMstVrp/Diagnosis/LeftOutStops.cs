using AntMstVrp.Formats;
using AntMstVrp.Problem;
using AntMstVrp.Search;
using AntMstVrp.Tuned;

namespace AntMstVrp.Diagnosis;

/// <summary>Says why a plan leaves a stop out, where that depends on the stop alone or on this plan.</summary>
internal sealed class LeftOutStops(Instance instance, Solution solution)
{
    // Trying a stop in every position of the plan takes the square of each route's length.
    private const double MostWork = 3e7;

    private readonly UnservableStops lone = new(instance, new Reach(instance));
    private readonly Lazy<ProblemData> data = new(() => new(instance, new SolveOptions()));
    private readonly Dictionary<int, double?> addedCosts = [];
    private readonly double workPerStop =
        instance.VehicleTypes.Length + solution.Routes.Sum(route => Math.Pow(route.Length + 2, 2));

    /// <summary>Null unless it is shown that no vehicle could serve it at all.</summary>
    public Obstacle? ObstacleTo(int stop) => lone.Explain(stop);

    /// <summary>For an optional stop that some vehicle could serve.</summary>
    public string WhyNotWorthIt(int stop, double prize)
    {
        string optional = $"optional, prize {SafeText.Cost(prize)}";
        bool isAffordable = addedCosts.ContainsKey(stop) || addedCosts.Count * workPerStop <= MostWork;
        if (!isAffordable || !Obstacles.HasOnlyRouteRules(instance))
            return optional;
        if (!addedCosts.TryGetValue(stop, out double? added))
            addedCosts[stop] = added = LeastAddedCost(stop);
        return added is not { } cost ? $"{optional}; no route of this plan has room or time for it"
            : cost >= prize ? $"{optional}; adding it to this plan would cost {SafeText.Cost(cost)}"
            : $"{optional}, although adding it to this plan would cost only {SafeText.Cost(cost)}";
    }

    /// <summary>In a route of the plan or with an idle vehicle; null if it fits nowhere.</summary>
    private double? LeastAddedCost(int stop)
    {
        ProblemData problem = data.Value;
        VehicleRoute[] routes = [.. solution.ByType(instance).Select(route => new VehicleRoute(route.Type, route.Stops))];
        ILookup<int, VehicleRoute> used = routes.ToLookup(route => route.Type);
        IEnumerable<double?> alone = Enumerable.Range(0, problem.Types.Length)
            .Where(type => used[type].Count() < problem.Types[type].Count)
            .Select(type => problem.CostOf(new(type, [stop])));
        return routes.Select(AddedTo).Concat(alone).Min();

        double? AddedTo(VehicleRoute route) => Enumerable.Range(0, route.Stops.Length + 1)
            .Select(at => route with { Stops = [.. route.Stops[..at], stop, .. route.Stops[at..]] })
            .Min(problem.CostOf) - problem.CostOf(route);
    }
}
