using AntMstVrp.Experiments.Data;
using AntMstVrp.Experiments.Plans;
using AntMstVrp.Problem;

namespace AntMstVrp.Experiments.Runs;

/// <summary>An instance of a plan, loaded.</summary>
/// <param name="found">The instance and where it came from.</param>
/// <param name="name">Its name in the plan.</param>
/// <param name="matchesItsFile">Whether no option has changed its distances or constraints.</param>
internal sealed class Subject(FoundInstance found, string name, bool matchesItsFile)
{
    public Instance Instance => found.Instance;

    /// <summary>The source, while its file still describes the instance.</summary>
    public FoundInstance? Source => matchesItsFile ? found : null;

    public PlanInstance Entry { get; } = new()
    {
        Name = name,
        Hash = InstanceHash.Of(found.Instance),
        Set = found.Set,
        Customers = found.Instance.CustomerCount,
        Rounding = found.Instance.Rounding,
        Reference = found.Reference,
    };

    /// <summary>Loads instances and gives each its own name. One that is listed twice counts once: twice would bias the statistics.</summary>
    public static List<Subject> Load(IEnumerable<string> pathsOrNames, InstanceStore store, ReadOptions options, CancellationToken cancellation)
    {
        bool matchesItsFile = options is { Capacity: null, Vehicles: null, MaxDuration: null, ServiceTime: null, MatrixPath: null };
        List<Subject> subjects = [];
        foreach (string source in pathsOrNames.SelectMany(FilesOf))
        {
            cancellation.ThrowIfCancellationRequested();
            FoundInstance found = store.Load(source, options, cancellation);
            string name = NamesFor(found, source).First(name => subjects.TrueForAll(other => other.Entry.Name != name));
            var subject = new Subject(found, name, matchesItsFile);
            if (subjects.Find(other => other.Entry.Hash == subject.Entry.Hash) is { } twin)
                options.OnWarning?.Invoke($"{source} is left out: it is the same instance as {twin.Entry.Name}");
            else
                subjects.Add(subject);
        }
        return subjects;
    }

    private static string[] FilesOf(string source) =>
        Directory.Exists(source) && Directory.GetFiles(source, "*.vrp") is [_, ..] files ? [.. files.Order(StringComparer.Ordinal)] : [source];

    private static IEnumerable<string> NamesFor(FoundInstance found, string source) =>
        [found.Instance.Name, Path.GetFileNameWithoutExtension(source), $"{found.Instance.Name}-{InstanceHash.Of(found.Instance)}", source];
}
