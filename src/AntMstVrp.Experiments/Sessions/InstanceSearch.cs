using AntMstVrp.Experiments.Data;
using AntMstVrp.Experiments.Plans;
using AntMstVrp.Experiments.Processes;
using AntMstVrp.Experiments.Runs;
using AntMstVrp.Problem;

namespace AntMstVrp.Experiments.Sessions;

/// <summary>Looks for a stored plan's instances on this machine. A plan holds no paths, so an instance is known by its hash.</summary>
internal sealed record InstanceSearch(InstanceStore Store, ReadOptions Options)
{
    private static readonly string[] Extensions = [".vrp", ".txt", ".dat", ".csv", ".xlsx", ".tsp"];

    /// <summary>Files and folders that the user named.</summary>
    public IReadOnlyList<string> Given { get; init; } = [];

    /// <summary>The instances that were found, by hash. <paramref name="folder"/> is the experiment's, beside which they may lie.</summary>
    public Dictionary<string, FoundInstance> Find(
        Plan plan, string folder, IEnumerable<FoundInstance> atHand, CancellationToken cancellation)
    {
        ReadOptions quiet = Options with { AllowUnserved = plan.Instances.Any(entry => entry.AllowUnserved), OnWarning = null };
        Dictionary<string, FoundInstance> found = atHand.DistinctBy(HashOf).ToDictionary(HashOf);
        foreach (string source in Given.SelectMany(LoadedInstance.FilesOf))
        {
            foreach (Rounding rounding in Lacking().Select(entry => entry.Rounding).Distinct())
                Keep(Load(source, rounding));
        }

        string[] homes = ["", Path.Combine(folder, "..")];
        foreach (PlanInstance entry in Lacking())
        {
            IEnumerable<string> files = from home in homes from extension in Extensions select Path.Combine(home, entry.Name + extension);
            string[] names = entry.Set is null ? [entry.Name] : [entry.Name, $"{entry.Set}/{entry.Name}"];
            foreach (string source in names.Concat(files.Where(IsInstanceFile)).TakeWhile(_ => !found.ContainsKey(entry.Hash)))
                Try(source, entry.Rounding);
        }
        foreach (string source in homes.SelectMany(home => FilesInCommands(plan, home)).TakeWhile(_ => Lacking().Any()))
        {
            foreach (Rounding rounding in Lacking().Select(entry => entry.Rounding).Distinct())
                Try(source, rounding);
        }
        return found;

        IEnumerable<PlanInstance> Lacking() => plan.Instances.Where(entry => !found.ContainsKey(entry.Hash));

        FoundInstance Load(string source, Rounding rounding) =>
            Store.Load(source, quiet with { Rounding = rounding }, cancellation);

        void Keep(FoundInstance instance) => found.TryAdd(HashOf(instance), instance);

        void Try(string source, Rounding rounding)
        {
            try
            {
                Keep(Load(source, rounding));
            }
            catch (Exception error) when (error is IOException or VrpFormatException or ArgumentException or UnauthorizedAccessException)
            {
                // It was only a guess, and the report names the instances that were not found.
            }
        }
    }

    private static string HashOf(FoundInstance found) => InstanceHash.Of(found.Instance);

    private static bool IsInstanceFile(string path) =>
        Extensions.Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase)
            && File.Exists(path) && new FileInfo(path).Length > 0;

    private static IEnumerable<string> FilesInCommands(Plan plan, string home) =>
        from command in (plan.EarlierCommands ?? []).Append(plan.Command)
        from word in CommandText.Split(command).SkipWhile(word => word != "--instances").Skip(1).TakeWhile(word => !word.StartsWith('-'))
        from file in LoadedInstance.FilesOf(Path.Combine(home, word))
        where IsInstanceFile(file)
        select file;
}
