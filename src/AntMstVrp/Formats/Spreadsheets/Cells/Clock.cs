using System.Globalization;
using System.Text.RegularExpressions;
using static System.FormattableString;

namespace AntMstVrp.Formats;

/// <summary>A time of day as it was written.</summary>
/// <param name="Minutes">The minutes after midnight.</param>
/// <param name="Date">The date before it, or nothing.</param>
internal readonly record struct ClockTime(double Minutes, string Date)
{
    /// <summary>The offset from UTC after it, such as +0100, or nothing.</summary>
    public string Zone { get; init; } = "";

    /// <summary>Whether it says am or pm.</summary>
    public bool HasHalf { get; init; }

    /// <summary>Whether it could be in either half of the day, as 1:00 could and 01:00 could not.</summary>
    public bool LacksHalf { get; init; }
}

/// <summary>Times of day and lengths of time, as minutes.</summary>
internal static partial class Clock
{
    public const double Hour = 60, Day = 24 * Hour;

    private const int LongestTime = 40;
    private const RegexOptions Style =
        RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace
        | RegexOptions.ExplicitCapture | RegexOptions.CultureInvariant;

    /// <summary>
    /// Reads 8:30, 08:30:15, 8:30 pm, 8 am, 8h30 and 8.30 Uhr, perhaps after a date and before a zone.
    /// Null for anything else, a plain number too.
    /// </summary>
    public static ClockTime? Parse(string text)
    {
        if (IsUsual(text))
        {
            double usual = Hour * Whole(text.AsSpan(..^3)) + Whole(text.AsSpan(^2..));
            return new ClockTime(usual, "") { LacksHalf = text.Length == 4 && usual >= Hour };
        }
        bool mayBeTime = text is [>= '0' and <= '9', ..] and { Length: <= LongestTime }
            && text.AsSpan().ContainsAnyExceptInRange('0', '9');
        if (!mayBeTime || Numeral.IsNumber(text) || Time().Match(text) is not { Success: true } match)
            return null;
        int hours = Whole(match.Groups["hours"].ValueSpan);
        Group half = match.Groups["half"];
        if (half.Success && hours is < 1 or > 12)
            return null;
        hours = half.Success ? hours % 12 + (half.Value is "p" or "P" ? 12 : 0) : hours;
        double minutes = Hour * hours + Whole(match.Groups["minutes"].ValueSpan)
            + Whole(match.Groups["seconds"].ValueSpan) / 60.0;
        string zone = match.Groups["zone"].Value.Replace(":", "", StringComparison.Ordinal);
        return new ClockTime(minutes, match.Groups["date"].Value)
        {
            Zone = zone is "" ? "" : char.IsLetter(zone[0]) ? "+0000" : zone.PadRight(5, '0'),
            HasHalf = half.Success,
            LacksHalf = !half.Success && hours > 0 && match.Groups["hours"].Length == 1,
        };
    }

    /// <summary>
    /// Reads 1:30, 1h30, 1 h 30 min and PT1H30M. Null for anything else, a plain number or one with a unit too.
    /// </summary>
    public static double? ParseLength(string text)
    {
        if (Parse(text) is { Date: "", HasHalf: false } time)
            return time.Minutes;
        if (text.Length > LongestTime || Numeral.IsNumber(text) || Length().Match(text) is not { Success: true } match)
            return null;
        int Part(string name) => Whole(match.Groups[name].ValueSpan);
        return Hour * Part("hours") + Part("minutes") + Part("seconds") / 60.0;
    }

    /// <summary>
    /// The two ends of a span such as 08:00-12:00, [480, 720] or "before 12:00", where one is empty.
    /// Null if it has not exactly two.
    /// </summary>
    public static (string From, string To)? SplitSpan(string text)
    {
        if (UsualDash(text) is >= 0 and int dash)
            return (text.AsSpan(..dash).Trim().ToString(), text.AsSpan((dash + 1)..).Trim().ToString());
        if (text.Length > 2 * LongestTime + 10)
            return null;
        text = Lead().Replace(text.Trim('[', ']', '(', ')', ' '), "");
        foreach (ValueMatch gap in Gap().EnumerateMatches(text))
        {
            (string from, string to) =
                (text[..gap.Index].Trim('"', '\''), text[(gap.Index + gap.Length)..].Trim('"', '\''));
            bool isDecimalComma = text.AsSpan(gap.Index, gap.Length) is "," && Numeral.IsNumber(text) && to.Length < 3;
            if (IsEnd(from) && IsEnd(to) && !isDecimalComma)
                return (from, to);
        }
        if (OneEnd().Match(text) is not { Success: true } match || Parse(match.Groups["time"].Value) is null)
            return null;
        return match.Groups["after"].Success ? (match.Groups["time"].Value, "") : ("", match.Groups["time"].Value);
    }

