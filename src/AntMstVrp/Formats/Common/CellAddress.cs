namespace AntMstVrp.Formats;

/// <summary>The place of a cell in a sheet: its row from 1, and its column from 0.</summary>
internal readonly record struct CellAddress(int Line, int Column)
{
    /// <summary>Reads B7 or $B$7; null for anything else.</summary>
    public static CellAddress? Parse(ReadOnlySpan<char> text)
    {
        const int MostColumns = 16_384, MostLines = 1_048_576;
        int column = 0, line = 0;
        foreach (char c in text)
        {
            if (char.IsAsciiLetter(c) && line == 0 && column <= MostColumns)
                column = 26 * column + (char.ToUpperInvariant(c) - 'A' + 1);
            else if (char.IsAsciiDigit(c) && line <= MostLines)
                line = 10 * line + (c - '0');
            else if (c != '$')
                return null;
        }
        return column is > 0 and <= MostColumns && line is > 0 and <= MostLines ? new CellAddress(line, column - 1) : null;
    }

    /// <summary>As a spreadsheet program names it, such as B7.</summary>
    public override string ToString() => FormattableString.Invariant($"{Letters(Column)}{Line}");

    private static string Letters(int column) => (column < 26 ? "" : Letters(column / 26 - 1)) + (char)('A' + column % 26);
}
