using AntMstVrp.Experiments.Data;
using AntMstVrp.Experiments.Plans;
using AntMstVrp.Experiments.Processes;
using AntMstVrp.Experiments.Runs;
using AntMstVrp.Experiments.Store;
using AntMstVrp.Problem;

namespace AntMstVrp.Experiments.Sessions;

/// <summary>
/// Looks for a stored plan's instances on this machine. A plan holds no paths, so an instance is known by its hash.
/// </summary>
internal sealed record InstanceSearch(InstanceStore Store, ReadOptions Options)
{
    private static readonly string[] Extensions = [".vrp", ".txt", ".dat", ".csv", ".xlsx", ".tsp"];

    /// <summary>Files and folders that the user named.</summary>
    public IReadOnlyList<string> Given { get; init; } = [];

    /// <summary>
    /// The instances that were found, by hash. They may lie in or beside the experiment's <paramref name="folders"/>.
    /// </summary>
    public Dictionary<string, FoundInstance> Find(
        Plan plan, IReadOnlyList<string> folders, IEnumerable<FoundInstance> atHand, CancellationToken cancellation)
    {
        ReadOptions quiet = Options with { AllowUnserved = plan.Instances.Any(entry => entry.AllowUnserved), OnWarning = null };
        Dictionary<string, FoundInstance> found = atHand.DistinctBy(HashOf).ToDictionary(HashOf);
        foreach (string source in Given.Where(source => !IsNameIn(plan, source)).SelectMany(LoadedInstance.FilesOf))
        {
            foreach (Rounding rounding in Lacking().Select(entry => entry.Rounding).Distinct())
                Keep(Load(source, rounding));
        }
        var kept = from folder in folders from entry in Lacking() select KeptInstances.Find(folder, entry);
        foreach (FoundInstance copy in kept.OfType<FoundInstance>())
            Keep(copy);

        string[] homes = ["", Path.Combine(folders[0], "..")];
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

    /// <summary>The plan's instances that <see cref="Given"/> names, by their names in it or by their files.</summary>
    /// <exception cref="ExperimentException">None of them is in the plan.</exception>
    public PlanInstance[] Select(Plan plan, CancellationToken cancellation)
    {
        ReadOptions quiet = Options with { AllowUnserved = true, OnWarning = null };
        Dictionary<string, PlanInstance[]> named = Given.Distinct().ToDictionary(source => source, Named);
        HashSet<PlanInstance> selected = [.. named.Values.SelectMany(entries => entries)];
        string[] unknown = [.. named.Keys.Where(source => named[source] is [])];
        string fault = $"--instances {Phrases.List(unknown)}: the study has no such instance";
        if (selected.Count == 0)
            throw new ExperimentException(fault);
        if (unknown.Length > 0)
            Options.OnWarning?.Invoke(fault);
        return [.. plan.Instances.Where(selected.Contains)];

        PlanInstance[] Named(string source) => IsNameIn(plan, source)
            ? [plan.Instances.First(entry => entry.Name == source)]
            :
            [
                .. from file in LoadedInstance.FilesOf(source)
                   from alike in plan.Instances.GroupBy(entry => entry.Rounding)
                   let hash = HashOf(Store.Load(file, quiet with { Rounding = alike.Key }, cancellation))
                   from entry in alike
                   where entry.Hash == hash
                   select entry,
            ];
    }

    private static bool IsNameIn(Plan plan, string source) =>
        !Path.Exists(source) && plan.Instances.Any(entry => entry.Name == source);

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
