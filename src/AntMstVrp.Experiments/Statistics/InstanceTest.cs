namespace AntMstVrp.Experiments.Statistics;

/// <summary>Whether the runs of two variants differ on one instance.</summary>
/// <param name="Result">The instance.</param>
/// <param name="Difference">The first's mean gap less the second's.</param>
/// <param name="P">From the rank-sum test.</param>
/// <param name="CorrectedP">After Holm's correction over the pair's instances.</param>
/// <param name="Winner">The better variant; null when there is no detectable difference.</param>
internal sealed record InstanceTest(InstanceResult Result, double? Difference, double P, double CorrectedP, VariantSummary? Winner)
{
    /// <summary>How large a true difference, in points, the test could have missed; null when it found one.</summary>
    public double? CouldMiss { get; private init; }

    /// <summary>One test for each instance that both solved.</summary>
    public static InstanceTest[] All(VariantSummary first, VariantSummary second)
    {
        (Outcome First, Outcome Second)[] shared =
            [.. first.Outcomes.Zip(second.Outcomes).Where(both => both is ({ Feasible: > 0 }, { Feasible: > 0 }))];
        RankSum[] tests = [.. shared.Select(both => RankSum.Test(Gaps(both.First), Gaps(both.Second)))];
        double[] corrected = Holm.Correct([.. tests.Select(test => test.P)]);
        return [.. shared.Select((both, index) => Of(both.First, both.Second, tests[index], corrected[index]))];

        InstanceTest Of(Outcome a, Outcome b, RankSum test, double p)
        {
            VariantSummary? winner = p >= Contrast.SignificanceLevel ? null : test.FirstIsLower ? first : second;
            double? difference = a.MeanGap - b.MeanGap;
            double? missed = winner is null && difference is not null
                ? Power.Detectable(Sample.Of(Gaps(a))!, Sample.Of(Gaps(b))!, shared.Length)
                : null;
            return new(a.Result, difference, test.P, p, winner) { CouldMiss = missed };
        }
    }

    /// <summary>The fewest runs of each variant with which one of this many instances can show a difference.</summary>
    public static int RunsNeeded(int instances)
    {
        int runs = 1;
        // When all runs of one beat all runs of the other, p is 2 over the number of ways to deal them.
        for (double deals = 2; 2 * instances / deals >= Contrast.SignificanceLevel; runs++)
            deals *= (2.0 * runs + 1) * (2 * runs + 2) / ((runs + 1) * (runs + 1));
        return runs;
    }

    // Above a reference of 0 there is no gap, and the cost ranks the same way.
    private static double[] Gaps(Outcome outcome) =>
        [.. outcome.Runs.Select(run => outcome.Result.Gap(run.Cost) ?? run.Cost).OfType<double>().Select(Ranks.WithoutNoise)];
}
