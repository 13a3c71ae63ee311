using System.Text.Json;
using AntMstVrp.Problem;
using static System.FormattableString;

namespace AntMstVrp.Formats;

/// <summary>
/// Reads the answer of OSRM's table service: metres and seconds in the order of the stops' rows, and null for no road.
/// </summary>
internal sealed class OsrmTable(TextFile file, InstanceDraft draft)
{
    // OSRM moves each place to the nearest road, which is seldom further than this, in km.
    private const double UsualSnap = 0.5, FarSnap = 5;

    private readonly int nodes = draft.Demands.Length;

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
            throw file.Error(null, $"the JSON is OSRM's answer {SafeText.Quote(code.GetRawText().Trim('"'))}, and holds no table");
        CheckPlaces(root, "sources");
        CheckPlaces(root, "destinations");
        RoadMatrix? durations = root.TryGetProperty("durations", out JsonElement times) ? Square(times, "durations", Unit.Seconds) : null;
        if (role == Role.Distance && root.TryGetProperty("distances", out JsonElement distances))
            return Square(distances, "distances", Unit.Metres) with { Durations = durations };
        return durations is not null ? durations with { Durations = durations }
            : throw file.Error(null, $"the JSON has no {(role == Role.Distance ? "'distances' or " : "")}'durations', as OSRM's table has");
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
            matrix[entry] = entry % (nodes + 1) == 0 ? 0 : Entry(cell, entry / nodes, name);
            entry++;
        }
        return new RoadMatrix(file, matrix, unit);
    }

    private double Entry(JsonElement cell, int row, string name)
    {
        if (cell.ValueKind == JsonValueKind.Null)
            return double.PositiveInfinity;
        if (NumberIn(cell) is >= 0 and double number)
            return number;
        string text = SafeText.Quote(cell.GetRawText());
        throw file.Error(null, Invariant($"in the JSON, row {row + 1} of {name} has {text}, which is not from 0 to 1e15"));
    }

    /// <summary>The table has no labels, but its places show whether it was made for these stops in this order.</summary>
    private void CheckPlaces(JsonElement root, string name)
    {
        if (!draft.IsOnGlobe || draft.Coordinates.Length == 0)
            return;
        if (!root.TryGetProperty(name, out JsonElement list) || list.ValueKind != JsonValueKind.Array)
            return;
        Point?[] places = [.. list.EnumerateArray().Take(nodes).Select(PlaceOf)];
        var labels = new NodeLabels(draft, file);
        List<string> far = [];
        for (int node = 0; node < places.Length; node++)
        {
            double Away(int stop) => Geometry.Distance(Metric.GreatCircle, places[node]!.Value, draft.Coordinates[stop]);
            if (places[node] is null || Away(node) <= UsualSnap)
                continue;
            int nearest = Enumerable.Range(0, nodes).MinBy(Away);
            if (Away(nearest) < Away(node) / 10 && places.Count(place => place == places[node]) == 1)
            {
                string fault = Invariant($"place {node + 1} of its {name} is at {labels.Of(nearest)}, not at {labels.Of(node)}");
                throw file.Error(null, $"{fault}; the table must be in the order of the stops' rows");
            }
            if (Away(node) > FarSnap)
                far.Add(labels[node]);
        }
        if (far.Count > 0 && name == "sources")
            file.Warn(Invariant($"its places are more than {FarSnap} km from the stops {SafeText.List(far)}; was it made for this list?"));
    }

    private static Point? PlaceOf(JsonElement waypoint) =>
        waypoint.ValueKind == JsonValueKind.Object && waypoint.TryGetProperty("location", out JsonElement at)
        && at.ValueKind == JsonValueKind.Array && at.GetArrayLength() == 2
        && NumberIn(at[0]) is { } longitude && NumberIn(at[1]) is { } latitude
            ? new Point(latitude, longitude)
            : null;

    private static double? NumberIn(JsonElement cell) =>
        cell.ValueKind == JsonValueKind.Number && cell.TryGetDouble(out double value) && Math.Abs(value) <= InstanceRules.MaxValue
            ? value
            : null;
}
