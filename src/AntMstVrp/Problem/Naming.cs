using AntMstVrp.Formats;
using static System.FormattableString;

namespace AntMstVrp.Problem;

/// <summary>What messages call the parts of an instance.</summary>
internal static class Naming
{
    private const int MostNodesNamed = 8;

    /// <summary>Such as "the depot" or "customer 7 ('Mill Lane')".</summary>
    public static string Node(this Instance instance, int node)
    {
        bool isNameless = instance.NodeNames.IsEmpty || instance.NodeNames[node].Length == 0;
        string name = isNameless ? "" : $" ({SafeText.Quote(instance.NodeNames[node])})";
        return node >= instance.DepotCount ? Invariant($"customer {node}{name}")
            : instance.DepotCount == 1 ? $"the depot{name}"
            : Invariant($"depot {node}{name}");
    }

    public static string Nodes(this Instance instance, int[] nodes) =>
        string.Join(", ", nodes.Take(MostNodesNamed).Select(instance.Node))
        + (nodes.Length > MostNodesNamed ? Invariant($" and {nodes.Length - MostNodesNamed} more") : "");

    /// <summary>A moment: 09:30 where times are minutes of a day, with seconds where they matter.</summary>
    public static string Time(this Instance instance, double time)
    {
        if (instance.Rich is not { TimesAreMinutes: true })
            return Invariant($"{time:G14}");
        double seconds = Math.Ceiling(Math.Round(time * 60, 6));
        string clock = Invariant($"{Math.Floor(seconds / 3600):00}:{Math.Floor(seconds / 60) % 60:00}");
        return seconds % 60 == 0 ? clock : Invariant($"{clock}:{seconds % 60:00}");
    }

    public static string Type(this Instance instance, int type) =>
        instance.VehicleTypes[type].Name is { Length: > 0 } name
            ? $"vehicle type {SafeText.Quote(name)}"
            : Invariant($"vehicle type {type + 1}");

    /// <summary>Nothing where there is only one.</summary>
    public static string WhichCapacity(this Instance instance, int capacity) =>
        instance.CapacityCount == 1 ? "" : Invariant($" (capacity {capacity + 1} of {instance.CapacityCount})");
}
