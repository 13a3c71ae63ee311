using System.Globalization;
using System.Net;
using System.Text;
using AntMstVrp.Formats;
using static System.FormattableString;

namespace AntMstVrp.Cli;

internal static class Html
{
    /// <summary>
    /// Writes a line of markup in which every value is escaped, so that users' text can never become markup. A value
    /// that is itself a <see cref="FormattableString"/>, or a list of them, is markup whose own values are escaped.
    /// </summary>
    public static void Put(this TextWriter page, FormattableString markup) => page.WriteLine(Filled(markup));

    /// <summary>The same for a line that is given in two halves.</summary>
    public static void Put(this TextWriter page, FormattableString start, FormattableString end) =>
        page.WriteLine(Filled(start) + Filled(end));

    /// <summary>Types an interpolated string as markup.</summary>
    public static FormattableString Of(FormattableString markup) => markup;

    /// <summary>Text for the inside of a string in a style sheet.</summary>
    public static string InCss(string text) => string.Concat(SafeText.Terminal(text).EnumerateRunes()
        .Select(letter => Rune.IsLetterOrDigit(letter) ? letter.ToString() : Invariant($"\\{letter.Value:x} ")));

    public static string Resource(string name)
    {
        using var reader = new StreamReader(typeof(Html).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }

    private static string Filled(FormattableString markup) =>
        string.Format(CultureInfo.InvariantCulture, markup.Format, [.. markup.GetArguments().Select(Escaped)]);

    private static object? Escaped(object? value) => value switch
    {
        string text => WebUtility.HtmlEncode(SafeText.Terminal(text)),
        FormattableString markup => Filled(markup),
        IEnumerable<FormattableString> parts => string.Concat(parts.Select(Filled)),
        _ => value,
    };
}
