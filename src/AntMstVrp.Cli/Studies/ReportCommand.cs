using System.CommandLine;
using AntMstVrp.Experiments.Data;
using AntMstVrp.Experiments.Sessions;

namespace AntMstVrp.Cli;

internal sealed class ReportCommand(Terminal terminal)
{
    private readonly Argument<string[]> folders = new("DIR")
    {
        Arity = ArgumentArity.OneOrMore,
        Description = "Folders of experiments, such as shards; they may overlap",
        CustomParser = Wildcards.Parse,
    };

    private readonly Option<string> output =
        new("--output", "-o") { HelpName = "DIR", Description = "Write the merged runs, tables and report here [default: the first DIR]" };
    private readonly Option<string> baseline = CompareCommand.Baseline();
    private readonly Option<string[]> by = CompareCommand.By();
    private readonly Option<string[]> instances = StudyInstanceFlags.Sources(
        "--instances",
        "Files or folders of the instances, to check the stored routes on; "
            + "with one DIR and a new --output, report only these");

    private readonly Option<string> references = StudyInstanceFlags.References();
    private readonly Option<bool> rerun = Flags.Switch(
        "--rerun", "Repeat the untimed runs of our solvers, and say whether they agree with the log; exit 1 if not");

    private readonly Option<long?> cores =
        Flags.Whole("--cores", "Most threads of --rerun [default: every core]", max: 4096);
    private readonly Option<bool> pdf = ExperimentFlags.Pdf();
    private readonly RevisionFlags revision = new();
    private readonly InstanceFlags reading = new();

    public static Command Create(Terminal terminal) => new ReportCommand(terminal).Build().WithExamples(
        "report study",
        "report study --rerun",
        "report study --by size",
        "report shard1 shard2 shard3 --output study",
        "report study --drop tuned --output peers");

    private Command Build()
    {
        var command = new Command("report", "Merge run logs, check their routes again, and rebuild the tables and the report.") { folders };
        command.AddAll(output, baseline, by, revision.Drop, revision.Mix, instances, references, pdf, rerun, cores);
        reading.AddTo(command);
        command.SetAction(Run);
        return command;
    }

    private int Run(ParseResult parsed)
    {
        string[] sources = parsed.GetRequiredValue(folders);
        string target = parsed.GetValue(output) ?? sources[0];
        var search = new InstanceSearch(reading.Store.Read(parsed, terminal), reading.Read(parsed, terminal))
        {
            Given = parsed.GetValue(instances) ?? [],
        };
        var listener = new TerminalListener(terminal);
        var publisher = new Publisher(search, listener, terminal.Cancellation)
        {
            WithPdf = parsed.GetValue(pdf),
            References = parsed.GetValue(references) is { } path ? new ReferenceTable(path, search.Options) : null,
        };
        string[]? groupings = parsed.GetValue(by) is [_, ..] given ? given : null;
        var (stored, atHand) =
            publisher.Join(sources, target, revision.Read(parsed), parsed.GetValue(baseline), groupings);
        if (!parsed.GetValue(rerun))
            return ExitCode.Done;
        terminal.Line();
        int threads = (int?)parsed.GetValue(cores) ?? Environment.ProcessorCount;
        return new Rerun(listener, terminal.Cancellation).Confirm(stored, atHand, threads)
            ? ExitCode.Done
            : ExitCode.Infeasible;
    }
}
