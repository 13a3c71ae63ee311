using AntMstVrp.Formats;
using static System.FormattableString;

namespace AntMstVrp.Problem;

/// <summary>What messages call the parts of an instance.</summary>
internal static class Naming
{
    /// <summary>Such as "the depot" or "customer 7 ('Mill Lane')".</summary>
    public static string Node(this Instance instance, int node)
    {
        string name = instance.NodeNames.IsEmpty || instance.NodeNames[node].Length == 0 ? "" : $" ({SafeText.Quote(instance.NodeNames[node])})";
        return node >= instance.DepotCount ? Invariant($"customer {node}{name}")
            : instance.DepotCount == 1 ? $"the depot{name}"
            : Invariant($"depot {node}{name}");
    }

    public static string Type(this Instance instance, int type) =>
        instance.VehicleTypes[type].Name is { Length: > 0 } name ? $"vehicle type {SafeText.Quote(name)}" : Invariant($"vehicle type {type + 1}");

    /// <summary>Nothing where there is only one.</summary>
    public static string WhichCapacity(this Instance instance, int capacity) =>
        instance.CapacityCount == 1 ? "" : Invariant($" (capacity {capacity + 1} of {instance.CapacityCount})");
}
