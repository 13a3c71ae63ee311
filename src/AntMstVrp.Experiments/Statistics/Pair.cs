namespace AntMstVrp.Experiments.Statistics;

/// <summary>Two variants, paired by instance. A difference is the first's mean gap less the second's, so below 0 the first is better.</summary>
/// <param name="First">The earlier in the plan.</param>
/// <param name="Second">The later.</param>
/// <param name="Differences">One for each instance that both solved.</param>
internal sealed record Pair(Contender First, Contender Second, double[] Differences)
{
    public const double SignificanceLevel = 0.05;

    // Equal routes summed in another order differ in their last bits, and must still tie.
    private const int Decimals = 9;

    public Sample? Sample { get; } = Sample.Of(Differences);

    public SignedRank Test { get; } = SignedRank.Test(Differences);

    /// <summary>The p-value after Holm's correction over all the pairs.</summary>
    public double CorrectedP { get; private init; }

    public int Wins => Differences.Count(difference => difference < 0);

    public int Ties => Differences.Count(difference => difference == 0);

    public int Losses => Differences.Count(difference => difference > 0);

    /// <summary>The better of the two; null when there is no detectable difference.</summary>
    public Contender? Winner => CorrectedP >= SignificanceLevel ? null : Test.Negative > Test.Positive ? First : Second;

    public static IReadOnlyList<Pair> All(IReadOnlyList<Contender> contenders)
    {
        Pair[] pairs = [.. contenders.SelectMany((first, index) => contenders.Skip(index + 1).Select(second => Of(first, second)))];
        // A pair with no instance in common was not tested, and must not weaken the others.
        Pair[] tested = [.. pairs.Where(pair => pair.Sample is not null)];
        double[] corrected = Holm.Correct([.. tested.Select(pair => pair.Test.P)]);
        int next = 0;
        return [.. pairs.Select(pair => pair with { CorrectedP = pair.Sample is null ? 1 : corrected[next++] })];
    }

    /// <summary>The same pair with the other variant first.</summary>
    public Pair Reversed() => new(Second, First, Array.ConvertAll(Differences, difference => -difference)) { CorrectedP = CorrectedP };

    private static Pair Of(Contender first, Contender second) => new(first, second,
        [.. first.Outcomes.Zip(second.Outcomes, (a, b) => a.MeanGap - b.MeanGap).OfType<double>().Select(difference => Math.Round(difference, Decimals))]);
}
