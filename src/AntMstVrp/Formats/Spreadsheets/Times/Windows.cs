using System.Globalization;

namespace AntMstVrp.Formats;

/// <summary>
/// Reads the opening hours or the shifts of a table, from two columns or from one that holds both ends. All rows are
/// read before any is settled, since what a plain number means depends on the others.
/// </summary>
internal sealed class Windows
{
    // An opening before this hour that could be in the afternoon probably is.
    private const double Dawn = 7 * Clock.Hour, Noon = 12 * Clock.Hour;

    private readonly InputTable table;
    private readonly PlanDay day;
    private readonly Heading? opens, closes, both;
    private readonly Dictionary<Heading, (CellNumbers Numbers, Unit? Unit)> columns = [];
    private readonly PlainTimes plain;
    private readonly HashSet<string> warned = [];
    private Unit plainUnit = Unit.Minutes;
    private bool sawHalf;

    /// <summary>Reads a table's main window: the opening hours, or the shift.</summary>
    public Windows(InputTable table, PlanDay day)
        : this(table, day, table.Kind == TableKind.Fleet
            ? (table[Role.ShiftStart], table[Role.ShiftEnd], table[Role.Shift])
            : (table[Role.Open], table[Role.Close], table[Role.Window]))
    {
    }

    public Windows(InputTable table, PlanDay day, (Heading? Opens, Heading? Closes, Heading? Both) headings)
    {
        (this.table, this.day) = (table, day);
        (opens, closes, both) = headings;
        plain = new PlainTimes(table, day);
    }

    private enum Form : byte
    {
        /// <summary>No limit.</summary>
        Blank,

        /// <summary>A number whose unit is still to be decided.</summary>
        Plain,
        Number,
        Clock,
        ClockWithHalf,
        ClockWithoutHalf,
    }

    /// <summary>The unit that a heading or a cell gave, if any did.</summary>
    public Unit? StatedUnit =>
        columns.Values.Select(column => column.Unit ?? column.Numbers.Unit).FirstOrDefault(unit => unit is not null);

    public static bool AreIn(InputTable table) => table.Taken.Any(use =>
        use.Role is Role.Open or Role.Close or Role.Window or Role.ShiftStart or Role.ShiftEnd or Role.Shift
            or Role.Open2 or Role.Close2 or Role.Window2 or Role.Release or Role.LatestStart
        && table.IsFilled(use.Heading));

    /// <summary>A column of single times of day; null for a blank cell.</summary>
    public static double?[] Moments(InputTable table, PlanDay day, Role role, CsvRow[] rows) =>
        table[role] is not { } heading
        ? new double?[rows.Length]
        : [.. new Windows(table, day, (heading, null, null)).Read(rows).Select((window, row) =>
            IsAnyTime(rows[row][heading.Column]) || CellText.IsUnlimited(rows[row][heading.Column])
                ? (double?)null
                : window.Open)];

    /// <summary>The windows of each row, where a cell may hold several, as in 08:00-10:00; 14:00-16:00.</summary>
    public (double Open, double Close)[][] ReadSeveral(CsvRow[] rows)
    {
        List<CsvRow> parts = new(rows.Length);
        int[] ends = new int[rows.Length];
        for (int row = 0; row < rows.Length; row++)
        {
            if (both is not null && Clock.SplitSpans(rows[row][both.Column]) is { } spans)
                parts.AddRange(HoldingEach(rows[row], both, spans));
            else
                parts.Add(rows[row]);
            ends[row] = parts.Count;
        }
        (double, double)[] windows = Read(parts.Count == rows.Length ? rows : [.. parts]);
        return [.. ends.Select((end, row) => windows[(row == 0 ? 0 : ends[row - 1])..end])];
    }

    /// <summary>The window of each row. An end that is left blank is no limit.</summary>
    public (double Open, double Close)[] Read(CsvRow[] rows)
    {
        (Moment Open, Moment Close)[] ends = Array.ConvertAll(rows, Ends);
        plainUnit = plain.Decide();
        const double LeastUnixMinute = PlainTimes.LeastUnixTime / 60;
        foreach ((Moment open, Moment close) in day.HasClock && day.Midnight is null ? ends : [])
        {
            if ((open.Value > 0 ? open : close) is { Form: Form.Number, Value: >= LeastUnixMinute and double minute })
                day.Midnight = Math.Min(day.Midnight ?? minute, minute - minute % Clock.Day);
        }
        var windows = new (double, double)[rows.Length];
        for (int row = 0; row < rows.Length; row++)
            windows[row] = Settle(rows[row], ends[row].Open, ends[row].Close);
        return windows;
    }

