using System.Globalization;
using System.Text;

namespace AntMstVrp.Formats;

/// <summary>Reduces text to what matters when it is compared.</summary>
internal static class Spelling
{
    private const int WideToAscii = 0xFEE0;

    /// <summary>
    /// The same for labels that differ only in Unicode form, case, spacing or leading zeros, or as 7 and 7.0.
    /// </summary>
    public static string LabelKey(string label)
    {
        ReadOnlySpan<char> text = Apart(label).AsSpan().Trim();
        if (text is [_, .., '.', '0'] && !text[..^2].ContainsAnyExceptInRange('0', '9'))
            text = text[..^2];
        var key = new StringBuilder(text.Length);
        for (int at = 0; at < text.Length; at++)
        {
            char previous = key.Length > 0 ? key[^1] : ' ';
            bool beginsNumber = !char.IsAsciiDigit(previous) && previous is not ('.' or ',');
            bool isPadding = text[at] == '0' && beginsNumber && at + 1 < text.Length && char.IsAsciiDigit(text[at + 1]);
            if (isPadding || (char.IsWhiteSpace(text[at]) && previous == ' '))
                continue;
            key.Append(char.IsWhiteSpace(text[at]) ? ' ' : char.ToLowerInvariant(char.ToUpperInvariant(text[at])));
            SortLastMark(key);
        }
        return key.ToString();
    }

    /// <summary>
    /// The words in lower case and without accents. A capital or a digit starts one: OrderQty2 has three.
    /// </summary>
    public static List<string> Words(string text)
    {
        List<string> words = [];
        var word = new StringBuilder();
        char previous = ' ';
        foreach (char c in Apart(text) + " ")
        {
            if (IsMark(c))
                continue;
            bool isCubic = c == '3' && word is { Length: 1 } && word[0] == 'm';
            bool startsWord = (char.IsUpper(c) && char.IsLower(previous))
                || (char.IsDigit(c) != char.IsDigit(previous) && !isCubic);
            if (word.Length > 0 && (startsWord || !char.IsLetterOrDigit(c)))
            {
                words.Add(word.ToString());
                word.Clear();
            }
            if (char.IsLetterOrDigit(c))
                word.Append(char.ToLowerInvariant(c));
            previous = c;
        }
        return words;
    }

    /// <summary>The <see cref="Words"/> run together.</summary>
    public static string Letters(string text) => string.Concat(Words(text));

    private static string Apart(string text)
    {
        if (Ascii.IsValid(text))
            return text;
        var apart = new StringBuilder(text.Length);
        foreach (char c in text.Replace("ß", "ss", StringComparison.Ordinal))
        {
            ComposedLetters.AppendApart(apart, c switch
            {
                >= '\uFF01' and <= '\uFF5E' => (char)(c - WideToAscii),
                '\u2018' or '\u2019' => '\'',
                >= '\u2010' and <= '\u2014' => '-',
                '³' => '3',
                _ => c,
            });
        }
        return apart.ToString();
    }

    // The marks on one letter may come in either order.
    private static void SortLastMark(StringBuilder key)
    {
        if (key.Length > 1 && IsMark(key[^1]) && IsMark(key[^2]) && key[^1] < key[^2])
            (key[^1], key[^2]) = (key[^2], key[^1]);
    }

    private static bool IsMark(char c) => !char.IsAscii(c) && char.GetUnicodeCategory(c) == UnicodeCategory.NonSpacingMark;
}
