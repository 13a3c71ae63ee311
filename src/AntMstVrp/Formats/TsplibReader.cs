using AntMstVrp.Problem;
using static System.FormattableString;
using Entry = AntMstVrp.Formats.TsplibOutline.Entry;

namespace AntMstVrp.Formats;

/// <summary>Reads the CVRPLIB layout, and its 2007 dialect that gives the depot by its coordinates.</summary>
internal sealed class TsplibReader(TextFile file)
{
    private readonly TsplibOutline outline = new(file);
    private readonly NumberReader numbers = new(file);
    private readonly InstanceDraft draft = new();
    private int nodes, firstId;

    private bool IsDialect => outline["EDGE_WEIGHT_TYPE"]?.Word == "FUNCTION";

    /// <summary>The dialect's sections leave out the depot, which is node 0.</summary>
    private int FirstRow => IsDialect ? 1 : 0;

    public InstanceDraft Read()
    {
        draft.Name = outline["NAME"]?.Value ?? outline.Title;
        int? dimension = outline["DIMENSION"] is { } key ? numbers.ReadWhole(key.Value, key.Start.Number, "DIMENSION", 2, InstanceRules.MaxNodes) : null;
        Entry demands = Required("DEMAND_SECTION");
        nodes = dimension ?? Math.Max(demands.Rows, outline["NODE_COORD_SECTION"]?.Rows ?? 0) + FirstRow;
        firstId = IsDialect || HasRowZero(demands) ? 0 : 1;
        draft.FirstId = IsDialect ? null : firstId;

        ReadLimits();
        ReadMetric();
        ReadCoordinates();
        (draft.Demands, draft.Lines) = ReadRows("DEMAND_SECTION", ["the node", "the demand"]);
        if (draft.Metric == Metric.Explicit)
            draft.Matrix = TsplibMatrix.Read(Required("EDGE_WEIGHT_SECTION"), outline["EDGE_WEIGHT_FORMAT"], nodes, numbers);
        ReadDepot();
        ReadServiceTimes();
        return draft;
    }

    private void ReadLimits()
    {
        if (outline["CAPACITY"] is { } capacity && new Words(capacity.Value).Count() > 1 && !Numeral.IsNumber(capacity.Value))
            throw capacity.Start.Error($"CAPACITY is {SafeText.Quote(capacity.Value)}, not one number; {OtherProblems.MixedFleets}");
        draft.Capacity = Number("CAPACITY");
        draft.ServiceTime = Number("SERVICE_TIME") ?? 0;
        draft.MaxDuration = Number("DISTANCE") is { } limit and not 0 ? limit : null;
        if (outline["VEHICLES"] is { } vehicles)
            draft.Vehicles = numbers.ReadWhole(vehicles.Value, vehicles.Start.Number, "VEHICLES", 1, int.MaxValue);
    }

    private void ReadMetric()
    {
        Entry? type = IsDialect ? outline["EDGE_WEIGHT_FORMAT"] : outline["EDGE_WEIGHT_TYPE"];
        Entry? matrix = outline["EDGE_WEIGHT_SECTION"];
        draft.Metric = type?.Word switch
        {
            null when matrix is not null => Metric.Explicit,
            null or "EUC_2D" or "EXACT_2D" => Metric.Euclidean,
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
            null => type?.Word == "EXACT_2D" ? Rounding.Exact : null,
            var stated => Roundings.Named(stated.Value) ?? throw stated.Start.Error("ROUNDING must be EXACT, NEAREST, TRUNCATE or DIMACS"),
        };
    }

