using AntMstVrp.Kernels;
using AntMstVrp.LocalSearch;
using AntMstVrp.Solving;

namespace AntMstVrp.Classical;

/// <summary>Runs savings or sweep. Neither draws a random number, and each counts as one iteration.</summary>
internal static class ClassicalSearch
{
    /// <summary>At this size a matrix of every arc takes 400 MB.</summary>
    public const int MaxCustomers = 10_000;

    public static Solution? RunSavings(Instance instance, SolveOptions _, SearchMonitor monitor) =>
        Conclude(instance, Repaired(instance, new Savings(instance).Build(monitor), monitor), monitor);

    public static Solution? RunSweep(Instance instance, SolveOptions _, SearchMonitor monitor) =>
        Conclude(instance, new Sweep(Network.Of(instance, monitor), monitor).Build().ToSolution(), monitor);

    /// <summary>Null when the routes break the fleet or the duration limit.</summary>
    private static Solution? Conclude(Instance instance, Solution solution, SearchMonitor monitor)
    {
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
        Network network = Network.Of(instance, monitor);
        var tour = new Tour(instance.NodeCount);
        tour.CopyFrom(solution);
        if (!monitor.IsInterrupted)
            new Descent<Lanes128>(network, Moves.None, new Deadline(monitor)).Improve(tour);
        return tour.ToSolution();
    }
}
