using AntMstVrp.Tests.Colony;

namespace AntMstVrp.Tests.Tuned;

/// <summary>Seeded instances that have many rules at once, and yet a solution.</summary>
internal static class RichSamples
{
    public static TheoryData<string> Kinds => ["every-rule", "every-rule-on-roads", "every-rule-on-the-globe", "no-clock"];

    /// <summary>Any other kind is one of <see cref="Samples"/>.</summary>
    public static Instance Make(string kind, int customers, int seed = 1)
    {
        if (!kind.StartsWith("every-rule", StringComparison.Ordinal) && kind != "no-clock")
            return Samples.Make(kind, customers, seed);
        var random = new Random(seed);
        bool isTimed = kind != "no-clock", isOnGlobe = kind.EndsWith("globe", StringComparison.Ordinal);
        Point Position() => isOnGlobe
            ? new(48 + 0.9 * random.NextDouble(), 11 + 1.3 * random.NextDouble())
            : new(100 * random.NextDouble(), 100 * random.NextDouble());
        Stop NextStop(int index)
        {
            double open = isTimed ? random.Next(600) : 0;
            return new Stop
            {
                Position = Position(),
                Deliveries = [random.Next(1, 20), random.Next(1, 10) / 10.0],
                Pickups = isTimed && index % 4 == 0 ? [random.Next(20)] : [],
                ServiceTime = random.Next(10),
                Open = open,
                Close = isTimed ? open + 250 : double.PositiveInfinity,
                Prize = index % 7 == 0 ? random.Next(30) : null,
                AllowedTypes = index % 5 == 0 ? [0, 2] : null,
            };
        }

        Depot[] depots = [new() { Position = Position() }, new() { Position = Position(), Open = isTimed ? 20 : 0 }];
        Stop[] stops = [.. Enumerable.Range(0, customers).Select(NextStop)];
        VehicleType[] types =
        [
            new() { Capacities = [100, 5], FixedCost = 40, MaxDuration = 500 },
            new() { Capacities = [200, 8], Start = 1, End = 0, Count = 2 + customers / 30, CostPerDistance = 1.2, MaxStops = 14 },
            new() { Capacities = [60, 4], Start = 1, End = null, Count = 1 + customers / 50, FixedCost = 30, MaxDistance = 120 },
        ];
        var travel = isOnGlobe ? new Travel { Metric = Metric.GreatCircle, Speed = 0.9 } : new Travel();
        if (kind.EndsWith("roads", StringComparison.Ordinal))
        {
            Point[] points =
                [.. depots.Select(depot => depot.Position.Value), .. stops.Select(stop => stop.Position.Value)];
            travel = new Travel { Distances = Roads(points, random), Times = Roads(points, random) };
        }
        return Instance.Create(depots, stops, types, travel);
    }

    private static double[,] Roads(Point[] points, Random random)
    {
        double[,] roads = new double[points.Length, points.Length];
        for (int from = 0; from < points.Length; from++)
        {
            for (int to = 0; to < points.Length; to++)
                roads[from, to] = double.Hypot(points[from].X - points[to].X, points[from].Y - points[to].Y) * (1 + 0.2 * random.NextDouble());
        }
        return roads;
    }
}
