namespace AntMstVrp.Experiments;

/// <summary>A colony with your own options and rules, to run in a <see cref="Study"/>.</summary>
/// <param name="Name">Its label in the log and the tables.</param>
/// <param name="Options">Its parameters, and any <see cref="ColonyOptions.Rules"/>.</param>
public sealed record NamedColony(string Name, ColonyOptions Options)
{
    /// <summary>
    /// Names the state of its rules. Runs of another version are never mixed with its own. When this is null, as by
    /// default, any edit to the rules' assembly, or to a number, string or enum that they capture, makes another
    /// version.
    /// </summary>
    public string? Version { get; init; }
}
