using System.Collections.Immutable;
using AntMstVrp.Problem;
using static System.FormattableString;

namespace AntMstVrp.Formats;

/// <summary>Reads a VRPLIB file's vehicles, which it lists one by one, and groups like ones into types.</summary>
internal sealed class TsplibFleet(TextFile file, TsplibOutline outline, NumberReader numbers, TsplibRows nodes, InstanceDraft draft)
{
    /// <summary>Each is a key for all vehicles or, with _SECTION, a row for each.</summary>
    public static readonly VehicleSetting[] Settings =
    [
        new(
            "VEHICLES_MAX_DURATION", type => type.MaxDuration ?? NoLimit,
            (type, value) => type with { MaxDuration = Limit(value) }),
        new(
            "VEHICLES_MAX_DISTANCE", type => type.MaxDistance ?? NoLimit,
            (type, value) => type with { MaxDistance = Limit(value) }),
        new(
            "VEHICLES_MAX_STOPS", type => type.MaxStops ?? NoLimit,
            (type, value) => type with { MaxStops = (int?)Limit(Math.Floor(value)) }),
        new("VEHICLES_FIXED_COST", type => type.FixedCost, (type, value) => type with { FixedCost = value }),
        new("VEHICLES_UNIT_DISTANCE_COST", type => type.CostPerDistance, (type, value) => type with { CostPerDistance = value }),
        new("VEHICLES_UNIT_DURATION_COST", type => type.CostPerTime, (type, value) => type with { CostPerTime = value }),
        new("VEHICLES_SPEED_FACTOR", type => type.SpeedFactor, (type, value) => type with { SpeedFactor = value }),
        new("VEHICLES_LATEST_START", type => type.LatestStart, (type, value) =>
            type with { LatestStart = TsplibStops.Closing(value) }),
        new("VEHICLES_MAX_DRIVING_TIME", type => type.MaxDrivingTime ?? NoLimit, (type, value) =>
            type with { MaxDrivingTime = Limit(value) }),
        new(MaxReloads, type => type.MaxTrips - 1 ?? NoLimit, (type, value) => type with { MaxTrips = Trips(value) }),
        new("VEHICLES_LOADING_TIME", type => type.LoadingTime, (type, value) => type with { LoadingTime = value }),
        OfBreak("DURATION", rest => rest.Duration, (rest, value) => rest with { Duration = value }),
        OfBreak("EARLIEST", rest => rest.Earliest, (rest, value) => rest with { Earliest = value }),
        OfBreak("LATEST", rest => rest.Latest, (rest, value) => rest with { Latest = TsplibStops.Closing(value) }),
        OfBreak("AFTER", rest => rest.MaxWorkBefore ?? NoLimit, (rest, value) =>
            rest with { MaxWorkBefore = Limit(value) }),
    ];

    public static readonly string[] Sections =
    [
        "CAPACITY_SECTION", "VEHICLES_DEPOT_SECTION", "VEHICLES_END_DEPOT_SECTION", "VEHICLES_SHIFT_SECTION",
        "VEHICLES_ALLOWED_CLIENTS_SECTION", ReloadDepots, .. Settings.Select(setting => $"{setting.Key}_SECTION"),
    ];

    /// <summary>The end depot of an open route.</summary>
    public const int NoDepot = -1;

    /// <summary>A limit of 0 is read as none too, but PyVRP would take that for a limit.</summary>
    private const double NoLimit = InstanceRules.MaxValue;

    private const string ReloadDepots = "VEHICLES_RELOAD_DEPOT_SECTION", MaxReloads = "VEHICLES_MAX_RELOADS";

    private VehicleType[] vehicles = [];
    private TsplibRows? rows;

    private TsplibRows Rows => rows ??= new TsplibRows(
        numbers, "vehicle", "VEHICLES", draft.Vehicles ?? Math.Max(1, Sections.Max(name => outline[name]?.Rows ?? 0)), firstId: 1);

    public static bool HasReloadsIn(TsplibOutline outline) => outline[ReloadDepots] is not null || LimitsReloads(outline);

