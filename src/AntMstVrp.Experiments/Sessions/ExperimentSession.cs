using AntMstVrp.Experiments.Plans;
using AntMstVrp.Experiments.Reports;
using AntMstVrp.Experiments.Runs;
using AntMstVrp.Experiments.Statistics;
using AntMstVrp.Experiments.Store;
using AntMstVrp.Formats;
using static System.FormattableString;

namespace AntMstVrp.Experiments.Sessions;

/// <summary>Does the runs that an experiment's folder lacks, and tells the user how it goes.</summary>
internal sealed class ExperimentSession(ExperimentRunner runner, string location, IProgressListener listener, CancellationToken cancellation)
{
    public ExperimentRunner Runner => runner;

    public string Location => location;

    public Revision Revision { get; init; } = Revision.None;

    /// <summary>Finds the folder's other instances, which the plan does not have.</summary>
    public required InstanceSearch Search { get; init; }

    /// <inheritdoc cref="Publisher.WithPdf"/>
    public bool WithPdf { get; init; }

    private Plan Plan => runner.Plan;

    /// <summary>Does the whole plan or one shard of it, and reports once none of its runs is missing.</summary>
    /// <returns>What the report shows; null after a shard that leaves runs to others.</returns>
    /// <exception cref="OperationCanceledException">It was interrupted; the finished runs are saved.</exception>
    public Experiment? Run(Shard? shard, int cores)
    {
        cores = Math.Min(cores, Environment.ProcessorCount);
        Check(cores);
        using ExperimentFolder folder = Open();
        Complete(folder, [.. shard?.KeysOf(Plan) ?? Plan.Keys()], folder.Has, cores);
        if (!Plan.Keys().All(folder.Has))
        {
            string advice = $"Shard {shard} is done, in {location}. Merge the shards with: antmst report DIR... --output DIR";
            listener.Results.WriteLine(SafeText.Terminal(advice));
            return null;
        }
        var publisher = new Publisher(Search, listener, cancellation) { WithPdf = WithPdf };
        return publisher.Publish(folder, runner.LoadedInstances.Select(loaded => loaded.Source));
    }

    /// <summary>
    /// Does one shard as a task of a cluster job. It logs to a folder of its own, and skips what any other has done.
    /// </summary>
    public void RunTask(Shard shard, int cores)
    {
        cores = Math.Min(cores, Environment.ProcessorCount);
        Check(cores);

        // The submission has set aside what was to be replaced.
        Revision revision = Revision with { Replace = [] };
        Extension whole = Preview(revision);
        string path = Path.Combine(location, ExperimentFolder.ShardsFolder, Invariant($"{shard.Index}"));
        using var folder = ExperimentFolder.Open(path, Plan, revision, listener.Warn);
        if (!FolderReader.HasPlan(location))
            folder.Add(runner.Maps());
        Complete(folder, [.. shard.KeysOf(Plan)], whole.Has, cores);
    }

    /// <summary>Fails now for what would otherwise fail later.</summary>
    /// <exception cref="ArgumentException">A solver cannot run as planned, or a label names none.</exception>
    public void Check(int cores)
    {
        runner.Check(cores);
        Report.RequireNoInputIn(location, Plan);
        foreach (string label in Revision.Replace.Concat(Revision.Mix))
            Plan.RequireLabel(label, Plan.Variants);
        if (Plan.Baseline is { } baseline && Plan.Variants.All(variant => variant.Label != baseline))
            Plan.RequireLabel(baseline, Preview(Revision).Plan.Variants);
        if (Plan is { By: [_, ..], Variants: [_] })
            Grouping.RequirePair(Preview(Revision).Plan);
    }

    /// <summary>Locks and extends the folder.</summary>
    public ExperimentFolder Open()
    {
        var folder = ExperimentFolder.Open(location, Plan, Revision, listener.Warn);
        try
        {
            folder.Add(runner.Maps());
            KeptInstances.Add(location, runner.LoadedInstances.Select(loaded => loaded.Source), listener.Warn);
            return folder;
        }
        catch
        {
            folder.Dispose();
            throw;
        }
    }

    /// <summary>What the plan would find in the folder and its cluster tasks. Nothing is written.</summary>
    public Extension Preview(Revision revision) => new(location, FolderReader.ReadOrStart(location, Plan), Plan, revision);

    private static string? Trouble(RunRecord record) => record.Status switch
    {
        RunStatus.Ok => record.Message is null ? null : $"is ok, but: {record.Message}",
        RunStatus.Late when record.Message is null =>
            Invariant($"is late: it took {record.Seconds:0.##} s, with a limit of {record.TimeLimit} s"),
        RunStatus.Late => $"is late: {record.Message}",
        RunStatus.Crash => $"crashed: {record.Message}",
        RunStatus.Overrun => $"overran: {record.Message}",
        RunStatus.Infeasible => $"is infeasible: {record.Message}",
        _ => $"has no solution: {record.Message ?? "none feasible was found"}",
    };

    private void Complete(ExperimentFolder folder, RunKey[] keys, Func<RunKey, bool> isDone, int cores)
    {
        RunKey[] pending = [.. keys.Where(key => !isDone(key))];
        int done = keys.Length - pending.Length;
        string all = Phrases.Count(keys.Length, "run");
        listener.Note(done == 0
            ? $"{all} on {Phrases.Count(cores, "core")}, logged in {folder.Location}"
            : $"Resuming {folder.Location}: {done} of {all} already done");

        runner.Run(pending, cores, Finished, cancellation);
        listener.EndProgress();
        if (done < keys.Length)
            throw new InterruptedException($"{done} of {all} saved in {folder.Location}; the same command does the rest", cancellation);

        void Finished(RunRecord record)
        {
            folder.Add(record);
            if (Trouble(record) is { } trouble)
                listener.Warn($"{record.Key} {trouble}");
            listener.Progress(++done, keys.Length);
        }
    }
}
