using System.CommandLine;
using AntMstVrp.Algorithms;
using AntMstVrp.Solving;

namespace AntMstVrp.Cli;

/// <summary>The algorithms' parameters as options of a command. Parameters of one name share an option.</summary>
internal sealed class ParameterFlags
{
    private readonly Flag[] flags;

    /// <param name="offered">The algorithms that the command runs; all when null.</param>
    public ParameterFlags(Func<AlgorithmEntry, bool>? offered = null)
    {
        IEnumerable<Owner> owners =
            from entry in AlgorithmTable.All.Where(offered ?? (_ => true))
            from parameter in entry.FreeParameters
            where parameter.IsFlag
            select new Owner(entry.Name, parameter, parameter.Get(entry.Defaults));
        flags = [.. owners.GroupBy(owner => owner.Parameter.Name).SelectMany(named => FlagsFor([.. named]))];
    }

    public void AddTo(Command command)
    {
        foreach (Flag flag in flags)
            command.Options.Add(flag.Option);
    }

    /// <summary>The settings that the user gave, which go on top of each algorithm's defaults.</summary>
    /// <exception cref="ArgumentException">Two options contradict each other.</exception>
    public Setting[] Read(ParseResult parsed)
    {
        Setting[] settings = [.. Given(parsed).Select(flag => new Setting(flag.Name, flag.ValueIn(parsed)!))];
        return settings.CountBy(setting => setting.Name).FirstOrDefault(name => name.Value > 1).Key is { } twice
            ? throw new ArgumentException($"give either --{twice} or --no-{twice}, not both")
            : settings;
    }

    /// <summary>The options of one algorithm, with the user's settings.</summary>
    /// <exception cref="ArgumentException">It lacks a given parameter, or a limit or value is wrong.</exception>
    public SolveOptions ApplyTo(SolveOptions options, ParseResult parsed)
    {
        AlgorithmEntry entry = AlgorithmTable.Of(options.Algorithm);
        RequireTaken(parsed, [entry], $"not of {entry.Name}; choose the algorithm with --algorithm");
        options = entry.Apply(options, Read(parsed));
        entry.Validate(options);
        return options;
    }

    /// <summary>
    /// Refuses an option that none of these algorithms has. <paramref name="lack"/> ends the message.
    /// </summary>
    /// <exception cref="ArgumentException">There is one.</exception>
    public void RequireTaken(ParseResult parsed, IReadOnlyList<AlgorithmEntry> entries, string lack)
    {
        if (Given(parsed).FirstOrDefault(flag => entries.All(entry => entry.Find(flag.Name) is null)) is { } stray)
            throw new ArgumentException($"{stray.Option.Name} is a parameter of {stray.Owners}, {lack}");
    }

    /// <summary>The options that give these settings; null when one of them has no option.</summary>
    public List<string>? WordsFor(IEnumerable<Setting> settings)
    {
        List<string> words = [];
        foreach ((string name, string value) in settings)
        {
            if (Array.Find(flags, flag => flag.Name == name && (flag.Value ?? value) == value) is not { } flag)
                return null;
            words.AddRange(flag.Value is null ? [flag.Option.Name, value] : [flag.Option.Name]);
        }
        return words;
    }

    private IEnumerable<Flag> Given(ParseResult parsed) => flags.Where(flag => flag.ValueIn(parsed) is not null);

    private static IEnumerable<Flag> FlagsFor(Owner[] owners)
    {
        (string name, string help) = (owners[0].Parameter.Name, owners[0].Parameter.Help);
        if (owners[0].Parameter.Domain is not OnOrOff)
        {
            string text = string.Join(". ", owners.GroupBy(owner => owner.Parameter.Help).Select(HelpFor));
            return [new Flag(name, NamesOf(owners), Flags.Text($"--{name}", "VALUE", text), null)];
        }

        // A switch has an option for each way in which it can leave some algorithm's default.
        return owners.GroupBy(owner => owner.Default).Select(alike => alike.Key == OnOrOff.On
            ? SwitchFlag($"--no-{name}", $"{NamesOf(alike)}: leave out {help}", OnOrOff.Off)
            : SwitchFlag($"--{name}", $"{NamesOf(alike)}: use {help}", OnOrOff.On));

        Flag SwitchFlag(string option, string text, string value) =>
            new(name, NamesOf(owners), Flags.Switch(option, text), value);
    }

    private static string HelpFor(IGrouping<string, Owner> owners)
    {
        IEnumerable<string> defaults = owners.GroupBy(owner => owner.Default)
            .Select((alike, index) => index == 0 ? alike.Key : $"{NamesOf(alike)}: {alike.Key}");
        return $"{NamesOf(owners)}: {owners.Key}; {owners.First().Parameter.Domain.InWords} "
            + $"[default: {string.Join("; ", defaults)}]";
    }

    private static string NamesOf(IEnumerable<Owner> owners) => owners.Count() == AlgorithmTable.All.Count
        ? "every algorithm"
        : string.Join(", ", owners.Select(owner => owner.Algorithm));

    private sealed record Owner(string Algorithm, Parameter Parameter, string Default);

    /// <summary>
    /// An option that takes the parameter's value, or a switch that gives it <paramref name="Value"/>.
    /// </summary>
    private sealed record Flag(string Name, string Owners, Option Option, string? Value)
    {
        public string? ValueIn(ParseResult parsed) =>
            Option is Option<bool> given ? (parsed.GetValue(given) ? Value : null) : parsed.GetValue((Option<string>)Option);
    }
}
