using System.CommandLine;
using System.CommandLine.Parsing;
using AntMstVrp.Experiments.Data;
using AntMstVrp.Experiments.Runs;
using AntMstVrp.Experiments.Sessions;

namespace AntMstVrp.Cli;

/// <summary>
/// The options that choose a study's instances, say how they are read, and give their reference costs.
/// </summary>
internal sealed class StudyInstanceFlags
{
    private readonly Option<string> set = new("--set")
    {
        HelpName = "NAME",
        Description = "paper, christofides, taillard, bundled or another set of 'antmst data list' "
            + "[default: paper if it is at hand, else bundled]",
    };

    private readonly Option<string[]> instances =
        Sources("--instances", "Files, folders of .vrp files or catalogue names");
    private readonly Option<string> references = References();
    private readonly Option<bool> fewestVehicles =
        Flags.Switch("--fewest-vehicles", "Fewer routes come before a lower cost");
    private readonly Option<bool> allowUnserved =
        Flags.Switch("--allow-unserved", "A solution may leave out stops; serving more comes before all else");
    private readonly InstanceFlags reading = new();

    public static Option<string[]> Sources(string name, string help) => new(name)
    {
        HelpName = "A B ...",
        Description = help,
        AllowMultipleArgumentsPerToken = true,
        CustomParser = Wildcards.Parse,
    };

    public static Option<string> References() => Flags.File(
        "--references", "Costs to measure gaps from, as CSV with the columns instance and cost "
            + "[default: the catalogue's, else that of NAME.sol beside the instance]");

    public void AddChoiceTo(Command command) => command.AddAll(set, instances, references);

    public void AddReadingTo(Command command) => reading.AddTo(command);

    /// <summary>Adds the options that change what a good solution is.</summary>
    public void AddGoalsTo(Command command) => command.AddAll(fewestVehicles, allowUnserved);

    /// <summary>Whether any option says which problems to solve, and not only where to look for them.</summary>
    public bool AreChosen(ParseResult parsed)
    {
        string[] finding = [reading.Store.DataDir.Name, reading.Store.Download.Name, reading.Store.Mirror.Name];
        string[] choosing = [set.Name, fewestVehicles.Name, allowUnserved.Name, .. ReadingNames().Except(finding)];
        return Given(parsed).Any(result => choosing.Contains(result.Option.Name));
    }

    public InstanceSearch Search(ParseResult parsed, Terminal terminal) => new(
        reading.Store.Read(parsed, terminal),
        reading.Read(parsed, terminal) with { AllowUnserved = parsed.GetValue(allowUnserved) });

    /// <summary>The chosen instances, and the name of their set if they are a whole one.</summary>
    public (string? Set, List<LoadedInstance> Instances) Load(InstanceSearch search, ParseResult parsed, Terminal terminal)
    {
        string[] listed = parsed.GetValue(instances) ?? [];
        string? name =
            parsed.GetValue(set)?.ToLowerInvariant() ?? (listed is [] ? UsualSet(search.Store, terminal) : null);
        string[] sources = [.. name is null ? [] : Catalogue.Set(name), .. listed];
        return (listed is [] ? name : null, Load(sources, search, parsed, terminal));
    }

    public List<LoadedInstance> Load(string[] sources, InstanceSearch search, ParseResult parsed, Terminal terminal) =>
        sources.FirstOrDefault(name => name.StartsWith("--", StringComparison.Ordinal)) is { } stray
            ? throw new ArgumentException($"'{stray}' is not a known option")
            : LoadedInstance.Load(
                sources, search.Store, search.Options, parsed.GetValue(fewestVehicles), terminal.Cancellation);

    public List<LoadedInstance> WithReferences(List<LoadedInstance> loaded, ParseResult parsed, Terminal terminal) =>
        UserReferences.Apply(
            loaded,
            parsed.GetValue(references) is { } path ? new ReferenceTable(path, reading.Read(parsed, terminal)) : null,
            terminal.Warn);

    /// <summary>The options that find and read the instances, as <c>report</c> takes them.</summary>
    public List<string> ReadingWords(ParseResult parsed) =>
    [
        .. from result in Given(parsed)
           where ReadingNames().Contains(result.Option.Name)
           from value in result.Tokens.Select(token => "=" + token.Value).DefaultIfEmpty("")
           select result.Option.Name + value,
    ];

    private static IEnumerable<OptionResult> Given(ParseResult parsed) =>
        parsed.CommandResult.Children.OfType<OptionResult>().Where(result => !result.Implicit);

    private static string UsualSet(InstanceStore store, Terminal terminal)
    {
        if (store.MayDownload || Catalogue.Set("paper").All(store.IsAtHand))
            return "paper";
        terminal.Note("The paper's instances are not all on this machine, so this runs on the bundled ones. "
            + "--download gets the real ones.");
        return Bundled.Set;
    }

    private string[] ReadingNames()
    {
        var holder = new Command("reading");
        new InstanceFlags().AddTo(holder);
        return [instances.Name, .. holder.Options.Select(option => option.Name)];
    }
}
