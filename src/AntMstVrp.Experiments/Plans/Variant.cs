namespace AntMstVrp.Experiments.Plans;

/// <summary>A solver with its settings: one column of a comparison.</summary>
internal sealed record Variant
{
    public const string External = "external";

    /// <summary>A user's class, run in this process.</summary>
    public const string Custom = "custom";

    /// <summary>Unique within a plan. It is the user's text.</summary>
    public required string Label { get; init; }

    /// <summary><c>aco-mst</c>, <c>aco</c>, <c>tuned</c>, <c>external</c> or <c>custom</c>.</summary>
    public required string Algorithm { get; init; }

    /// <summary>The threads of each run.</summary>
    public required int Threads { get; init; }

    /// <summary>The plan's limits, unless the variant has its own.</summary>
    public required Limits Limits { get; init; }

    /// <summary>Every parameter of the algorithm, defaults included, by its name on the command line.</summary>
    public required IReadOnlyDictionary<string, string> Parameters { get; init; }

    /// <summary>An external solver's command, with absolute paths cut down to their last name.</summary>
    public string? Command { get; init; }

    /// <summary>A digest of the whole command, which tells two builds in different folders apart.</summary>
    public string? CommandHash { get; init; }

    /// <summary>Its point in a sweep: each swept parameter and its value, in the order given. Null outside a sweep.</summary>
    public IReadOnlyDictionary<string, string>? Swept { get; init; }

    /// <summary>The label of the solver that the sweep varied. Null outside a sweep.</summary>
    public string? SweptFrom { get; init; }

    internal bool IsExternal => Algorithm == External;

    /// <summary>Whether it is one of our own algorithms.</summary>
    internal bool IsBuiltIn => Algorithm is not (External or Custom);
}
