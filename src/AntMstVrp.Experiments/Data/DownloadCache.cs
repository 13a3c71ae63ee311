using System.Security.Cryptography;
using AntMstVrp.Formats;

namespace AntMstVrp.Experiments.Data;

/// <summary>
/// The user's cache of catalogue files. Nothing enters or leaves it without matching the catalogue's SHA-256.
/// </summary>
internal sealed class DownloadCache
{
    public string Folder { get; init; } = DefaultFolder();

    /// <summary>A base address that serves <c>NAME.vrp</c>, to use in place of the catalogue's addresses.</summary>
    public Uri? Mirror { get; init; }

    public Downloader Downloader { get; init; } = new();

    /// <summary>Told of each download as it starts.</summary>
    public Action<string>? OnDownload { get; init; }

    public string PathOf(CatalogueEntry entry) => Path.Combine(Folder, $"{entry.Name}.vrp");

    public bool Holds(CatalogueEntry entry) => File.Exists(PathOf(entry)) && Matches(entry, File.ReadAllBytes(PathOf(entry)));

    /// <summary>The path of the entry's file, which is downloaded unless the cache holds it.</summary>
    /// <exception cref="IOException">The download failed, or the cache cannot be written.</exception>
    public string Fetch(CatalogueEntry entry, CancellationToken cancellation = default)
    {
        string path = PathOf(entry);
        if (Holds(entry))
            return path;
        Directory.CreateDirectory(Folder);
        AtomicFile.EnsureWritable(path);
        Uri address = AddressOf(entry);
        OnDownload?.Invoke(entry.Name);
        byte[] content;
        try
        {
            content = Downloader.Get(address, cancellation);
        }
        catch (HttpRequestException error)
        {
            throw Failure(entry, address, error.Message);
        }
        if (!Matches(entry, content))
            throw Failure(entry, address, "its SHA-256 is not the catalogue's, so it was not kept");
        AtomicFile.WriteAllBytes(path, content);
        return path;
    }

    private Uri AddressOf(CatalogueEntry entry) => new(Mirror is null
        ? entry.Url
        : $"{Mirror.GetLeftPart(UriPartial.Path).TrimEnd('/')}/{entry.Name}.vrp{Mirror.Query}");

    // The address is shown without its user and its query, either of which may hold a secret.
    private static IOException Failure(CatalogueEntry entry, Uri address, string cause)
    {
        string shown = address.GetComponents(UriComponents.SchemeAndServer | UriComponents.Path, UriFormat.UriEscaped);
        return new($"cannot download {entry.Name} from {shown}: {cause}. "
            + "Finished downloads are kept, so the same command resumes with this one");
    }

    private static bool Matches(CatalogueEntry entry, byte[] content) => Convert.ToHexStringLower(SHA256.HashData(content)) == entry.Sha256;

    private static string DefaultFolder() => Variable("ANTMST_CACHE") ?? Path.Combine(UserCaches(), "antmst");

    private static string UserCaches()
    {
        if (OperatingSystem.IsWindows())
            return Special(Environment.SpecialFolder.LocalApplicationData);
        string underHome = OperatingSystem.IsMacOS() ? "Library/Caches" : ".cache";
        return Variable("XDG_CACHE_HOME") ?? Path.Combine(Special(Environment.SpecialFolder.UserProfile), underHome);
    }

    private static string? Variable(string name) =>
        Environment.GetEnvironmentVariable(name) is { Length: > 0 } value ? value : null;

    private static string Special(Environment.SpecialFolder folder) =>
        Environment.GetFolderPath(folder, Environment.SpecialFolderOption.DoNotVerify);
}
