namespace AntMstVrp.Formats;

/// <summary>A word of a heading, or a part of a compound, with all that it may mean.</summary>
internal sealed record Term(string Text, Sense[] Senses, Unit? Unit = null)
{
    public bool IsInBrackets { get; init; }

    public bool IsNumber => char.IsAsciiDigit(Text[0]) && !Is(Sense.Filler);

    /// <summary>Whether it is nothing but a unit, as km is.</summary>
    public bool IsBareUnit { get; init; }

    public bool Is(Sense sense)
    {
        foreach (Sense own in Senses)
        {
            if (own == sense)
                return true;
        }
        return false;
    }

    public bool IsAny(ReadOnlySpan<Sense> senses)
    {
        foreach (Sense sense in senses)
        {
            if (Is(sense))
                return true;
        }
        return false;
    }

    /// <summary>Null for an unknown word. A unit is evidence of what is measured, so km also means distance.</summary>
    public static Term? Of(string word)
    {
        Sense[]? senses = Lexicon.Find(word);
        if (Unit.OfWord(word) is not { } unit)
            return senses is null ? null : new Term(word, senses);
        Sense[] measured = unit.Dimension switch
        {
            Dimension.Weight => [Sense.Weight],
            Dimension.Volume => [Sense.Volume],
            Dimension.Count => [unit.IsCommon ? Sense.Pieces : Sense.Goods],
            Dimension.Length => [Sense.Distance],
            Dimension.Time => [Sense.Time],
            Dimension.Money => [Sense.Cost],
            _ => [],
        };
        return new Term(word, [.. measured, .. senses ?? []],
            unit)
        { IsBareUnit = senses is null or [Sense.Specification] };
    }
}
