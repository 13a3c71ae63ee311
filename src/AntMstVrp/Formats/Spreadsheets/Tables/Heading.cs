namespace AntMstVrp.Formats;

/// <summary>
/// A column's heading, taken apart: "Total weight (kg)" has the words total and weight, the core weight and the unit kg.
/// </summary>
internal sealed class Heading
{
    // A heading that fits only without its filler words ranks after any that fits as it stands.
    private const int Loose = 1000;
    private const int LongestHeading = 200;

    private readonly List<string> words, core;
    private readonly string coreKey;

    public Heading(string text, int column)
    {
        Text = text;
        Column = column;
        string name = text.Length > LongestHeading ? "" : text;
        int bracket = name.AsSpan().IndexOfAny('(', '[');
        words = Spelling.Words(bracket > 0 ? name[..bracket] : name);
        Note = bracket > 0 ? Spelling.Letters(name[bracket..]) : "";
        Unit = bracket > 0 ? Unit.Of(name[bracket..]) ?? Spelling.Words(name[bracket..]).Select(Unit.OfWord).LastOrDefault() : null;
        // In "Opening hours", the last word is no unit.
        bool endsInOwnWord = Vocabulary.Knows(Role.Window, string.Concat(words)) || Vocabulary.Knows(Role.Shift, string.Concat(words));
        if (words.Count > 1 && !endsInOwnWord && Unit.OfWord(words[^1]) is { } unit)
        {
            Unit = Unit is null or { Dimension: Dimension.Money } ? unit : Unit;
            words.RemoveAt(words.Count - 1);
        }
        Unit ??= name.AsSpan().ContainsAny("$€£") ? Unit.Of(name) : null;
        core = words
            .FindAll(word => !Vocabulary.Knows(Role.Filler, word))
            .ConvertAll(word => word is "maximum" or "maximal" ? "max" : word);
        Key = string.Concat(words);
        coreKey = string.Concat(core);
    }

    public string Text { get; }

    public int Column { get; }

    /// <summary>The words run together, without the unit.</summary>
    public string Key { get; }

    /// <summary>The letters in brackets.</summary>
    public string Note { get; }

    public Unit? Unit { get; }

    /// <summary>The words that are neither a unit nor fillers such as "total".</summary>
    public IReadOnlyList<string> Core => core;

    public string Quoted => SafeText.Quote(Text);

    /// <summary>How well it fits a role, the lower the better; null if not at all.</summary>
    public int? Rank(Role role) => Vocabulary.Rank(role, Key) ?? Loose + Vocabulary.Rank(role, coreKey);

    /// <summary>Whether it is, as it stands, one of the role's undoubted words.</summary>
    public bool IsPlainly(Role role) => Rank(role) < Loose;

    /// <summary>Whether it heads the labels of one end of a pair of places, as origin_id and "To stop" do.</summary>
    public bool IsEndOfPair(Role end) => Rank(end) is not null || (core is [string first, string second]
        && Vocabulary.Knows(end, first) && (second == "index" || Vocabulary.Knows(Role.Id, second) || Vocabulary.Knows(Role.Name, second)));

    public bool Mentions(Role role) => Vocabulary.Knows(role, Key) || words.Exists(word => Vocabulary.Knows(role, word));

    /// <summary>Whether the user means this heading, with or without its unit.</summary>
    public bool IsCalled(string name) =>
        Spelling.LabelKey(name) == Spelling.LabelKey(Text) || (Key.Length > 0 && Spelling.Letters(name) == Key);

    public static string List(IEnumerable<Heading> headings) =>
        SafeText.List(headings.Select(heading => heading.Text).Where(text => text.Length > 0), 20);
}