    private void ReadCoordinates()
    {
        string name = draft.Metric == Metric.Explicit && outline["NODE_COORD_SECTION"] is null ? "DISPLAY_DATA_SECTION" : "NODE_COORD_SECTION";
        if (draft.Metric == Metric.Explicit && outline[name] is null or { Rows: 0 })
            return;
        double[] values = ReadRows(name, ["the node", "x", "y"]).Values;
        draft.Coordinates = new Point[nodes];
        for (int node = 0; node < nodes; node++)
            draft.Coordinates[node] = new Point(values[2 * node], values[2 * node + 1]);
        LineCursor first = Required(name).Start;
        draft.SpellsDecimals = first.MoveNext() && first.Text.ContainsAny('.', ',');
    }

    private void ReadDepot()
    {
        Entry? section = IsDialect ? Required("DEPOT_SECTION") : outline["DEPOT_SECTION"];
        if (section is null)
        {
            if (!outline.HasEndMark && !file.Text.EndsWith('\n'))
                throw file.Error(null, "the file seems cut short: it has no DEPOT_SECTION, no EOF and no line end");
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
        int width = IsDialect ? 2 : 1;
        if (values is [.., -1] && (!IsDialect || values.Count % 2 == 1))
            values.RemoveAt(values.Count - 1);
        if (values.Count != width)
            throw section.Start.Error(values.Count < width ? "DEPOT_SECTION gives no depot" : $"DEPOT_SECTION lists more than one: {OtherProblems.SeveralDepots}");
        if (IsDialect)
            (draft.Coordinates[0], draft.Lines[0]) = (new Point(values[0], values[1]), section.Start.Number);
        else
            draft.Depot = Index(values[0], section.Start);
    }

    private void ReadServiceTimes()
    {
        if (outline["SERVICE_TIME_SECTION"] is not { } section)
            return;
        double[] times = [.. ReadRows("SERVICE_TIME_SECTION", ["the node", "the service time"]).Values.Where((_, node) => node != draft.Depot).Distinct()];
        draft.ServiceTime = times is [double time] ? time : throw section.Start.Error("service times that differ between customers are not supported");
    }

    /// <summary>Reads a section whose rows go by id. Nothing is sized by DIMENSION until the rows are known to be there.</summary>
    private (double[] Values, int[] Lines) ReadRows(string name, ReadOnlySpan<string> columns)
    {
        Entry section = Required(name);
        int width = columns.Length - 1, room = Math.Min(nodes, section.Rows + FirstRow + 1);
        double[] values = new double[room * width];
        int[] lines = new int[room];
        Span<double> row = stackalloc double[columns.Length];
        LineCursor line = section.Start;
        for (int read = 0; read < section.Rows && line.MoveNext(); read++)
        {
            numbers.ReadRow(line, columns, row);
            int node = Index(row[0], line);
            if (node >= room)
                continue;
            if (lines[node] != 0)
                throw line.Error(Invariant($"node {node + firstId} is repeated in {name}; it is also on line {lines[node]}"));
            lines[node] = line.Number;
            row[1..].CopyTo(values.AsSpan(node * width));
        }
        int missing = Array.IndexOf(lines, 0, FirstRow);
        return missing < 0 ? (values, lines)
            : throw section.Start.Error(Invariant($"node {missing + firstId} is missing from {name}, which has {section.Rows} of {nodes - FirstRow} rows"));
    }

    private int Index(double id, in LineCursor line) =>
        double.IsInteger(id) && id >= firstId + FirstRow && id < firstId + nodes ? (int)id - firstId
            : throw line.Error(Invariant($"there is no node {id}: with DIMENSION {nodes} they are {firstId + FirstRow} to {firstId + nodes - 1}"));

    private static bool HasRowZero(Entry section)
    {
        LineCursor line = section.Start;
        for (int row = 0; row < section.Rows && line.MoveNext(); row++)
        {
            if (line.Text is ['0', char next, ..] && Words.IsGap(next))
                return true;
        }
        return false;
    }

    private double? Number(string key) => outline[key] is { } entry ? numbers.Read(entry.Value, entry.Start.Number, key) : null;

    private Entry Required(string name) => outline[name] ?? throw file.Error(null, $"there is no {name}");
}
