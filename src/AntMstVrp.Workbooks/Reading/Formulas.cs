using System.Globalization;
using System.Text.RegularExpressions;
using AntMstVrp.Formats;

namespace AntMstVrp.Workbooks;

/// <summary>A formula whose value the workbook does not have.</summary>
internal sealed record PendingFormula(CellAddress At, string Text, NumberFormat Format);

/// <summary>
/// Calculates the formulas of a sheet that were saved with no value, if they use nothing but numbers, the sheet's own
/// cells, + - * /, brackets and SUM. Any other is left empty and listed, so that a reader can refuse it.
/// </summary>
internal sealed partial class Formulas(SheetContent sheet, PendingFormula[] formulas, bool countsFrom1904)
{
    private const int LongestFormula = 500, MostRounds = 20;

    private readonly HashSet<CellAddress> pending = [.. formulas.Select(formula => formula.At)];
    private readonly Queue<string> tokens = new();

    // So that a sum in every row cannot take the square of the sheet's size.
    private long cellsLeft = 20_000_000;

    /// <summary>A formula that uses a later one waits for the next round.</summary>
    public void Calculate()
    {
        for (int round = 0, before = -1; round < MostRounds && pending.Count != before; round++)
        {
            before = pending.Count;
            foreach (PendingFormula formula in formulas.Where(formula => pending.Contains(formula.At)))
            {
                if (Result(formula) is { } result && pending.Remove(formula.At))
                    Put(formula.At, result);
            }
        }
        sheet.Uncalculated.AddRange(formulas.Select(formula => formula.At).Where(pending.Contains));
        sheet.Uncalculated.ForEach(cell => Put(cell, ("", double.NaN)));
    }

    private (string Text, double Value)? Result(PendingFormula formula)
    {
        string text = formula.Text.Trim().TrimStart('=');
        if (CellAddress.Parse(text) is { } source && !pending.Contains(source) && RowAt(source.Line) is var row
            && row[source.Column].Length > 0 && row.ValueAt(source.Column) is null)
        {
            return (row[source.Column], double.NaN);
        }
        tokens.Clear();
        foreach (Match token in Token().Matches(text.Length > LongestFormula ? "" : text))
            tokens.Enqueue(token.Value);
        double value = Sum();
        return tokens.Count == 0 && double.IsFinite(value) ? formula.Format.Show(value, countsFrom1904) : null;
    }

    // Whatever cannot be calculated is NaN, which spreads to the result.
    private double Sum()
    {
        double value = Product();
        while (tokens.TryPeek(out string? sign) && sign is "+" or "-")
            value = tokens.Dequeue() == "+" ? value + Product() : value - Product();
        return value;
    }

    private double Product()
    {
        double value = Factor();
        while (tokens.TryPeek(out string? sign) && sign is "*" or "/")
            value = tokens.Dequeue() == "*" ? value * Factor() : value / Factor();
        return value;
    }

    private double Factor() => (tokens.TryDequeue(out string? token) ? token.ToUpperInvariant() : "") switch
    {
        "+" => Factor(),
        "-" => -Factor(),
        "(" => Closed(Sum()),
        "SUM(" => Closed(Arguments()),
        var text when double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) => number,
        var text => CellAddress.Parse(text) is { } cell ? ValueOf(RowAt(cell.Line), cell.Column) : double.NaN,
    };

    private double Closed(double value) => Takes(")") ? value : double.NaN;

    private double Arguments()
    {
        double total = 0;
        do
        {
            string[] ends = tokens.TryPeek(out string? next) ? next.Split(':') : [];
            total += ends is [string first, string last] && Takes(next!) ? Range(first, last) : Sum();
        }
        while (Takes(","));
        return total;
    }

    private double Range(string from, string to)
    {
        if (CellAddress.Parse(from) is not { } first || CellAddress.Parse(to) is not { } last || first.Line > last.Line
            || first.Column > last.Column)
            return double.NaN;
        double total = 0;
        for (int at = sheet.IndexOf(first.Line); at < sheet.Rows.Count && sheet.Rows[at].Line <= last.Line
            && cellsLeft-- > 0; at++)
        {
            for (int column = first.Column; column <= last.Column && column < sheet.Rows[at].Cells.Length; column++,
                cellsLeft--)
                total += ValueOf(sheet.Rows[at], column);
        }
        return cellsLeft > 0 ? total : double.NaN;
    }

    private bool Takes(string token) => tokens.TryPeek(out string? next) && next == token && tokens.TryDequeue(out _);

    /// <summary>A time is a fraction of a day, as in any spreadsheet.</summary>
    private double ValueOf(CsvRow row, int column) =>
        pending.Contains(new CellAddress(row.Line, column)) ? double.NaN
        : row.ValueAt(column) is { } number ? number
        : row[column].Length == 0 ? sheet.Faulty.Count == 0 ? 0 : double.NaN
        : row[column].Contains(':', StringComparison.Ordinal) && Clock.Parse(row[column]) is { Date: "" } time
        ? time.Minutes / Clock.Day
        : double.NaN;

    private CsvRow RowAt(int line) =>
        sheet.IndexOf(line) is var at && at < sheet.Rows.Count && sheet.Rows[at].Line == line
            ? sheet.Rows[at]
            : new CsvRow(line, []);

    private void Put(CellAddress cell, (string Text, double Value) result)
    {
        CsvRow row = RowAt(cell.Line);
        (row.Cells[cell.Column], row.Values![cell.Column]) = result;
    }

    [GeneratedRegex(@"SUM\(|[0-9.]+(E[-+]?[0-9]+)?|[$A-Z0-9:]+|\S",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Token();
}
