namespace AntMstVrp.Experiments.Tables;

/// <summary>Makes the columns of a table that has one row for each item.</summary>
internal sealed class Rows<T>(IReadOnlyList<T> items)
{
    public Column Number(string key, string title, Func<T, Cell> cell) => new(key, title, [.. items.Select(cell)]);

    public Column Text(string key, string title, Func<T, Cell> cell) => Number(key, title, cell) with { IsText = true };

    public Column Detail(string key, Func<T, string> text) => Text(key, key, item => Cell.Of(text(item))) with { CsvOnly = true };

    /// <summary>Percentages with two decimals, or three when most are small.</summary>
    public Column Percent(string key, string title, Func<T, double?> percent, bool averaged = false)
    {
        double[] sizes = [.. items.Select(percent).OfType<double>().Select(Math.Abs).Where(size => size >= 0.0005).Order()];
        int decimals = Numbers.PercentDecimals(sizes.ElementAtOrDefault(sizes.Length / 2));
        Column column = Number(key, title, item => Cell.Of(percent(item), decimals));
        return column with { Footer = averaged ? Cell.Of(items.Average(percent), decimals).Text : null };
    }

    public Column Averaged(string key, string title, Func<T, double?> percent) => Percent(key, title, percent, averaged: true);

    /// <summary>Times, with enough decimals to show a digit of the shortest.</summary>
    public Column Seconds(Func<T, double?> seconds, string key = "seconds", string title = "Time s")
    {
        int decimals = Math.Max(Numbers.DecimalsFor(items.Min(seconds) ?? 0, digits: 1), items.Max(seconds) < 1 ? 3 : 2);
        return Number(key, title, item => Cell.Of(seconds(item), decimals));
    }
}
