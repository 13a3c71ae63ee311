namespace AntMstVrp;

/// <summary>
/// What counts as a branch of the spanning tree. The paper does not say, so these are all readings of ours.
/// </summary>
public enum BranchRule
{
    /// <summary>Everything under one child of the depot.</summary>
    Subtree,

    /// <summary>A stretch between two forks.</summary>
    Chain,

    /// <summary>A path that follows the largest subtree at each fork.</summary>
    Path,

    /// <summary>A part cut off from the leaves up, where more would exceed one vehicle.</summary>
    Load,
}
