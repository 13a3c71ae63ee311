using AntMstVrp.Problem;
using static System.FormattableString;

namespace AntMstVrp.Experiments.Data;

/// <summary>The rules that a generated instance has beyond one depot and one capacity. Any can go with any other.</summary>
internal sealed record Family
{
    public const int MostDepots = 100, MostVehicleTypes = 20, MostCapacities = 8;

    /// <summary>A file lists the stops of each vehicle, so it grows with the square of the stops.</summary>
    private const int MostRestrictedCustomers = 10_000;

    public bool HasWindows { get; init; }

    public int Depots { get; init; } = 1;

    /// <summary>The sizes of vehicle. Every depot has each.</summary>
    public int VehicleTypes { get; init; } = 1;

    /// <summary>Whether some stops take only the smaller vehicles.</summary>
    public bool IsRestricted { get; init; }

    public bool IsOpen { get; init; }

    public bool HasPrizes { get; init; }

    public bool HasPickups { get; init; }

    public int Capacities { get; init; } = 1;

    public bool IsPlain => this == new Family();

    /// <summary>The flags of <c>generate</c> that ask for this, each after a space.</summary>
    public string Flags =>
        Switch("windows", HasWindows) + Count("depots", Depots) + Count("vehicle-types", VehicleTypes) + Switch("restricted", IsRestricted)
        + Switch("open", IsOpen) + Switch("prizes", HasPrizes) + Switch("pickups", HasPickups) + Count("capacities", Capacities);

    /// <summary>The same as part of a name: <c>-windows-depots3</c>.</summary>
    public string NamePart =>
        Flags.Replace(" --", "-", StringComparison.Ordinal).Replace(" ", "", StringComparison.Ordinal);

    /// <exception cref="ArgumentException">A setting is out of range.</exception>
    public void Validate(int customers)
    {
        InstanceRules.Require(
            Depots is >= 1 and <= MostDepots && VehicleTypes is >= 1 and <= MostVehicleTypes && Capacities is >= 1 and <= MostCapacities,
            Invariant($"there can be 1 to {MostDepots} depots, {MostVehicleTypes} vehicle types and {MostCapacities} capacities"));
        InstanceRules.Require(!IsRestricted || VehicleTypes > 1, "--restricted needs --vehicle-types 2 or more");
        InstanceRules.Require(
            !IsRestricted || customers <= MostRestrictedCustomers,
            Invariant($"--restricted takes at most {MostRestrictedCustomers:N0} customers, since the file lists those of each vehicle"));
    }

    private static string Switch(string name, bool isOn) => isOn ? $" --{name}" : "";

    private static string Count(string name, int count) => count > 1 ? Invariant($" --{name} {count}") : "";
}
