namespace AntMstVrp.Formats;

/// <summary>
/// What a column may be for. <see cref="Columns"/> says which tables have it; the order here means nothing.
/// </summary>
internal enum Role
{
    Name, Id, X, Y, Lat, Lon, Position, Demand, Pickup, Type, Depot, Capacity, ServiceTime, Open, Close, Window,
    Prize, Vehicles,
    Skills, DemandSd, Shipment, PickupLat, PickupLon, PickupPlace, Release, Open2, Close2, Window2, Backhaul,
    Priority, Status, Day, Sequence,
    Vehicle, VehicleType, VehicleId, Driver, Registration, Count, Available, Start, End, StartLat, StartLon,
    EndLat, EndLon,
    OpenRoute, Returns, ShiftStart, ShiftEnd, Shift, MaxDuration, MaxDistance, MaxStops, FixedCost, CostPerDistance,
    VehicleSkills, CostPerHour, Speed, MaxTrips, LoadingTime, Break, BreakStart, BreakEnd, BreakWindow, BreakAfter,
    LatestStart, MaxDrivingTime,
    From, To, Distance, Duration,
}

/// <summary>The tables that a planner may have.</summary>
[Flags]
internal enum TableKind
{
    Stops = 1,
    Depots = 2,
    Fleet = 4,
    Pairs = 8,
}
