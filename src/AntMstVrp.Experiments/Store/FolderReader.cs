using AntMstVrp.Experiments.Plans;
using AntMstVrp.Experiments.Runs;

namespace AntMstVrp.Experiments.Store;

/// <summary>Reads experiments' folders without changing or locking them.</summary>
internal static class FolderReader
{
    /// <summary>Merges folders of one plan, with their cluster shards. <c>ExperimentFolder.Add</c> stores the result.</summary>
    /// <exception cref="ExperimentException">A folder is no experiment, is damaged, or holds another plan.</exception>
    public static Experiment Read(IReadOnlyList<string> folders, Action<string>? warn = null)
    {
        string[] parts = [.. folders.SelectMany(PartsOf)];
        string first = Array.Find(parts, HasPlan) ?? parts[0];
        Plan plan = ReadPlan(first);
        var merger = new RunMerger(plan);
        Dictionary<string, NodeMap> maps = [];
        foreach (string folder in parts)
        {
            // A log copied without its plan is enough, since each record names the plan.
            string log = Path.Combine(folder, ExperimentFolder.LogFile);
            Plan other = File.Exists(log) && !HasPlan(folder) ? plan : ReadPlan(folder);
            if (other.Id != plan.Id)
                throw new ExperimentException($"{first} and {folder} hold different experiments ({PlanDifference.Between(plan, other)})");
            merger.AddLog(log);
            foreach ((string name, NodeMap map) in ReadMaps(folder))
                maps.TryAdd(name, map);
        }

        if (merger.Repeats > 0)
            warn?.Invoke($"{merger.Repeats} timed or external runs were done more than once, with different results; the first of each is used");
        if (merger.Records.Select(record => record.ProductVersion).Distinct().Skip(1).Any())
            warn?.Invoke("the runs were made by different versions of antmst");
        return new Experiment(plan, merger.Records, maps);
    }

    public static Plan ReadPlan(string folder)
    {
        string path = Path.Combine(folder, ExperimentFolder.PlanFile);
        if (!Directory.Exists(folder))
            throw new ExperimentException($"{folder} is not a folder");
        if (!File.Exists(path))
            throw new ExperimentException($"{folder} has no {ExperimentFolder.PlanFile}, which reproduce and compare write; the experiment's own command restores a lost one");
        Plan plan = StoredFormat.Read(File.ReadAllBytes(path), StoredJson.Default.Plan, path);
        return plan.Fault() is { } fault ? throw new ExperimentException($"{path}: damaged: {fault}") : plan;
    }

    public static Dictionary<string, NodeMap> ReadMaps(string folder)
    {
        string path = Path.Combine(folder, ExperimentFolder.MapFile);
        return File.Exists(path) ? StoredFormat.Read(File.ReadAllBytes(path), StoredJson.Default.MapFile, path).Instances : [];
    }

    public static bool HasPlan(string folder) => File.Exists(Path.Combine(folder, ExperimentFolder.PlanFile));

    /// <summary>The folders of the cluster tasks that have started.</summary>
    public static string[] ShardsOf(string folder)
    {
        string shards = Path.Combine(folder, ExperimentFolder.ShardsFolder);
        return Directory.Exists(shards) ? [.. Directory.GetDirectories(shards).Where(HasPlan).Order(StringComparer.Ordinal)] : [];
    }

    // A folder has only shards when the script of a dry run was submitted by hand.
    private static string[] PartsOf(string folder) => ShardsOf(folder) is [_, ..] shards ? HasPlan(folder) ? [folder, .. shards] : shards : [folder];
}
