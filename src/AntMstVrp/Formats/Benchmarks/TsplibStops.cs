using System.Collections.Immutable;
using AntMstVrp.Problem;
using Entry = AntMstVrp.Formats.TsplibOutline.Entry;

namespace AntMstVrp.Formats;

/// <summary>
/// Reads what a VRPLIB file says of each node besides its position: loads, times, prizes and shipments.
/// </summary>
internal sealed class TsplibStops(TextFile file, TsplibOutline outline, TsplibRows nodes, InstanceDraft draft)
{
    private readonly NumberReader numbers = new(file);

    /// <summary>
    /// The sections that can hold the demands. The last is LKH-3's, with all that it knows of a node.
    /// </summary>
    public static readonly string[] DemandSections = ["DEMAND_SECTION", "LINEHAUL_SECTION", "PICKUP_AND_DELIVERY_SECTION"];

    /// <summary>A time this late stands for never.</summary>
    public static double Closing(double time) => time >= InstanceRules.MaxValue ? double.PositiveInfinity : time;

    public void ReadLoads(int capacities)
    {
        Entry? demands = outline.OneOf(DemandSections);
        if (demands?.Key == "PICKUP_AND_DELIVERY_SECTION")
        {
            ReadCombined(demands);
        }
        else if (demands is not null)
        {
            (double[] values, draft.Lines) = nodes.Read(demands, Columns("the demand", capacities));
            draft.Demands = capacities == 1 ? values : [.. values.Where((_, index) => index % capacities == 0)];
            if (capacities > 1)
                Set((stop, node) => stop with { Deliveries = ImmutableArray.Create(values, node * capacities, capacities) });
        }
        else
        {
            (draft.Demands, draft.Lines) = (new double[nodes.Count], new int[nodes.Count]);
            Array.Fill(draft.Lines, outline.Required("DIMENSION").Start.Number);
        }

        if (outline.OneOf("PICKUP_SECTION", "BACKHAUL_SECTION", "PICKUP_AND_DELIVERY_SECTION") is not { } section || section == demands)
            return;
        bool isOrderStated = outline.Type.HasPickups || outline.Type.HasBackhauls || file.Options.BackhaulsLast;
        if (section.Key == "BACKHAUL_SECTION" && !isOrderStated)
        {
            file.Warn("BACKHAUL_SECTION is read as PyVRP reads it, as pickups in any order; "
                + "for backhauls that come last, make the TYPE VRPB or add --backhauls-last");
        }
        if (section.Key == "BACKHAUL_SECTION" && Numbers(section) is [.. var listed, (-1, _)])
        {
            MakeBackhauls(listed);
            return;
        }
        double[] pickups = nodes.Read(section, Columns("the pickup", capacities)).Values;
        Set((stop, node) => stop with { Pickups = ImmutableArray.Create(pickups, node * capacities, capacities) });
    }

    /// <summary>Call it once the depots are known.</summary>
    public void ReadTimesAndPrizes()
    {
        if (outline.OneOf("TIME_WINDOW_SECTION", "PICKUP_AND_DELIVERY_SECTION") is { Key: "TIME_WINDOW_SECTION" } section)
            ReadWindows(section);
        if (outline["RELEASE_TIME_SECTION"] is { } times && nodes.Read(times, "the release time").Values is var releases)
            Set((stop, node) => stop with { Release = releases[node] });
        if (outline["DEMAND_DEVIATION_SECTION"] is { } spreads
            && nodes.Read(spreads, "the deviation").Values is var deviations)
            Set((stop, node) => stop with { DemandDeviation = deviations[node] });
        ReadServiceTimes();
        ReadPrizes();
    }

    /// <summary>Each row names a pickup and its delivery. Call it once the depots are known.</summary>
    public void ReadShipments()
    {
        if (outline["SHIPMENT_SECTION"] is not { } section)
            return;
        Set((stop, _) => stop);
        HashSet<int> used = [];
        Span<double> ids = stackalloc double[2];
        LineCursor line = section.Start;
        for (int row = 0; row < section.Rows && line.MoveNext(); row++)
        {
            numbers.ReadRow(line, ["the pickup", "the delivery"], ids);
            int pickup = nodes.Index(ids[0], line), delivery = nodes.Index(ids[1], line);
            if (draft.Depots.Contains(pickup) || draft.Depots.Contains(delivery))
                throw line.Error("a shipment's end cannot be a depot; give it a node of its own at the same place");
            if (!used.Add(pickup) || !used.Add(delivery))
                throw line.Error("a node can be only one end of one shipment");
            draft.Stops![pickup] = draft.Stops[pickup] with { DeliverTo = delivery };
        }
    }

