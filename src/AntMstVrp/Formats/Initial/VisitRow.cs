using System.Globalization;

namespace AntMstVrp.Formats;

/// <summary>A row of a routes CSV. A text that the row lacks is empty.</summary>
internal sealed record VisitRow(
    string Vehicle, string VehicleType, double Order, string Id, string Name, int? Node, double? Demand, Point? Position)
{
    /// <summary>What to call the stop in a message.</summary>
    public string Label => Name.Length > 0 ? Name : Id.Length > 0 ? Id : Node?.ToString(CultureInfo.InvariantCulture) ?? "";

    /// <summary>The rows that have a vehicle; null if the file is no routes CSV.</summary>
    public static List<VisitRow>? ReadAll(TextFile file)
    {
        foreach (char separator in Sheet.Separators)
        {
            var sheet = new Sheet(file, separator);
            foreach (CsvRow header in sheet.Top.Where(row => row.Width > 1).Take(1))
            {
                string[] headings = Array.ConvertAll(header.Cells, Spelling.Letters);
                if (headings.Contains("vehicle"))
                    return ReadAll(sheet, header.Line, headings);
                if (headings.Intersect(["id", "name", "customer"]).Any())
                    throw file.Error(header.Line, "a routes CSV needs a column 'vehicle'; this looks like a list of stops");
            }
        }

        return null;
    }

    public static int? Whole(string cell) =>
        int.TryParse(cell, NumberStyles.None, CultureInfo.InvariantCulture, out int number) ? number : null;

    private static List<VisitRow> ReadAll(Sheet sheet, int headerLine, string[] headings)
    {
        // Our own columns come before those carried along from the input, which may have the same headings.
        int Column(params string[] names) => Array.FindIndex(headings, names.Contains);
        (int vehicle, int type, int order) = (Column("vehicle"), Column("vehicletype"), Column("order"));
        (int id, int name, int node) = (Column("id"), Column("name"), Column("customer"));
        (int demand, int x, int y) = (Column("demand"), Column("x", "latitude"), Column("y", "longitude"));
        if (id < 0 && name < 0 && node < 0)
            throw sheet.Error(headerLine, "a routes CSV needs a column 'id', 'name' or 'customer' to tell the stops by");

        List<VisitRow> rows = [];
        foreach (CsvRow row in sheet.Rows(headerLine).Skip(1).Where(row => row[vehicle] is not ("" or RoutesFile.Unserved)))
        {
            double place = row[order].Length == 0 ? double.MaxValue
                : Number(row[order]) ?? throw sheet.Error(row.Line, $"the order {SafeText.Quote(row[order])} is not a number");
            Point? position = (Number(row[x]), Number(row[y])) is ({ } first, { } second) ? new Point(first, second) : null;
            var visit = new VisitRow(row[vehicle], row[type], place, row[id], row[name], Whole(row[node]), Number(row[demand]), position);
            if (visit.Label.Length == 0)
                throw sheet.Error(row.Line, "the row has a vehicle, but no id, name or customer number");
            rows.Add(visit);
        }

        return rows;
    }

    // A spreadsheet may have saved the file again with decimal commas. We never write a mark between thousands.
    private static double? Number(string cell) =>
        double.TryParse(cell.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out double number) ? number : null;
}
