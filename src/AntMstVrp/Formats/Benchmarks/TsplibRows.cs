using static System.FormattableString;
using Entry = AntMstVrp.Formats.TsplibOutline.Entry;

namespace AntMstVrp.Formats;

/// <summary>Reads the sections whose rows go by the id of a node, or of a vehicle.</summary>
/// <param name="numbers">The file's numbers.</param>
/// <param name="thing">"node" or "vehicle".</param>
/// <param name="key">The key that says how many there are.</param>
/// <param name="count">How many there are.</param>
/// <param name="firstId">The id of the first.</param>
/// <param name="firstRow">The index of the first that has rows.</param>
internal sealed class TsplibRows(NumberReader numbers, string thing, string key, int count, int firstId, int firstRow = 0)
{
    public int Count => count;

    /// <summary>How many numbers follow the id in a section's first row.</summary>
    public static int Width(Entry section) => section.Start is var line && section.Rows > 0 && line.MoveNext() ? line.Words.Count() - 1 : 0;

    /// <summary>The numbers after each id, row by row, and each row's line.</summary>
    public (double[] Values, int[] Lines) Read(Entry section, params ReadOnlySpan<string> columns)
    {
        string[] names = [$"the {thing}", .. columns];
        int width = columns.Length;
        double[] values = new double[Room(section) * width], row = new double[names.Length];
        int[] lines = new int[Room(section)];
        LineCursor line = section.Start;
        for (int read = 0; read < section.Rows && line.MoveNext(); read++)
        {
            numbers.ReadRow(line, names, row);
            if (Claim(section, row[0], line, lines) is { } index)
                row.AsSpan(1).CopyTo(values.AsSpan(index * width));
        }
        RequireAll(section, lines);
        return (values, lines);
    }

    /// <summary>The line of each id, for rows that differ in length.</summary>
    public LineCursor[] Find(Entry section)
    {
        var found = new LineCursor[Room(section)];
        int[] lines = new int[found.Length];
        LineCursor line = section.Start;
        for (int read = 0; read < section.Rows && line.MoveNext(); read++)
        {
            if (Claim(section, numbers.Read(line.FirstWord, line.Number, $"the {thing}"), line, lines) is { } index)
                found[index] = line;
        }
        RequireAll(section, lines);
        return found;
    }

    public int Index(double id, in LineCursor line)
    {
        if (double.IsInteger(id) && id >= firstId + firstRow && id - firstId < count)
            return (int)id - firstId;
        string range = Invariant($"{firstId + firstRow} to {count - 1 + firstId}");
        throw line.Error(Invariant($"there is no {thing} {id}: with {key} {count} they are {range}"));
    }

    // Nothing is sized by the stated count until the rows are known to be there.
    private int Room(Entry section) => Math.Min(count, section.Rows + firstRow + 1);

    private int? Claim(Entry section, double id, in LineCursor line, int[] lines)
    {
        int index = Index(id, line);
        if (index >= lines.Length)
            return null;
        if (lines[index] != 0)
            throw line.Error(Invariant($"{thing} {index + firstId} is repeated in {section.Key}; it is also on line {lines[index]}"));
        lines[index] = line.Number;
        return index;
    }

    private void RequireAll(Entry section, int[] lines)
    {
        if (Array.IndexOf(lines, 0, firstRow) is >= 0 and int missing)
        {
            string found = Invariant($"{section.Rows} of {count - firstRow} rows");
            throw section.Start.Error(Invariant($"{thing} {missing + firstId} is missing from {section.Key}, which has {found}"));
        }
    }
}