    public void Set(Func<Stop, int, Stop> change)
    {
        draft.Stops ??= [.. Enumerable.Repeat(new Stop(), nodes.Count)];
        for (int node = 0; node < nodes.Count; node++)
            draft.Stops[node] = change(draft.Stops[node], node);
    }

    private static string[] Columns(string name, int count) => [.. Enumerable.Repeat(name, count)];

    private List<(double Value, LineCursor Line)> Numbers(Entry section)
    {
        List<(double, LineCursor)> values = [];
        LineCursor line = section.Start;
        for (int row = 0; row < section.Rows && line.MoveNext(); row++)
            values.AddRange(NumbersOn(line).Select(value => (value, line)));
        return values;
    }

    private List<double> NumbersOn(LineCursor line)
    {
        List<double> values = [];
        foreach (ReadOnlySpan<char> word in line.Words)
            values.Add(numbers.Read(word, line.Number, "a number"));
        return values;
    }

    /// <summary>LKH-3 lists the nodes whose demands are picked up, and ends with -1.</summary>
    private void MakeBackhauls(List<(double Value, LineCursor Line)> ids)
    {
        HashSet<int> backhauls = [.. ids.Select(id => nodes.Index(id.Value, id.Line))];
        Set((stop, node) => backhauls.Contains(node)
            ? stop with { Pickups = stop.Deliveries.IsEmpty ? [draft.Demands[node]] : stop.Deliveries, Deliveries = [0] }
            : stop);
    }

    /// <summary>A customer's row may go on with further windows.</summary>
    private void ReadWindows(Entry section)
    {
        LineCursor[] lines = nodes.Find(section);
        Set((stop, node) =>
        {
            // The 2007 dialect has no row for the depot.
            List<double> row = lines[node].Number == 0 ? [0, 0, 0] : NumbersOn(lines[node]);
            if (row.Count == 3)
                return stop with { Open = row[1], Close = Closing(row[2]) };
            if (row.Count < 3 || row.Count % 2 == 0 || draft.Depots.Contains(node))
                throw lines[node].Error(
                    "expected the node, and an opening and a closing for each window; a depot has one");
            return stop with
            {
                Windows =
                [.. row.Skip(1).Chunk(2).Select(pair => new TimeWindow(pair[0], Closing(pair[1])))]
            };
        });
    }

    private void ReadCombined(Entry section)
    {
        if (outline.Type.HasShipments)
        {
            (double[] cells, draft.Lines) = nodes.Read(section, SiblingRows.Columns);
            SiblingRows.Read([.. cells.Chunk(SiblingRows.Columns.Length)], draft, file);
            return;
        }
        string[] columns = ["the demand", "the opening", "the closing", "the service time", "the pickup", "the delivery"];
        (double[] values, draft.Lines) = nodes.Read(section, columns);
        double[][] rows = [.. values.Chunk(columns.Length)];
        draft.Demands = [.. rows.Select(row => row[5])];
        static Stop StopOf(double[] row) =>
            new() { Open = row[1], Close = Closing(row[2]), ServiceTime = row[3], Pickups = [row[4]] };
        Set((_, node) => StopOf(rows[node]));
    }

    private void ReadServiceTimes()
    {
        if (outline["SERVICE_TIME_SECTION"] is not { } section)
            return;
        double[] times = nodes.Read(section, "the service time").Values;
        HashSet<int> depots = [.. draft.Depots];
        double[] distinct = [.. times.Where((_, node) => !depots.Contains(node)).Distinct().Take(2)];
        draft.ServiceTime = distinct is [double common] ? common : 0;
        if (distinct.Length > 1)
            Set((stop, node) => stop with { ServiceTime = times[node] });
        if (draft.Stops is not null && depots.Any(depot => times[depot] != 0))
            file.Warn("a depot's service time was ignored");
    }

    // As in PyVRP, a prize of 0 marks a stop that must be served. OPTIONAL_SECTION can say otherwise.
    private void ReadPrizes()
    {
        double[]? prizes = outline["PRIZE_SECTION"] is { } section ? nodes.Read(section, "the prize").Values : null;
        double[]? optional = outline["OPTIONAL_SECTION"] is { } marks ? nodes.Read(marks, "1 if it is optional").Values : prizes;
        if (optional is not null)
            Set((stop, node) => stop with { Prize = optional[node] == 0 ? null : prizes?[node] ?? 0 });
    }
}
