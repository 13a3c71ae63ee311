using System.Text.RegularExpressions;

namespace AntMstVrp.Tuned;

/// <summary>
/// What a problem has beyond one depot and identical vehicles with one capacity. A rule counts only if it can bind:
/// see <see cref="BindingRules"/>.
/// </summary>
[Flags]
internal enum Traits
{
    None = 0,

    /// <summary>A stop can be reached too late, or waiting can break a limit on time.</summary>
    TimeWindows = 1 << 0,

    /// <summary>Travel time matters, and is no multiple of distance.</summary>
    TravelTimes = 1 << 1,

    /// <summary>Where no vehicle waits, a shift and a depot's hours are such a limit too.</summary>
    DurationLimit = 1 << 2,
    DistanceLimit = 1 << 3,
    StopLimit = 1 << 4,
    SeveralLoads = 1 << 5,
    Pickups = 1 << 6,
    AllowedVehicles = 1 << 7,
    Prizes = 1 << 8,
    OpenRoutes = 1 << 9,
    SeveralDepots = 1 << 10,
    SeveralVehicleTypes = 1 << 11,
    MixedCapacities = 1 << 12,
    VehicleCosts = 1 << 13,
    Sequences = 1 << 14,
    Shipments = 1 << 15,
    SeveralTrips = 1 << 16,
    ReleaseTimes = 1 << 17,
    Backhauls = 1 << 18,
    Breaks = 1 << 19,
    SeveralWindows = 1 << 20,
    VehicleSpeeds = 1 << 21,
    TimeCosts = 1 << 22,

    /// <summary>Where time is a multiple of distance, this is a limit on distance instead.</summary>
    DrivingLimit = 1 << 23,
    UncertainDemand = 1 << 24,
}

internal static partial class TraitNames
{
    /// <summary>As in "capacity, time windows, several depots".</summary>
    public static string InWords(this Traits traits) =>
        (traits == Traits.None ? "capacity" : $"capacity, {InnerCapital().Replace($"{traits}", " $0")}").ToLowerInvariant();

    [GeneratedRegex("(?<=[a-z])[A-Z]")]
    private static partial Regex InnerCapital();
}
