using static System.FormattableString;

namespace AntMstVrp.Formats;

/// <summary>Reads a table with a row for each vehicle type.</summary>
internal sealed class FleetReader
{
    private static readonly Role[] Roles =
        [.. Enumerable.Range((int)Role.VehicleName, Role.From - Role.VehicleName).Select(role => (Role)role)];

    private static readonly Role[] Telling = [.. Roles, Role.Capacity, Role.Demand];
    private static readonly Role[] TimeRules = [Role.ShiftStart, Role.ShiftEnd, Role.Shift, Role.MaxDuration];

    private static readonly (Role Shift, Role Window)[] ShiftsAndWindows =
        [(Role.ShiftStart, Role.Open), (Role.ShiftEnd, Role.Close), (Role.Shift, Role.Window)];

    private readonly InputTable table;
    private readonly CsvRow[] rows;
    private readonly Heading? openFlag;
    private readonly string[] idle;

    public FleetReader(Source source)
    {
        Header header = FindHeader(source) ?? throw source.Error(null, "a fleet needs a header such as name,count,capacity");
        table = new InputTable(header, ColumnChoice.For(Role.Capacity, source.Options) is null ? Roles : [.. Roles, Role.Capacity]);
        if (table.Load().Length == 0)
            throw table.Error("the header must be followed by at least one vehicle type");
        openFlag = table.Free.FirstOrDefault(heading =>
            heading.Key is "open" or "openroute" or "isopen" && table.Sample(heading).All(StopColumns.IsYesOrNo));
        if (openFlag is not null)
            table.Take(Role.Open, openFlag);
        FindColumns();
        table.CheckWidths(Role.Capacity);
        StopColumns.WarnOfUnknown(table);
        if (table[Role.Count] is null)
            Sheet.Warn("there is no column 'count', so each type may be used any number of times");
        idle = [.. table.Rows.Where(row => Whole(row, Role.Count) == 0).Select(row => Cell(row, Role.VehicleName))];
        rows = [.. table.Rows.Where(row => Whole(row, Role.Count) != 0 && !IsTotal(row))];
        if (rows.Length == 0)
            throw table.Error("every count is 0, so there is no vehicle");
        Capacities = Array.ConvertAll(table.All(Role.Capacity), heading => CapacityDimension.Of(table, heading, rows));
    }

    public Sheet Sheet => table.Sheet;

    public CapacityDimension[] Capacities { get; }

    /// <summary>The labels of the places where vehicles start or end.</summary>
    public IEnumerable<string> Places =>
        rows.SelectMany(row => new[] { Cell(row, Role.Start), Cell(row, Role.End) }).Where(cell => cell.Length > 0);

    public bool HasTimeRules => Array.Exists(TimeRules, role => table[role] is { } heading && table.IsFilled(heading));

    /// <summary>Whether a sheet has vehicles rather than stops.</summary>
    public static bool IsIn(Sheet sheet) => Header.Find(sheet, Telling) is { } header
        && !header.Has(Role.Lat) && !header.Has(Role.X) && !Array.Exists(header.Headings, heading => heading.Key == "demand")
        && (header.Has(Role.FixedCost) || header.Has(Role.CostPerDistance) || (header.Has(Role.Capacity) && header.Has(Role.Count)));

    /// <summary>Whether a name is that of a type with a count of 0, which stops may still mention.</summary>
    public bool IsIdle(string name) => Array.Exists(idle, other => Spelling.LabelKey(other) == Spelling.LabelKey(name));

    /// <param name="draft">The stops, with their depots.</param>
    /// <param name="capacities">For each thing carried, each type's capacity or one for all.</param>
    /// <param name="roads">The units of distance and time.</param>
    public VehicleType[] Read(InstanceDraft draft, double[][] capacities, Roads roads)
    {
        var times = new CellTimes(table, roads.HasClock);
        NodeLabels? labels = Places.Any() ? new NodeLabels(draft, Sheet) : null;
        List<VehicleType> types = [];
        foreach ((int index, CsvRow row) in rows.Index())
        {
            (double shiftStart, double shiftEnd) = times.Window(row, table[Role.ShiftStart], table[Role.ShiftEnd], table[Role.Shift]);
            var type = new VehicleType
            {
                Name = Cell(row, Role.VehicleName) is { Length: > 0 } name ? name : null,
                Count = Whole(row, Role.Count),
                Capacities = [.. capacities.Select(sizes => sizes[sizes.Length == 1 ? 0 : index])],
                ShiftStart = shiftStart,
                ShiftEnd = shiftEnd,
                MaxDuration = times.Length(row, table[Role.MaxDuration]),
                MaxDistance = MaxDistance(row, roads.DistanceUnit),
                MaxStops = Whole(row, Role.MaxStops),
                FixedCost = Number(row, Role.FixedCost, Dimension.Money) ?? 0,
                CostPerDistance = CostPerDistance(row, roads.DistanceUnit) ?? 1,
            };
            types.AddRange(Starts(row, type, draft, labels).Select(start => WithEnd(type with { Start = start }, row, draft, labels)));
        }
        times.WarnOfDoubtfulNumbers();
        if (table[Role.CostPerDistance] is { } rate && table.IsFilled(rate) && Array.Exists(rows, row => row[rate.Column].Length == 0))
            Sheet.Warn($"where {rate.Quoted} is empty, it is taken as 1");
        if (HasTimeRules)
            roads.WarnOfTimesAsDistances(Sheet, times.StatedUnit);
        return [.. types];
    }

