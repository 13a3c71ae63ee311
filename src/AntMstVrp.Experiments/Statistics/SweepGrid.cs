namespace AntMstVrp.Experiments.Statistics;

/// <summary>The variants that a sweep made of one solver.</summary>
internal sealed class SweepGrid
{
    private readonly VariantSummary[] variants;
    private readonly Dictionary<VariantSummary, double> points;

    private SweepGrid(IGrouping<string, VariantSummary> swept)
    {
        Solver = swept.Key;
        variants = [.. swept];
        Parameters = [.. variants.SelectMany(summary => summary.Variant.Swept!.Keys).Distinct()];
        Dictionary<string, int> values = Parameters.ToDictionary(name => name, name => By(name).Length);
        points = variants.ToDictionary(summary => summary, summary =>
            Parameters.Where(name => !Has(summary, name)).Aggregate(1.0, (count, name) => count * values[name]));
    }

    /// <summary>The label that the sweep varied.</summary>
    public string Solver { get; }

    public IReadOnlyList<string> Parameters { get; }

    public static SweepGrid[] All(IEnumerable<VariantSummary> summaries) =>
    [
        .. from summary in summaries
           where summary.Variant is { SweptFrom: not null, Swept: not null }
           group summary by summary.Variant.SweptFrom! into swept
           select new SweepGrid(swept),
    ];

    public static bool Has(VariantSummary summary, string parameter) =>
        summary.Variant.Swept?.ContainsKey(parameter) == true;

    /// <summary>The variants that the parameter affects, by its value.</summary>
    public IGrouping<string, VariantSummary>[] By(string parameter) =>
        [.. variants.Where(summary => Has(summary, parameter)).GroupBy(summary => summary[parameter])];

    /// <summary>
    /// A mean over the grid's points. A variant that a parameter does not affect was run once, but counts for each of
    /// that parameter's values, so that the grid stays balanced.
    /// </summary>
    public double Mean(IEnumerable<VariantSummary> some, Func<VariantSummary, double> value) =>
        some.Sum(summary => points[summary] * value(summary)) / some.Sum(summary => points[summary]);
}
