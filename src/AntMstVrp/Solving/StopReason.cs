namespace AntMstVrp;

/// <summary>Why a run ended.</summary>
public enum StopReason
{
    /// <summary>It did all its iterations.</summary>
    Iterations,

    /// <summary>It went too many iterations without a better solution.</summary>
    NoImprovement,

    /// <summary>Its time ran out.</summary>
    TimeLimit,

    /// <summary>It reached the target cost.</summary>
    Target,

    /// <summary>It was cancelled.</summary>
    Cancelled,

    /// <summary>It did not start, since <see cref="SolveResult.Obstacles"/> show that there is no solution.</summary>
    Unsolvable,
}
