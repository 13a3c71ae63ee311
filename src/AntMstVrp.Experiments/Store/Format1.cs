using AntMstVrp.Experiments.Fingerprints;
using AntMstVrp.Experiments.Plans;
using AntMstVrp.Experiments.Runs;

namespace AntMstVrp.Experiments.Store;

/// <summary>
/// What format 1 left unsaid. Its records name a whole plan in place of their settings, and have no fingerprint.
/// </summary>
internal static class Format1
{
    /// <summary>The plan, made to accept the records of format 1 that name it.</summary>
    public static Plan Upgraded(Plan plan) => plan with
    {
        FormatVersion = Versions.Format,
        Variants = [.. plan.Variants.Select(variant => variant with
        {
            Format1Plans = [plan.Id],
            Fingerprint = variant.Fingerprint ?? FingerprintOf(variant.Parameters, variant.Limits.IsTimed),
        })],
    };

    /// <summary>The fingerprint of the code that made a run of any format; null when it is unknown.</summary>
    public static string? FingerprintOf(RunRecord record) =>
        record.FormatVersion > 1 ? record.Fingerprint : FingerprintOf(record.Parameters, record.TimeLimit is not null);

    // Only the released colony has this parameter.
    private static string? FingerprintOf(IReadOnlyDictionary<string, string>? parameters, bool isTimed) =>
        !isTimed && parameters?.ContainsKey("settle") == true ? ColonyProbe.Released : null;
}
