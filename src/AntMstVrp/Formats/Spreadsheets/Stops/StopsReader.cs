using System.Collections.Immutable;
using System.Text;

namespace AntMstVrp.Formats;

/// <summary>Reads a list of stops, as a spreadsheet has it, with the tables and the matrices that go with it.</summary>
internal sealed class StopsReader
{
    private readonly InputTable table;
    private readonly Sheet sheet;
    private readonly Companions companions;
    private readonly LoadsTable? orders;
    private readonly FleetTable? fleet;
    private readonly ShipmentRows shipments;
    private readonly InstanceDraft draft = new();

    public StopsReader(Header header, Companions companions)
    {
        this.companions = companions;
        orders = companions.Loads is { } loads ? new LoadsTable(header, loads) : null;
        table = StopColumns.Of(orders?.Join() ?? header, hasFleet: companions.Fleet is not null);
        sheet = table.Sheet;
        shipments = new ShipmentRows(table);
        UnreadColumns.RefuseKnownRules(table);
        fleet = companions.Fleet is { } source ? new FleetTable(source) : null;
    }

    public FileReading Read()
    {
        LoadColumns[] columns = LoadColumns.Match(table, Capacities());
        CheckColumns(columns);
        shipments.AddPickups();
        var depots = new DepotSources(table, companions, fleet);
        (StopList list, RowKind[] kinds, int?[] homes) = FindDepots(depots);
        ReadLabelsAndPlaces(list);
        Load[] loads = Array.ConvertAll(columns, load => new Load(table, list.Rows, load));
        RowKinds.Warn(table, list.Rows, kinds, row => draft.Depots.Contains(row) || shipments.HasId(list.Rows[row]));
        shipments.MarkPickups(list.Rows, kinds, loads);
        SettleLoads(list.Rows, loads, kinds);
        CheckRepeats();
        PositionChecks.Warn(sheet, draft, list.NameOf);

        bool hasTimeRules = Windows.AreIn(table) || depots.Own?.HasHours == true || fleet?.HasTimeRules == true
            || sheet.Options.MaxDuration is not null;
        var roads = new Roads(draft, sheet, companions, hasTimeRules || table[Role.ServiceTime] is not null,
            Positions.UnitOf(table), fleet?.Speed);
        var day = new PlanDay(roads.HasClock, draft.IsOnGlobe);
        if (draft.Metric == Metric.Euclidean)
            PositionChecks.WarnOfDegrees(table, draft.Coordinates);
        FleetReader? vehicles = TakeFleet(loads, list, roads, day);
        var allowed = new AllowedVehicles(table, draft, fleet, vehicles);
        ImmutableArray<int>? AllowedAt(int row) => allowed.For(list.Rows[row], homes.Length > 0 ? homes[row] : null);
        bool limitsVehicles = homes.Length > 0 || table[Role.Vehicles] is not null;
        new StopRules(table, list, draft, roads, day)
            .Apply(loads, depots.Own, limitsVehicles ? AllowedAt : null, hasTimeRules);
        shipments.Link(list.Rows, kinds, draft);

        var account = new StopsAccount(table, list, draft.Depots, loads, roads)
        {
            Fleet = fleet,
            FleetUnit = vehicles?.DistanceUnit,
            Orders = orders,
            HasTimeRules = hasTimeRules,
        };
        draft.NodeNames = ToldApart(list.Names, list.Ids);
        return account.Of(draft.Build(sheet));
    }

    /// <summary>The capacities: the fleet's, else the options', else those in the stops' own columns.</summary>
    private CapacityDimension[] Capacities()
    {
        if (fleet is { Capacities.Length: > 0 })
        {
            return sheet.Options.Capacities is null
                ? fleet.Capacities
                : throw fleet.Sheet.Error(null, "it has the capacities, so --capacity cannot give them too");
        }
        return CapacityDimension.Of(sheet.Options) ?? Array.ConvertAll(table.All(Role.Capacity), CapacityIn);
    }

