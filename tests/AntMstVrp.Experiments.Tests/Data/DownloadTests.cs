using System.Net;
using System.Security.Cryptography;
using System.Text;
using AntMstVrp.Experiments.Data;
using AntMstVrp.Formats;

namespace AntMstVrp.Experiments.Tests.Data;

public sealed class DownloadTests : IDisposable
{
    private static readonly byte[] Content = Encoding.UTF8.GetBytes(Bundled.Text("uniform-50.vrp"));

    private readonly TempFolder folder = new();

    private static CancellationToken Cancellation => TestContext.Current.CancellationToken;

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_file_is_downloaded_once_and_again_if_the_copy_is_damaged()
    {
        using var server = new LoopbackServer(_ => (HttpStatusCode.OK, Content));
        var cache = new DownloadCache { Folder = folder["cache"] };
        string path = cache.Fetch(EntryAt(server), Cancellation);
        cache.Fetch(EntryAt(server), Cancellation);
        Assert.Equal(["/pinned/file.vrp"], server.Requests);

        File.AppendAllText(path, "damage");
        Assert.False(cache.Holds(EntryAt(server)));
        Assert.Equal(Content, File.ReadAllBytes(cache.Fetch(EntryAt(server), Cancellation)));
    }

    [Theory]
    [InlineData(HttpStatusCode.OK, "SHA-256")]
    [InlineData(HttpStatusCode.NotFound, "404")]
    [InlineData(null, "timed out")]
    public void A_failed_download_names_its_cause_and_leaves_nothing(HttpStatusCode? status, string cause)
    {
        using var server = new LoopbackServer(_ => status is { } code ? (code, Content[1..]) : null);
        var cache = new DownloadCache { Folder = folder.Root, Downloader = new() { Timeout = TimeSpan.FromSeconds(status is null ? 0.2 : 60) } };
        Assert.Matches($"{cause}.*the same command resumes", Assert.Throws<IOException>(() => cache.Fetch(EntryAt(server), Cancellation)).Message);
        Assert.Empty(Directory.GetFiles(folder.Root));
    }

    [Fact]
    public void A_name_is_downloaded_from_the_mirror_only_on_request()
    {
        byte[] cmt1 = File.ReadAllBytes(Repository.Public("instances/CMT1.vrp"));
        using var server = new LoopbackServer(_ => (HttpStatusCode.OK, cmt1));
        var cache = new DownloadCache { Folder = folder.Root, Mirror = new Uri(server.Address, "mirror") };
        var offline = new InstanceStore { Cache = cache };
        Assert.Contains("--download", Assert.Throws<FileNotFoundException>(() => offline.Load("CMT1", cancellation: Cancellation)).Message);
        Assert.Empty(server.Requests);

        Assert.Equal(524.6111, new InstanceStore { Cache = cache, MayDownload = true }.Load("cmt1", cancellation: Cancellation).Reference.Cost);
        Assert.Equal(["/mirror/CMT1.vrp"], server.Requests);
        Assert.True(offline.IsAtHand("CMT1"));
    }

    [Fact]
    public void Instances_that_share_a_name_are_downloaded_checked_and_kept_apart()
    {
        byte[] depots = File.ReadAllBytes(Repository.Public("rich/mdvrptw/PR11A.vrp"));
        using var server = new LoopbackServer(_ => (HttpStatusCode.OK, depots));
        var store = new InstanceStore { Cache = new DownloadCache { Folder = folder.Root, Mirror = server.Address }, MayDownload = true };
        Assert.Equal(6655.55, store.Load("mdvrptw/PR11A", cancellation: Cancellation).Reference.Cost);
        Assert.Contains("SHA-256", Assert.Throws<IOException>(() => store.Load("sdvrptw/PR11A", cancellation: Cancellation)).Message);
        Assert.Equal(["/MDVRPTW-PR11A.vrp", "/SDVRPTW-PR11A.vrp"], server.Requests);
    }

    [Fact]
    public void A_mirrors_query_stays_last_and_out_of_messages()
    {
        using var server = new LoopbackServer(_ => (HttpStatusCode.NotFound, []));
        var cache = new DownloadCache { Folder = folder.Root, Mirror = new Uri(server.Address, "files/?key=a%2Fb#top") };
        string message = Assert.Throws<IOException>(() => cache.Fetch(EntryAt(server), Cancellation)).Message;
        Assert.Equal(["/files/sample.vrp?key=a%2Fb"], server.Requests);
        Assert.Contains($"{server.Address}files/sample.vrp: ", message);
    }

    [Fact]
    public void The_users_login_is_offered_to_a_proxy_and_never_to_a_server()
    {
        using SocketsHttpHandler handler = Downloader.HandlerFor(new Uri("https://example.invalid/a.vrp"));
        Assert.Same(CredentialCache.DefaultCredentials, handler.DefaultProxyCredentials);
        Assert.Null(handler.Credentials);
    }

    private static CatalogueEntry EntryAt(LoopbackServer server) => new()
    {
        Name = "sample",
        Set = "test",
        Customers = 50,
        Capacity = 1,
        Url = new Uri(server.Address, "pinned/file.vrp").AbsoluteUri,
        Sha256 = Convert.ToHexStringLower(SHA256.HashData(Content)),
    };
}
