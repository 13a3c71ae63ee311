using AntMstVrp.Problem;

namespace AntMstVrp.Formats;

/// <summary>Recognises the large numbers, such as 99999, by which a matrix says that there is no road.</summary>
internal static class ClosedRoads
{
    /// <summary>No smaller number is taken for a closed road.</summary>
    public const double Least = 999;

    // No detour is a thousand times the longest road, so a search takes such an entry only when it has no other way.
    private const double Prohibitive = 1000;

    // Closed roads may have several values; real ones then lie below them all.
    private const int MostLevels = 3;

    /// <summary>Replaces infinity, which a search cannot add up, with a prohibitive number.</summary>
    public static void MakeFinite(double[] matrix)
    {
        if (!matrix.AsSpan().Contains(double.PositiveInfinity))
            return;
        double longest = Math.Max(1, LargestBelow(matrix, double.PositiveInfinity));
        double powerOfTen = Math.Pow(10, Math.Ceiling(Math.Log10(Prohibitive * longest)));
        matrix.AsSpan().Replace(double.PositiveInfinity, Math.Min(InstanceRules.MaxValue, powerOfTen));
    }

    /// <summary>The least entry that stands for a closed road; infinity if none does.</summary>
    public static double Threshold(double[] matrix)
    {
        double threshold = double.PositiveInfinity, largest = LargestBelow(matrix, threshold);
        for (int level = 0; level < MostLevels && largest >= Least; level++)
        {
            double next = LargestBelow(matrix, largest);
            bool standsOut = next > 0 && largest >= (IsCustomary(largest) ? 3 : Prohibitive) * next;
            if (!standsOut)
                break;
            (threshold, largest) = (largest, next);
        }
        return threshold;
    }

    public static void WarnOfStopsCutOff(RoadMatrix matrix, NodeLabels labels, int nodes)
    {
        double closed = Threshold(matrix.Values);
        if (double.IsInfinity(closed))
            return;
        bool AreClosed(int node, int first, int step) =>
            Enumerable.Range(0, nodes).All(other => other == node || matrix.Values[first + other * step] >= closed);
        IEnumerable<string> LabelsWhere(Func<int, bool> holds) =>
            Enumerable.Range(0, nodes).Where(holds).Select(node => labels[node]);
        string[] unreached = [.. LabelsWhere(node => AreClosed(node, node, nodes))];
        string[] unleft = [.. LabelsWhere(node => AreClosed(node, node * nodes, 1)).Except(unreached)];
        if (unreached.Length > 0)
            matrix.Source.Warn($"{SafeText.List(unreached)} can be reached only by a closed road");
        if (unleft.Length > 0)
            matrix.Source.Warn($"{SafeText.List(unleft)} can be left only by a closed road");
    }

    private static bool IsCustomary(double value) =>
        value is short.MaxValue or ushort.MaxValue or int.MaxValue or uint.MaxValue
        || Math.Pow(10, Math.Round(Math.Log10(value))) - value is >= 0 and <= 1;

    private static double LargestBelow(double[] matrix, double limit)
    {
        double largest = 0;
        foreach (double entry in matrix)
            largest = entry > largest && entry < limit ? entry : largest;
        return largest;
    }
}
