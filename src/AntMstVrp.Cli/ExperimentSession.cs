using System.Diagnostics;
using AntMstVrp.Experiments.Plans;
using AntMstVrp.Experiments.Reports;
using AntMstVrp.Experiments.Runs;
using static System.FormattableString;

namespace AntMstVrp.Cli;

/// <summary>One sitting at an experiment: it does the runs that the folder lacks, and tells the user how it goes.</summary>
internal sealed class ExperimentSession(ExperimentRunner runner, string location, Terminal terminal)
{
    // Where there is no terminal to animate, a log still gets a line this often.
    private static readonly TimeSpan LogInterval = TimeSpan.FromSeconds(10);

    public ExperimentRunner Runner => runner;

    public string Location => location;

    public Terminal Terminal => terminal;

    /// <summary>Does the whole plan or one shard of it, and reports once no run is missing.</summary>
    public int Run(Shard? shard, int cores)
    {
        cores = Checked(cores);
        using ExperimentFolder folder = Open();
        if (!Complete(folder, [.. shard?.KeysOf(runner.Plan) ?? runner.Plan.Keys()], folder.Has, cores))
            return ExitCode.Interrupted;

        Experiment experiment = folder.Experiment;
        if (experiment.Missing.Count > 0)
        {
            terminal.Line($"Shard {shard} is done, in {location}. Merge the shards with: antmst report DIR... --output DIR");
            return ExitCode.Done;
        }
        Report.Write(experiment, location, terminal.Out);
        terminal.Note($"The runs, the tables and {Report.PageName} are in {location}");
        return experiment.Records.Any(record => record.Feasible) ? ExitCode.Done : ExitCode.Infeasible;
    }

    /// <summary>Does one shard as a task of a cluster job. It logs to a folder of its own, and skips what any other has done.</summary>
    public int RunTask(Shard shard, int cores)
    {
        cores = Checked(cores);
        using var folder = ExperimentFolder.Open(Path.Combine(location, ExperimentFolder.ShardsFolder, Invariant($"{shard.Index}")), runner.Plan);
        if (!FolderReader.HasPlan(location))
            folder.Add(runner.Maps());
        HashSet<RunKey> missing = Missing();
        return Complete(folder, [.. shard.KeysOf(runner.Plan)], key => !missing.Contains(key), cores) ? ExitCode.Done : ExitCode.Interrupted;
    }

    /// <summary>Locks the folder, and takes in the runs of any cluster tasks.</summary>
    public ExperimentFolder Open()
    {
        var folder = ExperimentFolder.Open(location, runner.Plan);
        try
        {
            folder.Add(runner.Maps());
            if (FolderReader.ShardsOf(location) is not [])
                folder.Add(FolderReader.Read([location], terminal.Warn));
            return folder;
        }
        catch
        {
            folder.Dispose();
            throw;
        }
    }

    /// <summary>The runs that neither the folder nor its cluster tasks have. Nothing is written.</summary>
    public HashSet<RunKey> Missing()
    {
        if (!FolderReader.HasPlan(location) && FolderReader.ShardsOf(location) is [])
            return [.. runner.Plan.Keys()];
        Experiment experiment = FolderReader.Read([location]);
        ExperimentFolder.RequireSame(location, experiment.Plan, runner.Plan);
        return [.. experiment.Missing];
    }

    private static string Failure(RunRecord record) => record.Status switch
    {
        RunStatus.Crash => $"crashed: {record.Message}",
        RunStatus.Overrun => $"overran: {record.Message}",
        RunStatus.Infeasible => $"is infeasible: {record.Message}",
        _ => $"has no solution: {record.Message ?? "none feasible was found"}",
    };

    private int Checked(int cores)
    {
        cores = Math.Min(cores, Environment.ProcessorCount);
        runner.Check(cores);
        return cores;
    }

    /// <summary>Whether every one of <paramref name="keys"/> is logged at the end.</summary>
    private bool Complete(ExperimentFolder folder, RunKey[] keys, Func<RunKey, bool> isDone, int cores)
    {
        RunKey[] pending = [.. keys.Where(key => !isDone(key))];
        int done = keys.Length - pending.Length;
        terminal.Note(done == 0
            ? $"{Describe.Count(keys.Length, "run")} on {Describe.Count(cores, "core")}, logged in {folder.Location}"
            : $"Resuming {folder.Location}: {done} of {Describe.Count(keys.Length, "run")} already done");

        long loggedAt = Stopwatch.GetTimestamp();
        runner.Run(pending, cores, Finished, terminal.Cancellation);
        terminal.ClearStatus();
        if (done < keys.Length)
            terminal.Note($"interrupted: {done} of {Describe.Count(keys.Length, "run")} saved in {folder.Location}; the same command does the rest");
        return done == keys.Length;

        void Finished(RunRecord record)
        {
            folder.Add(record);
            string progress = $"{++done} of {keys.Length} runs done; the last was {record.Key}";
            if (!record.Feasible)
                terminal.Warn($"{record.Key} {Failure(record)}");
            terminal.Status(progress);
            if (!terminal.IsInteractive && Stopwatch.GetElapsedTime(loggedAt) >= LogInterval)
            {
                terminal.Note(progress);
                loggedAt = Stopwatch.GetTimestamp();
            }
        }
    }
}
