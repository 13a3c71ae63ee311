using AntMstVrp.Drawing;
using AntMstVrp.Experiments.Plans;
using AntMstVrp.Experiments.Runs;
using AntMstVrp.Formats;
using static System.FormattableString;
using static AntMstVrp.Experiments.Store.FolderReader;

namespace AntMstVrp.Experiments.Store;

/// <summary>
/// An experiment's folder, locked for writing until it is disposed. It is opened for a plan, and takes keys and records
/// of that plan; its own <see cref="Plan"/> also holds all that it had before.
/// </summary>
internal sealed class ExperimentFolder : IDisposable
{
    public const string PlanFile = "plan.json";
    public const string LogFile = "runs.jsonl";
    public const string MapFile = "coordinates.json";

    /// <summary>Holds a folder for each task of a cluster job. Their runs count as the experiment's own.</summary>
    public const string ShardsFolder = "shards";

    private readonly FolderLock folderLock;
    private readonly Extension extension;
    private readonly RunLog log;
    private readonly Dictionary<RunKey, RunRecord> logged;
    private readonly Dictionary<string, NodeMap> maps;

    private ExperimentFolder(string path, Plan plan, Revision revision, FolderLock folderLock, Action<string>? warn)
    {
        Location = path;
        this.folderLock = folderLock;
        Experiment stored = ReadOrStart(path, plan, warn);
        extension = new Extension(path, stored, plan, revision);
        logged = extension.Kept.ToDictionary(record => record.Key);
        maps = ReadMaps(path);
        foreach (string warning in extension.Warnings)
            warn?.Invoke(warning);

        // Nothing is written until all that is there has been accepted, and each step leaves a folder that opens.
        if (ShardsOf(path) is not [])
            TakeInShards(stored);
        if (extension.SetAside is { } stale)
        {
            string aside = SetAside(stale);
            string labels = string.Join(", ", stale.Plan.Variants.Select(variant => variant.Label));
            warn?.Invoke($"{stale.Records.Count} runs of {labels} are set aside in {aside}");
        }
        Save(Plan, path);
        log = new RunLog(LogPath);
    }

    public string Location { get; }

    public Plan Plan => extension.Plan;

    /// <summary>The experiment as it stands.</summary>
    public Experiment Experiment => new(Plan, logged.Values, maps);

    private string LogPath => Path.Combine(Location, LogFile);

    /// <summary>Starts a folder for <paramref name="plan"/>, or extends the one that is there.</summary>
    /// <exception cref="ExperimentException">
    /// The folder is in use, conflicts with the plan, or cannot be written.
    /// </exception>
    public static ExperimentFolder Open(string path, Plan plan, Revision? revision = null, Action<string>? warn = null)
    {
        var folderLock = new FolderLock(path);
        try
        {
            if (!folderLock.Holds())
                warn?.Invoke($"file locks do nothing in {path}, so nothing keeps a second process from writing there and damaging the log");
            return new ExperimentFolder(path, plan, revision ?? Revision.None, folderLock, warn);
        }
        catch
        {
            folderLock.Dispose();
            throw;
        }
    }

    public bool Has(RunKey key) => logged.ContainsKey(extension.KeyOf(key));

    /// <summary>Logs a finished run, unless it is logged already.</summary>
    public void Add(RunRecord record)
    {
        record = extension.Adopt(record);
        if (logged.TryAdd(record.Key, record))
            log.Append(record);
    }

    /// <summary>Takes in the runs and coordinates that this folder lacks.</summary>
    public void Add(Experiment other)
    {
        foreach (RunRecord record in other.Records)
            Add(record);
        Add(other.Maps);
    }

    public void Add(IReadOnlyDictionary<string, NodeMap> more) =>
        AddMaps(more.Select(map => KeyValuePair.Create(extension.NameOf(map.Key), map.Value)));

    public void Dispose()
    {
        log.Dispose();
        folderLock.Dispose();
    }

    // A plan that says the same stays as it is, so that looking at a folder of format 1 does not upgrade it.
    private static void Save(Plan plan, string folder)
    {
        if (!HasPlan(folder) || !Text(ReadPlan(folder)).SequenceEqual(Text(plan)))
            AtomicFile.WriteAllBytes(Path.Combine(folder, PlanFile), Text(plan));

        static byte[] Text(Plan plan) => StoredFormat.Write(plan, StoredJson.Default.Plan, indented: true);
    }

    private void AddMaps(IEnumerable<KeyValuePair<string, NodeMap>> more)
    {
        int before = maps.Count;
        foreach ((string name, NodeMap map) in more)
            maps.TryAdd(name, map);
        if (maps.Count == before)
            return;
        byte[] text = StoredFormat.Write(new MapFile(Versions.Format, maps), StoredJson.Default.MapFile);
        AtomicFile.WriteAllBytes(Path.Combine(Location, MapFile), text);
    }

    private void TakeInShards(Experiment stored)
    {
        Save(stored.Plan.Sealed(), Location);
        HashSet<RunKey> own = [.. RunLog.Read(LogPath).Select(line => line.Record.Key)];
        using var ownLog = new RunLog(LogPath);
        foreach (RunRecord record in stored.Records.Where(record => !own.Contains(record.Key)))
            ownLog.Append(record);
        AddMaps(stored.Maps);
    }

    /// <summary>
    /// Moves runs into a new folder within this one, which is an experiment of its own, and gives its path.
    /// </summary>
    private string SetAside(Experiment stale)
    {
        // A cluster task that is still at work would bring the old runs back.
        foreach (string shard in ShardsOf(Location))
            new FolderLock(shard).Dispose();
        string aside = Enumerable.Range(1, int.MaxValue)
            .Select(number => Path.Combine(Location, Invariant($"set-aside-{number}")))
            .First(path => !Path.Exists(path));
        Directory.CreateDirectory(aside);
        Save(stale.Plan.Sealed(), aside);
        RunLog.Replace(Path.Combine(aside, LogFile), stale.Records);
        if (ShardsOf(Location) is not [])
            Directory.Move(Path.Combine(Location, ShardsFolder), Path.Combine(aside, "old-" + ShardsFolder));
        RunLog.Replace(LogPath, extension.Kept);
        return aside;
    }
}
