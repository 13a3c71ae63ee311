using System.CommandLine;
using AntMstVrp.Experiments.Reports;
using AntMstVrp.Experiments.Runs;
using AntMstVrp.Experiments.Store;
using AntMstVrp.Experiments.Tables;

namespace AntMstVrp.Cli;

internal static class ReportCommand
{
    public static Command Create(Terminal terminal)
    {
        var folders = new Argument<string[]>("DIR") { Arity = ArgumentArity.OneOrMore, Description = "Folders of one experiment, such as its shards" };
        var output = new Option<string>("--output", "-o") { HelpName = "DIR", Description = "Write the merged runs, tables and report here [default: the first DIR]" };

        var command = new Command("report", "Merge run logs, and rebuild the tables and the report from them.") { folders, output };
        command.SetAction(parsed => Run(terminal, parsed.GetRequiredValue(folders), parsed.GetValue(output)));
        return command.WithExamples("report study", "report shard1 shard2 shard3 --output study");
    }

    private static int Run(Terminal terminal, string[] folders, string? output)
    {
        Experiment merged = FolderReader.Read(folders, terminal.Warn);
        using ExperimentFolder folder = ExperimentFolder.Open(output ?? folders[0], merged.Plan);
        folder.Add(merged);
        Experiment experiment = folder.Experiment;
        Report.Write(experiment, folder.Location, terminal.Out);
        if (experiment.Missing.Count > 0)
            terminal.Warn($"{Phrases.Count(experiment.Missing.Count, "run is", "runs are")} missing: {Phrases.List(experiment.Missing.Select(key => key.ToString()))}");
        terminal.Note($"Wrote the tables and {Path.Combine(folder.Location, Report.PageName)}");
        return ExitCode.Done;
    }
}
