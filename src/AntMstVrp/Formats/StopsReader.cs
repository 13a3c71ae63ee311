using System.Text;
using static System.FormattableString;

namespace AntMstVrp.Formats;

/// <summary>Reads a CSV of stops, as a spreadsheet saves it.</summary>
internal sealed class StopsReader
{
    private readonly TextFile file;
    private readonly StopsHeader header;
    private readonly int[] columns;
    private readonly NumberReader numbers;
    private CsvRow[] rows;

    public StopsReader(TextFile file, StopsHeader header)
    {
        (this.file, this.header) = (file, header);
        columns = Array.ConvertAll(Enum.GetValues<StopColumn>(), column => header.IndexOf(column, file));
        rows = [.. CsvRow.ReadAll(file, header.Separator, header.Line + 1)];
        numbers = new NumberReader(file, CsvRow.UsualMark(header.Separator), Survey);
    }

    public InstanceDraft Read()
    {
        bool onGlobe = Has(StopColumn.Latitude) && Has(StopColumn.Longitude);
        (StopColumn first, StopColumn second) = onGlobe ? (StopColumn.Latitude, StopColumn.Longitude) : (StopColumn.X, StopColumn.Y);
        CheckColumns(hasPositions: Has(first) && Has(second));
        CheckWidths();
        if (onGlobe && Has(StopColumn.X))
            file.Warn("latitude and longitude are used, and x and y ignored");

        if (EndsWithTotals(first, second))
        {
            file.Warn(Invariant($"line {rows[^1].Line} holds the totals, and is not taken for a stop"));
            rows = rows[..^1];
        }

        int depot = FindDepot();
        var draft = new InstanceDraft
        {
            Depot = depot,
            IsOnGlobe = onGlobe,
            Metric = onGlobe ? Metric.GreatCircle : Metric.Euclidean,
            Coordinates = Has(first) && Has(second) ? [.. rows.Select(row => new Point(Coordinate(row, first), Coordinate(row, second)))] : [],
            Demands = [.. rows.Select((row, index) => index == depot && Cell(row, StopColumn.Demand) is "" or "-" ? 0 : Number(row, StopColumn.Demand))],
            NodeNames = Has(StopColumn.Name) || Has(StopColumn.Id) ? Array.ConvertAll(rows, NameOf) : [],
            NodeIds = Has(StopColumn.Id) ? Array.ConvertAll(rows, row => Cell(row, StopColumn.Id)) : [],
            Lines = Array.ConvertAll(rows, row => row.Line),
            Capacity = file.Options.Capacity ?? Shared(rows, StopColumn.Capacity, OtherProblems.MixedFleets),
            ServiceTime = file.Options.MaxDuration is null || file.Options.ServiceTime is not null ? 0
                : Shared(rows.Where((_, index) => index != depot), StopColumn.ServiceTime, "service times that differ between stops are not supported") ?? 0,
        };
        if (draft.Demands[depot] != 0 && !IsDepot(rows[depot]))
            throw file.Error(rows[depot].Line, Invariant($"no row is named depot, so this first row is taken for it, but it has demand {draft.Demands[depot]}; name the depot's row 'depot'"));
        CheckRepeats(draft);
        if (file.EncodingIsGuessed && Array.Find(draft.NodeNames, name => !Ascii.IsValid(name)) is { } name)
            file.Warn($"it is not valid Unicode, so its letters are a guess; if {SafeText.Quote(name)} looks wrong, name its code page (--encoding)");
        return draft;
    }

    private void CheckColumns(bool hasPositions)
    {
        List<string> ignored = [];
        for (int index = 0; index < header.Headings.Length; index++)
        {
            if (columns.Contains(index) || header.Headings[index].Length == 0)
                continue;
            if (header.Refusal(index) is { } refusal && rows.Any(row => row[index] is not ("" or "0")))
                throw file.Error(header.Line, $"there is a column {SafeText.Quote(header.Headings[index])}, but {refusal}; remove it to plan without");
            ignored.Add(SafeText.Quote(header.Headings[index]));
        }
        if (!Has(StopColumn.Demand))
            throw file.Error(header.Line, "the header has no column 'demand'");
        if (!hasPositions && file.Options.MatrixPath is null)
            throw file.Error(header.Line, "the header needs the columns x and y, or latitude and longitude, unless a matrix is given (--matrix)");
        if (rows.Length < 2)
            throw file.Error(header.Line, "the header must be followed by a depot and at least one stop");
        if (ignored.Count > 0)
            file.Warn($"ignored the column{(ignored.Count > 1 ? "s" : "")} {string.Join(", ", ignored.Take(20))}");
    }

    // A stray separator shifts the cells after it, and what lands in a column of numbers may still be a number.
    // Empty cells at the end prove nothing wrong only when the last column is one that must be filled.
    private void CheckWidths()
    {
        int named = new CsvRow(header.Line, header.Headings).Width, usual = Math.Max(header.Headings.Length, rows.Min(row => row.Cells.Length));
        foreach (CsvRow row in rows)
        {
            if (row.Width > named || (row.Cells.Length > usual && columns[(int)StopColumn.X..(int)StopColumn.Kind].Max() < named - 1))
                throw file.Error(row.Line, Invariant($"the row has {row.Cells.Length} cells, but the header has {named}; put quotes around a name or number that holds '{header.Separator}'"));
        }
    }

