using System.Globalization;
using AntMstVrp.Experiments.Plans;
using AntMstVrp.Experiments.Statistics;
using AntMstVrp.Experiments.Tables;
using AntMstVrp.Problem;

namespace AntMstVrp.Experiments.Reports;

/// <summary>The cells and columns that several tables have.</summary>
internal static class Cells
{
    public static Cell Cost(InstanceResult result, double? cost) => Cell.Of(cost, Decimals(result));

    /// <summary>A mean or a spread, which has a decimal even when costs are whole.</summary>
    public static Cell MeanCost(InstanceResult result, double? cost) => Cell.Of(cost, Math.Max(Decimals(result), 1));

    public static Cell Share(int count, int of) => new($"{Numbers.Whole(count)}/{Numbers.Whole(of)}", Numbers.Whole(count));

    public static Cell Name(VariantSummary? summary) => summary is null ? Cell.None : new(summary.Tag, summary.Label);

    public static Cell P(double? p) => Cell.Of(p, Numbers.Probability);

    /// <summary>
    /// The mean of each row's differences, its interval, and its p-value before and after correction.
    /// </summary>
    public static Column[] Tested<T>(Rows<T> rows, Func<T, Contrast> contrast) =>
    [
        rows.Percent("mean_difference", "Diff.", row => contrast(row).Sample?.Mean),
        rows.Percent("ci95_low", "95% from", row => contrast(row).Sample?.ConfidenceInterval()?.Low),
        rows.Percent("ci95_high", "to", row => contrast(row).Sample?.ConfidenceInterval()?.High),
        rows.Number("p", "p", row => P(contrast(row).Sample is null ? null : contrast(row).Test.P)),
        rows.Number("p_holm", "Holm p", row => P(contrast(row).Sample is null ? null : contrast(row).CorrectedP)),
    ];

    /// <summary>What kind of instance each row is of, for CSV.</summary>
    public static IEnumerable<Column> Features<T>(Rows<T> rows, Func<T, PlanInstance> instance) => new[]
    {
        rows.Number("customers", "", row => Cell.Of(instance(row).Customers)),
        rows.Number("route_size", "", row => Cell.Of(instance(row).Features?.RouteSize, 2)),
        rows.Detail("layout", row => instance(row).Features?.Layout ?? ""),
        rows.Detail("depot", row => instance(row).Features?.Depot ?? ""),
        rows.Number("demand_spread", "", row => Cell.Of(instance(row).Features?.DemandSpread, 3)),
        rows.Detail("set", row => instance(row).Set ?? ""),
    }.Select(column => column.ShownIf(false).Appended());

    /// <summary>A CSV column for each swept parameter. The threads have one already.</summary>
    public static IEnumerable<Column> Swept<T>(Analysis analysis, Rows<T> rows, Func<T, Variant> variant) =>
        from name in analysis.SweptParameters
        where name != "threads"
        let column = rows.Detail(name, row => Setting(variant(row), name)).Appended()
        // As text, a negative number would be quoted against being taken for a formula.
        select column with { IsText = !column.Cells.All(cell => cell.Data == "" || IsNumber(cell.Data)) };

    private static string Setting(Variant variant, string name) =>
        variant.Swept?.GetValueOrDefault(name) ?? variant.Parameters.GetValueOrDefault(name, "");

    private static bool IsNumber(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
        && double.IsFinite(value);

    private static int Decimals(InstanceResult result) => result.Instance.Rounding.CostDecimals(result.Reference ?? 0);
}
