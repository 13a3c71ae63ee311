using System.Collections.Immutable;

namespace AntMstVrp.Tests.Problem;

/// <summary>
/// Solves a tiny problem by trying everything. It reads the raw data, and calls nothing of the library's.
/// </summary>
internal sealed partial class Oracle(TinyProblem problem)
{
    /// <summary>Stands in a route where the vehicle reloads.</summary>
    public const int Reload = -1;

    private const double Slack = 1e-9;

    /// <summary>Later than anything opens, so that leaving then never waits.</summary>
    private const double Late = 1000;

    private readonly int depots = problem.Depots.Length;

    /// <summary>
    /// The best plan under the options; null when there is none. The vehicles are 0 unless they count.
    /// </summary>
    public (int Missed, int Vehicles, double Cost)? Optimum(SolveOptions options)
    {
        // The best way to serve each set of stops with the vehicles so far, which join one at a time.
        var best = new (int Vehicles, double Cost)?[1 << problem.Stops.Length];
        best[0] = (0, 0);
        for (int type = 0; type < problem.Types.Length; type++)
        {
            double?[] routes = new double?[best.Length];
            TryEveryOrder(type, [], 0, routes);
            for (int vehicle = 0; vehicle < (problem.Types[type].Count ?? problem.Stops.Length); vehicle++)
                best = [.. best.Select((_, set) => WithOneMore(best, routes, set, options.FewestVehicles ? 1 : 0))];
        }
        return best.Select((plan, set) =>
        {
            Stop[] left = [.. problem.Stops.Where((_, stop) => (set >> stop & 1) == 0)];
            int missed = left.Count(stop => stop.Prize is null);
            return plan is (int vehicles, double cost) && (missed == 0 || options.AllowUnserved)
                ? (missed, vehicles, cost + left.Sum(stop => stop.Prize ?? 0))
                : default((int, int, double)?);
        }).Min();
    }

    /// <summary>The cost of one route, whose stops count from 0; null when it breaks a rule.</summary>
    public double? Price(int typeIndex, int[] route)
    {
        VehicleType type = problem.Types[typeIndex];
        Stop[] stops = [.. route.Where(stop => stop != Reload).Select(stop => problem.Stops[stop])];
        bool IsBarred(Stop stop) => stop.AllowedTypes?.Contains(typeIndex) == false
            || stop.Skills.Except(type.Skills.Select(skill => skill.ToLowerInvariant())).Any();
        if (stops.Length > type.MaxStops || stops.Any(IsBarred) || !Fits(type, route) || !IsInOrder(type, route))
            return null;
        int[] nodes = Nodes(type, route);
        double distance = nodes.Zip(nodes.Skip(1), Distance).Sum(),
            driving = nodes.Zip(nodes.Skip(1), Time).Sum() / type.SpeedFactor;
        if (distance > type.MaxDistance + Slack || driving > type.MaxDrivingTime + Slack)
            return null;
        return LeastDuration(type, route) is not { } duration || duration > type.MaxDuration + Slack
            ? null
            : type.FixedCost + type.CostPerDistance * (distance + RefillDistance(type, route))
                + type.CostPerTime * duration;
    }

    /// <summary>The route's nodes, with each reload as its depot.</summary>
    public int[] Numbered(VehicleType type, int[] route) =>
        [.. route.Select(stop => stop == Reload ? type.ReloadDepot ?? type.Start : stop + depots)];

    private static (int, double)? WithOneMore((int Vehicles, double Cost)?[] before, double?[] routes, int set, int weight)
    {
        List<(int, double)?> plans = [before[set]];
        for (int part = set; part > 0; part = (part - 1) & set)
        {
            if (routes[part] is { } cost && before[set ^ part] is { } rest)
                plans.Add((rest.Vehicles + weight, rest.Cost + cost));
        }
        return plans.Min();
    }

    private int? PickupOf(int stop) =>
        Array.FindIndex(problem.Stops, other => other.DeliverTo == stop) is >= 0 and int pickup ? pickup : null;

