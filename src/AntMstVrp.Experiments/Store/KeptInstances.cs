using AntMstVrp.Experiments.Data;
using AntMstVrp.Experiments.Plans;
using AntMstVrp.Problem;

namespace AntMstVrp.Experiments.Store;

/// <summary>
/// The copies of a user's own and generated instances in a study's folder, with which anyone can check and repeat its
/// runs. Catalogue and bundled instances are found by their names.
/// </summary>
internal static class KeptInstances
{
    public const string FolderName = "kept-instances";

    /// <summary>Copies those of the instances that the study lacks.</summary>
    public static void Add(string study, IEnumerable<FoundInstance> instances, Action<string> warn)
    {
        foreach (Instance instance in instances.Where(found => found.Set is null).Select(found => found.Instance))
        {
            string hash = InstanceHash.Of(instance);
            if (PathsOf(study, hash).Length > 0)
                continue;
            string folder = Directory.CreateDirectory(Path.Combine(study, FolderName)).FullName;
            string path = Path.Combine(folder, InstanceCopy.NameOf(instance));
            InstanceCopy.Write(path, instance);
            if (Read(path, hash, instance.Options.AllowUnserved) is null)
                warn($"the study's copy of {instance.Name} is not exact, so pass its own files on with the study");
        }
    }

    /// <summary>Null when the study has no copy with the instance's hash.</summary>
    public static FoundInstance? Find(string study, PlanInstance entry) => PathsOf(study, entry.Hash)
        .Select(path => Read(path, entry.Hash, entry.AllowUnserved))
        .FirstOrDefault(found => found is not null);

    private static string[] PathsOf(string study, string hash) =>
        Path.Combine(study, FolderName) is var folder && Directory.Exists(folder) && hash.All(char.IsAsciiHexDigit)
            ? Directory.GetFiles(folder, $"*-{hash}.vrp")
            : [];

    private static FoundInstance? Read(string path, string hash, bool allowUnserved)
    {
        try
        {
            Instance instance = InstanceCopy.Read(path, allowUnserved);
            return InstanceHash.Of(instance) == hash ? new(instance, path, Set: null, Reference: null) : null;
        }
        catch (Exception error) when (error is VrpFormatException or ArgumentException)
        {
            return null;
        }
    }
}
