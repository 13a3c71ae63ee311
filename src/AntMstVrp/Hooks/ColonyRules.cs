namespace AntMstVrp;

/// <summary>
/// Your own rules for a colony. Each takes the place of the step that the options describe, and one that is null leaves
/// its step as it is. What a rule is given is good only until it returns.
/// </summary>
/// <remarks>
/// <see cref="Score"/>, <see cref="Transition"/> and <see cref="LocalSearch"/> run on several threads at once. A seed
/// gives one result if they change nothing that they share, and draw only the random numbers that they are offered.
/// </remarks>
public sealed record ColonyRules
{
    /// <summary>
    /// Changes <see cref="ColonyState.Pheromone"/>, once in each iteration. Evaporation is part of it.
    /// </summary>
    public Action<ColonyState>? UpdatePheromone { get; init; }

    /// <summary>Changes <see cref="ColonyState.Weights"/>, once in each iteration, after the pheromone.</summary>
    public Action<ColonyState>? UpdateWeights { get; init; }

    /// <summary>Scores the arcs from one node. It is called for every node at the start of each iteration.</summary>
    public Action<ArcRow>? Score { get; init; }

    /// <summary>Returns the candidate that an ant goes to next.</summary>
    public Func<AntStep, int>? Transition { get; init; }

    /// <summary>Improves the tour that an ant has built.</summary>
    public Action<AntState>? LocalSearch { get; init; }

    /// <summary>Reads the colony at the end of each iteration.</summary>
    public Action<ColonyState>? Observe { get; init; }
}
