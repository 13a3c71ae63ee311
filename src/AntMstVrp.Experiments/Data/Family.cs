using AntMstVrp.Problem;
using static System.FormattableString;

namespace AntMstVrp.Experiments.Data;

/// <summary>The rules that a generated instance has beyond one depot and one capacity.</summary>
internal sealed record Family
{
    public const int MostDepots = 100, MostVehicleTypes = 20, MostCapacities = 8;

    /// <summary>A file lists the stops of each vehicle, so it grows with the square of the stops.</summary>
    private const int MostRestrictedCustomers = 10_000;

    private const Features OfTheClock =
        Features.Releases | Features.Breaks | Features.SeveralWindows | Features.LatestStarts;

    /// <summary>The rules that <see cref="Further"/> can hold, with their flags.</summary>
    public static IReadOnlyList<(Features Rule, string Flag, string Help)> FurtherRules { get; } =
    [
        (Features.Shipments, "shipments", "Pair most customers as the pickup and the delivery of a shipment"),
        (Features.Backhauls, "backhauls-last", "Make a third of the customers pickups that follow all deliveries"),
        (Features.Trips, "trips", "Let a smaller fleet reload, for up to three trips each"),
        (Features.Releases, "releases", "Give half of the customers' goods a release time; implies --windows"),
        (Features.Breaks, "breaks", "Give each driver a break around midday; implies --windows"),
        (Features.SeveralWindows, "several-windows", "Give half of the customers a second window; implies --windows"),
        (Features.LatestStarts, "latest-start",
            "Limit how late a vehicle leaves and how long it is out; implies --windows"),
        (Features.DrivingLimits, "max-driving-time", "Limit the driving time of a route"),
        (Features.VehicleSpeeds, "speeds", "Make the smaller vehicles faster"),
        (Features.TimeCosts, "cost-per-time", "Charge for the duration of a route"),
        (Features.AllowedTypes, "skills", "Make a third of the customers need a skill that one size of vehicle has"),
    ];

    public bool HasWindows { get => field || Has(OfTheClock); init; }

    public int Depots { get; init; } = 1;

    /// <summary>The sizes of vehicle. Every depot has each.</summary>
    public int VehicleTypes { get; init; } = 1;

    /// <summary>Whether some stops take only the smaller vehicles.</summary>
    public bool IsRestricted { get; init; }

    public bool IsOpen { get; init; }

    public bool HasPrizes { get; init; }

    public bool HasPickups { get; init; }

    public int Capacities { get; init; } = 1;

    /// <summary>Any of the <see cref="FurtherRules"/>.</summary>
    public Features Further { get; init; }

    public Uncertainty? Uncertainty { get; init; }

    public bool IsPlain => this == new Family();

    /// <summary>The flags of <c>generate</c> that ask for this, each after a space.</summary>
    public string Flags =>
        Switch("windows", HasWindows) + Count("depots", Depots) + Count("vehicle-types", VehicleTypes) + Switch("restricted", IsRestricted)
        + Switch("open", IsOpen) + Switch("prizes", HasPrizes) + Switch("pickups", HasPickups)
            + Count("capacities", Capacities)
        + string.Concat(FurtherRules.Select(rule => Switch(rule.Flag, Has(rule.Rule)))) + UncertaintyFlags;

    /// <summary>The same as part of a name: <c>-windows-depots3</c>.</summary>
    public string NamePart =>
        Flags.Replace(" --", "-", StringComparison.Ordinal).Replace(" ", "", StringComparison.Ordinal);

    private string UncertaintyFlags => Uncertainty is null ? "" :
        $" --stochastic {Uncertainty.Distribution}".ToLowerInvariant()
        + Number("demand-unit", Uncertainty.DemandUnit == 1 ? null : Uncertainty.DemandUnit)
        + Number("demand-cv", Uncertainty.Variation) + Number("reliability", Uncertainty.Reliability);

    public bool Has(Features rules) => (Further & rules) != 0;

    /// <exception cref="ArgumentException">A setting is out of range.</exception>
    public void Validate(int customers)
    {
        InstanceRules.Require(
            Depots is >= 1 and <= MostDepots && VehicleTypes is >= 1 and <= MostVehicleTypes && Capacities is >= 1 and <= MostCapacities,
            Invariant($"there can be 1 to {MostDepots} depots, {MostVehicleTypes} vehicle types and {MostCapacities} capacities"));
        InstanceRules.Require(!IsRestricted || VehicleTypes > 1, "--restricted needs --vehicle-types 2 or more");
        InstanceRules.Require(!Has(Features.AllowedTypes) || VehicleTypes > 1,
            "--skills needs --vehicle-types 2 or more");
        InstanceRules.Require(!Has(Features.Backhauls) || !HasPickups,
            "--backhauls-last makes its own pickups; leave out --pickups");
        InstanceRules.Require(
            !(IsRestricted || Has(Features.AllowedTypes)) || customers <= MostRestrictedCustomers,
            Invariant($"--restricted and --skills take at most {MostRestrictedCustomers:N0} customers, since the file lists those of each vehicle"));
    }

    private static string Switch(string name, bool isOn) => isOn ? $" --{name}" : "";

    private static string Number(string name, double? value) => value is null ? "" : Invariant($" --{name} {value}");

    private static string Count(string name, int count) => count > 1 ? Invariant($" --{name} {count}") : "";
}
