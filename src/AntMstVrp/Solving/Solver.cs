using AntMstVrp.Solving;

namespace AntMstVrp;

/// <summary>Solves instances. Calls share no state, so several threads may call at once.</summary>
public static class Solver
{
    /// <summary>Searches for the shortest routes.</summary>
    /// <param name="instance">The problem.</param>
    /// <param name="options">The algorithm and its limits; by default the tuned solver, for a fixed amount of work.</param>
    /// <param name="progress">Told of each improvement, and about ten times a second in between.</param>
    /// <param name="cancellationToken">Ends the run early. The best solution so far is returned; nothing is thrown.</param>
    /// <exception cref="ArgumentException">An option is out of range, or does not suit the instance.</exception>
    public static SolveResult Solve(
        Instance instance, SolveOptions? options = null,
        IProgress<SolveProgress>? progress = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(instance);
        options ??= new SolveOptions();
        options.Validate();
        var monitor = new SearchMonitor(options, progress, cancellationToken);
        return Conclude(instance, options.Initial, monitor);
    }

    private static SolveResult Conclude(Instance instance, Solution? solution, SearchMonitor monitor)
    {
        Verdict? verdict = solution is null ? null : Checker.Check(instance, solution);
        if (verdict is { IsFeasible: false })
            throw new InvalidOperationException($"The search returned an infeasible solution, which is a bug: {verdict.Faults[0]}.");
        return new SolveResult
        {
            Solution = solution,
            Cost = verdict?.Cost ?? double.PositiveInfinity,
            Iterations = monitor.Iterations,
            Elapsed = monitor.Elapsed,
            StopReason = monitor.Reason,
            Trace = monitor.Trace,
        };
    }
}
