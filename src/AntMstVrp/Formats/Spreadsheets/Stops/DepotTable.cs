namespace AntMstVrp.Formats;

/// <summary>A depot that is given apart from the stops. Its name and id may be empty.</summary>
internal sealed record GivenDepot(string Name, string Id, Point? Position);

/// <summary>A file or a sheet with a row for each depot.</summary>
internal sealed class DepotTable
{
    private readonly InputTable table;
    private readonly CsvRow[] rows;

    public DepotTable(Source source, InputTable stops)
    {
        Source sheet = source is Workbook workbook ? workbook.Require(Word.DepotsSheet) : source;
        Header header = Header.Expect(sheet, TableKind.Depots)
            ?? throw source.Error(null, "a list of depots needs a header such as name,lat,lon");
        table = new InputTable(header, _ => true);
        rows = table.Load();
        if (rows.Length == 0)
            throw table.Error("the header must be followed by at least one depot");
        Positions.FindColumns(table);
        table.FindAllBut(Positions.Roles);
        table.CheckWidths(Positions.Roles);
        if (Positions.AreIn(table) && Positions.AreIn(stops) && Positions.AreOnGlobe(table) != Positions.AreOnGlobe(stops))
            throw table.Error("the depots and the stops must both have latitude and longitude, or both x and y");
        Point[] points = Positions.Read(table, rows);
        Depots =
        [
            .. rows.Select((row, index) =>
                new GivenDepot(table.Cell(row, Role.Name), table.Cell(row, Role.Id),
                    points.Length > 0 ? points[index] : null)),
        ];
    }

    public Sheet Sheet => table.Sheet;

    public GivenDepot[] Depots { get; }

    public bool HasHours => Windows.AreIn(table);

    /// <summary>Whether a sheet is named for depots and has their places.</summary>
    public static bool IsIn(Sheet sheet) =>
        Vocabulary.Mentions(Word.DepotsSheet, sheet.Title ?? "")
            && Header.Find(sheet, TableKind.Depots) is { HasPlaces: true };

    public void CheckOtherColumns()
    {
        UnreadColumns.RefuseKnownRules(table);
        UnreadColumns.Check(table);
    }

    public (double Open, double Close)[] Hours(PlanDay day) => new Windows(table, day).Read(rows);
}
