namespace AntMstVrp;

/// <summary>A moment in a run.</summary>
/// <param name="Elapsed">The wall time since the run began.</param>
/// <param name="Iterations">The iterations done.</param>
/// <param name="BestCost">The cost of the best feasible solution so far; infinite while there is none.</param>
public readonly record struct SolveProgress(TimeSpan Elapsed, long Iterations, double BestCost);
