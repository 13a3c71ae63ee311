namespace AntMstVrp.Experiments.Store;

/// <summary>What the user allows to happen to stored runs. Each list holds solvers' labels.</summary>
internal sealed record Revision
{
    public static Revision None { get; } = new();

    /// <summary>Their runs with other settings or code than today's are set aside, and so are done again.</summary>
    public IReadOnlyCollection<string> Replace { get; init; } = [];

    /// <summary>They leave the plan, and all their runs are set aside.</summary>
    public IReadOnlyCollection<string> Drop { get; init; } = [];

    /// <summary>Their runs count together even where the code has changed.</summary>
    public IReadOnlyCollection<string> Mix { get; init; } = [];
}
