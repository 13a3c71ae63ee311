using System.Collections.Immutable;
using AntMstVrp.Problem;
using Entry = AntMstVrp.Formats.TsplibOutline.Entry;

namespace AntMstVrp.Formats;

/// <summary>
/// Reads the TSPLIB, CVRPLIB and VRPLIB layouts, and the 2007 dialect that gives the depot by its coordinates.
/// </summary>
internal sealed class TsplibReader
{
    private readonly TextFile file;
    private readonly TsplibOutline outline;
    private readonly NumberReader numbers;
    private readonly TsplibRows nodes;
    private readonly InstanceDraft draft = new();

    public TsplibReader(TextFile file)
    {
        this.file = file;
        outline = new TsplibOutline(file);
        numbers = new NumberReader(file);
        int? dimension = outline["DIMENSION"] is { } key
            ? numbers.ReadWhole(key.Value, key.Start.Number, "DIMENSION", 2, InstanceRules.MaxNodes)
            : null;
        // A capacity with no demands is the mark of a file that was cut short.
        bool needsNoDemands = outline.Type.IsTour || (dimension is not null && outline.OneOf("CAPACITY", "CAPACITY_SECTION") is null);
        Entry? listed = outline.OneOf(TsplibStops.DemandSections)
            ?? (needsNoDemands ? outline["NODE_COORD_SECTION"] : outline.Required("DEMAND_SECTION"));
        // The dialect's sections leave out the depot, which is node 0.
        int firstRow = IsDialect ? 1 : 0;
        int firstId = IsDialect || HasRowZero(listed) ? 0 : 1;
        int count = dimension ?? Math.Max(listed?.Rows ?? 0, outline["NODE_COORD_SECTION"]?.Rows ?? 0) + firstRow;
        if (count == 0)
            throw file.Error(null, "there is no DIMENSION, and no row of a node");
        nodes = new TsplibRows(numbers, "node", "DIMENSION", count, firstId, firstRow);
        draft.FirstId = IsDialect ? null : firstId;
    }

    private bool IsDialect => outline["EDGE_WEIGHT_TYPE"]?.Word == "FUNCTION";

    public InstanceDraft Read()
    {
        var stops = new TsplibStops(file, outline, nodes, draft);
        var fleet = new TsplibFleet(file, outline, numbers, nodes, draft);
        draft.Name = outline["NAME"]?.Value ?? outline.Title;
        ImmutableArray<double> capacities = ReadCapacities();
        ReadLimits();
        ReadMetric();
        ReadCoordinates();
        ReadTravel();
        int width = outline["CAPACITY_SECTION"] is { } section ? TsplibRows.Width(section) : capacities.Length;
        if (width > RichRules.MaxCapacities)
            throw file.Error(null, FormattableString.Invariant($"{width} capacities are above the limit of {RichRules.MaxCapacities}"));
        stops.ReadLoads(Math.Max(1, width));
        ReadDepots(fleet);
        stops.ReadTimesAndPrizes();
        stops.ReadShipments();
        ReadUncertainty();
        fleet.Read(capacities, stops);
        AllowForNoCapacity();
        RequireWhatTheTypePromises();
        return draft;
    }

    private ImmutableArray<double> ReadCapacities()
    {
        Entry? demands = outline.OneOf(TsplibStops.DemandSections);
        if (outline.OneOf("CAPACITY", "CAPACITY_SECTION") is not { Key: "CAPACITY" } key)
        {
            draft.Capacity = demands is null ? 1 : null;
            return [];
        }
        int count = new Words(key.Value).Count();
        if (count <= 1 || (demands is not null && TsplibRows.Width(demands) != count && Numeral.IsNumber(key.Value)))
        {
            draft.Capacity = Number("CAPACITY");
            return [draft.Capacity!.Value];
        }
        if (demands is null || TsplibRows.Width(demands) != count)
        {
            throw key.Start.Error($"CAPACITY is {SafeText.Quote(key.Value)}, but a demand has not as many numbers; "
                + "mixed fleets need a CAPACITY_SECTION");
        }
        List<double> capacities = [];
        foreach (ReadOnlySpan<char> word in new Words(key.Value))
            capacities.Add(numbers.Read(word, key.Start.Number, "CAPACITY"));
        return [.. capacities];
    }

    // PyVRP takes a missing capacity for no limit.
    private void AllowForNoCapacity()
    {
        if ((draft.Capacity ?? file.Options.Capacity) is not null || outline.OneOf("CAPACITY", "CAPACITY_SECTION") is not null)
            return;
        if (file.Options.FleetPath is null)
            file.Warn("there is no CAPACITY, so a vehicle can carry any load; to limit it, give one (--capacity)");
        draft.Fleet ??= [.. draft.Depots.Select((_, depot) => new VehicleType { Start = depot })];
    }

