using System.Globalization;
using System.Text;
using AntMstVrp.Formats;
using ExcelDataReader;

namespace AntMstVrp.Workbooks;

/// <summary>Reads the binary kinds of workbook, .xls and .xlsb, whose formulas always have a saved value.</summary>
internal static class BinaryWorkbook
{
    public static void Read(Stream stream, SheetCollector sheets)
    {
        // The library asks for Windows-1252 even where it has no use for it.
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        using IExcelDataReader reader = ExcelReaderFactory.CreateReader(stream);
        Dictionary<(int, string?), NumberFormat> formats = [];
        for (bool more = reader.ResultsCount > 0; more; more = reader.NextResult())
        {
            string title = reader.Name ?? "";
            if (!sheets.Wants(title, reader.VisibleState == "visible"))
                continue;
            int width = Math.Max(1, reader.FieldCount);
            sheets.RequireRoom(title, (long)reader.RowCount * width, new CellAddress(reader.RowCount, width - 1));
            var content = new SheetContent();
            for (int line = 1; reader.Read(); line++)
            {
                if (Row(reader, line, formats) is not { Width: > 0 } row)
                    continue;
                content.Rows.Add(row);
                content.HiddenRows += reader.RowHeight == 0 ? 1 : 0;
            }
            foreach (CellRange range in reader.MergeCells ?? [])
                content.Merged.Add((new CellAddress(range.FromRow + 1, range.FromColumn),
                    new CellAddress(range.ToRow + 1, range.ToColumn)));
            sheets.Add(title, content);
        }
    }

    private static CsvRow Row(IExcelDataReader reader, int line, Dictionary<(int, string?), NumberFormat> formats)
    {
        NumberFormat FormatOf(int column)
        {
            (int Id, string? Code) key = (reader.GetNumberFormatIndex(column), reader.GetNumberFormatString(column));
            return formats.GetValueOrDefault(key)
                ?? (formats[key] = key.Code is null ? NumberFormat.BuiltIn(key.Id) : new NumberFormat(key.Code));
        }
        string[] cells = new string[reader.FieldCount];
        double[] values = new double[cells.Length];
        for (int column = 0; column < cells.Length; column++)
        {
            (cells[column], values[column]) = reader.GetValue(column) switch
            {
                null => ("", double.NaN),
                double number => FormatOf(column).Show(number, countsFrom1904: false),
                int number => FormatOf(column).Show(number, countsFrom1904: false),
                DateTime time => (FormatOf(column).Show(time), double.NaN),
                TimeSpan time => (FormatOf(column).Time(time), double.NaN),
                bool truth => (truth ? "TRUE" : "FALSE", double.NaN),
                var text => (Convert.ToString(text, CultureInfo.InvariantCulture)!.Trim(), double.NaN),
            };
        }
        return new CsvRow(line, cells) { Values = values };
    }
}
