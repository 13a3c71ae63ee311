using static System.FormattableString;

namespace AntMstVrp.Formats;

/// <summary>Walks the lines of a file, past blank ones and # comments. A copy remembers its place.</summary>
internal struct LineCursor(TextFile file)
{
    private int start, length, next;

    /// <summary>The current line's number, from 1.</summary>
    public int Number { get; private set; }

    /// <summary>The current line, trimmed and never empty.</summary>
    public readonly ReadOnlySpan<char> Text => file.Text.AsSpan(start, length);

    public readonly Words Words => new(Text);

    public readonly ReadOnlySpan<char> FirstWord => Words is var words && words.MoveNext() ? words.Current : [];

    public readonly bool StartsWithNumber =>
        char.IsAsciiDigit(Text[0]) || (Text is ['-' or '+' or '.' or '\u2212', (>= '0' and <= '9') or '.', ..]);

    public readonly bool IsEndMark => Text.Equals("EOF", StringComparison.OrdinalIgnoreCase);

    public bool MoveNext()
    {
        while (next < file.Text.Length)
        {
            int end = file.Text.IndexOf('\n', next) is >= 0 and int found ? found : file.Text.Length;
            Number++;
            if (end - next > TextFile.MaxLineLength)
                throw Error(Invariant($"the line is longer than the limit of {TextFile.MaxLineLength:N0} characters"));
            (start, next) = (next, end + 1);
            while (start < end && Words.IsGap(file.Text[start]))
                start++;
            while (start < end && Words.IsGap(file.Text[end - 1]))
                end--;
            length = end - start;
            if (length > 0 && file.Text[start] != '#')
                return true;
        }
        return false;
    }

    public readonly VrpFormatException Error(string reason) => file.Error(Number, reason);
}
