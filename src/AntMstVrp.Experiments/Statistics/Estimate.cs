using MathNet.Numerics.Distributions;

namespace AntMstVrp.Experiments.Statistics;

/// <summary>
/// An estimate whose error follows Student's distribution. Without degrees of freedom it has no interval.
/// </summary>
internal sealed record Estimate(double Value, double StandardError, double Freedom)
{
    public const double UsualConfidence = 0.95;

    /// <summary>
    /// The mean without the lowest and the highest fifth of the values, which an outlier therefore cannot move. Its
    /// error is Yuen's (1974), from the winsorised variance. Of up to four values it is the ordinary mean.
    /// </summary>
    public static Estimate TrimmedMean(IEnumerable<double> values)
    {
        double[] sorted = [.. values.Order()];
        int cut = sorted.Length / 5;
        double[] kept = sorted[cut..^cut];
        double[] winsorised = Array.ConvertAll(sorted, value => Math.Clamp(value, kept[0], kept[^1]));
        double centre = winsorised.Average();
        double squares = winsorised.Sum(value => (value - centre) * (value - centre));
        int freedom = kept.Length - 1;
        return new(kept.Average(), freedom == 0 ? 0 : Math.Sqrt(squares / (kept.Length * freedom)), freedom);
    }

    /// <summary>The slope of the line of least squares; null when all points have the same x.</summary>
    public static Estimate? Slope(IReadOnlyCollection<(double X, double Y)> points)
    {
        if (points.DistinctBy(point => point.X).Count() < 2)
            return null;
        double meanX = points.Average(point => point.X), meanY = points.Average(point => point.Y);
        (double X, double Y)[] centred = [.. points.Select(point => (point.X - meanX, point.Y - meanY))];
        double spread = centred.Sum(point => point.X * point.X);
        double slope = centred.Sum(point => point.X * point.Y) / spread;
        double residuals = centred.Sum(point => Math.Pow(point.Y - slope * point.X, 2));
        int freedom = points.Count - 2;
        return new(slope, freedom == 0 ? 0 : Math.Sqrt(residuals / freedom / spread), freedom);
    }

    /// <summary>The difference from an independent estimate, with Welch's degrees of freedom.</summary>
    public Estimate Minus(Estimate other)
    {
        double mine = StandardError * StandardError, theirs = other.StandardError * other.StandardError;
        double variance = mine + theirs;
        double freedom = Freedom == 0 || other.Freedom == 0 ? 0
            : variance == 0 ? Freedom + other.Freedom
            : variance * variance / (mine * mine / Freedom + theirs * theirs / other.Freedom);
        return new(Value - other.Value, Math.Sqrt(variance), freedom);
    }

    /// <summary>A mean, with the error of a single one of its values.</summary>
    public Estimate OfOneValue() => this with { StandardError = StandardError * Math.Sqrt(Freedom + 1) };

    public Interval? Interval(double confidence = UsualConfidence)
    {
        if (Freedom == 0)
            return null;
        double margin = StudentT.InvCDF(0, 1, Freedom, (1 + confidence) / 2) * StandardError;
        return new(Value - margin, Value + margin);
    }
}
