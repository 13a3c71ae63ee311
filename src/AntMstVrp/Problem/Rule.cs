namespace AntMstVrp;

/// <summary>A rule that a plan must keep.</summary>
public enum Rule
{
    /// <summary>Some stops allow only some vehicle types.</summary>
    AllowedTypes,

    /// <summary>The load must fit.</summary>
    Capacity,

    /// <summary>Service must start within a stop's window.</summary>
    TimeWindow,

    /// <summary>A route must lie within its vehicle's shift and its depots' hours.</summary>
    Shift,

    /// <summary>A route may take only so long.</summary>
    Duration,

    /// <summary>A route may be only so long.</summary>
    Distance,

    /// <summary>A route may have only so many stops.</summary>
    StopCount,

    /// <summary>A vehicle may drive for only so long.</summary>
    DrivingTime,

    /// <summary>A route must need no refill with a given probability.</summary>
    Reliability,

    /// <summary>A driver must rest.</summary>
    Break,

    /// <summary>One vehicle picks a shipment up and then delivers it.</summary>
    Shipment,
}
