namespace AntMstVrp.Tests.Problem;

/// <summary>Solves a tiny problem by trying everything. It reads the raw data, and calls nothing of the library's.</summary>
internal sealed class Oracle(TinyProblem problem)
{
    private const double Slack = 1e-9;

    /// <summary>Later than anything opens, so that leaving then never waits.</summary>
    private const double Late = 1000;

    private readonly int depots = problem.Depots.Length;

    /// <summary>The best plan under the options; null when there is none. The vehicles are 0 unless they count.</summary>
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
        Stop[] stops = [.. route.Select(stop => problem.Stops[stop])];
        if (stops.Length > type.MaxStops || stops.Any(stop => stop.AllowedTypes?.Contains(typeIndex) == false) || !Fits(type, stops))
            return null;
        int[] nodes = Nodes(type, route);
        double distance = nodes.Zip(nodes.Skip(1), Distance).Sum();
        return LeastDuration(type, route) is not { } duration || duration > type.MaxDuration + Slack || distance > type.MaxDistance + Slack
            ? null
            : type.FixedCost + type.CostPerDistance * distance;
    }

    /// <summary>Leaving later never makes a route take longer, so this leaves as late as it can. Null when it cannot be on time.</summary>
    public double? LeastDuration(VehicleType type, int[] route)
    {
        int[] nodes = Nodes(type, route);
        double latest = Math.Min(type.ShiftEnd - At(nodes[^1]).ServiceTime, At(nodes[^1]).Close);
        for (int index = nodes.Length - 2; index >= 0; index--)
            latest = Math.Min(At(nodes[index]).Close, latest - Time(nodes[index], nodes[index + 1]) - At(nodes[index]).ServiceTime);
        double departure = Math.Min(latest, Late), now = departure;
        if (departure < Math.Max(type.ShiftStart, At(nodes[0]).Open) - Slack)
            return null;
        foreach ((int from, int to) in nodes.Zip(nodes.Skip(1)))
        {
            now = Math.Max(now + Time(from, to), At(to).Open);
            if (now > At(to).Close + Slack)
                return null;
            now += At(to).ServiceTime;
        }
        return now > type.ShiftEnd + Slack ? null : now - departure;
    }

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

    // After any number of stops, the vehicle holds the pickups so far and the deliveries to come.
    private static bool Fits(VehicleType type, Stop[] stops) => type.Capacities.Index().All(capacity => Enumerable.Range(0, stops.Length + 1).All(done =>
        stops.Select((stop, index) => Math.Round(10 * (index < done ? stop.Pickups : stop.Deliveries).ElementAtOrDefault(capacity.Index))).Sum()
            <= Math.Round(10 * capacity.Item)));

    private void TryEveryOrder(int type, int[] route, int set, double?[] cheapest)
    {
        if (route.Length > 0 && Price(type, route) is { } cost && !(cheapest[set] < cost))
            cheapest[set] = cost;
        // More stops never make room, but they can make a short cut: so only the load ends a branch.
        if (!Fits(problem.Types[type], [.. route.Select(stop => problem.Stops[stop])]))
            return;
        for (int stop = 0; stop < problem.Stops.Length; stop++)
        {
            if ((set >> stop & 1) == 0)
                TryEveryOrder(type, [.. route, stop], set | 1 << stop, cheapest);
        }
    }

    private int[] Nodes(VehicleType type, int[] route) => [type.Start, .. route.Select(stop => stop + depots), .. type.End is { } end ? [end] : (int[])[]];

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
