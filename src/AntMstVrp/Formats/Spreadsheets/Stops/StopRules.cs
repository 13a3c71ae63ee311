using System.Collections.Immutable;

namespace AntMstVrp.Formats;

/// <summary>
/// Reads what a list of stops says beyond one demand: further loads, times, prizes, and what it asks of a vehicle.
/// </summary>
internal sealed class StopRules(InputTable table, StopList list, InstanceDraft draft, Roads roads, PlanDay day)
{
    private static readonly (double Open, double Close) AllDay = (0, double.PositiveInfinity);

    private readonly CsvRow[] rows = list.Rows;
    private readonly Durations? durations = table[Role.ServiceTime] is { } service
        ? new Durations(table, service, day)
        : null;

    /// <summary>Gives the draft its stops, unless they are plain ones.</summary>
    /// <param name="loads">The loads, with no blanks left.</param>
    /// <param name="depotTable">The depots' own table, which may have their hours.</param>
    /// <param name="allowedAt">The vehicle types that may serve a row; null if nothing limits them.</param>
    /// <param name="isTimed">Whether anything limits the time of a route or a visit.</param>
    public void Apply(Load[] loads, DepotTable? depotTable, Func<int, ImmutableArray<int>?>? allowedAt, bool isTimed)
    {
        var reader = new Windows(table, day);
        (double Open, double Close)[][] windows = ReadWindows(reader, depotTable);
        double[] services = ServiceTimes(isTimed || roads.HasClock);
        bool hasPickups = Array.Exists(loads, load => load.Pickups.Any(amount => amount != 0));
        Heading? prize = table[Role.Prize];
        bool isRich = windows.Length > 0 || hasPickups || loads.Length > 1 || services.Length > 0
            || allowedAt is not null || prize is not null
            || table.All(Role.Skills).Concat(table.All(Role.DemandSd)).Any(table.IsFilled);
        var skills = new SkillList(table, Role.Skills);
        double?[] releases = table[Role.Release] is null ? [] : Windows.Moments(table, day, Role.Release, rows);
        double[] deviations = table[Role.DemandSd] is { } spread && loads.Length > 0 ? loads[0].Read(rows, spread) : [];
        CellNumbers? prizes = prize is null ? null : CellNumbers.Of(table, prize, Dimension.Money);
        HashSet<int> depots = [.. draft.Depots];
        draft.Stops = isRich ? new Stop[rows.Length] : null;
        for (int row = 0; isRich && row < rows.Length; row++)
        {
            (double open, double close) = windows.Length > 0 && windows[row] is [var only] ? only : AllDay;
            draft.Stops![row] = depots.Contains(row) ? new Stop { Open = open, Close = close } : new Stop
            {
                Open = open,
                Close = close,
                Deliveries = AmountsAt(row, loads, load => load.Deliveries),
                Pickups = hasPickups ? AmountsAt(row, loads, load => load.Pickups) : [],
                ServiceTime = services.Length > 0 ? services[row] : 0,
                Prize = prizes?.ReadOptional(rows[row], prize!),
                AllowedTypes = allowedAt?.Invoke(row),
                Windows = windows.Length > 0 && windows[row].Length > 1 ? Several(windows[row]) : [],
                Release = releases.Length > 0 ? releases[row] ?? 0 : 0,
                Skills = skills.Of(rows[row]),
                DemandDeviation = deviations.Length > 0 && !double.IsNaN(deviations[row]) ? deviations[row] : null,
            };
        }
        if (isTimed && (windows.Length > 0 || services.Length > 0
            || (table.Sheet.Options.ServiceTime ?? draft.ServiceTime) > 0))
            roads.WarnOfTimesAsDistances(table.Sheet, durations?.StatedUnit ?? reader.StatedUnit);
        if (prize is not null && draft.Stops!.Any(stop => stop.Prize == 0))
            table.Sheet.Warn(
                "a stop with a prize of 0 is not worth any detour; leave the prize empty for one that must be served");
    }

    private static ImmutableArray<double> AmountsAt(int row, Load[] loads, Func<Load, double[]> amounts) =>
        loads is [Load only] ? [amounts(only)[row]] : AllAmountsAt(row, loads, amounts);

    // Apart, since a lambda that captures the row costs an object for each call, even where it is not used.
    private static ImmutableArray<double> AllAmountsAt(int row, Load[] loads, Func<Load, double[]> amounts) =>
        [.. loads.Select(load => amounts(load)[row])];

    private static ImmutableArray<TimeWindow> Several((double Open, double Close)[] windows) =>
        [.. windows.Select(window => new TimeWindow(window.Open, window.Close))];

    /// <summary>Each row's windows; nothing if none has one. A depot with hours in both tables keeps to both.</summary>
    private (double Open, double Close)[][] ReadWindows(Windows reader, DepotTable? depotTable)
    {
        if (!Windows.AreIn(table) && depotTable?.HasHours != true)
            return [];
        (double Open, double Close)[] hours = depotTable?.Hours(day) ?? [];
        (double Open, double Close)[][] windows = reader.ReadSeveral(rows);
        if ((table[Role.Open2] ?? table[Role.Close2] ?? table[Role.Window2]) is not null)
        {
            var others = new Windows(table, day, (table[Role.Open2], table[Role.Close2], table[Role.Window2]));
            windows =
            [
                .. windows.Zip(others.ReadSeveral(rows), (first, second) =>
                    first.Concat(second).Except([AllDay]).DefaultIfEmpty(AllDay).ToArray()),
            ];
        }
        if (Array.FindIndex(draft.Depots, depot => windows[depot].Length > 1) is >= 0 and int split)
            throw table.Sheet.Error(rows[draft.Depots[split]].Line, "a depot can have only one window");
        foreach ((int row, (double open, double close)) in list.GivenRows.Zip(hours))
            windows[row] = [(Math.Max(open, windows[row][0].Open), Math.Min(close, windows[row][0].Close))];
        return windows;
    }

    /// <summary>Each row's service time; nothing if all stops have the same, which then goes into the draft.</summary>
    private double[] ServiceTimes(bool areUsed)
    {
        if (table[Role.ServiceTime] is not { } heading || table.Sheet.Options.ServiceTime is not null
            || !table.IsFilled(heading))
            return [];
        if (!areUsed)
        {
            table.Sheet.Warn($"{heading.Quoted} is unused: "
                + "nothing limits a route's time (--max-duration, opening hours), and there is no --speed");
            return [];
        }
        double[] services = Array.ConvertAll(rows, row => durations!.Read(row) ?? 0);
        durations!.WarnIfLong(services);
        if (draft.Depots.Any(depot => services[depot] > 0))
            table.Sheet.Warn($"a depot's {heading.Quoted} is ignored; to allow for loading, let the depot open later");
        if (services.Where((_, row) => !draft.Depots.Contains(row)).Distinct().Take(2).ToArray() is not [double shared])
            return services;
        draft.ServiceTime = shared;
        return [];
    }
}
