namespace AntMstVrp.Problem;

/// <summary>Tells the reloads in a route, which are depots, from its stops.</summary>
internal static class Reloads
{
    /// <summary>The route without the reloads of trips that have no stop.</summary>
    public static List<int> BetweenStops(Instance instance, List<int> route)
    {
        int last = route.FindLastIndex(node => node >= instance.DepotCount);
        return [.. route.Take(last + 1).Where((node, index) =>
            node >= instance.DepotCount || (index > 0 && route[index - 1] >= instance.DepotCount))];
    }

    /// <summary>The visits of a solution that are no reloads.</summary>
    public static int CountStops(this Solution solution, Instance instance) =>
        solution.Routes.Sum(route => route.Count(node => node >= instance.DepotCount));
}
