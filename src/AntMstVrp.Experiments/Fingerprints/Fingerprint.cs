namespace AntMstVrp.Experiments.Fingerprints;

/// <summary>
/// The text that tells one build of a solver from another: named digests, as in <c>python3:5e0c…, solver.py:91ab…</c>.
/// </summary>
internal static class Fingerprint
{
    private const string Separator = ", ";
    private const int DigestBytes = 6;

    public static string Part(string name, byte[] digest) => $"{name}:{Convert.ToHexStringLower(digest, 0, DigestBytes)}";

    public static string Join(IEnumerable<string> parts) => string.Join(Separator, parts);

    /// <summary>The names of the parts that differ.</summary>
    public static string Changes(string first, string second)
    {
        HashSet<string> parts = [.. first.Split(Separator)];
        parts.SymmetricExceptWith(second.Split(Separator));
        return Join(parts.Select(part => part.LastIndexOf(':') is > 0 and int colon ? part[..colon] : part).Distinct());
    }
}
