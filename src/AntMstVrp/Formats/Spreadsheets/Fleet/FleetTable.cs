namespace AntMstVrp.Formats;

/// <summary>
/// A table with a row for each vehicle or each type of them: its columns, and who and how many each row is.
/// </summary>
internal sealed class FleetTable
{
    private static readonly Role[] Labels =
        [Role.Vehicle, Role.VehicleType, Role.VehicleId, Role.Registration, Role.Driver];
    private static readonly Role[] OwnLabels = [Role.VehicleId, Role.Registration, Role.Driver];

    private static readonly Role[] TimeRules =
        [Role.MaxDuration, Role.MaxDrivingTime, Role.Break, Role.BreakWindow, Role.CostPerHour];

    private readonly Dictionary<Heading, CellNumbers> numbers = [];
    private readonly bool namesAreOwn;

    public FleetTable(Source source)
    {
        Source sheet = source is Workbook workbook ? workbook.Require(Word.FleetSheet, IsIn) : source;
        Header header = Header.Expect(sheet, TableKind.Fleet)
            ?? throw source.Error(null, "a fleet needs a header such as name,count,capacity, of at most 1,000 columns");
        Table = new InputTable(header);
        if (Table.Load().Length == 0)
            throw Table.Error("the header must be followed by at least one vehicle type");
        FindColumns();
        Table.CheckWidths(Role.Capacity);
        CsvRow[] all = Table.Keep([.. Table.Rows.Where((row, index) => index == 0 || !IsTotal(row))]);
        UnreadColumns.RefuseKnownRules(Table);
        UnreadColumns.Check(Table);
        namesAreOwn = NamesAreOwn();
        Rows = Array.FindAll(all, row => CountOf(row) != 0);
        IdleLabels = [.. all.Where(row => CountOf(row) == 0).SelectMany(LabelsOf)];
        if (Rows.Length == 0)
            throw Table.Error("every count is 0, so there is no vehicle");
        if (Table[Role.Count] is null && Array.Exists(Rows, row => CountOf(row) is null))
        {
            string advice = (Table[Role.Vehicle] ?? Table[Role.VehicleType]) is { } name
                ? $"; if each row is one vehicle, add {ColumnChoice.Advice(Role.VehicleId, name)}"
                : "";
            Sheet.Warn($"there is no column 'count', so each type may be used any number of times{advice}");
        }
        Names = ToldApart(Array.ConvertAll(Rows, NameOf));
        Capacities = Array.ConvertAll(Table.All(Role.Capacity), heading => CapacityDimension.Of(Table, heading, Rows));
    }

    public InputTable Table { get; }

    public Sheet Sheet => Table.Sheet;

    /// <summary>The rows that have a vehicle to offer.</summary>
    public CsvRow[] Rows { get; }

    /// <summary>The name of each of the <see cref="Rows"/>, or nothing.</summary>
    public string[] Names { get; }

    /// <summary>What the other rows are called, which stops may still mention.</summary>
    public string[] IdleLabels { get; }

    public CapacityDimension[] Capacities { get; }

    /// <summary>The labels of the places where vehicles start or end.</summary>
    public IEnumerable<string> Places =>
        Rows.SelectMany(row => new[] { Table.Cell(row, Role.Start), Table.Cell(row, Role.End) })
            .Where(cell => cell.Length > 0);

    /// <summary>The positions where vehicles start or end.</summary>
    public IEnumerable<Point> Positions =>
        Rows.SelectMany(row => new[] { PositionOf(row, Role.Start), PositionOf(row, Role.End) })
            .OfType<Point>().Distinct();

    public bool HasTimeRules =>
        Windows.AreIn(Table) || Array.Exists(TimeRules, role => Table[role] is { } rule && Table.IsFilled(rule));

    /// <summary>
    /// The first speed that a row gives. Null without any, and where they are all so low that they must be factors.
    /// </summary>
    public HourlySpeed? Speed
    {
        get
        {
            const double LargestFactor = 4;
            if (Table[Role.Speed] is not { } heading)
                return null;
            double[] speeds = [.. Rows.Select(SpeedOf).OfType<double>()];
            Unit? unit = heading.UnitOf(Dimension.Length);
            bool areFactors = unit is null && speeds.All(speed => speed <= LargestFactor)
                && !(Sheet.Options.Speed <= LargestFactor);
            return areFactors || speeds.Length == 0 ? null : new(speeds[0], unit);
        }
    }

