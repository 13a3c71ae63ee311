using AntMstVrp.Search;

namespace AntMstVrp.Tuned;

/// <summary>
/// Gives all routes their vehicles at the least total cost, by the Hungarian method with shortest augmenting paths.
/// Where each driver starts from home, a gain often takes a longer chain of exchanges than any move makes.
/// </summary>
internal sealed class VehicleMatching
{
    private const int None = -1;

    private readonly double[,] costs;
    private readonly int[] typeOf, routeOf;
    private readonly double[] routeDuals, vehicleDuals;

    private VehicleMatching(ProblemData data, VehicleRoute[] routes)
    {
        costs = new double[routes.Length, data.Types.Length];
        List<int> vehicles = [];
        for (int type = 0; type < data.Types.Length; type++)
        {
            vehicles.AddRange(Enumerable.Repeat(type, Math.Min(routes.Length, data.Types[type].Count)));
            for (int route = 0; route < routes.Length; route++)
                costs[route, type] = data.CostOf(routes[route] with { Type = type }) ?? double.PositiveInfinity;
        }
        typeOf = [.. vehicles];
        routeOf = [.. vehicles.Select(_ => None)];
        routeDuals = new double[routes.Length];
        vehicleDuals = new double[typeOf.Length];
    }

    /// <summary>
    /// The same feasible routes on the cheapest vehicles; null if <paramref name="stop"/> turned true.
    /// </summary>
    public static VehicleRoute[]? Solve(ProblemData data, VehicleRoute[] routes, Func<bool> stop)
    {
        var matching = new VehicleMatching(data, routes);
        for (int route = 0; route < routes.Length; route++)
        {
            if (stop())
                return null;
            matching.Augment(route);
        }
        VehicleRoute[] matched = [.. routes];
        foreach ((int vehicle, int route) in matching.routeOf.Index().Where(each => each.Item != None))
            matched[route] = routes[route] with { Type = matching.typeOf[vehicle] };
        return matched;
    }

    /// <summary>Finds the cheapest chain of routes that pass their vehicles on and ends at a free vehicle.</summary>
    private void Augment(int first)
    {
        double[] distances = [.. typeOf.Select(_ => double.PositiveInfinity)];
        int[] before = new int[typeOf.Length];
        bool[] isSettled = new bool[typeOf.Length];
        int last = None;
        double reached = 0;
        for (int route = first; route != None; route = routeOf[last])
        {
            int nearest = None;
            for (int vehicle = 0; vehicle < typeOf.Length; vehicle++)
            {
                if (isSettled[vehicle])
                    continue;
                double through = reached + costs[route, typeOf[vehicle]] - routeDuals[route] - vehicleDuals[vehicle];
                if (through < distances[vehicle])
                    (distances[vehicle], before[vehicle]) = (through, last);
                if (nearest == None || distances[vehicle] < distances[nearest])
                    nearest = vehicle;
            }
            (last, reached) = (nearest, distances[nearest]);
            isSettled[last] = true;
        }

        routeDuals[first] += reached;
        for (int vehicle = 0; vehicle < typeOf.Length; vehicle++)
        {
            if (!isSettled[vehicle] || vehicle == last)
                continue;
            routeDuals[routeOf[vehicle]] += reached - distances[vehicle];
            vehicleDuals[vehicle] -= reached - distances[vehicle];
        }
        for (; last != None; last = before[last])
            routeOf[last] = before[last] == None ? first : routeOf[before[last]];
    }
}
