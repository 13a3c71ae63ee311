using AntMstVrp.Experiments.Plans;
using AntMstVrp.Experiments.Runs;
using AntMstVrp.Formats;

namespace AntMstVrp.Experiments.Store;

/// <summary>An experiment's folder, locked for writing by this process until it is disposed.</summary>
internal sealed class ExperimentFolder : IDisposable
{
    public const string PlanFile = "plan.json";
    public const string LogFile = "runs.jsonl";
    public const string MapFile = "coordinates.json";

    /// <summary>Holds a folder for each task of a cluster job. Their runs count as the experiment's own.</summary>
    public const string ShardsFolder = "shards";

    private readonly FileStream folderLock;
    private readonly RunLog log;
    private readonly Dictionary<RunKey, RunRecord> logged;
    private readonly Dictionary<string, NodeMap> maps;

    private ExperimentFolder(string path, Plan plan, FileStream folderLock)
    {
        (Location, this.folderLock) = (path, folderLock);
        foreach (string shard in FolderReader.ShardsOf(path))
            RequireSame(path, FolderReader.ReadPlan(shard), plan);
        bool hasPlan = FolderReader.HasPlan(path);
        Plan = hasPlan ? FolderReader.ReadPlan(path) : plan;
        RequireSame(path, Plan, plan);
        var merger = new RunMerger(Plan);
        merger.AddLog(Path.Combine(path, LogFile));
        logged = merger.Records.ToDictionary(record => record.Key);
        maps = FolderReader.ReadMaps(path);

        // Nothing is written until all that is there has been accepted.
        if (!hasPlan)
            AtomicFile.WriteAllBytes(Path.Combine(path, PlanFile), StoredFormat.Write(plan, StoredJson.Default.Plan, indented: true));
        log = new RunLog(Path.Combine(path, LogFile));
    }

    public string Location { get; }

    public Plan Plan { get; }

    /// <summary>The experiment as it stands.</summary>
    public Experiment Experiment => new(Plan, logged.Values, maps);

    /// <summary>Starts a folder for <paramref name="plan"/>, or takes up the one that it already has.</summary>
    /// <exception cref="ExperimentException">The folder is in use, holds another plan, or cannot be written.</exception>
    public static ExperimentFolder Open(string path, Plan plan)
    {
        FileStream folderLock = Lock(path);
        try
        {
            return new ExperimentFolder(path, plan, folderLock);
        }
        catch
        {
            folderLock.Dispose();
            throw;
        }
    }

    public static void RequireSame(string path, Plan stored, Plan wanted)
    {
        if (stored.Id != wanted.Id)
            throw new ExperimentException($"{path} holds another plan ({PlanDifference.Between(stored, wanted)}); choose another --output");
    }

    public bool Has(RunKey key) => logged.ContainsKey(key);

    /// <summary>Logs a finished run, unless it is logged already.</summary>
    public void Add(RunRecord record)
    {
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

    public void Add(IReadOnlyDictionary<string, NodeMap> more)
    {
        int before = maps.Count;
        foreach ((string name, NodeMap map) in more)
            maps.TryAdd(name, map);
        if (maps.Count > before)
            AtomicFile.WriteAllBytes(Path.Combine(Location, MapFile), StoredFormat.Write(new MapFile(Versions.Format, maps), StoredJson.Default.MapFile));
    }

    public void Dispose()
    {
        log.Dispose();
        folderLock.Dispose();
    }

    // The operating system drops this lock when the process ends, however it ends, so it is never stale.
    private static FileStream Lock(string path)
    {
        string lockPath = Path.Combine(path, ".lock");
        try
        {
            Directory.CreateDirectory(path);
            return new FileStream(lockPath, FileMode.OpenOrCreate, FileAccess.Write, FileShare.None, 0, FileOptions.DeleteOnClose);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new ExperimentException(error is IOException && File.Exists(lockPath)
                ? $"{path} is in use by another antmst process; wait for it, or choose another --output"
                : $"{path} cannot be written: {error.Message}");
        }
    }
}