    public double? SpeedOf(CsvRow row) =>
        Table[Role.Speed] is not { } heading || CellText.IsBlank(row[heading.Column]) ? null
        : Number(row, heading, Dimension.Count) is > 0 and double speed ? speed
        : throw Table.Fault(row, heading, "but must be above 0");

    /// <summary>Whether a sheet has vehicles rather than stops.</summary>
    public static bool IsIn(Sheet sheet)
    {
        if (Header.Find(sheet, TableKind.Fleet) is not { } header)
            return false;
        bool Heads(params Sense[] senses) => Array.Exists(header.Headings, heading => heading.Mentions(senses));
        bool hasVehicles = header.Has(Role.Count) || header.Has(Role.Registration) || Heads(Sense.Vehicle);
        return !Array.Exists(header.Headings, heading => heading.Key is "demand" or "lat" or "latitude" or "x")
            && (header.Has(Role.FixedCost) || header.Has(Role.CostPerDistance)
                || (hasVehicles && Heads(Sense.Capacity, Sense.Max)));
    }

    /// <summary>How many vehicles a row stands for; null for any number.</summary>
    public int? CountOf(CsvRow row)
    {
        if (!IsAvailable(row))
            return 0;
        if (Table[Role.Count] is not null)
            return Whole(row, Role.Count) ?? (Label(row, Role.Registration).Length > 0 ? 1 : null);
        return namesAreOwn || Array.Exists(OwnLabels, role => Label(row, role).Length > 0) ? 1 : null;
    }

    public string Label(CsvRow row, Role role) =>
        Table.Cell(row, role) is var cell && cell is "-" or "N/A" or "n/a" ? "" : cell;

    /// <summary>All that a stop may call a row by: its name, type, id, registration and driver.</summary>
    public IEnumerable<string> LabelsOf(CsvRow row) =>
        Labels.Select(role => Label(row, role)).Where(label => label.Length > 0);

    /// <summary>Where a row starts or ends, if it gives coordinates.</summary>
    public Point? PositionOf(CsvRow row, Role end)
    {
        (Role lat, Role lon) = end == Role.Start ? (Role.StartLat, Role.StartLon) : (Role.EndLat, Role.EndLon);
        if (CellText.IsBlank(Table.Cell(row, lat)) && CellText.IsBlank(Table.Cell(row, lon)))
            return null;
        if (Table[lat] is not { } north || Table[lon] is not { } east)
            throw Table.Missing("has half a position", $"{Columns.NameOf(lat)}=A,{Columns.NameOf(lon)}=B");
        double Degrees(Heading heading) => Angle.Parse(row[heading.Column]) is { IsEastOrWest: false } angle
            ? angle.Degrees
            : throw Table.Fault(row, heading, "which is not a coordinate");
        // A point has its latitude first, but its y second.
        bool isOnPlane = north.Mentions(Sense.Y) && !north.Mentions(Sense.Lat);
        return isOnPlane ? new Point(Degrees(east), Degrees(north)) : new Point(Degrees(north), Degrees(east));
    }

    public int? Whole(CsvRow row, Role role) =>
        Table[role] is not { } heading || Number(row, heading, Dimension.Count) is not { } number ? null
        : double.IsInteger(number) && number is >= 0 and <= 1e9 ? (int)number
        : throw Table.Fault(row, heading, "but must be a whole number from 0 to 1e9");

    /// <summary>Null for a cell that is blank or says that there is no limit.</summary>
    public double? Number(CsvRow row, Heading heading, Dimension dimension) =>
        CellText.IsUnlimited(row[heading.Column]) ? null : NumbersOf(heading, dimension).ReadOptional(row, heading);

    public CellNumbers NumbersOf(Heading heading, Dimension dimension) =>
        numbers.TryGetValue(heading, out CellNumbers? known)
        ? known
        : numbers[heading] = CellNumbers.Of(Table, heading, dimension);

