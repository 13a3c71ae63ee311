using System.Collections.Immutable;

namespace AntMstVrp.Formats;

/// <summary>
/// Reads what a list of stops says beyond one demand: further loads, windows, service times, prizes and allowed vehicles.
/// </summary>
internal sealed class StopRules(InputTable table, CsvRow[] rows, InstanceDraft draft, Roads roads, FleetReader? fleet)
{
    private readonly CellTimes times = new(table, roads.HasClock);
    private readonly Dictionary<(string Vehicles, int? Home), ImmutableArray<int>?> allowed = [];

    /// <summary>Gives the draft its stops, unless they are plain ones.</summary>
    /// <param name="loads">The loads, with no blanks left.</param>
    /// <param name="homes">The row of each row's depot, or nothing.</param>
    /// <param name="isTimed">Whether anything limits the time of a route or a visit.</param>
    public void Apply(Load[] loads, int?[] homes, bool isTimed)
    {
        Heading? opens = table[Role.Open], closes = table[Role.Close], window = table[Role.Window], prize = table[Role.Prize];
        bool hasWindows = StopColumns.HasWindows(table);
        double[] services = ServiceTimes(isTimed || roads.HasClock);
        bool hasPickups = Array.Exists(loads, load => load.Pickups.Any(amount => amount != 0));
        bool limitsVehicles = homes.Length > 0 || table[Role.Vehicles] is not null;
        bool isRich = hasWindows || hasPickups || loads.Length > 1 || services.Length > 0 || limitsVehicles || prize is not null;
        CellNumbers? prizes = prize is null ? null : CellNumbers.Of(table, prize, Dimension.Money);
        HashSet<int> depots = [.. draft.Depots];
        draft.Stops = isRich ? new Stop[rows.Length] : null;
        for (int row = 0; isRich && row < rows.Length; row++)
        {
            (double open, double close) = times.Window(rows[row], opens, closes, window);
            draft.Stops![row] = depots.Contains(row) ? new Stop { Open = open, Close = close } : new Stop
            {
                Open = open,
                Close = close,
                Deliveries = [.. loads.Select(load => load.Deliveries[row])],
                Pickups = hasPickups ? [.. loads.Select(load => load.Pickups[row])] : [],
                ServiceTime = services.ElementAtOrDefault(row),
                Prize = prizes?.ReadOptional(rows[row], prize!),
                AllowedTypes = Allowed(rows[row], homes.ElementAtOrDefault(row)),
            };
        }
        times.WarnOfDoubtfulNumbers();
        if (isTimed && (hasWindows || services.Length > 0 || (table.Sheet.Options.ServiceTime ?? draft.ServiceTime) > 0))
            roads.WarnOfTimesAsDistances(table.Sheet, times.StatedUnit);
        if (draft.Stops?.Count(stop => stop.Prize == 0) > 0)
            table.Sheet.Warn("a stop with a prize of 0 is not worth any detour; leave the prize empty for one that must be served");
    }

    /// <summary>Each row's service time; nothing if all stops have the same, which then goes into the draft.</summary>
    private double[] ServiceTimes(bool areUsed)
    {
        if (table[Role.ServiceTime] is not { } heading || table.Sheet.Options.ServiceTime is not null || !table.IsFilled(heading))
            return [];
        if (!areUsed)
        {
            table.Sheet.Warn($"{heading.Quoted} is unused: "
                + "nothing limits a route's time (--max-duration, opening hours), and there is no --speed");
            return [];
        }
        double[] services = Array.ConvertAll(rows, row => times.Length(row, heading) ?? 0);
        if (draft.Depots.Any(depot => services[depot] > 0))
            table.Sheet.Warn($"a depot's {heading.Quoted} is ignored; to allow for loading, let the depot open later");
        if (services.Where((_, row) => !draft.Depots.Contains(row)).Distinct().Take(2).ToArray() is not [double shared])
            return services;
        draft.ServiceTime = shared;
        return [];
    }

    private ImmutableArray<int>? Allowed(CsvRow row, int? home)
    {
        string cell = table[Role.Vehicles] is { } heading ? row[heading.Column] : "";
        if (allowed.TryGetValue((cell, home), out ImmutableArray<int>? known))
            return known;
        bool saysAll = Spelling.Letters(cell) is "all" or "any" or "alle" or "tous" or "todos";
        bool allowsAll = cell is "" or "-" or "*" || (saysAll && TypesCalled(cell) is null);
        int[]? named = allowsAll ? null : [.. TypesIn(cell, row, ";,|/+ ")];
        // Without a fleet, each depot has one type.
        int StartOf(int type) => draft.Depots[draft.Fleet?[type].Start ?? type];
        IEnumerable<int> types = named?.Distinct() ?? Enumerable.Range(0, draft.Fleet?.Length ?? draft.Depots.Length);
        IEnumerable<int> atHome = types.Where(type => home is null || StartOf(type) == home);
        return allowed[(cell, home)] = allowsAll && home is null ? null : [.. atHome];
    }

    /// <summary>
    /// A name may hold a separator, as "Small van" does, so each piece is tried whole before it is parted further.
    /// </summary>
    private IEnumerable<int> TypesIn(string text, CsvRow row, string separators)
    {
        if (TypesCalled(text) is { } types)
            return types;
        if (separators.Length > 0)
        {
            string[] pieces = text.Split(separators[0], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
            return pieces.SelectMany(piece => TypesIn(piece, row, separators[1..]));
        }
        string names = SafeText.List(draft.Fleet!.Select((type, index) => type.Name ?? $"{index + 1}").Distinct());
        Heading heading = table[Role.Vehicles]!;
        throw table.Sheet.Error(row.Line, $"{heading.Text} is {SafeText.Quote(row[heading.Column])}, but the fleet's types are {names}");
    }

    private int[]? TypesCalled(string name)
    {
        VehicleType[] types = draft.Fleet!;
        string key = Spelling.LabelKey(name);
        bool IsCalledSo(int type) => Spelling.LabelKey(types[type].Name ?? $"{type + 1}") == key;
        int[] found = [.. Enumerable.Range(0, types.Length).Where(IsCalledSo)];
        return found.Length > 0 || fleet!.IsIdle(name) ? found : null;
    }
}
