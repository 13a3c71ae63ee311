using System.Text.RegularExpressions;

namespace AntMstVrp.Formats;

internal enum Axis
{
    Latitude,
    Longitude,
}

/// <summary>A latitude or longitude as people write it: 48.137, 48,137° N, W 74.0 or 48°08'13.2"N.</summary>
/// <param name="Degrees">Negative to the south and west.</param>
/// <param name="Axis">Latitude or longitude, where a letter says which.</param>
internal readonly partial record struct Angle(double Degrees, Axis? Axis)
{
    private const int LongestAngle = 100;

    /// <summary>Whether it has the letter O, which is east in German and west in French and Spanish.</summary>
    public bool IsEastOrWest { get; private init; }

    // No angle reaches a thousand, so its mark can only be the decimal one.
    public static Angle? Parse(string text)
    {
        if (Decimal(text) is { } plain)
            return new Angle(plain, null);
        if (text.Length > LongestAngle || Sexagesimal().Match(text) is not { Success: true } match)
            return null;
        double[] parts = [.. match.Groups["part"].Captures.Select(part => Decimal(part.Value) ?? double.NaN)];
        CaptureCollection letters = match.Groups["letter"].Captures;
        char letter = letters.Count == 1 ? char.ToUpperInvariant(letters[0].Value[0]) : ' ';
        bool hasMinus = match.Groups["minus"].Success;
        bool isSound = parts.Skip(1).All(part => part < 60) && parts[..^1].All(double.IsInteger)
            && !double.IsNaN(parts[0]);
        if (!isSound || letters.Count > 1 || (hasMinus && letter is 'N' or 'E'))
            return null;
        double degrees = parts[0] + parts.ElementAtOrDefault(1) / 60 + parts.ElementAtOrDefault(2) / 3600;
        Axis? axis = letter == ' ' ? null : letter is 'N' or 'S' ? Formats.Axis.Latitude : Formats.Axis.Longitude;
        return new Angle(hasMinus || letter is 'S' or 'W' ? -degrees : degrees,
            axis)
        { IsEastOrWest = letter == 'O' && !hasMinus };
    }

    /// <summary>The two angles of one cell, in its order; null unless there is exactly one way to part them.</summary>
    public static (Angle First, Angle Second)? ParsePair(string cell)
    {
        string text = cell.StartsWith("POINT", StringComparison.OrdinalIgnoreCase) ? cell["POINT".Length..] : cell;
        text = text.Length > 2 * LongestAngle ? "" : text.Trim(' ', '(', ')', '[', ']');
        foreach (string gap in (ReadOnlySpan<string>)[";", "/", ", ", " ", ","])
        {
            List<(Angle First, Angle Second)> ways = [];
            for (int at = text.IndexOf(gap, StringComparison.Ordinal); at >= 0; at =
                text.IndexOf(gap, at + 1, StringComparison.Ordinal))
            {
                if (Parse(text[..at].Trim()) is { } first && Parse(text[(at + gap.Length)..].Trim()) is { } second
                    && first.Axis is null == second.Axis is null)
                {
                    ways.Add((first, second));
                }
            }
            if (ways.Distinct().Count() == 1)
                return ways[0];
        }
        return null;
    }

    private static double? Decimal(string text) =>
        !text.Contains(' ', StringComparison.Ordinal) && Numeral.TryParse(text, Numeral.MarkOf(text), out double value)
            ? value
            : null;

    [GeneratedRegex("""
        ^(?<letter>[NSEWO])?\s*(\+|(?<minus>[-−]))?(?<part>[0-9][0-9.,]*(?<![.,]))
        ((\s*([°º˚:d]|deg)\s*|\s+)((?<part>[0-9][0-9.,]*(?<![.,]))
        ((\s*['′’´:]\s*|\s+)((?<part>[0-9][0-9.,]*(?<![.,]))\s*(["″”]|['′’´]{2})?)?)?)?)?
        \s*(?<letter>[NSEWO])?$
        """, RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture | RegexOptions.CultureInvariant)]
    private static partial Regex Sexagesimal();
}
