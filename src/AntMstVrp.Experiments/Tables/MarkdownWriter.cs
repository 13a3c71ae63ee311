namespace AntMstVrp.Experiments.Tables;

internal static class MarkdownWriter
{
    public static string Write(Table table)
    {
        IReadOnlyList<Column> columns = table.Shown;
        string titles = Row(column => Markup.Markdown(column.Title));
        string alignments = Row(column => column.IsText ? ":--" : "--:");
        List<string> lines = [$"### {Markup.Markdown(table.Caption)}", "", titles, alignments];
        lines.AddRange(Enumerable.Range(0, table.RowCount).Select(row => Row(column => Text(column.Cells[row]))));
        if (table.HasFooter)
            lines.Add(Row(column => Markup.Markdown(column.Footer ?? "")));
        if (table.Notes.Count > 0)
            lines.AddRange(["", .. table.Notes.Select(Markup.Markdown)]);
        return string.Join('\n', lines) + "\n";

        string Row(Func<Column, string> cell) => $"| {string.Join(" | ", columns.Select(cell))} |";
    }

    private static string Text(Cell cell) => cell.IsBold ? $"**{Markup.Markdown(cell.Text)}**" : Markup.Markdown(cell.Text);
}
