using AntMstVrp.Kernels;
using AntMstVrp.LocalSearch;
using AntMstVrp.Solving;
using static System.FormattableString;

namespace AntMstVrp.Classical;

/// <summary>Runs savings or sweep. Neither draws a random number, and each counts as one iteration.</summary>
internal static class ClassicalSearch
{
    /// <summary>At this size a matrix of every arc takes 400 MB.</summary>
    public const int MaxCustomers = 10_000;

    /// <exception cref="ArgumentException">The algorithm cannot take the instance.</exception>
    public static void Admit(Instance instance, Algorithm algorithm)
    {
        if (algorithm == Algorithm.Sweep && instance.Coordinates.IsEmpty)
        {
            throw new ArgumentException(
                "sweep orders customers by their angle from the depot, and this instance has no coordinates; use savings");
        }
        if (instance.CustomerCount > MaxCustomers)
        {
            string limit = Invariant($"at most {MaxCustomers} customers, not {instance.CustomerCount}");
            throw new ArgumentException($"savings and sweep look at every arc and take {limit}; use the tuned algorithm");
        }
    }

    /// <summary>Null when the routes cannot be made to keep the fleet or the duration limit.</summary>
    /// <exception cref="ArgumentException">The algorithm cannot take the instance.</exception>
    public static Solution? Run(Instance instance, SolveOptions options, SearchMonitor monitor)
    {
        Admit(instance, options.Algorithm);
        Solution solution = options.Algorithm == Algorithm.Sweep
            ? new Sweep(NetworkOf(instance, monitor), monitor).Build().ToSolution()
            : Repaired(instance, new Savings(instance).Build(monitor), monitor);
        if (!monitor.IsInterrupted)
        {
            monitor.Advance();
            monitor.Complete();
        }
        Verdict verdict = Checker.Check(instance, solution);
        if (!verdict.IsFeasible)
            return null;
        monitor.Found(verdict.Cost);
        return solution;
    }

    private static Solution Repaired(Instance instance, Solution solution, SearchMonitor monitor)
    {
        if (Checker.Check(instance, solution).IsFeasible)
            return solution;
        Network network = NetworkOf(instance, monitor);
        var tour = new Tour(instance.NodeCount);
        tour.CopyFrom(solution);
        if (!monitor.IsInterrupted)
            new Descent<Lanes128>(network, Moves.None, new Deadline(monitor)).Improve(tour);
        return tour.ToSolution();
    }

    /// <summary>Its unit is the median distance from the depot.</summary>
    private static Network NetworkOf(Instance instance, SearchMonitor monitor)
    {
        IEnumerable<double> fromDepot = Enumerable.Range(1, instance.CustomerCount).Select(to => instance.Distance(0, to));
        double[] radii = [.. fromDepot.Where(radius => radius > 0).Order()];
        return new Network(instance, radii.Length == 0 ? 1 : radii[(radii.Length - 1) / 2], monitor);
    }
}
