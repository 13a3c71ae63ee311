namespace AntMstVrp;

/// <summary>The parameters of annealing, tabu search and the genetic algorithm.</summary>
public sealed record ClassicalOptions
{
    /// <summary>
    /// <see cref="Algorithm.Annealing"/>: the iterations in which the temperature first falls to the mean length of an
    /// arc. It then goes on falling as 1 / iterations.
    /// </summary>
    public double Cooling { get; init; } = 10;

    /// <summary>
    /// <see cref="Algorithm.Tabu"/>: a removed arc is tabu for this many iterations, or up to twice as many.
    /// </summary>
    public int Tenure { get; init; } = 5;

    /// <summary><see cref="Algorithm.Tabu"/>: the weight of the penalty on customers that have often moved.</summary>
    public double Diversification { get; init; } = 0.5;

    /// <summary><see cref="Algorithm.Genetic"/>: the number of members.</summary>
    public int Population { get; init; } = 30;

    /// <summary><see cref="Algorithm.Genetic"/>: the probability that a child gets the local search.</summary>
    public double Mutation { get; init; } = 1;
}
