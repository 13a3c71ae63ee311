using AntMstVrp.Formats;

namespace AntMstVrp.Workbooks;

/// <summary>A point in time or a length of it, in minutes, which a spreadsheet counts in days.</summary>
internal sealed record SheetTime(double Minutes, bool IsMoment)
{
    // A spreadsheet cuts off the seconds that it does not show, so they are rounded here as elsewhere.
    public double InDays => Math.Round(Minutes, MidpointRounding.AwayFromZero) / Clock.Day;

    public string Suffix => IsMoment ? Itinerary.DaySuffix(Itinerary.DaysBefore(Minutes)) : "";

    public string Format => Suffix.Length > 0 ? $"hh:mm\"{Suffix}\"" : IsMoment && InDays < 1 ? "hh:mm" : "[h]:mm";
}

/// <summary>Columns that are written as a table fit to print. A column that stays empty is left out.</summary>
/// <param name="rows">They are gone through more than once, and never held.</param>
internal sealed class SheetTable<T>(IEnumerable<T> rows)
{
    private const int WidestColumn = 45, RowsMeasured = 1000, NumberWidth = 7, Padding = 4;

    private readonly List<SheetColumn> columns = [];

    /// <summary>Labels and values that stand above the table.</summary>
    public IReadOnlyList<(string Label, object Value)> Facts { get; init; } = [];

    /// <summary>Tells the rows that are set off, and start a printed page.</summary>
    public Func<T, bool> StartsGroup { get; init; } = _ => false;

    public IEnumerable<string> Headings => columns.Select(column => column.Heading);

    /// <param name="heading">The heading.</param>
    /// <param name="value">Gives a string, a double, a <see cref="SheetTime"/> or null.</param>
    /// <param name="format">The format of a double.</param>
    public void Add(string heading, Func<T, object?> value, string? format = null) =>
        columns.Add(new(heading, value, format));

    public void Write(SheetWriter sheet)
    {
        DropEmptyColumns();
        T[] sample = [.. rows.Take(RowsMeasured)];
        bool[] isText = [.. columns.Select(column => sample.Any(row => column.Value(row) is string))];
        int[] widths = [.. columns.Select(column => WidthOf(column, sample))];
        widths[0] = Facts.Select(fact => fact.Label.Length + Padding).Append(widths[0]).Max();

        sheet.Begin(widths, headerRow: Facts.Count == 0 ? 1 : Facts.Count + 2);
        foreach ((string label, object value) in Facts)
            sheet.WriteRow([(label, new(Emphasis.Bold)), (value, new(Emphasis.None, IsLeft: true))]);
        if (Facts.Count > 0)
            sheet.WriteRow([]);
        var header = new CellStyle(sheet.HeaderRow == 1 ? Emphasis.Filters : Emphasis.Header);
        sheet.WriteRow(
            columns.Select((column, index) => ((object?)column.Heading, header with { IsLeft = isText[index] })));
        foreach (T row in rows)
        {
            Emphasis emphasis = StartsGroup(row) ? Emphasis.Band : Emphasis.None;
            if (emphasis == Emphasis.Band && sheet.RowCount > sheet.HeaderRow)
                sheet.BreakPage();
            sheet.WriteRow(columns.Select(column => Cell(column.Value(row), new CellStyle(emphasis, column.Format))));
        }
    }

    private static (object? Value, CellStyle Style) Cell(object? value, CellStyle style) => value is SheetTime time
        ? (time.InDays, style with { Format = time.Format })
        : (value, style with { IsLeft = value is string });

    private static int WidthOf(SheetColumn column, T[] sample)
    {
        IEnumerable<int> lengths = sample.Select(row => column.Value(row) switch
        {
            string text => text.Length,
            SheetTime time => NumberWidth + time.Suffix.Length,
            _ => NumberWidth,
        });
        return Math.Min(WidestColumn, lengths.Append(column.Heading.Length + 1).Max() + Padding);
    }

    private void DropEmptyColumns()
    {
        List<SheetColumn> empty = rows.Any() ? [.. columns] : [];
        foreach (T row in rows.TakeWhile(_ => empty.Count > 0))
            empty.RemoveAll(column => column.Value(row) is not (null or ""));
        columns.RemoveAll(empty.Contains);
    }

    private sealed record SheetColumn(string Heading, Func<T, object?> Value, string? Format);
}
