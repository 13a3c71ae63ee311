namespace AntMstVrp;

/// <summary>The moves with which an ant improves its routes.</summary>
[Flags]
public enum Moves
{
    /// <summary>No local search.</summary>
    None = 0,

    /// <summary>Two customers of different routes take each other's place.</summary>
    Swap = 1,

    /// <summary>A customer moves to another route. The paper does not have this move.</summary>
    Relocate = 2,

    /// <summary>Two routes exchange their tails (2-opt*). The paper does not have this move.</summary>
    Tails = 4,

    /// <summary>Up to three arcs of one route are replaced.</summary>
    ThreeOpt = 8,

    /// <summary>
    /// Two customers of different routes exchange routes, and each takes its cheapest place (Vidal's SWAP*). The paper
    /// does not have this move.
    /// </summary>
    SwapStar = 16,

    /// <summary>
    /// A string of up to three customers moves, or strings of up to two take each other's place. The paper does not
    /// have this move.
    /// </summary>
    Strings = 32,
}
