using static System.FormattableString;

namespace AntMstVrp.Formats;

/// <summary>Recognises a matrix that is given in place of a list of stops, and makes that list from its labels.</summary>
internal static class LoneMatrix
{
    private const int MostTitles = 10;

    /// <summary>The header of a list with a name for each place; null if the source is no matrix.</summary>
    public static Header? StopsOf(Source source)
    {
        Sheet[] sheets = source is TextFile file ? [.. Sheet.Separators.Select(separator => new Sheet(file, separator))] : [(Sheet)source];
        foreach (Sheet sheet in sheets.Where(sheet => sheet.Top.Take(MostTitles).Any(row => row.Width > 1)))
        {
            if ((OfList(sheet) ?? OfSquare(Atlas.AsSquare(sheet))) is not { Length: > 1 } places)
                continue;
            var header = new CsvRow(0, ["name"]);
            return new Header(sheet.With([header, .. places.Select(place => new CsvRow(place.Line, [place.Name]))]), header, TableKind.Stops);
        }
        return null;
    }

    private static (string Name, int Line)[]? OfList(Sheet sheet)
    {
        if (Header.Find(sheet, TableKind.Pairs) is not { HasData: true } header || !(header.Has(Role.Distance) || header.Has(Role.Duration)))
            return null;
        var table = new InputTable(header);
        return table.Find(Role.From) is { } from && table.Find(Role.To) is { } to && !table.Sample(from).Any(CellContents.IsTime)
            ? [.. table.Rows.SelectMany(row => new[] { (Name: row[from.Column], row.Line), (Name: row[to.Column], row.Line) }).DistinctBy(place => place.Name)]
            : null;
    }

    // What tells a matrix from other tables is that each place is no way from itself.
    private static (string Name, int Line)[]? OfSquare(Sheet sheet)
    {
        CsvRow[] top = [.. sheet.Top.Take(MostTitles + 3)];
        for (int first = 0; first + 1 < top.Length; first++)
        {
            CsvRow head = top[first];
            CsvRow[] below = [.. top.Skip(first + 1).Take(3)];
            bool HasOwnColumn(CsvRow row) => row[0].Length > 0 && Array.IndexOf(head.Cells, row[0], 1) is > 0 and int own && IsNil(row[own]);
            bool HasDiagonal(IEnumerable<CsvRow> rows, int side) => rows.Index().All(row =>
                IsNil(row.Item[row.Index + side]) && row.Item.Cells.Skip(side).All(MatrixCells.IsEntryOrBlank));
            bool IsSquare(int header, int side) => sheet.Rows(head.Line).Select(row => row.Cells.Length).ToArray() is var widths
                && widths.Length - header > 2 && widths.Max() - side == widths.Length - header;
            if (head.Width > 2 && below.Length > 1 && head[0] != "0" && below.All(HasOwnColumn))
                return [.. head.Cells[1..head.Width].Select(name => (name, head.Line))];
            if (head[0] != "0" && HasDiagonal(below, 0) && IsSquare(1, 0))
                return [.. head.Cells[..head.Width].Select(name => (name, head.Line))];
            if (!MatrixCells.IsEntryOrBlank(head[0]) && HasDiagonal([head, .. below], 1) && IsSquare(0, 1))
                return [.. sheet.Rows(head.Line).Select(row => (row[0], row.Line))];
            if (first == 0 && HasDiagonal([head, .. below], 0) && IsSquare(0, 0))
                return [.. sheet.Rows(head.Line).Select((row, index) => (Invariant($"{index}"), row.Line))];
        }
        return null;
    }

    private static bool IsNil(string cell) => cell is "" or "-" || !cell.AsSpan().ContainsAnyExcept("0.,:");
}
