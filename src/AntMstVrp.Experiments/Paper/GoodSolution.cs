using AntMstVrp.Experiments.Data;
using AntMstVrp.Experiments.Runs;

namespace AntMstVrp.Experiments.Paper;

/// <summary>
/// The solution that branches are tested against. The colony's own would not do, since the tree has shaped it.
/// </summary>
internal static class GoodSolution
{
    // Enough to end about a percent above the optimum, in less time than one run of the colony.
    private const int IterationsPerCustomer = 2;

    // Published costs are rounded.
    private const double CostTolerance = 1e-4;

    /// <summary>
    /// The stored solution if it has the reference cost; otherwise the better of it and a short run of the tuned
    /// solver.
    /// </summary>
    public static Solution? For(LoadedInstance loaded, CancellationToken cancellation)
    {
        Instance instance = loaded.Instance;
        Solution? stored = Stored(loaded.Source);
        Verdict? verdict = stored is null ? null : Checker.Check(instance, stored);
        if (verdict is { IsFeasible: true } && verdict.Cost <= loaded.Entry.Reference?.Cost * (1 + CostTolerance))
            return stored;
        var brief = new SolveOptions
        {
            Threads = 1,
            Iterations = IterationsPerCustomer * instance.CustomerCount,
            Initial = verdict is { IsFeasible: true } ? stored : null,
        };
        return Solver.Solve(instance, brief, progress: null, cancellation).Solution;
    }

    /// <summary>The <c>.sol</c> file beside the instance, or the bundled one.</summary>
    private static Solution? Stored(FoundInstance source)
    {
        if (source.Path is not { } path)
            return SolutionFile.Parse(Bundled.Text($"{source.Instance.Name}.sol")).Solution;
        try
        {
            string beside = Path.ChangeExtension(path, ".sol");
            return File.Exists(beside) ? SolutionFile.Read(beside).Solution : null;
        }
        catch (Exception error) when (error is VrpFormatException or IOException or UnauthorizedAccessException)
        {
            // Nobody asked for this file, so it must not stop the experiment. The report gives the gap of what was
            // used.
            return null;
        }
    }
}
