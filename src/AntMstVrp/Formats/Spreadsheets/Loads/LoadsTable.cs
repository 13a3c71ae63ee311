using System.Globalization;

namespace AntMstVrp.Formats;

/// <summary>
/// Joins a second table, such as the day's orders, to the stops by their ids or names. The loads of a stop's rows
/// are added up, and its other columns are added to the stop's.
/// </summary>
internal sealed class LoadsTable
{
    private readonly InputTable stops, orders;
    private readonly Heading stopKey, orderKey;
    private readonly Heading[] added;
    private readonly Dictionary<Heading, CellNumbers> loads = [];

    public LoadsTable(Header stopsHeader, Source source)
    {
        Source sheet = source is Workbook workbook ? workbook.Require(Word.LoadsSheet, IsIn) : source;
        Header header = Header.Expect(sheet, TableKind.Stops)
            ?? throw source.Error(null, "the loads need a header such as id,demand");
        stops = new InputTable(stopsHeader, _ => true);
        orders = new InputTable(header, _ => true);
        if (stops.Load().Length == 0 || orders.Load().Length == 0)
            throw (orders.Rows.Any() ? stops : orders).Error("no row follows the header");
        stops.CheckWidths(Role.X, Role.Y, Role.Lat, Role.Lon);
        orders.CheckWidths(Role.Demand);
        (stopKey, orderKey) = FindKeys();
        bool IsRepeat(Heading heading) =>
            IsLabel(orders, heading) && Array.Exists(stops.Headings, other => other.IsCalled(heading.Text));
        added = Array.FindAll(orders.Headings, heading =>
            heading != orderKey && heading.Text.Length > 0 && !IsRepeat(heading));
        foreach (Heading heading in added.Where(heading => RoleOf(orders, heading) is Role.Demand or Role.Pickup))
            loads[heading] = CellNumbers.Of(orders, heading, LoadHeading.Dimensions);
        UnreadColumns.RequireValues(orders);
    }

    /// <summary>Where the loads come from, in words.</summary>
    public string Account => $"from {orders.Sheet.Name}, whose {orderKey.Quoted} is the stops' {stopKey.Quoted}";

    /// <summary>The lines of the stops that the second table does not have.</summary>
    public HashSet<int> LinesWithoutOrder { get; } = [];

    /// <summary>Whether a sheet has loads, and no places or vehicles.</summary>
    public static bool IsIn(Sheet sheet) => Header.Find(sheet, TableKind.Stops) is { HasData: true } header
        && (header.Has(Role.Demand) || header.Has(Role.Pickup)) && (header.Has(Role.Id) || header.Has(Role.Name))
        && !header.HasPlaces && !header.Has(Role.Capacity);

    /// <summary>The header of the stops' sheet with the further columns.</summary>
    public Header Join()
    {
        ILookup<string, CsvRow> ordersOf = orders.Rows.ToLookup(row => Spelling.LabelKey(row[orderKey.Column]));
        HashSet<string> known = [];
        foreach (CsvRow row in stops.Rows.Where(row => row[stopKey.Column].Length > 0))
        {
            string key = Spelling.LabelKey(row[stopKey.Column]);
            if (!known.Add(key) && ordersOf.Contains(key))
                throw stops.Fault(row, stopKey,
                    $"as in an earlier row, so it is not clear whose the loads in {orders.Sheet.Name} are");
        }
        foreach (CsvRow row in ordersOf.Where(some => !known.Contains(some.Key)).SelectMany(some => some))
        {
            if (!Array.Exists(row.Cells, cell => Vocabulary.Says(Word.Total, cell)))
                throw orders.Fault(row, orderKey, $"but no stop in {stops.Sheet.Name} has that {stopKey.Quoted}");
        }
        CsvRow[] rows =
            [.. stops.Rows.Select(row => Joined(row, known.Contains(KeyOf(row)) ? [.. ordersOf[KeyOf(row)]] : []))];
        var top = new CsvRow(stops.HeaderLine,
            [.. stops.Headings.Select(heading => heading.Text), .. added.Select(WithUnit)]);
        return new Header(stops.Sheet.With([top, .. rows], orders.Sheet), top, TableKind.Stops);

        string KeyOf(CsvRow row) => Spelling.LabelKey(row[stopKey.Column]);
    }

