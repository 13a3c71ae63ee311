using System.Buffers;
using System.Globalization;
using System.Text;
using AntMstVrp.Formats;
using static System.FormattableString;

namespace AntMstVrp.Workbooks;

/// <summary>
/// What a cell's number format adds to the meaning of its number: a time, a date, a unit or leading zeros.
/// </summary>
internal sealed class NumberFormat
{
    // A time with no date counts from the workbook's first day.
    private const double FirstYear = 366, LastDay = 2_958_465;

    private static readonly SearchValues<char> TimeLetters = SearchValues.Create("hmsHMS");

    private static readonly DateTime FirstDay = new(1899, 12, 31, 0, 0, 0, DateTimeKind.Unspecified);

    private readonly string code;
    private readonly string? unit;
    private readonly bool isTime, isElapsed, lacksHours, isClockDigits, isPadded;
    private readonly double scale = 1;

    public NumberFormat(string code)
    {
        this.code = code;
        (string symbols, string literal) = Split(code);
        isElapsed = symbols.Contains('[', StringComparison.Ordinal);
        isTime = symbols.AsSpan().ContainsAny("ymdhs") && !symbols.AsSpan().ContainsAny('#', '?')
            && !symbols.StartsWith('0');
        lacksHours = symbols.Contains('s', StringComparison.Ordinal) && !symbols.Contains('h', StringComparison.Ordinal);
        isClockDigits = !isTime && literal.Trim() == ":" && symbols.EndsWith("00", StringComparison.Ordinal);
        isPadded = code is ['0', '0', ..] && !code.AsSpan().ContainsAnyExcept('0');
        // A unit may also be typed bare, as in 0 kg.
        string word = (literal + string.Concat(symbols.Where(char.IsLetter))).Trim();
        unit = !isTime && Unit.Of(word) is { Dimension: not (Dimension.Money or Dimension.Angle) } ? word : null;
        // Each comma at the end shows the number in thousands.
        scale = unit is null ? 1 : Math.Pow(1000, symbols.Length - symbols.TrimEnd(',').Length);
    }

    public static NumberFormat General { get; } = new("");

    /// <summary>
    /// One of the formats that a workbook names by its number alone. Those from 27 on are East Asian and Thai.
    /// </summary>
    public static NumberFormat BuiltIn(int id) => id switch
    {
        45 or 47 => new("mm:ss"),
        46 => new("[h]:mm:ss"),
        (>= 14 and <= 22) or (>= 27 and <= 36) or (>= 50 and <= 58) or (>= 71 and <= 81) => new("yyyy-mm-dd hh:mm"),
        _ => General,
    };

    /// <summary>
    /// The text of a number, and its value; that is NaN where the text says more than the number does.
    /// </summary>
    public (string Text, double Value) Show(double number, bool countsFrom1904)
    {
        if (!double.IsFinite(number))
            return ("#NUM", double.NaN);
        if (isTime && number is >= 0 and <= LastDay)
            return (isElapsed || number < FirstYear ? Time(TimeSpan.FromDays(number)) : Date(number, countsFrom1904),
                double.NaN);
        if (isClockDigits && double.IsInteger(number) && number is >= 0 and < 10_000)
            return (Invariant($"{(int)number / 100:00}:{(int)number % 100:00}"), double.NaN);
        if (isPadded && double.IsInteger(number))
            return (number.ToString(code, CultureInfo.InvariantCulture), number);
        // Fifteen digits are what a spreadsheet shows; the rest is the noise of its formulas.
        string text = (number / scale).ToString("G15", CultureInfo.InvariantCulture);
        if (unit is not null)
            return ($"{text}{(Numeral.IsAmbiguous(text) ? "0" : "")} {unit}", double.NaN);
        return (text, text.Length > 15 ? double.Parse(text, CultureInfo.InvariantCulture) : number);
    }

    public string Show(DateTime time) => time switch
    {
        { Year: <= 1900 } => Time(time < FirstDay ? time.TimeOfDay : time - FirstDay),
        { Year: 1904 } => Time(time - new DateTime(1904, 1, 1, 0, 0, 0, DateTimeKind.Unspecified)),
        { TimeOfDay.Ticks: 0 } => Invariant($"{time:yyyy-MM-dd}"),
        _ => Invariant($"{time:yyyy-MM-dd} {Time(time.TimeOfDay)}"),
    };

    public string Time(TimeSpan time)
    {
        (long minutes, long seconds) = Math.DivRem((long)Math.Round(time.TotalSeconds), 60);
        return seconds == 0 && !lacksHours ? Clock.Format(minutes) : Invariant($"{Clock.Format(minutes)}:{seconds:00}");
    }

    private string Date(double days, bool countsFrom1904)
    {
        const double DaysBefore1904 = 1462;
        return Show(DateTime.FromOADate(Math.Min(LastDay, days + (countsFrom1904 ? DaysBefore1904 : 0))));
    }

    /// <summary>
    /// Parts the format of positive numbers into its symbols, in lower case, and the text that it shows as it stands.
    /// Of what is in square brackets only a span of time such as [h] is kept, and not a colour or a locale.
    /// </summary>
    private static (string Symbols, string Literal) Split(string code)
    {
        StringBuilder symbols = new(), literal = new();
        code = code.Replace("General", "#", StringComparison.OrdinalIgnoreCase);
        for (int at = 0; at < code.Length && code[at] != ';'; at++)
        {
            int end = code[at] switch
            {
                '"' => code.IndexOf('"', at + 1),
                '[' => code.IndexOf(']', at + 1),
                '\\' or '_' or '*' => at + 1,
                _ => at,
            };
            if (end < 0 || end >= code.Length)
                break;
            if (code[at] is '"' or '\\')
                literal.Append(code[at] == '"' ? code[(at + 1)..end] : code[end]);
            else if (code[at] == '[' && end > at + 1 && !code.AsSpan(at + 1, end - at - 1).ContainsAnyExcept(TimeLetters))
                symbols.Append('[').Append(char.ToLowerInvariant(code[at + 1]));
            else if (end == at)
                (code[at] is ' ' or '³' ? literal : symbols).Append(char.ToLowerInvariant(code[at]));
            at = end;
        }
        return (symbols.ToString(), literal.ToString());
    }
}
