namespace AntMstVrp.Experiments.Statistics;

/// <summary>What one swept parameter does to one solver's mean gap, averaged over the other parameters.</summary>
/// <param name="Solver">The label that the sweep varied.</param>
/// <param name="Parameter">Its name.</param>
/// <param name="Values">The mean gap at each value, from the lowest gap to the highest.</param>
/// <param name="P">Of the values making no difference, after Holm's correction over the parameters.</param>
internal sealed record ParameterEffect(string Solver, string Parameter, (string Value, double Gap)[] Values, double P)
{
    public double Range => Values[^1].Gap - Values[0].Gap;

    /// <summary>One for each solver and parameter that has two values or more, the largest first.</summary>
    public static ParameterEffect[] All(IEnumerable<SweepGrid> sweeps)
    {
        ParameterEffect[] effects =
        [
            .. sweeps.SelectMany(sweep => sweep.Parameters, Of)
                .OfType<ParameterEffect>()
                .OrderByDescending(effect => effect.Range),
        ];
        double[] corrected = Holm.Correct([.. effects.Select(effect => effect.P)]);
        return [.. effects.Zip(corrected, (effect, p) => effect with { P = p })];
    }

    private static ParameterEffect? Of(SweepGrid sweep, string parameter)
    {
        IGrouping<string, VariantSummary>[] levels = sweep.By(parameter);
        VariantSummary[] swept = [.. levels.SelectMany(level => level)];
        // A mean over only those that solved an instance would favour the values that failed.
        double[][] blocks =
        [
            .. from instance in Enumerable.Range(0, swept[0].Outcomes.Count)
               where swept.All(summary => summary.Outcomes[instance].MeanGap is not null)
               select Array.ConvertAll(levels, level => MeanGap(level, instance)),
        ];
        if (levels.Length < 2 || blocks.Length == 0)
            return null;
        double p = levels.Length == 2
            ? new Contrast(blocks.Select(block => (double?)(block[1] - block[0]))).Test.P
            : Friedman.Test(blocks).P;
        IEnumerable<(string Value, double Gap)> values =
            levels.Select((level, index) => (level.Key, blocks.Average(block => block[index])));
        return new(sweep.Solver, parameter, [.. values.OrderBy(value => value.Gap)], p);

        double MeanGap(IEnumerable<VariantSummary> level, int instance) =>
            Ranks.WithoutNoise(sweep.Mean(level, summary => summary.Outcomes[instance].MeanGap!.Value));
    }
}
