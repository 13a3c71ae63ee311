using AntMstVrp.Experiments.Runs;
using AntMstVrp.Experiments.Statistics;

namespace AntMstVrp.Experiments.Reports;

/// <summary>Why runs with the same time limit may not have had the same means.</summary>
internal static class TimingWarnings
{
    private const int MostNamed = 4;

    public static IEnumerable<string> Sentences(IEnumerable<RunRecord> runs)
    {
        RunRecord[] timed = [.. runs.Where(run => run.TimeLimit is not null)];
        return new[] { Starved(timed), MixedMachines(timed) }.OfType<string>();
    }

    private static string? Starved(RunRecord[] timed) => Starvation.Of(timed) is not { } starved ? null
        : $"Warning: {Numbers.Whole(starved.Runs.Length)} of {Phrases.Count(timed.Length, "timed run")} "
            + $"(of {Solvers(starved.Runs)}) had only {Numbers.Fixed(100 * starved.Share, 0)}% of the CPU time that their "
            + "threads allow. They were starved of CPU or left it idle, so equal time was not equal work.";

    private static string? MixedMachines(RunRecord[] timed)
    {
        // An update of the system or the runtime does not make another machine.
        string[] machines =
        [
            .. from run in timed
               where run.Machine is not null
               group run by run.Machine!.Hardware() into runs
               select $"{Solvers(runs)} on {runs.Key}",
        ];
        return machines.Length < 2 ? null
            : "Warning: the timed runs come from different machines, so equal time is not equal work: "
                + $"{string.Join("; ", machines.Take(MostNamed))}{(machines.Length > MostNamed ? "; and more" : "")}.";
    }

    private static string Solvers(IEnumerable<RunRecord> runs) =>
        Phrases.List(runs.Select(run => run.Key.Variant).Distinct(), MostNamed);
}
