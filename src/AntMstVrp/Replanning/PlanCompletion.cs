using AntMstVrp.Solving;
using AntMstVrp.Tuned;

namespace AntMstVrp.Replanning;

/// <summary>
/// Inserts the stops that a plain instance's routes lack, each in its cheapest place, for searches that need them all.
/// </summary>
internal sealed class PlanCompletion(Instance instance, Solution partial)
{
    /// <summary>About a second.</summary>
    private const long PackingWork = 250_000_000;

    private readonly LoadUnits units = new(instance);
    private readonly List<List<int>> routes = [.. partial.Routes.Select(route => route.ToList())];

    /// <summary>Null when no way was found to keep the rules.</summary>
    public Solution? Complete(long seed, Func<bool> shouldStop)
    {
        IEnumerable<int> missing = Enumerable.Range(1, instance.CustomerCount).Except(routes.SelectMany(route => route));
        foreach (int stop in missing.OrderByDescending(stop => instance.Demands[stop]).ToList())
        {
            if (shouldStop())
                return null;
            Insert(stop);
        }

        List<int>[] loaded = [.. routes];
        if (instance.Vehicles is not null && Array.Exists(loaded, route => Load(route) > units.Capacity))
        {
            Bin[] bins = Array.ConvertAll(loaded, _ => new Bin(units.Capacity));
            new BinPacker(units.Demands, bins, instance.Distance).TryFit(loaded, PackingWork, seed, shouldStop);
        }

        var solution = new Solution(loaded);
        return Checker.Check(instance, solution).IsFeasible ? solution : null;
    }

    /// <summary>A place that breaks a rule is taken only when there is no other.</summary>
    private void Insert(int stop)
    {
        if (routes is not [.., []] && routes.Count < (instance.Vehicles ?? int.MaxValue))
            routes.Add([]);
        (List<int> route, int index, _) = routes.Select(route => CheapestPlace(route, stop)).MinBy(place => place.Rank);
        route.Insert(index, stop);
    }

    private (List<int> Route, int Index, (bool Overtime, bool Overload, double Detour) Rank) CheapestPlace(List<int> route, int stop)
    {
        (int Index, double Detour) best = (0, double.MaxValue);
        double length = 0;
        for (int index = 0; index <= route.Count; index++)
        {
            int before = index > 0 ? route[index - 1] : 0;
            int after = index < route.Count ? route[index] : 0;
            double leg = instance.Distance(before, after);
            double detour = instance.Distance(before, stop) + instance.Distance(stop, after) - leg;
            length += leg;
            if (detour < best.Detour)
                best = (index, detour);
        }

        bool overtime = length + best.Detour + (route.Count + 1) * instance.ServiceTime > instance.MaxDuration;
        return (route, best.Index, (overtime, Load(route) + units.Demands[stop] > units.Capacity, best.Detour));
    }

    private long Load(List<int> route) => route.Sum(stop => (long)units.Demands[stop]);
}
