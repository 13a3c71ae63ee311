using AntMstVrp.Experiments.Statistics;
using AntMstVrp.Solving;

namespace AntMstVrp.Experiments.Profiling;

/// <summary>
/// The repeats of one seed. Without a time limit they do the same work, so they differ only by noise.
/// </summary>
internal sealed class RepeatedRun(IReadOnlyList<ProfiledRun> repeats)
{
    private readonly double[] seconds =
        [.. Enum.GetValues<Phase>()
            .Select(phase => TimeEstimate.Of(repeats.Select(run => run.SecondsOf(phase)))?.Value ?? 0)];

    public ProfiledRun First => repeats[0];

    public double Iterations => Median(run => run.Result.Iterations);

    public double WallSeconds => TimeEstimate.Of(repeats.Select(run => run.Result.Elapsed.TotalSeconds))?.Value ?? 0;

    public double SecondsOf(Phase phase) => seconds[(int)phase];

    public double ShareOf(Phase phase) => seconds.Sum() > 0 ? SecondsOf(phase) / seconds.Sum() : 0;

    public long CallsOf(Phase phase) => Median(run => run.Profile[phase].Calls);

    public long BytesOf(Phase phase) => Median(run => run.Profile[phase].Bytes);

    private long Median(Func<ProfiledRun, long> count) => repeats.Select(count).Order().ElementAt(repeats.Count / 2);
}
