namespace AntMstVrp.Formats;

/// <summary>
/// What one word of a heading may mean, in any language. The phrases of <see cref="Columns"/> use these names.
/// </summary>
internal enum Sense
{
    Filler, One, Two, Unknown,
    Name, Title, Id, Code, Index, Number, Count, Type, Total, Mean, Deviation,
    Stop, Stops, Customer, Place, Address, Order, Shipment, Pair, Depot, Home,
    X, Y, Lat, Lon, Breite, Laenge, Position,
    Demand, Quantity, Load, Amount, Delivery, Pickup, Return, Backhaul, Capacity,
    Weight, Volume, Pieces, Goods, Unit, Each, Gross, Size,
    Time, Duration, Length, Date, Day, Period, Service, Unload, Wait, Shift, Break, Release,
    Window, Open, Close, Ready, Due, Earliest, Latest, Early, Late, Start, End, From, To, Before, After,
    Arrival, Departure,
    Vehicle, Vehicles, Driver, Registration, Route, Trip, Trips, Reload, Drive, Distance, Range, Speed,
    Max, Min, Least, Per, Allowed, Required, Available, Status, Skill, Equipment, Priority, Sequence, Zone, Rule,
    Cost, Rate, Fixed, Startup, Variable, Running, Prize, Penalty,
    Remark, Record, Value, Specification,
}
