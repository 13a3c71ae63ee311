namespace AntMstVrp.Experiments.Statistics;

/// <summary>
/// A time, or a ratio of two, from independent measurements. Noise multiplies times, so the statistics are those of
/// their logarithms.
/// </summary>
internal sealed record TimeEstimate(Estimate Logarithm)
{
    public double Value => Math.Exp(Logarithm.Value);

    /// <summary>The trimmed geometric mean of the times that are positive; null when none is.</summary>
    public static TimeEstimate? Of(IEnumerable<double> times) =>
        times.Where(time => time > 0).Select(time => Math.Log(time)).ToArray() is [_, ..] logarithms
            ? new(Estimate.TrimmedMean(logarithms))
            : null;

    /// <summary>The exponent k of the power law, time = c × size^k, that fits best; null for a single size.</summary>
    public static Estimate? Exponent(IEnumerable<(double Size, double Time)> points) =>
        Estimate.Slope([.. points.Select(point => (Math.Log(point.Size), Math.Log(point.Time)))]);

    public TimeEstimate Over(TimeEstimate other) => new(Logarithm.Minus(other.Logarithm));

    /// <summary>Null when there was a single measurement.</summary>
    public Interval? Interval(double confidence = Estimate.UsualConfidence) =>
        Logarithm.Interval(confidence) is { } range ? new(Math.Exp(range.Low), Math.Exp(range.High)) : null;
}
