namespace AntMstVrp.Solving;

/// <summary>
/// The parts of a run that a <see cref="PhaseProfile"/> tells apart: the colony's, then the tuned solver's.
/// </summary>
internal enum Phase
{
    Setup,
    Tree,
    ScoreTable,
    Construction,

    /// <summary>Swap, and any other move between routes.</summary>
    Swap,
    ThreeOpt,

    /// <summary>Pricing the ants, sorting them and keeping the best.</summary>
    Ranking,
    Pheromone,
    Weights,

    /// <summary>The changes to whole routes that open some steps, such as an exchange of tails.</summary>
    RouteMoves,
    Removal,
    Insertion,

    /// <summary>Keeping or undoing a step.</summary>
    Acceptance,
    Crossover,
    Polish,

    /// <summary>Pricing and making moves between neighbours.</summary>
    LocalSearch,
    Split,
}

internal static class PhaseNames
{
    public static string Name(this Phase phase) => phase switch
    {
        Phase.Setup => "set-up",
        Phase.ScoreTable => "score table",
        Phase.ThreeOpt => "3-opt",
        Phase.LocalSearch => "local search",
        Phase.RouteMoves => "route moves",
        _ => phase.ToString().ToLowerInvariant(),
    };
}