    private (Moment Open, Moment Close) Ends(CsvRow row)
    {
        // A span may also stand in a cell that is merged across the two columns.
        Heading? span = both is not null && row[both.Column] != "0" && !IsAnyTime(row[both.Column]) ? both
            : opens is not null && row[opens.Column].Length > 5 && row[closes?.Column ?? -1] == ""
                && Clock.IsSpan(row[opens.Column]) ? opens
            : null;
        if (span is null)
            return (Parse(row, opens, row[opens?.Column ?? -1], true),
                Parse(row, closes, row[closes?.Column ?? -1], false));
        (string from, string to) = Clock.SplitSpan(row[span.Column]) ?? throw table.Fault(row, span,
            "but must be one span such as "
                + $"08:00-12:00{(table.Kind == TableKind.Stops ? " or a list of them" : "")}; {ToPlanWithout(span)}");
        // In "1-3 pm" the first number is an hour too.
        if (from is [>= '1' and <= '9'] or ['1', >= '0' and <= '2'] && Clock.Parse(to) is not null)
            from += ":00";
        return (Parse(row, span, from, true), Parse(row, span, to, false));
    }

    private static bool IsAnyTime(string cell) =>
        CellText.IsBlank(cell) || (cell is [> '9', ..] or ['2', '4', not ':', ..] && Vocabulary.Says(Word.AnyTime, cell));

