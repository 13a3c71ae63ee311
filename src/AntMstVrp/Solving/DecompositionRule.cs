namespace AntMstVrp;

/// <summary>How the best plan's routes are grouped into parts, each of which the algorithm then solves alone.</summary>
public enum DecompositionRule
{
    /// <summary>The algorithm works on the whole problem.</summary>
    None,

    /// <summary>
    /// By the angle of their centres around the depot, or without coordinates by their nearness to each other.
    /// </summary>
    Sectors,

    /// <summary>By their place in the tree of shortest paths from the depot.</summary>
    Arborescence,
}
