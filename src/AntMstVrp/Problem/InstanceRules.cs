using static System.FormattableString;

namespace AntMstVrp.Problem;

/// <summary>What every instance must satisfy, however it was made.</summary>
internal static class InstanceRules
{
    /// <summary>The largest magnitude of any number: integers up to here are exact in a double.</summary>
    public const double MaxValue = 1e15;

    public static void Enforce(Instance instance, double[]? matrix)
    {
        int nodes = instance.NodeCount;
        Require(nodes >= 2, "an instance needs a depot and at least one customer");
        Require(instance.Metric == Metric.Explicit ? matrix?.Length == (long)nodes * nodes : instance.Coordinates.Length == nodes,
            "there must be as many positions, or matrix rows, as demands");
        Require(instance.Capacity is > 0 and <= MaxValue, "the capacity must be positive");
        for (int node = 1; node < nodes; node++)
        {
            if (!(instance.Demands[node] >= 0 && instance.Demands[node] <= instance.Capacity))
                throw new ArgumentException(Invariant($"customer {node} has demand {instance.Demands[node]}, outside 0 to the capacity {instance.Capacity}"));
        }
    }

    private static void Require(bool condition, string message)
    {
        if (!condition)
            throw new ArgumentException(message);
    }
}
