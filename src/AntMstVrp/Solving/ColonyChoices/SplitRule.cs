namespace AntMstVrp;

/// <summary>How an ant's order of customers is cut into routes.</summary>
public enum SplitRule
{
    /// <summary>The paper's: a new vehicle starts when the next customer does not fit.</summary>
    Greedy,

    /// <summary>At the cheapest places, by a shortest path.</summary>
    Optimal,
}
