using System.Globalization;
using System.Net;
using AntMstVrp.Formats;

namespace AntMstVrp.Cli;

internal static class Html
{
    /// <summary>Writes a line of markup in which every value is escaped, so that users' text can never become markup.</summary>
    public static void Put(this TextWriter page, FormattableString markup) =>
        page.WriteLine(string.Format(CultureInfo.InvariantCulture, markup.Format, [.. markup.GetArguments().Select(Escaped)]));

    public static string Resource(string name)
    {
        using var reader = new StreamReader(typeof(Html).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }

    private static object? Escaped(object? value) => value is string text ? WebUtility.HtmlEncode(SafeText.Terminal(text)) : value;
}
