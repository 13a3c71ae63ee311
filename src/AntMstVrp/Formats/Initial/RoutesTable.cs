using System.Globalization;

namespace AntMstVrp.Formats;

/// <summary>
/// The table of a routes CSV or of a plan's workbook, as any release wrote it and a person may have left it.
/// </summary>
internal sealed class RoutesTable
{
    private const string StopsSheet = "Stops";

    private static readonly string[] StopHeadings = ["id", "name", "customer"];
    private static readonly string[] NoVehicle = ["", "-", RoutesFile.Unserved, "not served"];

    private readonly int headerLine;
    private readonly string[] headings;

    private RoutesTable(Sheet sheet, CsvRow header)
    {
        Sheet = sheet;
        headerLine = header.Line;
        headings = HeadingsOf(header);
    }

    public Sheet Sheet { get; }

    /// <summary>Null if the file is text, and no table.</summary>
    public static RoutesTable? Find(Source source) => source is Workbook book ? Find(book) : Find((TextFile)source);

    /// <summary>Reads 7, and the 7.0 that a spreadsheet may make of it.</summary>
    public static int? Whole(string cell) =>
        Number(cell) is >= 0 and <= int.MaxValue and double number && double.IsInteger(number) ? (int)number : null;

    /// <summary>The rows that have a vehicle.</summary>
    public List<VisitRow> ReadRows()
    {
        // In a workbook, a column Customer is one of the input's, and a CSV has no column Type of its own.
        int delivery = Array.FindIndex(headings, heading => heading.StartsWith("deliver", StringComparison.Ordinal));
        bool isWorkbook = delivery >= 0 && Column("leg") < 0;
        (int vehicle, int planned, int order) = (Column("vehicle"), Column("plannedvehicle"), Column("order"));
        int type = Column("vehicletype") is >= 0 and int own ? own : Column("type");
        (int id, int name, int node) = (Column("id"), Column("name"), Column(isWorkbook ? "node" : "customer"));
        (int x, int y, int driver) = (Column("x", "latitude"), Column("y", "longitude"), Column("driver"));
        int demand = isWorkbook ? delivery : Column("demand");
        int close = Column("closes");
        int distance = Column("distance", "distancekm", "distancem", "distancemi");

        List<VisitRow> rows = [];
        foreach (CsvRow row in Sheet.Rows(headerLine).Skip(1).Where(row => HasVehicle(row[vehicle])))
        {
            var visit = new VisitRow
            {
                Line = row.Line,
                Vehicle = row[vehicle],
                Block = rows is [.., VisitRow above] && above.Vehicle == row[vehicle] ? above.Block : rows.Count,
                PlannedVehicle = Whole(row[planned]),
                VehicleType = row[type],
                Driver = row[driver],
                Order = Number(row[order]),
                Id = row[id],
                Name = name < 0 && Whole(row[node]) is null ? row[node] : row[name],
                Node = Whole(row[node]),
                Demand = Number(row[demand]),
                Close = Number(row[close]) ?? Clock.Parse(row[close])?.Minutes,
                Position = (Number(row[x]), Number(row[y])) is ({ } first, { } second) ? new Point(first, second) : null,
                Distance = Number(row[distance]),
                IsReload = row[Column("reload")].Length > 0,
            };
            bool isRemark = row.Cells.Count(cell => cell.Length > 0) == 1 && Whole(visit.Vehicle) is null;
            if (visit.Label.Length == 0 && (isRemark || IsTotal(visit.Vehicle)))
                continue;
            if (visit.Label.Length == 0)
                throw Sheet.Error(row.Line, "the row has a vehicle, but no id, name or customer number");
            if (visit.Order is null && row[order].Length > 0)
                throw Sheet.Error(row.Line, $"the order {SafeText.Quote(row[order])} is not a number");
            rows.Add(visit);
        }
        WarnOfStrayRows(rows);
        return rows;
    }

