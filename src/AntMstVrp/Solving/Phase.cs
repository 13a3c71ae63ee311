namespace AntMstVrp.Solving;

/// <summary>The parts of a run that a <see cref="PhaseProfile"/> tells apart.</summary>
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
}
