using AntMstVrp.Experiments.Runs;

namespace AntMstVrp.Experiments.Statistics;

/// <summary>The timed runs that had far less CPU time than their wall time and their threads allow.</summary>
internal sealed record Starvation(RunRecord[] Runs)
{
    private const double LeastShare = 0.7;

    // Start-up or a collection of garbage can hold up a few short runs on an idle machine.
    private const double NegligibleSeconds = 0.25, NegligibleShare = 0.01;

    /// <summary>The share of the allowed CPU time that they had.</summary>
    public double Share => Runs.Sum(run => run.CpuSeconds!.Value) / Runs.Sum(Allowed);

    /// <summary>Null when too little time was lost to matter.</summary>
    public static Starvation? Of(IEnumerable<RunRecord> runs)
    {
        RunRecord[] timed = [.. runs.Where(run => run.TimeLimit is not null)];
        RunRecord[] starved = Array.FindAll(timed, run => run.CpuSeconds < LeastShare * Allowed(run));
        double lost = starved.Sum(run => Allowed(run) - run.CpuSeconds!.Value);
        return lost > Math.Max(NegligibleSeconds, NegligibleShare * timed.Sum(Allowed)) ? new(starved) : null;
    }

    private static double Allowed(RunRecord run) => run.Seconds * run.Threads;
}
