namespace AntMstVrp.Formats;

/// <summary>
/// A column's heading, taken apart: "Max km per day" has the terms max, km, per and day, and the unit km.
/// </summary>
internal sealed class Heading
{
    private const int LongestHeading = 200;

    public Heading(string text, int column)
    {
        Text = text;
        Column = column;
        string name = text.Length > LongestHeading ? "" : text;
        Terms = Formats.Terms.Of(name);
        int bracket = name.AsSpan().IndexOfAny('(', '[');
        List<string> words = Spelling.Words(bracket > 0 ? name[..bracket] : name);
        if (words.Count > 1 && Unit.OfWord(words[^1]) is not null)
            words.RemoveAt(words.Count - 1);
        Key = string.Concat(words);
        Note = bracket > 0 ? Spelling.Letters(name[bracket..]) : "";
    }

    public string Text { get; }

    public int Column { get; }

    public Term[] Terms { get; }

    /// <summary>The words run together, without the brackets or a unit at the end.</summary>
    public string Key { get; }

    /// <summary>The letters in brackets.</summary>
    public string Note { get; }

    /// <summary>Whether it asks for a yes or a no, as is_pickup does.</summary>
    public bool IsQuestion => Terms is [{ Text: "is" }, ..];

    public string Quoted => SafeText.Quote(Text);

    /// <summary>
    /// The last unit of one of some dimensions that it names, those listed first being preferred.
    /// Where only a time will do, m is minutes.
    /// </summary>
    public Unit? UnitOf(params ReadOnlySpan<Dimension> dimensions)
    {
        foreach (Dimension dimension in dimensions)
        {
            if (Array.FindLast(Terms, term => term.Unit?.Dimension == dimension) is { } term)
                return term.Unit;
        }
        return dimensions is [Dimension.Time] && Array.Exists(Terms, term => term.Text == "m") ? Unit.Minutes : null;
    }

    public bool Mentions(params ReadOnlySpan<Sense> senses)
    {
        foreach (Term term in Terms)
        {
            if (term.IsAny(senses))
                return true;
        }
        return false;
    }

    /// <summary>Whether the user means this heading, with or without its unit and its punctuation.</summary>
    public bool IsCalled(string name) => Spelling.LabelKey(name) == Spelling.LabelKey(Text)
        || (Spelling.Letters(name) is { Length: > 0 } letters && (letters == Key || letters == Spelling.Letters(Text)));

    public static string List(IEnumerable<Heading> headings) =>
        SafeText.List(headings.Select(heading => heading.Text).Where(text => text.Length > 0), 20);
}