    private static Header? FindHeader(Source source)
    {
        if (source is TextFile file)
            return Header.Find(file, Sheet.Separators + " ", Telling) ?? Header.Guess(file);
        Sheet sheet = source as Sheet ?? ((Workbook)source).Require(Role.FleetSheet, IsIn);
        return Header.Find(sheet, Telling) ?? Header.Guess([sheet]);
    }

    private void FindColumns()
    {
        // Start and End may head places or times.
        foreach ((Role shift, Role window) in ShiftsAndWindows)
        {
            bool IsTime(Heading heading) =>
                heading.Rank(window) is { } rank && (rank < Vocabulary.Doubtful || CellTimes.HoldsClockTimes(table, heading));
            if (table.Find(shift) is null && !table.IsChosen(shift) && table.Free.FirstOrDefault(IsTime) is { } other)
                table.Take(shift, other);
        }
        table.Find(Role.Count, heading => table.Sample(heading).Any(cell => Numeral.IsNumber(cell)));
        foreach (Role role in Roles.Except([Role.Count]))
            table.Find(role, heading => role != Role.MaxDuration || LoadHeading.Of(heading, amongVehicles: true) is null);
        foreach (Heading heading in table.IsChosen(Role.Capacity) ? [] : table.Free.ToArray())
        {
            if (LoadHeading.Of(heading, amongVehicles: true) is not null && table.Sample(heading).Any())
                table.Take(Role.Capacity, heading);
        }
    }

    private bool IsTotal(CsvRow row) =>
        Vocabulary.Says(Role.Total, Cell(row, Role.VehicleName)) && row.Line == table.Rows.Last().Line && table.Rows.Count() > 1;

    private IEnumerable<int> Starts(CsvRow row, VehicleType type, InstanceDraft draft, NodeLabels? labels)
    {
        if (Cell(row, Role.Start).Length > 0)
            return [DepotIn(row, Role.Start, draft, labels!)];
        if (draft.Depots.Length == 1 || type.Count is null)
            return Enumerable.Range(0, draft.Depots.Length);
        const string Advice = "say in a column 'start' at which of them these vehicles are";
        throw Sheet.Error(row.Line, Invariant($"there are {draft.Depots.Length} depots; {Advice}"));
    }

    private VehicleType WithEnd(VehicleType type, CsvRow row, InstanceDraft draft, NodeLabels? labels)
    {
        string end = Cell(row, Role.End);
        bool SaysNowhere() => end == "-" || Vocabulary.Says(Role.No, end) || Vocabulary.Says(Role.Open, end);
        bool endsNowhere = end.Length > 0 && !labels!.Knows(end) && SaysNowhere();
        if (endsNowhere || (openFlag is not null && Vocabulary.Says(Role.Yes, row[openFlag.Column])))
            return type with { End = null };
        return end.Length == 0 ? type : type with { End = DepotIn(row, Role.End, draft, labels!) };
    }

    private int DepotIn(CsvRow row, Role role, InstanceDraft draft, NodeLabels labels)
    {
        int depot = Array.IndexOf(draft.Depots, labels.Find(Cell(row, role)) ?? -1);
        if (depot >= 0)
            return depot;
        string depots = SafeText.List(draft.Depots.Select(node => labels[node]));
        throw Fault(row, role, $"which is not a row without demand among the stops; the depots are {depots}");
    }

    private double? MaxDistance(CsvRow row, Unit? wanted)
    {
        if (table[Role.MaxDistance] is not { } heading)
            return null;
        CellNumbers numbers = CellNumbers.Of(table, heading, Dimension.Length);
        if (numbers.ReadOptional(row, heading) is not { } distance)
            return null;
        return wanted is not null && numbers.Unit?.ConvertsTo(wanted) == true ? numbers.Unit.Convert(distance, wanted) : distance;
    }

    // A rate per km is a thousandth per metre, so it converts the other way round.
    private double? CostPerDistance(CsvRow row, Unit? wanted) =>
        Number(row, Role.CostPerDistance, Dimension.Money) is not { } rate ? null
        : table[Role.CostPerDistance]!.Unit is { } per && wanted?.ConvertsTo(per) == true ? wanted.Convert(rate, per)
        : rate;

    private int? Whole(CsvRow row, Role role)
    {
        if (Spelling.Letters(Cell(row, role)) is "unlimited" or "any")
            return null;
        return Number(row, role, Dimension.Count) is not { } number ? null
            : double.IsInteger(number) && number is >= 0 and <= 1e9 ? (int)number
            : throw Fault(row, role, "but must be a whole number from 0 to 1e9");
    }

    private double? Number(CsvRow row, Role role, Dimension dimension) =>
        table[role] is { } heading ? CellNumbers.Of(table, heading, dimension).ReadOptional(row, heading) : null;

    private string Cell(CsvRow row, Role role) => table[role] is { } heading ? row[heading.Column] : "";

    private VrpFormatException Fault(CsvRow row, Role role, string fault) =>
        Sheet.Error(row.Line, $"{table[role]!.Text} is {SafeText.Quote(Cell(row, role))}, {fault}");
}
