using AntMstVrp.Experiments.Plans;
using AntMstVrp.Experiments.Runs;
using AntMstVrp.Experiments.Sessions;

namespace AntMstVrp.Cli;

/// <summary>Shows an experiment's course on the terminal.</summary>
internal sealed class TerminalListener(Terminal terminal) : IProgressListener
{
    // Where there is no terminal to animate, a log still gets a line, at intervals that double up to the longest.
    private const double FirstLogSeconds = 10, LongestLogSeconds = 300;

    private ProgressBar? bar;
    private double nextLogSeconds = FirstLogSeconds;

    public TextWriter Results => terminal.Out;

    public void Note(string text) => terminal.Note(text);

    public void Warn(string text) => terminal.Warn(text);

    public void Progress(int done, int all)
    {
        bar ??= new ProgressBar(done);
        TimeSpan elapsed = bar.Elapsed;
        string text = bar.Text(done, all, elapsed);
        terminal.Status(text);
        if (!terminal.IsInteractive && elapsed.TotalSeconds >= nextLogSeconds)
        {
            terminal.Note(text);
            nextLogSeconds = elapsed.TotalSeconds + Math.Min(elapsed.TotalSeconds + FirstLogSeconds, LongestLogSeconds);
        }
    }

    public void EndProgress()
    {
        terminal.ClearStatus();
        (bar, nextLogSeconds) = (null, FirstLogSeconds);
    }

    /// <summary>The exit code for an experiment as it stands; null stands for a shard.</summary>
    public static int ExitCodeOf(Experiment? experiment) =>
        experiment is null || HasSolution(experiment) ? ExitCode.Done : ExitCode.Infeasible;

    // The user did not ask for savings and sweep.
    private static bool HasSolution(Experiment experiment) => experiment.Plan.Variants
        .Where(variant => variant.Role != SolverRole.Heuristic)
        .SelectMany(variant => experiment.Plan.Instances.SelectMany(instance => experiment.RunsOf(instance, variant)))
        .Any(run => run.Feasible);
}
