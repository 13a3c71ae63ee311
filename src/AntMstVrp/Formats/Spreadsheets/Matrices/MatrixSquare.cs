using static System.FormattableString;

namespace AntMstVrp.Formats;

/// <summary>
/// Reads a square or a triangle of numbers, with or without labels above and beside it. Labels go by name or id, in any
/// order; without them the order is that of the stops' rows.
/// </summary>
internal sealed class MatrixSquare
{
    private readonly Sheet sheet;
    private readonly NodeLabels labels;
    private readonly int nodes;
    private readonly Role role;
    private readonly CsvRow top;
    private readonly bool hasHeader;
    private readonly List<(int Line, string Label, int Width)> body;

    /// <summary>The number of columns of labels: 0 or 1.</summary>
    private readonly int side;

    public MatrixSquare(Sheet sheet, NodeLabels labels, int nodes, Role role)
    {
        (this.sheet, this.labels, this.nodes, this.role) = (sheet, labels, nodes, role);
        top = sheet.Rows().FirstOrDefault(row => !IsTitle(row));
        if (top.Cells is null)
            throw sheet.Error(null, "it holds no distances");
        body = [.. Rows.Select(row => (row.Line, row[0], row.Width))];
        hasHeader = top.Cells.Skip(1).Any(cell => !MatrixCells.IsEntryOrBlank(cell))
            || (body.Count > nodes && (top[0] != "0" || labels.Fit(top.Cells[..top.Width])));
        body.RemoveRange(0, hasHeader ? 1 : 0);
        int size = body.Count;
        bool hasSide = body.Count(row => row.Width > size) > size / 2 || (size == 2 && body[0].Width > size)
            || (size > 0 && !MatrixCells.IsEntryOrBlank(body[0].Label)) || (hasHeader && top.Width == size + 1);
        side = hasSide && !IsBareTriangle ? 1 : 0;
    }

    private IEnumerable<CsvRow> Rows => sheet.Rows(top.Line).Where(row => !IsComment(row));

    /// <summary>Whether it is a triangle with no labels and no diagonal, which is a row short.</summary>
    private bool IsBareTriangle =>
        !hasHeader && body.Count == nodes - 1
        && MatrixCells.IsEntryOrBlank(body[0].Label) && body[0].Label != "0"
        && (Grows(1) || Shrinks(nodes - 1));

    public RoadMatrix Read()
    {
        int size = IsBareTriangle ? nodes : body.Count;
        CheckSize(size);
        bool rowsByPosition = false, columnsByPosition = false;
        int[]? rowNodes = side == 1
            ? labels.Match([.. body.Select(row => row.Label)], body[0].Line, out rowsByPosition)
            : null;
        int[] columnNodes = hasHeader
            ? labels.Match(top.Cells[(top.Width - size)..top.Width], top.Line, out columnsByPosition)
            : rowNodes ?? [.. Enumerable.Range(0, nodes)];
        // Where only one side names the stops, the side that counts follows it.
        if (hasHeader && rowNodes is not null && rowsByPosition != columnsByPosition)
            columnNodes = rowNodes = rowsByPosition ? columnNodes : rowNodes;
        else if (rowsByPosition || columnsByPosition)
            sheet.Warn("its labels only count, and are not the stops' names or ids, "
                + "so it is read in the order of the stops' rows");
        rowNodes ??= columnNodes;
        bool isByLabel = labels.HasNames && ((hasHeader && !columnsByPosition) || (side == 1 && !rowsByPosition));

        IEnumerable<CsvRow> rows = Rows.Skip(hasHeader ? 1 : 0);
        var cells = new MatrixCells(sheet, role, rows.SelectMany(row => row.Cells.Skip(side)), StatedUnit(size));
        int firstRow = IsBareTriangle && Grows(1) ? 1 : 0;
        bool isPushedLeft = size > 2 && (Shrinks(size) || Shrinks(size - 1)),
            isRagged = isPushedLeft || Grows(1) || Grows(0);
        double[] matrix = new double[nodes * nodes];
        Array.Fill(matrix, double.NaN);
        int[] lines = new int[nodes];
        foreach ((CsvRow row, int from) in rows.Zip(rowNodes.Skip(firstRow)).Where(pair => pair.Second >= 0))
        {
            bool isShort = sheet.Separator is not null && !isRagged
                && row.Cells.Length < size + side - (columnNodes[^1] == from ? 1 : 0);
            if (row.Width > size + side || isShort)
                throw sheet.Error(row.Line,
                    Invariant($"the row has {row.Width - side} distances, but the matrix has {size} rows"));
            lines[from] = row.Line;
            int shift = isPushedLeft ? size - row.Width : -side;
            for (int column = side; column < row.Width; column++)
            {
                if (columnNodes[column + shift] is >= 0 and int to && to != from && row[column] is not ("" or "-"))
                    matrix[from * nodes + to] = cells.Read(row, column);
            }
        }
        MatrixGaps.ForgetZeroTriangle(matrix, nodes, sheet);
        MatrixGaps.Fill(matrix, nodes, labels, sheet, from => lines[from] > 0 ? lines[from] : null);
        return new RoadMatrix(sheet, matrix,
            cells.Unit)
        { Shape = isByLabel ? "by their labels" : "in the order of the stops' rows" };
    }

