namespace AntMstVrp;

/// <summary>The search to run.</summary>
public enum Algorithm
{
    /// <summary>The solver to plan routes with. It is not the paper's algorithm.</summary>
    Tuned,

    /// <summary>The paper's ant colony, guided by a spanning tree.</summary>
    AcoMst,

    /// <summary>The paper's ant colony without the tree and the weights.</summary>
    Aco,

    /// <summary>Clarke and Wright's savings, a classical baseline. It draws no random numbers.</summary>
    Savings,

    /// <summary>
    /// The sweep with 3-opt in each route, a classical baseline. It needs coordinates, and draws no random numbers.
    /// </summary>
    Sweep,

    /// <summary>Simulated annealing, after Osman (1993).</summary>
    Annealing,

    /// <summary>Granular tabu search, after Toth and Vigo (2003) and Taburoute (1994).</summary>
    Tabu,

    /// <summary>A genetic algorithm on giant tours, after Prins (2004).</summary>
    Genetic,

    /// <summary>The savings-based ant system, after Reimann, Doerner and Hartl.</summary>
    SavingsAnts,

    /// <summary>
    /// Our strongest colony: <see cref="AcoMst"/> with the options <see cref="ColonyOptions.Plus"/>. To change one,
    /// start from those, since <see cref="SolveOptions.Colony"/> replaces them all.
    /// </summary>
    AcoPlus,
}
