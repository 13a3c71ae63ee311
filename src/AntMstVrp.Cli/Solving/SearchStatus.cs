using AntMstVrp.Formats;
using static System.FormattableString;

namespace AntMstVrp.Cli;

/// <summary>Shows one run's progress on a terminal.</summary>
internal sealed class SearchStatus(Terminal terminal) : IProgress<SolveProgress>
{
    /// <summary>Null when nobody is watching, so that the search reports nothing.</summary>
    public static SearchStatus? For(Terminal terminal) => terminal.IsInteractive ? new(terminal) : null;

    public void Report(SolveProgress value) => terminal.Status(Invariant(
        $"{value.Elapsed.TotalSeconds:F1} s  iteration {value.Iterations}  best {(double.IsFinite(value.BestCost) ? SafeText.Cost(value.BestCost) : "none yet")}  (Ctrl+C keeps it)"));
}
