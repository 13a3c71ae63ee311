using AntMstVrp.Experiments.Fingerprints;
using AntMstVrp.Experiments.Plans;
using AntMstVrp.Experiments.Runs;
using static System.FormattableString;

namespace AntMstVrp.Experiments.Store;

/// <summary>Keeps runs of one label that were made by different code from being mixed unnoticed.</summary>
internal static class Builds
{
    /// <summary>The fingerprints among the runs of one label that can be compared with those of this release.</summary>
    public static HashSet<string> Of(IEnumerable<RunRecord> records) =>
    [
        .. records.Where(record => !IsOfUnknownCode(record) && !IsOfUnchangedColony(record))
            .Select(record => Format1.FingerprintOf(record)!),
    ];

    /// <summary>Format 1 has no fingerprint, and release 1.1 made its own from compiled code.</summary>
    public static bool IsOfUnknownCode(RunRecord record) =>
        Format1.FingerprintOf(record)?.StartsWith("code:", StringComparison.Ordinal) ?? true;

    /// <summary>Whether the run is known to be what the solver with this fingerprint would give.</summary>
    public static bool IsOf(RunRecord record, string? fingerprint) =>
        Format1.FingerprintOf(record) == fingerprint || IsOfUnchangedColony(record);

    /// <exception cref="PlanConflictException">
    /// Joining would mix builds that neither side has mixed already.
    /// </exception>
    public static void RequireNoNewMixture(string label, HashSet<string> first, HashSet<string> second)
    {
        if (first.IsSubsetOf(second) || second.IsSubsetOf(first))
            return;
        string changes = Fingerprint.Changes(first.Except(second).First(), second.Except(first).First());
        throw new PlanConflictException($"{label} has changed: its fingerprint differs in {changes}", label, isOfCode: true);
    }

    /// <summary>A sentence for each solver whose runs do not all have one fingerprint.</summary>
    public static IEnumerable<string> Mixtures(Experiment experiment) =>
        from record in experiment.Records
        where !IsOfUnchangedColony(record)
        group record by record.Variant into solver
        let builds = solver.CountBy(record => Format1.FingerprintOf(record) ?? "an earlier build that left no fingerprint").ToList()
        where builds.Count > 1
        select $"The runs of {solver.Key} mix builds, which may have changed its results: "
            + $"{string.Join("; ", builds.Select(build => Invariant($"{build.Value} by {build.Key}")))}.";

    private static bool IsOfUnchangedColony(RunRecord record) =>
        Format1.FingerprintOf(record) == ColonyProbe.Released && ColonyProbe.IsAsReleased;
}
