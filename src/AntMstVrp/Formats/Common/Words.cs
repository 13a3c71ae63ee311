namespace AntMstVrp.Formats;

/// <summary>The words of a line, parted by any white space or by semicolons.</summary>
internal ref struct Words(ReadOnlySpan<char> text)
{
    private ReadOnlySpan<char> rest = text;

    public ReadOnlySpan<char> Current { get; private set; }

    public static bool IsGap(char c) => char.IsWhiteSpace(c) || c == ';';

    public readonly Words GetEnumerator() => this;

    public readonly int Count()
    {
        int count = 0;
        for (Words words = this; words.MoveNext();)
            count++;
        return count;
    }

    public bool MoveNext()
    {
        int start = 0;
        while (start < rest.Length && IsGap(rest[start]))
            start++;
        int end = start;
        while (end < rest.Length && !IsGap(rest[end]))
            end++;
        Current = rest[start..end];
        rest = rest[end..];
        return end > start;
    }
}
