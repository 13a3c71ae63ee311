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
        new("VEHICLES_MAX_DURATION", type => type.MaxDuration ?? NoLimit, (type, value) => type with { MaxDuration = Limit(value) }),
        new("VEHICLES_MAX_DISTANCE", type => type.MaxDistance ?? NoLimit, (type, value) => type with { MaxDistance = Limit(value) }),
        new("VEHICLES_MAX_STOPS", type => type.MaxStops ?? NoLimit, (type, value) => type with { MaxStops = (int?)Limit(Math.Floor(value)) }),
        new("VEHICLES_FIXED_COST", type => type.FixedCost, (type, value) => type with { FixedCost = value }),
        new("VEHICLES_UNIT_DISTANCE_COST", type => type.CostPerDistance, (type, value) => type with { CostPerDistance = value }),
    ];

    public static readonly string[] Sections =
    [
        "CAPACITY_SECTION", "VEHICLES_DEPOT_SECTION", "VEHICLES_END_DEPOT_SECTION", "VEHICLES_SHIFT_SECTION",
        "VEHICLES_ALLOWED_CLIENTS_SECTION", .. Settings.Select(setting => $"{setting.Key}_SECTION"),
    ];

    /// <summary>The end depot of an open route.</summary>
    public const int NoDepot = -1;

    /// <summary>A limit of 0 is read as none too, but PyVRP would take that for a limit.</summary>
    private const double NoLimit = InstanceRules.MaxValue;

    private VehicleType[] vehicles = [];
    private TsplibRows? rows;

    private TsplibRows Rows => rows ??= new TsplibRows(
        numbers, "vehicle", "VEHICLES", draft.Vehicles ?? Math.Max(1, Sections.Max(name => outline[name]?.Rows ?? 0)), firstId: 1);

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
        Group(stops);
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
