using System.Globalization;

namespace AntMstVrp.Formats;

/// <summary>Keeps users' text as text where it is written.</summary>
internal static class SafeText
{
    private const int LongestQuote = 40;

    /// <summary>
    /// One line with no control characters, so it cannot move the cursor, change colours or reverse what follows.
    /// Direction marks, which phones put around names and numbers, are invisible and so are dropped.
    /// </summary>
    public static string Terminal(string text)
    {
        if (!text.AsSpan().ContainsAnyExceptInRange(' ', '~'))
            return text;
        static char Shown(char c) => !IsControl(c) ? c : char.IsWhiteSpace(c) ? ' ' : '\uFFFD';
        return new string([.. text.Where(c => !IsDirectionMark(c)).Select(Shown)]);
    }

    /// <summary>At most so many UTF-16 units of a text, cut between the characters that a reader sees.</summary>
    public static ReadOnlySpan<char> Cut(ReadOnlySpan<char> text, int most)
    {
        if (text.Length <= most)
            return text;
        int length = 0;
        for (int next; length + (next = StringInfo.GetNextTextElementLength(text[length..])) <= most;)
            length += next;
        return text[..length];
    }

    /// <summary>
    /// A CSV field that no spreadsheet takes for a formula. It is for text: it would turn a negative number into text.
    /// </summary>
    public static string Csv(string text)
    {
        text = Terminal(text);
        if (text.AsSpan().TrimStart() is ['=' or '+' or '-' or '@' or '\uFF1D' or '\uFF0B' or '\uFF0D' or '\uFF20', ..])
            text = "'" + text;
        bool needsQuotes = text.AsSpan().ContainsAny(",;\"") || text.AsSpan().Trim().Length != text.Length;
        return needsQuotes ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : text;
    }

    /// <summary>A piece of a file, short enough for a message.</summary>
    public static string Quote(ReadOnlySpan<char> text) =>
        Terminal(text.Length > LongestQuote ? $"'{Cut(text, LongestQuote)}...'" : $"'{text}'");

    /// <summary>The first few of some pieces, each quoted, and the number of the rest.</summary>
    public static string List(IEnumerable<string> texts, int most = 5)
    {
        string[] all = [.. texts];
        string rest = all.Length > most ? string.Create(CultureInfo.InvariantCulture, $" and {all.Length - most} more") : "";
        return string.Join(", ", all.Take(most).Select(text => Quote(text))) + rest;
    }

    /// <summary>A cost with up to four decimals, or with six significant digits where that shows more.</summary>
    public static string Cost(double cost)
    {
        int decimals = cost is > 0 and < 10 ? 5 - (int)Math.Floor(Math.Log10(cost)) : 4;
        return cost.ToString("0." + new string('#', decimals), CultureInfo.InvariantCulture);
    }

    private static bool IsControl(char c) => char.IsControl(c) || c is '\u2028' or '\u2029';

    private static bool IsDirectionMark(char c) => c is (>= '\u202A' and <= '\u202E') or (>= '\u2066' and <= '\u2069');
}