    /// <summary>
    /// Rows that were pasted between two successive stops of another vehicle were meant for that one.
    /// </summary>
    private void WarnOfStrayRows(List<VisitRow> rows)
    {
        VisitRow[][] blocks = [.. rows.GroupBy(row => row.Block).Select(block => block.ToArray())];
        string[] names = [.. rows.Select(row => row.Label)];
        bool isSortedOtherwise = names.SequenceEqual(names.Order(StringComparer.OrdinalIgnoreCase))
            || blocks.Length > 2 * rows.DistinctBy(row => row.Vehicle).Count() + rows.Count / 4;
        for (int index = 1; index + 1 < blocks.Length && !isSortedOtherwise; index++)
        {
            (VisitRow above, VisitRow stray, VisitRow below) =
                (blocks[index - 1][^1], blocks[index][0], blocks[index + 1][0]);
            if (above.Vehicle == below.Vehicle && above.Order + 1 == below.Order && stray.Distance is not null)
            {
                Sheet.Warn($"{Sheet.Place(stray.Line)}, {SafeText.Quote(stray.Label)}, stands among the rows of vehicle "
                    + $"{above.Vehicle}, but its own vehicle is {stray.Vehicle}, which decides");
            }
        }
    }

    private static RoutesTable? Find(TextFile file)
    {
        Sheet[] readings = [.. Sheet.Separators.Select(separator => new Sheet(file, separator))];
        if (readings.Select(In).FirstOrDefault(table => table is not null) is { } found)
            return found;
        foreach (CsvRow first in readings.SelectMany(sheet => sheet.Top.Where(row => row.Width > 1).Take(1)))
        {
            const string Labels = "'id', 'name' or 'customer'";
            if (HeadingsOf(first).Contains("vehicle"))
                throw file.Error(first.Line, $"a routes CSV needs a column {Labels} to tell the stops by");
            if (HeadingsOf(first).Intersect(StopHeadings).Any())
                throw file.Error(first.Line, "a routes CSV needs a column 'vehicle'; this looks like a list of stops");
        }
        return null;
    }

    private static RoutesTable Find(Workbook book)
    {
        RoutesTable[] tables = [.. book.Sheets.Select(In).OfType<RoutesTable>()];
        if (tables.Length == 0)
            throw book.Error(null, "no sheet has the columns 'Vehicle' and 'Name' or 'Id', so it is not a plan");
        if (tables is [RoutesTable only])
            return only;
        string titles = SafeText.List(tables.Select(table => table.Sheet.Title!));
        bool IsOurs(RoutesTable table) => StopsSheet.Equals(table.Sheet.Title, StringComparison.OrdinalIgnoreCase);
        RoutesTable chosen = Array.Find(tables, IsOurs)
            ?? throw book.Error(null, $"the sheets {titles} could each be the plan; call the right one '{StopsSheet}'");
        book.Warn($"of the sheets {titles}, only '{StopsSheet}' is read");
        return chosen;
    }

    private static RoutesTable? In(Sheet sheet) => sheet.Top
        .Where(row => HeadingsOf(row) is var cells && cells.Contains("vehicle") && cells.Intersect(StopHeadings).Any())
        .Select(header => new RoutesTable(sheet, header))
        .FirstOrDefault();

    // The line of a long route in a solution file is no heading, and is not worth spelling out.
    private static string[] HeadingsOf(CsvRow row) =>
        Array.ConvertAll(row.Cells, cell => cell.Length > 100 ? "" : Spelling.Letters(cell));

    /// <summary>Two plans that were pasted together repeat the header.</summary>
    private static bool HasVehicle(string cell) =>
        !NoVehicle.Contains(cell, StringComparer.OrdinalIgnoreCase)
            && !cell.Equals("vehicle", StringComparison.OrdinalIgnoreCase);

    private static bool IsTotal(string cell) =>
        Spelling.Words(cell).Intersect(["total", "totals", "subtotal", "sum"]).Any();

    // A spreadsheet may have saved the file again with decimal commas. We never write a mark between thousands.
    private static double? Number(string cell) =>
        double.TryParse(cell.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
        && double.IsFinite(number) ? number : null;

    // Earlier releases wrote their own columns before those of the input, which may have the same headings.
    private int Column(params string[] names) => Array.FindIndex(headings, names.Contains);
}
