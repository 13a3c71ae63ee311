using static System.FormattableString;

namespace AntMstVrp.Formats;

/// <summary>
/// Reads Solomon's layout, which Gehring and Homberger use too: a name, the number of vehicles and their capacity, then
/// rows <c>id x y demand ready due service</c> from the depot's 0.
/// </summary>
internal static class SolomonReader
{
    private const int MostHeaderLines = 12;

    /// <summary>Whether the file has this layout's heading above its rows, and its vehicles above that.</summary>
    public static bool Recognises(TextFile file)
    {
        bool sawVehicles = false;
        LineCursor line = file.Lines;
        for (int seen = 0; seen < MostHeaderLines && line.MoveNext(); seen++)
        {
            if (IsHeading(line))
                return sawVehicles;
            sawVehicles |= line.FirstWord.Equals("VEHICLE", StringComparison.OrdinalIgnoreCase);
        }
        return false;
    }

    public static InstanceDraft Read(TextFile file)
    {
        var numbers = new NumberReader(file);
        var draft = new InstanceDraft { FirstId = 0 };
        LineCursor line = file.Lines;
        ReadHeader(ref line, numbers, draft);

        List<(Point Position, double Demand, int Line)> nodes = [];
        List<Stop> stops = [];
        Span<double> row = stackalloc double[7];
        while (line.MoveNext() && !line.IsEndMark)
        {
            numbers.ReadRow(line, ["the id", "x", "y", "the demand", "the ready time", "the due date", "the service time"], row);
            if (row[0] != nodes.Count)
            {
                string fault = Invariant($"expected customer {nodes.Count} but found {row[0]}");
                throw line.Error($"{fault}: the rows must count up from the depot's 0");
            }
            nodes.Add((new Point(row[1], row[2]), row[3], line.Number));
            stops.Add(new Stop { Open = row[4], Close = row[5], ServiceTime = row[6] });
        }
        if (nodes.Count < 2)
            throw file.Error(line.Number, "the file ends before the first customer");
        if (stops[0].ServiceTime != 0)
            file.Warn("a depot's service time was ignored");
        draft.SetNodes(nodes);
        draft.Stops = [.. stops];
        draft.Convention = RoundingRule.ForWindows(draft.Coordinates);
        return draft;
    }

    private static bool IsHeading(in LineCursor line) =>
        line.Text.StartsWith("CUST", StringComparison.OrdinalIgnoreCase)
        && line.Text.Contains("XCOORD", StringComparison.OrdinalIgnoreCase)
        && line.Text.Contains("READY", StringComparison.OrdinalIgnoreCase);

    // The two numbers share a line under their labels, or each follows its own label.
    private static void ReadHeader(ref LineCursor line, NumberReader numbers, InstanceDraft draft)
    {
        while (line.MoveNext() && !line.FirstWord.Equals("VEHICLE", StringComparison.OrdinalIgnoreCase))
            draft.Name ??= line.Text.ToString();
        List<(string Text, int Line)> values = [];
        do
        {
            foreach (ReadOnlySpan<char> word in line.Words)
            {
                if (Numeral.IsNumber(word))
                    values.Add((word.ToString(), line.Number));
            }
        }
        while (line.MoveNext() && !IsHeading(line));
        if (values is not [var vehicles, var capacity])
            throw line.Error(Invariant($"expected 2 numbers above this heading (the vehicles, the capacity) but found {values.Count}"));
        draft.Vehicles = numbers.ReadWhole(vehicles.Text, vehicles.Line, "the number of vehicles", 1, int.MaxValue);
        draft.Capacity = numbers.Read(capacity.Text, capacity.Line, "the capacity");
    }
}
