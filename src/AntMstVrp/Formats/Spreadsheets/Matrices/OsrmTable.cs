using System.Text.Json;
using AntMstVrp.Problem;
using static System.FormattableString;

namespace AntMstVrp.Formats;

/// <summary>
/// Reads the answer of OSRM's table service, or of one like it: metres and seconds in the order of the stops' rows, and
/// null for no road. OpenRouteService may state another unit of distance, and GraphHopper calls its durations times.
/// </summary>
internal sealed class OsrmTable(TextFile file, InstanceDraft draft)
{
    // OSRM moves each place to the nearest road, which is seldom further than this, in km.
    private const double UsualSnap = 0.5, FarSnap = 5;

    // Between two places on one piece of road, OSRM's rounding can fall this far below zero.
    private const double LeastEntry = -10;

    private readonly int nodes = draft.Demands.Length;
    private readonly List<int> belowZero = [];

    private NodeLabels Labels => field ??= new NodeLabels(draft, file);

    public RoadMatrix Read(Role role)
    {
        try
        {
            using JsonDocument document = JsonDocument.Parse(file.Text);
            return Read(document.RootElement, role);
        }
        catch (JsonException error)
        {
            throw file.Error((int?)error.LineNumber + 1, "it starts like JSON, but is not valid JSON");
        }
    }

    private RoadMatrix Read(JsonElement root, Role role)
    {
        if (root.ValueKind == JsonValueKind.Array)
            return Square(root, "the array", null);
        if (root.TryGetProperty("code", out JsonElement code) && code.GetRawText() != "\"Ok\"")
            throw file.Error(null,
                $"the JSON is OSRM's answer {SafeText.Quote(code.GetRawText().Trim('"'))}, and holds no table");
        CheckPlaces(root, "sources");
        CheckPlaces(root, "destinations");
        RoadMatrix? durations = (Member(root, "durations") ?? Member(root, "times")) is { } times
            ? Square(times, "durations", Unit.Seconds)
            : null;
        Func<RoadMatrix>? timesBeside = durations is null ? null : () => durations;
        if (role == Role.Distance && Member(root, "distances") is { } distances)
        {
            Unit? stated = StatedUnit(root);
            return Square(distances, "distances", stated ?? Unit.Metres) with
            {
                Durations = timesBeside,
                UnitIsAssumed = stated is null
            };
        }
        return durations is not null ? durations with { Durations = timesBeside }
            : throw file.Error(null,
                $"the JSON has no {(role == Role.Distance ? "'distances' or " : "")}'durations', as OSRM's table has");
    }

    private static JsonElement? Member(JsonElement? owner, string name) =>
        owner is { ValueKind: JsonValueKind.Object } some && some.TryGetProperty(name, out JsonElement member)
            ? member
            : null;

    private Unit? StatedUnit(JsonElement root)
    {
        if ((Member(Member(Member(root, "metadata"), "query"), "units") ?? Member(root, "units")) is not { } units)
            return null;
        return Unit.Of(units.GetRawText()) is { Dimension: Dimension.Length } unit ? unit
            : throw file.Error(null,
                $"the JSON's units are {SafeText.Quote(units.GetRawText())}, but must be m, km or mi");
    }

    private RoadMatrix Square(JsonElement rows, string name, Unit? unit)
    {
        bool IsFull(JsonElement list) => list.ValueKind == JsonValueKind.Array && list.GetArrayLength() == nodes;
        if (!IsFull(rows) || !rows.EnumerateArray().All(IsFull))
        {
            string shape = Invariant($"{nodes} rows of {nodes} numbers");
            throw file.Error(null, $"in the JSON, {name} must have {shape}, one for each stop and depot");
        }
        double[] matrix = new double[nodes * nodes];
        int entry = 0;
        foreach (JsonElement cell in rows.EnumerateArray().SelectMany(row => row.EnumerateArray()))
        {
            matrix[entry] = entry % (nodes + 1) == 0 ? 0 : Entry(cell, entry, name);
            entry++;
        }
        string pairs = string.Join(", ", belowZero.Take(3).Select(Pair)) + (belowZero.Count > 3 ? " and elsewhere" : "");
        if (belowZero.Count > 0)
            file.Warn($"its {name} are just below 0 {pairs}, and are taken as 0");
        belowZero.Clear();
        return new RoadMatrix(file, matrix, unit);
    }

    private double Entry(JsonElement cell, int entry, string name)
    {
        if (cell.ValueKind == JsonValueKind.Null)
            return double.PositiveInfinity;
        if (NumberIn(cell) is not (>= LeastEntry and double number))
            throw file.Error(null, $"in the JSON, {name} has {SafeText.Quote(cell.GetRawText())} {Pair(entry)}, "
                + "which is not from 0 to 1e15");
        if (number < 0)
            belowZero.Add(entry);
        return Math.Max(0, number);
    }

    private string Pair(int entry) => $"from {Labels.Of(entry / nodes)} to {Labels.Of(entry % nodes)}";

    /// <summary>
    /// The table has no labels, but its places show whether it was made for these stops in this order.
    /// </summary>
    private void CheckPlaces(JsonElement root, string name)
    {
        if (!draft.IsOnGlobe || draft.Coordinates.Length == 0)
            return;
        if (!root.TryGetProperty(name, out JsonElement list) || list.ValueKind != JsonValueKind.Array)
            return;
        Point?[] places = [.. list.EnumerateArray().Take(nodes).Select(PlaceOf)];
        List<string> far = [];
        for (int node = 0; node < places.Length; node++)
        {
            double Away(int stop) => Geometry.Distance(Metric.GreatCircle, places[node]!.Value, draft.Coordinates[stop]);
            if (places[node] is null || Away(node) <= UsualSnap)
                continue;
            int nearest = Enumerable.Range(0, nodes).MinBy(Away);
            if (Away(nearest) < Away(node) / 10 && places.Count(place => place == places[node]) == 1)
            {
                string fault =
                    Invariant($"place {node + 1} of its {name} is at {Labels.Of(nearest)}, not at {Labels.Of(node)}");
                throw file.Error(null, $"{fault}; the table must be in the order of the stops' rows");
            }
            if (Away(node) > FarSnap)
                far.Add(Labels[node]);
        }
        string finding = Invariant($"its places are more than {FarSnap} km from the stops {SafeText.List(far)}");
        if (far.Count > 0 && name == "sources")
            file.Warn($"{finding}; was it made for this list?");
    }

    private static Point? PlaceOf(JsonElement waypoint) =>
        waypoint.ValueKind == JsonValueKind.Object && waypoint.TryGetProperty("location", out JsonElement at)
        && at.ValueKind == JsonValueKind.Array && at.GetArrayLength() == 2
        && NumberIn(at[0]) is { } longitude && NumberIn(at[1]) is { } latitude
            ? new Point(latitude, longitude)
            : null;

    private static double? NumberIn(JsonElement cell) =>
        cell.ValueKind == JsonValueKind.Number && cell.TryGetDouble(out double value)
            && Math.Abs(value) <= InstanceRules.MaxValue
            ? value
            : null;
}