    private CapacityDimension CapacityIn(Heading heading)
    {
        static bool IsTotal(CsvRow row) => row.Cells.Any(cell => Vocabulary.Says(Word.Total, cell));
        CsvRow[] filled = [.. table.Rows.Where(row => row[heading.Column].Length > 0 && !IsTotal(row))];
        CapacityDimension capacity = CapacityDimension.Of(table, heading, filled);
        int other = Array.FindIndex(capacity.Sizes, size => size != capacity.Sizes[0]);
        if (other < 0 && filled.Length > 0)
            return capacity with { Sizes = capacity.Sizes[..1] };
        int? line = other < 0 ? null : filled[other].Line;
        throw sheet.Error(line, $"{heading.Text} must have one value; list mixed fleets in a file of their own (--fleet), "
            + $"or plan without it ({table.AdviceToIgnore(heading)})");
    }

    private void CheckColumns(LoadColumns[] loads)
    {
        bool hasCapacity = CapacityDimension.Of(sheet.Options) is not null || fleet is { Capacities.Length: > 0 }
            || (table[Role.Capacity] is not null && !Windows.AreIn(table));
        bool lacksDemand = loads.Length == 0 && (hasCapacity || orders is not null) && !table.IsChosen(Role.Demand);
        if (!Positions.AreIn(table) && (companions.Matrix ?? companions.Durations) is null)
        {
            const string Places = "the columns x and y, or latitude and longitude, unless a matrix is given (--matrix)";
            string more = table.Headings.Any(heading => heading.Mentions(Sense.Address, Sense.Remark))
                ? ". Addresses are not looked up"
                : "";
            throw lacksDemand
                ? table.Missing($"has no column 'demand', and needs {Places}", "demand=A,lat=B,lon=C", more)
                : table.Missing($"needs {Places}", "lat=A,lon=B", more);
        }
        if (lacksDemand)
        {
            throw table.Missing("has no column 'demand'", "demand=HEADING",
                "; or give a table of loads (--loads FILE), or plan without loads (--columns demand=)");
        }
        if (loads is [{ Capacity: null } unlimited])
        {
            string otherWay = fleet is null ? "" : ", add the column to the fleet";
            Heading load = (unlimited.Demand ?? unlimited.Pickup)!;
            throw sheet.Error(null, $"the file gives no vehicle capacity; give one (--capacity){otherWay}, "
                + $"or plan without {load.Quoted} ({table.AdviceToIgnore(load)})");
        }
        table.CheckWidths(Role.X, Role.Y, Role.Lat, Role.Lon, Role.Demand);
        new SummaryRows(table).Drop();
        UnreadColumns.Check(table);
    }

    /// <summary>With the loads in a table of their own, a row that it lacks is a depot or has no order today.</summary>
    private (StopList List, RowKind[] Kinds, int?[] Homes) FindDepots(DepotSources sources)
    {
        (StopList list, RowKind[] kinds, draft.Depots, DepotFinder finder) = sources.Find();
        bool HasNoOrder(int row) => orders!.LinesWithoutOrder.Contains(list.Rows[row].Line) && list.IsEmpty(row);
        int[] idle = orders is null
            ? []
            : [.. Enumerable.Range(0, list.Rows.Length).Where(HasNoOrder).Except(draft.Depots)];
        IReadOnlyList<string> warnings = finder.Warnings;
        if (idle.Length > 0)
        {
            sheet.Warn($"there is no load for {SafeText.List(idle.Select(list.NameOf))}, so no vehicle goes there");
            HashSet<int> lines = [.. idle.Select(row => list.Rows[row].Line)];
            table.Keep([.. table.Rows.Where(row => !lines.Contains(row.Line))]);
            (list, kinds, draft.Depots, finder) = sources.Find();
        }
        foreach (string warning in warnings)
            sheet.Warn(warning);
        return (list, kinds, finder.Homes);
    }

    private void ReadLabelsAndPlaces(StopList list)
    {
        draft.IsOpen = sheet.Options.OpenRoutes;
        draft.AllowUnserved = sheet.Options.AllowUnserved;
        draft.Name = Path.GetFileNameWithoutExtension(sheet.FileName);
        (draft.NodeNames, draft.NodeIds) = (list.Names, list.Ids);
        draft.Lines = Array.ConvertAll(list.Rows, row => row.Line);
        draft.Demands = new double[list.Rows.Length];
        draft.Coordinates = list.ReadPositions();
        draft.IsOnGlobe = Positions.AreOnGlobe(table);
        draft.Metric = draft.IsOnGlobe ? Metric.GreatCircle : Metric.Euclidean;
        if (sheet.EncodingIsGuessed && Array.Find(draft.NodeNames, text => !Ascii.IsValid(text)) is { } doubtful)
        {
            sheet.Warn("it is not valid Unicode, so its letters are a guess; "
                + $"if {SafeText.Quote(doubtful)} looks wrong, name its code page (--encoding)");
        }
    }

