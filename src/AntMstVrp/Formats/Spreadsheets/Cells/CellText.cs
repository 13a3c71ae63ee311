namespace AntMstVrp.Formats;

/// <summary>What a cell says, as far as that can be told without its column.</summary>
internal static class CellText
{
    /// <summary>Whether it is empty, or says so as exports do: -, N/A, NaN or null.</summary>
    public static bool IsBlank(string cell) =>
        cell is "" or "-" or "–" or "—" or "[]"
            || (cell is ['n' or 'N', _, ..] and { Length: <= 4 } && Vocabulary.Says(Word.Blank, cell));

    /// <summary>Whether it is anything but blank, zero or no.</summary>
    public static bool IsSet(string cell) =>
        !IsBlank(cell) && cell.AsSpan().ContainsAnyExcept("0.,:")
            && !(char.IsLetter(cell[0]) && Vocabulary.Says(Word.No, cell));

    public static bool IsUnlimited(string cell) =>
        cell == "∞" || (cell is [> '9', ..] && Vocabulary.Says(Word.Unlimited, cell));

    public static bool IsYesOrNo(string cell) => Vocabulary.Says(Word.Yes, cell) || Vocabulary.Says(Word.No, cell);

    /// <summary>Whether it is a number, perhaps with a unit.</summary>
    public static bool IsQuantity(string cell) => ValueOf(cell) is not null;

    /// <summary>
    /// Its number without any unit; null if it has none. A mark as in 1.200 is taken to be <paramref name="mark"/>.
    /// </summary>
    public static double? ValueOf(string cell, char? mark = null)
    {
        string number = Unit.Split(cell).Number.Trim();
        char decimalMark = mark is not null && Numeral.IsAmbiguous(number) ? mark.Value : Numeral.MarkOf(number);
        return Numeral.TryParse(number, decimalMark, out double value) ? value : null;
    }

    /// <summary>Whether they count up in ones, as the numbers of rows do.</summary>
    public static bool AreConsecutive(IEnumerable<string> cells) =>
        cells.Select((cell, index) => ValueOf(cell) - index).Distinct().Take(2).ToArray() is [] or [not null];
}
