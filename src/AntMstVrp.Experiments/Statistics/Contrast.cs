namespace AntMstVrp.Experiments.Statistics;

/// <summary>A difference measured on each of several instances, and the test of whether it leans one way.</summary>
internal sealed record Contrast
{
    public const double SignificanceLevel = 0.05;

    /// <summary>Leaves out the instances on which there is no difference to measure.</summary>
    public Contrast(IEnumerable<double?> differences)
    {
        Differences = [.. differences.OfType<double>().Select(Ranks.WithoutNoise)];
        Sample = Sample.Of(Differences);
        Test = SignedRank.Test(Differences);
        CorrectedP = Test.P;
    }

    public double[] Differences { get; }

    /// <summary>Null when no instance has a difference.</summary>
    public Sample? Sample { get; }

    public SignedRank Test { get; }

    /// <summary>The p-value after Holm's correction over the contrasts that were tested together.</summary>
    public double CorrectedP { get; private init; }

    /// <summary>
    /// How large a true difference the test could have missed; null when it found one, or had no data.
    /// </summary>
    public double? CouldMiss => Sample is null || Sign != 0 ? null : Power.Detectable(Sample, FamilySize);

    private int FamilySize { get; init; } = 1;

    public int Below => Differences.Count(difference => difference < 0);

    public int Ties => Differences.Count(difference => difference == 0);

    public int Above => Differences.Count(difference => difference > 0);

    /// <summary>−1 when the differences are detectably below 0, 1 when above, and otherwise 0.</summary>
    public int Sign => CorrectedP >= SignificanceLevel ? 0 : Test.Negative > Test.Positive ? -1 : 1;

    /// <summary>The fewest instances on which a clean sweep is significant, among this many tests.</summary>
    public static int InstancesNeeded(int tests) => (int)Math.Floor(Math.Log2(2 * Math.Max(tests, 1) / SignificanceLevel)) + 1;

    public static Contrast[] Corrected(IReadOnlyList<Contrast> family)
    {
        // One with no instance was not tested, and must not weaken the others.
        var corrected = new Queue<double>(Holm.Correct([.. family.Where(each => each.Sample is not null).Select(each => each.Test.P)]));
        int size = corrected.Count;
        return [.. family.Select(each =>
            each.Sample is null ? each : each with { CorrectedP = corrected.Dequeue(), FamilySize = size })];
    }

    public Contrast Negated() =>
        new(Differences.Select(difference => (double?)-difference)) { CorrectedP = CorrectedP, FamilySize = FamilySize };
}
