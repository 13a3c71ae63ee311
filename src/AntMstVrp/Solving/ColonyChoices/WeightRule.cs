namespace AntMstVrp;

/// <summary>How the weights change in each iteration.</summary>
public enum WeightRule
{
    /// <summary>The arcs of the iteration's best tour gain weight, and none ever loses any.</summary>
    Paper,

    /// <summary>The same, but what an arc has gained evaporates as the pheromone does.</summary>
    Decay,

    /// <summary>They stay 1 / distance, so the tree is always the shortest.</summary>
    None,
}
