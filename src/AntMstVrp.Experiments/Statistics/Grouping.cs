using AntMstVrp.Experiments.Plans;

namespace AntMstVrp.Experiments.Statistics;

/// <summary>The instances that share a value of a feature, or a range of values.</summary>
/// <param name="Name">The value or the range.</param>
/// <param name="Members">Their places in the plan.</param>
internal sealed record InstanceGroup(string Name, int[] Members);

/// <summary>A way to sort instances into groups: what <c>--by</c> names.</summary>
internal sealed record Grouping(string Name, string Title, Func<IReadOnlyList<PlanInstance>, InstanceGroup[]> Groups)
{
    private const string Unknown = "unknown", Own = "own";

    private const int MostValues = 10;

    public static Grouping Size { get; } = new("size", "Customers", all => ByNumber(all, each => each.Customers));

    public static IReadOnlyList<Grouping> All { get; } =
    [
        Size,
        new("route-size", "Route size", all => ByNumber(all, each => each.Features?.RouteSize)),
        new("layout", "Layout", all => ByWord(all, each => each.Features?.Layout ?? Unknown)),
        new("depot", "Depot", all => ByWord(all, each => each.Features?.Depot ?? Unknown)),
        new("set", "Set", all => ByWord(all, each => each.Set ?? Own)),
    ];

    /// <exception cref="ExperimentException">
    /// The plan asks for groups, but has no difference to show in them.
    /// </exception>
    public static void RequirePair(Plan plan)
    {
        if (plan.By is [_, ..] && plan.Variants.Count < 2)
            throw new ExperimentException("--by shows the difference between solvers, so it needs two or more");
    }

    private static InstanceGroup[] ByWord(IReadOnlyList<PlanInstance> instances, Func<PlanInstance, string> word) =>
    [
        .. Enumerable.Range(0, instances.Count)
            .GroupBy(index => word(instances[index]))
            .OrderBy(group => group.Key, StringComparer.OrdinalIgnoreCase)
            .Select(group => new InstanceGroup(group.Key, [.. group])),
    ];

    /// <summary>A few whole values that repeat, as in a grid, are a group each. Others go into round ranges.</summary>
    private static InstanceGroup[] ByNumber(IReadOnlyList<PlanInstance> instances, Func<PlanInstance, double?> number)
    {
        long?[] values = [.. instances.Select(each => number(each) is { } value ? (long?)Math.Round(value) : null)];
        int distinct = values.Distinct().Count();
        bool areLevels = distinct == 1 || distinct <= Math.Min(MostValues, values.Length / 2);
        return
        [
            .. Enumerable.Range(0, values.Length)
                .OrderBy(index => values[index] ?? long.MaxValue)
                .GroupBy(index => values[index] is not { } value ? Unknown
                    : areLevels ? Numbers.Whole(value)
                    : RangeOf(value))
                .Select(group => new InstanceGroup(group.Key, [.. group])),
        ];
    }

    /// <summary>1 to 5, 6 to 10, 11 to 20, 21 to 50, 51 to 100 and so on.</summary>
    private static string RangeOf(long value)
    {
        long below = 0, end = 5;
        for (int step = 0; end < value; step++)
            (below, end) = (end, step % 3 == 2 ? end * 5 / 2 : end * 2);
        return $"{Numbers.Whole(below + 1)} to {Numbers.Whole(end)}";
    }
}
