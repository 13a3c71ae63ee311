using AntMstVrp.Solving;

namespace AntMstVrp.Tuned;

/// <summary>What a variant or a sweep can change in the tuned solver.</summary>
internal static class TunedParameters
{
    // Stored plans call the population a colony, so that stays the word that is written.
    private static readonly (string, TunedParts)[] PartWords =
    [
        ("colony", TunedParts.Population), ("population", TunedParts.Population), ("restarts", TunedParts.Restarts),
        ("soft-capacity", TunedParts.SoftCapacity), ("simd", TunedParts.Simd),
    ];

    public static IReadOnlyList<Parameter> All { get; } =
    [
        Parameter.Subset("without", "Parts to leave out", PartWords, o => o.Without, (o, v) => o with { Without = v })
            with { IsFlag = false },
    ];
}
