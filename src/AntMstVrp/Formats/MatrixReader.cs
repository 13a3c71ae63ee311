using AntMstVrp.Problem;
using static System.FormattableString;

namespace AntMstVrp.Formats;

/// <summary>
/// Reads a CSV of distances for the nodes of a draft: a square, with or without labels above and beside it, or
/// a list of <c>from,to,distance</c>. Labels go by name or id, in any order; without them the order is the draft's.
/// </summary>
internal sealed class MatrixReader
{
    private readonly TextFile file;
    private readonly NodeLabels labels;
    private readonly int nodes;
    private readonly IEnumerable<CsvRow> rows;
    private readonly char separator;

    public MatrixReader(TextFile file, InstanceDraft draft)
    {
        this.file = file;
        nodes = draft.Demands.Length;
        labels = new NodeLabels(draft, file);
        separator = FindSeparator(file);
        rows = CsvRow.ReadAll(file, separator).SkipWhile(row => row.Width == 1 && !Numeral.IsNumber(row[0]));
    }

    public double[] Read()
    {
        if (nodes > InstanceRules.MaxMatrixNodes)
            throw file.Error(null, Invariant($"a matrix of {nodes} nodes is above the limit of {InstanceRules.MaxMatrixNodes:N0}"));
        if (file.Text.Length < nodes * (nodes - 1) || !rows.Any())
            throw file.Error(null, Invariant($"it is too short to hold the distances between {nodes} nodes"));
        CsvRow top = rows.First();
        bool isList = top.Width == 3 && top[0].ToUpperInvariant() is "FROM" or "ORIGIN" or "SOURCE" && top[1].ToUpperInvariant() is "TO" or "DESTINATION" or "TARGET";
        return isList ? ReadList(rows.Skip(1)) : ReadSquare(top);
    }

    private double[] ReadSquare(CsvRow top)
    {
        List<(int Line, string Label, int Width)> shape = [.. rows.Select(row => (row.Line, row[0], row.Width))];
        bool hasHeader = top.Cells.Skip(1).Any(cell => !IsDistanceOrBlank(cell)) || (shape.Count > nodes && (top[0] != "0" || labels.Fit(top.Cells[..top.Width])));
        shape.RemoveRange(0, hasHeader ? 1 : 0);
        int size = shape.Count;
        if (size < nodes || (size > nodes && !hasHeader))
            throw file.Error(null, Invariant($"the matrix has {size} rows, but there are {nodes} nodes with the depot"));
        int side = shape.Count(row => row.Width > size) > size / 2 || !IsDistanceOrBlank(shape[0].Label) || (size == 2 && shape[0].Width > size) ? 1 : 0;
        if (hasHeader && top.Width != size && top.Width != size + side)
            throw file.Error(top.Line, Invariant($"the header has {top.Width - side} labels, but {size} rows follow"));

        int[]? rowNodes = side == 1 ? labels.Match([.. shape.Select(row => row.Label)], shape[0].Line) : null;
        int[] columnNodes = hasHeader ? labels.Match(top.Cells[(top.Width - size)..top.Width], top.Line) : rowNodes ?? [.. Enumerable.Range(0, nodes)];
        rowNodes ??= columnNodes;

        IEnumerable<CsvRow> body = rows.Skip(hasHeader ? 1 : 0);
        NumberReader numbers = Numbers(body, side);
        double[] matrix = new double[nodes * nodes];
        foreach ((CsvRow row, int from) in body.Zip(rowNodes))
        {
            if (row.Width > size + side || row.Cells.Length < size + side - (columnNodes[^1] == from ? 1 : 0))
                throw file.Error(row.Line, Invariant($"the row has {row.Width - side} distances, but the matrix has {size} rows"));
            for (int column = 0; column < size && from >= 0; column++)
            {
                if (columnNodes[column] is >= 0 and int to && to != from)
                    matrix[from * nodes + to] = Distance(numbers, row, column + side);
            }
        }
        return matrix;
    }

    private double[] ReadList(IEnumerable<CsvRow> body)
    {
        NumberReader numbers = Numbers(body, 2);
        double[] matrix = new double[nodes * nodes];
        Array.Fill(matrix, double.NaN);
        foreach (CsvRow row in body)
        {
            if (row.Width > 3)
                throw file.Error(row.Line, Invariant($"the row has {row.Width} cells, but the header has 3"));
            if (labels.Find(row[0]) is not { } from || labels.Find(row[1]) is not { } to || from == to)
                continue;
            matrix[from * nodes + to] = double.IsNaN(matrix[from * nodes + to]) ? Distance(numbers, row, 2)
                : throw file.Error(row.Line, $"the distance from {labels.Of(from)} to {labels.Of(to)} is repeated");
        }
        for (int entry = 0; entry < matrix.Length; entry++)
        {
            if (double.IsNaN(matrix[entry]) && Math.DivRem(entry, nodes) is var (from, to) && from != to)
                throw file.Error(null, $"the distance from {labels.Of(from)} to {labels.Of(to)} is missing");
        }
        return matrix;
    }

    private double Distance(NumberReader numbers, CsvRow row, int column)
    {
        double distance = numbers.Read(row[column], row.Line, "a distance");
        return distance is >= 0 and <= InstanceRules.MaxValue ? distance
            : throw file.Error(row.Line, $"the distance {SafeText.Quote(row[column])} is {(distance < 0 ? "negative" : "above the limit of 1e15")}");
    }

    private NumberReader Numbers(IEnumerable<CsvRow> body, int labelColumns) => new(file, CsvRow.UsualMark(separator), reader =>
    {
        foreach (string cell in body.SelectMany(row => row.Cells.Skip(labelColumns)))
            reader.Observe(cell);
    });

    /// <summary>The first separator that leaves a distance at the end of the last row.</summary>
    private static char FindSeparator(TextFile file)
    {
        LineCursor last = default;
        for (LineCursor line = file.Lines; line.MoveNext();)
            last = line.Text.ContainsAnyInRange('0', '9') ? line : last;
        if (last.Number == 0)
            throw file.Error(null, "it holds no distances");
        foreach (char separator in "\t;|, ")
        {
            if (CsvRow.Split(last.Text, separator) is [_, .., var end] && IsDistanceOrBlank(end))
                return separator;
        }
        return last.Text.Contains('\t') ? '\t' : last.Text.Contains(';') ? ';' : ',';
    }

    private static bool IsDistanceOrBlank(string cell) => cell is "" or "-" || Numeral.IsNumber(cell);
}
