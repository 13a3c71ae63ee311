namespace AntMstVrp.Problem;

/// <summary>
/// What an instance has beyond one depot and like vehicles with a capacity, a count and a duration limit.
/// </summary>
[Flags]
internal enum Features
{
    None = 0,

    /// <summary>A stop, a depot or a shift opens after 0, or closes.</summary>
    TimeWindows = 1,

    /// <summary>Service times differ between stops.</summary>
    ServiceTimes = 2,

    /// <summary>Travel time is not distance.</summary>
    TravelTimes = 4,
    SeveralDepots = 8,
    OpenRoutes = 16,

    /// <summary>There are several vehicle types.</summary>
    MixedFleet = 32,

    /// <summary>A fixed cost is not 0, or a cost per distance is not 1.</summary>
    VehicleCosts = 64,
    DistanceLimits = 128,
    StopLimits = 256,

    /// <summary>Some vehicle type may not serve some stop.</summary>
    AllowedTypes = 512,
    SeveralCapacities = 1024,
    Pickups = 2048,
    Prizes = 4096,

    /// <summary>Some stops must keep their order on a route.</summary>
    Sequences = 8192,
    Shipments = 1 << 14,

    /// <summary>Some vehicle may reload.</summary>
    Trips = 1 << 15,
    Releases = 1 << 16,

    /// <summary>There are pickups, and they must follow a trip's deliveries.</summary>
    Backhauls = 1 << 17,
    Breaks = 1 << 18,
    SeveralWindows = 1 << 19,
    VehicleSpeeds = 1 << 20,
    TimeCosts = 1 << 21,
    LatestStarts = 1 << 22,
    DrivingLimits = 1 << 23,
    UncertainDemand = 1 << 24,

    /// <summary>The rules on time that go beyond windows, shifts and a duration limit.</summary>
    WorkingTime = Releases | Breaks | SeveralWindows | VehicleSpeeds | TimeCosts | LatestStarts | DrivingLimits,
}
