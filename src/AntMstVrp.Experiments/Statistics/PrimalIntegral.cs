using AntMstVrp.Experiments.Runs;

namespace AntMstVrp.Experiments.Statistics;

/// <summary>
/// The score of the 12th DIMACS challenge, which rewards finding good solutions early. It is at most 10.
/// </summary>
internal static class PrimalIntegral
{
    private const double Ceiling = 1.1;

    /// <summary>
    /// 100 × (the time-average of the best cost so far ÷ the reference − 1), counting 1.1 × the reference until a
    /// better cost is found.
    /// </summary>
    public static double Of(IEnumerable<TracePoint> trace, double reference, double seconds)
    {
        double area = 0, since = 0, best = Ceiling;
        foreach (TracePoint point in trace.Where(point => point.Seconds <= seconds))
        {
            area += best * (point.Seconds - since);
            (since, best) = (point.Seconds, Math.Min(best, point.Cost / reference));
        }
        return 100 * ((area + best * (seconds - since)) / seconds - 1);
    }
}
