using System.Collections.Immutable;
using AntMstVrp.Formats;
using AntMstVrp.Problem;

namespace AntMstVrp.Tests.Problem;

/// <summary>
/// A seeded problem of up to seven stops, with a random mix of every rule and option. Loads are whole tenths.
/// </summary>
internal sealed partial class TinyProblem
{
    private readonly Random random;
    private readonly int side;

    /// <param name="seed">Decides everything.</param>
    /// <param name="further">Rules that it has only if they are named here. It then has up to five stops.</param>
    /// <param name="isAlone">Whether it has no others but a capacity, a fleet and perhaps windows.</param>
    public TinyProblem(int seed, Features further = Features.None, bool isAlone = false)
    {
        random = new Random(seed);
        side = OneIn(4) ? 6 : 40;
        int depots = OneIn(3) ? random.Next(2, 4) : 1, stops = random.Next(1, 8), types = OneIn(2) ? random.Next(2, 4) : 1;
        int capacities = OneIn(4) ? 2 : 1;
        bool hasWindows = OneIn(2);
        Depots = [.. Enumerable.Range(0, depots).Select(_ => DrawDepot(hasWindows))];
        Types = DrawTypes(types, capacities, hasWindows);
        Stops = DrawStops(stops, capacities, hasWindows);
        Rounding = (Rounding)random.Next(4);
        Travel = new Travel { Metric = OneIn(5) ? Metric.Manhattan : Metric.Euclidean, Distances = OneIn(3) ? DrawMatrix() : null };
        Travel = OneIn(5) ? Travel with { Times = DrawMatrix() } : OneIn(5) ? Travel with { Speed = OneIn(2) ? 2 : 0.8 } : Travel;
        Options = new SolveOptions { Threads = 1, Seed = seed, FewestVehicles = OneIn(4), AllowUnserved = OneIn(4) };
        Settings = new InstanceOptions { Name = $"tiny-{seed}", Rounding = Rounding };
        if (isAlone)
            KeepOnlyWindows();
        if (further != Features.None)
            Add(further);
        Instance = Instance.Create(Depots, Stops, Types, Travel, Settings);
    }

    public Depot[] Depots { get; private set; }

    public Stop[] Stops { get; private set; }

    public VehicleType[] Types { get; private set; }

    public Travel Travel { get; private set; }

    public Rounding Rounding { get; }

    public SolveOptions Options { get; }

    public InstanceOptions Settings { get; private set; }

    public Instance Instance { get; }

    public override string ToString()
    {
        using var text = new StringWriter();
        TsplibWriter.Write(text, Instance, $"fewest vehicles {Options.FewestVehicles}, allow unserved {Options.AllowUnserved}");
        return text.ToString();
    }

    private bool OneIn(int times) => random.Next(times) == 0;

    private Point Anywhere() => new(random.Next(side), random.Next(side));

    private ImmutableArray<double> Tenths(int count, int least, int most) =>
        [.. Enumerable.Range(0, count).Select(_ => random.Next(least, most + 1) / 10.0)];

    private Depot DrawDepot(bool hasWindows) => new()
    {
        Position = Anywhere(),
        Open = hasWindows && OneIn(3) ? random.Next(side) : 0,
        Close = hasWindows && OneIn(2) ? random.Next(3 * side, 8 * side) : double.PositiveInfinity,
    };

    private VehicleType[] DrawTypes(int count, int capacities, bool hasWindows)
    {
        bool hasCosts = OneIn(2), hasLimits = OneIn(2), hasOwnEnds = OneIn(3), hasShifts = hasWindows && OneIn(3);
        return [.. Enumerable.Range(0, count).Select(_ =>
        {
            var type = new VehicleType
            {
                Count = OneIn(4) ? null : random.Next(1, 4),
                Capacities = Tenths(capacities, 9, 30),
                Start = random.Next(Depots.Length),
                ShiftStart = hasShifts ? random.Next(side) : 0,
                ShiftEnd = hasShifts ? random.Next(3 * side, 7 * side) : double.PositiveInfinity,
                MaxDuration = hasLimits && OneIn(2) ? random.Next(3 * side / 2, 4 * side) : null,
                MaxDistance = hasLimits && OneIn(3) ? random.Next(3 * side / 2, 3 * side) : null,
                MaxStops = hasLimits && OneIn(3) ? random.Next(1, 5) : null,
                FixedCost = hasCosts ? random.Next(3) * side / 2 : 0,
                CostPerDistance = hasCosts ? random.Next(5) / 2.0 : 1,
            };
            return hasOwnEnds ? type with { End = OneIn(2) ? null : random.Next(Depots.Length) } : type;
        })];
    }

    private Stop[] DrawStops(int count, int capacities, bool hasWindows)
    {
        bool hasPickups = OneIn(4), hasPrizes = OneIn(4), hasAllowedTypes = OneIn(3), servicesDiffer = OneIn(3);
        double service = random.Next(2) * side / 8.0;
        return [.. Enumerable.Range(0, count).Select(_ =>
        {
            int open = hasWindows && !OneIn(3) ? random.Next(3 * side) : 0;
            return new Stop
            {
                Position = Anywhere(),
                Deliveries = Tenths(capacities, 0, 10),
                Pickups = hasPickups ? Tenths(capacities, 0, 10) : [],
                ServiceTime = servicesDiffer ? random.Next(side / 2) : service,
                Open = open,
                Close = hasWindows && !OneIn(4) ? Math.Max(side / 2, open + random.Next(2 * side)) : double.PositiveInfinity,
                Prize = hasPrizes && !OneIn(3) ? random.Next(4) * random.Next(side) : null,
                AllowedTypes = hasAllowedTypes && OneIn(2) ? [.. Enumerable.Range(0, Types.Length).Where(_ => !OneIn(Types.Length == 1 ? 12 : 3))] : null,
            };
        })];
    }

    private double[,] DrawMatrix()
    {
        int nodes = Depots.Length + Stops.Length;
        bool isSymmetric = OneIn(3), hasClosedRoads = OneIn(4);
        double[,] matrix = new double[nodes, nodes];
        for (int from = 0; from < nodes; from++)
        {
            for (int to = 0; to < nodes; to++)
                matrix[from, to] = isSymmetric && to < from ? matrix[to, from] : hasClosedRoads && OneIn(8) ? 1e6 : random.Next(4 * side) / 4.0;
        }
        return matrix;
    }
}
