using AntMstVrp.Drawing;
using AntMstVrp.Experiments.Plans;
using AntMstVrp.Experiments.Runs;

namespace AntMstVrp.Experiments.Store;

/// <summary>Reads experiments' folders without changing or locking them.</summary>
internal static class FolderReader
{
    private const string PlanRemedy = "delete it, and the experiment's own command writes it again";
    private const string MapRemedy = "delete it, which costs only the route maps";

    /// <summary>Joins folders, with their cluster shards. <c>ExperimentFolder.Add</c> stores the result.</summary>
    /// <exception cref="ExperimentException">
    /// A folder is no experiment, is damaged, or conflicts with another.
    /// </exception>
    public static Experiment Read(IReadOnlyList<string> folders, Action<string>? warn = null, Revision? revision = null)
    {
        revision ??= Revision.None;
        string[] planned = [.. folders.Where(folder => IsStarted(folder) || !File.Exists(LogOf(folder)))];
        Experiment[] parts = [.. planned.DefaultIfEmpty(folders[0]).Select(folder => ReadWithShards(folder, warn))];
        foreach (string label in revision.Drop.Concat(revision.Mix))
            Plan.RequireLabel(label, parts.SelectMany(part => part.Plan.Variants));

        var merger = new RunMerger(parts[0].Plan.Only(IsKept), warn);
        foreach ((Experiment part, string folder) in parts.Zip(planned))
        {
            try
            {
                IEnumerable<RunRecord> kept = part.Records.Where(record => IsKept(record.Key.Variant));
                merger.Add(part.Plan.Only(IsKept), kept, part.Maps, revision.Mix.Contains);
            }
            catch (PlanConflictException conflict)
            {
                string earlier = string.Join(", ", planned.TakeWhile(other => other != folder));
                string remedy = conflict.Label is null ? ""
                    : $"; take {conflict.Label} out of one with 'antmst report DIR --drop {conflict.Label}'";
                string mix = conflict.IsOfCode ? $", or add --mix {conflict.Label} if the change cannot matter" : "";
                throw new ExperimentException($"{earlier} and {folder} hold different experiments ({conflict.Message}){remedy}{mix}");
            }
        }

        // A log copied without its plan is enough, since each record names its settings.
        foreach (string folder in folders.Except(planned))
            merger.Add(new LogCheck(merger.Plan).Read(LogOf(folder)));
        return merger.Plan.Fault() is { } fault ? throw new ExperimentException(fault) : merger.Finish();

        bool IsKept(string label) => !revision.Drop.Contains(label);
    }

    /// <summary>
    /// What a folder holds. One that has no plan, because it is new or lost it, is taken to be of
    /// <paramref name="plan"/>.
    /// </summary>
    public static Experiment ReadOrStart(string folder, Plan plan, Action<string>? warn = null)
    {
        if (IsStarted(folder))
            return ReadWithShards(folder, warn);
        bool hasFormat1 = RunLog.Read(LogOf(folder)).Exists(line => line.Record.FormatVersion == 1);
        var merger = new RunMerger(hasFormat1 ? Format1.Upgraded(plan) : plan, warn);
        merger.Add(new LogCheck(merger.Plan).Read(LogOf(folder)));
        return merger.Finish();
    }

    /// <summary>Whether the folder or one of its cluster tasks has a plan.</summary>
    public static bool IsStarted(string folder) => HasPlan(folder) || ShardsOf(folder) is not [];

    public static Plan ReadPlan(string folder)
    {
        string path = Path.Combine(folder, ExperimentFolder.PlanFile);
        if (!Directory.Exists(folder))
            throw new ExperimentException($"{folder} is not a folder");
        if (!File.Exists(path))
        {
            throw new ExperimentException($"{folder} has no {ExperimentFolder.PlanFile}, which reproduce and compare write; "
                + "the experiment's own command restores a lost one");
        }
        Plan plan = StoredFormat.Read(File.ReadAllBytes(path), StoredJson.Default.Plan, path, PlanRemedy);
        if (plan.Fault() is { } fault)
            throw new ExperimentException($"{path}: damaged: {fault}; {PlanRemedy}");
        return ImpliedRoles.Added(plan.FormatVersion == 1 ? Format1.Upgraded(plan) : plan);
    }

    public static Dictionary<string, NodeMap> ReadMaps(string folder)
    {
        string path = Path.Combine(folder, ExperimentFolder.MapFile);
        return File.Exists(path) ? StoredFormat.Read(File.ReadAllBytes(path), StoredJson.Default.MapFile, path, MapRemedy).Instances : [];
    }

    public static bool HasPlan(string folder) => File.Exists(Path.Combine(folder, ExperimentFolder.PlanFile));

    /// <summary>The folders of the cluster tasks that have started.</summary>
    public static string[] ShardsOf(string folder)
    {
        string shards = Path.Combine(folder, ExperimentFolder.ShardsFolder);
        return Directory.Exists(shards) ? [.. Directory.GetDirectories(shards).Where(HasPlan).Order(StringComparer.Ordinal)] : [];
    }

    private static string LogOf(string folder) => Path.Combine(folder, ExperimentFolder.LogFile);

    // Tasks that ran different builds are past preventing, so they are joined, and the report says so.
    private static Experiment ReadWithShards(string folder, Action<string>? warn)
    {
        // A folder has only shards when the script of a dry run was submitted by hand.
        string[] shards = ShardsOf(folder);
        string[] parts = shards is [] || HasPlan(folder) ? [folder, .. shards] : shards;
        var merger = new RunMerger(ReadPlan(parts[0]), warn);
        foreach (string part in parts)
        {
            try
            {
                Plan plan = ReadPlan(part);
                merger.Add(plan, new LogCheck(plan).Read(LogOf(part)), ReadMaps(part), mayMix: _ => true);
            }
            catch (PlanConflictException conflict)
            {
                throw new ExperimentException($"{parts[0]} and {part} hold different experiments ({conflict.Message})");
            }
        }
        if (parts[0] != folder)
            merger.Add(new LogCheck(merger.Plan).Read(LogOf(folder)));
        return merger.Finish();
    }
}
