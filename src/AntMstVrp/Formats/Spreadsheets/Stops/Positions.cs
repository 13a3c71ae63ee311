namespace AntMstVrp.Formats;

/// <summary>Reads where the stops are: latitude and longitude, x and y, or one cell with both.</summary>
internal static class Positions
{
    public static void FindColumns(InputTable table)
    {
        bool isChosenOtherwise = table[Role.X] is not null || table[Role.Position] is not null;
        static bool MayHoldAngles(Heading heading) => heading.Unit is null or { Dimension: Dimension.Angle };
        bool onGlobe = !isChosenOtherwise && FindPair(table, Role.Lat, Role.Lon, MayHoldAngles);
        if (onGlobe && table.Free.Any(heading => heading.IsPlainly(Role.X)))
            table.Sheet.Warn("latitude and longitude are used, and x and y ignored");
        if (onGlobe || table[Role.Position] is not null || FindPair(table, Role.X, Role.Y, _ => true))
            return;
        bool HoldsPairs(Heading heading) =>
            table.Sample(heading).Any(cell => Angle.ParsePair(cell) is not null && !Numeral.IsNumber(cell));
        static bool MayHoldPairs(Heading heading) =>
            heading.Mentions(Role.Position) || heading.Mentions(Role.Lat) || heading.Key is "location" or "standort";
        if (table.Free.Where(MayHoldPairs).FirstOrDefault(HoldsPairs) is { } both && !table.IsChosen(Role.Position))
            table.Take(Role.Position, both);
    }

    public static bool AreIn(InputTable table) => (table[Role.Lat] ?? table[Role.X] ?? table[Role.Position]) is not null;

    public static bool AreOnGlobe(InputTable table) =>
        table[Role.Position] is { } both ? both.Key != "xy" && both.Note != "xy" : table[Role.Lat] is not null && table[Role.X] is null;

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
            Degrees(table.Sheet, row, latitude, Role.Lat),
            Degrees(table.Sheet, row, longitude, Role.Lon)));
    }

    private static bool FindPair(InputTable table, Role first, Role second, Func<Heading, bool> isFit)
    {
        Heading? one = table.Find(first, isFit), other = table.Find(second, isFit);
        if (one is null != other is null)
            table.Release((one ?? other)!);
        return one is not null && other is not null;
    }

    private static double Degrees(Sheet sheet, CsvRow row, Heading heading, Role axis)
    {
        string cell = row[heading.Column];
        Angle angle = Angle.Parse(cell) ?? throw (cell.Length == 0
            ? sheet.Error(row.Line, $"{heading.Text} is missing")
            : Fault(sheet, row, heading, "which is not a finite number of degrees, such as -48.137 or 48°08'13\" S"));
        if (angle.Axis is { } named && named != axis)
        {
            string kind = named == Role.Lat ? "latitude" : "longitude";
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
        bool isLongitudeFirst = first.Axis is { } axis ? axis == Role.Lon : isHeadedSo || isWellKnownText;
        (first, second) = onGlobe && isLongitudeFirst ? (second, first) : (first, second);
        return new Point(Signed(first, sheet, row, heading), Signed(second, sheet, row, heading));
    }

    private static double Signed(Angle angle, Sheet sheet, CsvRow row, Heading heading) =>
        !angle.IsEastOrWest || heading.Key is "langengrad" or "laengengrad" or "lange" or "laenge" or "koordinaten" ? angle.Degrees
        : heading.Key is "longitud" or "coordenadas" or "coordonnees" ? -angle.Degrees
        : throw Fault(sheet, row, heading, "where O may be east (Ost) or west (ouest, oeste); write E or W");

    private static VrpFormatException Fault(Sheet sheet, CsvRow row, Heading heading, string fault) =>
        sheet.Error(row.Line, $"{heading.Text} is {SafeText.Quote(row[heading.Column])}, {fault}");
}
