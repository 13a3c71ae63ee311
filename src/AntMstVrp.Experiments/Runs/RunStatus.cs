namespace AntMstVrp.Experiments.Runs;

/// <summary>How a run ended. Only <see cref="Ok"/> and <see cref="Late"/> have a cost.</summary>
internal enum RunStatus
{
    /// <summary>Its solution passed the checker.</summary>
    Ok,

    /// <summary>It ended normally without a solution that could be read.</summary>
    NoSolution,

    /// <summary>The checker rejected its solution.</summary>
    Infeasible,

    /// <summary>It could not start, or ended with an error.</summary>
    Crash,

    /// <summary>It went on well past its time limit, and was killed without having given a valid solution.</summary>
    Overrun,

    /// <summary>Its solution passed the checker, but it gave none within the time limit.</summary>
    Late,

    /// <summary>
    /// Another run serves more stops, or takes fewer vehicles where those count. Only reports say this, and no log.
    /// </summary>
    Outranked,
}
