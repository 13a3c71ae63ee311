using System.Security.Cryptography;
using AntMstVrp.Formats;
using static System.FormattableString;

namespace AntMstVrp.Experiments.Data;

/// <summary>The user's cache of catalogue files. Nothing enters or leaves it without matching the catalogue's SHA-256.</summary>
internal sealed class DownloadCache
{
    private const int MaxBytes = 64 << 20;

    public string Folder { get; init; } = DefaultFolder();

    /// <summary>A base address that serves <c>NAME.vrp</c>, to use in place of the catalogue's addresses.</summary>
    public Uri? Mirror { get; init; }

    /// <summary>The most time for one file.</summary>
    public TimeSpan Timeout { get; init; } = TimeSpan.FromSeconds(60);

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
        var address = new Uri(Mirror is null ? entry.Url : $"{Mirror.AbsoluteUri.TrimEnd('/')}/{entry.Name}.vrp");
        OnDownload?.Invoke(entry.Name);
        byte[] content = Download(entry, address, cancellation);
        if (!Matches(entry, content))
            throw Failure(entry, address, "its SHA-256 is not the catalogue's, so it was not kept");
        AtomicFile.WriteAllBytes(path, content);
        return path;
    }

    private byte[] Download(CatalogueEntry entry, Uri address, CancellationToken cancellation)
    {
        using var handler = new SocketsHttpHandler { UseProxy = !address.IsLoopback };
        using var client = new HttpClient(handler) { Timeout = Timeout, MaxResponseContentBufferSize = MaxBytes };
        try
        {
            using HttpResponseMessage response = client.GetAsync(address, cancellation).GetAwaiter().GetResult();
            return response.IsSuccessStatusCode ? response.Content.ReadAsByteArrayAsync(cancellation).GetAwaiter().GetResult()
                : throw Failure(entry, address, Invariant($"the server answered {(int)response.StatusCode} {response.StatusCode}"));
        }
        catch (HttpRequestException error)
        {
            throw Failure(entry, address, error.Message);
        }
        catch (OperationCanceledException) when (!cancellation.IsCancellationRequested)
        {
            throw Failure(entry, address, Invariant($"it timed out after {Timeout.TotalSeconds} s"));
        }
    }

    private static IOException Failure(CatalogueEntry entry, Uri address, string cause) =>
        new($"cannot download {entry.Name} from {address.GetComponents(UriComponents.HttpRequestUrl, UriFormat.UriEscaped)}: {cause}");

    private static bool Matches(CatalogueEntry entry, byte[] content) => Convert.ToHexStringLower(SHA256.HashData(content)) == entry.Sha256;

    private static string DefaultFolder()
    {
        static string? Variable(string name) => Environment.GetEnvironmentVariable(name) is { Length: > 0 } value ? value : null;
        static string Special(Environment.SpecialFolder folder) => Environment.GetFolderPath(folder, Environment.SpecialFolderOption.DoNotVerify);
        return Variable("ANTMST_CACHE") ?? Path.Combine(
            OperatingSystem.IsWindows() ? Special(Environment.SpecialFolder.LocalApplicationData)
            : Variable("XDG_CACHE_HOME") ?? Path.Combine(Special(Environment.SpecialFolder.UserProfile), OperatingSystem.IsMacOS() ? "Library/Caches" : ".cache"),
            "antmst");
    }
}
