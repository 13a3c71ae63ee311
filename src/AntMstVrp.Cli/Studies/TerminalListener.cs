using System.Diagnostics;
using AntMstVrp.Experiments.Plans;
using AntMstVrp.Experiments.Runs;
using AntMstVrp.Experiments.Sessions;

namespace AntMstVrp.Cli;

/// <summary>Shows an experiment's course on the terminal.</summary>
internal sealed class TerminalListener(Terminal terminal) : IProgressListener
{
    // Where there is no terminal to animate, a log still gets a line this often.
    private static readonly TimeSpan LogInterval = TimeSpan.FromSeconds(10);

    private long loggedAt = Stopwatch.GetTimestamp();

    public TextWriter Results => terminal.Out;

    public void Note(string text) => terminal.Note(text);

    public void Warn(string text) => terminal.Warn(text);

    public void Progress(string text)
    {
        terminal.Status(text);
        if (!terminal.IsInteractive && Stopwatch.GetElapsedTime(loggedAt) >= LogInterval)
        {
            terminal.Note(text);
            loggedAt = Stopwatch.GetTimestamp();
        }
    }

    public void EndProgress() => terminal.ClearStatus();

    /// <summary>The exit code for an experiment as it stands; null stands for a shard.</summary>
    public static int ExitCodeOf(Experiment? experiment) =>
        experiment is null || HasSolution(experiment) ? ExitCode.Done : ExitCode.Infeasible;

    // The user did not ask for savings and sweep.
    private static bool HasSolution(Experiment experiment) => experiment.Plan.Variants
        .Where(variant => variant.Role != SolverRole.Heuristic)
        .SelectMany(variant => experiment.Plan.Instances.SelectMany(instance => experiment.RunsOf(instance, variant)))
        .Any(run => run.Feasible);
}
