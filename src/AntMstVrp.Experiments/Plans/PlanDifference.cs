using static System.FormattableString;

namespace AntMstVrp.Experiments.Plans;

/// <summary>Says in a few words why two plans are not the same.</summary>
internal static class PlanDifference
{
    public static string Between(Plan first, Plan second) =>
        Facts(first).Zip(Facts(second), (a, b) => a.Value == b.Value ? null : $"{a.Name}: {a.Value} against {b.Value}")
            .FirstOrDefault(difference => difference is not null) ?? "made by another version";

    // Each list is named before its items, so the first mismatch is always between two facts of one kind.
    private static IEnumerable<(string Name, string Value)> Facts(Plan plan)
    {
        yield return ("command", plan.Kind == ExperimentKind.Reproduce ? "reproduce" : "compare");
        yield return ("runs", Invariant($"{plan.Runs}"));
        yield return ("seed", Invariant($"{plan.Seed}"));
        yield return ("limits", plan.Limits.ToString());
        yield return ("instances", Invariant($"{plan.Instances.Count}"));
        foreach (PlanInstance instance in plan.Instances)
        {
            yield return ("instance", instance.Name);
            yield return ($"rounding of {instance.Name}", instance.Rounding.ToString().ToLowerInvariant());
            yield return ($"data of {instance.Name}", instance.Hash);
        }
        yield return ("solvers", string.Join(", ", plan.Variants.Select(variant => variant.Label)));
        foreach (Variant variant in plan.Variants)
        {
            yield return ($"algorithm of {variant.Label}", variant.Algorithm);
            yield return ($"threads of {variant.Label}", Invariant($"{variant.Threads}"));
            yield return ($"limits of {variant.Label}", variant.Limits.ToString());
            yield return ($"command of {variant.Label}", variant.Command ?? "");
            yield return ($"digest of the command of {variant.Label}", variant.CommandHash ?? "");
            foreach ((string name, string value) in variant.Parameters)
                yield return ($"{name} of {variant.Label}", value);
        }
    }
}
