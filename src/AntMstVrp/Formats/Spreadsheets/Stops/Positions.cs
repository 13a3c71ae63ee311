namespace AntMstVrp.Formats;

/// <summary>Reads where the stops are: latitude and longitude, x and y, or one cell with both.</summary>
internal static class Positions
{
    public static Role[] Roles { get; } = [Role.Lat, Role.Lon, Role.X, Role.Y, Role.Position];

    public static void FindColumns(InputTable table)
    {
        bool isChosenOtherwise = table[Role.X] is not null || table[Role.Position] is not null;
        bool onGlobe = !isChosenOtherwise && FindPair(table, Role.Lat, Role.Lon);
        if (onGlobe && table.Candidates(Role.X).Length > 0)
            table.Sheet.Warn("latitude and longitude are used, and x and y ignored");
        if (onGlobe || table[Role.Position] is not null || FindPair(table, Role.X, Role.Y)
            || table.IsChosen(Role.Position))
            return;
        // Cells with two coordinates speak for themselves, so their heading need only point at a place.
        bool HoldsPairs(Heading heading) => heading.Mentions(Sense.Position, Sense.Lat, Sense.Place, Sense.X)
            && !heading.Mentions(Sense.Pickup, Sense.From, Sense.Depot)
            && table.Sample(heading).Any(cell => Angle.ParsePair(cell) is not null && !Numeral.IsNumber(cell));
        if (table.Candidates(Role.Position).Concat(table.Free).FirstOrDefault(HoldsPairs) is { } both)
            table.Take(Role.Position, both);
    }

    /// <summary>The unit of x and y, where their headings give one.</summary>
    public static Unit? UnitOf(InputTable table) => table[Role.X] is { } x ? table.UnitOf(x, Dimension.Length) : null;

    public static bool AreIn(InputTable table) => (table[Role.Lat] ?? table[Role.X] ?? table[Role.Position]) is not null;

    public static bool AreOnGlobe(InputTable table) =>
        table[Role.Position] is { } both
            ? both.Key != "xy" && both.Note != "xy"
            : table[Role.Lat] is not null && table[Role.X] is null;

    public static Point[] Read(InputTable table, CsvRow[] rows)
    {
        if (table[Role.Position] is { } both)
            return Array.ConvertAll(rows, row => Pair(table.Sheet, row, both, AreOnGlobe(table)));
        if (table[Role.X] is { } x && table[Role.Y] is { } y)
        {
            IEnumerable<string> cells = rows.SelectMany(row => new[] { row[x.Column], row[y.Column] });
            var numbers = new CellNumbers(table.Sheet, cells, CellNumbers.NumbersIn(table))
            {
                AreCoordinates = true,
                Dimensions = [Dimension.Length],
            };
            return Array.ConvertAll(rows, row => new Point(numbers.Read(row, x), numbers.Read(row, y)));
        }
        if (table[Role.Lat] is not { } latitude || table[Role.Lon] is not { } longitude)
            return [];
        return Array.ConvertAll(rows, row => new Point(
            Degrees(table.Sheet, row, latitude, Axis.Latitude),
            Degrees(table.Sheet, row, longitude, Axis.Longitude)));
    }

    private static bool FindPair(InputTable table, Role first, Role second)
    {
        Heading? one = table.Find(first), other = table.Find(second);
        if (one is null != other is null)
            table.Release((one ?? other)!);
        return one is not null && other is not null;
    }

    private static double Degrees(Sheet sheet, CsvRow row, Heading heading, Axis axis)
    {
        string cell = row[heading.Column];
        Angle angle = Angle.Parse(cell) ?? throw (cell.Length == 0
            ? sheet.Error(row.Line, $"{heading.Text} is missing")
            : Fault(sheet, row, heading, "which is not a finite number of degrees, such as -48.137 or 48°08'13\" S"));
        if (angle.Axis is { } named && named != axis)
        {
            string kind = named == Axis.Latitude ? "latitude" : "longitude";
            throw Fault(sheet, row, heading, $"which is a {kind}; are the columns swapped (--columns lat=A,lon=B)?");
        }
        return Signed(angle, sheet, row, heading);
    }

    // The latitude comes first by custom; well-known text and headings such as lon,lat have it second.
    private static Point Pair(Sheet sheet, CsvRow row, Heading heading, bool onGlobe)
    {
        string cell = row[heading.Column];
        (Angle first, Angle second) = Angle.ParsePair(cell)
            ?? throw Fault(sheet, row, heading, "which is not two coordinates such as 48.137, 11.575");
        if (first.Axis is not null && first.Axis == second.Axis)
            throw Fault(sheet, row, heading, "which has two angles of the same kind");
        string name = heading.Key + heading.Note;
        ReadOnlySpan<char> beforeLatitude = name.AsSpan(0, Math.Max(0, name.IndexOf("lat", StringComparison.Ordinal)));
        bool isHeadedSo = beforeLatitude.Contains("lon", StringComparison.Ordinal)
            || beforeLatitude.Contains("lng", StringComparison.Ordinal);
        bool isWellKnownText = cell.StartsWith("POINT", StringComparison.OrdinalIgnoreCase);
        bool isLongitudeFirst = first.Axis is { } axis ? axis == Axis.Longitude : isHeadedSo || isWellKnownText;
        (first, second) = onGlobe && isLongitudeFirst ? (second, first) : (first, second);
        return new Point(Signed(first, sheet, row, heading), Signed(second, sheet, row, heading));
    }

    private static double Signed(Angle angle, Sheet sheet, CsvRow row, Heading heading) =>
        !angle.IsEastOrWest || heading.Key is "langengrad" or "laengengrad" or "lange" or "laenge" or "koordinaten"
            ? angle.Degrees
        : heading.Key is "longitud" or "coordenadas" or "coordonnees" ? -angle.Degrees
        : throw Fault(sheet, row, heading, "where O may be east (Ost) or west (ouest, oeste); write E or W");

    private static VrpFormatException Fault(Sheet sheet, CsvRow row, Heading heading, string fault) =>
        sheet.Error(row.Line, $"{heading.Text} is {SafeText.Quote(row[heading.Column])}, {fault}");
}
