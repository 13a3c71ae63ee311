using System.Diagnostics;

namespace AntMstVrp.Cli;

/// <summary>A line that shows how much of an experiment is done, and guesses how long the rest will take.</summary>
/// <param name="doneAtStart">The runs that were done when the bar was made, which say nothing of the speed.</param>
internal sealed class ProgressBar(int doneAtStart)
{
    private const int Cells = 30;

    // The first runs include compiling the code.
    private const double SecondsBeforeGuessing = 2;

    private readonly long startedAt = Stopwatch.GetTimestamp();

    public TimeSpan Elapsed => Stopwatch.GetElapsedTime(startedAt);

    public string Text(int done, int all, TimeSpan elapsed)
    {
        string cells = new string('#', (int)Math.Min(Cells, (long)Cells * done / all)).PadRight(Cells, '.');
        string text = $"[{cells}] {Numbers.Whole(done)} of {Phrases.Count(all, "run")}";
        return done <= doneAtStart || done >= all || elapsed.TotalSeconds < SecondsBeforeGuessing ? text
            : $"{text}, about {Roughly(elapsed.TotalSeconds * (all - done) / (done - doneAtStart))} left";
    }

    private static string Roughly(double seconds) => seconds switch
    {
        < 100 => $"{Numbers.Fixed(Math.Ceiling(seconds), 0)} s",
        < 100 * 60 => $"{Numbers.Fixed(seconds / 60, 0)} min",
        _ => $"{Numbers.Fixed(seconds / 3600, 1)} h",
    };
}
