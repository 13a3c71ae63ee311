using System.Text.RegularExpressions;
using AntMstVrp.Formats;

namespace AntMstVrp.Cli;

/// <summary>What the input says of a stop besides its rules, with links that a phone can follow.</summary>
internal sealed partial class StopDetails(Itinerary plan)
{
    private const int FewestDigits = 6, MostDigits = 15, PositionLetters = 20;

    private readonly string[] labels =
        [.. plan.Reading.OtherColumns.Select(heading => SpeaksForItself().IsMatch(heading) ? "" : heading)];

    /// <summary>About how long the details are in print.</summary>
    public int LettersOf(int node) =>
        Of(node).Select(detail => detail.Label.Length + detail.Value.Length + " · ".Length)
            .DefaultIfEmpty(PositionLetters).Sum();

    public IEnumerable<FormattableString> Markup(int node)
    {
        foreach ((string heading, string label, string value) in Of(node))
        {
            FormattableString? before = label.Length > 0 ? Html.Of($"<small>{label}</small> ") : null;
            yield return $" <span>{before}<bdi>{Linked(heading, value)}</bdi></span>";
        }
        if (!plan.Instance.IsOnGlobe || plan.PositionOf(node) is not { } place)
            yield break;
        // Without an address, the position is all that a driver has.
        object text = Of(node).Any() ? "Navigate" : Html.Of($"{place.X:0.#####}, {place.Y:0.#####}");
        yield return $""" <a class="place" href="geo:{place.X:0.######},{place.Y:0.######}">{text}</a>""";
    }

    private IEnumerable<(string Heading, string Label, string Value)> Of(int node)
    {
        var details = plan.Reading.OtherValues(node)
            .Select((value, column) =>
                (Heading: plan.Reading.OtherColumns[column], Label: labels[column], Value: value));
        if (plan.IdOf(node) != plan.BareNameOf(node))
            details = details.Append(("Id", "Id", plan.IdOf(node)));
        return details.Where(detail => detail.Value.Length > 0);
    }

    /// <summary>
    /// Any number under a heading that promises one is a phone's; elsewhere it takes a + or a word such as "call".
    /// </summary>
    private static IEnumerable<FormattableString> Linked(string heading, string value)
    {
        value = SafeText.Terminal(value);
        int done = 0;
        foreach (Match number in PhoneNumber().Matches(value))
        {
            // The 0 in +44 (0)20 is not dialled.
            string dialled =
                number.Value[0] == '+' ? number.Value.Replace("(0)", "", StringComparison.Ordinal) : number.Value;
            string digits = string.Concat(dialled.Where(char.IsAsciiDigit));
            string before = value[done..number.Index];
            string prefix = dialled.Contains('+', StringComparison.Ordinal) ? "+" : "";
            bool IsAnnounced() =>
                Spelling.Words(heading).Concat(Spelling.Words(before).TakeLast(3)).Any(PhoneWord().IsMatch);
            if (digits.Length is < FewestDigits or > MostDigits || (prefix.Length == 0 && !IsAnnounced()))
                continue;
            yield return $"""{before}<a href="tel:{prefix}{digits}" dir="ltr">{number.Value}</a>""";
            done = number.Index + number.Length;
        }
        yield return $"{value[done..]}";
    }

    // A slash belongs to a number only after its area code, as in 089/123456. Elsewhere it parts two numbers.
    [GeneratedRegex(@"(?<![\w.,])\(?\+?([0-9]{2,5} ?/ ?)?[0-9]([ \u00A0().\u2010-\u2013-]{0,3}[0-9])+")]
    private static partial Regex PhoneNumber();

    [GeneratedRegex(
        "phone|telefon|^(tel|tlf|ph|mob|cell|gsm|call|ring|handy|contact|kontakt|whatsapp|rufnummer|portable)$"
        + "|^(mobi|movil|celul|cellul|тел|電話|电话)")]
    private static partial Regex PhoneWord();

    [GeneratedRegex(
        @"^(address|street|town|city|post ?code|zip|phone|telephone|mobile|tel\.?|notes?|remarks?|comments?)$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex SpeaksForItself();
}
