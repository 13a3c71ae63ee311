using System.Collections.Immutable;
using AntMstVrp.Problem;
using AntMstVrp.Tuned;
using static System.FormattableString;

namespace AntMstVrp.Replanning;

/// <summary>
/// States what <see cref="SolveOptions.Keep"/> asks for as rules of a narrower instance. Each route's vehicle becomes
/// a type of its own, which alone may serve the route's stops; the spare vehicles follow as further types.
/// </summary>
internal sealed class KeptPlan
{
    // Few stops can move, so the search needs less than it would from nothing.
    private const int FewestIterations = 500, IterationsPerNewStop = 100, MostIterations = 100_000;
    private const int IterationsPerStopInOrder = 2, IterationsPerStopOnVehicle = 10;

    private readonly Instance instance;
    private readonly SolveOptions options;
    private readonly int newStops;

    /// <summary>For each type of the narrower instance, the type that it comes from and its count.</summary>
    private readonly List<(int Type, int? Count)> types;

    /// <param name="instance">The problem.</param>
    /// <param name="options">What to keep.</param>
    /// <param name="plan">Routes with only stops of the instance, once each.</param>
    /// <exception cref="ArgumentException">The fleet lacks a vehicle of the plan.</exception>
    public KeptPlan(Instance instance, SolveOptions options, Solution plan)
    {
        this.instance = instance;
        this.options = options;
        Plan = WithOwnVehicles(instance, plan);
        newStops = instance.CustomerCount - Plan.CountStops(instance);
        types = [.. Plan.ByType(instance).Select(route => (route.Type, (int?)1))];
        Dictionary<int, int> used = types.CountBy(kept => kept.Type).ToDictionary();
        var spare = instance.VehicleTypes.Select((type, index) =>
            (index, Count: type.Count - used.GetValueOrDefault(index)));
        types.AddRange(spare.Where(type => newStops > 0 && type.Count != 0));
    }

    /// <summary>The routes to keep, each with a vehicle of its own. They may break rules.</summary>
    public Solution Plan { get; }

    /// <summary>Whether there is nothing to decide.</summary>
    public bool IsSettled =>
        options.Keep == Keep.Order && newStops == 0 && Checker.Check(instance, Plan).IsFeasible;

    /// <summary>Whether a route breaks a rule that nothing which may still change can mend.</summary>
    public bool IsHopeless => Plan.ByType(instance).Any(IsBeyondRepair);

    /// <summary>The iterations of a run with no limit; null unless it keeps a plan.</summary>
    public static long? DefaultIterations(Instance instance, SolveOptions options)
    {
        if (options is not { Keep: not Keep.None, Initial: { } plan })
            return null;
        long stops = instance.CustomerCount, newStops = Math.Max(0, stops - plan.CountStops(instance));
        long perStop = options.Keep == Keep.Order ? IterationsPerStopInOrder : IterationsPerStopOnVehicle;
        return Math.Min(MostIterations, FewestIterations + perStop * stops + IterationsPerNewStop * newStops);
    }

    /// <summary>Runs a search on the narrower instance, and gives its routes the vehicles of the plan.</summary>
    public Solution? Solve(Func<Instance, Solution, Solution?> search, Func<bool> isHurried)
    {
        Instance narrower = Narrower();
        var data = new ProblemData(narrower, options);
        List<int> Trimmed(ImmutableArray<int> stops, int type) =>
            new Trimming(data, data.Types[type], isHurried).Trim([.. stops]);
        var start = new Solution(Plan.Routes.Select(Trimmed), Enumerable.Range(1, Plan.Routes.Length));
        return search(narrower, start) is { } found ? WithPlannedVehicles(found.ByType(narrower)) : null;
    }

    /// <summary>What to try when the search has found no plan.</summary>
    public string Advice()
    {
        bool isSound = Checker.Check(instance, Plan, allowUnserved: true).IsFeasible;
        string finding = isSound
            ? "no place was found for every new stop beside the planned ones"
            : "the plan cannot be kept, since it breaks a rule";
        string edit = isSound ? "one more vehicle" : "editing it";
        string looser = options.Keep == Keep.Order ? "--keep vehicles, " : "";
        string partial = options.AllowUnserved ? "" : "--allow-unserved, ";
        return $"{finding}; try {edit}, {looser}{partial}or no --keep to let any stop move";
    }

