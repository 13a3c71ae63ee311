using AntMstVrp.Problem;
using static System.FormattableString;

namespace AntMstVrp.Formats;

/// <summary>
/// Reads Cordeau's layout for several depots: <c>type vehicles customers depots</c>, a line <c>duration load</c> for
/// each depot, then rows <c>id x y service demand visits choices...</c> with the depots last. Type 6 ends each row with
/// a window.
/// </summary>
internal static class CordeauReader
{
    private const int SeveralDepots = 2, SeveralDepotsWithWindows = 6, LastType = 7;

    /// <summary>The numbers in a row before its list of choices.</summary>
    private const int FixedColumns = 7;

    /// <summary>The OR-Library's files start alike, but no row of theirs is this long.</summary>
    public static bool Recognises(LineCursor line, double type)
    {
        if (type is < 0 or > LastType || !line.MoveNext() || line.Words.Count() != 2)
            return false;
        while (line.MoveNext() && line.Words.Count() is int count and not 3)
        {
            if (count >= FixedColumns)
                return true;
        }
        return false;
    }

    public static InstanceDraft Read(TextFile file, LineCursor line)
    {
        var numbers = new NumberReader(file);
        string[] head = line.Text.ToString().Replace(';', ' ').Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        int type = numbers.ReadWhole(head[0], line.Number, "the type", 0, LastType);
        if (type is not (SeveralDepots or SeveralDepotsWithWindows))
        {
            string cause = type is 1 or 5 ? OtherProblems.Periods : "only its types 2 and 6, with several depots, are read";
            throw line.Error(Invariant($"it has Cordeau's layout with type {type}, but {cause}"));
        }
        int vehicles = numbers.ReadWhole(head[1], line.Number, "the number of vehicles", 1, int.MaxValue);
        int customers = numbers.ReadWhole(head[2], line.Number, "the number of customers", 1, InstanceRules.MaxNodes - 1);
        int depots = numbers.ReadWhole(head[3], line.Number, "the number of depots", 1, InstanceRules.MaxNodes - customers);

        List<VehicleType> fleet = [];
        Span<double> limits = stackalloc double[2];
        while (fleet.Count < depots && line.MoveNext())
        {
            numbers.ReadRow(line, ["the longest duration", "the capacity"], limits);
            double? duration = limits[0] == 0 ? null : limits[0];
            fleet.Add(new VehicleType { Start = fleet.Count, Count = vehicles, MaxDuration = duration, Capacities = [limits[1]] });
        }

        List<(Point Position, double Demand, int Line)> nodes = [];
        List<Stop> stops = [];
        while (line.MoveNext() && !line.IsEndMark)
        {
            double[] row = ReadRow(line, numbers, nodes.Count + 1, hasWindow: type == SeveralDepotsWithWindows);
            nodes.Add((new Point(row[1], row[2]), row[4], line.Number));
            var stop = new Stop { ServiceTime = row[3] };
            stops.Add(type == SeveralDepots ? stop : stop with { Open = row[^2], Close = row[^1] });
        }
        if (nodes.Count != customers + depots)
        {
            string promise = Invariant($"the first line promises {customers} customers and {depots} depots");
            throw file.Error(line.Number, Invariant($"{promise}, but there are {nodes.Count} rows"));
        }
        var draft = new InstanceDraft
        {
            FirstId = 1,
            Depots = [.. Enumerable.Range(customers, depots)],
            Stops = [.. stops],
            Fleet = [.. fleet],
            Convention = Rounding.Exact,
        };
        draft.SetNodes(nodes);
        return draft;
    }

    private static double[] ReadRow(in LineCursor line, NumberReader numbers, int id, bool hasWindow)
    {
        List<double> row = [];
        foreach (ReadOnlySpan<char> word in line.Words)
            row.Add(numbers.Read(word, line.Number, "a number of the row"));
        double expected = FixedColumns + row.ElementAtOrDefault(FixedColumns - 1) + (hasWindow ? 2 : 0);
        if (row.Count < FixedColumns || row.Count != expected)
        {
            string layout = $"id, x, y, service, demand, visits, a counted list{(hasWindow ? ", a window" : "")}";
            throw line.Error(Invariant($"expected {expected} numbers ({layout}) but found {row.Count}"));
        }
        if (row[0] != id)
            throw line.Error(Invariant($"expected node {id} but found {row[0]}: the rows must count up from 1"));
        return row[5] <= 1 ? [.. row] : throw line.Error(Invariant($"node {id} is visited {row[5]} times, but {OtherProblems.Periods}"));
    }
}
