namespace AntMstVrp;

/// <summary>What makes customers each other's neighbours, in the search between neighbours and under a focus.</summary>
public enum Nearness
{
    /// <summary>A short arc between them.</summary>
    Distance,

    /// <summary>
    /// Helsgaun's α: how little longer the shortest spanning tree would be if it had to hold their arc.
    /// </summary>
    Alpha,
}
