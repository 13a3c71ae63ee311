using AntMstVrp.Experiments.Data;
using AntMstVrp.Experiments.Plans;
using AntMstVrp.Problem;
using AntMstVrp.Solving;

namespace AntMstVrp.Experiments.Runs;

/// <summary>An instance of a plan, loaded, with what makes one of its solutions better than another.</summary>
/// <param name="found">The instance and where it came from.</param>
/// <param name="name">Its name in the plan.</param>
/// <param name="fewestVehicles">Whether fewer routes come before a lower cost.</param>
internal sealed class LoadedInstance(FoundInstance found, string name, bool fewestVehicles = false)
{
    public FoundInstance Source => found;

    public Instance Instance => found.Instance;

    public PlanInstance Entry { get; } = new()
    {
        Name = name,
        Hash = InstanceHash.Of(found.Instance),
        Set = found.Set,
        Customers = found.Instance.CustomerCount,
        Rounding = found.Instance.Rounding,

        // Known costs are the least for any number of vehicles, with every stop served. Those for the fewest
        // vehicles say nothing of a run that uses more.
        Reference = fewestVehicles || found.HasFewestVehiclesFirst || found.Instance.Options.AllowUnserved
            ? null
            : found.Reference,
        Features = FeatureSurvey.Of(found),
        Depots = found.Instance.DepotCount > 1 ? found.Instance.DepotCount : null,
        FewestVehicles = fewestVehicles,
        AllowUnserved = found.Instance.Options.AllowUnserved,
    };

    /// <summary>A stored plan's instance, with its name, its goal and its reference.</summary>
    public static LoadedInstance Of(PlanInstance entry, FoundInstance found) =>
        new(found with { Reference = entry.Reference }, entry.Name, entry.FewestVehicles);

    public static List<LoadedInstance> Load(
        IEnumerable<string> pathsOrNames, InstanceStore store, ReadOptions options, CancellationToken cancellation) =>
        Load(pathsOrNames, store, options, fewestVehicles: false, cancellation);

    /// <summary>
    /// Loads instances and gives each its own name. One that is listed twice counts once: twice would bias the
    /// statistics.
    /// </summary>
    public static List<LoadedInstance> Load(
        IEnumerable<string> pathsOrNames, InstanceStore store, ReadOptions options, bool fewestVehicles, CancellationToken cancellation)
    {
        List<LoadedInstance> loadedInstances = [];
        foreach (string source in pathsOrNames.SelectMany(FilesOf))
        {
            cancellation.ThrowIfCancellationRequested();
            FoundInstance found = store.Load(source, options, cancellation);
            string name = NamesFor(found, source).First(name => loadedInstances.TrueForAll(other => other.Entry.Name != name));
            var loaded = new LoadedInstance(found, name, fewestVehicles);
            if (loadedInstances.Find(other => other.Entry.Hash == loaded.Entry.Hash) is { } twin)
                options.OnWarning?.Invoke($"{source} is left out: it is the same instance as {twin.Entry.Name}");
            else
                loadedInstances.Add(loaded);
        }
        return loadedInstances;
    }

    /// <summary>
    /// A folder's <c>.vrp</c> files or, failing those, its <c>.txt</c> files, as Solomon's are; or else the source
    /// itself.
    /// </summary>
    public static string[] FilesOf(string source)
    {
        string[] patterns = Directory.Exists(source) ? ["*.vrp", "*.txt"] : [];
        string[]? files = patterns.Select(pattern => Directory.GetFiles(source, pattern)).FirstOrDefault(found => found.Length > 0);
        return files is null ? [source] : [.. files.Order(StringComparer.Ordinal)];
    }

    public Verdict Check(Solution solution) => Checker.Check(Instance, solution, Entry.AllowUnserved);

    public Rank RankOf(Solution solution, Verdict verdict) =>
        new(verdict.Missed, fewestVehicles ? solution.Routes.Length : 0, verdict.Cost);

    private static IEnumerable<string> NamesFor(FoundInstance found, string source)
    {
        string name = found.Instance.Name;
        string[] inItsSet = found.Set is null ? [] : [$"{found.Set}-{name}"];
        return [name, Path.GetFileNameWithoutExtension(source), .. inItsSet, $"{name}-{InstanceHash.Of(found.Instance)}", source];
    }
}
