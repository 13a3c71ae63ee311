using System.Text;
using AntMstVrp.Formats;

namespace AntMstVrp;

/// <summary>Keeps a user's text as text in each output language.</summary>
internal static class Markup
{
    /// <summary>One line, without control characters or anything else that XML forbids.</summary>
    public static string Line(string text)
    {
        static Rune Allowed(Rune letter) => letter.Value is 0xFFFE or 0xFFFF ? Rune.ReplacementChar : letter;
        return string.Concat(SafeText.Terminal(text).EnumerateRunes().Select(Allowed));
    }

    /// <summary>For HTML and SVG, in content and in quoted attributes.</summary>
    public static string Html(string text) => Escape(text, letter => letter switch
    {
        '&' => "&amp;",
        '<' => "&lt;",
        '>' => "&gt;",
        '"' => "&quot;",
        '\'' => "&#39;",
        _ => null,
    });

    public static string Markdown(string text) => Escape(text, letter => letter switch
    {
        '&' => "&amp;",
        '<' => "&lt;",
        '>' => "&gt;",
        '\\' or '`' or '*' or '_' or '[' or ']' or '|' or '~' or '$' or '#' => $"\\{letter}",
        _ => null,
    });

    public static string Latex(string text) => Escape(text, letter => letter switch
    {
        '&' or '%' or '$' or '#' or '_' or '{' or '}' => $"\\{letter}",
        '\\' => @"\textbackslash{}",
        '~' => @"\textasciitilde{}",
        '^' => @"\textasciicircum{}",
        '<' => @"\textless{}",
        '>' => @"\textgreater{}",
        '|' => @"\textbar{}",
        // At the start of a row, these would be read as arguments of the line break before it.
        '[' or ']' or '*' => $"{{{letter}}}",
        _ => null,
    }).Replace("--", "-{}-", StringComparison.Ordinal);

    private static string Escape(string text, Func<char, string?> replacement)
    {
        var escaped = new StringBuilder(text.Length);
        foreach (char letter in Line(text))
            _ = replacement(letter) is { } other ? escaped.Append(other) : escaped.Append(letter);
        return escaped.ToString();
    }
}
