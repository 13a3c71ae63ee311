using System.Globalization;
using System.Text.RegularExpressions;
using static System.FormattableString;

namespace AntMstVrp.Formats;

/// <summary>Times of day and lengths of time, as minutes.</summary>
internal static partial class Clock
{
    public const double Hour = 60, Day = 24 * Hour;

    /// <summary>
    /// Reads 8:30, 08:30:15, 8:30 pm, 8 am, 8h30 and 8.30 Uhr, perhaps after a date.
    /// Null for anything else, a plain number too.
    /// </summary>
    public static (double Minutes, string Date)? Parse(string text)
    {
        if (text is [>= '0' and <= '9', >= '0' and <= '9', ':', >= '0' and <= '5', >= '0' and <= '9'])
            return (Hour * Whole(text.AsSpan(0, 2)) + Whole(text.AsSpan(3)), "");
        if (text.Length > 40 || Numeral.IsNumber(text) || Time().Match(text) is not { Success: true } match)
            return null;
        int hours = Whole(match.Groups["hours"].ValueSpan);
        if (match.Groups["half"] is { Success: true } half)
        {
            if (hours is < 1 or > 12)
                return null;
            hours = hours % 12 + (half.Value is "p" or "P" ? 12 : 0);
        }
        double minutes = Hour * hours + Whole(match.Groups["minutes"].ValueSpan) + Whole(match.Groups["seconds"].ValueSpan) / 60.0;
        return (minutes, match.Groups["date"].Value);
    }

    /// <summary>The two ends of a span such as 08:00-12:00; null if it has not exactly two.</summary>
    public static (string From, string To)? SplitSpan(string text) =>
        Dash().Split(text) is [{ Length: > 0 } from, { Length: > 0 } to] ? (from, to) : null;

    /// <summary>To the nearest minute. The hours run on past midnight, as in 25:30.</summary>
    public static string Format(double minutes)
    {
        (long hours, long rest) = Math.DivRem((long)Math.Round(minutes, MidpointRounding.AwayFromZero), 60);
        return Invariant($"{hours:00}:{rest:00}");
    }

    private static int Whole(ReadOnlySpan<char> digits) => digits.IsEmpty ? 0 : int.Parse(digits, CultureInfo.InvariantCulture);

    [GeneratedRegex("""
        ^((?<date>[0-9]{1,4}[-./][0-9]{1,2}[-./][0-9]{1,4})[\sT]+)?
        (?<hours>[0-9]{1,3})(\s*h|(\s*h\s*|:|\.(?=[0-9]{2}\s*[apu]))(?<minutes>[0-5][0-9])(:(?<seconds>[0-5][0-9])(\.0+)?)?)?
        \s*((?<half>[ap])\.?\s?m\.?|uhr|h)?(?<=[:hmr.].*)$
        """, RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture | RegexOptions.CultureInvariant)]
    private static partial Regex Time();

    [GeneratedRegex(@"\s*[-–—]\s*|\s+(?:to|bis|à|a)\s+", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Dash();
}
