using AntMstVrp.Kernels;
using AntMstVrp.Problem;
using static System.FormattableString;

namespace AntMstVrp.Experiments.Data;

/// <summary>
/// Makes random instances in nearly linear time. The same settings give the same instance on every machine.
/// </summary>
internal sealed record Generator
{
    /// <summary>How a <see cref="Recipe"/> begins.</summary>
    public const string Command = "antmst generate";

    public int Customers { get; init; } = 100;

    public Scatter Layout { get; init; }

    /// <summary>The customers that fill a vehicle, on average.</summary>
    public double RouteSize { get; init; } = 10;

    public DepotPosition Depot { get; init; }

    public DemandRange Demands { get; init; } = DemandRange.Usual;

    public long Seed { get; init; } = 1;

    public Rounding Rounding { get; init; } = Rounding.Nearest;

    public string? Name { get; init; }

    public Family Family { get; init; } = new();

    /// <summary>The command that makes this instance, but for its name.</summary>
    public string Recipe =>
        Invariant($"{Command} --customers {Customers} --layout {Word(Layout)} --route-size {RouteSize}")
            .ToLowerInvariant()
        + (Depot == DepotPosition.Central ? "" : $" --depot-position {Word(Depot)}")
        + (Demands == DemandRange.Usual ? "" : $" --demands {Demands}")
        + Invariant($" --seed {Seed} --rounding {Word(Rounding)}")
        + Family.Flags;

    /// <summary>A name that holds every setting which is not the usual one, and the seed.</summary>
    public string FullName =>
        Stem
        + (RouteSize == new Generator().RouteSize ? "" : Invariant($"-r{RouteSize}"))
        + (Rounding == Rounding.Nearest ? "" : $"-{Word(Rounding)}")
        + Invariant($"-s{Seed}");

    private string Stem =>
        Invariant($"{Word(Layout)}{Family.NamePart}-{Customers}")
        + (Depot == DepotPosition.Central ? "" : $"-{Word(Depot)}")
        + (Demands == DemandRange.Usual ? "" : Invariant($"-d{Demands.Low}to{Demands.High}"));

    // The square grows with the customers, so that rounded distances between neighbours keep their meaning.
    private int Side => Math.Max(1000, (int)(50 * Math.Sqrt(Customers)));

    /// <exception cref="ArgumentException">A setting is out of range.</exception>
    public Instance Generate() => Family.IsPlain ? GeneratePlain() : Plant().Instance;

    /// <exception cref="ArgumentException">A setting is out of range.</exception>
    public Planting Plant() => new(GeneratePlain(), Family, Demands, Side, Seed);

    /// <exception cref="ArgumentException">A setting is out of range.</exception>
    public void Validate()
    {
        Family.Validate(Customers);
        InstanceRules.Require(
            Depot == DepotPosition.Central || Family.Depots == 1,
            "--depot-position places a single depot, and --depots places several at random");
        InstanceRules.Require(
            Customers is >= 1 and < InstanceRules.MaxNodes,
            Invariant($"the number of customers must be from 1 to {InstanceRules.MaxNodes - 1:N0}"));
        InstanceRules.Require(RouteSize is >= 1 and <= 1e9, "the route size must be from 1 to 1e9");
    }

    private static string Word<T>(T value)
        where T : struct, Enum => value.ToString().ToLowerInvariant();

    private Instance GeneratePlain()
    {
        Validate();
        var random = new RandomStream(Seed, Customers, (int)Layout);
        int side = Side;
        var centres = new Point[Layout == Scatter.Clustered ? Math.Max(3, (int)(Math.Sqrt(Customers) / 2)) : 0];
        for (int centre = 0; centre < centres.Length; centre++)
            centres[centre] = Anywhere(ref random, side);

        var points = new Point[Customers + 1];
        double[] demands = new double[Customers + 1];
        for (int customer = 1; customer <= Customers; customer++)
        {
            points[customer] = centres.Length == 0 ? Anywhere(ref random, side) : InCluster(ref random, centres, side);
            demands[customer] = Demands.Draw(ref random);
        }
        points[0] = Depot switch
        {
            DepotPosition.Central => new Point(side / 2, side / 2),
            DepotPosition.Corner => new Point(0, 0),
            _ => Anywhere(ref random, side),
        };
        double capacity = Math.Max(demands.Max(), Math.Ceiling(RouteSize * demands.Sum() / Customers));
        string name = Name ?? Stem + (Seed == 1 ? "" : Invariant($"-s{Seed}"));
        return Instance.FromCoordinates(points, demands, capacity, new InstanceOptions { Name = name, Rounding = Rounding });
    }

    private static Point Anywhere(ref RandomStream random, int side) => new(random.Next(side + 1), random.Next(side + 1));

    private static Point InCluster(ref RandomStream random, Point[] centres, int side)
    {
        Point centre = centres[random.Next(centres.Length)];
        int spread = (int)(side / (4 * Math.Sqrt(centres.Length)));
        return new Point(Around(ref random, centre.X, spread, side), Around(ref random, centre.Y, spread, side));
    }

    // A sum of uniform integers is bell-shaped, and needs no library function that differs between machines.
    private static double Around(ref RandomStream random, double centre, int spread, int side)
    {
        while (true)
        {
            double value = centre + random.Next(spread) + random.Next(spread) - random.Next(spread) - random.Next(spread);
            if (value >= 0 && value <= side)
                return value;
        }
    }
}

/// <summary>How generated customers are placed.</summary>
internal enum Scatter
{
    Uniform,
    Clustered,
}

/// <summary>Where a generated depot lies in the square.</summary>
internal enum DepotPosition
{
    Central,
    Corner,
    Random,
}
