using AntMstVrp.Problem;
using static System.FormattableString;

namespace AntMstVrp.Replanning;

/// <summary>
/// Turns an earlier plan into a start that a search can use, and afterwards relates the result to it.
/// </summary>
internal sealed class Restart
{
    private const int Absent = -1;

    private readonly Instance instance;
    private readonly List<string> dropped;
    private readonly SortedSet<int> repeated = [];

    /// <summary>The plan with only this instance's stops, once each.</summary>
    private readonly Solution known;

    /// <summary>For each node, its index in the routes of <see cref="known"/>.</summary>
    private readonly int[] oldRoute;
    private readonly int[] takenOut = [];

    /// <param name="instance">The problem as it is now.</param>
    /// <param name="options">Its <see cref="SolveOptions.Initial"/> is the plan, and must be there.</param>
    /// <param name="shouldStop">Whether the run's time is up.</param>
    public Restart(Instance instance, SolveOptions options, Func<bool> shouldStop)
    {
        this.instance = instance;
        Solution plan = options.Initial!;
        dropped = [.. plan.GoneStops];
        known = WithoutStrangers(plan);
        oldRoute = RouteOfEach(known);
        if (options.Keep != Keep.None)
        {
            Kept = new KeptPlan(instance, options, known);
            Start = known = Kept.Plan;
            return;
        }

        // A plan that is feasible as it stands must not be touched, or the result could be worse than it.
        bool isFeasible = Checker.Check(instance, plan, options.AllowUnserved).IsFeasible;
        Solution sound = isFeasible ? plan : new VehicleAssignment(instance, shouldStop).Crew(known);
        int[] soundRoute = RouteOfEach(sound);
        takenOut = Stops(stop => oldRoute[stop] != Absent && soundRoute[stop] == Absent);
        bool searchCompletes = isFeasible || options.Algorithm == Algorithm.Tuned;
        Start = searchCompletes ? sound : new PlanCompletion(instance, sound).Complete(options.Seed, shouldStop);
    }

    /// <summary>
    /// Routes that keep every rule. For the tuned solver they may lack stops. For the others they are complete, or else
    /// null. A plan to keep is given as it is, even if it breaks a rule.
    /// </summary>
    public Solution? Start { get; }

    /// <summary>Null where any stop may move.</summary>
    public KeptPlan? Kept { get; }

    /// <summary>
    /// Renumbers a result's routes so that each vehicle keeps, where it can, the route that is most like its old one.
    /// </summary>
    public Solution KeepVehicles(Solution result)
    {
        bool differ = instance.Has(Features.MixedFleet);
        int[] types = [.. result.RouteVehicles.Select(vehicle => instance.VehicleNumbering.TypeOf(vehicle) ?? Absent)];
        if (types.Contains(Absent))
            return result;

        int[] vehicles = new int[types.Length];
        HashSet<int> taken = [];
        foreach ((int route, int old) in Forerunners(result))
        {
            // Vehicles that are all alike are numbered without gaps.
            int vehicle = known.RouteVehicles[old];
            bool suits = differ ? instance.VehicleNumbering.TypeOf(vehicle) == types[route] : vehicle >= 1 && vehicle <= types.Length;
            if (suits && taken.Add(vehicle))
                vehicles[route] = vehicle;
        }

        int[] tried = new int[instance.VehicleTypes.Length];
        foreach (int route in Enumerable.Range(0, types.Length).Where(route => vehicles[route] == 0))
        {
            do
                vehicles[route] = instance.VehicleNumbering.Vehicle(types[route], tried[types[route]]++);
            while (vehicles[route] != 0 && !taken.Add(vehicles[route]));
        }

        int[] order = [.. Enumerable.Range(0, types.Length).OrderBy(route => vehicles[route])];
        return new Solution(order.Select(route => result.Routes[route].AsEnumerable()), order.Select(route => vehicles[route]));
    }

    /// <summary><paramref name="result"/> is null when no feasible solution was found.</summary>
    public Replan Summarise(Solution? result)
    {
        // Without a result nothing was inserted, moved or left out, which comparing the plan with itself gives.
        result ??= known;
        int[] newRoute = RouteOfEach(result);
        Dictionary<int, int> forerunners = Forerunners(result).ToDictionary();
        return new Replan(instance)
        {
            Dropped = dropped,
            Repeated = [.. repeated],
            TakenOut = takenOut,
            Inserted = Stops(stop => oldRoute[stop] == Absent && newRoute[stop] != Absent),
            LeftOut = Stops(stop => oldRoute[stop] != Absent && newRoute[stop] == Absent),
            Moved = Stops(stop => oldRoute[stop] != Absent && newRoute[stop] != Absent && !StaysOn(newRoute[stop], oldRoute[stop])),
        };

        bool StaysOn(int route, int old) => instance.Has(Features.MixedFleet) || Kept is not null
            ? result.RouteVehicles[route] == known.RouteVehicles[old]
            : forerunners.GetValueOrDefault(route, Absent) == old;
    }

    /// <summary>Pairs new routes with old ones, those that share most stops first.</summary>
    private List<(int Route, int Old)> Forerunners(Solution result)
    {
        IEnumerable<(int Route, int Old)> byStopsShared = result.Routes
            .SelectMany((stops, route) => stops.Where(IsStop).Select(stop => (Route: route, Old: oldRoute[stop])))
            .Where(pair => pair.Old != Absent)
            .CountBy(pair => pair)
            .OrderByDescending(shared => shared.Value)
            .Select(shared => shared.Key);
        bool[] routeIsPaired = new bool[result.Routes.Length];
        bool[] oldIsPaired = new bool[known.Routes.Length];
        List<(int Route, int Old)> pairs = [];
        foreach ((int route, int old) in byStopsShared.Where(pair => !routeIsPaired[pair.Route] && !oldIsPaired[pair.Old]))
        {
            routeIsPaired[route] = oldIsPaired[old] = true;
            pairs.Add((route, old));
        }

        return pairs;
    }

    private Solution WithoutStrangers(Solution plan)
    {
        HashSet<int> seen = [];
        List<List<int>> routes = [];
        foreach (IEnumerable<int> route in plan.Routes)
        {
            routes.Add([]);
            foreach (int node in route.Where(node =>
                node < 0 || node >= instance.DepotCount || instance.Has(Features.Trips)))
            {
                if (node >= 0 && node < instance.DepotCount)
                {
                    routes[^1].Add(node);
                    continue;
                }
                bool isNew = seen.Add(node);
                if (IsStop(node) && isNew)
                    routes[^1].Add(node);
                else if (IsStop(node))
                    repeated.Add(node);
                else if (isNew)
                    dropped.Add(Invariant($"{node}"));
            }
        }

        return new Solution(routes.Select(route => Reloads.BetweenStops(instance, route)),
            plan.RouteVehicles)
        { Labels = plan.Labels };
    }

    private int[] RouteOfEach(Solution solution)
    {
        int[] routes = [.. Enumerable.Repeat(Absent, instance.NodeCount)];
        for (int route = 0; route < solution.Routes.Length; route++)
        {
            foreach (int stop in solution.Routes[route])
                routes[stop] = route;
        }

        return routes;
    }

    private bool IsStop(int node) => node >= instance.DepotCount && node < instance.NodeCount;

    private int[] Stops(Func<int, bool> which) => [.. Enumerable.Range(instance.DepotCount, instance.CustomerCount).Where(which)];
}
