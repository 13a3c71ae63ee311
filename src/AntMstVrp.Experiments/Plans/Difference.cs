using AntMstVrp.Problem;
using static System.FormattableString;

namespace AntMstVrp.Experiments.Plans;

/// <summary>Says in a few words why two things of one name are not the same. Null means that they are.</summary>
internal static class Difference
{
    public static string? Between(PlanInstance first, PlanInstance second) =>
        Of($"rounding of {first.Name}", first.Rounding.Word(), second.Rounding.Word())
        ?? Of($"data of {first.Name}", first.Hash, second.Hash)
        ?? Of($"--fewest-vehicles on {first.Name}", OnOrOff(first.FewestVehicles), OnOrOff(second.FewestVehicles))
        ?? Of($"--allow-unserved on {first.Name}", OnOrOff(first.AllowUnserved), OnOrOff(second.AllowUnserved));

    /// <summary>Compares the settings, and neither the labels nor the fingerprints.</summary>
    public static string? Between(Variant first, Variant second) =>
        Of($"algorithm of {first.Label}", first.Algorithm, second.Algorithm)
        ?? Of($"threads of {first.Label}", Invariant($"{first.Threads}"), Invariant($"{second.Threads}"))
        ?? Of($"limits of {first.Label}", first.LimitsInForce().ToString(), second.LimitsInForce().ToString())
        ?? Of($"command of {first.Label}", first.Command, second.Command)
        ?? Of($"folders in the command of {first.Label}, as a digest", first.CommandHash, second.CommandHash)
        ?? first.Parameters.Keys.Union(second.Parameters.Keys)
            .Select(name => Of($"{name} of {first.Label}", ValueOf(first, name), ValueOf(second, name)))
            .FirstOrDefault(difference => difference is not null);

    private static string? Of(string fact, string? first, string? second) => first == second ? null : $"{fact}: {first} against {second}";

    private static string OnOrOff(bool value) => value ? "on" : "off";

    private static string ValueOf(Variant variant, string name) =>
        variant.Parameters.GetValueOrDefault(name) ?? variant.AllParameters().GetValueOrDefault(name, "the default");
}