    /// <summary>The rows of the nodes that vehicles start or end at, for a file with no DEPOT_SECTION.</summary>
    public int[] DepotsInUse() =>
        [.. NodesOf("VEHICLES_DEPOT_SECTION").Concat(NodesOf("VEHICLES_END_DEPOT_SECTION")).OfType<int>().Distinct().Order()];

    public void Read(ImmutableArray<double> capacities, TsplibStops stops)
    {
        var common = new VehicleType { Capacities = capacities.Length > 1 ? capacities : [] };
        foreach (VehicleSetting setting in Settings)
        {
            if (outline.OneOf(setting.Key, $"{setting.Key}_SECTION") is { } key && key.Key == setting.Key)
                common = setting.Set(common, numbers.Read(key.Value, key.Start.Number, key.Key));
        }
        bool isListed = Sections.Any(name => outline[name] is not null);
        // As in PyVRP, counted vehicles with no depot of their own are at the first.
        bool areAtFirst = draft.Depots.Length > 1 && outline["VEHICLES_DEPOT_SECTION"] is null && (isListed || draft.Vehicles is not null);
        if (areAtFirst)
            file.Warn("there are several depots, but no VEHICLES_DEPOT_SECTION, so every vehicle starts at the first");
        if (isListed)
            ReadEach(common, stops);
        else if (areAtFirst)
            draft.Fleet = [common];
        else if (common != new VehicleType())
            draft.Fleet = [.. draft.Depots.Select((_, depot) => common with { Start = depot })];
    }

    private static double? Limit(double value) => value is 0 or >= NoLimit ? null : value;

    private static int? Trips(double reloads) => reloads >= int.MaxValue - 1 ? null : (int)Math.Floor(reloads) + 1;

    private static bool LimitsReloads(TsplibOutline outline) =>
        outline.OneOf(MaxReloads, $"{MaxReloads}_SECTION") is not null;

    private static VehicleSetting OfBreak(string part, Func<DriverBreak, double> get, Func<DriverBreak, double,
        DriverBreak> set)
    {
        var none = new DriverBreak { Duration = 0 };
        return new($"VEHICLES_BREAK_{part}", type => get(type.Break ?? none), (type, value) =>
            type with { Break = set(type.Break ?? none, value) is var rest && rest != none ? rest : null });
    }

    private void ReadEach(VehicleType common, TsplibStops stops)
    {
        // Once one section is whole, the stated number of vehicles is known to be no larger than the file.
        Rows.Find(Sections.Select(name => outline[name]).First(section => section is not null)!);
        vehicles = [.. Enumerable.Repeat(common, Rows.Count)];
        if (outline["CAPACITY_SECTION"] is { } section)
        {
            string[] columns = [.. Enumerable.Repeat("the capacity", Math.Clamp(TsplibRows.Width(section), 1, RichRules.MaxCapacities))];
            Set(section.Key, columns, (type, row) => type with { Capacities = [.. row] });
        }
        Set("VEHICLES_SHIFT_SECTION", ["the start", "the end"], (type, row) =>
            type with { ShiftStart = row[0], ShiftEnd = TsplibStops.Closing(row[1]) });
        foreach (VehicleSetting setting in Settings)
            Set($"{setting.Key}_SECTION", ["the value"], (type, row) => setting.Set(type, row[0]));
        foreach ((int vehicle, int? depot) in DepotsOf("VEHICLES_DEPOT_SECTION").Index())
            vehicles[vehicle] = vehicles[vehicle] with { Start = depot!.Value };
        foreach ((int vehicle, int? depot) in DepotsOf("VEHICLES_END_DEPOT_SECTION").Index())
            vehicles[vehicle] = vehicles[vehicle] with { End = depot };
        if (outline[ReloadDepots] is { } reloads)
            vehicles = [.. vehicles.Zip(Rows.Find(reloads), WithReloads)];
        Group(stops);
    }

