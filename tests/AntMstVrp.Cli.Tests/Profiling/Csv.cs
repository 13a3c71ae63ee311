using System.Globalization;
using Microsoft.VisualBasic.FileIO;

namespace AntMstVrp.Cli.Tests.Profiling;

/// <summary>Reads and edits a profile's tables without the product's own reader.</summary>
internal static class Csv
{
    public static List<Dictionary<string, string>> Read(string path)
    {
        using var parser = new TextFieldParser(path) { Delimiters = [","] };
        string[] titles = parser.ReadFields();
        List<Dictionary<string, string>> rows = [];
        while (parser.ReadFields() is { } cells)
            rows.Add(titles.Zip(cells).ToDictionary());
        return rows;
    }

    public static void Write(string path, List<Dictionary<string, string>> rows, char separator = ',')
    {
        IEnumerable<IEnumerable<string>> lines = [rows[0].Keys, .. rows.Select(row => row.Values)];
        File.WriteAllLines(path, lines.Select(cells => string.Join(separator, cells.Select(cell => $"\"{cell}\""))));
    }

    public static double Number(this Dictionary<string, string> row, string column) =>
        double.Parse(row[column], CultureInfo.InvariantCulture);
}
