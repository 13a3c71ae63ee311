using System.CommandLine;
using AntMstVrp.Experiments.Store;

namespace AntMstVrp.Cli;

/// <summary>
/// The options that say what to do with the stored runs of a solver that has changed. A command adds those that it
/// takes.
/// </summary>
internal sealed class RevisionFlags
{
    public Option<string[]> Replace { get; } =
        Labels("--replace", "Set aside this solver's stored runs with other settings or code, and do them again");

    public Option<string[]> Drop { get; } =
        Labels("--drop", "Leave this solver out; its runs in the output folder are set aside");

    public Option<string[]> Mix { get; } =
        Labels("--mix", "Let this solver's runs count together although its code has changed; the report says so");

    public Revision Read(ParseResult parsed) => new()
    {
        Replace = parsed.GetValue(Replace) ?? [],
        Drop = parsed.GetValue(Drop) ?? [],
        Mix = parsed.GetValue(Mix) ?? [],
    };

    private static Option<string[]> Labels(string name, string help) =>
        new(name) { HelpName = "NAME", Description = $"{help}; may be repeated" };
}
