namespace AntMstVrp.Tuned;

/// <summary>One stage of a <see cref="SearchPlan"/>.</summary>
/// <param name="Kind">What it does.</param>
/// <param name="Share">Its share of the budget. What it leaves unspent goes to the later stages.</param>
internal readonly record struct Stage(StageKind Kind, double Share);

/// <summary>The stages, in the order in which they can run.</summary>
internal enum StageKind
{
    /// <summary>Anneals each of several starts briefly, and goes on with the one that does best.</summary>
    StartTrial,

    /// <summary>
    /// Fits the customers that the start misses into a full fleet. Its work is not counted in iterations.
    /// </summary>
    BinPacking,

    /// <summary>Searches for a solution that serves every required customer, and ends at the first.</summary>
    Completion,

    /// <summary>Removes a route and completes the solution again, for as long as that works.</summary>
    FleetReduction,

    /// <summary>Anneals each member of the population.</summary>
    Annealing,

    /// <summary>Lets the members exchange routes.</summary>
    Crossover,

    /// <summary>Anneals one solution, region by region.</summary>
    Regions,

    /// <summary>Reorders each long route by Lin and Kernighan's method.</summary>
    Polish,
}
