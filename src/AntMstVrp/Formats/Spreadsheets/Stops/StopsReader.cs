using System.Text;
using static System.FormattableString;

namespace AntMstVrp.Formats;

/// <summary>Reads a list of stops, as a spreadsheet has it, with the fleet and the matrices that go with it.</summary>
internal sealed class StopsReader
{
    private readonly InputTable table;
    private readonly Sheet sheet;
    private readonly Companions companions;
    private readonly FleetReader? fleet;
    private readonly InstanceDraft draft = new();

    public StopsReader(Header header, Companions companions)
    {
        this.companions = companions;
        sheet = header.Sheet;
        table = StopColumns.Of(header, takesCapacity: companions.Fleet is null);
        fleet = companions.Fleet is { } source ? new FleetReader(source) : null;
        if (fleet is not null)
            table.Find(Role.Vehicles);
    }

    public FileReading Read()
    {
        LoadColumns[] columns = LoadColumns.Match(table, Capacities());
        CheckColumns(columns);
        StopColumns.DropTotals(table);
        CsvRow[] rows = [.. table.Rows];
        ReadLabelsAndPlaces(rows);

        Load[] loads = Array.ConvertAll(columns, load => new Load(table, rows, load));
        RowKind[] kinds = RowKinds.Of(table, rows);
        var depots = new DepotFinder(table, rows, draft, row => Array.TrueForAll(loads, load => load.IsNothing(row)));
        draft.Depots = depots.Find(kinds, fleet?.Places ?? []);
        SettleLoads(loads, kinds);
        CheckRepeats();
        PositionChecks.Warn(sheet, draft, depots.NameOf);

        bool hasTimeRules = StopColumns.HasWindows(table) || fleet?.HasTimeRules == true || sheet.Options.MaxDuration is not null;
        var roads = new Roads(draft, sheet, companions, hasTimeRules || table[Role.ServiceTime] is not null);
        if (draft.Metric == Metric.Euclidean && PositionChecks.LookLikeDegrees(draft.Coordinates))
        {
            sheet.Warn("x and y look like degrees, but are taken as a flat plane; "
                + "if they are degrees, say which is which (--columns lon=x,lat=y)");
        }
        TakeFleet(loads, roads);
        new StopRules(table, rows, draft, roads, fleet).Apply(loads, depots.Homes, hasTimeRules);

        int[] rowOfNode = [.. draft.Depots, .. Enumerable.Range(0, rows.Length).Except(draft.Depots)];
        string[] names = draft.NodeNames, depotNames = Array.ConvertAll(draft.Depots, depots.NameOf);
        Heading[] others = [.. table.Others];
        draft.NodeNames = ToldApart(names, draft.NodeIds);
        return new FileReading(draft.Build(sheet))
        {
            Depots = depotNames,
            Columns = UsedColumns(),
            DemandUnits = Array.ConvertAll(loads, load => load.Unit?.Name ?? ""),
            LoadNames = Array.ConvertAll(loads, load => load.Heading.Text),
            DistanceUnit = roads.DistanceUnit?.Name ?? "",
            Sources = [.. roads.Sources, .. hasTimeRules && !roads.HasClock ? ["times in units of distance"] : Array.Empty<string>()],
            Names = names.Length == 0 ? [] : Array.ConvertAll(rowOfNode, row => names[row]),
            Ids = draft.NodeIds.Length == 0 ? [] : Array.ConvertAll(rowOfNode, row => draft.NodeIds[row]),
            OtherColumns = Array.ConvertAll(others, heading => heading.Text),
            OthersOf = node => Array.ConvertAll(others, heading => rows[rowOfNode[node]][heading.Column]),
        };
    }

    private Dictionary<string, string> UsedColumns()
    {
        Dictionary<string, string> used = [];
        foreach (Role role in StopColumns.Roles)
        {
            bool isReplaced = (role == Role.Capacity && CapacityDimension.Of(sheet.Options) is not null)
                || (role == Role.ServiceTime && sheet.Options.ServiceTime is not null);
            if (table[role] is not null && !isReplaced)
                used[ColumnChoice.NameOf(role)] = string.Join('+', table.All(role).Select(heading => heading.Text));
        }
        return used;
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
        static bool IsTotal(CsvRow row) => row.Cells.Any(cell => Vocabulary.Says(Role.Total, cell));
        CsvRow[] filled = [.. table.Rows.Where(row => row[heading.Column].Length > 0 && !IsTotal(row))];
        CapacityDimension capacity = CapacityDimension.Of(table, heading, filled);
        int other = Array.FindIndex(capacity.Sizes, size => size != capacity.Sizes[0]);
        if (other < 0 && filled.Length > 0)
            return capacity with { Sizes = capacity.Sizes[..1] };
        int? line = other < 0 ? null : filled[other].Line;
        throw sheet.Error(line, $"{heading.Text} must have one value; list mixed fleets in a file of their own (--fleet)");
    }