    private Moment Parse(CsvRow row, Heading? heading, string text, bool isOpening)
    {
        if (heading is null || CellText.IsBlank(text)
            || (text[0] > '9' && (IsAnyTime(text) || CellText.IsUnlimited(text))))
            return default;
        if (Clock.Parse(text) is { } time)
            return OnClock(row, heading, time);
        bool hasOwnUnit = !char.IsAsciiDigit(text[^1]);
        bool isWhole = int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int whole);
        if (!isWhole && !CellText.IsQuantity(text))
            throw table.Fault(row, heading, $"which is neither HH:MM nor a number; {ToPlanWithout(heading)}");
        (CellNumbers numbers, Unit? unit) = ColumnOf(heading);
        double value = isWhole
            ? whole
            : numbers.Read(text == row[heading.Column] ? row : Holding(row, heading, text), heading);
        // In "Working hours" or "Hora inicio" the word is no unit if the numbers cannot be hours.
        unit = hasOwnUnit ? numbers.Unit : unit == Unit.Hours && value > 48 && heading.Note.Length == 0 ? null : unit;
        if (unit is not null)
            return new Moment(InMinutes(row, heading, value, unit), Form.Number);
        plain.Observe(value, text, heading, isOpening);
        return new Moment(value, Form.Plain);
    }

    private (CellNumbers Numbers, Unit? Unit) ColumnOf(Heading heading)
    {
        if (columns.TryGetValue(heading, out (CellNumbers, Unit?) known))
            return known;
        var numbers = CellNumbers.Of(table, heading, Dimension.Time);
        return columns[heading] = (numbers, numbers.StatedUnit ?? ColumnChoice.UnitOfTimes(table.Sheet.Options));
    }

    private static CsvRow Holding(CsvRow row, Heading heading, string cell) =>
        new(row.Line, [.. row.Cells[..heading.Column], cell]);

    private static IEnumerable<CsvRow> HoldingEach(CsvRow row, Heading heading, string[] cells) =>
        cells.Select(cell => Holding(row, heading, cell));

    private Moment OnClock(CsvRow row, Heading heading, ClockTime time)
    {
        RequireClock(row, heading);
        if (time.Date.Length > 0 && day.Date.Length > 0 && time.Date != day.Date)
        {
            throw table.Fault(row, heading, $"but another time is on {day.Date}; "
                + "a plan is for one day, and after midnight the hours count on, as in 26:00");
        }
        if (time.Zone.Length > 0 && day.Zone.Length > 0 && time.Zone != day.Zone)
            throw table.Fault(row, heading,
                $"but another time is in the zone {day.Zone}; write all in one zone, or as local HH:MM");
        day.Date = time.Date.Length > 0 ? time.Date : day.Date;
        day.Zone = time.Zone.Length > 0 ? time.Zone : day.Zone;
        plain.SawClock = true;
        sawHalf |= time.HasHalf;
        return new Moment(time.Minutes,
            time.HasHalf ? Form.ClockWithHalf : time.LacksHalf ? Form.ClockWithoutHalf : Form.Clock);
    }

    private void RequireClock(CsvRow row, Heading heading)
    {
        if (!day.HasClock)
        {
            throw table.Fault(row, heading, "a clock time, but nothing says how long the ways take; "
                + "give a speed (--speed) or travel times (--durations)");
        }
    }

    private double InMinutes(CsvRow row, Heading heading, double value, Unit unit)
    {
        if (unit != Unit.ClockDigits || value == 0)
            return day.HasClock ? unit.Convert(value, Unit.Minutes) : value;
        RequireClock(row, heading);
        return double.IsInteger(value) && value % 100 < Clock.Hour
            ? PlainTimes.FromDigits(value)
            : throw table.Fault(row, heading, "which is no time of day such as 0830");
    }

    private Moment Resolved(CsvRow row, Heading? heading, Moment moment) => moment.Form switch
    {
        Form.Plain when plainUnit == Unit.Hours => new Moment(
            plain.AreDotted ? PlainTimes.FromDigits(100 * moment.Value) : Clock.Hour * moment.Value,
            moment.Value > 0 ? Form.ClockWithoutHalf : Form.Number),
        Form.Plain when plainUnit == Unit.ClockDigits =>
            new Moment(InMinutes(row, (heading ?? both)!, moment.Value, plainUnit), Form.Number),
        Form.Number when moment.Value >= PlainTimes.LeastUnixTime / 60 && day.Midnight is { } midnight =>
            moment with { Value = moment.Value - midnight },
        _ => moment,
    };

    private (double Open, double Close) Settle(CsvRow row, Moment opening, Moment closing)
    {
        (opening, closing) = (Resolved(row, opens, opening), Resolved(row, closes, closing));
        double open = opening.Value, close = closing.Form == Form.Blank ? double.PositiveInfinity : closing.Value;
        bool mayOpenLater = opening.Form == Form.ClockWithoutHalf && open < Noon;
        bool mayCloseLater = closing.Form == Form.ClockWithoutHalf && close < Noon;
        if (mayOpenLater && closing.Form == Form.ClockWithHalf && open + Noon < close)
            open = open < Dawn ? Afternoon(row, open) : Morning(row, open);
        else if (mayCloseLater && close < open && open < Noon + Clock.Hour)
            close = Afternoon(row, close);
        else if (mayCloseLater && close < Dawn && (sawHalf || mayOpenLater))
            Morning(row, close);
        if (day.HasClock && open >= 2 * Clock.Day && opening.Form != Form.Plain)
            WarnOnce(nameof(Clock.Day), row,
                $"a start at {Clock.Format(open)} is taken to be days after the first midnight");
        // A close at 0 is midnight, or, beside an opening at 0, a blank that was filled in.
        if (close == 0 && (open == 0 || day.HasClock))
            close = open > 0 ? Clock.Day : AllDay(row, closing);
        if (close < open)
        {
            string advice = day.HasClock ? "; after midnight, count on, as in 26:00" : "";
            throw table.Fault(row, (both ?? closes ?? opens)!, $"which ends before its start{advice}");
        }
        return (open, close);
    }

    private double Afternoon(CsvRow row, double time)
    {
        WarnOnce(nameof(Afternoon), row, $"a time without am or pm is taken as {Clock.Format(time + Noon)}");
        return time + Noon;
    }

    private double Morning(CsvRow row, double time)
    {
        WarnOnce(nameof(Morning), row, $"a time without am or pm is taken as {Clock.Format(time)}; "
            + $"for the other half of the day, write {Clock.Format(time + Noon)}");
        return time;
    }

    private double AllDay(CsvRow row, Moment closing)
    {
        if (table.Kind == TableKind.Fleet)
            WarnOnce(nameof(AllDay), row,
                "a shift from 00:00 to 00:00 is taken as all day; for a day off, make the count 0");
        else if (closing.Form == Form.Clock)
            WarnOnce(nameof(AllDay), row,
                "00:00 to 00:00 is taken as open all day; if the stop is closed, remove its row");
        return double.PositiveInfinity;
    }

    private void WarnOnce(string kind, CsvRow row, string warning)
    {
        if (warned.Add(kind))
            table.Sheet.Warn($"in {table.Sheet.Place(row.Line)} and any like it, {warning}");
    }

    private string ToPlanWithout(Heading heading) => $"to plan without it, add {table.AdviceToIgnore(heading)}";

    private readonly record struct Moment(double Value, Form Form);
}
