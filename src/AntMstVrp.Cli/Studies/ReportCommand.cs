using System.CommandLine;
using AntMstVrp.Experiments.Reports;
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
    private readonly Option<string[]> instances = new("--instances")
    {
        HelpName = "A B ...",
        Description = "Files or folders of the instances, to check the stored routes on",
        AllowMultipleArgumentsPerToken = true,
        CustomParser = Wildcards.Parse,
    };

    private readonly RevisionFlags revision = new();
    private readonly InstanceFlags reading = new();

    public static Command Create(Terminal terminal) => new ReportCommand(terminal).Build().WithExamples(
        "report study",
        "report study --by size",
        "report shard1 shard2 shard3 --output study",
        "report study --drop tuned --output peers");

    private Command Build()
    {
        var command = new Command("report", "Merge run logs, check their routes again, and rebuild the tables and the report.") { folders };
        command.AddAll(output, baseline, by, revision.Drop, revision.Mix, instances);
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
        var publisher = new Publisher(search, new TerminalListener(terminal), terminal.Cancellation);
        string[]? groupings = parsed.GetValue(by) is [_, ..] given ? given : null;
        publisher.Join(sources, target, revision.Read(parsed), parsed.GetValue(baseline), groupings);
        terminal.Note($"Wrote the tables and {Path.Combine(target, Report.PageName)}");
        return ExitCode.Done;
    }
}
