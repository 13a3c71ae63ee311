using System.Collections.Immutable;
using AntMstVrp.Problem;
using static System.FormattableString;

namespace AntMstVrp;

/// <summary>Prices and checks any solver's solution. It shares no logic with the searches.</summary>
public static class Checker
{
    /// <summary>Prices <paramref name="solution"/> and names every constraint that it breaks.</summary>
    /// <param name="instance">The problem.</param>
    /// <param name="solution">The routes to check.</param>
    public static Verdict Check(Instance instance, Solution solution) => Check(instance, solution, allowUnserved: false);

    /// <summary>Prices <paramref name="solution"/> and names every constraint that it breaks.</summary>
    /// <param name="instance">The problem.</param>
    /// <param name="solution">The routes to check.</param>
    /// <param name="allowUnserved">Whether stops without a prize may be left out too. They add nothing to the cost.</param>
    public static Verdict Check(Instance instance, Solution solution, bool allowUnserved)
    {
        ArgumentNullException.ThrowIfNull(instance);
        ArgumentNullException.ThrowIfNull(solution);
        List<string> faults = [];
        int[] visits = new int[instance.NodeCount];
        HashSet<int> vehicles = [];
        double cost = 0, distance = 0;
        for (int route = 0; route < solution.Routes.Length; route++)
        {
            int vehicle = solution.RouteVehicles[route];
            bool vehiclesDiffer = instance.Has(Features.MixedFleet);
            int number = vehiclesDiffer ? vehicle : route + 1;
            ImmutableArray<int> stops = CountVisits(instance, solution.Routes[route], number, visits, faults);
            if (instance.VehicleNumbering.TypeOf(vehicle) is not { } type)
            {
                faults.Add(Invariant($"a route has vehicle {vehicle}, but the vehicles are 1 to {instance.VehicleNumbering.Count}"));
                continue;
            }
            if (vehiclesDiffer && !vehicles.Add(vehicle))
                faults.Add(Invariant($"vehicle {vehicle} has more than one route"));
            double length = new RouteCheck(instance, type, number, faults).Run(stops);
            distance += length;
            cost += instance.VehicleTypes[type].FixedCost + instance.VehicleTypes[type].CostPerDistance * length;
        }

        List<int> unserved = CheckVisits(instance, visits, allowUnserved, faults);
        if (solution.Routes.Length > instance.Vehicles)
            faults.Add(Invariant($"{solution.Routes.Length} routes exceed the fleet of {instance.Vehicles}"));
        return new Verdict(cost + unserved.Sum(stop => instance.Prize(stop) ?? 0), faults)
        {
            Distance = distance,
            Unserved = unserved,
            Missed = unserved.Count(stop => instance.Prize(stop) is null),
        };
    }

    /// <summary>The route without any number that is not a stop's.</summary>
    private static ImmutableArray<int> CountVisits(
        Instance instance, ImmutableArray<int> route, int number, int[] visits, List<string> faults)
    {
        int first = instance.DepotCount, last = instance.NodeCount - 1, before = faults.Count;
        foreach (int stop in route)
        {
            if (stop < first || stop > last)
                faults.Add(Invariant($"route {number} visits {stop}, but the customers are {first} to {last}"));
            else
                visits[stop]++;
        }
        return faults.Count == before ? route : route.RemoveAll(stop => stop < first || stop > last);
    }

    private static List<int> CheckVisits(Instance instance, int[] visits, bool allowUnserved, List<string> faults)
    {
        List<int> unserved = [];
        for (int stop = instance.DepotCount; stop < visits.Length; stop++)
        {
            if (visits[stop] > 1)
                faults.Add(Invariant($"customer {stop} is visited {visits[stop]} times"));
            if (visits[stop] > 0)
                continue;
            unserved.Add(stop);
            if (!allowUnserved && instance.Prize(stop) is null)
                faults.Add(Invariant($"customer {stop} is not visited"));
        }
        return unserved;
    }
}