    private void CheckColumns(LoadColumns[] loads)
    {
        bool needsNoDemand = table.IsChosen(Role.Demand)
            || (CapacityDimension.Of(sheet.Options) is null && (fleet is null ? StopColumns.HasWindows(table) : fleet.Capacities.Length == 0));
        bool hasPlaces = Positions.AreIn(table) || (companions.Matrix ?? companions.Durations) is not null;
        const string Places = "the columns x and y, or latitude and longitude, unless a matrix is given (--matrix)";
        if (loads.Length == 0 && !needsNoDemand)
        {
            throw hasPlaces
                ? table.Missing("has no column 'demand'", "demand=HEADING")
                : table.Missing($"has no column 'demand', and needs {Places}", "demand=A,lat=B,lon=C");
        }
        if (!hasPlaces)
            throw table.Missing($"needs {Places}", "lat=A,lon=B");
        if (loads is [{ Capacity: null }])
        {
            string otherWay = fleet is null ? "" : ", or add the column to the fleet";
            throw sheet.Error(null, $"the file gives no vehicle capacity; give one (--capacity){otherWay}");
        }
        table.CheckWidths(Role.X, Role.Y, Role.Lat, Role.Lon, Role.Demand);
        StopColumns.CheckOthers(table);
    }

    private void ReadLabelsAndPlaces(CsvRow[] rows)
    {
        int name = table[Role.Name]?.Column ?? -1, id = table[Role.Id]?.Column ?? -1;
        draft.IsOpen = sheet.Options.OpenRoutes;
        draft.AllowUnserved = sheet.Options.AllowUnserved;
        draft.Name = Path.GetFileNameWithoutExtension(sheet.FileName);
        draft.NodeNames = name < 0 && id < 0 ? [] : Array.ConvertAll(rows, row => row[name].Length > 0 ? row[name] : row[id]);
        draft.NodeIds = id < 0 ? [] : Array.ConvertAll(rows, row => row[id]);
        draft.Lines = Array.ConvertAll(rows, row => row.Line);
        draft.Demands = new double[rows.Length];
        draft.Coordinates = Positions.Read(table, rows);
        draft.IsOnGlobe = Positions.AreOnGlobe(table);
        draft.Metric = draft.IsOnGlobe ? Metric.GreatCircle : Metric.Euclidean;
        if (sheet.EncodingIsGuessed && Array.Find(draft.NodeNames, text => !Ascii.IsValid(text)) is { } doubtful)
        {
            sheet.Warn("it is not valid Unicode, so its letters are a guess; "
                + $"if {SafeText.Quote(doubtful)} looks wrong, name its code page (--encoding)");
        }
    }

    /// <summary>Clears the depots' loads, turns the demand of a row of the type pickup into one, and fills the blanks.</summary>
    private void SettleLoads(Load[] loads, RowKind[] kinds)
    {
        HashSet<int> depots = [.. draft.Depots];
        for (int row = 0; row < kinds.Length && loads.Length > 0; row++)
        {
            if (!depots.Contains(row) && Array.TrueForAll(loads, load => load.IsBlank(row)))
                throw sheet.Error(draft.Lines[row], $"{loads[0].Heading.Text} is missing");
            foreach (Load load in loads)
            {
                double delivery = double.IsNaN(load.Deliveries[row]) ? 0 : load.Deliveries[row];
                double pickup = double.IsNaN(load.Pickups[row]) ? 0 : load.Pickups[row];
                if (depots.Contains(row))
                    (delivery, pickup) = (0, 0);
                else if (kinds[row] == RowKind.Pickup && pickup == 0)
                    (delivery, pickup) = (0, delivery);
                load.Deliveries[row] = delivery;
                load.Pickups[row] = pickup;
            }
            draft.Demands[row] = loads[0].Deliveries[row];
        }
        if (kinds.Count(kind => kind == RowKind.Pickup) is > 0 and int count && table[Role.Pickup] is null)
        {
            string finding = Invariant($"{table[Role.Type]!.Quoted} marks {count} of the stops as pickups");
            sheet.Warn($"{finding}: their demand is collected there and brought to the depot");
        }
    }

    private void TakeFleet(Load[] loads, Roads roads)
    {
        double[][] capacities = Array.ConvertAll(loads, load => load.Capacities);
        if (fleet is not null)
            draft.Fleet = fleet.Read(draft, capacities, roads);
        else if (loads.Length == 1)
            draft.Capacity = capacities[0][0];
        else
            draft.Fleet = [.. Enumerable.Range(0, draft.Depots.Length).Select(TypeAt)];

        VehicleType TypeAt(int depot) => new() { Start = depot, Capacities = [.. capacities.Select(sizes => sizes[0])] };
    }

    // Without ids, two stops may share a name, but not their place and demand as well.
    private void CheckRepeats()
    {
        Dictionary<(string, Point, double), int> seen = new(draft.NodeNames.Length);
        bool differsByTime = StopColumns.HasWindows(table) || table[Role.Pickup] is not null;
        for (int row = 0; row < draft.NodeNames.Length; row++)
        {
            string id = draft.NodeIds.ElementAtOrDefault(row) ?? "";
            string name = differsByTime ? "" : draft.NodeNames[row];
            (string Label, Point Place, double Demand) key = id.Length > 0
                ? (id, default, -1)
                : (name, draft.Coordinates.ElementAtOrDefault(row), draft.Demands[row]);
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
        HashSet<string> shared = [.. names.CountBy(name => name).Where(name => name.Value > 1).Select(name => name.Key)];
        return [.. names.Zip(ids, (name, id) => shared.Contains(name) && id.Length > 0 && id != name ? $"{name} ({id})" : name)];
    }
}
