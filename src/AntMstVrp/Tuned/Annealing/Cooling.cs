namespace AntMstVrp.Tuned.Annealing;

/// <summary>A temperature that falls geometrically.</summary>
internal readonly record struct Cooling(double Start, double End)
{
    public double At(double progress) => Start * Math.Pow(End / Start, progress);

    /// <summary>The length that temperatures are measured in: the mean leg, with closed roads and other outliers cut down.</summary>
    public static double TypicalLeg(Instance instance, IEnumerable<int[]> routes)
    {
        List<double> legs = [];
        double inner = 0; int innerCount = 0;
        foreach (int[] route in routes)
        {
            for (int i = 0; i <= route.Length && route.Length > 0; i++)
            {
                legs.Add(instance.Distance(i > 0 ? route[i - 1] : 0, i < route.Length ? route[i] : 0));
                if (i > 0 && i < route.Length) { inner += legs[^1]; innerCount++; }
            }
        }
        double[] positive = [.. legs.Where(leg => leg > 0).Order()];
        if (positive.Length == 0)
            return 1;
        double cap = 1000 * positive[(positive.Length - 1) / 2];
        double mix = 0;
        return Math.Pow(legs.Average(leg => Math.Min(leg, cap)), 1 - mix) * Math.Pow(inner / innerCount, mix);
    }
}
