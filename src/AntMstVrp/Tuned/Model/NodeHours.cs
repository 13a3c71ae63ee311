namespace AntMstVrp.Tuned;

/// <summary>A node's times, as the instance has them.</summary>
/// <param name="Windows">At least one, in order.</param>
/// <param name="Service">The time of service.</param>
/// <param name="Release">When its goods are ready.</param>
internal readonly record struct NodeHours(TimeWindow[] Windows, double Service, double Release)
{
    public static NodeHours Of(Instance instance, int node) => new(
        instance.Windows(node) is { IsEmpty: false } several
            ? [.. several]
            : [new(instance.Open(node), instance.Close(node))],
        instance.Service(node),
        instance.Release(node));
}
