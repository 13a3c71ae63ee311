using AntMstVrp.Experiments.Plans;

namespace AntMstVrp.Experiments.Statistics;

/// <summary>Names for variants that fit in a legend.</summary>
internal static class ShortNames
{
    /// <summary>
    /// Labels such as <c>aco-mst:q0=0.1</c> without the parts that all of them have, if that leaves them distinct.
    /// </summary>
    public static string[] Of(IReadOnlyList<string> labels)
    {
        string[][] parts = [.. labels.Select(label => label.Split(':'))];
        string[] shared = [.. parts[0].Where(part => parts.All(other => other.Contains(part)))];
        string[] names = [.. parts.Select(own => own.Except(shared).ToArray() is [_, ..] rest ? string.Join(' ', rest) : own[0])];
        return labels.Count > 1 && names.Distinct().Count() == labels.Count ? names : [.. labels];
    }

    /// <summary>
    /// The label or, for an earlier metaheuristic of a reproduction, a name such as "tabu by sectors".
    /// </summary>
    public static string Of(Variant variant) =>
        variant.Role == SolverRole.Metaheuristic
            ? variant.Label.Split(":iterations=")[0].Replace(":decompose=", " by ", StringComparison.Ordinal)
            : variant.Label;

    /// <summary>A to Z, then AA.</summary>
    public static string Letter(int index) => (index < 26 ? "" : Letter(index / 26 - 1)) + (char)('A' + index % 26);
}
