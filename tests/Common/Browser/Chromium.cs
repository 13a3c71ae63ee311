using PuppeteerSharp;

namespace AntMstVrp.Testing;

/// <summary>
/// A class fixture that opens pages in a real browser with no network. A test is skipped when none is installed.
/// </summary>
public sealed class Chromium : IAsyncDisposable
{
    private static readonly string[] Names = ["chromium", "chromium-browser", "google-chrome", "chrome.exe"];

    private static readonly string? Program = Environment.GetEnvironmentVariable("ANTMST_BROWSER") ?? (
        from folder in (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
        from name in Names
        select Path.Combine(folder, name)).FirstOrDefault(File.Exists);

    // A busy build machine can take long to start a browser.
    private const int PatienceMilliseconds = 120_000;

    private readonly Lazy<Task<IBrowser>> browser = new(() => Puppeteer.LaunchAsync(new LaunchOptions
    {
        ExecutablePath = Program,
        Timeout = PatienceMilliseconds,
        // The sandbox does not start as root or in most containers, and the pages are our own.
        Args = ["--no-sandbox", "--disable-gpu", "--host-resolver-rules=\"MAP * ~NOTFOUND\""],
    }));

    /// <summary>
    /// Opens a file in a window of this size. Script errors and requests for anything else go to
    /// <paramref name="faults"/>.
    /// </summary>
    public async Task<IPage> Open(string path, int width, int height, ICollection<string> faults)
    {
        Assert.SkipUnless(File.Exists(Program), "No Chromium is on the PATH or named by ANTMST_BROWSER.");
        string address = new Uri(Path.GetFullPath(path)).AbsoluteUri;
        IPage page = await (await browser.Value).NewPageAsync();
        page.DefaultTimeout = page.DefaultNavigationTimeout = PatienceMilliseconds;
        page.PageError += (_, error) => faults.Add(error.Message);
        page.Console += (_, logged) => Note(logged.Message.Type == ConsoleType.Error, logged.Message.Text);
        page.Request += (_, sent) => Note(sent.Request.Url.Split('#')[0] != address && !sent.Request.Url.StartsWith("data:", StringComparison.Ordinal), sent.Request.Url);
        await page.SetViewportAsync(new() { Width = width, Height = height });
        await page.GoToAsync(address);
        return page;

        void Note(bool isFault, string text)
        {
            if (isFault)
                faults.Add(text);
        }
    }

    public async ValueTask DisposeAsync()
    {
        if (browser is { IsValueCreated: true, Value.IsCompletedSuccessfully: true })
            await (await browser.Value).DisposeAsync();
    }
}
