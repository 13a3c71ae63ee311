using AntMstVrp.Kernels;
using AntMstVrp.Problem;

namespace AntMstVrp.Experiments.Data;

/// <summary>
/// Adds a family's rules to a plain instance. It first lays rough routes, then draws the windows, the restrictions and
/// the fleet around them, so the result always has a solution.
/// </summary>
internal sealed partial class Planting
{
    /// <summary>The fleet, and the day, are this much larger than the rough routes need.</summary>
    private const double Leeway = 1.5;

    private readonly Instance plain;
    private readonly Family family;
    private readonly DemandRange demands;
    private readonly int side;

    /// <summary>The usual distance between neighbours, which scales service times and prizes.</summary>
    private readonly int spacing;
    private readonly Depot[] depots;
    private readonly Stop[] stops;
    private readonly VehicleType[] types;
    private readonly List<(int Type, List<int> Stops)> routes = [];
    private RandomStream random;

    public Planting(Instance plain, Family family, DemandRange demands, int side, long seed)
    {
        this.plain = plain;
        this.family = family;
        this.demands = demands;
        this.side = side;
        spacing = (int)(side / Math.Sqrt(plain.CustomerCount));
        random = new RandomStream(seed, -plain.CustomerCount);
        depots = [.. Enumerable.Range(0, family.Depots).Select(_ => DrawDepot())];
        stops = [.. plain.Stops.Select(DrawStop)];
        types = [.. Enumerable.Range(0, family.Depots * family.VehicleTypes).Select(TypeAt)];
        LayRoutes();
        ShapeRoutes();
        if (family.HasWindows)
            DrawWindows();
        if (family.IsRestricted)
            DrawRestrictions();
        LimitVehicles();
        Dictionary<int, int> used = routes.CountBy(route => route.Type).ToDictionary();
        IEnumerable<VehicleType> fleet =
            types.Select((type, index) => type with { Count = (int)(Leeway * used.GetValueOrDefault(index)) + 1 });
        Instance = Instance.Create(depots, stops, fleet, options: plain.Options with
        {
            BackhaulsLast = family.Has(Features.Backhauls),
            Uncertainty = family.Uncertainty,
        });
    }

    public Instance Instance { get; }

    /// <summary>The rough routes, which are feasible and far from good.</summary>
    public Solution Solution =>
        Solution.OfTypes(Instance,
            routes.Select(route => (route.Type, route.Stops.ConvertAll(stop => NodeOf(route.Type, stop)).ToArray())));

    private Depot DrawDepot()
    {
        int Inland() => side / 5 + random.Next(3 * side / 5);
        return new Depot { Position = family.Depots == 1 ? plain.Coordinates[0] : new Point(Inland(), Inland()) };
    }

    private Stop DrawStop(Stop stop)
    {
        IEnumerable<double> Amounts(int count) => Enumerable.Range(0, count).Select(_ => demands.Draw(ref random));
        return stop with
        {
            Deliveries = [stop.Deliveries[0], .. Amounts(family.Capacities - 1)],
            Pickups = family.HasPickups && random.Next(2) == 0 ? [.. Amounts(family.Capacities)] : [],
            ServiceTime = family.HasWindows ? spacing / 4 + random.Next(spacing / 2) : 0,
            Prize = family.HasPrizes && random.Next(2) == 0 ? 1 + random.Next(3 * spacing) : null,
        };
    }

    // Sizes run from 0.6 to 1.4 times the plain capacity. A larger vehicle costs more, but less for each unit that it
    // carries.
    private VehicleType TypeAt(int index)
    {
        (int depot, int size) = Math.DivRem(index, family.VehicleTypes);
        bool isMixed = family.VehicleTypes > 1;
        double share = isMixed ? 0.6 + 0.8 * size / (family.VehicleTypes - 1) : 1;
        double capacity = Math.Max(demands.High, Math.Ceiling(share * plain.Capacity));
        return new VehicleType
        {
            Capacities = [.. Enumerable.Repeat(capacity, family.Capacities)],
            Start = depot,
            End = family.IsOpen ? null : depot,
            FixedCost = isMixed ? Math.Round(side / 4 * (0.4 + 0.6 * share)) : 0,
            CostPerDistance = isMixed ? Math.Round(40 + 60 * share) / 100 : 1,
            SpeedFactor = family.Has(Features.VehicleSpeeds) ? Math.Round(2.2 - share, 2) : 1,
            CostPerTime = family.Has(Features.TimeCosts) ? 0.5 : 0,
            MaxTrips = family.Has(Features.Trips) ? MostTrips : 1,
            LoadingTime = family.Has(Features.Trips) ? spacing : 0,
            Skills = family.Has(Features.AllowedTypes) ? [$"size {size + 1}"] : [],
        };
    }

