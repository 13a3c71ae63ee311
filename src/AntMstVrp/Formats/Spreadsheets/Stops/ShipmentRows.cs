namespace AntMstVrp.Formats;

/// <summary>
/// Finds the shipments in a list of stops: two rows that share an id, or one row that has a pickup's place too. Such a
/// pickup gets a row of its own below all others, with the same load and service time, and no window.
/// </summary>
internal sealed class ShipmentRows(InputTable table)
{
    private static readonly Role[] OfDeliveryAlone =
    [
        Role.Open, Role.Close, Role.Window, Role.Open2, Role.Close2, Role.Window2, Role.Prize, Role.Release, Role.Shipment,
    ];

    private readonly List<(CsvRow Pickup, CsvRow Delivery)> added = [];

    public bool AreThere => added.Count > 0 || table[Role.Shipment] is not null;

    public bool HasId(CsvRow row) => !CellText.IsBlank(table.Cell(row, Role.Shipment));

    public void AddPickups()
    {
        Heading[] places = [.. table.All(Role.PickupLat), .. table.All(Role.PickupLon), .. table.All(Role.PickupPlace)];
        CsvRow[] rows = places.Length == 0 ? [] : [.. table.Rows];
        foreach (CsvRow row in rows.Where(row => Array.Exists(places, place => !CellText.IsBlank(row[place.Column]))))
            added.Add((PickupOf(row, rows), row));
        if (added.Count > 0)
            table.Keep([.. rows, .. added.Select(shipment => shipment.Pickup)]);
    }

    /// <summary>
    /// Marks the pickups that it added, and turns a delivery's negative load round, which makes its partner the pickup.
    /// </summary>
    public void MarkPickups(CsvRow[] rows, RowKind[] kinds, Load[] loads)
    {
        Dictionary<string[], int> indexOf = IndexOf(rows);
        foreach ((CsvRow pickup, _) in added)
            kinds[indexOf[pickup.Cells]] = RowKind.Pickup;
        foreach (int[] pair in PairsById(rows))
        {
            int delivery = Array.FindIndex(pair, row => Array.Exists(loads, load => load.Deliveries[row] < 0));
            if (delivery < 0)
                continue;
            kinds[pair[1 - delivery]] = RowKind.Pickup;
            Array.ForEach(loads, load => load.Deliveries[pair[delivery]] *= -1);
        }
    }

    /// <summary>Gives each pickup among the draft's stops its delivery.</summary>
    public void Link(CsvRow[] rows, RowKind[] kinds, InstanceDraft draft)
    {
        Dictionary<string[], int> indexOf = IndexOf(rows);
        List<int[]> pairs =
        [
            .. PairsById(rows),
            .. added.Select(pair => (int[])[indexOf[pair.Pickup.Cells], indexOf[pair.Delivery.Cells]]),
        ];
        foreach (int[] pair in pairs)
        {
            Stop[] stops = draft.Stops ??= Array.ConvertAll(rows, _ => new Stop());
            if (Array.FindIndex(pair, draft.Depots.Contains) is >= 0 and int depot)
                throw table.Sheet.Error(rows[pair[depot]].Line,
                    "a shipment's end cannot be the depot; give it a row of its own at the same place");
            int[] pickups = Array.FindAll(pair, row =>
                kinds[row] == RowKind.Pickup || stops[row].Pickups.Any(amount => amount != 0));
            if (pickups is not [int pickup])
            {
                string fault = pickups.Length == 0 ? "no pickup" : "two pickups and no delivery";
                throw table.Sheet.Error(rows[pair[1]].Line,
                    $"this shipment has {fault}; give one of its rows the type 'pickup' "
                    + "or a load in the column 'pickup', and not the other");
            }
            stops[pickup] = stops[pickup] with { DeliverTo = pair[0] + pair[1] - pickup };
        }
    }

    private Dictionary<string[], int> IndexOf(CsvRow[] rows) =>
        added.Count == 0
            ? []
            : rows.Index().Where(row => row.Item.Width > 0).ToDictionary(row => row.Item.Cells, row => row.Index);

    private IEnumerable<int[]> PairsById(CsvRow[] rows)
    {
        if (table[Role.Shipment] is not { } heading)
            return [];
        return Enumerable.Range(0, rows.Length)
            .Where(row => HasId(rows[row]) && !added.Exists(own => own.Delivery.Cells == rows[row].Cells))
            .GroupBy(row => Spelling.LabelKey(rows[row][heading.Column]))
            .Select(ends => ends.ToArray() switch
            {
                [int half] =>
                    throw table.Fault(rows[half], heading, "but no other row has it, so this is half a shipment"),
                [_, _, int third, ..] =>
                    throw table.Fault(rows[third], heading, "but two rows above have it, and a shipment has two ends; "
                    + $"if the column holds no pickups and deliveries, add {table.AdviceToIgnore(heading)}"),
                var pair => pair,
            });
    }

    private CsvRow PickupOf(CsvRow row, CsvRow[] rows)
    {
        string[] cells = [.. table.Headings.Select(heading => table.RoleOf(heading) is null ? "" : row[heading.Column])];
        void Set(Role role, string text)
        {
            if (table[role] is { } heading)
                cells[heading.Column] = text;
        }
        Array.ForEach(OfDeliveryAlone, role => Set(role, ""));
        foreach (Role label in ((Role[])[Role.Name, Role.Id]).Where(label => table.Cell(row, label).Length > 0))
            Set(label, $"{table.Cell(row, label)} (pickup)");

        (string first, string second) = PlaceOf(row, rows);
        Set(Role.Position, $"{first}; {second}");
        Array.ForEach([Role.Lat, Role.X], role => Set(role, first));
        Array.ForEach([Role.Lon, Role.Y], role => Set(role, second));
        return new CsvRow(row.Line, cells);
    }

    /// <summary>The two coordinates of a row's pickup: the latitude or x first.</summary>
    private (string First, string Second) PlaceOf(CsvRow row, CsvRow[] rows)
    {
        (string north, string east) = (table.Cell(row, Role.PickupLat), table.Cell(row, Role.PickupLon));
        if (CellText.IsBlank(north) != CellText.IsBlank(east))
            throw table.Sheet.Error(row.Line, "the pickup has only one of its two coordinates");
        if (!CellText.IsBlank(north))
            return Positions.AreOnGlobe(table) ? (north, east) : (east, north);

        Heading heading = table[Role.PickupPlace]!;
        string place = Spelling.LabelKey(row[heading.Column]);
        bool IsPlace(CsvRow other) => Spelling.LabelKey(table.Cell(other, Role.Id)) == place
            || Spelling.LabelKey(table.Cell(other, Role.Name)) == place;
        Point? position = Positions.Read(table, [.. rows.Where(IsPlace).Take(1)]) is [var known] ? known
            : Angle.ParsePair(row[heading.Column]) is var (a, b) && !a.IsEastOrWest && !b.IsEastOrWest
                && a.Axis != Axis.Longitude ? new(a.Degrees, b.Degrees)
            : null;
        return position is { } point
            ? (FormattableString.Invariant($"{point.X:F9}"), FormattableString.Invariant($"{point.Y:F9}"))
            : throw table.Fault(row, heading, "which is neither two coordinates nor the name of a row that has them; "
                + $"give the pickup a row of its own and both a 'shipment' id, or add {table.AdviceToIgnore(heading)}");
    }
}
