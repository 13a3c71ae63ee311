namespace AntMstVrp.Tuned.Annealing;

/// <summary>The lengths that temperatures and penalties are measured in.</summary>
/// <param name="Mean">The mean leg, those at the depot included: the size of what a change of structure gains.</param>
/// <param name="Inner">The mean leg between customers: the size of what polishing gains.</param>
internal readonly record struct LegScale(double Mean, double Inner)
{
    // In a matrix, a leg this many times the median is a closed road and says nothing about the scale.
    private const double ClosedRoad = 1000;

    public static LegScale Of(Instance instance, IEnumerable<int[]> routes)
    {
        List<double> outer = [], inner = [];
        foreach (int[] route in routes.Where(route => route.Length > 0))
        {
            outer.AddRange(instance.Distance(0, route[0]), instance.Distance(route[^1], 0));
            for (int i = 1; i < route.Length; i++)
                inner.Add(instance.Distance(route[i - 1], route[i]));
        }
        if (instance.Metric == Metric.Explicit && inner.Concat(outer).Where(leg => leg > 0).Order().ToArray() is [_, ..] positive)
        {
            double longest = ClosedRoad * positive[(positive.Length - 1) / 2];
            inner.RemoveAll(leg => leg > longest);
            outer.RemoveAll(leg => leg > longest);
        }
        double innerSum = Sum(inner), sum = innerSum + Sum(outer), mean = sum > 0 ? sum / (inner.Count + outer.Count) : 1;
        return new(mean, innerSum > 0 ? innerSum / inner.Count : mean);
    }

    private static double Sum(List<double> legs) => legs.Aggregate(0.0, (sum, leg) => sum + leg);
}