    // Neither the name nor the demand is proof alone: a filling station may be called Total.
    private bool EndsWithTotals(StopColumn first, StopColumn second)
    {
        double Value(CsvRow row, StopColumn column) => Numeral.IsNumber(Cell(row, column)) ? Number(row, column) : 0;
        bool IsSum(StopColumn column) => Math.Abs(rows.Sum(row => Value(row, column)) / 2 - Value(rows[^1], column)) <= 1e-9 * Math.Abs(Value(rows[^1], column));
        bool isNamedSo = rows[^1].Cells.Any(cell => cell.TrimEnd(':').ToUpperInvariant() is "TOTAL" or "TOTALS" or "GRAND TOTAL" or "SUM" or "SUMME" or "GESAMT");
        return rows.Length > 2 && isNamedSo && IsSum(StopColumn.Demand) && (Cell(rows[^1], first).Length == 0 || (IsSum(first) && IsSum(second)));
    }

    private int FindDepot()
    {
        int[] marked = [.. Enumerable.Range(0, rows.Length).Where(index => IsDepot(rows[index]))];
        int depot = marked is [int first, ..] ? first : 0;
        for (int index = 0; index < rows.Length; index++)
        {
            CsvRow row = rows[index];
            if (Has(StopColumn.Kind) && OtherProblems.Refusal(Cell(row, StopColumn.Kind)) is { } refusal)
                throw file.Error(row.Line, refusal);
            bool looksLikeDepot = NameOf(row).StartsWith("depot", StringComparison.OrdinalIgnoreCase) && Cell(row, StopColumn.Demand) is "" or "0";
            if (index != depot && (IsDepot(row) || (looksLikeDepot && NameOf(rows[depot]).StartsWith("depot", StringComparison.OrdinalIgnoreCase))))
                throw file.Error(row.Line, Invariant($"this row and line {rows[depot].Line} are both depots, but {OtherProblems.SeveralDepots}"));
        }
        return depot;
    }

    private void CheckRepeats(InstanceDraft draft)
    {
        // Without ids, two stops may share a name, but not their place and demand as well.
        Dictionary<(string, Point, double), int> seen = [];
        for (int node = 0; node < draft.NodeNames.Length; node++)
        {
            string id = Cell(rows[node], StopColumn.Id);
            var key = id.Length > 0 ? (id, default, -1) : (draft.NodeNames[node], draft.Coordinates.ElementAtOrDefault(node), draft.Demands[node]);
            if (key.Item1.Length > 0 && !seen.TryAdd(key, rows[node].Line))
                throw file.Error(rows[node].Line, Invariant($"the stop {SafeText.Quote(key.Item1)} is repeated from line {seen[key]}; remove it, or give each row its own id"));
        }
    }

    private bool IsDepot(CsvRow row)
    {
        static bool Says(string cell) => cell.Equals("depot", StringComparison.OrdinalIgnoreCase) || cell.Equals("dépôt", StringComparison.OrdinalIgnoreCase);
        return Says(Cell(row, StopColumn.Name)) || Says(Cell(row, StopColumn.Id)) || Says(Cell(row, StopColumn.Kind))
            || Cell(row, StopColumn.IsDepot).ToUpperInvariant() is "1" or "TRUE" or "YES" or "Y" or "X";
    }

    private double? Shared(IEnumerable<CsvRow> among, StopColumn column, string refusal)
    {
        double? shared = null;
        foreach (CsvRow row in among.Where(row => Cell(row, column).Length > 0))
            shared = (shared ?? Number(row, column)) == Number(row, column) ? Number(row, column) : throw file.Error(row.Line, refusal);
        return shared;
    }

    // No angle reaches a thousand, so its mark can only be the decimal one.
    private double Coordinate(CsvRow row, StopColumn column) =>
        column is StopColumn.Latitude or StopColumn.Longitude && Cell(row, column).AsSpan().TrimEnd('°') is var angle
        && Numeral.TryParse(angle, Numeral.MarkOf(angle), out double degrees) ? degrees : Number(row, column);

    private double Number(CsvRow row, StopColumn column) => numbers.Read(Cell(row, column), row.Line, header.Headings[columns[(int)column]]);

    private void Survey(NumberReader reader)
    {
        foreach (CsvRow row in rows)
        {
            for (StopColumn column = StopColumn.X; column <= StopColumn.Demand; column++)
                reader.Observe(Cell(row, column));
        }
    }

    private string NameOf(CsvRow row) => Cell(row, StopColumn.Name) is { Length: > 0 } name ? name : Cell(row, StopColumn.Id);

    private string Cell(CsvRow row, StopColumn column) => row[columns[(int)column]];

    private bool Has(StopColumn column) => columns[(int)column] >= 0;
}
