using System.CommandLine;
using AntMstVrp.Experiments.Data;
using AntMstVrp.Experiments.Plans;
using AntMstVrp.Experiments.Processes;
using AntMstVrp.Experiments.Runs;
using AntMstVrp.Experiments.Sessions;
using AntMstVrp.Experiments.Tuning;

namespace AntMstVrp.Cli;

internal sealed class TuneCommand(Terminal terminal)
{
    public const string RunnerName = "tune-run";

    private const string UsualAlgorithm = "aco-mst";
    private const int UsualBudget = 1000;

    private readonly Option<string> algorithm = Flags.Text(
        "--algorithm", "NAME",
        $"The algorithm to tune, as ALGORITHM[:NAME=VALUE]... [default: {UsualAlgorithm}]");

    private readonly Option<string[]> ranges = Flags.Repeated(
        "--range", "NAME=VALUES",
        "A parameter to tune: FROM..TO, FROM..TO:log, a list A,B,C, "
            + "or its name alone for all values; may be repeated");

    private readonly Option<long?> budget =
        Flags.Whole("--budget", $"Most runs that irace may ask for [default: {UsualBudget}]", max: Plan.MaxRuns);
    private readonly Option<string[]> test = StudyInstanceFlags.Sources(
        "--test", "Instances or sets that irace does not see, to compare the winner with the defaults on");

    private readonly Option<long?> runs = Flags.Whole(
        "--runs", "Runs of the winner and of the defaults on each instance [default: 10]", max: Plan.MaxRuns);

    private readonly Option<long?> seed = Flags.Whole("--seed", "Seed of irace's choices [default: 1]", max: int.MaxValue);
    private readonly Option<double?> timePerCustomer = ExperimentFlags.TimePerCustomer();
    private readonly Option<long?> cores =
        Flags.Whole("--cores", "Most threads of all runs together [default: every core]", max: 4096);
    private readonly Option<string> output = Flags.Text(
        "--output", "DIR", "Folder of irace's files and of the comparisons; the same command resumes in it");

    private readonly StudyInstanceFlags instances = new();
    private readonly SearchFlags search = new();
    private readonly ParameterFlags parameters = new();

    public static Command Create(Terminal terminal) => new TuneCommand(terminal).Build().WithExamples(
        "tune --set bundled --range beta=0..6 --range q0=0..1 --budget 300 --output tuning",
        "tune --instances train --test held-out --range lambda=1..1000:log --range branches --time-limit 1 --output tuning");

    /// <summary>The command that irace's runner calls for each run.</summary>
    public static Command CreateRunner(Terminal terminal)
    {
        var words = new Argument<string[]>("WORDS") { Arity = ArgumentArity.OneOrMore };
        var command = new Command(RunnerName, "Do one run for irace, and print its cost.") { words };
        command.Hidden = true;
        command.SetAction(parsed =>
        {
            string[] given = parsed.GetRequiredValue(words);
            terminal.Line(TargetRunner.Run(given[0], given[1..], new TuningFolder("."), terminal.Cancellation));
            return ExitCode.Done;
        });
        return command;
    }

    private Command Build()
    {
        var command = new Command(
            "tune", "Have irace choose an algorithm's parameters, and test its choice against the defaults.");
        command.AddAll(algorithm, ranges, budget);
        instances.AddChoiceTo(command);
        command.AddAll(search.Iterations, search.NoImprovement, search.TimeLimit, timePerCustomer);
        command.AddAll(test, runs, seed, cores, output);
        instances.AddReadingTo(command);
        parameters.AddTo(command);
        command.SetAction(Run);
        return command;
    }

    private int Run(ParseResult parsed)
    {
        Limits limits = new Limits
        {
            Iterations = parsed.GetValue(search.Iterations),
            NoImprovement = parsed.GetValue(search.NoImprovement),
            TimeLimit = parsed.GetValue(search.TimeLimit),
            TimePerCustomer = parsed.GetValue(timePerCustomer),
        }.Checked();
        VariantSpec spec =
            VariantSpec.Parse(parsed.GetValue(algorithm) ?? UsualAlgorithm, limits, parameters.Read(parsed));
        parameters.RequireTaken(parsed, [spec.Entry], $"not of {spec.Entry.Name}");
        TuningRange[] tuned = TuningRange.Parse(parsed.GetValue(ranges) ?? [], spec);
        if (parsed.GetValue(output) is not { Length: > 0 } folder)
            throw new ArgumentException("name the tuning's folder with --output");

        InstanceSearch source = instances.Search(parsed, terminal);
        List<LoadedInstance> training = instances.Load(source, parsed, terminal).Instances;
        List<LoadedInstance> testing =
            instances.Load([.. (parsed.GetValue(test) ?? []).SelectMany(MembersOf)], source, parsed, terminal);
        List<LoadedInstance> all = instances.WithReferences([.. training, .. testing], parsed, terminal);
        var scenario = new Scenario(spec, tuned, all[..training.Count])
        {
            Budget = (int?)parsed.GetValue(budget) ?? UsualBudget,
            Seed = (int?)parsed.GetValue(seed) ?? 1,
            RunCommand = [.. SlurmFlags.Tool(), RunnerName],
        };
        var session = new TuningSession(scenario, folder, new TerminalListener(terminal), terminal.Cancellation)
        {
            Test = all[training.Count..],
            Runs = (int?)parsed.GetValue(runs) ?? ExperimentDesign.DefaultRuns,
            Command = CommandText.Join(["antmst", .. ExperimentFlags.WordsOf(parsed).Select(CommandText.WithoutFolders)]),
            Search = source,
            OptionsOf = winner => parameters.WordsFor(winner.Changes()) is { } words
                ? CommandText.Join(["--algorithm", winner.Entry.Name, .. words])
                : null,
        };
        session.Run((int?)parsed.GetValue(cores) ?? Environment.ProcessorCount);
        return ExitCode.Done;
    }

    private static IEnumerable<string> MembersOf(string source) =>
        !Path.Exists(source) && Catalogue.SetNames.Contains(source, StringComparer.OrdinalIgnoreCase)
            ? Catalogue.Set(source)
            : [source];
}
