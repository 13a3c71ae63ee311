using AntMstVrp.Experiments.Plans;
using AntMstVrp.Experiments.Reports;
using AntMstVrp.Experiments.Runs;
using AntMstVrp.Experiments.Store;
using AntMstVrp.Experiments.Tables;
using static System.FormattableString;

namespace AntMstVrp.Experiments.Sessions;

/// <summary>One sitting at an experiment: it does the runs that the folder lacks, and tells the user how it goes.</summary>
internal sealed class ExperimentSession(ExperimentRunner runner, string location, IAudience audience, CancellationToken cancellation)
{
    public ExperimentRunner Runner => runner;

    public string Location => location;

    /// <summary>Does the whole plan or one shard of it, and reports once no run is missing.</summary>
    /// <exception cref="OperationCanceledException">It was interrupted; the finished runs are saved.</exception>
    public Experiment Run(Shard? shard, int cores)
    {
        cores = Checked(cores);
        using ExperimentFolder folder = Open();
        Complete(folder, [.. shard?.KeysOf(runner.Plan) ?? runner.Plan.Keys()], folder.Has, cores);

        Experiment experiment = folder.Experiment;
        if (experiment.Missing.Count > 0)
        {
            audience.Results.WriteLine(Formats.SafeText.Terminal($"Shard {shard} is done, in {location}. Merge the shards with: antmst report DIR... --output DIR"));
            return experiment;
        }
        Report.Write(experiment, location, audience.Results);
        audience.Note($"The runs, the tables and {Report.PageName} are in {location}");
        return experiment;
    }

    /// <summary>Does one shard as a task of a cluster job. It logs to a folder of its own, and skips what any other has done.</summary>
    public void RunTask(Shard shard, int cores)
    {
        cores = Checked(cores);
        using var folder = ExperimentFolder.Open(Path.Combine(location, ExperimentFolder.ShardsFolder, Invariant($"{shard.Index}")), runner.Plan);
        if (!FolderReader.HasPlan(location))
            folder.Add(runner.Maps());
        HashSet<RunKey> missing = Missing();
        Complete(folder, [.. shard.KeysOf(runner.Plan)], key => !missing.Contains(key), cores);
    }

    /// <summary>Locks the folder, and takes in the runs of any cluster tasks.</summary>
    public ExperimentFolder Open()
    {
        var folder = ExperimentFolder.Open(location, runner.Plan);
        try
        {
            folder.Add(runner.Maps());
            if (FolderReader.ShardsOf(location) is not [])
                folder.Add(FolderReader.Read([location], audience.Warn));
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

    private void Complete(ExperimentFolder folder, RunKey[] keys, Func<RunKey, bool> isDone, int cores)
    {
        RunKey[] pending = [.. keys.Where(key => !isDone(key))];
        int done = keys.Length - pending.Length;
        audience.Note(done == 0
            ? $"{Phrases.Count(keys.Length, "run")} on {Phrases.Count(cores, "core")}, logged in {folder.Location}"
            : $"Resuming {folder.Location}: {done} of {Phrases.Count(keys.Length, "run")} already done");

        runner.Run(pending, cores, Finished, cancellation);
        audience.EndProgress();
        if (done < keys.Length)
            throw new InterruptedException($"{done} of {Phrases.Count(keys.Length, "run")} saved in {folder.Location}; the same command does the rest", cancellation);

        void Finished(RunRecord record)
        {
            folder.Add(record);
            string progress = $"{++done} of {keys.Length} runs done; the last was {record.Key}";
            if (!record.Feasible)
                audience.Warn($"{record.Key} {Failure(record)}");
            audience.Progress(progress);
        }
    }
}