    /// <summary>
    /// As in PyVRP, a vehicle with a depot here may reload as often as it likes, unless that is limited.
    /// </summary>
    private VehicleType WithReloads(VehicleType type, LineCursor line)
    {
        int[] depots = [.. Served(line).Select(row => Array.IndexOf(draft.Depots, row))];
        return depots switch
        {
            [] => type with { MaxTrips = 1 },
            [>= 0 and int depot] =>
                type with { ReloadDepot = depot, MaxTrips = LimitsReloads(outline) ? type.MaxTrips : null },
            [_] => throw line.Error($"{ReloadDepots} names a node that is not in DEPOT_SECTION"),
            _ => throw line.Error("a choice of depots to reload at is not supported; give each vehicle one"),
        };
    }

    private void Set(string name, string[] columns, Func<VehicleType, double[], VehicleType> change)
    {
        if (outline[name] is { } section)
            vehicles = [.. vehicles.Zip(Rows.Read(section, columns).Values.Chunk(columns.Length), change)];
    }

    private int?[] NodesOf(string name)
    {
        if (outline[name] is not { } section)
            return [];
        bool mayBeOpen = name == "VEHICLES_END_DEPOT_SECTION";
        int? NodeOf(double id) => mayBeOpen && id == NoDepot ? null : nodes.Index(id, section.Start);
        return [.. Rows.Read(section, "the depot").Values.Select(NodeOf)];
    }

    private IEnumerable<int?> DepotsOf(string name)
    {
        Dictionary<int, int> depotOfRow = draft.Depots.Index().ToDictionary(depot => depot.Item, depot => depot.Index);
        return NodesOf(name).Select((row, vehicle) =>
            row is null ? (int?)null
            : depotOfRow.TryGetValue(row.Value, out int depot) ? depot
            : throw outline.Required(name).Start.Error(
                Invariant($"{name} gives vehicle {vehicle + 1} a node that is not in DEPOT_SECTION")));
    }

    private void Group(TsplibStops stops)
    {
        LineCursor[]? allowed = outline["VEHICLES_ALLOWED_CLIENTS_SECTION"] is { } section ? Rows.Find(section) : null;
        Dictionary<(VehicleType, string Capacities, string Stops), int> known = [];
        List<(VehicleType Type, int[] Stops)> types = [];
        int[] typeOfVehicle = new int[vehicles.Length];
        foreach ((int index, VehicleType vehicle) in vehicles.Index())
        {
            int[] served = allowed is null ? [] : Served(allowed[index]);
            // A record compares its arrays by reference, so they go into the key as text.
            string capacities = string.Join(' ', vehicle.Capacities.Select(BitConverter.DoubleToInt64Bits));
            var key = (vehicle with { Capacities = [] }, capacities, string.Join(' ', served));
            if (known.TryAdd(key, types.Count))
                types.Add((vehicle, served));
            typeOfVehicle[index] = known[key];
        }
        Dictionary<int, int> counts = typeOfVehicle.CountBy(type => type).ToDictionary();
        draft.Fleet = [.. types.Select((type, index) => type.Type with { Count = counts[index] })];
        draft.TypeOfVehicle = typeOfVehicle.SequenceEqual(typeOfVehicle.Order()) ? null : typeOfVehicle;
        draft.Vehicles = null;
        if (allowed is null)
            return;
        ILookup<int, int> typesOfRow = types
            .SelectMany((type, index) => type.Stops.Select(row => (row, index)))
            .ToLookup(pair => pair.row, pair => pair.index);
        stops.Set((stop, row) => stop with { AllowedTypes = [.. typesOfRow[row]] });
    }

    private int[] Served(LineCursor line)
    {
        SortedSet<int> served = [];
        Words words = line.Words;
        for (words.MoveNext(); words.MoveNext();)
            served.Add(nodes.Index(numbers.Read(words.Current, line.Number, "a customer"), line));
        return [.. served];
    }

    /// <summary>One number that a vehicle has.</summary>
    internal sealed record VehicleSetting(
        string Key, Func<VehicleType, double> Get, Func<VehicleType, double, VehicleType> Set);
}
