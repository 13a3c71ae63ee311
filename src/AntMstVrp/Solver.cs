using AntMstVrp.Classical;
using AntMstVrp.Colony;
using AntMstVrp.Problem;
using AntMstVrp.Solving;
using AntMstVrp.Tuned;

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
        RequireSuited(instance, options);
        var monitor = new SearchMonitor(options, progress, cancellationToken);
        Rank initial = options.Initial is null ? Rank.None : RankInitial(instance, options, options.Initial);
        monitor.Found(initial.Cost);
        Solution? found = options.Algorithm switch
        {
            Algorithm.Tuned => TunedSolver.Solve(instance, options, monitor),
            Algorithm.Savings or Algorithm.Sweep => ClassicalSearch.Run(instance, options, monitor),
            _ => ColonySearch.Run(instance, options, monitor),
        };

        Rank rank = found is null ? Rank.None : RankFound(instance, options, found);
        return new SolveResult
        {
            Solution = rank.IsBetterThan(initial) ? found : options.Initial,
            Cost = rank.IsBetterThan(initial) ? rank.Cost : initial.Cost,
            Iterations = monitor.Iterations,
            Elapsed = monitor.Elapsed,
            StopReason = monitor.Reason,
            Trace = monitor.Trace,
        };
    }

    /// <summary>Only the tuned solver knows more than a capacity, a fleet size and a duration limit.</summary>
    /// <exception cref="ArgumentException">The algorithm cannot solve this problem.</exception>
    internal static void RequireSuited(Instance instance, SolveOptions options)
    {
        string? beyond = !instance.IsPlain ? $"solve problems with {instance.Features.InWords()}"
            : options.FewestVehicles ? "look for the fewest vehicles"
            : options.AllowUnserved ? "leave stops unserved"
            : null;
        if (options.Algorithm == Algorithm.Tuned || beyond is null)
            return;
        string name = options.Algorithm == Algorithm.AcoMst ? "aco-mst" : options.Algorithm.ToString().ToLowerInvariant();
        throw new ArgumentException($"{name} does not {beyond}; use the algorithm tuned");
    }

    private static Rank RankInitial(Instance instance, SolveOptions options, Solution solution)
    {
        Verdict verdict = Checker.Check(instance, solution, options.AllowUnserved);
        return verdict.IsFeasible
            ? Rank.Of(options, verdict.Missed, solution.Routes.Length, verdict.Cost)
            : throw new ArgumentException($"the initial solution is not feasible: {verdict.Faults[0]}");
    }

    private static Rank RankFound(Instance instance, SolveOptions options, Solution solution)
    {
        Verdict verdict = Checker.Check(instance, solution, options.AllowUnserved);
        return verdict.IsFeasible
            ? Rank.Of(options, verdict.Missed, solution.Routes.Length, verdict.Cost)
            : throw new InvalidOperationException($"The search returned an infeasible solution, which is a bug: {verdict.Faults[0]}.");
    }
}