    private static Solution WithOwnVehicles(Instance instance, Solution plan)
    {
        const string Remedy = "clear the vehicle of the stops that may be placed anew";
        InstanceRules.Require(
            !(plan.Routes.Length > instance.Vehicles),
            Invariant($"the plan to keep has {plan.Routes.Length} vehicles, but the fleet {instance.Vehicles}; {Remedy}"));
        int[] vehicles = [.. plan.RouteVehicles];
        HashSet<int> seen = [], taken = [.. vehicles];
        foreach ((int route, int vehicle) in plan.RouteVehicles.Index())
        {
            bool isOwn = seen.Add(vehicle);
            if (instance.Has(Features.MixedFleet))
            {
                string fault = isOwn ? "which the fleet lacks" : "for more than one route";
                InstanceRules.Require(
                    isOwn && instance.VehicleNumbering.TypeOf(vehicle) is not null,
                    $"the plan to keep has vehicle {plan.VehicleName(vehicle)}, {fault}; {Remedy}");
            }
            else if (!isOwn || vehicle < 1)
            {
                vehicles[route] = Enumerable.Range(1, vehicles.Length + 1).First(taken.Add);
            }
        }
        return new Solution(plan.Routes.Select(route => route.AsEnumerable()), vehicles) { Labels = plan.Labels };
    }

    private bool IsBeyondRepair((int Type, int[] Stops) route)
    {
        VehicleType type = instance.VehicleTypes[route.Type];
        // A reload may be added or moved, and a new stop may complete a shipment or come before a backhaul.
        if (instance.Has(Features.Trips | Features.Shipments | Features.Backhauls))
            return !route.Stops.All(stop => instance.Allows(stop, route.Type));
        // Where a detour can be a short cut, a new stop may bring a late route on time.
        if (options.Keep == Keep.Order && (newStops == 0 || !new Reach(instance).DetoursCanPay))
            return !Checker.Passes(instance, route.Type, route.Stops);
        decimal Total(Func<int, int, double> amount, int load) => route.Stops.Sum(stop => (decimal)amount(stop, load));
        bool IsOverloaded(int load) =>
            Math.Max(Total(instance.Delivery, load), Total(instance.Pickup, load)) > (decimal)type.Capacities[load];
        return route.Stops.Length > type.MaxStops
            || Enumerable.Range(0, instance.CapacityCount).Any(IsOverloaded)
            || !route.Stops.All(stop => instance.Allows(stop, route.Type));
    }

    private Instance Narrower()
    {
        Stop[] stops = [.. instance.Stops];
        foreach ((int index, Stop stop) in instance.Stops.Index().Where(stop => stop.Item.AllowedTypes is not null))
        {
            bool IsAllowed(int type) => stop.AllowedTypes!.Value.Contains(types[type].Type);
            stops[index] = stop with { AllowedTypes = [.. Enumerable.Range(0, types.Count).Where(IsAllowed)] };
        }

        // No number of new stops may push a planned one out. The sum of all priorities must fit in an int.
        int priority = options.AllowUnserved ? Math.Min(newStops + 1, int.MaxValue / 2 / instance.CustomerCount) : 1;
        foreach ((int route, ImmutableArray<int> nodes) in Plan.Routes.Index())
        {
            foreach ((int position, int node) in nodes.Index().Where(visit => visit.Item >= instance.DepotCount))
            {
                if (instance.Partner(node) - instance.DepotCount is >= 0 and int partner)
                    stops[partner] = stops[partner] with { Prize = null };
                ref Stop stop = ref stops[node - instance.DepotCount];
                stop = stop with
                {
                    AllowedTypes = instance.Allows(node, types[route].Type) ? [route] : [],
                    Sequence = options.Keep == Keep.Order ? position + 1 : 0,
                    Priority = priority,
                    Prize = null,
                };
            }
        }
        var fleet = types.Select(type => instance.VehicleTypes[type.Type] with { Count = type.Count });
        return instance.WithRules([.. stops], [.. fleet]);
    }

    private Solution WithPlannedVehicles((int Type, int[] Stops)[] routes)
    {
        HashSet<int> taken = [.. Plan.RouteVehicles];
        int[] tried = new int[instance.VehicleTypes.Length];
        int Spare(int type)
        {
            int vehicle;
            do
                vehicle = instance.VehicleNumbering.Vehicle(type, tried[type]++);
            while (vehicle != 0 && !taken.Add(vehicle));
            return vehicle;
        }
        int VehicleOf(int type) => type < Plan.Routes.Length ? Plan.RouteVehicles[type] : Spare(types[type].Type);
        (int Vehicle, int[] Stops)[] numbered =
            [.. routes.Select(route => (Vehicle: VehicleOf(route.Type), route.Stops)).OrderBy(route => route.Vehicle)];
        return new Solution(numbered.Select(route => route.Stops), numbered.Select(route => route.Vehicle))
        {
            Labels = Plan.Labels,
        };
    }
}
