using AntMstVrp.Problem;
using AntMstVrp.Tuned;

namespace AntMstVrp.Replanning;

/// <summary>
/// Gives each route a vehicle of the fleet and trims it to suit. Where vehicles run out, the longest routes keep
/// theirs.
/// </summary>
internal sealed class VehicleAssignment(Instance instance, Func<bool> isHurried)
{
    private readonly ProblemData data = new(instance, new SolveOptions());
    private readonly int[] used = new int[instance.VehicleTypes.Length];
    private readonly HashSet<int> taken = [];

    /// <summary>The routes must hold only stops of the instance, once each.</summary>
    public Solution Crew(Solution plan)
    {
        List<int>[] routes = [.. plan.Routes.Select(route => route.ToList())];
        int[] vehicles = new int[routes.Length];
        int[] longestFirst = [.. Enumerable.Range(0, routes.Length).OrderByDescending(route => routes[route].Count)];
        int most = instance.Vehicles ?? int.MaxValue;
        foreach (int route in longestFirst)
        {
            // Where all vehicles are alike, a plan may number them anyhow.
            int vehicle = instance.Has(Features.MixedFleet) ? plan.RouteVehicles[route] : route + 1;
            if (taken.Count == most || taken.Contains(vehicle))
                continue;
            if (instance.VehicleNumbering.TypeOf(vehicle) is not { } type || !HasSpare(type))
                continue;
            routes[route] = new Trimming(data, data.Types[type], isHurried).Trim(routes[route]);
            vehicles[route] = routes[route].Count > 0 ? Take(type, vehicle) : 0;
        }

        foreach (int route in longestFirst.Where(route => vehicles[route] == 0))
            (routes[route], vehicles[route]) = taken.Count < most ? WithSpareVehicle(routes[route]) : ([], 0);
        return new Solution(routes, vehicles);
    }

    /// <summary>For a route whose vehicle is gone: the spare one that can keep most of it.</summary>
    private (List<int> Stops, int Vehicle) WithSpareVehicle(List<int> route)
    {
        (List<int> Stops, int Type) best = ([], 0);
        foreach (int type in Enumerable.Range(0, used.Length).Where(HasSpare))
        {
            List<int> kept = new Trimming(data, data.Types[type], isHurried).Trim(route);
            if (kept.Count > best.Stops.Count)
                best = (kept, type);
        }

        if (best.Stops.Count == 0)
            return ([], 0);
        IEnumerable<int> numbers = Enumerable.Range(0, instance.VehicleNumbering.CountOf(best.Type))
            .Select(n => instance.VehicleNumbering.Vehicle(best.Type, n));
        return (best.Stops, Take(best.Type, numbers.First(vehicle => !taken.Contains(vehicle))));
    }

    private bool HasSpare(int type) => used[type] < data.Types[type].Count;

    private int Take(int type, int vehicle)
    {
        used[type]++;
        taken.Add(vehicle);
        return vehicle;
    }
}
