namespace AntMstVrp.Experiments.Plans;

/// <summary>The part that a solver plays in the paper's experiment.</summary>
internal enum SolverRole
{
    /// <summary>The paper's algorithm.</summary>
    Colony,

    /// <summary>The same colony without the tree.</summary>
    Treeless,

    /// <summary>The paper's algorithm under another reading of its text.</summary>
    Reading,

    /// <summary>Savings or sweep. It draws no random number, so one run on each instance is enough.</summary>
    Heuristic,

    /// <summary>An earlier metaheuristic, of the kinds that the paper compares with.</summary>
    Metaheuristic,

    /// <summary>Our own solver, shown for scale.</summary>
    Tuned,
}
