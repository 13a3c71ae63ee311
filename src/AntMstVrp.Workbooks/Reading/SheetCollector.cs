using AntMstVrp.Formats;
using static System.FormattableString;

namespace AntMstVrp.Workbooks;

/// <summary>The cells of one sheet that are not empty, and what else is seen of it.</summary>
internal sealed class SheetContent
{
    /// <summary>In order. Each is as long as its last cell that is not empty.</summary>
    public List<CsvRow> Rows { get; } = [];

    public List<(CellAddress First, CellAddress Last)> Merged { get; } = [];

    public List<CellAddress> Uncalculated { get; } = [];

    /// <summary>The cells that hold an error such as #N/A.</summary>
    public List<CellAddress> Faulty { get; } = [];

    public List<int> StruckLines { get; } = [];

    public int HiddenRows { get; set; }

    /// <summary>The place in <see cref="Rows"/> of the first row on or below a line.</summary>
    public int IndexOf(int line)
    {
        int at = Rows.BinarySearch(new CsvRow(line, []), Comparer<CsvRow>.Create((a, b) => a.Line.CompareTo(b.Line)));
        return at >= 0 ? at : ~at;
    }
}

/// <summary>
/// Makes sheets of what was read from a workbook of any kind, and warns of what a person would see otherwise.
/// </summary>
internal sealed class SheetCollector(string fileName, ReadOptions options)
{
    // One cell in a sheet's far corner takes a few bytes, but every row is made as wide as the widest.
    private const long MostCells = 50_000_000;

    private readonly List<Sheet> sheets = [];
    private long cells;

    public IReadOnlyList<Sheet> Sheets => sheets;

    /// <summary>A hidden sheet is read only if the user names it.</summary>
    public bool Wants(string title, bool isVisible) =>
        isVisible || options.Sheets?.Values.Contains(title, StringComparer.OrdinalIgnoreCase) == true;

    /// <summary>
    /// Refuses a sheet that would take the workbook over the limit, naming a cell that makes it so large.
    /// </summary>
    public void RequireRoom(string title, long count, CellAddress far)
    {
        if (cells + count > MostCells)
        {
            string limit = Invariant($"its sheets span more than the limit of {MostCells:N0} cells");
            throw new VrpFormatException(fileName, null,
                $"{limit}, as {SafeText.Quote(title)} reaches to {far}; remove what is not needed");
        }
    }

    public void Add(string title, SheetContent content)
    {
        if (content.Rows.Count == 0)
            return;
        CsvRow widest = content.Rows.MaxBy(row => row.Cells.Length);
        int width = widest.Cells.Length;
        RequireRoom(title, (long)content.Rows.Count * width, new CellAddress(widest.Line, width - 1));
        cells += (long)content.Rows.Count * width;
        for (int row = 0; row < content.Rows.Count; row++)
            content.Rows[row] = Padded(content.Rows[row], width);
        FillMerged(content, width);
        var sheet = new Sheet(fileName, title, content.Rows.FindAll(row => row.Width > 0),
            options)
        { Uncalculated = content.Uncalculated };
        Warn(sheet, content);
        if (sheet.Top.Any())
            sheets.Add(sheet);
    }

    private static CsvRow Padded(CsvRow row, int width)
    {
        int missing = width - row.Cells.Length;
        return missing == 0 ? row : new CsvRow(row.Line, [.. row.Cells, .. Enumerable.Repeat("", missing)])
        {
            Values = [.. row.Values!, .. Enumerable.Repeat(double.NaN, missing)],
        };
    }

    // A merged value holds for every row that it spans. Across columns it stays in the first, as a title or a group
    // does.
    private static void FillMerged(SheetContent content, int width)
    {
        // Merged ranges cannot overlap, so a sound file has no more of their cells than the sheet has.
        long room = (long)content.Rows.Count * width;
        foreach ((CellAddress first, CellAddress last) in content.Merged.Where(range => range.First.Column < width))
        {
            int top = content.IndexOf(first.Line);
            if (top == content.Rows.Count || content.Rows[top].Line != first.Line)
                continue;
            CsvRow source = content.Rows[top];
            for (int at = top + 1; at < content.Rows.Count && content.Rows[at].Line <= last.Line && room-- > 0; at++)
            {
                content.Rows[at].Cells[first.Column] = source[first.Column];
                content.Rows[at].Values![first.Column] = source.Values![first.Column];
            }
        }
    }

    private static void Warn(Sheet sheet, SheetContent content)
    {
        static string List(List<CellAddress> some) => SafeText.List(some.Select(cell => cell.ToString()));
        if (content.Faulty.Count > 0)
            sheet.Warn($"the cells {List(content.Faulty)} read as empty: they hold an error such as #N/A");
        if (content.Uncalculated.Count > 0)
            sheet.Warn(
                $"the cells {List(content.Uncalculated)} read as empty: they hold a formula that was never calculated");
        if (content.HiddenRows > 0)
            sheet.Warn(Invariant(
                $"{content.HiddenRows} of its rows are hidden or filtered out, and are read like the others"));
        string Name(int line) => Invariant(
            $"row {line}: {content.Rows[content.IndexOf(line)].Cells.FirstOrDefault(cell => cell.Length > 0)}");
        if (content.StruckLines.Count > 0)
            sheet.Warn(
                $"what is struck through is read like the rest ({SafeText.List(content.StruckLines.Select(Name))}); "
                    + "delete it to leave it out");
    }
}
