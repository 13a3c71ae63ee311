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
    private readonly Option<long?> runs = Flags.Whole("--runs", "Runs of each solver on each instance [default: 10]", max: Plan.MaxRuns);
    private readonly Option<long?> seed = Flags.Whole("--seed", "Seed of run 1; each further run adds 1 [default: 1]", long.MinValue);
    private readonly Option<double?> timePerCustomer = TimePerCustomer();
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

    private readonly Option<bool> pdf = Pdf();
    private readonly RevisionFlags revision = new();
    private readonly SearchFlags search = new();

    public StudyInstanceFlags Instances { get; } = new();

    public ParameterFlags Parameters { get; } = new(offered);

    public SlurmFlags Slurm { get; } = new();

    /// <summary>
    /// The command line, in words that parse to the same again: a value that looks like an option stays joined to its
    /// own.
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

    public static Option<bool> Pdf() =>
        Flags.Switch("--pdf", "Write each figure as PDF too; later reports in the folder then do so");

    public static Option<double?> TimePerCustomer() =>
        Flags.Seconds("--time-per-customer", "A time limit that grows with the instance: 0.05 gives n/20 s");

    public void AddTo(Command command)
    {
        Instances.AddChoiceTo(command);
        command.AddAll(runs, seed);
        command.AddAll(search.Iterations, search.NoImprovement, search.TimeLimit, timePerCustomer, target);
        command.AddAll(threads, cores, shard, output, pdf, revision.Replace, revision.Mix);
        Slurm.AddTo(command);
        Instances.AddReadingTo(command);
        Parameters.AddTo(command);
    }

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

    /// <summary>The plan in the output folder, if there is one and no option chooses instances.</summary>
    public Plan? StoredPlan(ParseResult parsed) =>
        parsed.GetValue(output) is { Length: > 0 } folder && FolderReader.HasPlan(folder) && !Instances.AreChosen(parsed)
            ? FolderReader.ReadPlan(folder)
            : null;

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

        InstanceSearch source = Instances.Search(parsed, terminal);
        (string? setName, List<LoadedInstance> loadedInstances) = Load(source, parsed, terminal);
        design = WithRuns(design, parsed) with
        {
            Command = CommandText.Join(["antmst", .. WordsOf(parsed).Select(CommandText.WithoutFolders)]),
            Set = setName,
        };
        ExperimentRunner runner = design.On(Instances.WithReferences(loadedInstances, parsed, terminal));
        Plan plan = runner.Plan;
        var listener = new TerminalListener(terminal);
        var session = new ExperimentSession(runner, folder ?? DefaultFolder.For(plan), listener, terminal.Cancellation)
        {
            Revision = revision.Read(parsed),
            Search = source,
            WithPdf = parsed.GetValue(pdf),
        };
        bool hasTimedRuns = plan.Variants.Any(variant => variant.Limits.IsTimed);
        int? wanted = (int?)(parsed.GetValue(cores) ?? (hasTimedRuns ? null : parsed.GetValue(threads)));
        string[] reporting =
            [.. Instances.ReadingWords(parsed), .. parsed.GetValue(pdf) ? [pdf.Name] : Array.Empty<string>()];
        return onCluster
            ? Slurm.Run(session, wanted ?? plan.Variants.Max(variant => variant.Threads), reporting, parsed, terminal)
            : TerminalListener.ExitCodeOf(session.Run(part, wanted ?? Environment.ProcessorCount));
    }

    private int Runs(ParseResult parsed) => (int?)parsed.GetValue(runs) ?? ExperimentDesign.DefaultRuns;

    private long FirstSeed(ParseResult parsed) => parsed.GetValue(seed) ?? ExperimentDesign.DefaultSeed;

    private ExperimentDesign WithRuns(ExperimentDesign design, ParseResult parsed) =>
        parsed.GetValue(runs) is null && parsed.GetValue(seed) is null ? design : design with
        {
            Runs = (int?)parsed.GetValue(runs) ?? design.Runs,
            Seed = parsed.GetValue(seed) ?? design.Seed,
            Seeds = null,
        };

    /// <summary>The folder's own instances, unless an option chooses any.</summary>
    private (string? Set, List<LoadedInstance> Instances) Load(
        InstanceSearch source, ParseResult parsed, Terminal terminal)
    {
        if (StoredPlan(parsed) is not { } stored)
            return Instances.Load(source, parsed, terminal);
        string folder = parsed.GetValue(output)!;
        Dictionary<string, FoundInstance> atHand = source.Find(stored, [folder], [], terminal.Cancellation);
        string[] lacking =
            [.. stored.Instances.Where(entry => !atHand.ContainsKey(entry.Hash)).Select(entry => entry.Name)];
        return lacking is []
            ? (stored.Set, [.. stored.Instances.Select(entry => LoadedInstance.Of(entry, atHand[entry.Hash]))])
            : throw new ArgumentException(
                $"the study in {folder} has instances that are not at hand: {Phrases.List(lacking)}; "
                + "give their --data-dir, or choose instances with --instances or --set");
    }
}
