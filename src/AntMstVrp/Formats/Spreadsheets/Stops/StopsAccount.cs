using static System.FormattableString;

namespace AntMstVrp.Formats;

/// <summary>Says how a list of stops and the tables that go with it were understood.</summary>
internal sealed class StopsAccount(InputTable table, StopList list, int[] depots, Load[] loads, Roads roads)
{
    public FleetTable? Fleet { get; init; }

    /// <summary>The unit of the fleet's distances.</summary>
    public Unit? FleetUnit { get; init; }

    public LoadsTable? Orders { get; init; }

    public bool HasTimeRules { get; init; }

    public FileReading Of(Instance instance)
    {
        HashSet<int> moved = [.. depots];
        int[] rowOfNode = [.. depots, .. Enumerable.Range(0, list.Rows.Length).Where(row => !moved.Contains(row))];
        Heading[] others = [.. table.Others];
        string[] units = Array.ConvertAll(loads, load => load.Unit?.Name ?? "");
        return new FileReading(instance)
        {
            Depots = Array.ConvertAll(depots, list.NameOf),
            Columns = UsedColumns(table),
            DemandUnits = units,
            LoadNames = Array.ConvertAll(loads, load => load.Heading.Text),
            DistanceUnit = roads.DistanceUnit?.Name ?? "",
            Sources = HasTimeRules && !roads.HasClock ? [.. roads.Sources, "times in units of distance"] : roads.Sources,
            Names = list.Names.Length == 0 ? [] : Array.ConvertAll(rowOfNode, row => list.Names[row]),
            Ids = list.Ids.Length == 0 ? [] : Array.ConvertAll(rowOfNode, row => list.Ids[row]),
            OtherColumns = Array.ConvertAll(others, heading => heading.Text),
            OthersOf = CellsOf(Array.ConvertAll(rowOfNode, row => list.Rows[row]),
                [.. others.Select(heading => heading.Column)]),
            HasLoads = loads.Length > 0,
            Loads = Orders?.Account ?? "",
            Rules = () => string.Join("; ", Rules(instance)),
            Fleet = Fleet is null ? [] : [.. new FleetAccount(instance, units, FleetUnit).Lines()],
            FleetColumns = Fleet is null ? new Dictionary<string, string>() : UsedColumns(Fleet.Table),
            Matrices = roads.Accounts,
        };
    }

    // A closure of its own, so that the reading does not hold on to the file's text.
    private static Func<int, string[]> CellsOf(CsvRow[] nodes, int[] columns) =>
        node => Array.ConvertAll(columns, column => nodes[node][column]);

    /// <summary>The headings of each role that is in force, in the order of the table of columns.</summary>
    public static Dictionary<string, string> UsedColumns(InputTable table)
    {
        ReadOptions options = table.Sheet.Options;
        bool IsReplaced(Role role) => table.Kind == TableKind.Stops
            && ((role == Role.Capacity && CapacityDimension.Of(options) is not null)
                || (role == Role.ServiceTime && options.ServiceTime is not null));
        return table.Taken.Select(use => use.Role).Distinct().Where(role => !IsReplaced(role)).Order()
            .ToDictionary(Columns.NameOf, role => string.Join('+', table.All(role).Select(heading => heading.Text)));
    }

    private IEnumerable<string> Rules(Instance instance)
    {
        bool hasClock = roads.HasClock;
        string Count(int stops) =>
            stops == instance.CustomerCount ? "each stop" : Invariant($"{stops} stop{(stops == 1 ? "" : "s")}");
        string Length(double time) => hasClock ? Clock.FormatLength(time) : SafeText.Cost(time);
        if (instance.Rich is not { Stops: var stops })
            yield break;
        foreach ((int index, Depot depot) in instance.Depots.Take(3).Index())
        {
            if (FleetAccount.Hours(depot.Open, depot.Close, hasClock) is { Length: > 0 } hours)
                yield return $"{SafeText.Quote(list.NameOf(depots[index]))} is open {hours}";
        }
        Stop[] timed = [.. stops.Where(stop => stop.Open > 0 || double.IsFinite(stop.Close))];
        if (timed.Length > 0)
        {
            double last = timed.Select(stop => stop.Close).Where(double.IsFinite)
                .DefaultIfEmpty(double.PositiveInfinity).Max();
            double first = timed.Min(stop => stop.Open);
            string overall = FleetAccount.Hours(first, last < first ? double.PositiveInfinity : last, hasClock);
            yield return $"a window at {Count(timed.Length)}, {overall} in all";
        }
        (double least, double most) = (stops.Min(stop => stop.ServiceTime), stops.Max(stop => stop.ServiceTime));
        if (most > 0)
            yield return $"service takes {Length(least)}{(most > least ? $" to {Length(most)}" : "")}";
        if (stops.Count(stop => stop.Prize is not null) is > 0 and int optional)
            yield return $"{Count(optional)} may be left out";
        if (stops.Count(stop => stop.AllowedTypes?.Length < instance.VehicleTypes.Length) is > 0 and int limited)
            yield return $"only some vehicles may serve {Count(limited)}";
        if (stops.Count(stop => !stop.Windows.IsEmpty) is > 0 and int split)
            yield return $"several windows at {Count(split)}";
        if (stops.Count(stop => stop.Release > 0) is > 0 and int held)
            yield return $"a release time for {Count(held)}";
        if (stops.Count(stop => stop.DeliverTo is not null) is > 0 and int shipments)
            yield return Phrases.Count(shipments, "shipment");
        if (table[Role.Skills] is not null && stops.SelectMany(stop => stop.Skills).Distinct().ToArray() is [_, ..] skills)
            yield return $"stops need {SafeText.List(skills)}";
    }
}
