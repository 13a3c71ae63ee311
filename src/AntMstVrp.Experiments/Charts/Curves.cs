using AntMstVrp.Experiments.Runs;
using AntMstVrp.Experiments.Statistics;
using OxyPlot;

namespace AntMstVrp.Experiments.Charts;

/// <summary>A run with the instance that its gaps are measured on.</summary>
internal sealed record Track(InstanceResult Result, RunRecord Run)
{
    public double? FinalGap => Result.Gap(Run.Cost);

    /// <summary>The variant's runs on the instances that have a reference.</summary>
    public static Track[] All(VariantSummary summary) => [.. summary.Outcomes
        .Where(outcome => outcome.Result.Reference is not null)
        .SelectMany(outcome => outcome.Runs.Select(run => new Track(outcome.Result, run)))];

    /// <summary>
    /// The gap of the last improvement that has <paramref name="happened"/>; infinite before the first.
    /// </summary>
    public double GapWhen(Predicate<TracePoint> happened)
    {
        int last = Array.FindLastIndex(Run.Trace, happened);
        return (last < 0 ? null : Result.Gap(Run.Trace[last].Cost)) ?? double.PositiveInfinity;
    }
}

/// <summary>
/// Curves through many runs' traces, sampled at a fixed number of points so that a report stays small.
/// </summary>
internal static class Curves
{
    private const int Samples = 80;
    private const double ShortestTime = 1e-6;

    private static readonly double[] Targets = [0, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 3, 4, 5, 6, 8, 10, 15, 20, 30, 50];

    public static DataPoint[] MeanByIteration(Track[] tracks) => tracks.Length == 0 ? [] : Finite(
        Steps(1, tracks.Max(track => track.Run.Iterations ?? 1)).Select(step => Math.Round(step)).Distinct(),
        iteration => tracks.Average(track => track.GapWhen(point => point.Iteration <= iteration)));

    /// <summary>The median, because a mean would not exist until the slowest run has its first solution.</summary>
    public static DataPoint[] MedianByTime(Track[] tracks) => Finite(Times(tracks), seconds =>
        Sample.Of(tracks.Select(track => track.GapWhen(point => point.Seconds <= seconds)))!.Quantile(0.5));

    public static DataPoint[] ShareAtTarget(Track[] tracks, double target)
    {
        double[] arrivals = [.. tracks.Select(track => track.Run.Trace
            .Where(point => track.Result.Gap(point.Cost - track.Result.Tolerance) <= target || point.Cost == 0)
            .Select(point => point.Seconds).DefaultIfEmpty(double.PositiveInfinity).First())];
        DataPoint[] shares = Finite(Times(tracks), seconds => 100.0 * arrivals.Count(arrival => arrival <= seconds) / tracks.Length);
        // Stairs, since a share changes only in steps.
        return [.. shares.SelectMany((point, index) => new[] { new DataPoint(point.X, index == 0 ? 0 : shares[index - 1].Y), point })];
    }

    /// <summary>The smallest round gap that half of the feasible runs reach.</summary>
    public static double Target(IEnumerable<Track> tracks)
    {
        IEnumerable<double?> gaps = tracks.Select(track => track.Result.Gap(track.Run.Cost - track.Result.Tolerance));
        double median = Sample.Of(gaps.OfType<double>())?.Quantile(0.5) ?? 0;
        return Targets.FirstOrDefault(target => target >= median, Math.Ceiling(median));
    }

    private static IEnumerable<double> Times(Track[] tracks)
    {
        Track[] traced = [.. tracks.Where(track => track.Run.Trace.Length > 0)];
        return traced.Length == 0 ? [] : Steps(
            Math.Max(traced.Min(track => track.Run.Trace[0].Seconds), ShortestTime),
            traced.Max(track => Math.Max(track.Run.Seconds, track.Run.Trace[^1].Seconds)));
    }

    /// <summary>Evenly spaced on a logarithmic axis, with both ends exact.</summary>
    private static IEnumerable<double> Steps(double first, double last) => last <= first ? [first]
        : Enumerable.Range(0, Samples).Select(step => first * Math.Pow(last / first, (double)step / Samples)).Append(last);

    private static DataPoint[] Finite(IEnumerable<double> steps, Func<double, double> value) =>
        [.. steps.Select(step => new DataPoint(step, value(step))).Where(point => double.IsFinite(point.Y))];
}
