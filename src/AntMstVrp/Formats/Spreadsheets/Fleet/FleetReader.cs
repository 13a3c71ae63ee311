using static System.FormattableString;

namespace AntMstVrp.Formats;

/// <summary>The depots of a problem, as a fleet may refer to them. Each is known by its row among the nodes.</summary>
internal interface IDepotRows
{
    /// <summary>The row with a name or an id; null if there is none.</summary>
    int? RowCalled(string label);

    /// <summary>The row of the depot at a position; null if there is none.</summary>
    int? RowAt(Point position);

    string NameOf(int row);
}

/// <summary>Turns the rows of a fleet into vehicle types, in the units of the problem's distances and times.</summary>
internal sealed class FleetReader(FleetTable fleet, InstanceDraft draft, IDepotRows depots, Roads roads, PlanDay day)
{
    // In km: a limit on a day's route beyond these was meant in another unit.
    private const double ShortestRange = 1, LongestRange = 10_000;

    private readonly InputTable table = fleet.Table;
    private readonly List<CsvRow> rowOfType = [];

    /// <summary>The unit of the problem's distances, or else the first that the fleet gives.</summary>
    public Unit? DistanceUnit { get; private set; } = roads.DistanceUnit;

    /// <summary>The row that each type came from.</summary>
    public IReadOnlyList<CsvRow> RowOfType => rowOfType;

    /// <param name="capacities">For each thing carried, each row's capacity or one for all.</param>
    public VehicleType[] Read(double[][] capacities)
    {
        var windows = new Windows(table, day);
        (double Open, double Close)[] shifts = windows.Read(fleet.Rows);
        Durations? durations = table[Role.MaxDuration] is { } limit ? new Durations(table, limit, day) : null;
        var days = new WorkingDays(fleet, roads, day);
        var skills = new SkillList(table, Role.VehicleSkills);
        List<VehicleType> types = [];
        foreach ((int index, CsvRow row) in fleet.Rows.Index())
        {
            var type = new VehicleType
            {
                Name = OrNull(fleet.Names[index]),
                Driver = OrNull(fleet.Label(row, Role.Driver)),
                Registration = OrNull(fleet.Label(row, Role.Registration)),
                Count = fleet.CountOf(row),
                Capacities = [.. capacities.Select(sizes => sizes[sizes.Length == 1 ? 0 : index])],
                ShiftStart = shifts[index].Open,
                ShiftEnd = shifts[index].Close,
                MaxDuration = durations?.Read(row),
                MaxDistance = MaxDistance(row),
                MaxStops = fleet.Whole(row, Role.MaxStops),
                FixedCost = Sum(Role.FixedCost, heading => Money(row, heading)) ?? 0,
                CostPerDistance = Sum(Role.CostPerDistance, heading => Rate(row, heading)) ?? UsualRate(row),
                CostPerTime = Sum(Role.CostPerHour, heading => TimeRate(row, heading)) ?? 0,
                Skills = skills.Of(row),
            };
            type = days.Apply(type, index);
            foreach (int start in Starts(row, type))
            {
                types.Add(WithEnd(type with { Start = start }, row));
                rowOfType.Add(row);
            }
        }
        durations?.WarnIfOddLimit(types.Max(type => type.MaxDuration));
        WarnOfOddDistances(types);
        days.Warn(types);
        if (fleet.HasTimeRules)
            roads.WarnOfTimesAsDistances(fleet.Sheet, durations?.StatedUnit ?? windows.StatedUnit);
        return [.. types];
    }

    // A vehicle that is priced by the hour alone costs nothing else.
    private double UsualRate(CsvRow row) =>
        table[Role.CostPerDistance] is null && CellText.IsSet(table.Cell(row, Role.CostPerHour)) ? 0 : 1;

    private static string? OrNull(string label) => label.Length > 0 ? label : null;

    private void WarnOfOddDistances(List<VehicleType> types)
    {
        if (table[Role.CostPerDistance] is { } rate && table.IsFilled(rate)
            && Array.Exists(fleet.Rows, row => CellText.IsBlank(row[rate.Column])))
            fleet.Sheet.Warn($"where {rate.Quoted} is empty, it is taken as 1");
        if (table[Role.CostPerDistance] is { } bare && table.MeaningOf(bare) is { IsSure: false }
            && !table.IsChosen(Role.CostPerDistance))
            fleet.Sheet.Warn($"{bare.Quoted} is taken as the cost of each {DistanceUnit?.Name ?? "unit of distance"}");
        if (types.Max(type => type.MaxDistance) is not { } longest || DistanceUnit?.Dimension != Dimension.Length)
            return;
        Heading limit = table[Role.MaxDistance]!;
        double kilometres = DistanceUnit.Convert(longest, Unit.Kilometres);
        bool isOdd = DistanceUnit == Unit.Metres ? kilometres < ShortestRange : kilometres > LongestRange;
        if (isOdd && fleet.NumbersOf(limit, Dimension.Length).Unit is null)
        {
            string meant = kilometres < ShortestRange ? "km" : "m";
            fleet.Sheet.Warn(
                $"{limit.Quoted} is read as {SafeText.Cost(longest)} {DistanceUnit.Name}, like the distances; "
                + $"if it is in {meant}, add --units max_distance={meant}");
        }
    }

