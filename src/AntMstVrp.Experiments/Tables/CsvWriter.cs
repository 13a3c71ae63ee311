using AntMstVrp.Formats;

namespace AntMstVrp.Experiments.Tables;

internal static class CsvWriter
{
    public static string Write(Table table)
    {
        Column[] columns = [.. table.Columns.OrderBy(column => column.IsAppended)];
        return Row(column => SafeText.Csv(column.Key)) + string.Concat(Enumerable.Range(0, table.RowCount).Select(row =>
            Row(column => column.IsText ? SafeText.Csv(column.Cells[row].Data) : column.Cells[row].Data)));

        string Row(Func<Column, string> cell) => string.Join(',', columns.Select(cell)) + "\n";
    }
}
