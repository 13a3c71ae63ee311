using AntMstVrp.Problem;

namespace AntMstVrp.Tests.Problem;

// The rules that a tiny problem has only on request.
internal sealed partial class TinyProblem
{
    /// <summary>Here <see cref="Features.AllowedTypes"/> stands for skills.</summary>
    public static readonly Features[] FurtherRules =
    [
        Features.Shipments, Features.Trips, Features.Releases, Features.Backhauls, Features.Breaks,
        Features.SeveralWindows, Features.VehicleSpeeds, Features.TimeCosts, Features.LatestStarts,
        Features.DrivingLimits, Features.AllowedTypes, Features.UncertainDemand,
    ];

    private static readonly string[] SkillNames = ["crane", "fridge"];

    /// <summary>A problem with a random choice of the further rules, among those that go together.</summary>
    public static TinyProblem Mixed(int seed)
    {
        var random = new Random(~seed);
        Features rules =
            FurtherRules[..^1].Where(_ => random.Next(5) < 2).Aggregate(Features.None, (all, rule) => all | rule);
        if (rules.HasFlag(Features.Shipments | Features.Backhauls))
            rules &= ~(random.Next(2) == 0 ? Features.Shipments : Features.Backhauls);
        if (seed % 10 == 0)
            rules = (rules & (Features.AllowedTypes | Features.VehicleSpeeds)) | Features.UncertainDemand;
        return new(seed, rules == Features.None ? Features.Trips : rules);
    }

    private void KeepOnlyWindows()
    {
        Depots = Depots[..1];
        Types = [.. Types.Select(type => new VehicleType { Count = type.Count, Capacities = Types[0].Capacities[..1] })];
        Stops = [.. Stops.Select(stop => new Stop { Position = stop.Position, Deliveries = stop.Deliveries[..1],
            Open = stop.Open, Close = stop.Close })];
        Travel = new Travel();
    }

    private void Add(Features rules)
    {
        Stops = [.. Stops.Take(5).Select(stop => With(stop, rules))];
        Types = [.. Types.Select(type => With(type, rules))];
        Travel = Travel with
        {
            Distances = Travel.Distances is null ? null : DrawMatrix(),
            Times = Travel.Times is null ? null : DrawMatrix()
        };
        Settings = Settings with { BackhaulsLast = rules.HasFlag(Features.Backhauls) };
        for (int pickup = 1; rules.HasFlag(Features.Shipments) && pickup < Stops.Length; pickup += random.Next(2, 4))
        {
            Stop first = Stops[pickup], to = Stops[pickup - 1];
            Stops[pickup] = first with { Deliveries = [], Pickups = first.Deliveries, DeliverTo = pickup - 1, Open = 0 };
            Stops[pickup - 1] =
                to with { Deliveries = first.Deliveries, Pickups = [], Close = to.Close + side, Prize = first.Prize };
        }
        if (rules.HasFlag(Features.UncertainDemand))
            MakeUncertain();
    }

    private Stop With(Stop stop, Features rules)
    {
        bool Has(Features rule) => rules.HasFlag(rule) && !OneIn(3);
        TimeWindow DrawWindow(int part) =>
            random.Next(part * side, (part + 1) * side) is var open ? new(open, open + random.Next(side / 2)) : default;
        if (Has(Features.Releases))
            stop = stop with { Release = random.Next(side), Close = stop.Close + side };
        if (Has(Features.SeveralWindows))
            stop = stop with
            {
                Open = 0,
                Close = double.PositiveInfinity,
                Windows = [DrawWindow(2), DrawWindow(random.Next(2))]
            };
        if (Has(Features.AllowedTypes))
            stop = stop with { Skills = [.. SkillNames.Where(_ => OneIn(3))] };
        if (rules.HasFlag(Features.Backhauls))
            stop = OneIn(3) ? stop with { Deliveries = [], Pickups = stop.Deliveries } : stop with { Pickups = [] };
        return stop;
    }

    private VehicleType With(VehicleType type, Features rules)
    {
        bool Has(Features rule) => rules.HasFlag(rule) && !OneIn(5);
        if (Has(Features.Trips))
        {
            type = type with
            {
                Count = random.Next(1, 3),
                Capacities = Tenths(type.Capacities.Length, 10, 13),
                MaxTrips = OneIn(2) ? null : random.Next(2, 4),
                LoadingTime = random.Next(3) * side / 8.0,
                ReloadDepot = OneIn(2) ? null : random.Next(Depots.Length),
            };
        }
        return type with
        {
            Break = Has(Features.Breaks) ? DrawBreak() : null,
            SpeedFactor = Has(Features.VehicleSpeeds) ? random.Next(2, 9) / 4.0 : 1,
            CostPerTime = Has(Features.TimeCosts) ? random.Next(1, 5) / 2.0 : 0,
            LatestStart = Has(Features.LatestStarts) ? type.ShiftStart + random.Next(side) : double.PositiveInfinity,
            MaxDrivingTime = Has(Features.DrivingLimits) ? random.Next(3 * side / 2, 3 * side) : null,
            MaxDuration = type.MaxDuration ?? (rules.HasFlag(Features.LatestStarts) ? 3 * side : null),
            Skills = [.. SkillNames.Where(_ => Has(Features.AllowedTypes)).Select(skill => skill.ToUpperInvariant())],
        };
    }

    private DriverBreak DrawBreak()
    {
        var rest = new DriverBreak
        {
            Duration = random.Next(1, side),
            MaxWorkBefore = OneIn(3) ? random.Next(1, 2 * side) : null
        };
        int earliest = random.Next(2 * side);
        return OneIn(3) ? rest : rest with { Earliest = earliest, Latest = earliest + random.Next(side / 2) };
    }

    private void MakeUncertain()
    {
        bool isNormal = OneIn(2);
        Depots = [.. Depots.Select(depot => new Depot { Position = depot.Position })];
        Types = [.. Types.Select(type => type with
        {
            Capacities = type.Capacities[..1], ShiftStart = 0, ShiftEnd = double.PositiveInfinity, MaxDuration = null,
                MaxDistance = null,
        })];
        Stops = [.. Stops.Select(stop => stop with
        {
            Deliveries = stop.Deliveries[..1], Pickups = [], Open = 0, Close = double.PositiveInfinity,
            DemandDeviation = isNormal && OneIn(2) ? random.Next(1, 5) / 10.0 : null,
        })];
        var uncertainty = isNormal
            ? new Uncertainty { Distribution = DemandDistribution.Normal, Variation = 0.3 }
            : new Uncertainty { DemandUnit = OneIn(2) ? 0.1 : 0.25 };
        Settings = Settings with { Uncertainty = uncertainty with { Reliability = OneIn(2) ? 0.8 : null } };
    }
}
