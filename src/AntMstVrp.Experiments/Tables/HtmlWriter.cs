namespace AntMstVrp.Experiments.Tables;

internal static class HtmlWriter
{
    // Text this long is prose, and takes a line of its own on a phone.
    private const int LongestName = 24;

    // A table of this many rows is kept on one printed page.
    private const int MostRowsUnbroken = 30;

    // In ems, on the wide side: a digit or a small letter, any other letter, a cell's padding, and wrapped prose.
    private const double Letter = 0.58, Capital = 0.95, Padding = 1, Prose = 8;

    /// <summary>
    /// Each cell carries its column's title, so that a narrow screen can show a row as a card and hide nothing.
    /// </summary>
    public static string Write(Table table)
    {
        (Column Column, string Attributes)[] columns = [.. table.Shown.Select(column => (column, Attributes(column)))];
        string body = string.Concat(Enumerable.Range(0, table.RowCount).Select(row => Row("td", column => Text(column.Cells[row]))));
        string footer = table.HasFooter ? $"<tfoot>{Row("td", column => Markup.Html(column.Footer ?? ""))}</tfoot>" : "";
        string kind = table.RowCount <= MostRowsUnbroken ? "table short" : "table";
        string ems = Numbers.Fixed(table.Shown.Sum(column => LeastWidth(column) + Padding), 0);
        return $"""
            <figure class="{kind}" id="{table.Name}"><figcaption>{Markup.Html(table.Caption)}</figcaption>
            <div class="scroll"><table style="--ems:{ems}"><thead>{Row("th", column => Markup.Html(column.Title))}</thead>
            <tbody>{body}</tbody>{footer}</table></div>
            <p class="note">{Markup.Html(string.Join(' ', table.Notes))}</p></figure>

            """;

        string Row(string tag, Func<Column, string> cell) =>
            $"<tr>{string.Concat(columns.Select(each => $"<{tag}{each.Attributes}>{cell(each.Column)}</{tag}>"))}</tr>\n";
    }

    private static bool IsProse(Column column) =>
        column.IsText && column.Cells.Any(cell => cell.Text.Length > LongestName);

    /// <summary>The ems that a column takes when it wraps wherever it may, which decide the size of type.</summary>
    private static double LeastWidth(Column column)
    {
        IEnumerable<string> cells = column.Cells.Select(cell => cell.Text).Append(column.Footer ?? "");
        IEnumerable<string> unbroken = column.IsText ? cells.SelectMany(cell => cell.Split(' ')) : cells;
        return IsProse(column) ? Prose : unbroken.Concat(column.Title.Split(' ')).Max(WidthOf);

        static double WidthOf(string text) =>
            text.Sum(letter =>
                char.IsAsciiLetterUpper(letter) || letter is 'm' or 'w' or '%' or > '~' ? Capital : Letter);
    }

    private static string Attributes(Column column)
    {
        string kind = !column.IsText ? ""
            : IsProse(column) ? " class=\"text long\""
            : " class=\"text\"";
        return $"{kind} title=\"{Markup.Html(column.Title)}\"";
    }

    private static string Text(Cell cell) => cell.IsBold ? $"<b>{Markup.Html(cell.Text)}</b>" : Markup.Html(cell.Text);
}
