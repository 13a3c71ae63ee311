namespace AntMstVrp.Experiments.Statistics;

/// <summary>Holm's step-down correction, which bounds the chance of any false finding among several tests.</summary>
internal static class Holm
{
    /// <summary>The corrected p-values, in the order given.</summary>
    public static double[] Correct(IReadOnlyList<double> pValues)
    {
        double[] corrected = new double[pValues.Count];
        double largest = 0;
        int remaining = pValues.Count;
        foreach (int test in Enumerable.Range(0, pValues.Count).OrderBy(test => pValues[test]))
            corrected[test] = largest = Math.Clamp(remaining-- * pValues[test], largest, 1);
        return corrected;
    }
}
