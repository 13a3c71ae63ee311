namespace AntMstVrp.Formats;

/// <summary>
/// Rewrites a triangle as a road atlas prints it into a square with labels above and beside it. The atlas has the names
/// on the diagonal, or leaves out the row and the column that would be empty.
/// </summary>
internal static class Atlas
{
    private const int MostTitles = 10;

    /// <summary>The sheet itself if it is no such triangle.</summary>
    public static Sheet AsSquare(Sheet sheet)
    {
        CsvRow[] top = [.. sheet.Top.Take(MostTitles + 3)];
        for (int first = 0; first + 2 < top.Length; first++)
        {
            bool isDiagonal = Enumerable.Range(0, 3).All(index => HasNameAt(top[first + index], index));
            if (!isDiagonal && !MayBeShifted(top[first], top[first + 1], top[first + 2]))
                continue;
            CsvRow[] rows = [.. sheet.Rows(top[first].Line)];
            if ((isDiagonal ? FromDiagonal(sheet, rows) : FromShifted(rows)) is { } square)
                return sheet.With([.. top[..first], .. square]);
        }
        return sheet;
    }

    private static bool HasNameAt(CsvRow row, int column) =>
        column < row.Width
            && row.Cells.Index().All(cell => MatrixCells.IsEntryOrBlank(cell.Item) != (cell.Index == column));

    private static bool MayBeShifted(CsvRow header, CsvRow first, CsvRow second) =>
        header.Width > 2 && first[0] != header[1]
        && ((first[0] == header[2] && first.Width == 2) || (second[0] == header[1] && second[1] is "" or "-"));

    private static CsvRow[]? FromDiagonal(Sheet sheet, CsvRow[] rows)
    {
        if (!rows.Index().All(row => HasNameAt(row.Item, row.Index) && row.Item.Width <= rows.Length))
            return null;
        if (rows[0].Width > 1 && rows[1][0] is not ("" or "-"))
            throw sheet.Error(rows[0].Line,
                "it has numbers on both sides of its names, which may be two things; keep one triangle");
        string[] names = [.. rows.Select((row, index) => row[index])];
        return Square("", names, rows[0].Line, index => rows[index], (from, to) => from == to ? -1 : to);
    }

    private static CsvRow[]? FromShifted(CsvRow[] rows)
    {
        string[] above = rows[0].Cells[1..rows[0].Width], beside = [.. rows.Skip(1).Select(row => row[0])];
        if (above.Length != beside.Length)
            return null;
        (string corner, int line) = (rows[0][0], rows[0].Line);
        if (above.AsSpan(1).SequenceEqual(beside.AsSpan(..^1)))
            return Square(corner, [above[0], .. beside], line, from => rows[from], (from, to) => to < from ? to + 1 : -1);
        if (!beside.AsSpan(1).SequenceEqual(above.AsSpan(..^1)))
            return null;
        CsvRow RowOf(int from) => rows[Math.Min(from + 1, beside.Length)];
        return Square(corner, [beside[0], .. above], line, RowOf, (from, to) => to > from ? to : -1);
    }

    /// <summary>
    /// A header of the names, and a row for each, whose entries come from a row and a column of the triangle.
    /// </summary>
    private static CsvRow[] Square(string corner, string[] names, int line, Func<int, CsvRow> rowOf, Func<int, int,
        int> columnOf)
    {
        CsvRow Row(string name, int from)
        {
            CsvRow row = rowOf(from);
            int[] columns = [.. Enumerable.Range(0, names.Length).Select(to => columnOf(from, to))];
            return new CsvRow(row.Line, [name, .. columns.Select(column => row[column])])
            {
                Values = row.Values is null
                    ? null
                    : [double.NaN, .. columns.Select(column => row.ValueAt(column) ?? double.NaN)],
            };
        }
        return [new CsvRow(line, [corner, .. names]), .. names.Select(Row)];
    }
}
