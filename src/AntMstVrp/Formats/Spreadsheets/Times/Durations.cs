namespace AntMstVrp.Formats;

/// <summary>
/// Reads a column of lengths of time: as minutes where there is a clock, and otherwise as they stand.
/// </summary>
internal sealed class Durations(InputTable table, Heading heading, PlanDay day)
{
    private readonly CellNumbers numbers = CellNumbers.Of(table, heading, Dimension.Time);
    private bool sawColon;

    /// <summary>The unit that the heading or a cell gave, if any did.</summary>
    public Unit? StatedUnit => sawColon ? Unit.Minutes : numbers.Unit;

    /// <summary>Null for a blank cell.</summary>
    public double? Read(CsvRow row)
    {
        string cell = row[heading.Column];
        if (CellText.IsBlank(cell) || CellText.IsUnlimited(cell))
            return null;
        bool mayBeClock = row.ValueAt(heading.Column) is null && cell.AsSpan().ContainsAnyExceptInRange('0', '9');
        if (mayBeClock && Clock.ParseLength(cell) is { } minutes)
        {
            sawColon = true;
            return numbers.StatedUnit == Unit.MinutesAndSeconds && cell.AsSpan().Count(':') == 1 ? minutes / 60 : minutes;
        }
        double time = numbers.Read(row, heading);
        // Without a unit of its own, a cell has the heading's, and not that of some other cell.
        Unit? unit = char.IsAsciiDigit(cell[^1]) ? numbers.StatedUnit : numbers.Unit;
        return day.HasClock && unit is not null ? unit.Convert(time, Unit.Minutes) : time;
    }

    /// <summary>
    /// Warns if most stops take half a working day, which is possible but is more often a slip of the unit.
    /// </summary>
    public void WarnIfLong(double[] times)
    {
        const double Long = 4 * Clock.Hour;
        if (!day.HasClock || times.Max() < Long || (numbers.StatedUnit is not null && !sawColon))
            return;
        if (2 * times.Count(time => time >= Long) <= times.Count(time => time > 0))
            return;
        (string meant, string unit) = sawColon ? ("minutes and seconds", "mm:ss") : ("seconds", "s");
        table.Sheet.Warn($"{heading.Quoted} is read as up to {Clock.FormatLength(times.Max())} at a stop; "
            + $"if it is in {meant}, add --units {Columns.NameOf(table.RoleOf(heading)!.Value)}={unit}");
    }

    /// <summary>Warns if a limit on a route is a number that is plausible only in another unit than minutes.</summary>
    public void WarnIfOddLimit(double? limit)
    {
        const double Hours = 24, Seconds = 2 * 3600;
        if (!day.HasClock || StatedUnit is not null || limit is not (<= Hours or (>= Seconds and <= 86_400)))
            return;
        (string meant, string unit) = limit <= Hours ? ("hours", "h") : ("seconds", "s");
        table.Sheet.Warn($"{heading.Quoted} is read as {Clock.FormatLength(limit.Value)}; "
            + $"if it is in {meant}, add --units {Columns.NameOf(table.RoleOf(heading)!.Value)}={unit}");
    }
}
