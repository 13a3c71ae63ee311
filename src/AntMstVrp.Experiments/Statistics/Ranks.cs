namespace AntMstVrp.Experiments.Statistics;

/// <summary>What the rank tests share.</summary>
internal static class Ranks
{
    /// <summary>
    /// Twice the rank of each value, from 1. Equal values share their mean rank, which doubling keeps whole.
    /// </summary>
    public static int[] Doubled(IEnumerable<double> values)
    {
        double[] sorted = [.. values];
        int[] places = [.. Enumerable.Range(0, sorted.Length)], ranks = new int[sorted.Length];
        Array.Sort(sorted, places);
        for (int start = 0, end = 0; start < sorted.Length; start = end)
        {
            while (end < sorted.Length && sorted[end].Equals(sorted[start]))
                end++;
            foreach (int place in places.AsSpan(start..end))
                ranks[place] = start + 1 + end;
        }
        return ranks;
    }

    /// <summary>The rank of each value less the mean rank.</summary>
    public static double[] Centred(IEnumerable<double> values)
    {
        int[] doubled = Doubled(values);
        return Array.ConvertAll(doubled, rank => (rank - doubled.Length - 1) / 2.0);
    }

    /// <summary>Rounds a percentage, so that equal routes still tie when their sums differ in the last bits.</summary>
    public static double WithoutNoise(double percent) => Math.Round(percent, 9);
}
