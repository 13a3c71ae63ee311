using AntMstVrp.Solving;

namespace AntMstVrp.Experiments.Parameters;

/// <summary>The parts that a variant of the tuned solver leaves out, written as in <c>without=colony+simd</c>.</summary>
internal static class Ablation
{
    private static readonly OrderedDictionary<string, TunedParts> Parts = new(StringComparer.OrdinalIgnoreCase)
    {
        ["colony"] = TunedParts.Population,
        ["restarts"] = TunedParts.Restarts,
        ["soft-capacity"] = TunedParts.SoftCapacity,
        ["simd"] = TunedParts.Simd,
    };

    /// <exception cref="ArgumentException">A word names no part.</exception>
    public static TunedParts Parse(string text) => text == "none"
        ? TunedParts.None
        : text.Split(['+', ','], StringSplitOptions.TrimEntries).Aggregate(TunedParts.None, (parts, word) => parts | PartNamed(word));

    /// <summary>The variant's parameters for its plan; none for the whole solver.</summary>
    public static OrderedDictionary<string, string> Describe(TunedParts without) => without == TunedParts.None
        ? []
        : new() { ["without"] = string.Join('+', Parts.Where(part => without.HasFlag(part.Value)).Select(part => part.Key)) };

    // Stored plans call the population a colony, so that stays the word that is written.
    private static TunedParts PartNamed(string word) =>
        word.Equals("population", StringComparison.OrdinalIgnoreCase) ? TunedParts.Population
        : Parts.TryGetValue(word, out TunedParts part) ? part
        : throw new ArgumentException($"without takes population (or colony), {string.Join(", ", Parts.Keys.Skip(1))}, not '{word}'");
}
