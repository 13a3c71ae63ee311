using AntMstVrp.Experiments.Statistics;
using AntMstVrp.Experiments.Tables;

namespace AntMstVrp.Experiments.Profiling;

/// <summary>Times and ratios as the tables of a profile show them.</summary>
internal static class TimeCells
{
    /// <summary>Three digits, or all those before the point.</summary>
    public static Cell Time(double? time) =>
        Cell.Of(time, value => Numbers.Fixed(value, value >= 99.95 ? 0 : value >= 9.995 ? 1 : 2));

    /// <summary>A ratio and the ends of its interval.</summary>
    public static Column[] Ratio<T>(Rows<T> rows, Func<T, double?> ratio, Func<T, Interval?> interval) =>
    [
        rows.Number("ratio", "Ratio", row => Cell.Of(ratio(row), 2)),
        .. Ends(rows, interval),
    ];

    public static Column[] Ends<T>(Rows<T> rows, Func<T, Interval?> interval) =>
    [
        rows.Number("ci95_low", "95% from", row => Cell.Of(interval(row)?.Low, 2)),
        rows.Number("ci95_high", "to", row => Cell.Of(interval(row)?.High, 2)),
    ];

    /// <summary>A number that only CSV has.</summary>
    public static Column Figure<T>(this Rows<T> rows, string key, Func<T, double?> value) =>
        rows.Number(key, key, row => Cell.Of(value(row), 0)) with { CsvOnly = true };
}
