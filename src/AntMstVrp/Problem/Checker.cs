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
    /// <param name="allowUnserved">
    /// Whether stops without a prize may be left out too. They add nothing to the cost.
    /// </param>
    public static Verdict Check(Instance instance, Solution solution, bool allowUnserved)
    {
        ArgumentNullException.ThrowIfNull(instance);
        ArgumentNullException.ThrowIfNull(solution);
        return Check(instance, solution, allowUnserved, new FaultWording(instance));
    }

    /// <summary>Whether one route keeps every rule on a type of vehicle.</summary>
    internal static bool Passes(Instance instance, int type, int[] stops)
    {
        List<string> faults = [];
        new RouteCheck(instance, type, new FaultWording(instance), faults.Add).Run([.. stops]);
        return faults.Count == 0;
    }

    internal static Verdict Check(Instance instance, Solution solution, bool allowUnserved, FaultWording words)
    {
        List<string> faults = [];
        int[] visits = new int[instance.NodeCount];
        HashSet<int> vehicles = [];
        double cost = 0, distance = 0;
        foreach ((int route, int vehicle) in solution.RouteVehicles.Index())
        {
            void Fault(string fault) => faults.Add($"{words.Route(route, vehicle)} {fault}");
            ImmutableArray<int> stops = CountVisits(instance, solution.Routes[route], visits, Fault);
            if (instance.VehicleNumbering.TypeOf(vehicle) is not { } type)
            {
                int last = instance.VehicleNumbering.Count;
                faults.Add(Invariant($"a route has {words.Vehicle(vehicle)}, but the vehicles are 1 to {last}"));
                continue;
            }
            if (instance.Has(Features.MixedFleet) && !vehicles.Add(vehicle))
                faults.Add($"{words.Vehicle(vehicle)} has more than one route");
            (double length, double price) = new RouteCheck(instance, type, words, Fault).Run(stops);
            distance += length;
            cost += price;
        }

        List<int> unserved = CheckVisits(instance, visits, allowUnserved, words, faults);
        if (solution.Routes.Length > instance.Vehicles)
            faults.Add(Invariant($"{solution.Routes.Length} routes exceed the fleet of {instance.Vehicles}"));
        return new Verdict(cost + unserved.Sum(stop => instance.Prize(stop) ?? 0), faults)
        {
            Distance = distance,
            Unserved = unserved,
            Missed = unserved.Count(stop => instance.Prize(stop) is null),
        };
    }

    /// <summary>The route without any number that is not a stop's or a reload's.</summary>
    private static ImmutableArray<int> CountVisits(
        Instance instance, ImmutableArray<int> route, int[] visits, Action<string> fault)
    {
        int first = instance.DepotCount, last = instance.NodeCount - 1;
        int lowest = instance.Has(Features.Trips) ? 0 : first;
        bool hasStrangers = false;
        foreach (int stop in route)
        {
            if (stop >= lowest && stop <= last)
            {
                visits[stop]++;
                continue;
            }
            fault(Invariant($"visits {stop}, but the customers are {first} to {last}"));
            hasStrangers = true;
        }
        return hasStrangers ? route.RemoveAll(stop => stop < lowest || stop > last) : route;
    }

    private static List<int> CheckVisits(
        Instance instance, int[] visits, bool allowUnserved, FaultWording words, List<string> faults)
    {
        List<int> unserved = [];
        for (int stop = instance.DepotCount; stop < visits.Length; stop++)
        {
            if (visits[stop] > 1)
                faults.Add(Invariant($"{words.Node(stop)} is visited {visits[stop]} times{words.Visitors(stop)}"));
            if (visits[stop] > 0)
                continue;
            unserved.Add(stop);
            if (!allowUnserved && instance.Prize(stop) is null)
                faults.Add($"{words.Node(stop)} is not visited");
        }
        return unserved;
    }
}
