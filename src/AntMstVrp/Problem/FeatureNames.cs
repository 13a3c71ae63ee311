namespace AntMstVrp.Problem;

/// <summary>Features in the user's words.</summary>
internal static class FeatureNames
{
    private static readonly (Features Feature, string Name)[] All =
    [
        (Features.TimeWindows, "time windows"),
        (Features.SeveralDepots, "several depots"),
        (Features.MixedFleet, "a mixed fleet"),
        (Features.OpenRoutes, "open routes"),
        (Features.Prizes, "optional stops"),
        (Features.Pickups, "pickups"),
        (Features.SeveralCapacities, "several capacities"),
        (Features.AllowedTypes, "stops that only some vehicles may serve"),
        (Features.VehicleCosts, "vehicle costs"),
        (Features.DistanceLimits, "a limit on distance"),
        (Features.StopLimits, "a limit on stops"),
        (Features.ServiceTimes, "service times that differ"),
        (Features.TravelTimes, "separate travel times"),
        (Features.Shipments, "shipments"),
        (Features.Trips, "several trips"),
        (Features.Releases, "release times"),
        (Features.Backhauls, "backhauls last"),
        (Features.Breaks, "breaks"),
        (Features.SeveralWindows, "several windows for a stop"),
        (Features.VehicleSpeeds, "speeds by vehicle"),
        (Features.TimeCosts, "a cost of time"),
        (Features.LatestStarts, "a latest start"),
        (Features.DrivingLimits, "a limit on driving time"),
        (Features.UncertainDemand, "uncertain demand"),
    ];

    /// <summary>Such as "time windows, several depots and pickups".</summary>
    public static string InWords(this Features features)
    {
        string[] names = [.. All.Where(known => features.HasFlag(known.Feature)).Select(known => known.Name)];
        return names.Length > 1 ? $"{string.Join(", ", names[..^1])} and {names[^1]}" : string.Concat(names);
    }
}