    private void CheckSize(int size)
    {
        bool namesPairs = body.Count > top.Width
            && Rows.Skip(1).Take(3).All(row => labels.Knows(row[0]) && labels.Knows(row[1]));
        if (namesPairs)
        {
            const string Advice = "a header such as from,to,distance (or --columns from=A,to=B)";
            throw sheet.Error(top.Line, $"it looks like a list of pairs, which needs {Advice}");
        }
        if (size < nodes && hasHeader && top.Width - side == size)
            labels.Match(top.Cells[side..top.Width], top.Line, out _);
        if (size < nodes || (size > nodes && !hasHeader && side == 0))
            throw sheet.Error(null, Invariant($"the matrix has {size} rows, but there are {nodes} nodes with the depot"));
        if (hasHeader && top.Width != size && top.Width != size + side)
            throw sheet.Error(top.Line, Invariant($"the header has {top.Width - side} labels, but {size} rows follow"));
    }

    private bool Grows(int first) => body.Select((row, index) => row.Width - side == first + index).All(fits => fits);

    private bool Shrinks(int first) => body.Select((row, index) => row.Width - side == first - index).All(fits => fits);

    // A row of one cell is a title, unless it starts a triangle.
    private bool IsTitle(CsvRow row) => IsComment(row) || IsOneText(row) || IsShortRowOfTexts(row);

    private bool IsOneText(CsvRow row) =>
        row.Cells.Count(cell => cell.Length > 0) == 1 && !Numeral.IsNumber(row[row.Width - 1]) && !labels.Knows(row[0]);

    private bool IsShortRowOfTexts(CsvRow row) =>
        row.Width > 1 && row.Width < nodes
        && !row.Cells.Any(cell => cell.Length > 0 && (MatrixCells.IsEntryOrBlank(cell) || labels.Knows(cell)));

    private bool IsComment(CsvRow row) => row.StartsWithHash && row[0] is ['#', ' ', ..] && !labels.Knows(row[0]);

    /// <summary>The unit in the corner, in a title above, or in the sheet's name, as in "Travel times (s)".</summary>
    private Unit? StatedUnit(int size)
    {
        IEnumerable<CsvRow> above = sheet.Rows().TakeWhile(row => row.Line < top.Line);
        IEnumerable<string> titles = above.SelectMany(row => row.Cells).Append(sheet.Title ?? "");
        return titles.Prepend(hasHeader && top.Width > size ? top[0] : "")
            .Select(text => MatrixCells.UnitIn(new Heading(text, 0), role))
            .FirstOrDefault(unit => unit is not null);
    }
}
