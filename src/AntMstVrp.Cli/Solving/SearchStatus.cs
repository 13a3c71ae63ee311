using AntMstVrp.Formats;
using static System.FormattableString;

namespace AntMstVrp.Cli;

/// <summary>Shows one run's progress on a terminal.</summary>
internal sealed class SearchStatus(Terminal terminal) : IProgress<SolveProgress>
{
    /// <summary>Null when nobody is watching, so that the search reports nothing.</summary>
    public static SearchStatus? For(Terminal terminal) => terminal.IsInteractive ? new(terminal) : null;

    public void Report(SolveProgress value)
    {
        double seconds = value.Elapsed.TotalSeconds;
        string best = double.IsFinite(value.BestCost) ? SafeText.Cost(value.BestCost) : "none yet";
        terminal.Status(Invariant($"{seconds:F1} s  iteration {value.Iterations}  best {best}  (Ctrl+C keeps it)"));
    }
}
