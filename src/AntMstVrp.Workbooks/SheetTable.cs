using System.Collections;
using ClosedXML.Excel;

namespace AntMstVrp.Workbooks;

/// <summary>Columns that are written as a table fit to print. A column that stays empty is left out.</summary>
internal sealed class SheetTable<T> : IEnumerable
{
    private const int WidestColumn = 45, RowsMeasured = 1000, NumberWidth = 9;

    private readonly List<(string Heading, Func<T, object?> Value, string? Format)> columns = [];

    /// <param name="heading">The heading.</param>
    /// <param name="value">Gives a string, a double or null.</param>
    /// <param name="format">The format of numbers.</param>
    public void Add(string heading, Func<T, object?> value, string? format = null) => columns.Add((heading, value, format));

    public IEnumerator GetEnumerator() => columns.GetEnumerator();

    public void Write(IXLWorksheet sheet, int top, IReadOnlyList<T> rows, Func<T, bool>? startsGroup = null)
    {
        columns.RemoveAll(column => rows.Count > 0 && rows.All(row => column.Value(row) is null or ""));
        foreach ((int index, (string heading, Func<T, object?> value, string? format)) in columns.Index())
        {
            int? longestText = rows.Take(RowsMeasured).Max(row => (value(row) as string)?.Length);
            sheet.Column(index + 1).Width = Math.Min(WidestColumn, Math.Max(heading.Length, longestText ?? NumberWidth) + 2);
            SheetCell.Set(sheet.Cell(top, index + 1), heading).Style.Alignment.Horizontal =
                longestText is null ? XLAlignmentHorizontalValues.Right : XLAlignmentHorizontalValues.Left;
            for (int row = 0; row < rows.Count; row++)
                SheetCell.Set(sheet.Cell(top + 1 + row, index + 1), value(rows[row]), format);
            if (longestText is not null && rows.Count <= RowsMeasured)
            {
                IXLStyle style = sheet.Range(top, index + 1, top + rows.Count, index + 1).Style;
                style.Alignment.SetHorizontal(XLAlignmentHorizontalValues.Left).Alignment.SetIndent(1);
            }
        }
        IXLStyle StyleOfRow(int row) => sheet.Range(row, 1, row, columns.Count).Style;
        StyleOfRow(top).Font.SetBold().Font.SetFontColor(XLColor.White).Fill.SetBackgroundColor(XLColor.FromHtml("#24425C"));
        foreach ((int index, _) in rows.Index().Where(row => startsGroup?.Invoke(row.Item) == true))
            StyleOfRow(top + 1 + index).Font.SetBold().Fill.SetBackgroundColor(XLColor.FromHtml("#E3EBF2"));

        sheet.SheetView.FreezeRows(top == 1 ? 1 : 0);
        sheet.PageSetup.PageOrientation = XLPageOrientation.Landscape;
        sheet.PageSetup.FitToPages(1, 0);
        sheet.PageSetup.SetRowsToRepeatAtTop(top, top);
    }
}