    private IEnumerable<int> Starts(CsvRow row, VehicleType type)
    {
        if (DepotIn(row, Role.Start) is { } start)
            return [start];
        if (draft.Depots.Length == 1 || type.Count is null)
            return Enumerable.Range(0, draft.Depots.Length);
        const string Advice = "say in a column 'start' at which of them these vehicles are";
        throw fleet.Sheet.Error(row.Line, Invariant($"there are {draft.Depots.Length} depots; {Advice}"));
    }

    private VehicleType WithEnd(VehicleType type, CsvRow row)
    {
        string end = table.Cell(row, Role.End);
        bool SaysNowhere() =>
            end == "-" || Vocabulary.Says(Word.No, end) || Term.Of(Spelling.Letters(end))?.Is(Sense.Open) == true;
        bool endsNowhere = (end.Length > 0 && SaysNowhere() && depots.RowCalled(end) is null)
            || Vocabulary.Says(Word.Yes, table.Cell(row, Role.OpenRoute))
            || Vocabulary.Says(Word.No, table.Cell(row, Role.Returns));
        if (endsNowhere)
            return type with { End = null };
        return DepotIn(row, Role.End) is { } depot ? type with { End = depot } : type;
    }

    /// <summary>
    /// The depot where a row starts or ends, by its label or else by its position; null if it gives neither.
    /// </summary>
    private int? DepotIn(CsvRow row, Role role)
    {
        string label = table.Cell(row, role);
        int depot = label.Length == 0 ? -1 : Array.IndexOf(draft.Depots, depots.RowCalled(label) ?? -1);
        if (depot < 0 && fleet.PositionOf(row, role) is { } position)
        {
            depot = Array.IndexOf(draft.Depots, depots.RowAt(position) ?? -1);
            return depot >= 0 ? depot : throw fleet.Sheet.Error(row.Line,
                "only with a list of stops can vehicles have a position of their own");
        }
        if (depot >= 0 || label.Length == 0)
            return depot >= 0 ? depot : null;
        Heading heading = table[role]!;
        // One "Home depot" for all, under whatever name, can only be the one depot that there is.
        if (draft.Depots.Length == 1 && heading.Mentions(Sense.Depot) && depots.RowCalled(label) is null
            && table.Cells(heading).All(label.Equals))
            return 0;
        throw table.Fault(row, heading, "which is not a row without demand among the stops; "
            + $"the depots are {SafeText.List(draft.Depots.Select(depots.NameOf))}. "
            + $"Add its row, or plan without the column ({table.AdviceToIgnore(heading)})");
    }

    private double? MaxDistance(CsvRow row)
    {
        if (table[Role.MaxDistance] is not { } heading || fleet.Number(row, heading, Dimension.Length) is not { } distance)
            return null;
        Unit? unit = fleet.NumbersOf(heading, Dimension.Length).Unit;
        roads.RequireDistances(table, heading, unit);
        return unit is null ? distance : unit.Convert(distance, DistanceUnit ??= unit);
    }

    // A rate per km is a thousandth per metre, so it converts the other way round.
    private double? Rate(CsvRow row, Heading heading)
    {
        double? rate = Money(row, heading);
        if (rate is null || heading.UnitOf(Dimension.Length) is not { } per)
            return rate;
        roads.RequireDistances(table, heading, per);
        return (DistanceUnit ??= per).Convert(rate.Value, per);
    }

    private double? TimeRate(CsvRow row, Heading heading)
    {
        double? rate = Money(row, heading);
        if (rate > 0 && !day.HasClock)
            throw table.Fault(row, heading,
                "but nothing says how long the ways take; give a speed (--speed) or travel times (--durations)");
        return rate / (heading.UnitOf(Dimension.Time) ?? Unit.Hours).Convert(1, Unit.Minutes);
    }

    // A cell such as "40 €/h" says what it is charged for, and that must be what its column is charged for.
    private void RequireSameRate(CsvRow row, Heading heading)
    {
        if (new Heading(row[heading.Column], 0).UnitOf(Dimension.Length, Dimension.Time) is not { } per
            || per.Name == "days")
            return;
        bool isOfDistance = table.RoleOf(heading) == Role.CostPerDistance && per.Dimension == Dimension.Length;
        Unit? own = heading.UnitOf(per.Dimension) ?? table.RoleOf(heading) switch
        {
            Role.CostPerDistance when isOfDistance => DistanceUnit ?? per,
            Role.CostPerHour => Unit.Hours,
            _ => null,
        };
        if (own != per)
            throw table.Fault(row, heading, $"which is not what its heading says; call the column 'Cost per {per.Name}'");
    }

    /// <summary>Costs stay in cents only if all are in cents.</summary>
    private double? Money(CsvRow row, Heading heading)
    {
        double? amount = fleet.NumbersOf(heading, Dimension.Money).ReadOptional(row, heading);
        RequireSameRate(row, heading);
        Unit? unit = fleet.NumbersOf(heading, Dimension.Money).Unit;
        Heading[] all = [.. table.All(Role.FixedCost), .. table.All(Role.CostPerDistance), .. table.All(Role.CostPerHour)];
        bool isShared = unit is null || Array.TrueForAll(all, other => table.UnitOf(other, Dimension.Money) == unit);
        return amount is null || isShared ? amount : unit!.Convert(amount.Value, Unit.Money);
    }

    private double? Sum(Role role, Func<Heading, double?> read) =>
        table.All(role).Select(read).OfType<double>().ToArray() is [_, ..] parts ? parts.Sum() : null;
}
