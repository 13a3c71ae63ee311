namespace AntMstVrp.Experiments.Statistics;

/// <summary>Two variants, compared over the instances that both solved and on each of them.</summary>
/// <param name="First">One variant.</param>
/// <param name="Second">The other.</param>
/// <param name="Gaps">The first's mean gap less the second's, so below 0 the first is better.</param>
/// <param name="Instances">The test of each instance's runs.</param>
internal sealed record Pair(VariantSummary First, VariantSummary Second, Contrast Gaps, IReadOnlyList<InstanceTest> Instances)
{
    /// <summary>The better of the two over all instances; null when there is no detectable difference.</summary>
    public VariantSummary? Winner => Gaps.Sign == 0 ? null : Gaps.Sign < 0 ? First : Second;

    /// <summary>The instances on which the two detectably differ.</summary>
    public int Differing => Instances.Count(test => test.Winner is not null);

    public static Pair Of(VariantSummary first, VariantSummary second)
    {
        var gaps = new Contrast(first.Outcomes.Zip(second.Outcomes, (a, b) => a.MeanGap - b.MeanGap));
        return new(first, second, gaps, InstanceTest.All(first, second));
    }

    /// <summary>Every pair or, with a baseline, every other variant against it; corrected as one family.</summary>
    public static IReadOnlyList<Pair> All(
        IReadOnlyList<VariantSummary> summaries, VariantSummary? baseline, CancellationToken cancellation)
    {
        Pair[] pairs = baseline is null
            ? [.. summaries.SelectMany((first, index) => summaries.Skip(index + 1), Test)]
            : [.. summaries.Where(summary => summary != baseline).Select(summary => Test(summary, baseline))];
        Contrast[] corrected = Contrast.Corrected([.. pairs.Select(pair => pair.Gaps)]);
        return [.. pairs.Zip(corrected, (pair, gaps) => pair with { Gaps = gaps })];

        Pair Test(VariantSummary first, VariantSummary second)
        {
            cancellation.ThrowIfCancellationRequested();
            return Of(first, second);
        }
    }

    /// <summary>The first's mean gap less the second's, on the instance at this place in the plan.</summary>
    public double? DifferenceOn(int instance) => First.Outcomes[instance].MeanGap - Second.Outcomes[instance].MeanGap;

    /// <summary>The size and the difference of each instance that both solved.</summary>
    public IEnumerable<(int Customers, double Difference)> BySize() =>
        from test in Instances
        where test.Difference is not null
        select (test.Result.Instance.Customers, Ranks.WithoutNoise(test.Difference!.Value));

    /// <summary>The names of the instances on which <paramref name="summary"/> is detectably the better.</summary>
    public string[] WonBy(VariantSummary summary) =>
        [.. Instances.Where(test => test.Winner == summary).Select(test => test.Result.Instance.Name)];

    /// <summary>The same pair with the other variant first.</summary>
    public Pair Reversed() =>
        new(Second, First, Gaps.Negated(), [.. Instances.Select(test => test with { Difference = -test.Difference })]);
}
