using static System.FormattableString;

namespace AntMstVrp.Formats;

/// <summary>
/// Reads Li and Lim's layout: <c>vehicles capacity speed</c>, then rows <c>id x y load open close service pickup
/// delivery</c>
/// from the depot's 0.
/// </summary>
internal static class LiLimReader
{
    private const int RowWidth = 9;

    public static bool Recognises(LineCursor first) =>
        first.Words.Count() == 3 && first.MoveNext() && first.Words.Count() == RowWidth;

    public static InstanceDraft Read(TextFile file, LineCursor line)
    {
        var numbers = new NumberReader(file);
        Span<double> header = stackalloc double[3];
        numbers.ReadRow(line, ["the number of vehicles", "the capacity", "the speed"], header);
        var draft = new InstanceDraft
        {
            FirstId = 0,
            Vehicles = numbers.ReadWhole(line.FirstWord, line.Number, "the number of vehicles", 1, int.MaxValue),
            Capacity = header[1],
            // The larger published files have 0 here, and mean 1.
            Speed = header[2] is 0 or 1 ? null : header[2],
            Convention = Rounding.Exact,
        };

        string[] columns = ["the id", "x", "y", .. SiblingRows.Columns];
        List<(Point Position, double Demand, int Line)> nodes = [];
        List<double[]> rows = [];
        while (line.MoveNext() && !line.IsEndMark)
        {
            double[] row = new double[RowWidth];
            numbers.ReadRow(line, columns, row);
            if (row[0] != nodes.Count)
                throw line.Error(Invariant(
                    $"expected node {nodes.Count} but found {row[0]}: the rows must count up from the depot's 0"));
            nodes.Add((new Point(row[1], row[2]), 0, line.Number));
            rows.Add(row[3..]);
        }
        draft.SetNodes(nodes);
        SiblingRows.Read([.. rows], draft, file);
        return draft;
    }
}
