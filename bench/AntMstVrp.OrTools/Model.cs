using Google.OrTools.ConstraintSolver;
using Google.Protobuf.WellKnownTypes;

namespace AntMstVrp.OrTools;

/// <summary>
/// An instance in OR-Tools' routing library: transit matrices, a greedy start and guided local search. OR-Tools
/// counts in integers, so amounts round up and limits down, and what it finds is feasible.
/// </summary>
internal sealed class Model : IDisposable
{
    private const int MaxCustomers = 10_000;

    private readonly Instance instance;
    private readonly Stop[] stops;
    private readonly int[] nodes;
    private readonly Vehicle[] fleet;
    private readonly double perDistance;
    private readonly RoutingIndexManager indices;
    private readonly RoutingModel routing;

    public Model(Instance instance)
    {
        this.instance = instance;
        stops = [.. instance.Stops];
        RequireSupported();
        nodes = [.. Enumerable.Range(0, instance.Depots.Length + stops.Length)];
        fleet = [.. Fleet()];
        int[] starts = [.. fleet.Select(vehicle => vehicle.Type.Start)], ends = [.. fleet.Select(vehicle => vehicle.Type.End!.Value)];
        indices = new RoutingIndexManager(nodes.Length, fleet.Length, starts, ends);
        routing = new RoutingModel(indices);
        perDistance = ScaleOf([.. stops.Select(stop => stop.ServiceTime), .. nodes.Select(node => instance.Distance(0, node))]);

        AddCosts();
        if (IsTimed)
            AddTimes();
        for (int capacity = 0; capacity < fleet[0].Type.Capacities.Length; capacity++)
            AddLoads(capacity);
        AddChoices();
    }

    private bool HasWindows =>
        stops.Any(stop => stop.Open > 0 || double.IsFinite(stop.Close))
        || instance.Depots.Any(depot => depot.Open > 0 || double.IsFinite(depot.Close))
        || instance.VehicleTypes.Any(type => type.ShiftStart > 0 || double.IsFinite(type.ShiftEnd));

    private bool IsTimed => HasWindows || instance.VehicleTypes.Any(type => type.MaxDuration is not null);

    /// <summary>
    /// Here a start that serves every stop can take longer than the run, so stops may wait outside at a high price.
    /// </summary>
    private bool IsHardToStart => HasWindows || instance.VehicleTypes.Length > 1;

    /// <summary>The best plan found, which may leave out required stops; null when there is none.</summary>
    public Solution? Solve(TimeSpan limit)
    {
        RoutingSearchParameters search = operations_research_constraint_solver.DefaultRoutingSearchParameters();
        // With tight windows, the cheapest arc leads nowhere.
        search.FirstSolutionStrategy = HasWindows
            ? FirstSolutionStrategy.Types.Value.LocalCheapestInsertion
            : FirstSolutionStrategy.Types.Value.PathCheapestArc;
        search.LocalSearchMetaheuristic = LocalSearchMetaheuristic.Types.Value.GuidedLocalSearch;
        search.TimeLimit = Duration.FromTimeSpan(limit > TimeSpan.Zero ? limit : TimeSpan.FromMilliseconds(1));
        return routing.SolveWithParameters(search) is { } found
            ? new Solution(fleet.Select((_, vehicle) => RouteOf(found, vehicle)), fleet.Select(vehicle => vehicle.Number))
            : null;
    }

    public void Dispose()
    {
        routing.Dispose();
        indices.Dispose();
    }

    /// <summary>1 for whole numbers; otherwise the power of ten that gives the largest seven digits.</summary>
    private static double ScaleOf(double[] values) =>
        values.All(double.IsInteger) ? 1 : Math.Pow(10, Math.Max(0, 6 - Math.Floor(Math.Log10(values.Max()))));

    private void RequireSupported()
    {
        if (stops.Length > MaxCustomers)
            throw new ArgumentException($"this model keeps a matrix, and takes at most {MaxCustomers} customers");
        if (stops.Any(stop => stop.Pickups.Any(amount => amount > 0))
            || instance.VehicleTypes.Any(type => type.End != type.Start || type.MaxDistance is not null || type.MaxStops is not null)
            || instance.VehicleTypes.DistinctBy(type => type.Start).Count() < instance.Depots.Length)
        {
            throw new ArgumentException("this model has no pickups, routes that end elsewhere, limits on distance or stops, or idle depots");
        }
        bool HasWorkingDay(VehicleType type) =>
            type is not { MaxTrips: 1, Break: null, SpeedFactor: 1, CostPerTime: 0,
                LatestStart: double.PositiveInfinity, MaxDrivingTime: null };
        if (instance.Uncertainty is not null || instance.VehicleTypes.Any(HasWorkingDay)
            || stops.Any(stop => stop is not { DeliverTo: null, Release: 0, Windows: [], Skills: [] }))
        {
            throw new ArgumentException(
                "this model has no shipments, trips, skills, uncertain demand, or rules on time beyond one window");
        }
    }

