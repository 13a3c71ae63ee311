using AntMstVrp.Problem;
using static System.FormattableString;

namespace AntMstVrp.Experiments.Data;

/// <summary>Every combination of several values of a generator's settings.</summary>
/// <param name="Common">What all share, and the first seed.</param>
internal sealed record GeneratorGrid(Generator Common)
{
    private const int MostInstances = 10_000;

    public IReadOnlyList<int> Sizes { get; init; } = [Common.Customers];

    public IReadOnlyList<Scatter> Layouts { get; init; } = [Common.Layout];

    public IReadOnlyList<double> RouteSizes { get; init; } = [Common.RouteSize];

    public IReadOnlyList<DepotPosition> Depots { get; init; } = [Common.Depot];

    public IReadOnlyList<DemandRange> Demands { get; init; } = [Common.Demands];

    /// <summary>The instances of each combination.</summary>
    public int Count { get; init; } = 1;

    public double Total =>
        (double)Count * Sizes.Count * Layouts.Count * RouteSizes.Count * Depots.Count * Demands.Count;

    /// <summary>
    /// A generator for each instance. Size, layout and seed decide where the customers are, so those of one size and
    /// layout take successive seeds: instances on the same customers would not be independent evidence.
    /// </summary>
    /// <exception cref="ArgumentException">The grid is too large, or a setting is out of range.</exception>
    public Generator[] Generators()
    {
        InstanceRules.Require(
            Total <= MostInstances, Invariant($"a grid may have at most {MostInstances:N0} instances"));
        IEnumerable<Generator> kinds =
            from copy in Enumerable.Range(0, Count)
            from routeSize in RouteSizes
            from depot in Depots
            from demands in Demands
            select Common with { RouteSize = routeSize, Depot = depot, Demands = demands };
        Generator[] all =
        [
            .. from size in Sizes
               from layout in Layouts
               from kind in kinds.Index()
               select kind.Item with { Customers = size, Layout = layout, Seed = unchecked(Common.Seed + kind.Index) },
        ];
        Array.ForEach(all, generator => generator.Validate());
        return all;
    }
}
