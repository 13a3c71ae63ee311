using System.Globalization;

namespace AntMstVrp.Formats;

/// <summary>What one number's spelling says, in any locale.</summary>
internal static class Numeral
{
    public const char NoMark = '\0';

    private const int LongestNumber = 400;
    private const string Spacers = " '\u00A0\u2009\u202F\u2019";
    private const NumberStyles Styles = NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;

    public static char Other(char mark) => mark == '.' ? ',' : '.';

    /// <summary>
    /// Whether it is like 1,234 or 1.234, where the mark may part either the decimals or the thousands.
    /// </summary>
    public static bool IsAmbiguous(ReadOnlySpan<char> text)
    {
        text = text.TrimStart("+-\u2212");
        return text is [>= '1' and <= '9', .., '.' or ',', _, _, _] && text.Length <= 7 && IsDigits(text[..^4]) && IsDigits(text[^3..]);
    }

    /// <summary>
    /// The decimal mark that a spelling implies: its last mark, unless that one repeats and so parts thousands.
    /// </summary>
    public static char MarkOf(ReadOnlySpan<char> text)
    {
        int last = text.LastIndexOfAny('.', ',');
        return last < 0 ? NoMark : text[..last].Contains(text[last]) ? Other(text[last]) : text[last];
    }

    public static bool IsNumber(ReadOnlySpan<char> text) => TryParse(text, MarkOf(text), out _);

    /// <summary>Parses a finite number whose thousands, if parted at all, come in threes.</summary>
    public static bool TryParse(ReadOnlySpan<char> text, char mark, out double value)
    {
        if (mark != ',' && double.TryParse(text, Styles, CultureInfo.InvariantCulture, out value))
            return double.IsFinite(value);
        value = 0;
        if (text.Length > LongestNumber)
            return false;
        Span<char> plain = stackalloc char[text.Length];
        int length = 0;
        bool inDecimals = false;
        for (int i = 0; i < text.Length; i++)
        {
            char c = text[i];
            inDecimals |= c == mark;
            if (char.IsAsciiDigit(c) || c == mark || !(c is '.' or ',' || Spacers.Contains(c, StringComparison.Ordinal)))
                plain[length++] = c == mark ? '.' : c == '\u2212' ? '-' : c;
            else if (inDecimals || !PartsThousands(text, i))
                return false;
        }
        return double.TryParse(plain[..length], Styles, CultureInfo.InvariantCulture, out value) && double.IsFinite(value);
    }

    private static bool PartsThousands(ReadOnlySpan<char> text, int at)
    {
        int before = at - 1 - text[..at].LastIndexOfAnyExceptInRange('0', '9');
        int after = text[(at + 1)..].IndexOfAnyExceptInRange('0', '9') is >= 0 and int end ? end : text.Length - at - 1;
        return before is >= 1 and <= 3 && after == 3;
    }

    private static bool IsDigits(ReadOnlySpan<char> text) => !text.ContainsAnyExceptInRange('0', '9');
}
