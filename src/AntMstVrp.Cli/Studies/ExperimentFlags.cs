using System.CommandLine;
using System.CommandLine.Parsing;
using AntMstVrp.Algorithms;
using AntMstVrp.Experiments.Data;
using AntMstVrp.Experiments.Plans;
using AntMstVrp.Experiments.Processes;
using AntMstVrp.Experiments.Runs;
using AntMstVrp.Experiments.Sessions;
using AntMstVrp.Experiments.Store;

namespace AntMstVrp.Cli;

/// <summary>The options that <c>reproduce</c> and <c>compare</c> share, and the plan that they describe.</summary>
/// <param name="offered">The algorithms whose parameters are options; all when null.</param>
internal sealed class ExperimentFlags(Func<AlgorithmEntry, bool>? offered = null)
{
    private readonly Option<string> set = new("--set")
    {
        HelpName = "NAME",
        Description = "paper, christofides, taillard, bundled or another set of 'antmst data list' "
            + "[default: paper if it is at hand, else bundled]",
    };

    private readonly Option<string[]> instances = new("--instances")
    {
        HelpName = "A B ...",
        Description = "Files, folders of .vrp files or catalogue names",
        AllowMultipleArgumentsPerToken = true,
        CustomParser = Wildcards.Parse,
    };

    private readonly Option<long?> runs = Flags.Whole("--runs", "Runs of each solver on each instance [default: 10]", max: Plan.MaxRuns);
    private readonly Option<long?> seed = Flags.Whole("--seed", "Seed of run 1; each further run adds 1 [default: 1]", long.MinValue);
    private readonly Option<double?> timePerCustomer = Flags.Seconds(
        "--time-per-customer", "A time limit that grows with the instance: 0.05 gives n/20 s");

    private readonly Option<double?> target = Flags.Percent(
        "--target", "End a run of our solvers once it is this close to the instance's known cost");

    private readonly Option<long?> threads = Flags.Whole(
        "--threads",
        "With a time limit, the threads of each run [default: 1]; without, the runs side by side [default: every core]",
        max: 4096);

    private readonly Option<long?> cores = Flags.Whole("--cores", "Most threads of all runs together [default: every core]", max: 4096);
    private readonly Option<string> shard = Flags.Text(
        "--shard", "I/N", "Do part I of N, from 1; 'antmst report' merges the parts");

    private readonly Option<string> output = new("--output")
    {
        HelpName = "DIR",
        Description = $"Folder of the runs, tables and report; the same command resumes in it, and a larger one extends it "
            + $"[default: a numbered one in {DefaultFolder.Parent}]",
    };

    private readonly Option<bool> fewestVehicles = Flags.Switch("--fewest-vehicles", "Fewer routes come before a lower cost");
    private readonly Option<bool> allowUnserved =
        Flags.Switch("--allow-unserved", "A solution may leave out stops; serving more comes before all else");
    private readonly RevisionFlags revision = new();
    private readonly SearchFlags search = new();
    private readonly InstanceFlags reading = new();

    public ParameterFlags Parameters { get; } = new(offered);

    public SlurmFlags Slurm { get; } = new();

    /// <summary>
    /// The command line, in words that parse to the same again: a value that looks like an option stays joined to its own.
    /// </summary>
    public static List<string> WordsOf(ParseResult parsed)
    {
        List<string> words = [];
        foreach ((int index, Token token) in parsed.Tokens.Index())
        {
            if (token.Type == TokenType.Argument && token.Value.StartsWith('-') && parsed.Tokens[index - 1].Type == TokenType.Option)
                words[^1] += "=" + token.Value;
            else
                words.Add(token.Value);
        }
        return words;
    }

    public void AddTo(Command command)
    {
        command.AddAll(set, instances, runs, seed);
        command.AddAll(search.Iterations, search.NoImprovement, search.TimeLimit, timePerCustomer, target);
        command.AddAll(threads, cores, shard, output, revision.Replace, revision.Mix);
        Slurm.AddTo(command);
        reading.AddTo(command);
        Parameters.AddTo(command);
    }

    /// <summary>Adds the options that change what a good solution is.</summary>
    public void AddGoalsTo(Command command) => command.AddAll(fewestVehicles, allowUnserved);

    public Limits Limits(ParseResult parsed) => new Limits
    {
        Iterations = parsed.GetValue(search.Iterations),
        NoImprovement = parsed.GetValue(search.NoImprovement),
        TimeLimit = parsed.GetValue(search.TimeLimit),
        TimePerCustomer = parsed.GetValue(timePerCustomer),
        TargetGap = parsed.GetValue(target),
    }.Checked();

    public int TimedThreads(ParseResult parsed) => (int?)parsed.GetValue(threads) ?? 1;

