namespace AntMstVrp.Tests.Tuned;

/// <summary>
/// A day built round routes that are known to work: narrow windows, two loads, allowed vehicles, a fleet that is 95%
/// full, and some optional stops besides.
/// </summary>
internal sealed class PlantedDay
{
    private const int Window = 20, Service = 5;

    private readonly Random random;
    private readonly List<Stop> stops = [];

    public PlantedDay(int vehiclesOfEachType, int seed)
    {
        random = new Random(seed);
        Depot[] depots = [new() { Position = new(30, 50) }, new() { Position = new(70, 50) }];
        var types = new VehicleType[4];
        for (int type = 0; type < types.Length; type++)
        {
            Point home = depots[type % 2].Position.Value;
            double longest = Enumerable.Range(0, vehiclesOfEachType).Max(_ => PlantRoute(type, home));
            types[type] = new()
            {
                Count = vehiclesOfEachType,
                Capacities = [CapacityOf(type), CapacityOf(type) / 10],
                Start = type % 2,
                End = type % 2,
                MaxDuration = Math.Ceiling(longest),
            };
        }
        for (int optional = stops.Count / 10; optional > 0; optional--)
            stops.Add(new() { Position = Near(new(50, 50)), Deliveries = [50, 5], Prize = 500 });
        Instance = Instance.Create(depots, stops.OrderBy(_ => random.Next()), types);
    }

    public Instance Instance { get; }

    private static int CapacityOf(int type) => 600 + 250 * type;

    private static double Between(Point a, Point b) => double.Hypot(a.X - b.X, a.Y - b.Y);

    private Point Near(Point at) =>
        new(Math.Clamp(at.X + random.Next(-30, 31), 0, 100), Math.Clamp(at.Y + random.Next(-30, 31), 0, 100));

    /// <summary>Returns its duration.</summary>
    private double PlantRoute(int type, Point home)
    {
        int count = CapacityOf(type) / 80;
        double[] weights = Cut(0.95 * CapacityOf(type), count), volumes = Cut(0.095 * CapacityOf(type), count);
        (Point at, double now) = (home, 0);
        for (int i = 0; i < count; i++)
        {
            Point next = Near(at);
            now += Between(at, next);
            double open = Math.Max(0, now - Window * random.NextDouble());
            stops.Add(new()
            {
                Position = next,
                Deliveries = [weights[i], volumes[i]],
                Open = open,
                Close = open + Window,
                ServiceTime = Service,
                AllowedTypes = random.Next(3) == 0 ? [.. new[] { type, random.Next(4) }.Distinct()] : null,
            });
            (at, now) = (next, now + Service);
        }
        return now + Between(at, home);
    }

    private double[] Cut(double total, int parts)
    {
        double[] shares = [.. Enumerable.Range(0, parts).Select(_ => 0.3 + 1.4 * random.NextDouble())];
        return Array.ConvertAll(shares, share => Math.Floor(total * share / shares.Sum()));
    }
}
