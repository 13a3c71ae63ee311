using System.Globalization;
using System.Net;
using AntMstVrp.Formats;

namespace AntMstVrp.Cli;

internal static class Html
{
    /// <summary>Writes a line of markup in which every value is escaped, so that users' text can never become markup.</summary>
    public static void Put(this TextWriter page, FormattableString markup) => page.WriteLine(Filled(markup));

    /// <summary>The same for a line that is given in two halves.</summary>
    public static void Put(this TextWriter page, FormattableString start, FormattableString end) =>
        page.WriteLine(Filled(start) + Filled(end));

    public static string Resource(string name)
    {
        using var reader = new StreamReader(typeof(Html).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }

    private static string Filled(FormattableString markup) =>
        string.Format(CultureInfo.InvariantCulture, markup.Format, [.. markup.GetArguments().Select(Escaped)]);

    private static object? Escaped(object? value) =>
        value is string text ? WebUtility.HtmlEncode(SafeText.Terminal(text)) : value;
}
