using System.Diagnostics;
using AntMstVrp.Experiments.Profiling;

namespace AntMstVrp.Cli;

/// <summary>
/// Tells what a profiler is doing until it is disposed: on one line of a terminal, or now and then in a log.
/// </summary>
internal sealed class ProfileProgress : IDisposable
{
    private const double FirstLogSeconds = 10, LongestLogSeconds = 60;

    private static readonly TimeSpan Interval = TimeSpan.FromSeconds(0.5);

    private readonly Terminal terminal;
    private readonly Profiler profiler;
    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly ManualResetEventSlim ended = new();
    private readonly Thread thread;

    public ProfileProgress(Terminal terminal, Profiler profiler)
    {
        (this.terminal, this.profiler) = (terminal, profiler);
        thread = new Thread(Watch);
        thread.Start();
    }

    public void Dispose()
    {
        ended.Set();
        thread.Join();
        ended.Dispose();
        terminal.ClearStatus();
    }

    private void Watch()
    {
        for (double nextLog = FirstLogSeconds; !ended.Wait(Interval);)
        {
            double seconds = clock.Elapsed.TotalSeconds;
            string text = $"{Numbers.Fixed(seconds, 0)} s: {profiler.Progress}";
            terminal.Status(text);
            if (terminal.IsInteractive || seconds < nextLog)
                continue;
            terminal.Note(text);
            nextLog = seconds + Math.Clamp(seconds / 4, FirstLogSeconds, LongestLogSeconds);
        }
    }
}
