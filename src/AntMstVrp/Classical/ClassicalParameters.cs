using AntMstVrp.Solving;

namespace AntMstVrp.Classical;

/// <summary>The names and ranges of the <see cref="ClassicalOptions"/>.</summary>
internal static class ClassicalParameters
{
    public static IReadOnlyList<Parameter> Annealing { get; } =
    [
        Parameter.Real("cooling", "Iterations in which the temperature falls to a mean arc", new(0.01, 1e6),
            o => o.Classical.Cooling, (o, v) => o with { Classical = o.Classical with { Cooling = v } }),
    ];

    public static IReadOnlyList<Parameter> Tabu { get; } =
    [
        Parameter.Whole("tenure", "Fewest iterations for which a removed arc is tabu", new(1, 1000),
            o => o.Classical.Tenure, (o, v) => o with { Classical = o.Classical with { Tenure = v } }),
        Parameter.Real("diversification", "Weight of the penalty on customers that have often moved", new(0, 1000),
            o => o.Classical.Diversification, (o, v) => o with { Classical = o.Classical with { Diversification = v } }),
    ];

    public static IReadOnlyList<Parameter> Genetic { get; } =
    [
        Parameter.Whole("population", "Members of the population", new(2, 10_000),
            o => o.Classical.Population, (o, v) => o with { Classical = o.Classical with { Population = v } }),
        Parameter.Real("mutation", "Probability that a child gets the local search", new(0, 1),
            o => o.Classical.Mutation, (o, v) => o with { Classical = o.Classical with { Mutation = v } }),
    ];
}
