namespace AntMstVrp.Experiments.Tables;

/// <summary>Makes the columns of a table that has one row for each item.</summary>
internal sealed class Rows<T>(IReadOnlyList<T> items)
{
    public Column Number(string key, string title, Func<T, Cell> cell) => new(key, title, [.. items.Select(cell)]);

    public Column Text(string key, string title, Func<T, Cell> cell) => Number(key, title, cell) with { IsText = true };

    public Column Detail(string key, Func<T, string> text) => Text(key, key, item => Cell.Of(text(item))) with { CsvOnly = true };

    /// <summary>Percentages, with their mean as the footer.</summary>
    public Column Averaged(string key, string title, Func<T, double?> percent) =>
        Number(key, title, item => Cell.Percent(percent(item))) with { Footer = Cell.Percent(items.Average(percent)).Text };
}