    /// <summary>Idle vehicles slow OR-Tools down, so a type has no more than it could need.</summary>
    private IEnumerable<Vehicle> Fleet()
    {
        // Routes that no two can merge are on average more than half full. Time gives no such bound.
        bool onlyLoadCounts = !IsTimed && instance.VehicleTypes[0].Capacities.Length == 1;
        int Ample(VehicleType type) =>
            (int)Math.Min(stops.Length, onlyLoadCounts ? 2 * Math.Ceiling(instance.Demands.Sum() / type.Capacities[0]) + 1 : stops.Length);
        if (instance.VehicleTypes is [var only])
            return Enumerable.Range(1, only.Count ?? Ample(only)).Select(number => new Vehicle(number, only, 0));
        return Enumerable.Range(1, instance.VehicleTypes.Sum(type => type.Count ?? stops.Length))
            .Select(number => new Vehicle(number, instance.TypeOf(number), instance.VehicleTypes.IndexOf(instance.TypeOf(number))))
            .GroupBy(vehicle => vehicle.TypeIndex)
            .SelectMany(group => group.Take(Ample(group.First().Type)));
    }

    private void AddCosts()
    {
        Dictionary<double, int> matrixOfRate = fleet.Select(vehicle => vehicle.Type.CostPerDistance).Distinct()
            .ToDictionary(rate => rate, rate => Transits((from, to) => rate * instance.Distance(from, to)));
        foreach ((int index, Vehicle vehicle) in fleet.Index())
        {
            routing.SetArcCostEvaluatorOfVehicle(matrixOfRate[vehicle.Type.CostPerDistance], index);
            routing.SetFixedCostOfVehicle(Up(vehicle.Type.FixedCost), index);
        }
    }

    private void AddTimes()
    {
        int transits = Transits((from, to) => instance.TravelTime(from, to) + (StopAt(from)?.ServiceTime ?? 0));
        if (!HasWindows)
        {
            long[] limits = [.. fleet.Select(vehicle => Down(vehicle.Type.MaxDuration ?? double.PositiveInfinity))];
            routing.AddDimensionWithVehicleCapacity(transits, 0, limits, true, "time");
            return;
        }
        long never = Down(double.PositiveInfinity);
        routing.AddDimension(transits, never, never, false, "time");
        RoutingDimension time = routing.GetMutableDimension("time");
        foreach (int node in nodes.Skip(instance.Depots.Length))
            time.CumulVar(indices.NodeToIndex(node)).SetRange(Up(StopAt(node)!.Open), Down(StopAt(node)!.Close));
        foreach ((int index, Vehicle vehicle) in fleet.Index())
        {
            Depot depot = instance.Depots[vehicle.Type.Start];
            long first = Up(Math.Max(depot.Open, vehicle.Type.ShiftStart)), last = Down(Math.Min(depot.Close, vehicle.Type.ShiftEnd));
            time.CumulVar(routing.Start(index)).SetRange(first, last);
            time.CumulVar(routing.End(index)).SetRange(first, last);
            if (vehicle.Type.MaxDuration is { } limit)
                time.SetSpanUpperBoundForVehicle(Down(limit), index);
        }
    }

    private void AddLoads(int capacity)
    {
        double[] demands = [.. nodes.Select(node => StopAt(node)?.Deliveries.ElementAtOrDefault(capacity) ?? 0)];
        decimal perLoad = (decimal)ScaleOf(demands);
        long[] loads = [.. demands.Select(demand => (long)Math.Ceiling((decimal)demand * perLoad))];
        long total = loads.Sum();
        long[] room = [.. fleet.Select(vehicle => (long)Math.Min((decimal)vehicle.Type.Capacities[capacity] * perLoad, total))];
        routing.AddDimensionWithVehicleCapacity(routing.RegisterUnaryTransitVector(loads), 0, room, true, $"load {capacity}");
    }

    private void AddChoices()
    {
        const long Unserved = -1;
        double farthest = nodes.Max(node => instance.Distance(0, node) + instance.Distance(node, 0));
        double dearestTrip = instance.VehicleTypes.Max(type => type.FixedCost + type.CostPerDistance * farthest);
        double? priceOfWaiting = IsHardToStart ? 100 * dearestTrip : null;
        foreach (int node in nodes.Skip(instance.Depots.Length))
        {
            long index = indices.NodeToIndex(node);
            if ((StopAt(node)!.Prize ?? priceOfWaiting) is { } prize)
                routing.AddDisjunction([index], Up(prize));
            if (StopAt(node)!.AllowedTypes is { } types)
                routing.VehicleVar(index).SetValues([Unserved, .. fleet.Index().Where(pair => types.Contains(pair.Item.TypeIndex)).Select(pair => (long)pair.Index)]);
        }
    }

    private int Transits(Func<int, int, double> amount) =>
        routing.RegisterTransitMatrix([.. nodes.Select(from => nodes.Select(to => Up(amount(from, to))).ToArray())]);

    private Stop? StopAt(int node) => node < instance.Depots.Length ? null : stops[node - instance.Depots.Length];

    // Rounding to six places first keeps a whole number of tenths whole.
    private long Up(double amount) => (long)Math.Ceiling(Math.Round(amount * perDistance, 6));

    // The bound leaves OR-Tools room to add without overflow.
    private long Down(double limit) => (long)Math.Floor(Math.Round(Math.Min(limit * perDistance, 1e15), 6));

    private IEnumerable<int> RouteOf(Assignment found, int vehicle)
    {
        for (long at = found.Value(routing.NextVar(routing.Start(vehicle))); !routing.IsEnd(at); at = found.Value(routing.NextVar(at)))
            yield return indices.IndexToNode(at);
    }

    private sealed record Vehicle(int Number, VehicleType Type, int TypeIndex);
}
