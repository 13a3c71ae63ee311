using System.Runtime.CompilerServices;
using AntMstVrp.Experiments.Plans;
using AntMstVrp.Solving;

namespace AntMstVrp.Experiments.Runs;

/// <summary>
/// Has the solvers' code compiled before their runs are timed. Otherwise the first run that needs a method pays for
/// compiling it, and the solver that is listed first pays for all that it shares with others.
/// </summary>
internal static class SolverWarmUp
{
    /// <summary>
    /// Enough for the runtime, which waits 0.1 s before it optimises a method, to do so with the hot ones.
    /// </summary>
    public static readonly TimeSpan Duration = TimeSpan.FromSeconds(0.3);

    /// <summary>
    /// One brief run for each way in which the runs may take other code, on the smallest such instance.
    /// </summary>
    public static void Run(
        IEnumerable<(ISolverAdapter Solver, LoadedInstance Loaded)> runs, CancellationToken cancellation)
    {
        if (!RuntimeFeature.IsDynamicCodeCompiled)
            return;
        var different = runs.Distinct()
            .OrderBy(run => run.Loaded.Entry.Customers)
            .DistinctBy(run => (CodeOf(run.Solver.Variant), KindOf(run.Loaded.Instance)))
            .TakeWhile(_ => !cancellation.IsCancellationRequested);
        foreach ((ISolverAdapter solver, LoadedInstance loaded) in different)
            solver.WarmUp(loaded, cancellation);
    }

    // Other numbers run the same code, and other words may not.
    private static string CodeOf(Variant variant)
    {
        var words = variant.Parameters.Where(each => RealRange.Parse(each.Value) is null);
        return variant.Entry is null ? variant.Label : string.Join(' ', [variant.Algorithm, variant.Threads > 1, .. words]);
    }

    private static object KindOf(Instance instance)
    {
        int magnitude = (int)Math.Log10(instance.NodeCount);
        return (instance.Features, instance.Metric, instance.Rounding, instance.MaxDuration is null, magnitude);
    }
}
