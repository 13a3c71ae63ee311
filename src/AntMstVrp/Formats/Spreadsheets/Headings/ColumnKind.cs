namespace AntMstVrp.Formats;

/// <summary>How well a heading fits a column, the best first.</summary>
internal enum Grade
{
    /// <summary>It is the role's own name.</summary>
    Exact,

    /// <summary>It is one of the phrases.</summary>
    Plain,

    /// <summary>It is one of the phrases, with further words that do not change its meaning.</summary>
    Loose,

    /// <summary>It is a phrase marked ?, which needs the cells to bear it out.</summary>
    Doubtful,
}

/// <summary>A reading of a heading.</summary>
/// <param name="Column">What it is taken for.</param>
/// <param name="Grade">How well it fits.</param>
/// <param name="Phrase">The place of the phrase among the column's; an earlier one is preferred.</param>
/// <param name="Goods">The word that stood for a * in the phrase.</param>
internal sealed record Fit(ColumnKind Column, Grade Grade, int Phrase, string? Goods)
{
    public Role Role => Column.Role;

    public bool IsSure => Grade != Grade.Doubtful;
}

/// <summary>A row of the table of <see cref="Columns"/>.</summary>
/// <param name="role">What it is for.</param>
/// <param name="tables">The tables that may have it.</param>
/// <param name="content">What its cells hold, which also gives the dimension of its unit.</param>
/// <param name="phrases">
/// The ways to say it, parted by commas. Each names the senses that a heading must have, in any order.
/// A * stands for a kind of goods, and a phrase marked ? is doubtful.
/// </param>
/// <param name="also">The other senses that a heading may have without meaning something else.</param>
internal sealed class ColumnKind(Role role, TableKind tables, Content content, string phrases, string also = "")
{
    private static readonly Dictionary<string, Sense> SenseNamed =
        Enum.GetValues<Sense>().ToDictionary(sense => sense.ToString(), StringComparer.OrdinalIgnoreCase);

    private readonly Sense[] harmless = SensesIn(also);
    private readonly Phrase[] ways = Array.ConvertAll(phrases.Split(", "), text =>
        new Phrase(SensesIn(text.Trim('?', '*')), text.StartsWith('?'), text.EndsWith('*')));

    public Role Role => role;

    public TableKind Tables => tables;

    public Content Content => content;

    /// <summary>Why a table that uses this column is refused; null for a column that is read.</summary>
    public string? Refusal { get; init; }

    /// <summary>
    /// Whether its cells, which are not blank, amount to a rule. Unless it is set, any cell but 0 or no does.
    /// </summary>
    public Func<IEnumerable<string>, ReadOptions, bool>? Binds { get; init; }

    /// <summary>The best of its phrases that accounts for every term of a heading; null if none does.</summary>
    public Fit? FitOf(Heading heading, TableKind table)
    {
        if (heading.IsQuestion && content == Content.Load)
            return null;
        Fit? best = null;
        for (int index = 0; index < ways.Length; index++)
        {
            Phrase phrase = ways[index];
            if (Rest(heading, phrase) is not { } rest)
                continue;
            Term? goods = phrase.HasGoods ? rest.Find(term => term.IsAny([Sense.Unknown, Sense.Equipment])) : null;
            rest.RemoveAll(term => term == goods || term.Is(Sense.Filler) || IsOwnUnit(term));
            // What else is in brackets after a time of day could be its unit, unless the cells are clock times.
            bool isUnsure = content is Content.TimeOfDay or Content.Span
                && rest.RemoveAll(term => term is { IsInBrackets: true, IsNumber: false, Senses: [Sense.Unknown] }) > 0;
            if ((phrase.HasGoods && goods is null) || !rest.TrueForAll(term => IsHarmless(term, phrase, table)))
                continue;
            Grade grade = phrase.IsDoubtful || isUnsure ? Grade.Doubtful
                : rest.Count > 0 || goods is not null ? Grade.Loose
                : heading.Key.Equals(role.ToString(), StringComparison.OrdinalIgnoreCase) ? Grade.Exact
                : Grade.Plain;
            if (best is null || grade < best.Grade)
                best = new Fit(this, grade, index, goods?.Text);
        }
        return best;
    }

    /// <summary>Whether a heading has one of its phrases and no unit against it, whatever else it says.</summary>
    public bool Resembles(Heading heading) => Array.Exists(ways, phrase =>
        Rest(heading, phrase)?.TrueForAll(term => !term.IsBareUnit || IsOwnUnit(term)) == true);

    private static Sense[] SensesIn(string text) =>
        Array.ConvertAll(text.Split(' ', StringSplitOptions.RemoveEmptyEntries), word => SenseNamed[word]);

    /// <summary>
    /// The words for what a table is about, which any of its headings may have: "Customer name", "Vehicle capacity".
    /// </summary>
    private static ReadOnlySpan<Sense> SubjectOf(TableKind table) => table switch
    {
        TableKind.Stops => [Sense.Stop, Sense.Customer, Sense.Place, Sense.Order, Sense.Delivery, Sense.Shipment],
        TableKind.Depots => [Sense.Depot, Sense.Place],
        TableKind.Fleet => [Sense.Vehicle, Sense.Driver, Sense.Route],
        _ => [Sense.Stop, Sense.Customer, Sense.Place, Sense.Route, Sense.Drive],
    };

    /// <summary>
    /// The terms that are left once each sense of a phrase has taken one; null if a sense finds none.
    /// </summary>
    private List<Term>? Rest(Heading heading, Phrase phrase)
    {
        foreach (Sense sense in phrase.Senses)
        {
            if (!heading.Mentions(sense))
                return null;
        }
        // "Pallets" is a load, but "km" alone may as well be an odometer as a limit.
        bool needsWord = phrase is { Senses.Length: 1, IsDoubtful: false } && content != Content.Load;
        List<Term> rest = [.. heading.Terms];
        foreach (Sense sense in phrase.Senses)
        {
            int at = rest.FindIndex(term => term.Is(sense) && !term.IsBareUnit);
            at = at >= 0 || needsWord ? at : rest.FindIndex(term => term.Is(sense));
            if (at < 0)
                return null;
            rest.RemoveAt(at);
        }
        return rest;
    }

    private bool IsOwnUnit(Term term) => term.Unit is { } unit && content.Takes(unit);

    // Brackets may hold an unknown currency or kind of goods, but an unknown unit of time or length is not safe.
    private bool IsHarmless(Term term, Phrase phrase, TableKind table) =>
        term.IsAny(phrase.Senses) || term.IsAny(harmless) || term.IsAny(SubjectOf(table))
        || (term is { IsInBrackets: true, Unit: null } && content switch
        {
            Content.Label or Content.Key or Content.Angle or Content.Coordinate or Content.Pair =>
                !term.IsAny([Sense.Max, Sense.Min, Sense.Per]),
            Content.Load => term.IsAny([Sense.Unknown, Sense.Equipment, Sense.Remark]),
            Content.Money => term.Is(Sense.Unknown) && !term.IsNumber,
            _ => term.Text is "local" or "optional",
        });

    private sealed record Phrase(Sense[] Senses, bool IsDoubtful, bool HasGoods);
}
