using AntMstVrp.Formats;

namespace AntMstVrp.Experiments.Data;

/// <summary>Finds an instance by its path, or by its name in the data folders, the bundled set and the cache.</summary>
internal sealed class InstanceStore
{
    private static readonly string[] Extensions = [".vrp", ".txt", ".dat", ".csv"];

    // Deep enough for a checkout of CVRPLIB, which has SET/Instances/NAME.vrp.
    private static readonly EnumerationOptions Search = new() { RecurseSubdirectories = true, MaxRecursionDepth = 2 };

    /// <summary>The folders to look in, in order.</summary>
    public IReadOnlyList<string> Folders { get; init; } = [];

    public DownloadCache Cache { get; init; } = new();

    /// <summary>Whether a catalogue instance that is not at hand may be downloaded.</summary>
    public bool MayDownload { get; init; }

    /// <summary>How the user gets a catalogue instance that is not at hand.</summary>
    public string Advice { get; init; } = "add --download, or name its folder with --data-dir";

    /// <summary>These folders, and then those of the variable ANTMST_DATA.</summary>
    public static string[] WithEnvironment(IEnumerable<string> folders)
    {
        string searchPath = Environment.GetEnvironmentVariable("ANTMST_DATA") ?? "";
        return [.. folders, .. searchPath.Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries)];
    }

    /// <summary>Whether <see cref="Load"/> would need no network.</summary>
    public bool IsAtHand(string pathOrName) => IsFile(pathOrName) || Bundled.Find(pathOrName) is not null || Locate(pathOrName) is not null;

    /// <summary>The file of a name in the data folders or the cache.</summary>
    public string? Locate(string name)
    {
        CatalogueEntry? entry = Catalogue.Find(name);
        string[] stems = entry is not null && entry.Name != entry.ShortName ? [entry.Name, entry.ShortName] : [entry?.Name ?? name];
        IEnumerable<string> paths = Folders.SelectMany(folder => stems.SelectMany(stem => FindIn(folder, stem)));
        // Files of one name may belong to different sets, and only their data tells which is meant.
        string? found = stems.Length > 1 ? paths.FirstOrDefault(path => Holds(path, entry!))
            : Catalogue.Ambiguity(name) is null ? paths.FirstOrDefault()
            : paths.Distinct().ToArray() is [string only] ? only : null;
        return found ?? (entry is not null && Cache.Holds(entry) ? Cache.PathOf(entry) : null);
    }

    /// <exception cref="IOException">It is not at hand, or cannot be read or downloaded.</exception>
    /// <exception cref="VrpFormatException">Its file is not a valid instance.</exception>
    public FoundInstance Load(string pathOrName, ReadOptions? options = null, CancellationToken cancellation = default)
    {
        if (IsFile(pathOrName))
            return Describe(InstanceFile.Read(pathOrName, options), pathOrName);
        string? path = Locate(pathOrName);
        if (path is null && Bundled.Find(pathOrName) is { } bundled)
            return Describe(Bundled.Read(bundled, options), null);

        CatalogueEntry? entry = Catalogue.Find(pathOrName);
        path ??= entry is not null && MayDownload ? Cache.Fetch(entry, cancellation) : throw NotAtHand(pathOrName, entry);
        if (entry?.Uncertainty is { } uncertainty && options?.Uncertainty is null)
            options = (options ?? new()) with { Uncertainty = uncertainty };
        Instance instance = InstanceFile.Read(path, options);
        if (entry is null)
            return Describe(instance, path);
        if (options?.MatrixPath is null && !KnownInstances.WithData(instance).Contains(entry) && !Holds(path, entry))
            options?.OnWarning?.Invoke($"{path} does not hold the catalogue's data for {entry.Name}");
        return Describe(instance.Name == entry.Name ? instance : instance.With(instance.Options with { Name = entry.Name }), path);
    }

    // A dash is standard input.
    private static bool IsFile(string pathOrName) => pathOrName == "-" || File.Exists(pathOrName);

    private static FoundInstance Describe(Instance instance, string? path)
    {
        var known = Catalogue.Recognise(instance);
        return new FoundInstance(instance, path, known?.Set, known?.Reference);
    }

    private static bool Holds(string path, CatalogueEntry entry)
    {
        try
        {
            return KnownInstances.WithData(InstanceFile.Read(path, new() { Uncertainty = entry.Uncertainty }))
                .Contains(entry);
        }
        catch (VrpFormatException)
        {
            return false;
        }
    }

    /// <summary>The likeliest file first.</summary>
    private static IEnumerable<string> FindIn(string folder, string name)
    {
        if (!Directory.Exists(folder))
            return [];
        // The OR-Library's originals of the CMT instances are called vrpnc1 to vrpnc14.
        string[] stems = [name, name.Replace("CMT", "vrpnc", StringComparison.OrdinalIgnoreCase)];
        IEnumerable<string> found = Directory.EnumerateFiles(folder, "*", Search);
        string[] files = [.. found.OrderBy(path => path.Length).ThenBy(path => path, StringComparer.Ordinal)];
        return stems.SelectMany(stem => Extensions.Select(extension => stem + extension)).Append(name)
            .SelectMany(wanted => files.Where(path => Path.GetFileName(path.AsSpan()).Equals(wanted, StringComparison.OrdinalIgnoreCase)));
    }

    private FileNotFoundException NotAtHand(string name, CatalogueEntry? entry) => new(
        entry is not null ? $"{entry.Name} is in the catalogue but not on this machine; {Advice} or ANTMST_DATA"
        : Catalogue.Ambiguity(name) is { } ambiguity ? ambiguity
        : Directory.Exists(name) ? $"{name} is a folder, not an instance file"
        : $"{name}: no such file, and no instance of that name (see 'antmst data list')");
}
