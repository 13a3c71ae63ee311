namespace AntMstVrp.Formats;

/// <summary>
/// Reads a table's times: as minutes where there is a clock, and otherwise as they stand, in units of distance.
/// </summary>
internal sealed class CellTimes(InputTable table, bool hasClock)
{
    private readonly Dictionary<Heading, CellNumbers> numbers = [];
    private string date = "";
    private bool sawClockTime, allLookLikeClockDigits = true;
    private double leastBare = double.PositiveInfinity, largestBare;

    /// <summary>The unit that a heading or a cell gave, if any did.</summary>
    public Unit? StatedUnit
    {
        get => field ?? numbers.Values.Select(column => column.Unit).FirstOrDefault(unit => unit is not null);
        private set;
    }

    /// <summary>Whether a column holds times of day, or spans of them, rather than names or numbers.</summary>
    public static bool HoldsClockTimes(InputTable table, Heading heading) => table.Sample(heading).Any(cell =>
        Clock.Parse(cell) is not null || (Clock.SplitSpan(cell) is var (_, to) && Clock.Parse(to) is not null));

    /// <summary>A length of time; null for an empty cell.</summary>
    public double? Length(CsvRow row, Heading? heading)
    {
        if (heading is null || row[heading.Column] is "" or "-")
            return null;
        if (row.ValueAt(heading.Column) is not null || Clock.Parse(row[heading.Column]) is not (double minutes, ""))
            return Number(row, heading);
        StatedUnit = Unit.Minutes;
        return minutes;
    }

    /// <summary>A window from two columns, or from one that holds both ends. An end that is left empty is no limit.</summary>
    public (double Open, double Close) Window(CsvRow row, Heading? opens, Heading? closes, Heading? both)
    {
        double? open = Moment(row, opens), close = Moment(row, closes);
        if (both is not null && row[both.Column] is not ("" or "-" or "0") and string cell)
        {
            (string from, string to) = Clock.SplitSpan(cell) ?? throw Fault(row, both, "but must be one span such as 08:00-12:00");
            open = Moment(Holding(row, both, from), both);
            close = Moment(Holding(row, both, to), both);
        }
        // A close at 0 is midnight, or, beside an opening at 0, a blank that was filled in.
        if (close == 0 && (open is null or 0 || hasClock))
            close = open > 0 ? Clock.Day : null;
        if (close < open)
        {
            string advice = hasClock ? "; after midnight, count on, as in 26:00" : "";
            throw Fault(row, (both ?? closes)!, $"which ends before its start{advice}");
        }
        return (open ?? 0, close ?? double.PositiveInfinity);
    }

    /// <summary>Plain numbers are minutes, but people also write 8 or 800 for eight o'clock.</summary>
    public void WarnOfDoubtfulNumbers()
    {
        bool likeHours = largestBare > 0 && (sawClockTime ? leastBare : largestBare) <= 24;
        bool likeDigits = allLookLikeClockDigits && largestBare is > Clock.Day and <= 2400;
        if (hasClock && (likeHours || likeDigits))
        {
            string example = SafeText.Cost(likeHours ? leastBare : largestBare);
            table.Sheet.Warn($"a time such as {example} is taken as minutes after midnight; write a time of day as HH:MM");
        }
    }

    private static CsvRow Holding(CsvRow row, Heading heading, string cell) => new(row.Line, [.. row.Cells[..heading.Column], cell]);

    private double? Moment(CsvRow row, Heading? heading)
    {
        if (heading is null || row[heading.Column] is "" or "-")
            return null;
        if (Clock.Parse(row[heading.Column]) is not var (minutes, day))
            return Bare(row, heading);
        if (!hasClock)
        {
            throw Fault(row, heading, "a clock time, but nothing says how long the ways take; "
                + "give a speed (--speed) or travel times (--durations)");
        }
        if (day.Length > 0 && date.Length > 0 && day != date)
        {
            throw Fault(row, heading, $"but another time is on {date}; "
                + "a plan is for one day, and after midnight the hours count on, as in 26:00");
        }
        date = day.Length > 0 ? day : date;
        sawClockTime = true;
        return minutes;
    }

    private double Bare(CsvRow row, Heading heading)
    {
        if (!Numeral.IsNumber(Unit.Split(row[heading.Column]).Number.Trim()))
            throw Fault(row, heading, $"which is neither HH:MM nor a number; to plan without it, add --columns ignore={heading.Quoted}");
        double time = Number(row, heading);
        if (time > 0 && numbers[heading].Unit is null)
        {
            leastBare = Math.Min(leastBare, time);
            largestBare = Math.Max(largestBare, time);
            allLookLikeClockDigits &= time % 100 < Clock.Hour;
        }
        return time;
    }

    private double Number(CsvRow row, Heading heading)
    {
        if (!numbers.TryGetValue(heading, out CellNumbers? column))
            numbers[heading] = column = CellNumbers.Of(table, heading, Dimension.Time);
        double time = column.Read(row, heading);
        // Without a unit of its own, a cell has the heading's, and not that of some other cell.
        Unit? unit = char.IsAsciiDigit(row[heading.Column][^1]) ? column.StatedUnit : column.Unit;
        return hasClock && unit is not null ? unit.Convert(time, Unit.Minutes) : time;
    }

    private VrpFormatException Fault(CsvRow row, Heading heading, string fault) =>
        table.Sheet.Error(row.Line, $"{heading.Text} is {SafeText.Quote(row[heading.Column])}, {fault}");
}
