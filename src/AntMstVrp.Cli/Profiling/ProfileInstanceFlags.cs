using System.CommandLine;
using AntMstVrp.Experiments.Data;
using AntMstVrp.Experiments.Runs;
using AntMstVrp.Problem;

namespace AntMstVrp.Cli;

/// <summary>The options that say which instances to profile on.</summary>
internal sealed class ProfileInstanceFlags
{
    private readonly Argument<string[]> named = new("INSTANCE")
    {
        Description = "Files, folders of .vrp files, or names from 'antmst data list'",
        Arity = ArgumentArity.ZeroOrMore,
        CustomParser = Wildcards.Parse,
    };

    private readonly Option<string[]> listed = StudyInstanceFlags.Sources("--instances", "The same as INSTANCE");
    private readonly Option<string> set =
        Flags.Text("--set", "NAME", "paper, bundled or another set of 'antmst data list'");
    private readonly Option<int[]> sizes = Flags.Counts(
        "--sizes", "Generate an instance for each number of customers, such as 50,200,1000, and show the growth",
        InstanceRules.MaxNodes - 1);

    private readonly Option<bool> fewestVehicles =
        Flags.Switch("--fewest-vehicles", "Fewer routes come before a lower cost");
    private readonly Option<bool> allowUnserved = Flags.Switch(
        "--allow-unserved", "A solution may leave out stops; serving more comes before all else");

    public InstanceFlags Reading { get; } = new();

    /// <summary>Those that name instances.</summary>
    public Symbol[] Sources => [named, listed, set, sizes];

    public void AddTo(Command command)
    {
        command.Add(named);
        command.AddAll(listed, set, sizes, fewestVehicles, allowUnserved);
    }

    public bool Generates(ParseResult parsed) => parsed.GetValue(sizes) is [_, ..];

    /// <summary>Reads every instance before the first run, so that a mistake in the last loses nothing.</summary>
    /// <param name="parsed">The command line.</param>
    /// <param name="terminal">For warnings.</param>
    /// <param name="outputs">Checks that it can write a single instance's routes.</param>
    public List<LoadedInstance> Load(ParseResult parsed, Terminal terminal, SolveOutputs outputs)
    {
        string[] sources = SourcesIn(parsed);
        bool fewest = parsed.GetValue(fewestVehicles), unserved = parsed.GetValue(allowUnserved);
        if (IsSingle(parsed))
        {
            FoundInstance found = outputs.LoadChecked(sources[0], Reading, parsed, terminal, unserved);
            return [new LoadedInstance(found, found.Instance.Name, fewest)];
        }
        if (Generates(parsed))
            return Generate(parsed, sources, fewest);
        if (sources is [])
            throw new ArgumentException(
                "name an instance, or give --set, --sizes or --baseline (see 'antmst profile --help')");
        ReadOptions options = Reading.Read(parsed, terminal) with { AllowUnserved = unserved };
        return LoadedInstance.Load(sources, Reading.Store.Read(parsed, terminal), options, fewest, terminal.Cancellation);
    }

    /// <summary>Whether there is one instance, and it is read.</summary>
    public bool IsSingle(ParseResult parsed) => !Generates(parsed) && SourcesIn(parsed).Length == 1;

    private List<LoadedInstance> Generate(ParseResult parsed, string[] sources, bool fewest)
    {
        var holder = new Command("reading");
        new InstanceFlags().AddTo(holder);
        IEnumerable<string> forFiles = holder.Options.Select(option => option.Name).Append(allowUnserved.Name)
            .Except([Reading.Store.DataDir.Name, Reading.Store.Download.Name, Reading.Store.Mirror.Name]);
        if (sources.Concat(forFiles.Where(parsed.Has)).FirstOrDefault() is { } stray)
            throw new ArgumentException(
                $"--sizes makes its own instances, so it does not go with {stray}; see 'antmst generate'");
        return
        [
            .. from size in parsed.GetValue(sizes)!.Order()
               let generator = new Generator { Customers = size }
               let instance = (generator with { Name = generator.FullName }).Generate()
               select new LoadedInstance(new FoundInstance(instance, null, null, null), instance.Name, fewest),
        ];
    }

    private string[] SourcesIn(ParseResult parsed)
    {
        string[] given = [.. parsed.GetValue(named) ?? [], .. parsed.GetValue(listed) ?? []];
        if (Array.Find(given, name => name.StartsWith("--", StringComparison.Ordinal)) is { } unknown)
            throw new ArgumentException($"profile has no option {unknown}");
        IEnumerable<string> inSet = parsed.GetValue(set) is { } name ? Catalogue.Set(name.ToLowerInvariant()) : [];
        return [.. inSet, .. given.SelectMany(LoadedInstance.FilesOf)];
    }
}
