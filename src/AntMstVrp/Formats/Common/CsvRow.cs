using System.Text;

namespace AntMstVrp.Formats;

/// <summary>A row of a CSV or of a workbook's sheet, with its cells trimmed and unquoted.</summary>
internal readonly record struct CsvRow(int Line, string[] Cells)
{
    private const int MaxCells = 100_000;

    private readonly string[] cells = Cells;

    public string[] Cells => Packed?.ToArray() ?? cells;

    /// <summary>The number of <see cref="Cells"/>, without unpacking them.</summary>
    public int Count => Packed?.Count ?? cells.Length;

    private PackedCells? Packed { get; init; }

    /// <summary>In a workbook, the value of each cell that holds a number, and NaN for the others.</summary>
    public double[]? Values { get; init; }

    /// <summary>Whether its line starts with #, as a comment does, but also the row of a stop called #3.</summary>
    public bool StartsWithHash { get; init; }

    /// <summary>The cells up to the last that is not empty.</summary>
    public int Width
    {
        get
        {
            int width = Count;
            while (width > 0 && this[width - 1].Length == 0)
                width--;
            return width;
        }
    }

    /// <summary>Empty for a cell that the row lacks.</summary>
    public string this[int column] => (uint)column < Count ? Packed?[column] ?? cells[column] : "";

    /// <summary>
    /// The same row in less memory, though slower to read. A workbook holds on to its own rows anyway.
    /// </summary>
    public CsvRow Pack() => Values is null && PackedCells.Of(Cells) is { } packed
        ? new CsvRow(Line, []) { Packed = packed, StartsWithHash = StartsWithHash }
        : this;

    public double? ValueAt(int column) => (uint)column < Values?.Length && !double.IsNaN(Values[column]) ? Values[column] : null;

    /// <summary>The rows from a line on, without empty ones and # comments of one cell.</summary>
    public static IEnumerable<CsvRow> ReadAll(TextFile file, char separator, int firstLine = 1)
    {
        int at = 0, line = 1;
        for (; line < firstLine; line++)
            at = file.Text.IndexOf('\n', at) is >= 0 and int end ? end + 1 : file.Text.Length;
        List<string> cells = [];
        while (at < file.Text.Length)
        {
            ReadOnlySpan<char> rest = file.Text.AsSpan(at);
            var row = new CsvRow(line, Split(rest, separator, cells, out int length, out string? fault))
            {
                StartsWithHash = rest.TrimStart(' ') is ['#', ..],
            };
            if (fault is not null)
                throw file.Error(line, fault);
            line += rest[..length].Count('\n');
            at += length;
            if (row.Width > 1 || (row.Width == 1 && row[0][0] != '#'))
                yield return row;
        }
    }

    /// <summary>
    /// The rows near the top, for guessing at a file's layout. A quote that is not closed ends with its line.
    /// </summary>
    public static IEnumerable<CsvRow> ReadTop(TextFile file, char separator)
    {
        const int LinesSearched = 100, LongestRow = 100_000;
        for (int at = 0, line = 1; at < file.Text.Length && line <= LinesSearched;)
        {
            ReadOnlySpan<char> rest = file.Text.AsSpan(at);
            int lineLength = rest.IndexOf('\n') is >= 0 and int end ? end + 1 : rest.Length;
            string[] cells = Split(rest[..Math.Min(rest.Length, LongestRow)], separator, [], out int length, out string? fault);
            var row = new CsvRow(line, cells) { StartsWithHash = rest.TrimStart(' ') is ['#', ..] };
            length = fault is null ? Math.Max(length, lineLength) : lineLength;
            line += rest[..length].Count('\n');
            at += length;
            if (fault is null && length < LongestRow && row.Width > 0)
                yield return row;
        }
    }

    /// <summary>The cells of one line, for guessing at a file's layout.</summary>
    public static string[] Split(ReadOnlySpan<char> line, char separator) => Split(line, separator, [], out _, out _);

    // A quote counts only at the start of a cell, so that 5" pipe cannot swallow the rows below it.
    private static string[] Split(ReadOnlySpan<char> text, char separator, List<string> cells, out int length, out string? fault)
    {
        cells.Clear();
        fault = null;
        int at = 0;
        do
        {
            while (at < text.Length && text[at] == ' ')
                at++;
            string? quoted = at < text.Length && text[at] == '"' ? Unquote(text, ref at, ref fault) : null;
            int end = text[at..].IndexOfAny(separator, '\n') is >= 0 and int offset ? at + offset : text.Length;
            if (quoted is not null && !text[at..end].IsWhiteSpace() && quoted.Contains('\n', StringComparison.Ordinal))
                fault = "a quote is not closed";
            cells.Add(quoted is null ? text[at..end].Trim().ToString() : string.Concat(quoted, text[at..end]).Trim());
            at = end + 1;
            if (cells.Count > MaxCells || at > TextFile.MaxLineLength)
                fault = "the row is longer than the limit of 100,000 cells or 200,000,000 characters";
        }
        while (fault is null && at <= text.Length && text[at - 1] == separator);
        length = Math.Min(at, text.Length);
        return [.. cells];
    }

    private static string Unquote(ReadOnlySpan<char> text, ref int at, ref string? fault)
    {
        var cell = new StringBuilder();
        while (text[(at + 1)..].IndexOf('"') is >= 0 and int length)
        {
            cell.Append(text.Slice(at + 1, length));
            at += length + 2;
            if (at == text.Length || text[at] != '"')
                return cell.ToString();
            cell.Append('"');
        }
        (at, fault) = (text.Length, "a quote is not closed");
        return cell.ToString();
    }
}
