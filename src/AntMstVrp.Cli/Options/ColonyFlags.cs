using System.CommandLine;
using AntMstVrp.Experiments.Parameters;

namespace AntMstVrp.Cli;

/// <summary>The paper's parameters as options of a command.</summary>
internal sealed class ColonyFlags
{
    private readonly (ColonyParameter Parameter, Option Option)[] flags =
        [.. ColonyParameters.All.Select(parameter => (parameter, OptionFor(parameter)))];

    public void AddTo(Command command)
    {
        foreach ((_, Option option) in flags)
            command.Options.Add(option);
    }

    /// <summary>The name of the first of these options that the user gave, if any.</summary>
    public string? FirstGiven(ParseResult parsed) => flags.FirstOrDefault(flag => ValueOf(flag.Option, parsed) is not null).Option?.Name;

    /// <exception cref="ArgumentException">A value is unreadable or out of range.</exception>
    public ColonyOptions Read(ParseResult parsed)
    {
        var options = new ColonyOptions();
        foreach ((ColonyParameter parameter, Option option) in flags)
        {
            if (ValueOf(option, parsed) is { } text)
                options = parameter.Set(options, text);
        }
        return options;
    }

    private static string? ValueOf(Option option, ParseResult parsed) =>
        option is Option<bool> off ? (parsed.GetValue(off) ? "off" : null) : parsed.GetValue((Option<string>)option);

    private static Option OptionFor(ColonyParameter parameter) => parameter.IsSwitch
        ? new Option<bool>($"--no-{parameter.Name}") { Description = $"aco-mst, aco: leave out {parameter.Help}" }
        : new Option<string>($"--{parameter.Name}")
        {
            Description = $"aco-mst, aco: {parameter.Help} [default: {parameter.Get(new ColonyOptions())}]",
            HelpName = "VALUE",
        };
}
