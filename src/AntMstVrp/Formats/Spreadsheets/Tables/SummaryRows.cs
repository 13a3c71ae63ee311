namespace AntMstVrp.Formats;

/// <summary>
/// Leaves out the rows of a list that are no stops: totals, subtotals and the titles of groups.
/// Neither a name nor a demand is proof alone, since a filling station may be called Total.
/// </summary>
internal sealed class SummaryRows(InputTable table)
{
    private static readonly Role[] Places = [Role.X, Role.Y, Role.Lat, Role.Lon, Role.Position];

    private readonly CsvRow[] rows = [.. table.Rows];
    private readonly Heading[] places = [.. Places.SelectMany(table.All)];
    private readonly Heading[] loads = [.. table.All(Role.Demand), .. table.All(Role.Pickup)];
    private readonly Dictionary<(Heading, char), double[]> sums = [];

    /// <summary>The rows that may be summaries, in order, between the places just before and after the list.</summary>
    private List<int> bounds = [];

    public void Drop()
    {
        if (rows.Length <= 2)
            return;
        bounds = [-1, .. Enumerable.Range(0, rows.Length).Where(MayBeSummary), rows.Length];
        int[] totals = [.. Enumerable.Range(1, bounds.Count - 2).Where(IsTotal).Select(at => bounds[at])];
        int[] titles = [.. bounds[1..^1].Where(IsTitle).Except(totals)];
        if (totals.Length + titles.Length == 0)
            return;
        Warn(totals, "holds the totals, and is not taken for a stop", "hold totals, and are not taken for stops");
        Warn(titles, "has only a title, and is not taken for a stop", "have only a title, and are not taken for stops");
        HashSet<int> dropped = [.. totals, .. titles];
        table.Keep([.. rows.Where((_, row) => !dropped.Contains(row))]);
    }

    private static bool SaysTotal(CsvRow row) => Array.Exists(row.Cells, cell => Vocabulary.Says(Word.Total, cell));

    private static bool MentionsTotal(CsvRow row) =>
        Array.Exists(row.Cells, cell => Vocabulary.Mentions(Word.Total, cell));

    private bool LacksPlace(int row)
    {
        foreach (Heading heading in places)
        {
            if (rows[row][heading.Column].Length > 0)
                return false;
        }
        return places.Length > 0;
    }

    private bool LacksLabel(int row) =>
        table.Cell(rows[row], Role.Name).Length + table.Cell(rows[row], Role.Id).Length == 0;

    private bool MayBeSummary(int row) =>
        LacksPlace(row) || ((places.Length == 0 || row == rows.Length - 1) && MentionsTotal(rows[row]));

    private bool IsTotal(int at)
    {
        int row = bounds[at];
        bool IsSumOrBlank(Heading heading) => rows[row][heading.Column].Length == 0 || IsSum(heading, at);
        if (!LacksPlace(row))
            return (SaysTotal(rows[row]) || loads.Any(load => IsSum(load, at))) && places.Concat(loads).All(IsSumOrBlank);
        return SaysTotal(rows[row])
            || ((MentionsTotal(rows[row]) || LacksLabel(row)) && loads.Any(load => IsSum(load, at)));
    }

    // A depot that has nothing but its name is no title.
    private bool IsTitle(int row) => loads.Length > 0 && LacksPlace(row) && row < rows.Length - 1
        && rows[row].Cells.Count(cell => cell.Length > 0) == 1 && rows[row][0].Length > 0
        && !Numeral.IsNumber(rows[row][0])
        && !Vocabulary.Mentions(Word.Depot, rows[row][0]);

    /// <summary>Whether a cell is the sum of the group above it, of the group below it, or of all stops.</summary>
    private bool IsSum(Heading heading, int at) => ".,".Any(mark =>
    {
        double[] before = SumsBefore(heading, mark);
        int row = bounds[at];
        double value = ValueAt(row, heading, mark);
        double[] candidates = [before[row] - before[bounds[at - 1] + 1], before[bounds[at + 1]] - before[row], before[^1]];
        return rows[row][heading.Column].Length > 0
            && Array.Exists(candidates, sum => Math.Abs(sum - value) <= 1e-9 * Math.Abs(value));
    });

    private double[] SumsBefore(Heading heading, char mark)
    {
        if (sums.TryGetValue((heading, mark), out double[]? before))
            return before;
        before = new double[rows.Length + 1];
        for (int row = 0; row < rows.Length; row++)
            before[row + 1] = before[row] + (bounds.BinarySearch(row) >= 0 ? 0 : ValueAt(row, heading, mark));
        return sums[(heading, mark)] = before;
    }

    private double ValueAt(int row, Heading heading, char mark) =>
        rows[row].ValueAt(heading.Column) ?? CellText.ValueOf(rows[row][heading.Column], mark) ?? 0;

    private void Warn(int[] some, string ofOne, string ofSeveral)
    {
        const int MostNamed = 5;
        string places = string.Join(", ", some.Take(MostNamed).Select(row => table.Sheet.Place(rows[row].Line)));
        string more = some.Length > MostNamed ? $" and {some.Length - MostNamed} more" : "";
        if (some.Length > 0)
            table.Sheet.Warn($"{places}{more} {(some.Length == 1 ? ofOne : ofSeveral)}");
    }
}
