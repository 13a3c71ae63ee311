namespace AntMstVrp.Formats;

/// <summary>Reads a matrix that has a row for each pair of places, with any further columns.</summary>
internal sealed class MatrixList(InputTable table, Heading from, Heading to, NodeLabels labels)
{
    /// <summary>Null if the header is not that of a list, as when two stops are called Start and End.</summary>
    public static MatrixList? Of(Header header, NodeLabels labels)
    {
        if (header.Headings.Count(heading => labels.Knows(heading.Text)) >= Math.Max(2, header.Row.Width - 1))
            return null;
        var table = new InputTable(header, role => role is Role.Distance or Role.Duration);
        return End(table, Role.From, labels) is { } from && End(table, Role.To, labels) is { } to
            ? new MatrixList(table, from, to, labels)
            : null;
    }

    public RoadMatrix Read(int nodes, Role role)
    {
        Heading value = ValueColumn(role);
        RoadMatrix matrix = Read(nodes, role, value);
        bool hasTimes = role == Role.Distance && !matrix.HoldsTimes
            && (table[Role.Duration] is not null || table.Candidates(Role.Duration).Length > 0);
        return hasTimes
            ? matrix with { Durations = () => Read(nodes, Role.Duration, table.Find(Role.Duration)!) }
            : matrix;
    }

    private RoadMatrix Read(int nodes, Role role, Heading value)
    {
        Sheet sheet = table.Sheet;
        Unit? titled = MatrixCells.UnitIn(new Heading(sheet.Title ?? "", 0), role);
        bool isTitledSo = role == Role.Distance || titled?.Dimension == Dimension.Time;
        Unit? unit = MatrixCells.UnitIn(value, role) ?? (isTitledSo ? titled : null);
        var cells = new MatrixCells(sheet, role, table.Rows.Select(row => row[value.Column]), unit);
        int width = Array.FindLastIndex(table.Headings, heading => heading.Text.Length > 0) + 1;
        double[] matrix = new double[nodes * nodes];
        Array.Fill(matrix, double.NaN);
        foreach (CsvRow row in table.Rows)
        {
            if (sheet.Separator is not null && row.Width > width)
                throw sheet.Error(row.Line,
                    FormattableString.Invariant($"the row has {row.Width} cells, but the header has {width}"));
            if (labels.Find(row[from.Column]) is not { } start || labels.Find(row[to.Column]) is not { } end
                || start == end)
                continue;
            matrix[start * nodes + end] = double.IsNaN(matrix[start * nodes + end]) ? cells.Read(row, value.Column)
                : throw sheet.Error(row.Line, $"the distance from {labels.Of(start)} to {labels.Of(end)} is repeated");
        }
        MatrixGaps.Fill(matrix, nodes, labels, sheet, _ => null);
        return new RoadMatrix(sheet, matrix, cells.Unit)
        {
            HoldsTimes = table.MeaningOf(value)?.Role == Role.Duration,
            Shape = $"in the column {value.Quoted}, from {from.Quoted} to {to.Quoted}",
        };
    }

    // With both origin_id and origin_name, the column whose cells are the stops' labels is the one.
    private static Heading? End(InputTable table, Role role, NodeLabels labels)
    {
        int KnownLabels(Heading heading) => table.Sample(heading).Count(labels.Knows);
        if (table[role] is null && table.Candidates(role).MaxBy(KnownLabels) is { } end)
            table.Take(role, end);
        return table[role];
    }

    private static bool Holds(Heading heading, Role role)
    {
        Dimension dimension = role == Role.Duration ? Dimension.Time : Dimension.Length;
        return heading.UnitOf(dimension) is not null
            || heading.Mentions(role == Role.Duration ? Sense.Time : Sense.Distance);
    }

    private Heading ValueColumn(Role role)
    {
        Role other = role == Role.Duration ? Role.Distance : Role.Duration;
        if (table.Find(role) is { } named)
            return named;
        if (ColumnChoice.For(role, table.Sheet.Options) is { Length: > 0 } choice)
            throw table.Error($"there is no column {SafeText.Quote(choice)} (--columns); "
                + $"the headings are {Heading.List(table.Headings)}");
        Heading[] fits = [.. table.Free.Where(heading => Holds(heading, role))];
        if (fits is [Heading first, Heading second, ..])
            throw table.Ambiguity(role, first, second);
        // Times may stand in for distances, as the cost to keep low; distances are no times.
        Heading[] rest = fits.Length > 0
            ? fits
            : [.. table.Free.Where(heading => role == Role.Distance || !Holds(heading, other))];
        string name = Columns.NameOf(role);
        return rest is [Heading only] ? only : throw table.Missing($"has no column '{name}'", $"{name}=HEADING");
    }
}
