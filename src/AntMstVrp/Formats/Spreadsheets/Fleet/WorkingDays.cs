namespace AntMstVrp.Formats;

/// <summary>
/// Reads what a fleet says of each vehicle's day besides its shift: speed, trips, break and limits on driving.
/// </summary>
internal sealed class WorkingDays(FleetTable fleet, Roads roads, PlanDay day)
{
    private readonly InputTable table = fleet.Table;
    private readonly HourlySpeed? firstSpeed = fleet.Speed;
    private readonly double?[] latestStarts = Windows.Moments(fleet.Table, day, Role.LatestStart, fleet.Rows);
    private readonly Dictionary<Role, Durations> lengths = [];

    private readonly (double Open, double Close)[] breakWindows =
        new Windows(fleet.Table, day,
            (fleet.Table[Role.BreakStart], fleet.Table[Role.BreakEnd], fleet.Table[Role.BreakWindow])).Read(fleet.Rows);

    /// <param name="type">What the other columns say.</param>
    /// <param name="index">That of its row among the fleet's.</param>
    public VehicleType Apply(VehicleType type, int index)
    {
        CsvRow row = fleet.Rows[index];
        if (latestStarts[index] < type.ShiftStart)
            throw table.Fault(row, table[Role.LatestStart]!, "which is before its shift starts");
        return type with
        {
            SpeedFactor = SpeedFactor(row),
            MaxTrips = MaxTrips(row),
            LoadingTime = Length(row, Role.LoadingTime) ?? 0,
            Break = BreakOf(row, breakWindows[index].Open, breakWindows[index].Close),
            LatestStart = latestStarts[index] ?? double.PositiveInfinity,
            MaxDrivingTime = Length(row, Role.MaxDrivingTime),
        };
    }

    public void Warn(List<VehicleType> types)
    {
        lengths.GetValueOrDefault(Role.MaxDrivingTime)?.WarnIfOddLimit(types.Max(type => type.MaxDrivingTime));
        lengths.GetValueOrDefault(Role.BreakAfter)?.WarnIfOddLimit(types.Max(type => type.Break?.MaxWorkBefore));
        if (types.Exists(type => type.LoadingTime > 0) && types.TrueForAll(type => type.MaxTrips == 1))
        {
            fleet.Sheet.Warn($"{table[Role.LoadingTime]!.Quoted} counts only between two trips (max_trips); "
                + "to allow for the first load, let the shift start later");
        }
        if (firstSpeed is null && types.Exists(type => type.SpeedFactor != 1))
            fleet.Sheet.Warn(
                $"{table[Role.Speed]!.Quoted} is taken as a factor: with 2, a vehicle needs half of each travel time");
    }

    private double? Length(CsvRow row, Role role)
    {
        if (table[role] is not { } heading)
            return null;
        lengths.TryAdd(role, new Durations(table, heading, day));
        double? length = lengths[role].Read(row);
        return length < 0 ? throw table.Fault(row, heading, "which is negative") : length;
    }

    private double SpeedFactor(CsvRow row)
    {
        double? speed = fleet.SpeedOf(row);
        if (firstSpeed is not { Unit: var unit })
            return speed ?? 1;
        Heading heading = table[Role.Speed]!;
        if (roads.Speed is not { } usual)
            throw table.Fault(row, heading,
                "but the travel times are given (--durations); write a factor, such as 0.8 for a slower vehicle");
        if (speed is not { } own)
            return fleet.Sheet.Options.Speed is not null
                ? 1
                : throw fleet.Sheet.Error(row.Line, $"{heading.Text} is missing; fill it in, or give --speed");
        return (unit is not null && usual.Unit?.Dimension == Dimension.Length
            ? unit.Convert(own, usual.Unit)
            : own) / usual.Distance;
    }

    private int? MaxTrips(CsvRow row)
    {
        string cell = table.Cell(row, Role.MaxTrips);
        if (CellText.IsBlank(cell))
            return 1;
        if (!Numeral.IsNumber(cell) && CellText.IsYesOrNo(cell))
            return Vocabulary.Says(Word.Yes, cell) ? null : 1;
        Heading heading = table[Role.MaxTrips]!;
        int? trips = fleet.Whole(row, Role.MaxTrips) + (heading.Mentions(Sense.Reload) ? 1 : 0);
        return trips == 0
            ? throw table.Fault(row, heading, "but must be at least 1; for a vehicle that stays in, make the count 0")
            : trips;
    }

    private DriverBreak? BreakOf(CsvRow row, double earliest, double latest)
    {
        (double? length, double? after) = (Length(row, Role.Break), Length(row, Role.BreakAfter));
        // "Break from" and "Break end" are the break itself, or the time in which all of it lies. A window is for its
        // start.
        bool holdsWholeBreak = double.IsFinite(latest)
            && (table[Role.BreakWindow] ?? table[Role.BreakEnd])?.Mentions(Sense.Window, Sense.Latest) == false;
        if (holdsWholeBreak)
        {
            length ??= latest - earliest;
            latest -= length.Value;
        }
        if (latest < earliest)
            throw fleet.Sheet.Error(row.Line, "the break is longer than the time from its start to its end");
        if (length is null && (after is not null || earliest > 0 || double.IsFinite(latest)))
            throw fleet.Sheet.Error(row.Line,
                "the row says when the break is, but not how long; give that in a column 'break'");
        return length > 0
            ? new DriverBreak { Duration = length.Value, Earliest = earliest, Latest = latest, MaxWorkBefore = after }
            : null;
    }
}
