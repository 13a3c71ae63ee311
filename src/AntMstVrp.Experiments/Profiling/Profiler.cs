using System.Diagnostics;
using System.Runtime;
using AntMstVrp.Experiments.Runs;
using AntMstVrp.Experiments.Statistics;
using AntMstVrp.Solving;

namespace AntMstVrp.Experiments.Profiling;

/// <summary>
/// Measures cases in rounds. They take turns, so that a drift in the machine's speed hits them all alike.
/// </summary>
internal sealed class Profiler(IReadOnlyList<ProfileCase> cases, CancellationToken cancellation)
{
    /// <summary>The rounds when their number is not given: so many at most, and about so long for each case.</summary>
    public const int UsualMostRounds = 40, UsualSeconds = 3;

    private const int MostWarmUps = 5;

    // The runtime waits half as long before it starts to optimise the methods that are called often.
    private static readonly TimeSpan WarmUpTime = TimeSpan.FromSeconds(0.2);

    private volatile Activity? current;

    public int FewestRounds { get; init; } = 1;

    public int MostRounds { get; init; } = UsualMostRounds;

    public bool WarmsUp { get; init; } = true;

    /// <summary>What it is doing. Any thread may ask, so that telling the user disturbs no phase.</summary>
    public string? Progress => current?.ToString();

    /// <summary>After an interruption, the cases that had begun.</summary>
    public List<CaseProfile> Measure()
    {
        Tally[] tallies = [.. cases.Select(each => new Tally(each))];
        for (int round = 0; round < MostRounds && !cancellation.IsCancellationRequested; round++)
        {
            // The cases of an instance are compared with each other, so they all get the same rounds.
            Tally[] due =
            [
                .. from tally in tallies
                   group tally by tally.Case.Loaded into instance
                   where round < FewestRounds || instance.Average(each => each.Spent.TotalSeconds) < UsualSeconds
                   from tally in round % 2 == 0 ? instance : instance.Reverse()
                   select tally,
            ];
            foreach ((int index, Tally tally) in due.Index().TakeWhile(_ => !cancellation.IsCancellationRequested))
                MeasureRound(tally,
                    $"round {Numbers.Whole(round + 1)}, case {Numbers.Whole(index + 1)} of {Numbers.Whole(due.Length)}");
        }
        current = null;
        return [.. tallies.Where(tally => tally.Rounds.Count > 0).Select(tally => tally.ToProfile())];
    }

    private void MeasureRound(Tally tally, string turn)
    {
        ProfileCase work = tally.Case;
        bool isFirst = tally.Rounds.Count == 0;
        if (isFirst && WarmsUp)
            WarmUp(work, $"{turn}, warm-up");
        long started = Stopwatch.GetTimestamp();
        tally.Probes.Add(MachineProbe.Microseconds());
        List<ProfiledRun> runs = [];
        do
        {
            runs.Add(Run(work, work.Options with { Seed = work.Options.Seed + runs.Count }, turn));
        }
        while (runs.Count < work.Seeds && !cancellation.IsCancellationRequested);
        tally.Spent += Stopwatch.GetElapsedTime(started);

        // What was cut short would distort whole runs and rounds, so it counts only for want of those.
        if (runs is [_, .., { IsCutShort: true }])
            runs.RemoveAt(runs.Count - 1);
        if (isFirst || (runs.Count == work.Seeds && !runs[^1].IsCutShort))
            tally.Rounds.Add(runs);
    }

    /// <summary>
    /// Runs until the runtime has stopped compiling, or the first rounds would time other code than the last.
    /// </summary>
    private void WarmUp(ProfileCase work, string turn)
    {
        long? iterations = work.Options.HasNoLimit ? work.Entry.DefaultIterations : work.Options.Iterations;
        SolveOptions brief = work.Options with { Iterations = iterations, TimeLimit = WarmUpTime };
        for (long spell = 0, compiled = -1; spell < MostWarmUps && compiled != JitInfo.GetCompiledMethodCount(); spell++)
        {
            compiled = JitInfo.GetCompiledMethodCount();
            long started = Stopwatch.GetTimestamp();
            while (Stopwatch.GetElapsedTime(started) < WarmUpTime && !cancellation.IsCancellationRequested)
                Run(work, brief, turn);
        }
    }

    private ProfiledRun Run(ProfileCase work, SolveOptions options, string turn)
    {
        var profile = new PhaseProfile(countsBytes: true, CpuMeter.FineClock);
        current = new Activity($"{turn}: {work}", profile);
        options = options with { Profile = profile };
        GC.Collect();
        return new ProfiledRun(options, Solver.Solve(work.Loaded.Instance, options, null, cancellation), profile);
    }

    private sealed record Activity(string Text, PhaseProfile Profile)
    {
        public override string ToString() => $"{Text}, iteration {Numbers.Whole(Profile.Iteration)}";
    }

    private sealed class Tally(ProfileCase work)
    {
        public ProfileCase Case => work;

        public List<IReadOnlyList<ProfiledRun>> Rounds { get; } = [];

        public List<double> Probes { get; } = [];

        public TimeSpan Spent { get; set; }

        public CaseProfile ToProfile() => new(work, Rounds, TimeEstimate.Of(Probes));
    }
}
