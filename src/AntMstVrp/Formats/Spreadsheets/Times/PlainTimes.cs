namespace AntMstVrp.Formats;

/// <summary>
/// Decides what the plain numbers among a table's times of day mean. They are minutes after midnight unless they show
/// otherwise: people also write eight o'clock as 8, 0800, 28800 or 0.333, and programs as a Unix time.
/// </summary>
internal sealed class PlainTimes(InputTable table, PlanDay day)
{
    public const double LeastUnixTime = 1e9;

    private const double EarliestHour = 4, Hours = 24;

    private double least = double.PositiveInfinity, largest, latestOpening;
    private bool isPadded, areClockDigits = true, areQuarters = true, areRoundMinutes = true;
    private bool areDecimalHours = true, areDottedMinutes = true;
    private Heading? example;

    /// <summary>Whether the table has times with a colon too.</summary>
    public bool SawClock { get; set; }

    /// <summary>Whether the decimals of hours are minutes, as in 8.30.</summary>
    public bool AreDotted { get; private set; }

    /// <summary>Takes note of a number that neither its cell nor its column gives a unit.</summary>
    public void Observe(double value, string text, Heading heading, bool isOpening)
    {
        if (value <= 0)
            return;
        example ??= heading;
        (least, largest) = (Math.Min(least, value), Math.Max(largest, value));
        latestOpening = isOpening ? Math.Max(latestOpening, value) : latestOpening;
        isPadded |= text is ['0', >= '0' and <= '9', >= '0' and <= '9', >= '0' and <= '9'];
        long whole = (long)value;
        areClockDigits &= whole == value && whole % 100 < Clock.Hour && whole <= 4800;
        areQuarters &= whole % 100 % 15 == 0;
        areRoundMinutes &= whole % 15 == 0;
        if (whole == value)
            return;
        double hundredths = Math.Round(100 * (value - whole), 6);
        areDecimalHours &= hundredths % 25 == 0;
        areDottedMinutes &= hundredths % 5 == 0 && hundredths < Clock.Hour;
    }

    /// <summary>
    /// The unit of the numbers that were observed. Where the evidence is short of proof, it warns or refuses.
    /// </summary>
    public Unit Decide()
    {
        if (example is null)
            return Unit.Minutes;
        if (isPadded && areClockDigits)
            return Unit.ClockDigits;
        if (!day.HasClock)
            return Unit.Minutes;
        bool areReal = day.IsOnGlobe || SawClock;
        if (least >= LeastUnixTime)
            throw least >= 1000 * LeastUnixTime ? Doubt("Unix times in milliseconds", "ms") : Doubt("Unix times", "s");
        if (latestOpening >= EarliestHour * 3600 && largest <= 2 * Hours * 3600)
            throw Doubt("seconds after midnight", "s");
        if (largest <= 1 && least < 1 && areReal)
            throw Doubt("fractions of a day", "days");
        if (largest <= Hours && areReal)
            return AsHours();
        bool likeDigits = areClockDigits && least >= 100 * EarliestHour && largest <= 100 * Hours
            && ((areQuarters && !areRoundMinutes) || largest > Clock.Day);
        if (likeDigits && areQuarters && least < largest && (areReal || largest > Clock.Day))
            throw Doubt("clock times without their colon", "hhmm");
        if (likeDigits)
            Warn(largest, "clock times without their colon", "hhmm");
        else if ((SawClock ? least : largest) <= Hours)
            Warn(least, "hours", "h");
        else if (latestOpening >= 2 * Clock.Day || (largest is > 2 * Clock.Day and <= Hours * 3600 && largest % 60 == 0))
            Warn(largest, "seconds", "s");
        return Unit.Minutes;
    }

    private Unit AsHours()
    {
        if (!areDecimalHours && !areDottedMinutes)
            throw Doubt("hours", "h");
        AreDotted = !areDecimalHours;
        double minutes = AreDotted ? FromDigits(100 * least) : Clock.Hour * least;
        table.Sheet.Warn($"a time such as {SafeText.Cost(least)} is taken as {Clock.Format(minutes)}; "
            + "if it is minutes after midnight, add --units times=min");
        return Unit.Hours;
    }

    /// <summary>The minutes after midnight at 830, which is 8:30.</summary>
    public static double FromDigits(double digits) =>
        Clock.Hour * Math.Floor(Math.Round(digits) / 100) + Math.Round(digits) % 100;

    private void Warn(double value, string meant, string unit) => table.Sheet.Warn(
        $"a time such as {SafeText.Cost(value)} is taken as minutes after midnight, {Clock.Format(value)}; "
        + $"if they are {meant}, {Remedy(unit)}");

    private VrpFormatException Doubt(string meant, string unit) => table.Error(
        $"times such as {SafeText.Cost(least)} look like {meant}; if they are, {Remedy(unit)}. "
        + "If they are minutes after midnight, add --units times=min");

    // Where the windows are in seconds, so are the lengths of time that do not say.
    private string Remedy(string unit)
    {
        IEnumerable<string> lengths =
            from use in table.Taken
            where unit == "s" && table.ColumnOf(use.Role).Content == Content.Duration
                && table.UnitOf(use.Heading, Dimension.Time) is null
            select $",{Columns.NameOf(use.Role)}=s";
        return $"write headings like {SafeText.Quote($"{example!.Text} ({unit})")} or add --units "
            + $"times={unit}{string.Concat(lengths)}";
    }
}
