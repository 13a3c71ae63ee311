namespace AntMstVrp;

/// <summary>How the pheromone changes in each iteration.</summary>
public enum PheromoneRule
{
    /// <summary>The paper's: it evaporates, and the best ants lay more by rank.</summary>
    Rank,

    /// <summary>Stützle and Hoos's MAX-MIN: one ant lays, and every arc stays between two bounds.</summary>
    MaxMin,

    /// <summary>
    /// Dorigo and Gambardella's ant colony system: ants wear their arcs down, and only the best so far lays.
    /// </summary>
    Acs,
}
