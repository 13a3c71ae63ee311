using AntMstVrp.Experiments.Runs;

namespace AntMstVrp.Experiments.Reports;

/// <summary>Says where another solver may not have had the task that ours have.</summary>
internal static class PeerWarnings
{
    private const int MostNamed = 3;

    /// <summary>A sentence for each cause.</summary>
    public static IEnumerable<string> Sentences(IEnumerable<RunRecord> runs) =>
        from run in runs
        from caveat in run.Caveats ?? []
        group run.Key by caveat into keys
        let solvers = Phrases.List(keys.Select(key => key.Variant).Distinct(), MostNamed)
        let instances = Phrases.List(keys.Select(key => key.Instance).Distinct(), MostNamed)
        select $"Warning: the comparison may be unfair to {solvers} on {instances}: {keys.Key}.";
}
