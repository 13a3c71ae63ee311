using System.Collections.Immutable;
using AntMstVrp.Problem;

namespace AntMstVrp;

/// <summary>A solution with its times and loads worked out.</summary>
public sealed class Schedule
{
    private Schedule(ImmutableArray<ScheduledRoute> routes, ImmutableArray<int> unserved) => (Routes, Unserved) = (routes, unserved);

    /// <summary>The routes, in the order of <see cref="Solution.Routes"/>.</summary>
    public ImmutableArray<ScheduledRoute> Routes { get; }

    /// <summary>The stops on no route, optional ones included, by node number.</summary>
    public ImmutableArray<int> Unserved { get; }

    /// <summary>Works out any solution, feasible or not; <see cref="Checker"/> says which.</summary>
    /// <param name="instance">The problem.</param>
    /// <param name="solution">The routes.</param>
    /// <exception cref="ArgumentException">A route has a stop or a vehicle that the instance lacks.</exception>
    public static Schedule Of(Instance instance, Solution solution)
    {
        ArgumentNullException.ThrowIfNull(instance);
        ArgumentNullException.ThrowIfNull(solution);
        bool[] isServed = new bool[instance.NodeCount];
        foreach (int stop in solution.Routes.SelectMany(route => route))
        {
            if (stop < (instance.Has(Features.Trips) ? 0 : instance.DepotCount) || stop >= instance.NodeCount)
                throw new ArgumentException(FormattableString.Invariant($"A route visits {stop}, which is not a stop."), nameof(solution));
            isServed[stop] = true;
        }
        return new Schedule(
            [.. solution.Routes.Zip(solution.RouteVehicles, (stops, vehicle) => new ScheduledRoute(instance, vehicle, stops))],
            [.. Enumerable.Range(instance.DepotCount, instance.CustomerCount).Where(stop => !isServed[stop])]);
    }
}
