using static System.FormattableString;

namespace AntMstVrp.Formats;

/// <summary>
/// Recognises a matrix that is given in place of a list of stops, and makes that list from its labels.
/// </summary>
internal static class LoneMatrix
{
    private const int MostTitles = 10;

    /// <summary>The header of a list with a name for each place; null if the source is no matrix.</summary>
    public static Header? StopsOf(Source source)
    {
        IEnumerable<Sheet> sheets = source is TextFile file
            ? Sheet.Separators.Select(separator => new Sheet(file, separator))
            : [(Sheet)source];
        foreach (Sheet sheet in sheets.Where(sheet => sheet.Top.Take(MostTitles).Any(row => row.Width > 1)))
        {
            if ((OfList(sheet) ?? OfSquare(Atlas.AsSquare(sheet))) is not { } places)
                continue;
            var header = new CsvRow(0, ["name"]);
            return new Header(sheet.With([header, .. places]), header, TableKind.Stops);
        }
        return null;
    }

    private static CsvRow Place(CsvRow origin, string name) => new(origin.Line, [name]);

    private static IEnumerable<CsvRow>? OfList(Sheet sheet)
    {
        Header? header = Header.Find(sheet, TableKind.Pairs);
        if (header is not { HasData: true } || !(header.Has(Role.Distance) || header.Has(Role.Duration)))
            return null;
        var table = new InputTable(header);
        if (table.Find(Role.From) is not { } from || table.Find(Role.To) is not { } to)
            return null;
        // From and To may also head the ends of a window.
        if (table.Sample(from).Any(CellContents.IsTime))
            return null;
        return table.Rows
            .SelectMany(row => new[] { Place(row, row[from.Column]), Place(row, row[to.Column]) })
            .DistinctBy(place => place[0]);
    }

    // What tells a matrix from other tables is that each place is no way from itself.
    private static IEnumerable<CsvRow>? OfSquare(Sheet sheet)
    {
        CsvRow[] top = [.. sheet.Top.Take(MostTitles + 3)];
        for (int first = 0; first + 2 < top.Length; first++)
        {
            CsvRow head = top[first];
            CsvRow[] below = [.. top.Skip(first + 1).Take(3)];
            IEnumerable<CsvRow> rows = sheet.Rows(head.Line);
            bool hasHeader = head[0] != "0";
            if (hasHeader && head.Width > 2 && Array.TrueForAll(below, row => IsNilUnderOwnLabel(row, head)))
                return head.Cells[1..head.Width].Select(name => Place(head, name));
            if (hasHeader && HasNilDiagonal(below, side: 0) && IsSquare(rows.Skip(1), side: 0))
                return head.Cells[..head.Width].Select(name => Place(head, name));
            if (!MatrixCells.IsEntryOrBlank(head[0]) && HasNilDiagonal([head, .. below], side: 1)
                && IsSquare(rows, side: 1))
                return rows.Select(row => Place(row, row[0]));
            if (first == 0 && HasNilDiagonal([head, .. below], side: 0) && IsSquare(rows, side: 0))
                return rows.Select((row, index) => Place(row, Invariant($"{index}")));
        }
        return null;
    }

    private static bool IsNilUnderOwnLabel(CsvRow row, CsvRow header) =>
        row[0].Length > 0 && Array.IndexOf(header.Cells, row[0], 1) is > 0 and int own && IsNil(row[own]);

    private static bool HasNilDiagonal(CsvRow[] rows, int side) => rows.Index().All(row =>
        IsNil(row.Item[row.Index + side]) && row.Item.Cells.Skip(side).All(MatrixCells.IsEntryOrBlank));

    private static bool IsSquare(IEnumerable<CsvRow> rows, int side)
    {
        int[] widths = [.. rows.Select(row => row.Cells.Length - side)];
        return widths.Length > 2 && widths.Max() == widths.Length;
    }

    private static bool IsNil(string cell) => cell is "" or "-" || !cell.AsSpan().ContainsAnyExcept("0.,:");
}
