using System.Collections.Immutable;
using static System.FormattableString;

namespace AntMstVrp;

/// <summary>Prices and checks any solver's solution. It shares no logic with the searches.</summary>
public static class Checker
{
    // Room for the rounding error of a sum of doubles, and no more.
    internal const double DurationTolerance = 1e-12;

    /// <summary>Prices <paramref name="solution"/> and names every constraint that it breaks.</summary>
    /// <param name="instance">The problem.</param>
    /// <param name="solution">The routes to check.</param>
    public static Verdict Check(Instance instance, Solution solution)
    {
        ArgumentNullException.ThrowIfNull(instance);
        ArgumentNullException.ThrowIfNull(solution);
        List<string> faults = [];
        int[] visits = new int[instance.NodeCount];
        double cost = 0;
        for (int route = 0; route < solution.Routes.Length; route++)
            cost += CheckRoute(instance, solution.Routes[route], route + 1, visits, faults);

        for (int customer = 1; customer < visits.Length; customer++)
        {
            if (visits[customer] == 0)
                faults.Add(Invariant($"customer {customer} is not visited"));
            else if (visits[customer] > 1)
                faults.Add(Invariant($"customer {customer} is visited {visits[customer]} times"));
        }
        if (solution.Routes.Length > instance.Vehicles)
            faults.Add(Invariant($"{solution.Routes.Length} routes exceed the fleet of {instance.Vehicles}"));
        return new Verdict(cost, faults);
    }

    private static double CheckRoute(Instance instance, ImmutableArray<int> route, int number, int[] visits, List<string> faults)
    {
        // Loads are added as decimals, so that 0.1 + 0.2 fits in 0.3 without any tolerance.
        decimal load = 0;
        double distance = 0;
        int at = 0;
        foreach (int customer in route)
        {
            if (customer < 1 || customer > instance.CustomerCount)
            {
                faults.Add(Invariant($"route {number} visits {customer}, but the customers are 1 to {instance.CustomerCount}"));
                continue;
            }
            visits[customer]++;
            load += (decimal)instance.Demands[customer];
            distance += instance.Distance(at, customer);
            at = customer;
        }
        distance += instance.Distance(at, 0);

        if (load > (decimal)instance.Capacity)
            faults.Add(Invariant($"route {number} carries {load}, above the capacity {instance.Capacity}"));
        double duration = distance + route.Length * instance.ServiceTime;
        if (duration > instance.MaxDuration * (1 + DurationTolerance))
            faults.Add(Invariant($"route {number} takes {duration}, above the duration limit {instance.MaxDuration}"));
        return distance;
    }
}