    /// <summary>Whether runs without a time limit go side by side on this machine.</summary>
    public bool UsesSeveralCores(ParseResult parsed) =>
        Environment.ProcessorCount > 1 && (parsed.GetValue(cores) ?? parsed.GetValue(threads)) != 1 && !Slurm.IsGiven(parsed);

    public long LastSeed(ParseResult parsed) => unchecked(FirstSeed(parsed) + Runs(parsed) - 1);

    /// <summary>Loads the instances, and then runs the experiment here or submits it to a cluster.</summary>
    public int Run(ExperimentDesign design, ParseResult parsed, Terminal terminal)
    {
        string? folder = parsed.GetValue(output);
        Shard? part = parsed.GetValue(shard) is { } text ? Shard.Parse(text) : null;
        bool onCluster = Slurm.IsGiven(parsed);
        if (onCluster && part is not null)
            throw new ArgumentException("--slurm makes the shards itself, so leave out --shard");
        if (folder is "" || (folder is null && (onCluster || part is not null)))
            throw new ArgumentException("name the experiment's folder with --output");

        ReadOptions options = reading.Read(parsed, terminal) with { AllowUnserved = parsed.GetValue(allowUnserved) };
        var source = new InstanceSearch(reading.Store.Read(parsed, terminal), options);
        (string? setName, List<LoadedInstance> loadedInstances) = LoadInstances(source, parsed, terminal);
        design = design with
        {
            Command = CommandText.Join(["antmst", .. WordsOf(parsed).Select(CommandText.WithoutFolders)]),
            Set = setName,
            Runs = Runs(parsed),
            Seed = FirstSeed(parsed),
        };
        ExperimentRunner runner = design.On(loadedInstances);
        Plan plan = runner.Plan;
        var listener = new TerminalListener(terminal);
        var session = new ExperimentSession(runner, folder ?? DefaultFolder.For(plan), listener, terminal.Cancellation)
        {
            Revision = revision.Read(parsed),
            Search = source,
        };
        bool hasTimedRuns = plan.Variants.Any(variant => variant.Limits.IsTimed);
        int? wanted = (int?)(parsed.GetValue(cores) ?? (hasTimedRuns ? null : parsed.GetValue(threads)));
        return onCluster
            ? Slurm.Run(session, wanted ?? plan.Variants.Max(variant => variant.Threads), ReadingWords(parsed), parsed, terminal)
            : TerminalListener.ExitCodeOf(session.Run(part, wanted ?? Environment.ProcessorCount));
    }

    private int Runs(ParseResult parsed) => (int?)parsed.GetValue(runs) ?? ExperimentDesign.DefaultRuns;

    private long FirstSeed(ParseResult parsed) => parsed.GetValue(seed) ?? ExperimentDesign.DefaultSeed;

    /// <summary>The options that find and read the instances, as <c>report</c> takes them.</summary>
    private List<string> ReadingWords(ParseResult parsed)
    {
        var holder = new Command("reading");
        new InstanceFlags().AddTo(holder);
        HashSet<string> names = [instances.Name, .. holder.Options.Select(option => option.Name)];
        return
        [
            .. from result in parsed.CommandResult.Children.OfType<OptionResult>()
               where !result.Implicit && names.Contains(result.Option.Name)
               from value in result.Tokens.Select(token => "=" + token.Value).DefaultIfEmpty("")
               select result.Option.Name + value,
        ];
    }

    private (string? Set, List<LoadedInstance> LoadedInstances) LoadInstances(InstanceSearch source, ParseResult parsed, Terminal terminal)
    {
        InstanceStore store = source.Store;
        string[] listed = parsed.GetValue(instances) ?? [];
        if (listed.FirstOrDefault(name => name.StartsWith("--", StringComparison.Ordinal)) is { } stray)
            throw new ArgumentException($"'{stray}' is not a known option");
        string? name = parsed.GetValue(set)?.ToLowerInvariant() ?? (listed is [] ? UsualSet(store, terminal) : null);
        IEnumerable<string> sources = name is null ? listed : Catalogue.Set(name).Concat(listed);
        List<LoadedInstance> loadedInstances = LoadedInstance.Load(sources, store, source.Options, parsed.GetValue(fewestVehicles), terminal.Cancellation);
        return (listed is [] ? name : null, loadedInstances);
    }

    private static string UsualSet(InstanceStore store, Terminal terminal)
    {
        if (store.MayDownload || Catalogue.Set("paper").All(store.IsAtHand))
            return "paper";
        terminal.Note("The paper's instances are not all on this machine, so this runs on the bundled ones. "
            + "--download gets the real ones.");
        return Bundled.Set;
    }
}
