using AntMstVrp.Problem;
using static System.FormattableString;

namespace AntMstVrp.Formats;

/// <summary>
/// Reads the OR-Library's vrpnc layout: <c>n capacity max-time drop-time</c>, the depot's <c>x y</c>,
/// then n rows <c>x y demand</c>.
/// </summary>
internal static class OrLibraryReader
{
    private const double NoLimit = 999999;

    public static InstanceDraft Read(TextFile file, LineCursor line)
    {
        var numbers = new NumberReader(file);
        Span<double> row = stackalloc double[4];
        numbers.ReadRow(line, ["the number of customers", "the capacity", "the longest time", "the drop time"], row);
        if (CordeauReader.Recognises(line, type: row[0]))
            return CordeauReader.Read(file, line);
        int customers = numbers.ReadWhole(line.FirstWord, line.Number, "the number of customers", 1, InstanceRules.MaxNodes - 1);
        var draft = new InstanceDraft { Capacity = row[1], MaxDuration = row[2] is NoLimit or 0 ? null : row[2], ServiceTime = row[3] };

        List<(Point Position, double Demand, int Line)> nodes = [];
        row.Clear();
        while (line.MoveNext() && !line.IsEndMark)
        {
            if (nodes.Count > customers)
                throw line.Error(Invariant($"the first line promises {customers} customers, but more rows follow"));
            bool isBareDepot = nodes.Count == 0 && line.Words.Count() != 3;
            numbers.ReadRow(line, isBareDepot ? ["the depot's x", "the depot's y"] : ["x", "y", "the demand"], row);
            nodes.Add((new Point(row[0], row[1]), row[2], line.Number));
        }
        if (nodes.Count <= customers)
        {
            string promise = Invariant($"the first line promises {customers} customers");
            throw file.Error(line.Number, Invariant($"{promise}, but the file ends after {Math.Max(0, nodes.Count - 1)}"));
        }
        draft.SetNodes(nodes);
        return draft;
    }
}
