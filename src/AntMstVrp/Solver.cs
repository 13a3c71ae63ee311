using AntMstVrp.Algorithms;
using AntMstVrp.Diagnosis;
using AntMstVrp.Problem;
using AntMstVrp.Replanning;
using AntMstVrp.Solving;

namespace AntMstVrp;

/// <summary>Solves instances. Calls share no state, so several threads may call at once.</summary>
public static class Solver
{
    /// <summary>Searches for the cheapest routes.</summary>
    /// <param name="instance">The problem.</param>
    /// <param name="options">
    /// The algorithm and its limits; by default the tuned solver, for a fixed amount of work.
    /// </param>
    /// <param name="progress">Told of each improvement, and about ten times a second in between.</param>
    /// <param name="cancellationToken">
    /// Ends the run early. The best solution so far is returned; nothing is thrown.
    /// </param>
    /// <exception cref="ArgumentException">An option is out of range, or does not suit the instance.</exception>
    public static SolveResult Solve(
        Instance instance, SolveOptions? options = null,
        IProgress<SolveProgress>? progress = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(instance);
        options ??= new SolveOptions();
        AlgorithmEntry entry = AlgorithmTable.Of(options.Algorithm);
        entry.Validate(options);
        RequireSuited(instance, options);
        options = entry.Resolve(options);
        if (options.HasNoLimit)
            options = options with { Iterations = KeptPlan.DefaultIterations(instance, options) ?? entry.DefaultIterations };
        var monitor = new SearchMonitor(options, progress, cancellationToken);
        Restart? restart = options.Initial is null ? null : new Restart(instance, options, () => monitor.IsInterrupted);
        options = options with { Initial = restart?.Start };
        Candidate? best = options.Initial is null ? null : IfFeasible(instance, options, options.Initial);
        if (best is not null)
            monitor.Found(best.Rank);

        var obstacles = new Obstacles(instance);
        KeptPlan? kept = restart?.Kept;
        bool isUnsolvable = best is null && !options.AllowUnserved && (obstacles.AreInsurmountable || kept?.IsHopeless == true);
        if (kept?.IsSettled == true)
            monitor.Complete();
        Candidate? searched = isUnsolvable || kept?.IsSettled == true ? null : Search(instance, options, monitor, restart);
        if (searched is { } found && found.Rank.IsBetterThan(best?.Rank ?? Rank.None))
            best = found;

        bool servesAll = best is { Verdict.Missed: 0 };
        List<Obstacle> reasons = servesAll || cancellationToken.IsCancellationRequested ? [] : obstacles.FindAll();
        return new SolveResult(instance)
        {
            Solution = best?.Solution,
            Cost = best?.Verdict.Cost ?? double.PositiveInfinity,
            Unserved = best?.Verdict.Unserved ?? [],
            Obstacles = reasons,
            Advice = servesAll ? null
                : kept is not null && reasons.Count == 0 ? kept.Advice()
                : Advice.For(instance, options, reasons, best?.Verdict.Unserved ?? []),
            Replan = restart?.Summarise(best?.Solution),
            Iterations = monitor.Iterations,
            Elapsed = monitor.Elapsed,
            StopReason = isUnsolvable ? StopReason.Unsolvable : monitor.Reason,
            Trace = monitor.Trace,
        };
    }

    /// <exception cref="ArgumentException">The algorithm cannot solve this problem.</exception>
    internal static void RequireSuited(Instance instance, SolveOptions options)
    {
        if (AlgorithmTable.Of(options.Algorithm).Refusal(instance, options) is { } refusal)
            throw new ArgumentException(refusal);
    }

    private static Candidate? Search(Instance instance, SolveOptions options, SearchMonitor monitor, Restart? restart)
    {
        Solution? Run(Instance problem, Solution? start) =>
            AlgorithmTable.Of(options.Algorithm).Search(problem, options with { Initial = start }, monitor);
        KeptPlan? kept = restart?.Kept;
        Solution? solution = kept is null ? Run(instance, options.Initial) : kept.Solve(Run, () => monitor.IsInterrupted);
        if (solution is null)
        {
            // Where every stop may be left out, there is a plan even if the search had no time for one.
            bool mayServeNone = kept is null && (options.AllowUnserved || instance.Has(Features.Prizes));
            return mayServeNone ? IfFeasible(instance, options, new Solution([])) : null;
        }
        var found = new Candidate(instance, options, kept is null ? restart?.KeepVehicles(solution) ?? solution : solution);
        return found.Verdict.IsFeasible
            ? found
            : throw new InvalidOperationException(
                $"The search returned an infeasible solution, which is a bug: {found.Verdict.Faults[0]}.");
    }

    private static Candidate? IfFeasible(Instance instance, SolveOptions options, Solution solution) =>
        new Candidate(instance, options, solution) is { Verdict.IsFeasible: true } feasible ? feasible : null;

    /// <summary>A solution as the checker sees it.</summary>
    private sealed class Candidate(Instance instance, SolveOptions options, Solution solution)
    {
        public Solution Solution { get; } = solution;

        public Verdict Verdict { get; } = Checker.Check(instance, solution, options.AllowUnserved);

        public Rank Rank => Rank.Of(options, Verdict.Missed, Solution.Routes.Length, Verdict.Cost);
    }
}
