using System.Globalization;
using AntMstVrp.Algorithms;

namespace AntMstVrp.Experiments.Plans;

/// <summary>A solver with its settings: one column of a comparison.</summary>
internal sealed record Variant
{
    public const string External = "external";

    /// <summary>A user's class, run in this process.</summary>
    public const string Custom = "custom";

    /// <summary>Unique within a plan. It is the user's text.</summary>
    public required string Label { get; init; }

    /// <summary>The name of one of ours, <c>external</c> or <c>custom</c>.</summary>
    public required string Algorithm { get; init; }

    /// <summary>The threads of each run.</summary>
    public required int Threads { get; init; }

    /// <summary>The plan's limits, unless the variant has its own.</summary>
    public required Limits Limits { get; init; }

    /// <summary>
    /// The parameters by name. Those that came after release 1.0 are left out while at their default.
    /// </summary>
    public required IReadOnlyDictionary<string, string> Parameters { get; init; }

    /// <summary>Its part in the paper's experiment; null when it has none.</summary>
    public SolverRole? Role { get; init; }

    /// <summary>Whether it has a role and was named in a comparison too; null for no.</summary>
    public bool? Compared { get; init; }

    /// <summary>How many of the plan's repetitions it does, from the first; null for all.</summary>
    public int? Runs { get; init; }

    /// <summary>An external solver's command, with absolute paths cut down to their last name.</summary>
    public string? Command { get; init; }

    /// <summary>A digest of the whole command, which tells two builds in different folders apart.</summary>
    public string? CommandHash { get; init; }

    /// <summary>
    /// Its point in a sweep: each swept parameter and its value, in the order given. Null outside a sweep.
    /// </summary>
    public IReadOnlyDictionary<string, string>? Swept { get; init; }

    /// <summary>The label of the solver that the sweep varied. Null outside a sweep.</summary>
    public string? SweptFrom { get; init; }

    /// <summary>
    /// Tells the solver's code from any other build of it. Each record has its own; this is the first.
    /// </summary>
    public string? Fingerprint { get; init; }

    /// <summary>
    /// The ids of the plans of format 1 that had this solver. Records of that format name no more than their plan.
    /// </summary>
    public IReadOnlyList<string>? Format1Plans { get; init; }

    /// <summary>Whether it is one of our own algorithms.</summary>
    internal bool IsBuiltIn => Algorithm is not (External or Custom);

    /// <summary>Null for another's solver, and for an algorithm that this build does not have.</summary>
    internal AlgorithmEntry? Entry => AlgorithmTable.Find(Algorithm);

    /// <summary>Whether a seed decides a run's routes.</summary>
    internal bool IsRepeatable => IsBuiltIn && !Limits.IsTimed;

    /// <summary>Its limits or, if it has none, its algorithm's default ones.</summary>
    public Limits LimitsInForce() =>
        Limits == new Limits() ? new Limits { Iterations = Entry?.DefaultIterations } : Limits;

    /// <summary>Its <see cref="Parameters"/>, and the defaults of those that are left out.</summary>
    public OrderedDictionary<string, string> AllParameters()
    {
        OrderedDictionary<string, string> all = Entry is { } entry ? entry.ValuesIn(entry.Defaults) : [];
        foreach ((string name, string value) in Parameters)
            all[name] = value;
        return all;
    }

    /// <summary>
    /// A digest of the settings, which ties a record to its solver. Logs hold it, so its recipe must never change.
    /// </summary>
    public string SettingsId()
    {
        object?[] settings =
        [
            Algorithm, Threads, CommandHash,
            Limits.Iterations, Limits.NoImprovement, Limits.TimeLimit, Limits.TimePerCustomer, Limits.TargetGap,
            .. Parameters.Select(parameter => $"{parameter.Key}={parameter.Value}").Order(StringComparer.Ordinal),
        ];
        IEnumerable<string?> words = settings.Select(setting => Convert.ToString(setting, CultureInfo.InvariantCulture));
        return Digest.Of(string.Join('\0', words));
    }
}
