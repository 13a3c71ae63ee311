using static AntMstVrp.Formats.TableKind;

namespace AntMstVrp.Formats;

/// <summary>
/// The one table of columns: each role with its tables, its content and its phrases. A heading has a role only if a
/// phrase and the further senses of that row account for every one of its words. Of two rows that fit equally well, the
/// earlier wins. A row with a refusal is a rule that the solver cannot keep.
/// </summary>
internal static class Columns
{
    private const TableKind Places = Stops | Depots;

    private const string OfLoad = "demand quantity load amount weight volume total count size mean required one two";
    private const string OfWindow = "time window arrival service available allowed required one";
    private const string OfShift = "time shift window service delivery available day one";
    private const string OfLimit = "max per day shift total allowed";
    private const string OfLabel = "name id code number";

    public static IReadOnlyList<ColumnKind> All { get; } =
    [
        new(Role.Shipment, Stops, Content.Group, "shipment id, shipment, shipment number, pair", OfLabel),
        new(Role.Id, Places, Content.Key,
            "id, stop id, customer id, place id, number, customer number, ?code, ?order, ?shipment, ?index",
            "id number code"),
        new(Role.Name, Places, Content.Label,
            "name, stop name, customer name, place name, stop, customer, place, ?title, ?address", "address"),
        new(Role.Name, Depots, Content.Label, "depot"),
        new(Role.Lat, Places, Content.Angle, "lat, ?breite", "position address y"),
        new(Role.Lon, Places, Content.Angle, "lon, ?laenge", "position address x"),
        new(Role.X, Places, Content.Coordinate, "x", "position"),
        new(Role.Y, Places, Content.Coordinate, "y", "position"),
        new(Role.Position, Places, Content.Pair, "position, lat lon, x y", "position"),
        new(Role.Demand, Stops, Content.Load,
            "demand, quantity, load, delivery, weight, volume, pieces, order size, demand *, "
            + "demand per day, demand period, demand value, ?amount, ?goods, ?count",
            $"{OfLoad} gross day"),
        new(Role.Pickup, Stops, Content.Load,
            "pickup, pickup *, return quantity, return weight, return volume, return pieces", $"{OfLoad} gross"),
        new(Role.Capacity, Stops, Content.Load, "capacity, capacity *", $"{OfLoad} vehicle max"),
        new(Role.Type, Places, Content.Label, "type", "service"),
        new(Role.Depot, Stops, Content.Label, "depot", $"{OfLabel} home start from"),
        new(Role.Window, Places, Content.Span, "window, ?open, ?time, ?available, ?shift, ?from to",
            $"{OfWindow} open close"),
        new(Role.Open, Places, Content.TimeOfDay,
            "open, ready, earliest, window start, window from, window least, start time, from time, available from, "
            + "window early, early time, ?from, ?start, ?after, ?early", $"{OfWindow} open ready earliest start from"),
        new(Role.Close, Places, Content.TimeOfDay,
            "close, due, due date, latest, latest start, window end, window to, window max, end time, to time, open to, "
            + "available to, window late, late time, ?to, ?end, ?before, ?stop", $"{OfWindow} close due to"),
        new(Role.Close, Depots, Content.TimeOfDay, "latest return, latest end", "time"),
        new(Role.ServiceTime, Stops, Content.Duration,
            "service, stop time, unload, place time, ?duration, ?load time",
            "time service unload per mean total required"),
        new(Role.Prize, Stops, Content.Money, "prize, ?penalty", "total"),
        new(Role.Vehicles, Stops, Content.Label,
            "vehicles, allowed vehicle, required vehicle, home vehicle, vehicle type, ?vehicle, ?driver",
            $"{OfLabel} allowed required type home registration"),

        new(Role.Skills, Stops, Content.Skills, "skill, ?equipment", "required vehicle driver type"),
        new(Role.DemandSd, Stops, Content.Load, "deviation", OfLoad),
        new(Role.PickupLat, Stops, Content.Angle, "pickup lat, from lat, pickup y, from y", "position"),
        new(Role.PickupLon, Stops, Content.Angle, "pickup lon, from lon, pickup x, from x", "position"),
        new(Role.PickupPlace, Stops, Content.Label,
            "pickup position, pickup place, pickup address, pickup id, pickup lat lon", OfLabel),
        new(Role.Release, Stops, Content.TimeOfDay, "release", "time date"),
        new(Role.Window2, Stops, Content.Span, "window two, ?open two, ?time two", OfWindow),
        new(Role.Open2, Stops, Content.TimeOfDay,
            "open two, ready two, earliest two, window start two, ?start two, ?from two",
            $"{OfWindow} from"),
        new(Role.Close2, Stops, Content.TimeOfDay, "close two, due two, latest two, window end two, ?end two, ?to two",
            $"{OfWindow} to"),
        new(Role.Backhaul, Stops, Content.Label, "backhaul", OfLoad)
        {
            Refusal = "backhauls are read from a column 'pickup' or a type 'backhaul', with --backhauls-last",
        },
        new(Role.Priority, Stops, Content.Label, "priority", "type code")
        {
            Refusal = "priorities are not supported; a column 'prize' says what a stop is worth",
            Binds = (cells, options) => options.AllowUnserved && cells.Distinct().Skip(1).Any(),
        },
        new(Role.Status, Stops, Content.State, "status, available")
        {
            Refusal = "it marks some stops as not to be served; remove their rows",
            Binds = (cells, _) => cells.Any(cell => Vocabulary.Says(Word.Off, cell) || Vocabulary.Says(Word.No, cell)),
        },
        new(Role.Day, Stops, Content.Date, "date, day", "due service required allowed pickup")
        {
            Refusal = "a plan is for one day; keep the rows of one",
            Binds = (cells, _) => cells.Select(Clock.DateIn).Distinct().Skip(1).Any(),
        },
        new(Role.Sequence, Stops, Content.Label, "sequence, stop order", "number")
        {
            Refusal = "an order of visits is kept only from a plan (--initial)",
            Binds = (cells, _) => !CellText.AreConsecutive(cells),
        },

        new(Role.Count, Fleet, Content.Count, "count, count vehicles, vehicles, quantity, available, ?number",
            "count quantity available max total size unit"),
        new(Role.Available, Fleet, Content.State, "available, status"),
        new(Role.VehicleType, Fleet, Content.Label, "type, vehicle type, type id, type name, ?size", OfLabel),
        new(Role.Driver, Fleet, Content.Label, "driver, driver name, driver id, driver code", "home"),
        new(Role.Registration, Fleet, Content.Label, "registration, registration number", OfLabel),
        new(Role.VehicleId, Fleet, Content.Label, "id, vehicle id, vehicle number, unit number, code, ?number, ?index",
            "id code unit"),
        new(Role.Vehicle, Fleet, Content.Label, "name, vehicle name, vehicle, ?title"),
        new(Role.OpenRoute, Fleet, Content.Flag, "open, open route, open end"),
        new(Role.Returns, Fleet, Content.Flag, "return, return depot, return start", "required home"),
        new(Role.Start, Fleet, Content.Place, "start, depot, from, departure, start depot, start place, ?place",
            $"{OfLabel} depot place address position home"),
        new(Role.End, Fleet, Content.Place, "end, to, arrival, end depot, end place, return depot",
            $"{OfLabel} depot place address position"),
        new(Role.StartLat, Fleet, Content.Angle, "start lat, depot lat, from lat, lat, start y, depot y",
            "position place home depot"),
        new(Role.StartLon, Fleet, Content.Angle, "start lon, depot lon, from lon, lon, start x, depot x",
            "position place home depot"),
        new(Role.EndLat, Fleet, Content.Angle, "end lat, to lat, end y", "position place depot"),
        new(Role.EndLon, Fleet, Content.Angle, "end lon, to lon, end x", "position place depot"),
        new(Role.Shift, Fleet, Content.Span, "shift, window, ?time, ?available, ?open", OfShift),
        new(Role.ShiftStart, Fleet, Content.TimeOfDay,
            "shift start, shift from, earliest, available from, start time, from time, departure time, open, ready, "
            + "window start, window from, window early, service start, ?start, ?from, ?departure",
            $"{OfShift} start from departure"),
        new(Role.ShiftEnd, Fleet, Content.TimeOfDay,
            "shift end, shift to, latest, available to, end time, to time, return time, close, due, open to, "
            + "window end, window to, window late, service end, ?end, ?to, ?return, ?arrival",
            $"{OfShift} end to return arrival depot"),
        new(Role.MaxDuration, Fleet, Content.Duration,
            "max time, max shift, duration, shift length, shift time, available time", $"{OfLimit} time"),
        new(Role.MaxDistance, Fleet, Content.Distance, "max distance, range, distance, max route length",
            $"{OfLimit} drive trip running"),
        new(Role.MaxStops, Fleet, Content.Count, "max stop, max stops, max customer, max order, max delivery, stops",
            $"{OfLimit} count number trip"),
        new(Role.Capacity, Fleet, Content.Load,
            "capacity, capacity *, capacity total, capacity per vehicle, capacity per trip, "
            + "load, weight, volume, pieces, demand, max quantity, ?goods",
            "quantity load amount weight volume count size max allowed each delivery one two"),
        new(Role.FixedCost, Fleet, Content.Money,
            "fixed cost, fixed, startup cost, cost day, cost vehicle, cost route, cost trip, cost per shift",
            "per day trip startup total"),
        new(Role.CostPerDistance, Fleet, Content.Money, "cost distance, variable cost, ?rate, ?per distance",
            "per unit variable running drive mean total"),

        new(Role.VehicleSkills, Fleet, Content.Skills, "skill, ?equipment", "type available"),
        new(Role.CostPerHour, Fleet, Content.Money, "cost time", "per unit variable shift"),
        new(Role.Speed, Fleet, Content.Count, "speed, distance per time", "mean drive distance per time"),
        new(Role.MaxTrips, Fleet, Content.Label, "max trip, trips, reload", $"{OfLimit} count"),
        new(Role.LoadingTime, Fleet, Content.Duration, "load time, reload time, service time", "time depot"),
        new(Role.LoadingTime, Depots, Content.Duration, "load time, reload time, service", "time depot")
        {
            Refusal = "the time of a reload belongs in the fleet (loading_time); for the first load, "
                + "let the shift start later",
        },
        new(Role.BreakWindow, Fleet, Content.Span, "break window, ?break", "time"),
        new(Role.Break, Fleet, Content.Duration, "break", "time length required min"),
        new(Role.BreakStart, Fleet, Content.TimeOfDay, "break start, break from, break earliest", "time window start"),
        new(Role.BreakEnd, Fleet, Content.TimeOfDay, "break end, break to, break latest", "time window"),
        new(Role.BreakAfter, Fleet, Content.Duration, "break after, break before, max break before", "time shift drive"),
        new(Role.LatestStart, Fleet, Content.TimeOfDay, "latest start, latest departure", OfShift),
        new(Role.MaxDrivingTime, Fleet, Content.Duration, "drive time, max drive", $"{OfLimit} time"),

        new(Role.From, Pairs, Content.Label, "from, start, departure", $"{OfLabel} index"),
        new(Role.To, Pairs, Content.Label, "to, end, arrival", $"{OfLabel} index"),
        new(Role.Distance, Pairs, Content.Distance, "distance, length, ?distance, ?cost", "total"),
        new(Role.Duration, Pairs, Content.Duration, "duration, time, ?time", "total mean"),
    ];

    public static IEnumerable<ColumnKind> Of(TableKind table) => All.Where(column => (column.Tables & table) != 0);

    /// <summary>The name of a role in options and in summaries, such as service_time.</summary>
    public static string NameOf(Role role) => string.Join('_', Spelling.Words(role.ToString()));

    /// <summary>All that a heading could be in a table, the best reading first.</summary>
    public static IEnumerable<Fit> Fits(Heading heading, TableKind table) => heading.Terms.Length == 0 ? []
        : Of(table).Select(column => column.FitOf(heading, table)).OfType<Fit>().OrderBy(fit => fit.Grade);
}