    private void ReadLimits()
    {
        draft.ServiceTime = Number("SERVICE_TIME") ?? 0;
        draft.MaxDuration = Number("DISTANCE") is { } limit and not 0 ? limit : null;
        draft.IsOpen = outline.Type.IsOpen;
        draft.BackhaulsLast = outline.Type.HasBackhauls;
        if (outline["VEHICLES"] is { } vehicles)
            draft.Vehicles = numbers.ReadWhole(vehicles.Value, vehicles.Start.Number, "VEHICLES", 1, int.MaxValue);
        else if (outline.Type.IsTour)
            draft.Vehicles = 1;
        if (draft.MaxDuration is not null)
            outline.OneOf("DISTANCE", "VEHICLES_MAX_DURATION", "VEHICLES_MAX_DURATION_SECTION");
    }

    private void ReadUncertainty()
    {
        if (outline["STOCHASTIC"] is not { } key)
        {
            if ((outline["DEMAND_UNIT"] ?? outline["DEMAND_CV"] ?? outline["RELIABILITY"]) is { } stray)
                throw stray.Start.Error(
                    $"{stray.Key} belongs to uncertain demand, but there is no STOCHASTIC : POISSON or NORMAL");
            return;
        }
        draft.Uncertainty = new Uncertainty
        {
            Distribution = key.Word switch
            {
                "POISSON" => DemandDistribution.Poisson,
                "NORMAL" => DemandDistribution.Normal,
                _ => throw key.Start.Error("STOCHASTIC must be POISSON or NORMAL"),
            },
            DemandUnit = Number("DEMAND_UNIT") ?? 1,
            Variation = Number("DEMAND_CV"),
            Reliability = Number("RELIABILITY"),
        };
    }

    private void ReadMetric()
    {
        Entry? type = IsDialect ? outline["EDGE_WEIGHT_FORMAT"] : outline["EDGE_WEIGHT_TYPE"];
        Entry? matrix = outline["EDGE_WEIGHT_SECTION"];
        draft.Metric = type?.Word switch
        {
            null when matrix is not null => Metric.Explicit,
            null or "EUC_2D" or "EXACT_2D" or "FLOOR_2D" => Metric.Euclidean,
            "CEIL_2D" => Metric.Ceiling,
            "ATT" => Metric.Att,
            "GEO" => Metric.Geo,
            "MAN_2D" => Metric.Manhattan,
            "MAX_2D" => Metric.Maximum,
            "GREAT_CIRCLE" => Metric.GreatCircle,
            "EXPLICIT" when !IsDialect => Metric.Explicit,
            _ => throw type.Start.Error($"distances of type {SafeText.Quote(type.Value)} are not supported"),
        };
        if (matrix is not null && draft.Metric != Metric.Explicit)
            throw matrix.Start.Error($"there is a matrix, but EDGE_WEIGHT_TYPE is {type!.Word}; make it EXPLICIT or remove the matrix");
        if (type is null && matrix is null)
            file.Warn("there is no EDGE_WEIGHT_TYPE; EUC_2D is assumed");
        draft.RoundsByCustom = !IsDialect;
        draft.StatedRounding = outline["ROUNDING"] switch
        {
            null => RoundingOf(type?.Word),
            var stated => Roundings.Named(stated.Value) ?? throw stated.Start.Error("ROUNDING must be EXACT, NEAREST, TRUNCATE or DIMACS"),
        };
    }

    // LKH-3 multiplies by SCALE before it cuts a distance down, so 10 keeps one decimal.
    private Rounding? RoundingOf(string? type)
    {
        if (outline["SCALE"] is not null && type != "FLOOR_2D")
            file.Warn("the key 'SCALE' was ignored; it is read only with FLOOR_2D");
        return type switch
        {
            "EXACT_2D" => Rounding.Exact,
            "MAN_2D" or "MAX_2D" => Rounding.Nearest,
            "FLOOR_2D" => Number("SCALE") switch
            {
                null or 1 => Rounding.Truncate,
                10 => Rounding.Dimacs,
                _ => throw outline.Required("SCALE").Start.Error("with FLOOR_2D, SCALE must be 1 or 10"),
            },
            _ => null,
        };
    }

    private void ReadCoordinates()
    {
        bool areForDisplay = draft.Metric == Metric.Explicit && outline["NODE_COORD_SECTION"] is null;
        string name = areForDisplay ? "DISPLAY_DATA_SECTION" : "NODE_COORD_SECTION";
        if (draft.Metric == Metric.Explicit && outline[name] is null or { Rows: 0 })
            return;
        Entry section = outline.Required(name);
        double[] values = nodes.Read(section, "x", "y").Values;
        draft.Coordinates = new Point[nodes.Count];
        for (int node = 0; node < nodes.Count; node++)
            draft.Coordinates[node] = new Point(values[2 * node], values[2 * node + 1]);
        LineCursor first = section.Start;
        draft.SpellsDecimals = first.MoveNext() && first.Text.ContainsAny('.', ',');
        draft.Convention = outline.Type.Convention(draft.Coordinates);
    }