    private void FindColumns()
    {
        // "Number" may tell how many there are, or which one it is.
        if (Table.Candidates(Role.Count) is [{ } number] && !Table.MeaningOf(number)!.IsSure
            && !Table.IsChosen(Role.Count) && AreSerial(number))
        {
            Table.Take(Role.VehicleId, number);
            Sheet.Warn($"{number.Quoted} is taken to number single vehicles; if it counts them, "
                + $"add {ColumnChoice.Advice(Role.Count, number)}");
        }
        SkillList.FindColumns(Table, Role.VehicleSkills);
        Table.FindAllBut(Role.Capacity);
        // Beside a count, "Available" with ones and zeros says yes and no.
        bool IsFlag(Heading heading) => heading.Mentions(Sense.Available) && Table.Cells(heading).All(CellText.IsYesOrNo);
        if (Table[Role.Available] is null && Array.Find(Table.Candidates(Role.Count), IsFlag) is { } flag)
            Table.Take(Role.Available, flag);
        Heading[] loads = Table.IsChosen(Role.Capacity) ? [] : Table.Candidates(Role.Capacity);
        foreach (Heading heading in loads.Where(heading => Table.Cells(heading).Any()).OrderBy(heading => heading.Column))
            Table.Take(Role.Capacity, heading);
    }

    private bool AreSerial(Heading heading)
    {
        string[] cells = [.. Table.Cells(heading)];
        bool areLarge = cells.All(cell => CellText.ValueOf(cell) >= 100) && !cells.All(cell => cell.EndsWith('0'));
        bool leadRows = heading.Column == 0 && cells.Length > 1 && CellText.AreConsecutive(cells);
        return CellContents.AreDistinct(cells) && (leadRows || (areLarge && (cells.Length > 1 || heading.Column == 0)));
    }

    /// <summary>
    /// Whether the names are those of single vehicles: they stand beside a type, or they run "Van 1", "Van 2", or
    /// they are serial numbers.
    /// </summary>
    private bool NamesAreOwn()
    {
        if (Table[Role.Vehicle] is not { } name || Table.IsChosen(Role.Vehicle) || Table.IsChosen(Role.Count))
            return false;
        string[] names = [.. Table.Cells(name)];
        static string Stem(string text) => text.TrimEnd("0123456789".ToCharArray());
        bool AreNumbered(IGrouping<string, string> alike) =>
            !new Heading(alike.Key, 0).Mentions(Sense.Type)
                && CellText.AreConsecutive(alike.Select(text => text[alike.Key.Length..]));
        IGrouping<string, string>[] stems = [.. names.GroupBy(Stem)];
        bool shareType = Table[Role.VehicleType] is { } type && !CellContents.AreDistinct(Table.Cells(type));
        return shareType || (names.Length > 1 && AreSerial(name))
            || (stems.Length < names.Length && stems.All(AreNumbered));
    }

    private bool IsTotal(CsvRow row) =>
        Vocabulary.Says(Word.Total, row[0]) || LabelsOf(row).Any(label => Vocabulary.Says(Word.Total, label));

    private bool IsAvailable(CsvRow row)
    {
        string cell = Table.Cell(row, Role.Available);
        if (cell.Length == 0 || Vocabulary.Says(Word.Yes, cell) || Vocabulary.Says(Word.On, cell))
            return true;
        Heading heading = Table[Role.Available]!;
        return Vocabulary.Says(Word.No, cell) || Vocabulary.Says(Word.Off, cell) ? false : throw Table.Fault(row, heading,
            "which does not say whether it can be used; write yes or no, "
                + $"or use every row ({Table.AdviceToIgnore(heading)})");
    }

    private string NameOf(CsvRow row)
    {
        (string name, string type, string id) =
            (Label(row, Role.Vehicle), Label(row, Role.VehicleType), Label(row, Role.VehicleId));
        bool isSingleOfType = name.Length == 0 && type.Length > 0 && id.Length > 0 && Table[Role.Count] is null;
        return isSingleOfType ? $"{id} ({type})" : LabelsOf(row).FirstOrDefault() ?? "";
    }

    /// <summary>
    /// Gives single vehicles that share a name their own label as well, so that a plan can tell them apart.
    /// </summary>
    private string[] ToldApart(string[] names)
    {
        HashSet<string> shared = [.. names.CountBy(name => name).Where(name => name.Value > 1).Select(name => name.Key)];
        string Told(string name, int index) =>
            Table[Role.Count] is null && shared.Contains(name)
            && OwnLabels.Select(role => Label(Rows[index], role))
                .FirstOrDefault(own => own.Length > 0 && own != name) is { } label
                ? $"{name} ({label})"
                : name;
        return [.. names.Select(Told)];
    }
}
