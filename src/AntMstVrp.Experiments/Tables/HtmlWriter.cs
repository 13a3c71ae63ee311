namespace AntMstVrp.Experiments.Tables;

internal static class HtmlWriter
{
    public static string Write(Table table)
    {
        IReadOnlyList<Column> columns = table.Shown;
        string body = string.Concat(Enumerable.Range(0, table.RowCount).Select(row => Row("td", column => Text(column.Cells[row]))));
        string footer = table.HasFooter ? $"<tfoot>{Row("td", column => Markup.Html(column.Footer ?? ""))}</tfoot>" : "";
        return $"""
            <figure class="table" id="{table.Name}"><figcaption>{Markup.Html(table.Caption)}</figcaption>
            <div class="scroll"><table><thead>{Row("th", column => Markup.Html(column.Title))}</thead>
            <tbody>{body}</tbody>{footer}</table></div>
            <p class="note">{Markup.Html(string.Join(' ', table.Notes))}</p></figure>

            """;

        string Row(string tag, Func<Column, string> cell) =>
            $"<tr>{string.Concat(columns.Select(column => $"<{tag}{(column.IsText ? " class=\"text\"" : "")}>{cell(column)}</{tag}>"))}</tr>\n";
    }

    private static string Text(Cell cell) => cell.IsBold ? $"<b>{Markup.Html(cell.Text)}</b>" : Markup.Html(cell.Text);
}