    /// <summary>The spans of a list such as 08:00-10:00; 14:00-16:00. Null unless there are several.</summary>
    public static string[]? SplitSpans(string text)
    {
        const int MostSpans = 50;
        if (text.Length < "1-2;3-4".Length || text.Length > MostSpans * LongestTime || UsualDash(text) >= 0)
            return null;
        if (SplitSpan(text) is not null)
            return null;
        return ((string[])[";", "|", "&", "\n", "],", ",", "/", " and ", " or ", " und ", " et ", " y ", "+", " "])
            .Select(mark => text.Split(mark, StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries))
            .FirstOrDefault(spans => spans.Length > 1
                && Array.TrueForAll(spans, span => !Numeral.IsNumber(span) && SplitSpan(span) is not null));
    }

    public static bool IsSpan(string text) =>
        !Numeral.IsNumber(text) && Parse(text) is null && (SplitSpan(text) is not null || SplitSpans(text) is not null);

    /// <summary>Whether it is a date with no time.</summary>
    public static bool IsDate(string text) => Date().Match(text) is { Success: true } date && date.Length == text.Length;

    /// <summary>The date that a text starts with, or else all of it.</summary>
    public static string DateIn(string text) => Date().Match(text) is { Success: true } date ? date.Value : text;

    /// <summary>To the nearest minute. The hours run on past midnight, as in 25:30.</summary>
    public static string Format(double minutes)
    {
        (long hours, long rest) = Math.DivRem((long)Math.Round(minutes, MidpointRounding.AwayFromZero), 60);
        return Invariant($"{hours:00}:{rest:00}");
    }

    /// <summary>Such as 45 min, 8 h or 7 h 30 min.</summary>
    public static string FormatLength(double minutes)
    {
        double hours = Math.Floor(minutes / Hour), rest = Math.Round(minutes - Hour * hours, 2);
        return hours == 0
            ? Invariant($"{rest} min")
            : rest == 0 ? Invariant($"{hours} h") : Invariant($"{hours} h {rest} min");
    }

    // Nearly all times are like 8:30, and the patterns below take many times as long.
    private static bool IsUsual(ReadOnlySpan<char> text) =>
        text is [.., >= '0' and <= '9', ':', >= '0' and <= '5', >= '0' and <= '9'] and [>= '0' and <= '9',
            ..] and { Length: <= 5 };

    /// <summary>The place of the dash between two usual times; -1 for any other text.</summary>
    private static int UsualDash(ReadOnlySpan<char> text) =>
        text.IndexOf('-') is >= 0 and int dash && IsUsual(text[..dash].Trim()) && IsUsual(text[(dash + 1)..].Trim())
            ? dash
            : -1;

    private static bool IsEnd(string text) =>
        text is [>= '0' and <= '9', ..] && (Parse(text) is not null || CellText.IsQuantity(text));

    private static int Whole(ReadOnlySpan<char> digits) =>
        digits.IsEmpty ? 0 : int.Parse(digits, CultureInfo.InvariantCulture);

    // Without a date, -12:00 is the end of a span and no zone.
    [GeneratedRegex("""
        ^((?<date>[0-9]{1,4}[-./][0-9]{1,2}[-./][0-9]{1,4})[\sT,]+)?
        (?<hours>[0-9]{1,3})(\s*h|(\s*h\s*|:|\.(?=[0-9]{2}\s*[apu]))(?<minutes>[0-5][0-9])(:(?<seconds>[0-5][0-9])(\.[0-9]+)?)?)?
        \s*((?<half>[ap])\.?\s?m\.?|uhr|uur|h)?(?<=[:hmr.].*)
        (?(date)(?<zone>Z|UTC|\+[01][0-9](:?[0-5][0-9])?|(?<=(T|:.*:).*)-[01][0-9](:?[0-5][0-9])?)?)$
        """, Style)]
    private static partial Regex Time();

    [GeneratedRegex("""
        ^(PT(?=[0-9])|(?=[0-9]+\s*[a-z]+\s*[0-9]))
        ((?<hours>[0-9]{1,4})\s*(h|hrs?|hours?|std)\s*)?
        ((?<minutes>[0-9]{1,6})\s*(m|mins?|minutes?)\s*)?
        ((?<seconds>[0-9]{1,8})\s*(s|secs?|seconds?))?$
        """, Style)]
    private static partial Regex Length();

    [GeneratedRegex(@"^[0-9]{1,4}[-./][0-9]{1,2}[-./][0-9]{1,4}", Style)]
    private static partial Regex Date();

    [GeneratedRegex(@"^(between|von|zwischen|de|entre|dalle|das)\s+", Style)]
    private static partial Regex Lead();

    [GeneratedRegex(@"\s*[-–—~/,]\s*|\s+(to|until|till|and|bis|und|à|et|a|y|alle|às|tot)\s+", Style)]
    private static partial Regex Gap();

    [GeneratedRegex("""
        ^((?<after>after|from|ab|nach|après|desde|dopo|vanaf|>=?)
        |before|by|until|bis|vor|avant|hasta|antes\sde|entro|até|voor|<=?)
        \s*(?<time>[0-9].*)$
        """, Style)]
    private static partial Regex OneEnd();
}