    private void ReadTravel()
    {
        if (draft.Metric == Metric.Explicit)
            draft.Matrix = TsplibMatrix.Read(outline.Required("EDGE_WEIGHT_SECTION"), outline["EDGE_WEIGHT_FORMAT"], nodes.Count, numbers);
        if (outline["TRAVEL_TIME_SECTION"] is { } times)
            draft.Times = TsplibMatrix.Read(times, null, nodes.Count, numbers);
        draft.Speed = Number("TRAVEL_SPEED");
    }

    private void ReadDepots(TsplibFleet fleet)
    {
        Entry? section = IsDialect ? outline.Required("DEPOT_SECTION") : outline["DEPOT_SECTION"];
        if (section is null)
        {
            if (!outline.HasEndMark && !file.Text.EndsWith('\n'))
                throw file.Error(null, "the file seems cut short: it has no DEPOT_SECTION, no EOF and no line end");
            if (outline["VEHICLES_DEPOT_SECTION"] is not null)
                draft.Depots = fleet.DepotsInUse();
            else if (!outline.Type.IsTour && !outline.Type.HasAllowedTypes)
                file.Warn("there is no DEPOT_SECTION; the first node is taken as the depot");
            return;
        }

        List<double> values = [];
        LineCursor line = section.Start;
        for (int row = 0; row < section.Rows && line.MoveNext(); row++)
        {
            foreach (ReadOnlySpan<char> word in line.Words)
                values.Add(numbers.Read(word, line.Number, "the depot"));
        }
        if (values is [.., -1] && (!IsDialect || values.Count % 2 == 1))
            values.RemoveAt(values.Count - 1);
        if (values.Count < (IsDialect ? 2 : 1))
            throw section.Start.Error("DEPOT_SECTION gives no depot");
        if (IsDialect && values.Count > 2)
            throw section.Start.Error("DEPOT_SECTION lists more than one position; several depots must be nodes, listed by their ids");
        if (IsDialect)
            (draft.Coordinates[0], draft.Lines[0]) = (new Point(values[0], values[1]), section.Start.Number);
        else
            draft.Depots = [.. values.Select(id => nodes.Index(id, section.Start)).Order()];
        if (draft.Depots.Distinct().Count() < draft.Depots.Length)
            throw section.Start.Error("DEPOT_SECTION lists a depot twice");
    }

    // A file that was cut between two sections must not pass for an easier problem.
    private void RequireWhatTheTypePromises()
    {
        TsplibType type = outline.Type;
        bool Lacks(params string[] sections) => sections.All(name => outline[name] is null);
        bool lacksWindows = Lacks("TIME_WINDOW_SECTION", "PICKUP_AND_DELIVERY_SECTION");
        bool lacksPickups = Lacks("PICKUP_SECTION", "BACKHAUL_SECTION", "PICKUP_AND_DELIVERY_SECTION");
        string? missing =
            type.HasWindows && lacksWindows ? "TIME_WINDOW_SECTION for its time windows"
            : type.HasPickups && lacksPickups ? "PICKUP_SECTION for its pickups"
            : type.HasBackhauls && lacksPickups ? "BACKHAUL_SECTION for its backhauls"

                : type.HasShipments && Lacks("SHIPMENT_SECTION", "PICKUP_AND_DELIVERY_SECTION")
                ? "SHIPMENT_SECTION for its shipments"
            : type.HasTrips && !TsplibFleet.HasReloadsIn(outline) ? "VEHICLES_RELOAD_DEPOT_SECTION for its several trips"
            : type.HasReleases && Lacks("RELEASE_TIME_SECTION") ? "RELEASE_TIME_SECTION for its release times"
            : type.HasPrizes && Lacks("PRIZE_SECTION") ? "PRIZE_SECTION for its optional stops"
            : type.HasAllowedTypes && Lacks("VEHICLES_ALLOWED_CLIENTS_SECTION") ? "VEHICLES_ALLOWED_CLIENTS_SECTION"
            : type.HasSeveralDepots && Lacks("DEPOT_SECTION", "VEHICLES_DEPOT_SECTION") ? "DEPOT_SECTION for its several depots"
            : type.HasMixedFleet && Lacks("DEPOT_SECTION") && !outline.HasEndMark ? "DEPOT_SECTION and no EOF, so it seems cut short"
            : null;
        if (missing is not null)
            throw outline.Required("TYPE").Start.Error($"TYPE is {outline.Required("TYPE").Word}, but there is no {missing}");
    }

    private static bool HasRowZero(Entry? section)
    {
        LineCursor line = section?.Start ?? default;
        for (int row = 0; row < section?.Rows && line.MoveNext(); row++)
        {
            if (line.Text is ['0', char next, ..] && Words.IsGap(next))
                return true;
        }
        return false;
    }

    private double? Number(string key) => outline[key] is { } entry ? numbers.Read(entry.Value, entry.Start.Number, key) : null;
}
