using static System.FormattableString;

namespace AntMstVrp.Formats;

/// <summary>
/// Reads one file's numbers. A spelling such as 1,234 is settled by the file's other numbers, or refused.
/// </summary>
/// <param name="file">The file, for its options and for errors.</param>
/// <param name="usualMark">The decimal mark of this layout, when no number shows one.</param>
/// <param name="survey">Shows every number of the file to <see cref="Observe"/>. It is called at most once.</param>
internal sealed class NumberReader(TextFile file, char usualMark, Action<NumberReader> survey)
{
    private bool surveyed, sawPoint, sawComma;

    /// <summary>For layouts whose numbers are parted by white space.</summary>
    public NumberReader(TextFile file)
        : this(file, '.', reader => SurveyWords(file, reader))
    {
    }

    public void Observe(ReadOnlySpan<char> text)
    {
        char mark = Numeral.MarkOf(text);
        if (mark == Numeral.NoMark || (mark == '.' ? sawPoint : sawComma) || Numeral.IsAmbiguous(text) || !Numeral.IsNumber(text))
            return;
        sawPoint |= mark == '.';
        sawComma |= mark == ',';
    }

    public double Read(ReadOnlySpan<char> text, int line, string what)
    {
        if (TryReadDigits(text, out double value))
            return value;
        char mark = Numeral.IsAmbiguous(text) ? file.Options.DecimalMark ?? Settle(text, line, what) : Numeral.MarkOf(text);
        return Numeral.TryParse(text, mark, out value) ? value : throw file.Error(line, NotANumber(what, text));
    }

    public static string NotANumber(string what, ReadOnlySpan<char> text) =>
        text.IsEmpty ? $"{what} is missing" : $"{what} is {SafeText.Quote(text)}, which is not a finite number";

    public static string DoubtfulMark(string what, ReadOnlySpan<char> text, char mark) =>
        $"{what} is {SafeText.Quote(text)}, where '{mark}' may mark decimals or thousands; "
        + "name the decimal mark (--decimal-mark point|comma)";

    /// <summary>Reads a whole number, which may be spelled like 200.00000.</summary>
    public int ReadWhole(ReadOnlySpan<char> text, int line, string what, int min, int max)
    {
        double value = Read(text, line, what);
        if (value > max)
            throw file.Error(line, Invariant($"{what} is {SafeText.Quote(text)}, above the limit of {max:N0}"));
        return double.IsInteger(value) && value >= min ? (int)value
            : throw file.Error(line, Invariant($"{what} is {SafeText.Quote(text)}, but must be a whole number of at least {min}"));
    }

    /// <summary>Reads a line that holds exactly the numbers that <paramref name="names"/> lists.</summary>
    public void ReadRow(in LineCursor line, ReadOnlySpan<string> names, Span<double> values)
    {
        int count = 0;
        foreach (ReadOnlySpan<char> word in line.Words)
        {
            if (count < names.Length)
                values[count] = Read(word, line.Number, names[count]);
            count++;
        }
        if (count != names.Length)
            throw line.Error(Invariant($"expected {names.Length} numbers ({string.Join(", ", names)}) but found {count}"));
    }

    // Most numbers in large files are plain integers, and this is several times faster than the general parser.
    private static bool TryReadDigits(ReadOnlySpan<char> text, out double value)
    {
        value = 0;
        long whole = 0;
        if (text.Length is 0 or > 15)
            return false;
        foreach (char c in text)
        {
            if (!char.IsAsciiDigit(c))
                return false;
            whole = 10 * whole + (c - '0');
        }
        value = whole;
        return true;
    }

    private char Settle(ReadOnlySpan<char> text, int line, string what)
    {
        if (!surveyed)
        {
            surveyed = true;
            survey(this);
        }
        char mark = text[^4];
        (bool sawSame, bool sawOther) = mark == '.' ? (sawPoint, sawComma) : (sawComma, sawPoint);
        bool isSettled = !sawOther && (sawSame || mark == usualMark);
        return isSettled ? mark : throw file.Error(line, DoubtfulMark(what, text, mark));
    }

    private static void SurveyWords(TextFile file, NumberReader reader)
    {
        for (LineCursor line = file.Lines; line.MoveNext();)
        {
            if (!line.StartsWithNumber)
                continue;
            foreach (ReadOnlySpan<char> word in line.Words)
                reader.Observe(word);
        }
    }
}