    /// <summary>
    /// Clears the depots' loads, turns the demand of a row of the type pickup into one, and fills the blanks.
    /// </summary>
    private void SettleLoads(CsvRow[] rows, Load[] loads, RowKind[] kinds)
    {
        HashSet<int> depots = [.. draft.Depots];
        for (int row = 0; row < kinds.Length && loads.Length > 0; row++)
        {
            bool isDepot = depots.Contains(row);
            if (loads[0].IsBlank(row) && !isDepot && !shipments.HasId(rows[row]) && AreBlank(loads, row))
                throw sheet.Error(draft.Lines[row],
                    $"{loads[0].Heading.Text} is missing; write 0 for a stop with no load");
            foreach (Load load in loads)
            {
                double delivery = isDepot || double.IsNaN(load.Deliveries[row]) ? 0 : load.Deliveries[row];
                double pickup = isDepot || double.IsNaN(load.Pickups[row]) ? 0 : load.Pickups[row];
                (load.Deliveries[row], load.Pickups[row]) = kinds[row] == RowKind.Pickup && pickup == 0
                    ? (0, delivery)
                    : (delivery, pickup);
            }
            draft.Demands[row] = loads[0].Deliveries[row];
        }
    }

    private static bool AreBlank(Load[] loads, int row) => Array.TrueForAll(loads, load => load.IsBlank(row));

    private FleetReader? TakeFleet(Load[] loads, StopList list, Roads roads, PlanDay day)
    {
        double[][] capacities = Array.ConvertAll(loads, load => load.Capacities);
        FleetReader? reader = fleet is null ? null : new FleetReader(fleet, draft, list, roads, day);
        if (reader is not null)
            draft.Fleet = reader.Read(capacities);
        else if (loads.Length == 1)
            draft.Capacity = capacities[0][0];
        else
            draft.Fleet = [.. Enumerable.Range(0, draft.Depots.Length).Select(TypeAt)];
        return reader;

        VehicleType TypeAt(int depot) => new() { Start = depot, Capacities = [.. capacities.Select(sizes => sizes[0])] };
    }

    // Without ids, two stops may share a name, but not their place and demand as well.
    private void CheckRepeats()
    {
        Dictionary<(string, Point, double), int> seen = new(draft.NodeNames.Length);
        bool differsByTime = Windows.AreIn(table) || table[Role.Pickup] is not null || shipments.AreThere;
        for (int row = 0; row < draft.NodeNames.Length; row++)
        {
            string id = draft.NodeIds.Length > 0 ? draft.NodeIds[row] : "";
            string name = differsByTime ? "" : draft.NodeNames[row];
            (string Label, Point Place, double Demand) key = id.Length > 0
                ? (id, default, -1)
                : (name, draft.Coordinates.Length > 0 ? draft.Coordinates[row] : default, draft.Demands[row]);
            if (key.Label.Length > 0 && !seen.TryAdd(key, draft.Lines[row]))
            {
                string fault = $"the stop {SafeText.Quote(key.Label)} is repeated from {sheet.Place(seen[key])}";
                throw sheet.Error(draft.Lines[row], $"{fault}; remove it, or give each row its own id");
            }
        }
    }

    /// <summary>Adds the id to each name that several stops share.</summary>
    private static string[] ToldApart(string[] names, string[] ids)
    {
        if (ids.Length == 0)
            return names;
        HashSet<string> seen = new(names.Length), shared = [.. names.Where(name => !seen.Add(name))];
        return shared.Count == 0 ? names : [.. names.Zip(ids, (name, id) =>
            shared.Contains(name) && id.Length > 0 && id != name ? $"{name} ({id})" : name)];
    }
}
