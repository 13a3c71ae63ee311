namespace AntMstVrp.Formats;

/// <summary>
/// The rows of all depots and stops, with their labels. A depot that is given apart is one of the table's rows if that
/// has no load and the same place or name; otherwise it gets a blank row above the others.
/// </summary>
internal sealed class StopList : IDepotRows
{
    // About ten metres in degrees, which allows for a copy with fewer decimals.
    private const double SamePlace = 1e-4;

    private readonly InputTable table;
    private readonly GivenDepot[] given;
    private readonly List<GivenDepot> added = [];
    private readonly Heading[] loads;
    private readonly CsvRow[] own;

    public StopList(InputTable table, GivenDepot[] given)
    {
        (this.table, this.given) = (table, given);
        loads = [.. table.All(Role.Demand), .. table.All(Role.Pickup)];
        own = [.. table.Rows];
        int[] empty = given.Length == 0 ? [] : [.. Enumerable.Range(0, own.Length).Where(row => HasNoLoad(own[row]))];
        Point[] places = Positions.Read(table, Array.ConvertAll(empty, row => own[row]));
        int[] matches = Array.ConvertAll(given, depot => Enumerable.Range(0, empty.Length)
            .FirstOrDefault(at => IsSame(depot, own[empty[at]], places.Length > 0 ? places[at] : null), -1));
        int[] extras = [.. given.Select((depot, index) => matches[index] < 0 ? Add(depot) : -1)];
        GivenRows = [.. matches.Select((match, index) => match < 0 ? extras[index] : added.Count + empty[match])];
        Rows = [.. added.Select(_ => new CsvRow(table.HeaderLine, [])), .. own];

        int name = table[Role.Name]?.Column ?? -1, id = table[Role.Id]?.Column ?? -1;
        Names = name < 0 && id < 0 ? [] : Array.ConvertAll(Rows, row => row[name].Length > 0 ? row[name] : row[id]);
        Ids = id < 0 ? [] : Array.ConvertAll(Rows, row => row[id]);
        LabelAdded();
    }

    public CsvRow[] Rows { get; }

    /// <summary>Empty if the table has neither names nor ids.</summary>
    public string[] Names { get; }

    public string[] Ids { get; }

    /// <summary>The row of each depot that was given apart.</summary>
    public int[] GivenRows { get; }

    /// <summary>How many rows at the top are not the table's own.</summary>
    public int AddedCount => added.Count;

    public bool HasLoads => loads.Length > 0;

    private NodeLabels Labels => field ??= new NodeLabels(
        new InstanceDraft { NodeNames = Names, NodeIds = Ids, Demands = new double[Rows.Length] }, table.Sheet);

    /// <summary>Whether a row has nothing to deliver or pick up.</summary>
    public bool IsEmpty(int row) => HasNoLoad(Rows[row]);

    public string NameOf(int row) => Names.ElementAtOrDefault(row) is { Length: > 0 } name ? name
        : row < added.Count ? OwnName(row)
        : table.Sheet.Place(Rows[row].Line);

    /// <summary>A depot that is given apart comes first, since its id may also be a stop's.</summary>
    public int? RowCalled(string label)
    {
        int depot = Array.FindIndex(given, depot => AreAlike(depot.Name, label) || AreAlike(depot.Id, label));
        return depot >= 0 ? GivenRows[depot] : Labels.Find(label);
    }

    public int? RowAt(Point position) =>
        Array.FindIndex(given, depot => AreNear(depot.Position, position)) is >= 0 and int depot ? GivenRows[depot] : null;

    /// <summary>The position of each row; none if the table has no coordinates.</summary>
    public Point[] ReadPositions()
    {
        Point[] points = Positions.Read(table, own);
        if (points.Length > 0 && added.Find(depot => depot.Position is null) is { } lost)
            throw table.Error(
                $"the depot {SafeText.Quote(lost.Name + lost.Id)} has no position, and no row without demand here");
        return points.Length == 0 || added.Count == 0
            ? points
            : [.. added.Select(depot => depot.Position!.Value), .. points];
    }

    private static bool AreAlike(string label, string other) =>
        label.Length > 0 && Spelling.LabelKey(label) == Spelling.LabelKey(other);

    private static bool AreNear(Point? one, Point? other) =>
        one is { } a && other is { } b && Math.Abs(a.X - b.X) <= SamePlace && Math.Abs(a.Y - b.Y) <= SamePlace;

    private bool HasNoLoad(CsvRow row)
    {
        foreach (Heading heading in loads)
        {
            string cell = row[heading.Column];
            if (cell is [>= '1' and <= '9', ..] || (!CellText.IsBlank(cell) && CellText.ValueOf(cell) != 0))
                return false;
        }
        return true;
    }

    private bool IsSame(GivenDepot depot, CsvRow row, Point? place) => depot.Position is not null && place is not null
        ? AreNear(depot.Position, place)
        : AreAlike(depot.Name, table.Cell(row, Role.Name)) || AreAlike(depot.Id, table.Cell(row, Role.Id));

    private int Add(GivenDepot depot)
    {
        int same = depot is { Name: "", Id: "" } ? added.FindIndex(other => AreNear(other.Position, depot.Position)) : -1;
        if (same < 0)
            added.Add(depot);
        return same < 0 ? added.Count - 1 : same;
    }

    private string OwnName(int row) => added[row] switch
    {
        { Name: not "" } depot => depot.Name,
        { Id: not "" } depot => Numeral.IsNumber(depot.Id) ? $"Depot {depot.Id}" : depot.Id,
        _ => added.Count == 1 ? "Depot" : FormattableString.Invariant($"Depot {row + 1}"),
    };

    // Depots and stops are often numbered apart, each from 1.
    private void LabelAdded()
    {
        HashSet<string> taken = added.Count == 0 ? [] : [.. Ids.Select(Spelling.LabelKey)];
        for (int row = 0; row < added.Count && Names.Length > 0; row++)
        {
            Names[row] = OwnName(row);
            if (Ids.Length > 0 && taken.Add(Spelling.LabelKey(added[row].Id)))
                Ids[row] = added[row].Id;
        }
    }
}
