namespace AntMstVrp.Experiments.Tables;

internal static class HtmlWriter
{
    // Text this long is prose, and takes a line of its own on a phone.
    private const int LongestName = 24;

    /// <summary>Each cell carries its column's title, so that a narrow screen can show a row as a card and hide nothing.</summary>
    public static string Write(Table table)
    {
        (Column Column, string Attributes)[] columns = [.. table.Shown.Select(column => (column, Attributes(column)))];
        string body = string.Concat(Enumerable.Range(0, table.RowCount).Select(row => Row("td", column => Text(column.Cells[row]))));
        string footer = table.HasFooter ? $"<tfoot>{Row("td", column => Markup.Html(column.Footer ?? ""))}</tfoot>" : "";
        return $"""
            <figure class="table" id="{table.Name}"><figcaption>{Markup.Html(table.Caption)}</figcaption>
            <div class="scroll"><table><thead>{Row("th", column => Markup.Html(column.Title))}</thead>
            <tbody>{body}</tbody>{footer}</table></div>
            <p class="note">{Markup.Html(string.Join(' ', table.Notes))}</p></figure>

            """;

        string Row(string tag, Func<Column, string> cell) =>
            $"<tr>{string.Concat(columns.Select(each => $"<{tag}{each.Attributes}>{cell(each.Column)}</{tag}>"))}</tr>\n";
    }

    private static string Attributes(Column column)
    {
        string kind = !column.IsText ? ""
            : column.Cells.Any(cell => cell.Text.Length > LongestName) ? " class=\"text long\""
            : " class=\"text\"";
        return $"{kind} title=\"{Markup.Html(column.Title)}\"";
    }

    private static string Text(Cell cell) => cell.IsBold ? $"<b>{Markup.Html(cell.Text)}</b>" : Markup.Html(cell.Text);
}
