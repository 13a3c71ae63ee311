using System.Globalization;
using System.Text;
using AntMstVrp.Formats;
using ExcelDataReader;
using ExcelDataReader.Exceptions;
using static System.FormattableString;

namespace AntMstVrp.Workbooks;

/// <summary>Turns a workbook's sheets into rows of cells, as a person sees them. A formula gives its saved value.</summary>
internal static class SheetReader
{
    // One cell in a sheet's far corner takes a few bytes, but every empty one before it would be visited.
    private const long MostCells = 50_000_000;

    public static IReadOnlyList<Sheet> ReadAll(Stream stream, string name, ReadOptions options)
    {
        try
        {
            if (stream.ReadByte() == 'P')
                Archive.Inspect(stream, name, options);
            stream.Position = 0;
            // The library asks for Windows-1252 even where it has no use for it.
            Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
            using IExcelDataReader reader = ExcelReaderFactory.CreateReader(stream);
            return Sheets(reader, name, options);
        }
        catch (InvalidPasswordException)
        {
            throw new VrpFormatException(name, null, "the workbook is locked with a password; save a copy without");
        }
        // The library lets whatever a damaged file causes in it come through.
        catch (Exception error) when (error is not (VrpFormatException or OutOfMemoryException))
        {
            throw new VrpFormatException(name, null, $"the workbook is damaged, or is none: {SafeText.Quote(error.Message)}");
        }
    }

    private static List<Sheet> Sheets(IExcelDataReader reader, string name, ReadOptions options)
    {
        List<Sheet> sheets = [];
        long cells = 0;
        for (bool more = reader.ResultsCount > 0; more; more = reader.NextResult())
        {
            bool isChosen = options.Sheets?.Values.Contains(reader.Name, StringComparer.OrdinalIgnoreCase) == true;
            if (reader.VisibleState != "visible" && !isChosen)
                continue;
            cells += (long)reader.RowCount * Math.Max(1, reader.FieldCount);
            if (cells > MostCells)
                throw new VrpFormatException(name, null, Invariant($"its sheets span more than the limit of {MostCells:N0} cells"));
            List<CsvRow> rows = [];
            int hidden = 0;
            for (int line = 1; reader.Read(); line++)
            {
                if (Row(reader, line) is not { Width: > 0 } row)
                    continue;
                rows.Add(row);
                hidden += reader.RowHeight == 0 ? 1 : 0;
            }
            var sheet = new Sheet(name, reader.Name ?? "", rows, options);
            if (hidden > 0)
                sheet.Warn(Invariant($"{hidden} of its rows are hidden or filtered out, and are read like the others"));
            if (rows.Count > 0)
                sheets.Add(sheet);
        }
        return sheets;
    }

    private static CsvRow Row(IExcelDataReader reader, int line)
    {
        string[] cells = new string[reader.FieldCount];
        double[] values = new double[cells.Length];
        for (int column = 0; column < cells.Length; column++)
        {
            (cells[column], values[column]) = reader.GetValue(column) switch
            {
                null => ("", double.NaN),
                double number => Number(number, reader.GetNumberFormatString(column)),
                int number => Number(number, reader.GetNumberFormatString(column)),
                DateTime time => (Moment(time), double.NaN),
                TimeSpan time => (Time(time), double.NaN),
                bool truth => (truth ? "TRUE" : "FALSE", double.NaN),
                var text => (Convert.ToString(text, CultureInfo.InvariantCulture)!.Trim(), double.NaN),
            };
        }
        return new CsvRow(line, cells) { Values = values };
    }

    /// <summary>A format may give a number leading zeros, as in a postcode, or a unit, as in 0 "kg".</summary>
    private static (string Text, double Value) Number(double number, string? format)
    {
        if (!double.IsFinite(number))
            return ("#NUM", double.NaN);
        if (format is ['0', '0', ..] && !format.AsSpan().ContainsAnyExcept('0') && double.IsInteger(number))
            return (number.ToString(format, CultureInfo.InvariantCulture), number);
        // Fifteen digits are what a spreadsheet shows; the rest is the noise of its formulas.
        string text = number.ToString("G15", CultureInfo.InvariantCulture);
        string? word = format is [.., '"'] && format.Split('"') is [_, string quoted, ""] ? quoted : null;
        if (word is not null && Unit.Of(word) is { Dimension: not (Dimension.Money or Dimension.Angle) })
            return ($"{text}{(Numeral.IsAmbiguous(text) ? "0" : "")} {word.Trim()}", double.NaN);
        return (text, text.Length > 15 ? double.Parse(text, CultureInfo.InvariantCulture) : number);
    }

    // A time with no date counts from the workbook's first day, which is the last of 1899 or the first of 1904.
    private static string Moment(DateTime time) => time switch
    {
        { Year: <= 1900 } => Time(time - new DateTime(1899, 12, 31, 0, 0, 0, DateTimeKind.Unspecified)),
        { Year: 1904 } => Time(time - new DateTime(1904, 1, 1, 0, 0, 0, DateTimeKind.Unspecified)),
        { TimeOfDay.Ticks: 0 } => Invariant($"{time:yyyy-MM-dd}"),
        _ => Invariant($"{time:yyyy-MM-dd} {Time(time.TimeOfDay)}"),
    };

    private static string Time(TimeSpan time)
    {
        (long minutes, long seconds) = Math.DivRem((long)Math.Round(time.TotalSeconds), 60);
        return seconds == 0 ? Clock.Format(minutes) : Invariant($"{Clock.Format(minutes)}:{seconds:00}");
    }
}
