using System.Collections.Concurrent;
using System.Security.Cryptography;
using System.Text;
using AntMstVrp.Algorithms;
using static System.FormattableString;

namespace AntMstVrp.Experiments.Fingerprints;

/// <summary>
/// The fingerprint of one of our algorithms: its source and its defaults. It is the same in every build of that source,
/// portable or native, and there is no version number to forget.
/// </summary>
internal static class SourceFingerprint
{
    private static readonly ConcurrentDictionary<string, string> Known = [];

    public static string Of(AlgorithmEntry entry) => Known.GetOrAdd(entry.Name, _ => Compute(entry));

    public static string Compute(AlgorithmEntry entry)
    {
        string[] facts =
        [
            .. SourceDigests.Of(entry),
            .. entry.ValuesIn(entry.Defaults).Select(value => $"{value.Key}={value.Value}"),
            Invariant($"{entry.DefaultIterations}"),
        ];
        return Fingerprint.Part("source", SHA256.HashData(Encoding.UTF8.GetBytes(string.Join('\n', facts))));
    }
}