    private static Role? RoleOf(InputTable table, Heading heading) =>
        table.RoleOf(heading) ?? table.MeaningOf(heading)?.Role;

    private static bool IsLabel(InputTable table, Heading heading) =>
        table.RoleOf(heading) is Role.Id or Role.Name
            || Columns.Fits(heading, table.Kind).Any(fit => fit.Role is Role.Id or Role.Name);

    /// <summary>
    /// The two columns of labels that agree most. Where numbers agree by chance, like headings decide,
    /// and an order's own number comes last.
    /// </summary>
    private (Heading Stop, Heading Order) FindKeys()
    {
        var pairs =
            from stop in stops.Headings
            let keys = new Lazy<HashSet<string>>(() => [.. stops.Cells(stop).Select(Spelling.LabelKey)])
            from order in orders.Headings
            let areAlike = stop.Key.Length > 0 && stop.Key == order.Key
            where (IsLabel(stops, stop) && IsLabel(orders, order)) || (areAlike && RoleOf(stops, stop) is null)
            let isOwnNumber = !areAlike && order.Mentions(Sense.Order, Sense.Shipment, Sense.Index)
            let namesStop = order.Mentions(Sense.Customer, Sense.Stop, Sense.Place)
            let matches = orders.Cells(order).Count(cell => keys.Value.Contains(Spelling.LabelKey(cell)))
            where matches > 0
            orderby isOwnNumber, namesStop descending, matches descending, areAlike descending, keys.Value.Count descending
            select (stop, order);
        return pairs.ToArray() is [var best, ..] ? best : throw orders.Error(
            $"no column has the ids or names of the stops in {stops.Sheet.Name}; give the two columns one heading, "
                + "such as 'id'");
    }

    private CsvRow Joined(CsvRow stop, CsvRow[] own)
    {
        if (own.Length == 0)
            LinesWithoutOrder.Add(stop.Line);
        int width = stops.Headings.Length;
        string[] cells = new string[width + added.Length];
        double[] values = new double[cells.Length];
        for (int column = 0; column < cells.Length; column++)
        {
            (cells[column], values[column]) = column < width ? (stop[column], stop.ValueAt(column) ?? double.NaN)
                : loads.ContainsKey(added[column - width]) ? Total(own, added[column - width])
                : (Shared(own, added[column - width]), double.NaN);
        }
        return new CsvRow(stop.Line, cells) { Values = values };
    }

    private (string Text, double Value) Total(CsvRow[] own, Heading heading)
    {
        double[] amounts = [.. own.Select(row => loads[heading].ReadOptional(row, heading)).OfType<double>()];
        double sum = amounts.All(amount => Math.Abs(amount) < 1e18)
            ? (double)amounts.Sum(amount => (decimal)amount)
            : amounts.Sum();
        return amounts.Length == 0 ? ("", double.NaN) : (sum.ToString(CultureInfo.InvariantCulture), sum);
    }

    private string Shared(CsvRow[] own, Heading heading)
    {
        CsvRow[] distinct = [.. own.Where(row => row[heading.Column].Length > 0).DistinctBy(row => row[heading.Column])];
        bool isRule = orders.Free.Contains(heading) || orders.RoleOf(heading) is not null;
        if (distinct.Length > 1 && isRule && RoleOf(orders, heading) is not (null or Role.Priority)
            && !IsLabel(orders, heading))
        {
            throw orders.Fault(distinct[1], heading,
                $"but {SafeText.Quote(distinct[0][heading.Column])} in another row of the same stop; "
                + $"make them agree, or plan without it ({orders.AdviceToIgnore(heading)})");
        }
        return string.Join("; ", distinct.Select(row => row[heading.Column]));
    }

    private string WithUnit(Heading heading) => loads.GetValueOrDefault(heading) is { StatedUnit: null, Unit: { } unit }
        ? $"{heading.Text} ({unit.Name})"
        : heading.Text;
}
