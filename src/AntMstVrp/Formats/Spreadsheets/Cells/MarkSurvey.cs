namespace AntMstVrp.Formats;

/// <summary>
/// What a set of cells shows about spellings such as 1.200, whose mark may part decimals or thousands.
/// </summary>
internal sealed class MarkSurvey
{
    // 900 beside 1.2 is a wider spread than 900 beside 1,200 once it exceeds the square root of a thousand.
    private const double TellingSpread = 31.6;

    private bool showsPoint, showsComma, endsInZero, allEndInZeros = true;
    private double largestWhole, leastDoubtful = double.PositiveInfinity;

    public MarkSurvey(IEnumerable<string> cells)
    {
        foreach (string cell in cells)
            Observe(Numeral.IsNumber(cell) ? cell : Unit.Split(cell).Number.Trim());
    }

    /// <summary>Whether a number leaves no doubt that this is its decimal mark.</summary>
    public bool Shows(char mark) => mark == '.' ? showsPoint : showsComma;

    /// <summary>
    /// Whether the doubtful numbers look like thousands, given the others and the most that any may be.
    /// </summary>
    public bool SuggestsThousands(double? most)
    {
        if (largestWhole >= 1000)
            return false;
        if (largestWhole > TellingSpread * leastDoubtful)
            return true;
        return most is null ? allEndInZeros || (endsInZero && largestWhole > 0) : 1000 * leastDoubtful <= most;
    }

    private void Observe(string number)
    {
        char mark = Numeral.MarkOf(number);
        if (!Numeral.TryParse(number, mark, out double value))
            return;
        if (mark == Numeral.NoMark)
        {
            largestWhole = Math.Max(largestWhole, Math.Abs(value));
        }
        else if (Numeral.IsAmbiguous(number))
        {
            leastDoubtful = Math.Min(leastDoubtful, Math.Abs(value));
            endsInZero |= number.EndsWith('0');
            allEndInZeros &= number.EndsWith("00", StringComparison.Ordinal);
        }
        else
        {
            showsPoint |= mark == '.';
            showsComma |= mark == ',';
        }
    }
}
