using AntMstVrp.Solving;

namespace AntMstVrp.Experiments.Profiling;

/// <summary>Something that is timed: a phase, or a whole iteration.</summary>
/// <param name="Name">Its name in tables.</param>
/// <param name="SecondsIn">Its time in one run.</param>
/// <param name="IsPerRun">Whether it is given for a run, as the set-up is, and not for an iteration.</param>
internal sealed record TimedPart(string Name, Func<ProfiledRun, double> SecondsIn, bool IsPerRun = false)
{
    /// <summary>All phases but the set-up.</summary>
    public static TimedPart Iteration { get; } = new("iteration", run => run.Seconds - run.SecondsOf(Phase.Setup));

    public static TimedPart Wall { get; } = new("wall time", run => run.Result.Elapsed.TotalSeconds, IsPerRun: true);

    public string Title => IsPerRun ? $"{Name}, per run" : Name;

    /// <summary>Its microseconds in runs of different seeds; 0 when they did no iteration.</summary>
    public double MicrosecondsIn(IReadOnlyList<ProfiledRun> runs)
    {
        long count = IsPerRun ? runs.Count : runs.Sum(run => run.Result.Iterations);
        return count == 0 ? 0 : 1e6 * runs.Sum(SecondsIn) / count;
    }
}
