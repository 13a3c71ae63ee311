using System.Collections.Immutable;
using AntMstVrp.Problem;
using Entry = AntMstVrp.Formats.TsplibOutline.Entry;

namespace AntMstVrp.Formats;

/// <summary>Reads what a VRPLIB file says of each node besides its position: loads, times and prizes.</summary>
internal sealed class TsplibStops(TextFile file, TsplibOutline outline, TsplibRows nodes, InstanceDraft draft)
{
    /// <summary>The sections that can hold the demands. The last is LKH-3's, with all that it knows of a node.</summary>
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
        // Elsewhere a backhaul must come after every delivery.
        if (section.Key == "BACKHAUL_SECTION" && !outline.Type.HasPickups)
            throw section.Start.Error($"'BACKHAUL_SECTION': {OtherProblems.Backhauls}; for pickups in any order, make the TYPE VRPSPD");
        double[] pickups = nodes.Read(section, Columns("the pickup", capacities)).Values;
        Set((stop, node) => stop with { Pickups = ImmutableArray.Create(pickups, node * capacities, capacities) });
    }

    /// <summary>Call it once the depots are known.</summary>
    public void ReadTimesAndPrizes()
    {
        if (outline.OneOf("TIME_WINDOW_SECTION", "PICKUP_AND_DELIVERY_SECTION") is { Key: "TIME_WINDOW_SECTION" } section)
        {
            double[] windows = nodes.Read(section, "the opening", "the closing").Values;
            Set((stop, node) => stop with { Open = windows[2 * node], Close = Closing(windows[2 * node + 1]) });
        }
        ReadServiceTimes();
        ReadPrizes();
    }

    public void Set(Func<Stop, int, Stop> change)
    {
        draft.Stops ??= [.. Enumerable.Repeat(new Stop(), nodes.Count)];
        for (int node = 0; node < nodes.Count; node++)
            draft.Stops[node] = change(draft.Stops[node], node);
    }

    private static string[] Columns(string name, int count) => [.. Enumerable.Repeat(name, count)];

    private void ReadCombined(Entry section)
    {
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
