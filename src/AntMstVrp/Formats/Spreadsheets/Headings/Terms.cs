namespace AntMstVrp.Formats;

/// <summary>Takes a heading apart into terms, and settles those whose meaning depends on their place.</summary>
internal static class Terms
{
    private const int MostJoined = 3, LongestCompound = 40;

    // Other short words and fillers turn up in too many words by chance.
    private static readonly string[] ShortParts =
        ["id", "nr", "no", "km", "kg", "tw", "to", "at", "ab", "is", "net", "x", "y"];

    // A compound that ends in one of these says what kind of thing it is, even if its start is unknown.
    private static readonly Sense[] TellingEnds =
    [
        Sense.Cost, Sense.Time, Sense.Window, Sense.Max, Sense.Capacity, Sense.Weight, Sense.Break, Sense.Speed,
        Sense.Distance, Sense.Rule, Sense.Number, Sense.Date,
    ];

    public static Term[] Of(string text)
    {
        int bracket = text.AsSpan().IndexOfAny('(', '[');
        List<Term> terms = Parse(bracket > 0 ? text[..bracket] : text);
        for (int at = 0; at < terms.Count; at++)
            terms[at] = InPlace(terms, at);
        foreach (Term term in bracket > 0 ? Parse(text[bracket..]) : [])
            terms.Add((term.Unit is null ? term : AsUnit(term)) with { IsInBrackets = true });
        if (terms.Exists(IsPlural))
            terms = terms.ConvertAll(term => term.Is(Sense.Number) ? term with { Senses = [Sense.Count] } : term);
        return [.. terms];
    }

    // In km/h and Weight/pallet a stroke means per, but not in Weight/kg or Lat/Lon.
    private static List<Term> Parse(string text)
    {
        List<Term> terms = [];
        foreach (string part in WithSignsAsWords(text).Split('/'))
        {
            List<Term> next = Parse(Spelling.Words(part));
            bool isRate = terms is [.., var last] && next is [{ Unit: { } below }, ..]
                && (last.Unit is not null || below.Dimension == Dimension.Count);
            if (isRate)
                terms.Add(new Term("per", [Sense.Per]));
            terms.AddRange(next);
        }
        return terms;
    }

    private static string WithSignsAsWords(string text)
    {
        if (!text.AsSpan().ContainsAny(Unit.CurrencySigns + "#°º'’"))
            return text;
        foreach (char sign in Unit.CurrencySigns)
            text = text.Replace($"{sign}", " money ", StringComparison.Ordinal);
        return text.Replace("'s ", " ", StringComparison.Ordinal).Replace("’s ", " ", StringComparison.Ordinal)
            .Replace("n°", " no ", StringComparison.OrdinalIgnoreCase)
            .Replace("nº", " no ", StringComparison.OrdinalIgnoreCase)
            .Replace("#", " no ", StringComparison.Ordinal);
    }

    private static List<Term> Parse(List<string> words)
    {
        List<Term> terms = [];
        for (int at = 0; at < words.Count;)
        {
            int count = Math.Min(MostJoined, words.Count - at);
            while (count > 1 && !IsOneWord(words.GetRange(at, count)))
                count--;
            Term? term = Term.Of(string.Concat(words.GetRange(at, count)));
            terms.AddRange(term is null ? Parts(words[at]) : [term]);
            at += count;
        }
        return terms;
    }

    // "Pick up" is one word, but service_s is no plural.
    private static bool IsOneWord(List<string> words) => words[^1] != "s" && Term.Of(string.Concat(words)) is not null;

    private static Term[] Parts(string word)
    {
        if (char.IsAsciiDigit(word[0]))
            return [new Term(word, [word == "1" ? Sense.One : word.Length == 1 ? Sense.Two : Sense.Unknown])];
        if (word.Length <= LongestCompound && Compound(word, []) is { } parts)
            return parts;
        for (int start = 3; start <= word.Length - 4 && word.Length <= LongestCompound; start++)
        {
            if (Term.Of(word[start..]) is { } end && end.IsAny(TellingEnds))
                return [new Term(word[..start], [Sense.Unknown]), end];
        }
        return [new Term(word, [Sense.Unknown])];
    }

    /// <summary>
    /// The known words that make up Zeitfensterbeginn or maxkm, the longest first; null if there are none.
    /// </summary>
    private static Term[]? Compound(string word, HashSet<int> hopeless)
    {
        if (hopeless.Contains(word.Length))
            return null;
        for (int length = word.Length; length > 0; length--)
        {
            string head = word[..length], rest = word[length..];
            bool isExcepted = ShortParts.Contains(head);
            if ((length < 3 && !isExcepted) || Term.Of(head) is not { } term
                || (term.Senses is [Sense.Filler] && !isExcepted))
                continue;
            if (rest.Length == 0)
                return [term];
            // A letter may join the parts, as in Palettenanzahl.
            Term[]? others = Compound(rest, hopeless)
                ?? (rest is ['s' or 'n', _, _, ..] ? Compound(rest[1..], hopeless) : null);
            if (others is not null)
                return [term, .. others];
        }
        hopeless.Add(word.Length);
        return null;
    }

    private static Term InPlace(List<Term> terms, int at)
    {
        Term term = terms[at];
        bool isFirst = at == 0,
            isLast = terms.Skip(at + 1).All(next => next.IsNumber || next.Is(Sense.Time) || next.Unit is not null);
        // Before other words, these are no units.
        if (isFirst && terms.Count > 1 && term.Text is "min" or "second" or "std")
            return new Term(term.Text,
                [term.Text switch { "min" => Sense.Min, "second" => Sense.Two, _ => Sense.Deviation }]);
        if (term.Text == "min")
            return term with { Senses = [Sense.Time, Sense.Least] };
        // One letter is a unit only after a word.
        if (term is { Text.Length: 1, Unit: not null })
            return !isFirst && isLast
                ? AsUnit(term)
                : new Term(term.Text, term.Is(Sense.Filler) ? [Sense.Filler] : [Sense.Unknown]);
        if (!term.Is(Sense.Filler) || term.Senses.Length == 1)
            return term;
        // Between words, "de" and "to" only link them; at either end they mean from and to.
        return isFirst || isLast
            ? term with { Senses = Array.FindAll(term.Senses, sense => sense != Sense.Filler) }
            : new Term(term.Text, [Sense.Filler]);
    }

    private static Term AsUnit(Term term) =>
        term with { Senses = term.Senses[..Math.Min(1, term.Senses.Length)], IsBareUnit = true };

    // "Vehicle number" tells which one, and "Number of vehicles" or num_pallets how many.
    private static bool IsPlural(Term term) =>
        (term.IsAny([Sense.Vehicles, Sense.Stops, Sense.Trips]) && term.Text is not ("fleet" or "kunden"))
        || (term.Unit?.Dimension == Dimension.Count && term.Text is [.., 's'] and not "colis");
}
