using AntMstVrp.Problem;
using static System.FormattableString;

namespace AntMstVrp.Formats;

/// <summary>
/// Reads Taillard's layout: <c>n best-value</c>, the capacity, the depot's <c>x y</c>, then n rows <c>id x y
/// demand</c>. The best value is wrong in some files, and is ignored like the solution that may follow the rows.
/// </summary>
internal static class TaillardReader
{
    public static InstanceDraft Read(TextFile file, LineCursor line)
    {
        var numbers = new NumberReader(file);
        int customers = numbers.ReadWhole(line.FirstWord, line.Number, "the number of customers", 1, InstanceRules.MaxNodes - 1);
        Span<double> row = stackalloc double[4];
        Next(ref line, "the capacity");
        numbers.ReadRow(line, ["the capacity"], row);
        var draft = new InstanceDraft { Capacity = row[0] };
        Next(ref line, "the depot");
        numbers.ReadRow(line, ["the depot's x", "the depot's y"], row);

        Dictionary<int, (Point Position, double Demand, int Line)> nodes = new() { [0] = (new Point(row[0], row[1]), 0, line.Number) };
        while (nodes.Count <= customers)
        {
            if (!line.MoveNext() || line.Words.Count() != 4)
            {
                int missing = Enumerable.Range(1, customers).First(id => !nodes.ContainsKey(id));
                throw line.Error(Invariant($"expected a row 'id x y demand': customer {missing} of {customers} is missing"));
            }
            numbers.ReadRow(line, ["the id", "x", "y", "the demand"], row);
            int id = numbers.ReadWhole(line.FirstWord, line.Number, "the id", 1, customers);
            if (!nodes.TryAdd(id, (new Point(row[1], row[2]), row[3], line.Number)))
                throw line.Error(Invariant($"customer {id} is repeated; it is also on line {nodes[id].Line}"));
        }
        if (line.MoveNext() && line.Words.Count() == 4 && line.FirstWord.SequenceEqual(Invariant($"{customers + 1}")))
            throw line.Error(Invariant($"the first line promises {customers} customers, but more rows follow"));
        draft.SetNodes([.. Enumerable.Range(0, nodes.Count).Select(id => nodes[id])]);
        return draft;
    }

    private static void Next(ref LineCursor line, string what)
    {
        if (!line.MoveNext())
            throw line.Error($"the file ends before {what}");
    }
}