    private static double[] RoomFor(Stop stop) =>
        [.. stop.Deliveries.Select((amount, k) => Math.Max(amount, stop.Pickups.ElementAtOrDefault(k)))];

    /// <summary>Each depot's stops, up one strip and down the next, fill its sizes of vehicle in turn.</summary>
    private void LayRoutes()
    {
        int NearestDepot(int stop) =>
            Enumerable.Range(0, depots.Length).MinBy(depot => Distance(depots[depot].Position, stops[stop].Position));
        (int Strip, double Along) Place(int stop)
        {
            Point at = stops[stop].Position!.Value;
            int strip = (int)at.X / (3 * spacing);
            return (strip, strip % 2 == 0 ? at.Y : -at.Y);
        }

        double[] room = [];
        foreach (IGrouping<int, int> group in Enumerable.Range(0, stops.Length).OrderBy(Place).GroupBy(NearestDepot))
        {
            int opened = 0;
            foreach (int stop in group)
            {
                double[] need = RoomFor(stops[stop]);
                if (opened == 0 || need.Zip(room).Any(pair => pair.First > pair.Second) || IsTooRisky(routes[^1], stop))
                {
                    routes.Add((group.Key * family.VehicleTypes + opened++ % family.VehicleTypes, []));
                    room = [.. types[routes[^1].Type].Capacities];
                }
                routes[^1].Stops.Add(stop);
                room = [.. room.Zip(need, (left, taken) => left - taken)];
            }
        }
    }

    /// <summary>
    /// Each route leaves at a random time. A window lasts from a tenth to a third of the day, and holds its stop's
    /// visit.
    /// </summary>
    private void DrawWindows()
    {
        double[][] times = [.. routes.Select(route => Drive(types[route.Type], route.Stops))];
        double day = Math.Ceiling(Leeway * times.Max(route => route[^1]));
        DriverBreak? rest = family.Has(Features.Breaks) ? BreakIn(day) : null;
        double[] departures = new double[routes.Count];
        for (int route = 0; route < routes.Count; route++)
        {
            double departure = departures[route] =
                Math.Floor(Fraction() * (day - times[route][^1] - (rest?.Duration ?? 0)));
            double loaded = departure;
            foreach ((int stop, double unrested) in routes[route].Stops.Zip(times[route]))
            {
                double time = unrested + (departure + unrested > rest?.Earliest ? rest.Duration : 0);
                if (stop == Reload)
                {
                    loaded = departure + unrested;
                    continue;
                }
                double width = day * (0.1 + Fraction() * (1 / 3.0 - 0.1));
                double open = Math.Max(0, departure + time - Fraction() * width);
                stops[stop] = stops[stop] with { Open = Math.Floor(open), Close = Math.Min(day, Math.Ceiling(open + width)) };
                stops[stop] = WithFurtherTimes(stops[stop], loaded, day);
            }
        }
        for (int depot = 0; depot < depots.Length; depot++)
            depots[depot] = depots[depot] with { Close = day };
        ChangeTypes(type => type with { Break = rest });
        if (family.Has(Features.LatestStarts))
            ChangeTypes(type => type with
            {
                LatestStart = departures.Max(),
                MaxDuration = Math.Ceiling(1.1 * day / Leeway + (rest?.Duration ?? 0))
            });
    }

    /// <summary>The time of arrival at each stop, and then back at the depot.</summary>
    private double[] Drive(VehicleType type, List<int> route)
    {
        List<double> times = [];
        Point? depot = depots[type.Start].Position, at = depot;
        double now = 0;
        foreach (int stop in route)
        {
            (Point? next, double stay) = stop == Reload
                ? (depot, type.LoadingTime)
                : (stops[stop].Position, stops[stop].ServiceTime);
            times.Add(now + Distance(at, next) / type.SpeedFactor);
            (at, now) = (next, times[^1] + stay);
        }
        return [.. times, now + Distance(at, depot) / type.SpeedFactor];
    }

    /// <summary>Half of the stops take nothing larger than the vehicle of their rough route.</summary>
    private void DrawRestrictions()
    {
        foreach ((int type, List<int> route) in routes)
        {
            int size = type % family.VehicleTypes;
            int[] allowed = [.. Enumerable.Range(0, types.Length).Where(other => other % family.VehicleTypes <= size)];
            foreach (int stop in route.Where(stop => stop != Reload && random.Next(2) == 0))
                stops[stop] = stops[stop] with { AllowedTypes = [.. allowed] };
        }
    }

    private double Fraction() => random.Next(1000) / 1000.0;

    private double Distance(Point? from, Point? to) => plain.Rounding.Apply(Geometry.Distance(Metric.Euclidean, from!.Value, to!.Value));
}