    // After any number of stops, the vehicle holds this trip's pickups so far and deliveries to come, and the open
    // shipments.
    private bool Fits(VehicleType type, int[] route)
    {
        ImmutableArray<double> Aboard(int index, int done)
        {
            Stop stop = problem.Stops[route[index]];
            if (stop.DeliverTo is { } delivery)
                return index < done && !route.AsSpan(0, done).Contains(delivery) ? stop.Pickups : [];
            bool isOnOtherTrip = route.AsSpan(Math.Min(index, done)..Math.Max(index, done)).Contains(Reload);
            return isOnOtherTrip || PickupOf(route[index]) is not null ? [] : index < done ? stop.Pickups
                : stop.Deliveries;
        }
        double Tenths(int capacity, int done) =>
            route.Select((stop, index) =>
                stop == Reload ? 0 : Math.Round(10 * Aboard(index, done).ElementAtOrDefault(capacity))).Sum();
        return type.Capacities.Index().All(capacity =>
            Enumerable.Range(0, route.Length + 1)
                .All(done => Tenths(capacity.Index, done) <= Math.Round(10 * capacity.Item)));
    }

    private bool IsInOrder(VehicleType type, int[] route)
    {
        string kinds = string.Concat(
            route.Select(stop => stop == Reload ? ' ' : problem.Stops[stop].Pickups.Sum() > 0 ? 'p' : 'd'));
        string[] trips = kinds.Split(' ');
        bool IsTrip(string trip) =>
            trip.Length > 0 && !(problem.Settings.BackhaulsLast && (trip[0] == 'p' || trip.Contains("pd")));
        bool IsPaired(int stop, int index) => stop == Reload
            || ((problem.Stops[stop].DeliverTo is not { } delivery || route.Skip(index).Contains(delivery))
                && (PickupOf(stop) is not { } pickup || route.Contains(pickup)));
        return !(trips.Length > type.MaxTrips) && trips.All(IsTrip) && route.Select(IsPaired).All(isPaired => isPaired);
    }

    private void TryEveryOrder(int type, int[] route, int set, double?[] cheapest)
    {
        if (route.Length > 0 && Price(type, route) is { } cost && !(cheapest[set] < cost))
            cheapest[set] = cost;
        // More stops never make room, but they can make a short cut: so only the load ends a branch.
        if (!Fits(problem.Types[type], route))
            return;
        bool mayReload = route.Length > 0 && !(route.Count(stop => stop == Reload) + 2 > problem.Types[type].MaxTrips);
        foreach (int stop in Enumerable.Range(0, problem.Stops.Length).Where(stop => (set >> stop & 1) == 0))
        {
            TryEveryOrder(type, [.. route, stop], set | 1 << stop, cheapest);
            if (mayReload)
                TryEveryOrder(type, [.. route, Reload, stop], set | 1 << stop, cheapest);
        }
    }

    private int[] Nodes(VehicleType type, int[] route) =>
        [type.Start, .. Numbered(type, route), .. type.End is { } end ? [end] : (int[])[]];

    private Stop At(int node) => node >= depots ? problem.Stops[node - depots]
        : new Stop { Position = problem.Depots[node].Position, Open = problem.Depots[node].Open, Close = problem.Depots[node].Close };

    private double Distance(int from, int to)
    {
        (Point a, Point b) = (At(from).Position.Value, At(to).Position.Value);
        double distance = problem.Travel.Distances?[from, to]
            ?? (problem.Travel.Metric == Metric.Manhattan ? Math.Abs(a.X - b.X) + Math.Abs(a.Y - b.Y) : double.Hypot(a.X - b.X, a.Y - b.Y));
        return problem.Rounding switch
        {
            Rounding.Nearest => Math.Round(distance, MidpointRounding.AwayFromZero),
            Rounding.Truncate => (long)(distance + Slack),
            Rounding.Dimacs => OneDecimal(distance),
            _ => distance,
        };
    }

    private double Time(int from, int to)
    {
        double time = problem.Travel.Times?[from, to] ?? Distance(from, to) / (problem.Travel.Speed ?? 1);
        return problem.Rounding == Rounding.Dimacs ? OneDecimal(time) : time;
    }

    private static double OneDecimal(double value) => (long)(10 * value + Slack) / 10.0;
}
