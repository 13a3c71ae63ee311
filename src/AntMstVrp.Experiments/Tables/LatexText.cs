using System.Text;

namespace AntMstVrp.Experiments.Tables;

/// <summary>Text as LaTeX sets it in Computer Modern. Widths are in hundredths of an em, so a digit takes 50.</summary>
internal static class LatexText
{
    private const int WidestUnbroken = 500, WidestPlainWord = 700;
    private const int WidestLetter = 103, Minus = 78;
    private const double Bold = 1.16;

    /// <summary>The printable letters of ASCII, from the space on, rounded up.</summary>
    private static readonly int[] Widths =
    [
        34, 28, 50, 84, 50, 84, 78, 28, 39, 39, 50, 78, 28, 34, 28, 50,
        50, 50, 50, 50, 50, 50, 50, 50, 50, 50, 28, 28, 78, 78, 78, 48,
        78, 75, 71, 73, 77, 69, 66, 79, 75, 37, 52, 78, 63, 92, 75, 78,
        69, 78, 74, 56, 73, 75, 75, 103, 75, 75, 62, 28, 50, 28, 50, 40,
        28, 50, 56, 45, 56, 45, 31, 50, 56, 28, 31, 53, 28, 84, 56, 50,
        56, 53, 40, 40, 39, 56, 53, 73, 53, 53, 45, 50, 28, 50, 50,
    ];

    /// <param name="cell">The text and its weight.</param>
    /// <param name="isNumber">Whether a hyphen in it is set as a minus.</param>
    public static int WidthOf(Cell cell, bool isNumber = false) =>
        (int)Math.Ceiling((cell.IsBold ? Bold : 1) * cell.Text.Sum(letter =>
            isNumber && letter == '-' ? Minus : letter is >= ' ' and <= '~' ? Widths[letter - ' '] : WidestLetter));

    /// <summary>
    /// Escaped, with places to break in a long word: after its punctuation, and failing that anywhere.
    /// </summary>
    public static string Breakable(string text) => string.Join(' ', text.Split(' ').Select(word =>
    {
        if (WidthOf(Cell.Of(word)) <= WidestPlainWord)
            return Markup.Latex(word);
        List<string> pieces = [""];
        foreach (Rune letter in word.EnumerateRunes())
        {
            bool endsInPunctuation = pieces[^1] is [.., ',' or ':' or '=' or '+' or '-' or '_' or '/'];
            if (endsInPunctuation || WidthOf(Cell.Of(pieces[^1])) >= WidestUnbroken)
                pieces.Add("");
            pieces[^1] += letter;
        }
        return string.Join(@"\allowbreak{}", pieces.Select(Markup.Latex));
    }));
}
